/* F symbols and fusion rules. */
#include "category_file.h"

FUZZ_IN_FRAME(0, "%s")
