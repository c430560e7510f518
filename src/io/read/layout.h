/* Goes through the values of a cochain in a file, in whichever layout they stand. */
#ifndef MT_IO_READ_LAYOUT_H
#define MT_IO_READ_LAYOUT_H

#include "io/read/contents.h"
#include "io/read/entry.h"

/* Calls `visit` for each value, and may call it twice for one place. Unless the layout is `sparse`,
 * the caller must refuse a place that was not visited. */
mt_status mt_values_walk(bool *sparse, const mt_file_domain *domain, const mt_contents *contents,
                         mt_entry_visitor *visit, void *data);

#endif
