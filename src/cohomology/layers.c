/* Finds a chain of invariant subgroups of H^3, and numbers the points of its layers.
 *
 * A small H^3 is one layer. A large one is cut into the elementary abelian steps between the
 * subgroups {c : m c = 0}; a step that is still large is cut at the submodule that one of its basis
 * vectors generates. Representatives of orbits, and so labels, depend on these choices. */
#include "cohomology/layers.h"

#include "arith/integer.h"

enum { WHOLE = 1 << 16, SMALL = 1 << 10 };

/* ---- The chain ---- */

typedef struct {
    const mt_space *space;
    mt_action_list generators;
    mt_arena *arena;
    int count; /* of the subgroups so far, from the bottom up */
    mt_echelon subgroups[MT_VECTOR_ROOM + 1];
} chain;

/* Adds v to an invariant subgroup, and all that is needed to keep it invariant. */
static void spin(mt_echelon *E, const mt_digit *v, const chain *c)
{
    mt_digit w[MT_VECTOR_ROOM];
    MT_COPY(w, v, E->width);
    if (!mt_echelon_insert(E, w))
        return;
    for (int s = 0; s < c->generators.count; s++) {
        MT_COPY(w, v, E->width);
        mt_action_apply(w, &c->generators.actions[s], c->space);
        spin(E, w, c);
    }
}

/* Extends the chain up to `upper`, in steps as small as spinning finds. */
static mt_status climb(chain *c, const mt_echelon *upper)
{
    const mt_echelon *lower = &c->subgroups[c->count - 1];
    for (int j = 0; mt_echelon_index(upper, lower) > SMALL && j < upper->width; j++) {
        if (mt_echelon_pivot(upper, j) == mt_echelon_pivot(lower, j))
            continue;
        MT_POLL();
        mt_echelon middle;
        MT_TRY(mt_echelon_copy(&middle, c->arena, lower));
        spin(&middle, mt_echelon_row(upper, j), c);
        if (mt_echelon_index(upper, &middle) > 1) {
            mt_echelon_normalize(&middle);
            MT_TRY(climb(c, &middle));
            return climb(c, upper);
        }
    }
    c->subgroups[c->count++] = *upper;
    return MT_OK;
}

/* Joins neighbouring steps above subgroup `first`, from below, while they stay small. */
static void join_small_steps(chain *c, int first)
{
    int kept = first;
    for (int i = first + 1; i < c->count; i++)
        if (i == c->count - 1 ||
            mt_echelon_index(&c->subgroups[i + 1], &c->subgroups[kept]) > SMALL)
            c->subgroups[++kept] = c->subgroups[i];
    c->count = kept + 1;
}

/* {c : m c = 0}. */
static mt_status torsion(mt_echelon *E, mt_arena *arena, const mt_cohomology *H, int64_t m)
{
    MT_TRY(mt_echelon_init(E, arena, H->rank, H->invariants));
    for (int j = 0; j < H->rank; j++)
        mt_echelon_row(E, j)[j] = (mt_digit)(H->invariants[j] / mt_gcd(H->invariants[j], m));
    return MT_OK;
}

static mt_status build_chain(chain *c)
{
    const mt_cohomology *H = c->space->H;
    const int64_t exponent = H->rank > 0 ? H->invariants[H->rank - 1] : 1;
    MT_TRY(torsion(&c->subgroups[c->count++], c->arena, H, 1));
    if (c->space->size <= WHOLE)
        return torsion(&c->subgroups[c->count++], c->arena, H, exponent);
    for (int64_t m = 1; m < exponent;) {
        m *= mt_least_prime(exponent / m);
        const int first = c->count - 1;
        mt_echelon upper;
        MT_TRY(torsion(&upper, c->arena, H, m));
        MT_TRY(climb(c, &upper));
        join_small_steps(c, first);
    }
    return MT_OK;
}

static mt_status list_layers(mt_layer_list *list, const chain *c)
{
    mt_layer *layers;
    MT_NEW(layers, c->arena, c->count - 1);
    *list = (mt_layer_list){.count = c->count - 1, .layers = layers};
    for (int i = 0; i < list->count; i++) {
        mt_layer *layer = &layers[list->count - 1 - i];
        *layer = (mt_layer){.upper = c->subgroups[i + 1], .lower = c->subgroups[i]};
        const uint64_t size = mt_echelon_index(&layer->upper, &layer->lower);
        layer->size = size > MT_MAX_LAYER_SIZE ? 0 : (int32_t)size;
        for (int j = 0; j < c->space->rank; j++) {
            const int radix =
                mt_echelon_pivot(&layer->lower, j) / mt_echelon_pivot(&layer->upper, j);
            if (radix > 1) {
                layer->column[layer->dimension] = j;
                layer->radix[layer->dimension++] = radix;
            }
        }
    }
    return MT_OK;
}

mt_status mt_layers_build(mt_layer_list *list, mt_arena *arena, const mt_space *space,
                          mt_action_list generators)
{
    chain c = {.space = space, .generators = generators, .arena = arena};
    MT_TRY(build_chain(&c));
    return list_layers(list, &c);
}

mt_status mt_layers_refine(mt_layer_list *list, mt_arena *arena, const mt_space *space,
                           mt_action_list generators, const mt_layer *layer)
{
    chain c = {.space = space, .generators = generators, .arena = arena};
    c.subgroups[c.count++] = layer->lower;
    MT_TRY(climb(&c, &layer->upper));
    join_small_steps(&c, 0);
    return list_layers(list, &c);
}

mt_status mt_layers_check(mt_layer_list list)
{
    for (const mt_layer *layer = list.layers; layer < list.layers + list.count; layer++)
        if (layer->size == 0)
            return MT_FAIL(MT_LIMIT, "H^3 has a layer of %llu classes, past the limit of 2^24",
                           (unsigned long long)mt_echelon_index(&layer->upper, &layer->lower));
    return MT_OK;
}

/* ---- Points ---- */

int32_t mt_layer_point(const mt_layer *layer, const mt_digit *v, const mt_digit *origin)
{
    const mt_echelon *upper = &layer->upper, *lower = &layer->lower;
    mt_digit w[MT_VECTOR_ROOM];
    MT_COPY(w, v, upper->width);
    for (int j = 0; origin != NULL && j < upper->width; j++)
        w[j] = (mt_digit)(v[j] - origin[j] + (v[j] < origin[j] ? upper->moduli[j] : 0));
    int32_t point = 0;
    for (int j = 0, d = 0; j < upper->width && d < layer->dimension; j++) {
        if (w[j] >= mt_echelon_pivot(lower, j))
            mt_echelon_add_row(w, -(w[j] / mt_echelon_pivot(lower, j)), lower, j);
        if (j == layer->column[d]) {
            const int digit = w[j] == 0 ? 0 : w[j] / mt_echelon_pivot(upper, j);
            if (digit != 0)
                mt_echelon_add_row(w, -digit, upper, j);
            point = point * layer->radix[d++] + digit;
        }
    }
    return point;
}

void mt_layer_lift(mt_digit *v, const mt_layer *layer, int32_t point)
{
    for (int d = layer->dimension - 1; d >= 0; d--) {
        mt_echelon_add_row(v, point % layer->radix[d], &layer->upper, layer->column[d]);
        point /= layer->radix[d];
    }
}

static int32_t add_points(const mt_layer *layer, int32_t a, int32_t b)
{
    int32_t sum = 0;
    for (int d = layer->dimension - 1, unit = 1; d >= 0; unit *= layer->radix[d--]) {
        const int radix = layer->radix[d], digit = a % radix + b % radix;
        sum += unit * (digit < radix ? digit : digit - radix);
        a /= radix;
        b /= radix;
    }
    return sum;
}

/* The action is affine, so each image is an earlier one plus the image of a basis vector. Where
 * the digits are fields of bits, one addition without carries out of their top bits adds all. */
void mt_layer_permutation(int32_t *image, const mt_layer *layer, const mt_digit *origin,
                          const mt_action *action, const mt_space *space)
{
    const bool binary = (layer->size & (layer->size - 1)) == 0;
    int32_t tops = 0;
    for (int d = layer->dimension - 1, unit = 1; d >= 0; unit *= layer->radix[d--])
        tops |= unit * layer->radix[d] / 2;
    mt_digit v[MT_VECTOR_ROOM];
    MT_COPY(v, origin, space->rank);
    mt_action_apply(v, action, space);
    image[0] = mt_layer_point(layer, v, origin);
    for (int d = layer->dimension - 1, unit = 1; d >= 0; unit *= layer->radix[d--]) {
        MT_COPY(v, mt_echelon_row(&layer->upper, layer->column[d]), space->rank);
        mt_action_apply(v, action, space);
        const int32_t step = mt_layer_point(layer, v, NULL);
        for (int32_t i = unit; i < unit * layer->radix[d]; i++) {
            const int32_t a = image[i - unit];
            image[i] = binary ? ((a & ~tops) + (step & ~tops)) ^ ((a ^ step) & tops)
                              : add_points(layer, a, step);
        }
    }
}
