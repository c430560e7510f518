/* The entries of the catalogue. groups.txt has a line for each group,
 *
 *     ORDER NUMBER FINGERPRINT CODE NAME
 *
 * and embed.awk turns it into arrays. The code is a presentation on generators g_0, g_1, ...: the
 * order of g_0, and then for each further g_i the products r g of the coset representatives r of
 * <g_0, ..., g_{i-1}> with the generators (mt_plan, in search/matcher.h). A product that starts a
 * new coset is "+", and any other is the number of an element in Dimino's order (see mt_span).
 * Numbers are two hexadecimal digits. */
#ifndef MT_GROUP_CATALOGUE_CATALOGUE_H
#define MT_GROUP_CATALOGUE_CATALOGUE_H

#include "group/private.h"

/* The low 32 bits of the fingerprints of the groups of an order in the catalogue. */
const uint32_t *mt_catalogue_fingerprints(int order);

/* The table and the generators that a code describes. It ends at a space. */
mt_status mt_catalogue_decode(mt_group_parts *parts, mt_arena *arena, const char *code);

#endif
