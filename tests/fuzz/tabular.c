/* The body of a table of LaTeX, as a cocycle on C2. */
#include "category_file.h"

FUZZ_IN_FRAME(2, "\\begin{tabular}{l}%s\\end{tabular}")
