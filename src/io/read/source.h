/* What the exact and the numerical reader of values share: where the values stand, and the messages
 * that name their arguments. */
#ifndef MT_IO_READ_SOURCE_H
#define MT_IO_READ_SOURCE_H

#include "io/read/layout.h"

typedef struct {
    const mt_file_domain *domain;
    const mt_contents *contents;
    int64_t count;   /* of the values */
    int64_t modulus; /* as the user or the file states it, or 0 */
    bool cocycle;    /* whether the values must be one */
} mt_value_source;

typedef struct {
    char text[300];
} mt_arguments_text;

/* "(a, a, a^2)" for the tuple at a place. */
mt_status mt_source_arguments(mt_arguments_text *text, const mt_value_source *source,
                              int64_t place);

/* Refuses a table that has no value at this place. */
mt_status mt_source_missing(const mt_value_source *source, int64_t place);

/* Refuses integers that came without a modulus, and says how to give one. */
mt_status mt_source_needs_modulus(const mt_value_source *source, mt_node *value);

/* If the source must be a cocycle, refuses a cochain that is none, and names where it fails. */
mt_status mt_source_check(const mt_value_source *source, const mt_cochain *cochain);

#endif
