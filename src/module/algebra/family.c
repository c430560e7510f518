/* The algebras of one family, as the orbits of affine maps on R. An element g carries a pair on
 * g>H to the pair on H with the cochain psi(g>x, g>y) + gamma_g(x,y); see module/modules.h.
 * The moduli of omega and of each psi divide |G|^2. */
#include "module/algebra/family.h"

#include "arith/integer.h"
#include "group/group.h"
#include "module/modules.h"

static int64_t common_modulus(const mt_algebra_family *F)
{
    return (int64_t)F->omega->group->order * F->omega->group->order;
}

/* ---- Points ---- */

mt_status mt_algebra_family_varpi(mt_class *varpi, mt_arena *arena, const mt_algebra_family *F,
                                  int point)
{
    const mt_section *S = F->section;
    const mt_cohomology *H3 = F->varpi.cohomology;
    mt_digit digits[MT_SECTION_WIDTH];
    mt_section_point(digits, S, point);
    mt_residue *sum;
    MT_NEW(sum, arena, H3->rank);
    for (int j = 0; j < H3->rank; j++) {
        sum[j] = F->varpi.coordinates[j];
        for (int i = 0; i < S->generator_count; i++)
            sum[j] += digits[S->cycle_count + i] * S->generators[i].varpi.coordinates[j];
        sum[j] = mt_mod(sum[j], H3->invariants[j]);
    }
    *varpi = (mt_class){.cohomology = H3, .coordinates = sum};
    return MT_OK;
}

mt_status mt_algebra_family_locate(mt_digit *values, const mt_algebra_family *F,
                                   const mt_cochain *psi)
{
    const mt_section *S = F->section;
    const int64_t modulus = common_modulus(F);
    MT_ENSURE(modulus % psi->modulus == 0);
    mt_digit rest[MT_SECTION_WIDTH] = {0};
    for (int c = 0; c < S->cycle_count; c++) {
        const int64_t value = mt_bar_cycle_value(S->cycles[c], psi, modulus) - F->origin[c];
        MT_TRY(mt_section_digit(&values[c], S, value, modulus));
        rest[c] = values[c];
    }
    MT_ENSURE(mt_echelon_solve(rest, &S->points, S->cycle_count));
    return MT_OK;
}

/* ---- Maps between families ---- */

/* A cochain on the model of `from`, to be read on that of `to`. */
typedef struct {
    const mt_algebra_family *from, *to;
    mt_element g;
    const mt_cochain *psi;
} carried;

static mt_residue conjugate_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const carried *c = cochain->data;
    const mt_group *G = c->to->omega->group;
    const mt_element *image = c->to->model->embedding.image, *place = c->from->model->place;
    return mt_cochain_at2(c->psi, place[mt_group_conjugate(G, c->g, image[arguments[0]])],
                          place[mt_group_conjugate(G, c->g, image[arguments[1]])]);
}

/* The same plus gamma_g. */
static mt_residue carry_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const carried *c = cochain->data;
    const mt_cochain *omega = c->to->omega;
    const mt_element *image = c->to->model->embedding.image;
    const int64_t gamma = mt_gamma(omega, c->g, image[arguments[0]], image[arguments[1]]);
    return mt_mod(conjugate_rule(cochain, arguments) * (cochain->modulus / c->psi->modulus) +
                      gamma * (cochain->modulus / omega->modulus),
                  cochain->modulus);
}

mt_status mt_family_map_init(mt_family_map *map, const mt_algebra_family *from,
                             const mt_algebra_family *to, mt_element g)
{
    const mt_section *S = to->section;
    carried source = {.from = from, .to = to, .g = g, .psi = &from->psi};
    mt_cochain psi = {.group = to->model->embedding.source,
                      .degree = 2,
                      .modulus = common_modulus(to),
                      .rule = carry_rule,
                      .data = &source};
    map->from = from->section;
    map->to = S;
    MT_TRY(mt_algebra_family_locate(map->shift, to, &psi));
    psi.rule = conjugate_rule;
    for (int i = 0; i < map->from->generator_count; i++) {
        source.psi = &map->from->generators[i].psi;
        psi.modulus = source.psi->modulus;
        for (int c = 0; c < S->cycle_count; c++)
            MT_TRY(mt_section_digit(&map->linear[i][c], S,
                                    mt_bar_cycle_value(S->cycles[c], &psi, psi.modulus),
                                    psi.modulus));
    }
    return MT_OK;
}

int mt_family_map_apply(const mt_family_map *map, const mt_digit *point)
{
    const mt_digit *coefficients = point + map->from->cycle_count;
    mt_digit values[MT_MAX_CYCLES];
    for (int c = 0; c < map->to->cycle_count; c++) {
        int sum = map->shift[c];
        for (int i = 0; i < map->from->generator_count; i++)
            sum += coefficients[i] * map->linear[i][c];
        values[c] = (mt_digit)mt_mod(sum, map->to->points.moduli[c]);
    }
    return mt_section_index(map->to, values);
}

static bool is_identity(const mt_family_map *map)
{
    const mt_section *S = map->to;
    for (int c = 0; c < S->cycle_count; c++)
        if (map->shift[c] != 0)
            return false;
    for (int i = 0; i < S->generator_count; i++)
        if (!MT_SAME(map->linear[i], S->generators[i].values, S->cycle_count))
            return false;
    return true;
}

/* ---- Orbits ---- */

/* The maps of generators of the stabiliser of (H, N), without those that move no point. */
typedef struct {
    int count;
    mt_family_map maps[MT_MAX_FEW_GENERATORS];
} action;

static bool normalizes(const mt_subgroup_model *model, mt_element g, const mt_subgroup *N)
{
    for (int i = 0; i < N->generator_count; i++) {
        const mt_element n = model->embedding.image[N->generators[i]];
        if (!mt_subgroup_contains(N,
                                  model->place[mt_group_conjugate(model->embedding.target, g, n)]))
            return false;
    }
    return true;
}

/* H itself moves no point, so only the generators that follow those of H count. */
static mt_status find_action(action *result, const mt_algebra_family *F)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *H = F->model->subgroup, *K = &F->model->normalizer;
    result->count = 0;
    if (F->section->size == 1 || K->order == H->order)
        return MT_OK;
    mt_element *elements;
    MT_NEW(elements, &scratch, H->generator_count + K->order);
    MT_COPY(elements, H->generators, H->generator_count);
    int count = H->generator_count;
    for (int i = 0; i < K->order; i++)
        if (normalizes(F->model, K->elements[i], F->section->normal))
            elements[count++] = K->elements[i];
    mt_subgroup stabilizer;
    MT_TRY(mt_subgroup_generate(&stabilizer, &scratch, H->parent, count, elements));
    for (int i = 0; i < stabilizer.generator_count; i++) {
        if (mt_subgroup_contains(H, stabilizer.generators[i]))
            continue;
        MT_TRY(mt_family_map_init(&result->maps[result->count], F, F, stabilizer.generators[i]));
        result->count += !is_identity(&result->maps[result->count]);
    }
    return MT_OK;
}

/* Each algebra is given by the least point of its orbit, which has at most |G| points. */
static mt_status find_orbits(mt_algebra_family *F, mt_arena *arena, const action *stabilizer)
{
    const mt_section *S = F->section;
    MT_NEW(F->algebra_of, arena, S->size);
    MT_NEW(F->point_of, arena, S->size);
    memset(F->algebra_of, -1, (size_t)S->size * sizeof *F->algebra_of);
    int orbit[MT_MAX_GROUP_ORDER];
    for (int least = 0; least < S->size; least++) {
        if (F->algebra_of[least] >= 0)
            continue;
        MT_POLL();
        orbit[0] = F->point_of[F->count] = least;
        F->algebra_of[least] = F->count;
        for (int head = 0, length = 1; head < length && stabilizer->count > 0; head++) {
            mt_digit point[MT_SECTION_WIDTH];
            mt_section_point(point, S, orbit[head]);
            for (int s = 0; s < stabilizer->count; s++) {
                const int image = mt_family_map_apply(&stabilizer->maps[s], point);
                if (F->algebra_of[image] >= 0)
                    continue;
                MT_ENSURE(length < F->omega->group->order);
                F->algebra_of[image] = F->count;
                orbit[length++] = image;
            }
        }
        F->count++;
    }
    return MT_OK;
}

/* ---- The family ---- */

/* The varpi of the origin: a class on Q that inflates to that of omega, if there is one. */
static mt_status find_varpi(bool *found, mt_algebra_family *F, mt_arena *arena, int j,
                            const mt_class *restricted)
{
    MT_TRY(mt_model_section(&F->section, F->model, j));
    const mt_induced_map *inflation = &F->section->inflation;
    *found = true;
    if (mt_class_order(restricted) == 1)
        return mt_class_from_coordinates(&F->varpi, arena, inflation->source, NULL);
    return mt_induced_map_preimage(found, &F->varpi, arena, inflation, restricted);
}

static mt_status find_psi(mt_algebra_family *F, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    const mt_section *S = F->section;
    mt_cochain on_model;
    MT_TRY(mt_cochain_pullback(&on_model, &scratch, F->omega, &F->model->embedding));
    MT_TRY(mt_section_primitive(&F->psi, arena, S, &on_model, &F->varpi));
    MT_ENSURE(common_modulus(F) % F->psi.modulus == 0);
    mt_residue *origin;
    MT_NEW(origin, arena, S->cycle_count);
    for (int c = 0; c < S->cycle_count; c++)
        origin[c] = mt_bar_cycle_value(S->cycles[c], &F->psi, common_modulus(F));
    F->origin = origin;
    return MT_OK;
}

mt_status mt_algebra_family_init(mt_algebra_family *F, mt_arena *arena, const mt_cochain *omega,
                                 const mt_subgroup_model *model, int j, const mt_class *restricted)
{
    *F = (mt_algebra_family){.omega = omega, .model = model};
    bool found;
    MT_TRY(find_varpi(&found, F, arena, j, restricted));
    if (!found)
        return MT_OK;
    action stabilizer;
    MT_TRY(find_psi(F, arena));
    MT_TRY(find_action(&stabilizer, F));
    return find_orbits(F, arena, &stabilizer);
}

mt_status mt_algebra_family_count(int *count, const mt_cochain *omega,
                                  const mt_subgroup_model *model, int j, const mt_class *restricted)
{
    MT_SCRATCH(scratch);
    mt_algebra_family F = {.omega = omega, .model = model};
    bool found;
    MT_TRY(find_varpi(&found, &F, &scratch, j, restricted));
    *count = found ? F.section->size : 0;
    if (*count <= 1 || model->normalizer.order == model->subgroup->order)
        return MT_OK;
    action stabilizer;
    MT_TRY(find_psi(&F, &scratch));
    MT_TRY(find_action(&stabilizer, &F));
    if (stabilizer.count == 0)
        return MT_OK;
    MT_TRY(find_orbits(&F, &scratch, &stabilizer));
    *count = F.count;
    return MT_OK;
}
