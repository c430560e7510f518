/* Data files of natural numbers, separated by white space, with comments from # on. */
#ifndef TESTS_SUPPORT_NUMBERS_H
#define TESTS_SUPPORT_NUMBERS_H

#include "base/base.h"

/* All numbers of the file, and then -1. */
const int64_t *read_numbers(mt_arena *arena, const char *path);

#endif
