/* Builds the relative cohomology group R of a section H/N. Its generators are the classes of
 * H^2(H), and those of H^3(Q) that die in H, each with a primitive. The exact sequence gives its
 * size, and cycles are collected until they tell that many members apart.
 *
 * The cycles come from the kernel of the commutator map from the exterior product of H and N onto
 * D = [H, N]. For a generator t of H and an n in N, let d = (t>n) n^-1. The chain
 *
 *   c(t,n) = [d|n] - [t|n] + [t>n|t]
 *
 * has the boundary [d]. So c(t,n) - [x|d] leads from [x] to [xd], and each loop of such steps
 * through D is a cycle. */
#include "module/algebra/section.h"

#include "arith/integer.h"
#include "cohomology/cochain.h"
#include "cohomology/cohomology.h"
#include "group/group.h"

/* ---- Members of R ---- */

/* Given the values before it, a value runs through one residue class modulo its pivot. So the
 * quotients by the pivots are the digits of an index. */
static int radix(const mt_echelon *E, int c)
{
    return E->moduli[c] / mt_echelon_pivot(E, c);
}

void mt_section_point(mt_digit *point, const mt_section *S, int index)
{
    const mt_echelon *E = &S->points;
    MT_ZERO(point, E->width);
    for (int c = 0; c < S->cycle_count; c++) {
        mt_echelon_add_row(point, index % radix(E, c) - point[c] / mt_echelon_pivot(E, c), E, c);
        index /= radix(E, c);
    }
}

int mt_section_index(const mt_section *S, const mt_digit *values)
{
    int index = 0;
    for (int c = S->cycle_count - 1; c >= 0; c--)
        index = index * radix(&S->points, c) + values[c] / mt_echelon_pivot(&S->points, c);
    return index;
}

mt_residue mt_bar_cycle_value(mt_bar_cycle cycle, const mt_cochain *psi, int64_t modulus)
{
    int64_t sum = 0;
    for (int t = 0; t < cycle.count; t++)
        sum += cycle.terms[t].sign * mt_cochain_at2(psi, cycle.terms[t].x, cycle.terms[t].y);
    return mt_mod(sum, psi->modulus) * (modulus / psi->modulus);
}

mt_status mt_section_digit(mt_digit *digit, const mt_section *S, int64_t value, int64_t modulus)
{
    const int64_t scaled = mt_mod(value, modulus) * S->normal->parent->order;
    MT_ENSURE(scaled % modulus == 0);
    *digit = (mt_digit)(scaled / modulus);
    return MT_OK;
}

/* ---- Primitives ---- */

mt_status mt_relative_primitive(mt_cochain *psi, mt_arena *arena, const mt_cochain *omega,
                                const mt_homomorphism *projection, const mt_class *varpi)
{
    MT_SCRATCH(scratch);
    mt_cochain below, inflated, difference = *omega;
    if (mt_class_order(varpi) > 1) {
        MT_TRY(mt_class_cocycle(&below, &scratch, varpi));
        MT_TRY(mt_cochain_pullback(&inflated, &scratch, &below, projection));
        MT_TRY(mt_cochain_combine(&difference, &scratch, omega, -1, &inflated));
    }
    *psi = mt_cochain_zero(omega->group, 2);
    bool trivial = true;
    if (difference.modulus > 1)
        MT_TRY(mt_cochain_trivialize(&trivial, psi, arena, &difference));
    MT_ENSURE(trivial);
    return MT_OK;
}

/* The rows and the columns of N in the table of a cochain. */
typedef struct {
    const mt_subgroup *normal;
    mt_element *place; /* in N, of its members */
    uint32_t *rows, *columns;
} strips;

static mt_residue strip_rule(const mt_cochain *psi, const mt_element *arguments)
{
    const strips *table = psi->data;
    const mt_element x = arguments[0], y = arguments[1];
    return mt_subgroup_contains(table->normal, x)
               ? table->rows[table->place[x] * psi->group->order + y]
               : table->columns[table->place[y] * psi->group->order + x];
}

mt_status mt_section_primitive(mt_cochain *psi, mt_arena *arena, const mt_section *S,
                               const mt_cochain *omega, const mt_class *varpi)
{
    MT_SCRATCH(scratch);
    const mt_subgroup *N = S->normal;
    const mt_group *H = N->parent;
    mt_cochain full = mt_cochain_zero(H, 2);
    if (N->order > 1)
        MT_TRY(mt_relative_primitive(&full, &scratch, omega, &S->projection, varpi));
    *psi = mt_cochain_zero(H, 2);
    if (full.modulus == 1)
        return MT_OK;
    MT_ENSURE(full.modulus <= UINT32_MAX);
    strips *table;
    MT_NEW(table, arena, 1);
    MT_NEW(table->place, arena, H->order);
    MT_NEW(table->rows, arena, N->order * H->order);
    MT_NEW(table->columns, arena, N->order * H->order);
    table->normal = N;
    for (int i = 0; i < N->order; i++) {
        const mt_element n = N->elements[i];
        table->place[n] = (mt_element)i;
        for (mt_element h = 0; h < H->order; h++) {
            table->rows[i * H->order + h] = (uint32_t)mt_cochain_at2(&full, n, h);
            table->columns[i * H->order + h] = (uint32_t)mt_cochain_at2(&full, h, n);
        }
    }
    psi->modulus = full.modulus;
    psi->rule = strip_rule;
    psi->data = table;
    return MT_OK;
}

/* ---- The quotient ---- */

static mt_status project(mt_homomorphism *projection, mt_arena *arena, const mt_subgroup *N)
{
    MT_SCRATCH(scratch);
    const mt_group *H = N->parent;
    mt_element *image;
    MT_NEW(image, arena, H->order);
    *projection = (mt_homomorphism){.source = H, .target = H, .image = image};
    if (N->order == 1) {
        for (mt_element x = 0; x < H->order; x++)
            image[x] = x;
        return MT_OK;
    }
    mt_homomorphism quotient;
    const mt_identification *id;
    MT_TRY(mt_subgroup_quotient(&quotient, &scratch, N));
    MT_TRY(mt_group_identify(&id, quotient.target));
    for (int x = 0; x < H->order; x++)
        image[x] = id->number != 0 ? id->to_catalogue.image[quotient.image[x]] : quotient.image[x];
    projection->target = id->number != 0 ? id->to_catalogue.target : quotient.target;
    return mt_group_keep(arena, projection->target);
}

/* ---- Generators ---- */

/* The generators of R, while their values are found. */
typedef struct {
    int count;
    mt_relative_class *classes;
} generator_list;

static mt_status build_basis(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    (void)key;
    const mt_cohomology *H2;
    MT_TRY(mt_group_cohomology(&H2, owner, 2));
    mt_cochain *basis;
    mt_residue *unit;
    MT_NEW(basis, arena, H2->rank);
    MT_NEW(unit, arena, H2->rank);
    for (int j = 0; j < H2->rank; j++) {
        unit[j] = 1;
        MT_TRY(
            mt_class_cocycle(&basis[j], arena, &(mt_class){.cohomology = H2, .coordinates = unit}));
        unit[j] = 0;
    }
    *value = basis;
    return MT_OK;
}

/* The standard cocycles of the basis of H^2(H). */
static mt_status multiplier_basis(const mt_cochain **basis, const mt_group *H)
{
    return mt_group_memo((const void **)basis, H, build_basis, 0);
}

static mt_status multiply_size(mt_section *S, int factor)
{
    if (S->size > (1 << MT_MAX_CYCLES) / factor)
        return MT_FAIL(MT_LIMIT, "the algebras on one pair (H, N) are past the limit of 2^%d",
                       MT_MAX_CYCLES);
    S->size *= factor;
    return MT_OK;
}

/* The classes of H^2(H), modulo those of H^2(Q): the first pivots of the graph of inflation. */
static mt_status add_multipliers(generator_list *list, mt_section *S, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    mt_induced_map inflation;
    mt_echelon graph;
    const mt_cochain *basis;
    mt_class zero;
    MT_TRY(mt_cohomology_induce(&inflation, &scratch, &S->projection, 2));
    MT_TRY(mt_induced_map_graph(&graph, &scratch, &inflation));
    MT_TRY(multiplier_basis(&basis, S->projection.source));
    MT_TRY(mt_class_from_coordinates(&zero, arena, S->inflation.source, NULL));
    for (int j = 0; j < inflation.target->rank; j++) {
        if (mt_echelon_pivot(&graph, j) == 1)
            continue;
        MT_TRY(multiply_size(S, mt_echelon_pivot(&graph, j)));
        list->classes[list->count++] = (mt_relative_class){.varpi = zero, .psi = basis[j]};
    }
    return MT_OK;
}

/* The classes of H^3(Q) that die in H: the last rows of the graph. */
static mt_status add_kernel(generator_list *list, mt_section *S, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    mt_echelon graph;
    MT_TRY(mt_induced_map_graph(&graph, &scratch, &S->inflation));
    const int rank = S->inflation.source->rank, split = S->inflation.target->rank;
    const mt_cochain zero = mt_cochain_zero(S->projection.source, 3);
    for (int c = split; c < graph.width; c++) {
        if (radix(&graph, c) == 1)
            continue;
        MT_TRY(multiply_size(S, radix(&graph, c)));
        mt_residue *coordinates;
        MT_NEW(coordinates, arena, rank);
        for (int j = 0; j < rank; j++)
            coordinates[j] = mt_echelon_row(&graph, c)[split + j];
        mt_relative_class *next = &list->classes[list->count++];
        next->varpi = (mt_class){.cohomology = S->inflation.source, .coordinates = coordinates};
        MT_TRY(mt_section_primitive(&next->psi, arena, S, &zero, &next->varpi));
    }
    return MT_OK;
}

/* ---- Cycles ---- */

enum { STEP_TERMS = 4 };

/* The step c(t,n) - [from|d]. */
typedef struct {
    mt_element from, t, n;
} step;

/* A breadth-first walk through D. A step that meets a known element closes a loop. */
typedef struct {
    mt_section *section;
    mt_arena *arena;
    generator_list *generators;
    step *last; /* of the path to each element that has been reached */
    mt_bar_term *terms;
    mt_bar_cycle cycles[MT_MAX_CYCLES];
    mt_echelon values, zero; /* spanned by the values of the generators on each cycle so far */
} cycle_search;

static mt_element commutator_of(const mt_group *H, step s)
{
    return mt_group_mul(H, mt_group_conjugate(H, s.t, s.n), H->inverse[s.n]);
}

/* Appends the step and the path to its start, and returns the new number of terms. */
static int append_path(const cycle_search *search, int count, step s, int sign)
{
    const mt_group *H = search->section->normal->parent;
    for (;; s = search->last[s.from]) {
        const mt_element d = commutator_of(H, s);
        const mt_bar_term terms[STEP_TERMS] = {
            {.x = d, .y = s.n, .sign = sign},
            {.x = s.t, .y = s.n, .sign = -sign},
            {.x = mt_group_conjugate(H, s.t, s.n), .y = s.t, .sign = sign},
            {.x = s.from, .y = d, .sign = -sign}};
        for (int i = 0; i < STEP_TERMS; i++)
            if (terms[i].x != 0 && terms[i].y != 0)
                search->terms[count++] = terms[i];
        if (s.from == 0)
            return count;
    }
}

/* Keeps the loop that the step closes at `end`, if it tells more members of R apart. */
static mt_status try_loop(cycle_search *search, step s, mt_element end)
{
    mt_section *S = search->section;
    mt_bar_cycle loop = {.count = append_path(search, 0, s, 1), .terms = search->terms};
    if (end != 0)
        loop.count = append_path(search, loop.count, search->last[end], -1);
    mt_digit column[MT_MAX_CYCLES];
    for (int i = 0; i < search->generators->count; i++) {
        mt_relative_class *r = &search->generators->classes[i];
        MT_TRY(mt_section_digit(&column[i], S, mt_bar_cycle_value(loop, &r->psi, r->psi.modulus),
                                r->psi.modulus));
        r->values[S->cycle_count] = column[i];
    }
    if (!mt_echelon_insert(&search->values, column))
        return MT_OK;
    mt_bar_term *terms;
    MT_NEW(terms, search->arena, loop.count);
    MT_COPY(terms, loop.terms, loop.count);
    search->cycles[S->cycle_count++] = (mt_bar_cycle){.count = loop.count, .terms = terms};
    return MT_OK;
}

static bool tells_all_apart(const cycle_search *search)
{
    return mt_echelon_index(&search->values, &search->zero) >= (uint64_t)search->section->size;
}

static mt_status walk(cycle_search *search, mt_arena *scratch, const mt_subgroup *whole)
{
    const mt_subgroup *N = search->section->normal;
    const mt_group *H = N->parent;
    mt_element *queue;
    MT_NEW(queue, scratch, N->order);
    uint64_t reached[MT_SET_WORDS] = {1};
    for (int head = 0, length = 1; head < length; head++) {
        MT_POLL();
        for (int i = 1; i < N->order; i++)
            for (int j = 0; j < whole->generator_count; j++) {
                if (tells_all_apart(search))
                    return MT_OK;
                const step s = {
                    .from = queue[head], .t = whole->generators[j], .n = N->elements[i]};
                const mt_element end = mt_group_mul(H, s.from, commutator_of(H, s));
                if (mt_set_has(reached, end)) {
                    MT_TRY(try_loop(search, s, end));
                    continue;
                }
                mt_set_add(reached, end);
                search->last[end] = s;
                queue[length++] = end;
            }
    }
    return MT_OK;
}

static mt_status find_cycles(mt_section *S, mt_arena *arena, generator_list *generators,
                             const mt_subgroup *whole)
{
    MT_SCRATCH(scratch);
    int moduli[MT_MAX_CYCLES];
    for (int i = 0; i < generators->count; i++)
        moduli[i] = whole->order;
    cycle_search search = {.section = S, .arena = arena, .generators = generators};
    MT_NEW(search.last, &scratch, whole->order);
    MT_NEW(search.terms, &scratch, 2 * STEP_TERMS * S->normal->order);
    MT_TRY(mt_echelon_init(&search.values, &scratch, generators->count, moduli));
    MT_TRY(mt_echelon_init(&search.zero, &scratch, generators->count, moduli));
    MT_TRY(walk(&search, &scratch, whole));
    MT_ENSURE(mt_echelon_index(&search.values, &search.zero) == (uint64_t)S->size);
    mt_bar_cycle *cycles;
    MT_NEW(cycles, arena, S->cycle_count);
    MT_COPY(cycles, search.cycles, S->cycle_count);
    S->cycles = cycles;
    return MT_OK;
}

/* ---- The whole ---- */

static mt_status keep_generators(mt_section *S, mt_arena *arena, const generator_list *list)
{
    const int width = S->cycle_count + list->count;
    mt_relative_class *generators;
    int *moduli;
    MT_NEW(generators, arena, list->count);
    MT_NEW(moduli, arena, width);
    MT_COPY(generators, list->classes, list->count);
    for (int c = 0; c < width; c++)
        moduli[c] = S->normal->parent->order;
    MT_TRY(mt_echelon_init(&S->points, arena, width, moduli));
    for (int i = 0; i < list->count; i++) {
        mt_digit point[MT_SECTION_WIDTH] = {0};
        MT_COPY(point, generators[i].values, S->cycle_count);
        point[S->cycle_count + i] = 1;
        mt_echelon_insert(&S->points, point);
    }
    S->generator_count = list->count;
    S->generators = generators;
    return MT_OK;
}

mt_status mt_section_init(mt_section *S, mt_arena *arena, const mt_subgroup *whole,
                          const mt_subgroup *N)
{
    mt_relative_class classes[MT_MAX_CYCLES] = {0};
    generator_list list = {.classes = classes};
    *S = (mt_section){.normal = N, .size = 1};
    MT_TRY(project(&S->projection, arena, N));
    MT_TRY(mt_cohomology_induce(&S->inflation, arena, &S->projection, 3));
    if (N->order == 1)
        return MT_OK;
    MT_TRY(add_multipliers(&list, S, arena));
    MT_TRY(add_kernel(&list, S, arena));
    MT_TRY(find_cycles(S, arena, &list, whole));
    return keep_generators(S, arena, &list);
}

mt_status mt_section_cancel(mt_cochain *cocycle, mt_arena *arena, const mt_section *S,
                            const mt_digit *values)
{
    MT_SCRATCH(scratch);
    const mt_group *H = S->normal->parent;
    const mt_cohomology *H2;
    const mt_cochain *basis;
    MT_TRY(mt_group_cohomology(&H2, H, 2));
    MT_TRY(multiplier_basis(&basis, H));
    const int split = S->cycle_count, width = split + H2->rank;
    int *moduli;
    mt_digit *row;
    mt_residue *coordinates;
    MT_NEW(moduli, &scratch, width);
    MT_NEW(row, &scratch, width);
    MT_NEW(coordinates, &scratch, H2->rank);
    for (int c = 0; c < width; c++)
        moduli[c] = c < split ? H->order : H2->invariants[c - split];
    mt_echelon graph;
    MT_TRY(mt_echelon_init(&graph, &scratch, width, moduli));
    for (int j = 0; j < H2->rank; j++) {
        MT_ZERO(row, width);
        for (int c = 0; c < split; c++)
            row[c] = (mt_digit)mt_bar_cycle_value(S->cycles[c], &basis[j], H->order);
        row[split + j] = 1;
        mt_echelon_insert(&graph, row);
    }
    MT_ZERO(row, width);
    MT_COPY(row, values, split);
    MT_ENSURE(mt_echelon_solve(row, &graph, split));
    for (int j = 0; j < H2->rank; j++)
        coordinates[j] = row[split + j];
    return mt_class_cocycle(cocycle, arena,
                            &(mt_class){.cohomology = H2, .coordinates = coordinates});
}
