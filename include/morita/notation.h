/* Remarks on the notation of groups, for programs that read it from their users. */
#ifndef MORITA_NOTATION_H
#define MORITA_NOTATION_H

#include <morita/base.h>

/* One line on the names in the text that authors use for different groups: what mt_group_parse
 * takes them for, and how to write the other group. These are D2, D4, D6 and every D with a
 * subscript, as in D_8, alone or inside a longer name. NULL if there is none, or if the text is not
 * the name of a group. No group is built. */
mt_status mt_group_remark(const char **remark, mt_arena *arena, const char *text);

#endif
