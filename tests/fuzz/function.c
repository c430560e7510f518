/* Functions after the values of a cocycle on C2. */
#include "category_file.h"

FUZZ_IN_FRAME(2, "w := [1,1,1,1,1,1,1,-1];\n%s")
