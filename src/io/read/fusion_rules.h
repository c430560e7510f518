/* Fusion rules as rows a b c N: the simple object c occurs N times in the product of a and b. */
#ifndef MT_IO_READ_FUSION_RULES_H
#define MT_IO_READ_FUSION_RULES_H

#include "io/data/document.h"

typedef struct {
    int a, b, c;          /* from 0 */
    int64_t multiplicity; /* positive */
    mt_node *row;
} mt_fusion_rule;

typedef struct {
    int rank;
    int first_index; /* 0 or 1: where the file starts to count */
    int64_t count;
    const mt_fusion_rule *rules; /* ascending by a, b and c, each triple once */
} mt_fusion_rules;

/* Whether the list holds rows of four natural numbers, apart from a header or notes, and cannot be
 * a Cayley table. The list may be the root of a document. */
bool mt_fusion_rules_match(mt_node *list);

/* Rows with N = 0 are dropped. Every product must occur; associativity is not checked. */
mt_status mt_fusion_rules_read(mt_fusion_rules *result, mt_arena *arena, mt_node *list);

#endif
