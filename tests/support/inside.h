/* Checks of a classification that need no outside figure. */
#ifndef TESTS_SUPPORT_INSIDE_H
#define TESTS_SUPPORT_INSIDE_H

#include <morita/equivalence.h>

/* The class found from each member is this class. */
void check_from_each_member(const mt_label_list *members);

/* So is the set of duals over every mu on every abelian normal subgroup, with nothing skipped. */
void check_by_plain_search(const mt_label_list *members);

/* A disguised copy of each member has a certificate to the first that verifies, and the same twists
 * and indicators in its centre. */
void check_proofs_and_centres(uint64_t *seed, const mt_label_list *members);

#endif
