/* What the code on module categories shares. */
#ifndef MT_MODULE_MODULES_H
#define MT_MODULE_MODULES_H

#include <morita/category.h>

#include "module/module_cochain.h"

/* The cochain m of M, on its cosets. */
mt_status mt_module_associativity(mt_module_cochain *m, mt_arena *arena, const mt_module *M);

/* A mu on H as a group of its own whose coboundary is the restriction of a cocycle of degree 2 or
 * 3. If there is none, the refusal gives the order of the restriction. */
mt_status mt_subgroup_trivialize(mt_cochain *mu, mt_arena *arena, const mt_cochain *cocycle,
                                 const mt_subgroup *H);

#endif
