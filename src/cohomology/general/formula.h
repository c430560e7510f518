/* The cocycle that a general class carries: a formula in other cocycles, evaluated on demand.
 *
 * A long computation with classes must not fail for the sake of values that nobody may want. So a
 * formula that grows too long, or whose integer values may grow too large, is replaced by a mark,
 * and only a request for its values is refused. */
#ifndef MT_COHOMOLOGY_GENERAL_FORMULA_H
#define MT_COHOMOLOGY_GENERAL_FORMULA_H

#include <morita/coefficients.h>

#define MT_MAX_INTEGER_VALUE ((int64_t)1 << 40)

typedef struct mt_cocycle_formula {
    mt_cochain values; /* without a rule, it is the mark */
    int64_t steps;     /* the operations that one value takes */
    int64_t bound;     /* on the size of integer values; 0 if there is a modulus */
} mt_formula;

/* A copy of a cochain whose values take one step. */
mt_status mt_formula_new(const mt_formula **result, mt_arena *arena, const mt_cochain *values,
                         int64_t bound);

/* The cocycle of a class, be it carried or standard. */
mt_status mt_formula_of(const mt_formula **result, mt_arena *arena, const mt_general_class *c);

/* x a + y b on the residues, reduced by the modulus. b may be NULL. */
mt_status mt_formula_combine(const mt_formula **result, mt_arena *arena, int64_t x,
                             const mt_formula *a, int64_t y, const mt_formula *b, int64_t modulus);

mt_status mt_formula_pullback(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                              const mt_homomorphism *map);

/* The integer cocycle d(residues of a) / (modulus of a), for the action with this kernel. */
mt_status mt_formula_bockstein(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                               const mt_subgroup *unitary);

/* The cup product of the residues, where `unitary` is the kernel of the action on those of b. */
mt_status mt_formula_cup(const mt_formula **result, mt_arena *arena, const mt_formula *a,
                         const mt_formula *b, const mt_subgroup *unitary, int64_t modulus);

#endif
