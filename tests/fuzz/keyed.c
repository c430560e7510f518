/* Records whose keys are elements, triples or the names of parts. */
#include "category_file.h"

FUZZ_IN_FRAME(0, "{\"table\": [[0,1],[1,0]], %s}")
