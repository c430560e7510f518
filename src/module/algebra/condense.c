/* The tunnelling matrix of an algebra. For a simple object i of the centre, and one j of the centre
 * of (Q, varpi),
 *
 *   W_ij = 1/|H| sum e(psi(g,h) - psi(h,g)) chi~_i(g,h) conj chi~_j(gN,hN)
 *
 * over the commuting g and h in H. The projection onto Q is first turned by an automorphism, so
 * that varpi is the standard cocycle of a label. Then psi is a primitive for that, plus the class
 * of H^2(H) that leads to the given point of the family. W_ij is at most |G|, so its residue in one
 * prime field gives it. */
#include "base/parallel.h"
#include "centre/centre_characters.h"
#include "module/algebra/search.h"
#include "module/multiplicities.h"

/* ---- The pair (varpi, psi) ---- */

/* The category of the algebra's label, and a projection of the model onto its group. */
static mt_status standardize(mt_category *condensed, mt_homomorphism *projection, mt_arena *arena,
                             const mt_algebra *A, const mt_section *S)
{
    *condensed = A->condensed;
    *projection = S->projection;
    if (A->label.orbit <= 1)
        return MT_OK;
    MT_TRY(mt_category_from_label(condensed, A->label));
    if (mt_class_equal(&condensed->omega, &A->condensed.omega))
        return MT_OK;
    bool found;
    mt_homomorphism turn;
    MT_TRY(mt_class_isomorphism(&found, &turn, arena, &A->condensed.omega, &condensed->omega));
    MT_ENSURE(found);
    return mt_homomorphism_compose(projection, arena, &turn, &S->projection);
}

/* Adds to psi a 2-cocycle that takes it to the point. */
static mt_status move_to_point(mt_cochain *psi, mt_arena *arena, const mt_algebra_family *F,
                               int point)
{
    const mt_section *S = F->section;
    const int order = psi->group->order;
    mt_digit wanted[MT_SECTION_WIDTH], difference[MT_SECTION_WIDTH] = {0};
    mt_section_point(wanted, S, point);
    MT_TRY(mt_algebra_family_locate(difference, F, psi));
    for (int c = 0; c < S->cycle_count; c++)
        difference[c] = (mt_digit)mt_mod(difference[c] - wanted[c], order);
    mt_cochain correction;
    MT_TRY(mt_section_cancel(&correction, arena, S, difference));
    const mt_cochain primitive = *psi;
    MT_TRY(mt_cochain_combine(psi, arena, &primitive, 1, &correction));
    MT_TRY(mt_algebra_family_locate(difference, F, psi));
    MT_ENSURE(mt_section_index(S, difference) == point);
    return MT_OK;
}

static mt_status find_psi(mt_cochain *psi, mt_arena *arena, const mt_algebra_families *list, int k,
                          int place, const mt_homomorphism *projection, const mt_class *varpi)
{
    const mt_algebra_family *F = &list->families[k];
    mt_cochain on_model;
    MT_TRY(mt_cochain_pullback(&on_model, arena, F->omega, &F->model->embedding));
    MT_TRY(mt_relative_primitive(psi, arena, &on_model, projection, varpi));
    return move_to_point(psi, arena, F, F->point_of[place - list->start[k]]);
}

/* ---- The matrix ---- */

/* One of the two centres, with the map of H into its group. */
typedef struct {
    mt_centre_characters characters;
    const mt_element *image;
    int sign; /* -1 for conjugate characters */
} side;

typedef struct {
    const mt_prime_field *field;
    mt_cochain psi;
    const mt_conjugacy *classes; /* of H */
    side old, left;
    int columns;
    mt_scalar *sums;
} tunneller;

/* The simple objects of one side on the class of g, with their characters at (g,h). */
typedef struct {
    int first, count;
    mt_scalar *values; /* of simple i at the h number t, at [i * the number of h + t] */
} block;

static mt_status evaluate(block *b, mt_arena *arena, const mt_prime_field *F, const side *s,
                          mt_element g, int count, const mt_element *commuting)
{
    const mt_centre_characters *chi = &s->characters;
    const int k = chi->classes->class_of[s->image[g]];
    const int64_t root_order = chi->characters[k].root_order;
    MT_ENSURE(F->order % root_order == 0);
    *b = (block){.first = chi->first[k], .count = chi->first[k + 1] - chi->first[k]};
    MT_NEW(b->values, arena, b->count * count);
    for (int i = 0; i < b->count; i++)
        for (int t = 0; t < count; t++) {
            mt_root_term terms[MT_MAX_CHARACTER_DEGREE];
            const int length = mt_centre_characters_value(terms, chi, b->first + i, s->image[g],
                                                          s->image[commuting[t]]);
            mt_scalar *value = &b->values[i * count + t];
            for (int r = 0; r < length; r++) {
                const int64_t angle = s->sign * terms[r].exponent * (F->order / root_order);
                *value = mt_scalar_mul_add(F, (mt_scalar)terms[r].coefficient,
                                           F->root[mt_mod(angle, F->order)], *value);
            }
        }
    return MT_OK;
}

/* Adds the mean over the h that commute with g. The summand depends on the class of (g,h) alone. */
static mt_status add_class(const tunneller *job, mt_element g)
{
    MT_SCRATCH(scratch);
    const mt_prime_field *F = job->field;
    mt_subgroup C;
    block old, left;
    MT_TRY(mt_subgroup_centralizer(&C, &scratch, job->psi.group, g));
    MT_TRY(evaluate(&old, &scratch, F, &job->old, g, C.order, C.elements));
    MT_TRY(evaluate(&left, &scratch, F, &job->left, g, C.order, C.elements));
    const mt_scalar share = mt_scalar_inverse(F, (mt_scalar)C.order);
    for (int t = 0; t < C.order; t++) {
        mt_angle bracket;
        MT_TRY(mt_bracket_angle(&bracket, F, &job->psi, g, C.elements[t]));
        const mt_scalar weight = mt_scalar_mul(F, share, F->root[bracket]);
        for (mt_scalar *v = left.values + t; v < left.values + left.count * C.order; v += C.order)
            *v = mt_scalar_mul(F, *v, weight);
    }
    for (int i = 0; i < old.count; i++) {
        MT_POLL();
        mt_scalar *row = job->sums + (int64_t)(old.first + i) * job->columns + left.first;
        for (int j = 0; j < left.count; j++)
            for (int t = 0; t < C.order; t++)
                row[j] = mt_scalar_mul_add(F, old.values[i * C.order + t],
                                           left.values[j * C.order + t], row[j]);
    }
    return MT_OK;
}

static mt_status add_classes(const tunneller *job)
{
    const int count = job->classes->count;
    mt_status status = MT_OK;
    for (int c = 0; c < count && status == MT_OK; c++) {
        mt_progress("tunnelling", c, count);
        status = add_class(job, job->classes->representative[c]);
    }
    mt_progress("tunnelling", count, count);
    return status;
}

/* The sums are natural numbers below p, so they are their own residues. */
static mt_status tunnel(mt_condensation *result, mt_arena *arena, tunneller *job,
                        const mt_centre *Z)
{
    MT_SCRATCH(scratch);
    const int64_t entries = (int64_t)Z->rank * result->centre.rank;
    if (entries > MT_MAX_TUNNELLING_ENTRIES)
        return MT_FAIL(MT_LIMIT, "a tunnelling matrix of %d by %d is past the limit of %d entries",
                       Z->rank, result->centre.rank, MT_MAX_TUNNELLING_ENTRIES);
    MT_TRY(mt_centre_characters_init(&job->old.characters, &scratch, Z));
    MT_TRY(mt_centre_characters_init(&job->left.characters, &scratch, &result->centre));
    const int64_t modulus =
        mt_lcm(job->old.characters.omega->modulus, job->left.characters.omega->modulus);
    MT_TRY(mt_group_prime_field(&job->field, Z->group, modulus));
    MT_TRY(mt_group_conjugacy(&job->classes, job->psi.group));
    job->columns = result->centre.rank;
    MT_NEW(job->sums, arena, entries);
    result->tunnelling = (const int *)job->sums;
    return add_classes(job);
}

/* ---- What becomes of each simple object ---- */

static int dimension_of(const mt_centre *Z, int i)
{
    return Z->rows[Z->simples[i].row].dimension;
}

static mt_status find_fate(mt_anyon_fate *fate, const int *row, const mt_centre *left,
                           int dimension)
{
    int64_t parts = 0, kept = 0;
    for (int j = 0; j < left->rank; j++) {
        parts += row[j];
        kept += (int64_t)row[j] * dimension_of(left, j);
    }
    MT_ENSURE(kept <= dimension);
    *fate = (mt_anyon_fate){.condenses = row[0] > 0,
                            .confined = parts == 0,
                            .splits = parts > 1 || (parts == 1 && kept < dimension),
                            .confined_dimension = dimension - (int)kept};
    return MT_OK;
}

static mt_status find_fates(mt_condensation *result, mt_arena *arena, const mt_centre *Z)
{
    MT_SCRATCH(scratch);
    const int columns = result->centre.rank;
    mt_anyon_fate *fates;
    int *first, *key; /* a row, and then the dimension */
    mt_dictionary rows = {0};
    MT_NEW(fates, arena, Z->rank);
    MT_NEW(first, &scratch, Z->rank);
    MT_NEW(key, &scratch, columns + 1);
    for (int i = 0; i < Z->rank; i++) {
        MT_POLL();
        const int *row = result->tunnelling + (int64_t)i * columns;
        MT_TRY(find_fate(&fates[i], row, &result->centre, dimension_of(Z, i)));
        MT_COPY(key, row, columns);
        key[columns] = dimension_of(Z, i);
        const int known = rows.count;
        int number;
        MT_TRY(
            mt_dictionary_add(&number, &scratch, &rows, key, (size_t)(columns + 1) * sizeof *key));
        if (number == known)
            first[number] = i;
        fates[i].first_alike = first[number];
    }
    result->fates = fates;
    return MT_OK;
}

mt_status mt_algebra_list_condense(mt_condensation *result, mt_arena *arena,
                                   const mt_algebra_list *list, int place)
{
    MT_SCRATCH(scratch);
    if (place < 0 || place >= list->count)
        return MT_FAIL(MT_INVALID, "the algebras are 0 to %d, not %d", list->count - 1, place);
    const mt_algebra_families *families = list->private_data;
    int k = 0;
    while (families->start[k + 1] <= place)
        k++;
    const mt_algebra_family *F = &families->families[k];
    mt_homomorphism projection;
    mt_centre Z;
    MT_TRY(
        standardize(&result->condensed, &projection, &scratch, &list->algebras[place], F->section));
    MT_TRY(mt_category_centre(&Z, &scratch, &families->search.category));
    MT_TRY(mt_category_centre(&result->centre, arena, &result->condensed));
    tunneller job = {.old = {.image = F->model->embedding.image, .sign = 1},
                     .left = {.image = projection.image, .sign = -1}};
    MT_TRY(find_psi(&job.psi, &scratch, families, k, place, &projection, &result->condensed.omega));
    MT_TRY(tunnel(result, arena, &job, &Z));
    return find_fates(result, arena, &Z);
}
