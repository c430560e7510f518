/* Checks the search for the smallest groups on which a class dies, by trying all maps. */
#ifndef TESTS_SUPPORT_EXTENSIONS_H
#define TESTS_SUPPORT_EXTENSIONS_H

#include <morita/extension.h>

bool is_onto(const mt_homomorphism *map);

/* The search gives just the groups of the least order that have a suitable map, and such maps. */
void assert_smallest(const mt_class *c, int largest_order);

#endif
