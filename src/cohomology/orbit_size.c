/* The size of the orbit of a class under Aut(G), looked up among all orbits. */
#include <morita/cohomology.h>

#include "base/base.h"

mt_status mt_class_orbit_size(uint64_t *size, const mt_class *c)
{
    if (c->cohomology->degree != 3)
        return MT_FAIL(MT_INVALID, "orbits are those of classes of degree 3, not %d",
                       c->cohomology->degree);
    *size = 1;
    if (mt_class_order(c) == 1)
        return MT_OK;
    const mt_orbits *orbits;
    const mt_status status = mt_group_orbits(&orbits, c->cohomology->group);
    *size = status == MT_OK ? orbits->orbits[mt_orbits_find(orbits, c)].size : 0;
    return status == MT_LIMIT ? MT_OK : status;
}
