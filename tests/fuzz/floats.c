/* Values in floating point, as a cocycle on C2. */
#include "category_file.h"

FUZZ_IN_FRAME(2, "%s")
