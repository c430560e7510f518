/* Remarks on the notation of groups, for programs that read it from their users. */
#ifndef MORITA_NOTATION_H
#define MORITA_NOTATION_H

#include <morita/group.h>

/* One line on the names in the text that authors use for different groups: what mt_group_parse
 * takes them for, and how to write the other group. These are D2, D4, D6, every D with a
 * subscript, as in D_8, and Dic8, Dic12, ..., alone or inside a longer name. NULL if there is none,
 * or if the text is not the name of a group. No group is built. */
mt_status mt_group_remark(const char **remark, mt_arena *arena, const char *text);

/* In a product of cyclic groups, elements may be integers or tuples, but 1 is the identity. This
 * gives one line that says so where the text could have been meant additively, and else NULL. The
 * text is a subgroup, or elements with commas between them. A text that has such a 1 beside other
 * integers is refused as ambiguous; one that cannot be read has no remark. */
mt_status mt_elements_remark(const char **remark, mt_arena *arena, const mt_group *G,
                             const char *text);

/* The name of SmallGroup(order, number); or a text such as "16.3", if another group of the
 * catalogue has that name too. */
mt_status mt_catalogue_unique_name(const char **name, mt_arena *arena, int order, int number);

#endif
