/* The pointed duals of all categories on one group over its minimal normal abelian subgroups.
 *
 * These steps generate Morita equivalence. The pointed categories in a class correspond to the
 * Lagrangian subcategories Rep(G) of their common centre. Let L = Rep(G) and
 * L' be two, which meet in Rep(G/A), and let B be a minimal normal subgroup of G inside A. Then
 * E = Rep(G/B) and the centraliser of E in L' generate a third, which meets L in E and L' in more
 * than Rep(G/A). So it is a dual over B, and repeating the step leads to L'. */
#ifndef MT_EQUIVALENCE_NEIGHBOURS_H
#define MT_EQUIVALENCE_NEIGHBOURS_H

#include <morita/category.h>

#include "cohomology/orbit_table.h"

typedef mt_status mt_neighbour_visitor(void *data, mt_label category, mt_label dual);

/* Visits the steps from the categories on SmallGroup(order, number), in the order of their labels.
 * A step can be reversed, and may be left to the group at its other end; one may also come several
 * times. tables[k] holds the orbits of group k of this order. */
mt_status mt_neighbours_visit(const mt_orbit_table *const *tables, int number,
                              mt_neighbour_visitor *visit, void *data);

#endif
