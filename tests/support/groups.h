/* Checks and examples for the tests of the group layer. */
#ifndef TESTS_SUPPORT_GROUPS_H
#define TESTS_SUPPORT_GROUPS_H

#include <morita/group.h>

const mt_group *parsed_group(mt_arena *arena, const char *text);

/* Checks every product. */
void assert_homomorphism(const mt_homomorphism *map);
void assert_isomorphism(const mt_homomorphism *map);

#endif
