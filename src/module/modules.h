/* What the code on module categories shares. */
#ifndef MT_MODULE_MODULES_H
#define MT_MODULE_MODULES_H

#include <morita/category.h>

#include "module/module_cochain.h"

/* The cochain m of M, on its cosets. */
mt_status mt_module_associativity(mt_module_cochain *m, mt_arena *arena, const mt_module *M);

#endif
