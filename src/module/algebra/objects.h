/* The objects of algebras, and which algebras share one. */
#ifndef MT_MODULE_ALGEBRA_OBJECTS_H
#define MT_MODULE_ALGEBRA_OBJECTS_H

#include "centre/centre.h"
#include "module/algebra/search.h"

/* Sets `object` and `twins` for each algebra of the families. */
mt_status mt_find_algebra_objects(mt_algebra *algebras, mt_arena *arena,
                                  const mt_algebra_families *list, const mt_centre_private *centre);

#endif
