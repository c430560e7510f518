/* Opens a file of a group, a cochain or a category, up to the point where its group is known. */
#ifndef MT_IO_READ_FILE_GROUP_H
#define MT_IO_READ_FILE_GROUP_H

#include "io/read/contents.h"
#include "io/read/elements.h"

/* `domain` comes with the given group, or with none and then gets the file's. Its elements are put
 * in the file's order, in `arena`. The contents live in `scratch`. The values of a cochain of this
 * degree can then be gone through with mt_values_walk, after mt_unread_check. */
mt_status mt_values_open(mt_contents *contents, mt_file_domain *domain, mt_arena *arena,
                         mt_arena *scratch, const void *bytes, size_t size, int degree);

/* The label of the contents, and its standard category. */
mt_status mt_contents_label(mt_label *label, mt_category *X, const mt_contents *contents);

/* A flat list, or the atom that stands for one, as the text "[1,0,2]". */
mt_status mt_list_text(const char **text, mt_arena *arena, mt_node *list);

#endif
