/* Computes the irreducible projective characters of a subgroup modulo a prime, by Dixon's method on
 * the twisted group algebra, which has the basis u_x with u_x u_y = e(alpha(x,y)) u_xy.
 *
 * The z for which u_z is central form a subgroup Z. It acts on an irreducible representation by a
 * projective character zeta, and the characters with one zeta form a block. They are a basis of the
 * twisted class functions f with f(u_z u_x) = zeta(z) f(u_x). A central element a acts on these by
 * (a f)(u_x) = f(a u_x), and if it is generic its eigenvectors are the characters.
 *
 * A linear character carries one block to another, so few blocks are solved. For an abelian group
 * that is one block of one character, and no linear algebra is left. */
#include <stdlib.h>

#include "character/residues.h"

enum { UNSEEN = -1, VANISHES = -2, MAX_ATTEMPTS = 64 };

typedef struct {
    const mt_group *G;
    const mt_shape *shape;
    const mt_multiplier *alpha;
    const mt_prime_field *F;
    mt_residue_table *table;
    mt_tower Z;
    mt_angle *zeta;
    /* In this block, f(class k) = e(angle[k]) f(class leader[position[k]]), or it VANISHES. */
    int size, *leader, *position;
    mt_angle *angle;
    /* What has been found. */
    bool *solved; /* for each zeta */
    int64_t tabulated_capacity;
    mt_scalar *tabulated_values;
    mt_character_factors *factors;
} solver;

/* u_s u_x u_s^-1 = e(alpha(s,x) - alpha(s>x,s)) u_{s>x}. A class is regular if the shifts that this
 * gives are consistent. */
static mt_status find_shifts(solver *s, mt_arena *arena, mt_arena *scratch)
{
    const mt_subgroup *H = &s->shape->subgroup;
    mt_angle *shift;
    bool *regular, *seen;
    MT_NEW(shift, arena, s->G->order);
    MT_NEW(regular, arena, s->shape->class_count);
    MT_NEW(seen, scratch, s->G->order);
    memset(regular, true, (size_t)s->shape->class_count);
    const bool symmetric = s->alpha->cochain == NULL || H->generator_count <= 1;
    for (int i = 1; i < H->order && !symmetric; i++) {
        const mt_element x = s->shape->walk[i];
        const int k = s->shape->class_of[x];
        seen[x] = true;
        for (int j = 0; j < H->generator_count && regular[k]; j++) {
            const mt_element t = H->generators[j], y = mt_group_conjugate(s->G, t, x);
            const mt_angle there =
                mt_angle_sub(s->F, mt_angle_add(s->F, shift[x], mt_multiplier_at(s->alpha, y, t)),
                             mt_multiplier_at(s->alpha, t, x));
            regular[k] = !seen[y] || shift[y] == there;
            shift[y] = there;
            seen[y] = true;
        }
    }
    s->table->shift = shift;
    s->table->regular = regular;
    return MT_OK;
}

/* Links each class to the leader of its orbit under Z, by f(zx) = e(zeta(z) - alpha(z,x)) f(x). An
 * orbit on which the links conflict vanishes. */
static void link_classes(solver *s)
{
    const mt_shape *shape = s->shape;
    s->size = 0;
    for (int k = 0; k < shape->class_count; k++)
        s->position[k] = s->table->regular[k] ? UNSEEN : VANISHES;
    for (int k = 0; k < shape->class_count; k++) {
        if (s->position[k] != UNSEEN)
            continue;
        const mt_element x = shape->representative[k];
        bool consistent = true;
        for (int i = 0; i < s->Z.order; i++) {
            const mt_element z = s->Z.elements[i], y = mt_group_mul(s->G, z, x);
            const int there = shape->class_of[y];
            const mt_angle angle = mt_angle_sub(
                s->F, s->zeta[z],
                mt_angle_add(s->F, mt_multiplier_at(s->alpha, z, x), s->table->shift[y]));
            consistent = consistent && (s->position[there] == UNSEEN || s->angle[there] == angle);
            s->position[there] = s->size;
            s->angle[there] = angle;
        }
        if (consistent)
            s->leader[s->size++] = k;
        for (int i = 0; !consistent && i < s->Z.order; i++)
            s->position[shape->class_of[mt_group_mul(s->G, s->Z.elements[i], x)]] = VANISHES;
    }
}

/* The matrix of a random combination of the leaders' class sums, of e(-shift[x]) u_x. */
static void random_matrix(mt_scalar *matrix, const solver *s, uint64_t *seed)
{
    const mt_shape *shape = s->shape;
    const mt_prime_field *F = s->F;
    MT_ZERO(matrix, s->size * s->size);
    mt_scalar weight = 0;
    for (int at = 1; at < shape->subgroup.order; at++) {
        const mt_element x = shape->walk[at];
        const int k = shape->class_of[x];
        if (s->position[k] == VANISHES || s->leader[s->position[k]] != k)
            continue;
        if (x == shape->representative[k])
            weight = (mt_scalar)mt_random(seed, F->p);
        for (int i = 0; i < s->size; i++) {
            const mt_element y = shape->representative[s->leader[i]], xy = mt_group_mul(s->G, x, y);
            const int there = shape->class_of[xy];
            if (s->position[there] == VANISHES)
                continue;
            mt_angle angle = mt_angle_sub(F, mt_multiplier_at(s->alpha, x, y), s->table->shift[x]);
            angle = mt_angle_add(F, angle, mt_angle_add(F, s->table->shift[xy], s->angle[there]));
            mt_scalar *entry = &matrix[i * s->size + s->position[there]];
            *entry = mt_scalar_mul_add(F, weight, F->root[angle], *entry);
        }
    }
}

static int by_residues(const void *left, const void *right, void *count)
{
    const mt_scalar *a = left, *b = right;
    for (int k = 0; k < *(int *)count; k++)
        if (a[k] != b[k])
            return MT_COMPARE(a[k], b[k]);
    return 0;
}

/* The block's share of the regular character, the sum of chi(1) chi, is [H:Z] zeta on Z and 0 off
 * it. Scales one eigenvector in that sum, at the leaders, to the character on all classes. */
static mt_status scale_to_character(mt_scalar *chi, const solver *s, const mt_scalar *part)
{
    const mt_prime_field *F = s->F;
    const mt_scalar index = (mt_scalar)(s->shape->subgroup.order / s->Z.order);
    const mt_scalar square = mt_scalar_mul(F, part[0], index);
    mt_scalar degree = 1;
    while (degree * degree < square && degree < MT_MAX_CHARACTER_DEGREE)
        degree++;
    MT_ENSURE(degree * degree == square && index % degree == 0);
    for (int k = 0; k < s->shape->class_count; k++)
        chi[k] = s->position[k] == VANISHES
                     ? 0
                     : mt_scalar_mul(F, mt_scalar_mul(F, part[s->position[k]], index / degree),
                                     F->root[s->angle[k]]);
    return MT_OK;
}

/* Appends the characters of the block to the tabulated ones, in an order that the random choices do
 * not affect. */
static mt_status solve_block(solver *s, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    link_classes(s);
    mt_scalar one = 1, *parts = &one, *matrix = NULL;
    bool split = s->size == 1;
    if (!split) {
        MT_NEW(parts, &scratch, s->size * s->size);
        MT_NEW(matrix, &scratch, s->size * s->size);
    }
    uint64_t seed = 0;
    for (int attempt = 0; !split; attempt++) {
        MT_ENSURE(attempt < MAX_ATTEMPTS);
        random_matrix(matrix, s, &seed);
        MT_TRY(mt_split_into_eigenvectors(&split, parts, s->F, s->size, matrix));
    }
    int classes = s->shape->class_count;
    MT_RESERVE(s->tabulated_values, s->tabulated_capacity, arena,
               (s->table->tabulated_count + s->size) * classes);
    mt_scalar *block = s->tabulated_values + s->table->tabulated_count * classes;
    for (int i = 0; i < s->size; i++)
        MT_TRY(scale_to_character(block + i * classes, s, parts + i * s->size));
    mt_sort(block, (size_t)s->size, (size_t)classes * sizeof *block, by_residues, &classes);
    s->table->tabulated_count += s->size;
    return MT_OK;
}

/* The number that mt_tower_character gives to zeta times the linear character j. */
static int moved_zeta(const solver *s, int j)
{
    const uint16_t *lambda = s->shape->linear + j * s->shape->class_count;
    int number = 0;
    for (int step = s->Z.steps - 1; step >= 0; step--) {
        const mt_element z = s->Z.generators[step];
        const mt_angle angle =
            mt_angle_add(s->F, s->zeta[z], lambda[s->shape->class_of[z]] * s->table->linear_scale);
        number = number * s->Z.index[step] + angle / (s->F->order / s->Z.index[step]);
    }
    return number;
}

static mt_status solve_blocks(solver *s, mt_arena *arena)
{
    mt_residue_table *table = s->table;
    for (int number = 0; number < s->Z.order; number++) {
        if (s->solved[number])
            continue;
        MT_POLL();
        mt_tower_character(s->zeta, &s->Z, s->alpha, number);
        MT_TRY(solve_block(s, arena));
        for (int j = 0; j < s->shape->linear_count; j++) {
            const int moved = s->Z.order == s->shape->subgroup.order ? j : moved_zeta(s, j);
            if (s->solved[moved])
                continue;
            s->solved[moved] = true;
            MT_ENSURE(table->count + s->size <= s->shape->class_count);
            for (int tabulated = table->tabulated_count - s->size;
                 tabulated < table->tabulated_count; tabulated++)
                s->factors[table->count++] = (mt_character_factors){tabulated, j};
        }
    }
    table->tabulated_values = s->tabulated_values;
    return MT_OK;
}

static mt_status sort_by_degree(mt_residue_table *table, mt_arena *arena,
                                const mt_character_factors *found)
{
    mt_character_factors *factors;
    int *degrees, count = 0, squares = 0;
    MT_NEW(factors, arena, table->count);
    MT_NEW(degrees, arena, table->count);
    for (int degree = 1; count < table->count; degree++)
        for (int i = 0; i < table->count; i++)
            if (table->tabulated_values[found[i].tabulated * table->shape->class_count] ==
                (mt_scalar)degree) {
                factors[count] = found[i];
                degrees[count++] = degree;
                squares += degree * degree;
            }
    MT_ENSURE(squares == table->shape->subgroup.order);
    table->factors = factors;
    table->degrees = degrees;
    return MT_OK;
}

mt_status mt_residue_table_init(mt_residue_table *table, mt_arena *arena, const mt_shape *shape,
                                const mt_multiplier *alpha)
{
    MT_SCRATCH(scratch);
    const mt_prime_field *F = alpha->field;
    *table = (mt_residue_table){shape, F, .linear_scale = F->order / shape->exponent};
    solver s = {shape->subgroup.parent, shape, alpha, F, .table = table};
    MT_TRY(find_shifts(&s, arena, &scratch));
    MT_TRY(mt_tower_init(&s.Z, &scratch, s.G, 1, shape->representative));
    for (int k = 1; k < shape->class_count; k++)
        if (shape->class_size[k] == 1 && table->regular[k])
            mt_tower_extend(&s.Z, shape->representative[k]);
    MT_NEW(s.zeta, &scratch, s.G->order);
    MT_NEW(s.solved, &scratch, s.Z.order);
    MT_NEW(s.leader, &scratch, shape->class_count);
    MT_NEW(s.position, &scratch, shape->class_count);
    MT_NEW(s.angle, &scratch, shape->class_count);
    MT_NEW(s.factors, &scratch, shape->class_count);
    MT_TRY(solve_blocks(&s, arena));
    return sort_by_degree(table, arena, s.factors);
}
