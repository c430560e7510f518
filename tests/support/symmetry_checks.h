/* What Brauer-Picard groups and the inventories of Morita classes must satisfy. */
#ifndef TESTS_SUPPORT_SYMMETRY_CHECKS_H
#define TESTS_SUPPORT_SYMMETRY_CHECKS_H

#include <morita/inventory.h>

/* Each generator keeps S and T. The relative tensor product moves every module category as the
 * permutation of the anyons does, and multiplying bimodule categories gives the same small group.
 * The Hopf algebras are the orbits on pairs. */
void check_symmetries(mt_label label);

/* Every member of the class has the same group, orbits, fusion categories and Hopf algebras. */
void check_members(const mt_label_list *members);

/* Each group algebra and each dual of one occurs once, and duality is consistent. */
void check_hopf_algebras(const mt_inventory *inventory);

#endif
