/* What the readers of elements and of subgroups share. */
#ifndef MT_CALL_KINDS_ELEMENT_H
#define MT_CALL_KINDS_ELEMENT_H

#include "call/read.h"

/* Says on stderr that a 1 in the text was read as the identity, where it could have been meant
 * additively; see mt_elements_remark. */
mt_status mt_read_remark_on_elements(const mt_reading *reading, const char *text);

#endif
