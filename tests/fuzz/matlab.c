/* Matrices and pages of MATLAB and Julia. */
#include "category_file.h"

FUZZ_IN_FRAME(0, "T = [%s];")
