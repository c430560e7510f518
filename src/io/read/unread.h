/* Makes sure that what a reader passes over holds no values of a cocycle. */
#ifndef MT_IO_READ_UNREAD_H
#define MT_IO_READ_UNREAD_H

#include "io/read/contents.h"
#include "io/read/elements.h"

/* Refuses the first unread part that might hold values. If the file gave no cocycle, so that it
 * would be taken as trivial, anything that might describe one is refused too. */
mt_status mt_unread_check(const mt_contents *contents, const mt_file_domain *domain);

/* Whether a row beside the values of a cochain of this degree might be one of them, even with a
 * slip in it, and so is no title or note. */
mt_status mt_row_may_be_data(bool *may, mt_node *row, const mt_file_domain *domain, int degree);

#endif
