/* The conjugacy classes of Out(G), by listing that group. It reaches a few million elements. */
#ifndef TESTS_SUPPORT_OUTER_CLASSES_H
#define TESTS_SUPPORT_OUTER_CLASSES_H

#include <morita/cohomology.h>

/* Gets the matrix on H^3 of one member of a class, and the number of automorphisms in the class. */
typedef void outer_class_visitor(void *data, const mt_induced_map *map, int64_t automorphisms);

/* For a group of the catalogue. */
void visit_outer_classes(const mt_group *G, outer_class_visitor *visit, void *data);

#endif
