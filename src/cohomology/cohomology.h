/* The data behind an mt_cohomology: a basis of cycles for H_k, and the dual basis of cocycles on
 * the resolution R, both from the Smith form of a boundary matrix.
 *
 * Inside this layer an mt_cohomology may also have degree 0, and an action: a homomorphism
 * w: G -> {1, -1}, given by its kernel `unitary`, or by NULL if it is trivial. "Tensored with Z"
 * then means that the cell g e becomes w(g) e. No such group is handed to a user. */
#ifndef MT_COHOMOLOGY_COHOMOLOGY_H
#define MT_COHOMOLOGY_COHOMOLOGY_H

#include "arith/echelon.h"
#include "arith/smith.h"
#include "cohomology/resolution.h"
#include "group/normal.h"

/* The rows of D are the boundaries of the generators of a level, tensored with Z. */
mt_status mt_boundaries_of_generators(mt_matrix *D, mt_arena *arena, const mt_level *level,
                                      const mt_subgroup *unitary);

/* Rows with the same span as those of the level above, which is not built: c - h(boundary(c)) for
 * every cell c, tensored with Z. */
mt_status mt_boundaries_of_cells(mt_matrix *D, mt_arena *arena, const mt_level *level,
                                 const mt_subgroup *unitary);

/* Let the rows of D span the boundaries in this degree, and let U D V = diag(s_j). */
struct mt_cohomology_private {
    const mt_level *level;      /* NULL in degree 0 */
    const mt_level *above;      /* may be NULL above degree 2 */
    const mt_subgroup *unitary; /* the action */
    int exponent;               /* the last invariant, or 1 */
    mt_matrix cycles;           /* z_j: the rows of V^-1 with s_j > 1 */
    const int *cocycles;        /* s_j f_j at [j * level->rank]: those columns of V, mod s_j */
    const bool *used;           /* whether a generator occurs in some z_j */
    /* In degrees 1 and 2, P = V diag(exponent / s_j) U. If D u = w has a solution in Q/Z, then
     * P w / exponent is one. */
    mt_matrix solver;
};

/* The base of the last digit, the degree, in the keys of a group's memo. */
enum { MT_DEGREES = MT_MAX_DEGREE + 1 };

/* Refuses a degree outside 1, ..., MT_MAX_DEGREE. */
mt_status mt_check_degree(int degree);

/* H^degree(G, C^x) for the action with this number (see group/normal.h). In degree 0 it is the
 * finite part: Z/2 under inversion, and 0 otherwise. */
mt_status mt_twisted_cohomology(const mt_cohomology **H, const mt_group *G, int degree, int action);

/* The coordinates s_j w(z_j) of the cocycle on R with the values w[e] / modulus, for reduced w[e].
 * Only the used generators are read. */
mt_status mt_cohomology_coordinates(mt_residue *coordinates, const mt_cohomology *H,
                                    const mt_residue *w, int64_t modulus);

/* The converse: f[e] / modulus is a cocycle in the class, whose order must divide the modulus. */
void mt_class_on_resolution(mt_residue *f, const mt_class *c, int64_t modulus);

/* The subgroup of all pairs (image of c, c), as mt_echelon_solve takes it. Its rows from
 * map->target->rank on span the kernel. */
mt_status mt_induced_map_graph(mt_echelon *graph, mt_arena *arena, const mt_induced_map *map);

#endif
