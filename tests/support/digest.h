/* A digest of all that fixes the labels and coordinates on a group of the catalogue. */
#ifndef TESTS_SUPPORT_DIGEST_H
#define TESTS_SUPPORT_DIGEST_H

#include "base/base.h"

enum { DIGEST_LINE = 100 };

/* Writes the line "ORDER.NUMBER ORBITS DIGEST". The digest covers the group's table and generators,
 * seeded values of the standard cocycles of the basis classes in each degree, and the size and
 * representative of each orbit. Fails with MT_LIMIT if the group has no labels. */
mt_status digest_line(char line[DIGEST_LINE], int order, int number);

#endif
