/* Writes a cocycle c of degree k, with any coefficients and action, as a coboundary d mu.
 *
 * Let N_j(g_1, ..., g_j; e) = mu[g_1 | ... | g_j | psi e], for the generators e of degree k-1-j of
 * the resolution. N_0 solves linear equations on the resolution. The equation d mu = c at
 * [g_1 | ... | g_j | y | psi e] then gives N_(j+1) on the boundary of the cell y e, and composing
 * with the contracting homotopy extends that to all cells. The last table, N_(k-1), is mu. */
#include <stdlib.h>

#include "cohomology/cochain.h"
#include "cohomology/general/formula.h"
#include "cohomology/general/general.h"

enum { MAX_VALUES = 1 << 22 };

/* Integers are computed mod this. If c and mu are at most 2^40 in size, then d mu - c is smaller
 * than the modulus, and so the congruence is an equation. */
static const int64_t INTEGER_MODULUS = (int64_t)1 << 44;

/* N_j, at [e * prefixes + (g_1, ..., g_j)]. */
typedef struct {
    const mt_level *level;
    int length;       /* j */
    int64_t prefixes; /* n^j */
    mt_residue *values;
} stage;

static mt_status first_stage(stage *N, mt_arena *arena, const mt_general_cohomology *H,
                             const mt_cochain *c)
{
    const mt_level *level;
    MT_TRY(mt_group_resolution(&level, H->group, H->degree));
    *N = (stage){.level = level->below, .prefixes = 1};
    mt_residue *f;
    MT_NEW(f, arena, level->rank);
    MT_NEW(N->values, arena, mt_level_rank(level->below));
    for (int e = 0; e < level->rank; e++) {
        MT_POLL();
        mt_element arguments[MT_MAX_GIVEN_DEGREE];
        f[e] = mt_cochain_on_psi(c, arguments, level, e);
    }
    bool solved;
    MT_TRY(mt_solve_coboundary(&solved, N->values, H, f, c->modulus));
    MT_ENSURE(solved);
    return MT_OK;
}

/* With p = (g_1, ..., g_j, y), it is N_j(g_1, ..., g_j; e) - (-1)^j (c[p | psi e] - dN_j(p; e)). */
static mt_residue on_boundary(const stage *N, const mt_cochain *c, const mt_subgroup *unitary,
                              mt_element *arguments, mt_term cell)
{
    const mt_cochain of_e = mt_cochain_from_values(c->group, N->length, c->modulus,
                                                   N->values + cell.generator * N->prefixes);
    arguments[N->length] = cell.element;
    const int64_t difference = mt_cochain_on_psi(c, arguments, N->level, cell.generator) -
                               mt_coboundary_sum(&of_e, unitary, arguments);
    return mt_mod(mt_cochain_at(&of_e, arguments) + (N->length % 2 == 0 ? -difference : difference),
                  c->modulus);
}

static mt_status next_stage(stage *N, mt_arena *arena, const mt_cochain *c,
                            const mt_subgroup *unitary)
{
    MT_SCRATCH(scratch);
    const mt_level *level = N->level;
    const int n = c->group->order, rank = mt_level_rank(level->below);
    stage next = {.level = level->below, .length = N->length + 1, .prefixes = N->prefixes * n};
    mt_residue *on_pairs, *on_cells;
    MT_NEW(next.values, arena, rank * next.prefixes);
    MT_NEW(on_pairs, &scratch, level->pair_count);
    MT_NEW(on_cells, &scratch, rank * n);
    mt_element arguments[MT_MAX_GIVEN_DEGREE] = {0};
    for (int64_t at = 0; at < N->prefixes; at++, mt_next_tuple(arguments, N->length, n)) {
        for (int i = 0; i < level->pair_count; i++) {
            MT_POLL();
            on_pairs[i] = on_boundary(N, c, unitary, arguments, level->pairs[i].upper);
        }
        MT_ZERO(on_cells, rank * n);
        mt_homotopy_pull(on_cells, level, on_pairs, c->modulus);
        for (int e = 0; e < rank; e++)
            MT_COPY(next.values + e * next.prefixes + at * n, on_cells + e * n, n);
    }
    *N = next;
    return MT_OK;
}

static mt_status lift_to_integers(mt_residue *values, int64_t count)
{
    for (int64_t at = 0; at < count; at++) {
        values[at] =
            mt_mod(values[at] + INTEGER_MODULUS / 2, INTEGER_MODULUS) - INTEGER_MODULUS / 2;
        if (llabs(values[at]) > MT_MAX_INTEGER_VALUE)
            return MT_FAIL(MT_LIMIT, "the cochain has a value past the limit of 2^40");
    }
    return MT_OK;
}

/* The cocycle over a modulus that mu can have too. Solving divides by the invariants of T^(k-1),
 * so for C^x and Z their exponent is an extra factor. */
static mt_status working_cocycle(mt_cochain *cocycle, mt_arena *arena, const mt_general_class *c)
{
    const mt_general_cohomology *H = c->cohomology;
    MT_TRY(mt_general_class_cocycle(cocycle, arena, c));
    if (H->coefficients.kind == MT_COEFFICIENTS_RESIDUES)
        return MT_OK;
    const mt_cohomology *T;
    MT_TRY(mt_twisted_cohomology(&T, H->group, H->degree - 1, H->private_data->action));
    const int exponent = T->private_data->exponent;
    const bool integers = cocycle->modulus == 0;
    int64_t modulus;
    MT_TRY(mt_modulus_product(&modulus, integers ? INTEGER_MODULUS : cocycle->modulus, exponent));
    const mt_formula given = {.values = *cocycle}, *scaled;
    MT_TRY(mt_formula_combine(&scaled, arena, integers ? 1 : exponent, &given, 0, NULL, modulus));
    *cocycle = scaled->values;
    return MT_OK;
}

static mt_status check_size(const mt_general_cohomology *H, int order)
{
    if (H->degree > MT_MAX_GIVEN_DEGREE)
        return MT_FAIL(MT_LIMIT, "only cocycles up to degree %d can be trivialised, not %d",
                       MT_MAX_GIVEN_DEGREE, H->degree);
    int64_t size = 1;
    for (int i = 1; i < H->degree; i++)
        size *= order;
    if (size > MAX_VALUES)
        return MT_FAIL(MT_LIMIT, "a table of %d^%d values is past the limit of %d values", order,
                       H->degree - 1, MAX_VALUES);
    return MT_OK;
}

mt_status mt_general_class_trivialize(bool *trivial, mt_cochain *mu, mt_arena *arena,
                                      const mt_general_class *c)
{
    const mt_general_cohomology *H = c->cohomology;
    MT_TRY(check_size(H, H->group->order));
    *trivial = mt_general_class_order(c) == 1;
    if (!*trivial)
        return MT_OK;
    MT_SCRATCH(scratch);
    mt_cochain cocycle;
    stage N;
    MT_TRY(working_cocycle(&cocycle, &scratch, c));
    MT_TRY(first_stage(&N, &scratch, H, &cocycle));
    while (N.level != NULL)
        MT_TRY(next_stage(&N, &scratch, &cocycle, H->private_data->unitary));
    mt_residue *values;
    MT_NEW(values, arena, N.prefixes);
    MT_COPY(values, N.values, N.prefixes);
    const bool integers = H->coefficients.kind == MT_COEFFICIENTS_INTEGERS;
    *mu = mt_cochain_from_values(H->group, H->degree - 1, integers ? 0 : cocycle.modulus, values);
    return integers ? lift_to_integers(values, N.prefixes) : MT_OK;
}

mt_status mt_general_class_trivialize_on(mt_cochain *mu, mt_arena *arena, const mt_general_class *c,
                                         const mt_subgroup *H)
{
    MT_SCRATCH(scratch);
    const int degree = c->cohomology->degree;
    mt_class plain;
    MT_TRY(check_size(c->cohomology, H->order));
    if ((degree == 2 || degree == 3) && mt_general_class_to_class(&plain, c) == MT_OK) {
        mt_cochain cocycle; /* this way needs no cohomology of the cocycle's own degree */
        MT_TRY(mt_general_class_cocycle(&cocycle, &scratch, c));
        return mt_subgroup_trivialize(mu, arena, &cocycle, H);
    }
    mt_homomorphism embedding;
    mt_general_class restriction;
    bool trivial;
    MT_TRY(mt_subgroup_embed(&embedding, arena, H));
    MT_TRY(mt_general_class_pullback(&restriction, &scratch, c, &embedding));
    MT_TRY(mt_general_class_trivialize(&trivial, mu, arena, &restriction));
    return trivial ? MT_OK : mt_refuse_restriction(H, mt_general_class_order(&restriction));
}
