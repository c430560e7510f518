/* The part of a call that its handler does not see. */
#ifndef MT_COMMAND_PRIVATE_H
#define MT_COMMAND_PRIVATE_H

#include <stdarg.h>

#include "base/dictionary.h"
#include "command/session.h"

enum { MT_COMMON_OPTIONS = 3, MT_ALL_OPTIONS = MT_MAX_OPTIONS + MT_COMMON_OPTIONS };

struct mt_call_private {
    mt_shared *home;
    mt_session *session;
    mt_status status;
    char message[400];

    mt_word written[MT_ALL_OPTIONS]; /* the options before they are read */
    mt_value common[MT_COMMON_OPTIONS];
    mt_kept borrowed; /* the first category with a user's cocycle */
    bool finished;

    mt_call *older; /* in the session's list of results */
    size_t weight;

    bool presented;
    mt_block *first, *last;

    mt_dictionary phases;
    mt_value roots;         /* a list: the root of unity of each phase */
    struct mt_spelt *spelt; /* recent texts of cyclotomics */
};

/* mt_arena_alloc, with a failure remembered by the call. */
void *mt_call_alloc(mt_call *call, int64_t count, size_t size);

/* The index of an option as mt_command_option counts, or -1. */
int mt_command_option_index(const mt_command *command, const char *name);

/* Where the call holds the value of that option. */
mt_value *mt_call_option_slot(mt_call *call, int index);

/* ---- Reusing results ---- */

/* An earlier result for the same command and arguments, for the caller to release; or NULL. */
mt_call *mt_reuse_recall(const mt_call *question);
void mt_reuse_remember(mt_call *done);

/* Cuts the list of results at this link. */
void mt_reuse_forget(mt_call **link);

/* ---- Reading arguments ---- */

/* What is being read: by a call, for a parameter, and in the group that elements belong to. */
typedef struct {
    mt_call *call;
    const mt_parameter *parameter;
    const mt_group *context;
    bool bare; /* whether names in the text may be variables */
} mt_reading;

/* Each turns text or a value into the kind that it is named for, or fails with MT_INVALID. */
typedef mt_status mt_reader(mt_value *value, const mt_reading *reading, mt_value given);
mt_reader mt_read_integers, mt_read_element, mt_read_elements, mt_read_subgroup,
    mt_read_homomorphism, mt_read_group, mt_read_category, mt_read_class;

/* Refuses a value of the wrong kind. */
mt_status mt_read_mismatch(const mt_reading *reading, mt_value given);

/* The strings between the commas of "[a, (1,2), b]" or "a, b". A list stays as it is. */
mt_status mt_read_items(mt_value *items, const mt_reading *reading, mt_value given);

/* The degree that classes must have, or 0 if it is left open. */
int64_t mt_read_degree(const mt_reading *reading);

/* vsprintf into the call's arena; "" on failure. */
char *mt_call_vformat(mt_call *call, const char *format, va_list arguments) MT_PRINTF(2, 0);

#endif
