/* The size of the orbit of a class under Aut(G), looked up among all orbits. */
#include "cohomology/orbits.h"

mt_status mt_class_orbit_size(uint64_t *size, const mt_class *c)
{
    if (c->cohomology->degree != 3)
        return MT_FAIL(MT_INVALID, "orbits are those of classes of degree 3, not %d",
                       c->cohomology->degree);
    *size = 1;
    if (mt_class_order(c) == 1)
        return MT_OK;
    const mt_orbit_table *table;
    int orbit;
    *size = 0;
    const mt_status status = mt_group_orbit_table(&table, c->cohomology->group);
    if (status != MT_OK)
        return status == MT_LIMIT ? MT_OK : status;
    MT_TRY(mt_class_find_orbit(&orbit, NULL, c));
    *size = table->orbits[orbit].size;
    return MT_OK;
}
