/* A family is the set of pairs (varpi, psi) on one section of G, for one omega. If there are any,
 * they are one of them, the origin, plus the members of R; so a point of the family is an index
 * into R. Conjugation and restriction are affine maps between families, and the algebras are the
 * orbits of the elements that normalise both H and N. */
#ifndef MT_MODULE_ALGEBRA_FAMILY_H
#define MT_MODULE_ALGEBRA_FAMILY_H

#include "module/algebra/section_classes.h"

typedef struct {
    const mt_cochain *omega; /* on G */
    const mt_subgroup_model *model;
    const mt_section *section;
    mt_class varpi;           /* of the origin */
    mt_cochain psi;           /* of the origin; to be read only where an argument lies in N */
    const mt_residue *origin; /* its values on the cycles, as multiples of 1/|G|^2 */
    int count;                /* of the algebras; if 0, nothing else is set */
    int *point_of;            /* each algebra */
    int *algebra_of;          /* each point */
} mt_algebra_family;

/* The family of the normal subgroup j of a model, on which omega has the class `restricted`. */
mt_status mt_algebra_family_init(mt_algebra_family *F, mt_arena *arena, const mt_cochain *omega,
                                 const mt_subgroup_model *model, int j, const mt_class *restricted);

/* Only its number of algebras. */
mt_status mt_algebra_family_count(int *count, const mt_cochain *omega,
                                  const mt_subgroup_model *model, int j,
                                  const mt_class *restricted);

/* The class varpi of a point. */
mt_status mt_algebra_family_varpi(mt_class *varpi, mt_arena *arena, const mt_algebra_family *F,
                                  int point);

/* The values of psi - the origin's psi on the cycles, for the psi of a pair of the family. */
mt_status mt_algebra_family_locate(mt_digit *values, const mt_algebra_family *F,
                                   const mt_cochain *psi);

/* An affine map between families: the values of the images of the origin and of the generators. */
typedef struct {
    const mt_section *from, *to;
    mt_digit shift[MT_MAX_CYCLES];
    mt_digit linear[MT_MAX_CYCLES][MT_MAX_CYCLES];
} mt_family_map;

/* Pulls pairs back along x -> g>x, which must take the H and the N of `to` into those of `from`. */
mt_status mt_family_map_init(mt_family_map *map, const mt_algebra_family *from,
                             const mt_algebra_family *to, mt_element g);

/* The image of a point, which is given as mt_section_point writes it. */
int mt_family_map_apply(const mt_family_map *map, const mt_digit *point);

#endif
