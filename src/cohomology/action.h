/* Classes of H^3 as short vectors, and automorphisms of G as matrices that act on them. */
#ifndef MT_COHOMOLOGY_ACTION_H
#define MT_COHOMOLOGY_ACTION_H

#include <morita/cohomology.h>

#include "arith/echelon.h"

/* The room of a vector. H^3 has at most 2^63 classes here, so its rank is below this. */
enum { MT_VECTOR_ROOM = 64 };

/* The coordinates of a cohomology group, with what fast arithmetic on them needs. */
typedef struct {
    const mt_cohomology *H;
    int rank;
    int stride;    /* between the rows of a matrix: a multiple of 8, at least the rank */
    uint64_t size; /* the number of classes */
    bool binary;   /* whether all invariants are powers of 2 */
    uint16_t masks[MT_VECTOR_ROOM]; /* each invariant less 1, and then zeros */
} mt_space;

/* H^3(G). MT_LIMIT if it has more than 2^63 classes. */
mt_status mt_space_init(mt_space *space, const mt_group *G);

/* The sum of factors[i] times row i, for i < count <= MT_VECTOR_ROOM. It fills `stride` entries of
 * `sum`, which may be the factors themselves. */
void mt_space_combine(mt_digit *sum, const mt_space *space, int count, const mt_digit *factors,
                      const mt_digit *rows);

/* The place of a vector in the lexicographic order, and the vector at a place. */
uint64_t mt_space_encode(const mt_space *space, const mt_digit *v);
void mt_space_decode(mt_digit *v, const mt_space *space, uint64_t place);

/* The matrix of a*, whose values lie in `space`, the H^3 of the source of a. It has one spare row
 * of zeros at the end. */
mt_status mt_space_induce(mt_digit **matrix, mt_arena *arena, const mt_space *space,
                          const mt_homomorphism *a);

/* An automorphism a, with the matrix of c -> a*c. Acting by a and then by b is acting by a o b. */
typedef struct {
    mt_element *image;
    mt_digit *matrix;
} mt_action;

typedef struct {
    int count;
    const mt_action *actions;
} mt_action_list;

/* A copy of an automorphism, and its matrix. Composing actions is far cheaper than this. */
mt_status mt_action_init(mt_action *action, mt_arena *arena, const mt_space *space,
                         const mt_element *image);

/* Automorphisms that generate Aut(G) together with the inner ones, which act trivially. */
mt_status mt_action_generators(mt_action_list *generators, mt_arena *arena, const mt_space *space);

mt_status mt_action_identity(mt_action *action, mt_arena *arena, const mt_space *space);
mt_status mt_action_copy(mt_action *action, mt_arena *arena, const mt_space *space,
                         const mt_action *original);
mt_status mt_action_inverse(mt_action *inverse, mt_arena *arena, const mt_space *space,
                            const mt_action *action);

/* a = a o b. */
void mt_action_compose(mt_action *a, const mt_action *b, const mt_space *space);

static inline void mt_action_apply(mt_digit *v, const mt_action *action, const mt_space *space)
{
    mt_space_combine(v, space, space->rank, v, action->matrix);
}

/* a = a o b, for two permutations of n elements. */
void mt_permutation_compose(mt_element *a, const mt_element *b, int n);

#endif
