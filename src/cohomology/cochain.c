/* Operations on cochains, which are functions from G^k to Q/Z: sums, pullbacks, coboundaries and
 * normalisation. No result is tabulated. It is a function that holds copies of the operands, and
 * evaluates them when it is asked for a value. */
#include "cohomology/cochain.h"

#include "group/normal.h"

mt_status mt_modulus_product(int64_t *modulus, int64_t a, int64_t b)
{
    if (__builtin_mul_overflow(a, b, modulus) || *modulus >= (int64_t)1 << 56)
        return MT_FAIL(MT_LIMIT, "the values need a common denominator past the limit of 2^56");
    return MT_OK;
}

mt_status mt_modulus_lcm(int64_t *modulus, int64_t a, int64_t b)
{
    return mt_modulus_product(modulus, a / mt_gcd(a, b), b);
}

static mt_residue zero_rule(const mt_cochain *c, const mt_element *arguments)
{
    (void)c;
    (void)arguments;
    return 0;
}

mt_cochain mt_cochain_zero(const mt_group *G, int degree)
{
    return (mt_cochain){.group = G, .degree = degree, .modulus = 1, .rule = zero_rule};
}

static mt_residue table_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    int64_t index = 0;
    for (int i = 0; i < cochain->degree; i++)
        index = index * cochain->group->order + arguments[i];
    return ((const mt_residue *)cochain->data)[index];
}

mt_cochain mt_cochain_from_values(const mt_group *G, int degree, int64_t modulus,
                                  const mt_residue *values)
{
    return (mt_cochain){
        .group = G, .degree = degree, .modulus = modulus, .rule = table_rule, .data = values};
}

typedef struct {
    mt_cochain a, b;
    int64_t a_factor, b_factor;
    const mt_element *image;
} operands;

static mt_status derive(mt_cochain *result, mt_arena *arena, mt_cochain shape, operands parts)
{
    operands *kept;
    MT_NEW(kept, arena, 1);
    *kept = parts;
    *result = shape;
    result->data = kept;
    return MT_OK;
}

static mt_residue pullback_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const operands *parts = cochain->data;
    const mt_element *image = parts->image;
    if (cochain->degree == 3)
        return mt_cochain_at3(&parts->a, image[arguments[0]], image[arguments[1]],
                              image[arguments[2]]);
    mt_element images[MT_MAX_DEGREE + 1];
    for (int i = 0; i < cochain->degree; i++)
        images[i] = image[arguments[i]];
    return mt_cochain_at(&parts->a, images);
}

mt_status mt_cochain_pullback(mt_cochain *result, mt_arena *arena, const mt_cochain *cochain,
                              const mt_homomorphism *map)
{
    if (map->target != cochain->group)
        return MT_FAIL(MT_INVALID, "the map does not end in the group of the cochain");
    const mt_cochain shape = {.group = map->source,
                              .degree = cochain->degree,
                              .modulus = cochain->modulus,
                              .rule = pullback_rule};
    return derive(result, arena, shape, (operands){.a = *cochain, .image = map->image});
}

static mt_residue combine_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const operands *parts = cochain->data;
    return mt_mod(parts->a_factor * mt_cochain_at(&parts->a, arguments) +
                      parts->b_factor * mt_cochain_at(&parts->b, arguments),
                  cochain->modulus);
}

mt_status mt_cochain_combine(mt_cochain *result, mt_arena *arena, const mt_cochain *a, int sign,
                             const mt_cochain *b)
{
    if (a->group != b->group || a->degree != b->degree)
        return MT_FAIL(MT_INVALID, "the cochains differ in their group or degree");
    int64_t modulus;
    MT_TRY(mt_modulus_lcm(&modulus, a->modulus, b->modulus));
    const mt_cochain shape = {
        .group = a->group, .degree = a->degree, .modulus = modulus, .rule = combine_rule};
    return derive(result, arena, shape,
                  (operands){.a = *a,
                             .b = *b,
                             .a_factor = modulus / a->modulus,
                             .b_factor = sign * (modulus / b->modulus)});
}

int64_t mt_coboundary_sum(const mt_cochain *c, const mt_subgroup *unitary, const mt_element *g)
{
    const int k = c->degree;
    mt_element face[MT_MAX_DEGREE + 1];
    MT_COPY(face, g + 1, k);
    int64_t sum = mt_sign(unitary, g[0]) * mt_cochain_at(c, face);
    for (int i = 0; i <= k; i++) {
        if (i > 0)
            face[i - 1] = g[i - 1];
        if (i < k)
            face[i] = mt_group_mul(c->group, g[i], g[i + 1]);
        sum += i % 2 == 0 ? -mt_cochain_at(c, face) : mt_cochain_at(c, face);
    }
    return sum;
}

static mt_residue coboundary_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const operands *parts = cochain->data;
    return mt_mod(mt_coboundary_sum(&parts->a, NULL, arguments), cochain->modulus);
}

static mt_status check_degree(const mt_cochain *cochain)
{
    if (cochain->degree > MT_MAX_DEGREE)
        return MT_FAIL(MT_LIMIT, "degree %d is past the limit of %d", cochain->degree,
                       MT_MAX_DEGREE);
    return MT_OK;
}

mt_status mt_cochain_coboundary(mt_cochain *result, mt_arena *arena, const mt_cochain *cochain)
{
    MT_TRY(check_degree(cochain));
    const mt_cochain shape = {.group = cochain->group,
                              .degree = cochain->degree + 1,
                              .modulus = cochain->modulus,
                              .rule = coboundary_rule};
    return derive(result, arena, shape, (operands){.a = *cochain});
}

bool mt_next_tuple(mt_element *tuple, int length, int order)
{
    for (int i = length - 1; i >= 0; i--) {
        if (++tuple[i] < order)
            return true;
        tuple[i] = 0;
    }
    return false;
}

/* As ddc = 0, the g with dc(g, ...) = 0 are closed under products: generators are enough. */
mt_status mt_cochain_is_twisted_cocycle(bool *is_cocycle, mt_element *witness,
                                        const mt_cochain *cochain, const mt_subgroup *unitary)
{
    MT_TRY(check_degree(cochain));
    const mt_generators *generators;
    MT_TRY(mt_group_few_generators(&generators, cochain->group));
    const int k = cochain->degree;
    *is_cocycle = false;
    for (int s = 0; s < MT_MAX(generators->count, 1); s++) {
        mt_element tuple[MT_MAX_DEGREE + 1] = {generators->count > 0 ? generators->elements[s] : 0};
        do {
            if (tuple[k] == 0)
                MT_POLL();
            if (mt_reduce(mt_coboundary_sum(cochain, unitary, tuple), cochain->modulus) != 0) {
                if (witness != NULL)
                    MT_COPY(witness, tuple, k + 1);
                return MT_OK;
            }
        } while (mt_next_tuple(tuple + 1, k, cochain->group->order));
    }
    *is_cocycle = true;
    return MT_OK;
}

mt_status mt_cochain_is_cocycle(bool *is_cocycle, mt_element *witness, const mt_cochain *cochain)
{
    return mt_cochain_is_twisted_cocycle(is_cocycle, witness, cochain, NULL);
}

/* alpha(g,h) - alpha(1,1), and
 * omega(g,h,k) + omega(h,1,1) - omega(gh,1,1) - omega(1,1,hk) + omega(1,1,h). */
static mt_residue normalize_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const mt_cochain *c = &((const operands *)cochain->data)->a;
    int64_t sum = mt_cochain_at(c, arguments);
    if (c->degree == 2)
        sum -= mt_cochain_at2(c, 0, 0);
    if (c->degree == 3) {
        const mt_element h = arguments[1];
        const mt_element gh = mt_group_mul(c->group, arguments[0], h);
        const mt_element hk = mt_group_mul(c->group, h, arguments[2]);
        sum += mt_cochain_at3(c, h, 0, 0) - mt_cochain_at3(c, gh, 0, 0) -
               mt_cochain_at3(c, 0, 0, hk) + mt_cochain_at3(c, 0, 0, h);
    }
    return mt_mod(sum, c->modulus);
}

mt_status mt_cochain_normalize(mt_cochain *result, mt_arena *arena, const mt_cochain *cocycle)
{
    if (cocycle->degree > 3)
        return MT_FAIL(MT_LIMIT, "only cocycles of degree 1, 2 and 3 can be normalised");
    const mt_cochain shape = {.group = cocycle->group,
                              .degree = cocycle->degree,
                              .modulus = cocycle->modulus,
                              .rule = normalize_rule};
    return derive(result, arena, shape, (operands){.a = *cocycle});
}

mt_residue mt_cochain_pi(const mt_cochain *omega, mt_element x, int64_t m)
{
    const mt_group *G = omega->group;
    const int order = G->element_order[x];
    const int64_t rest = mt_mod(m, order), periods = m / order - (m % order < 0);
    mt_residue partial = 0, full = 0;
    mt_element power = 0;
    for (int k = 0; k < order; k++) {
        if (k == rest)
            partial = full;
        full += mt_cochain_at3(omega, x, power, x);
        full -= full >= omega->modulus ? omega->modulus : 0;
        power = mt_group_mul(G, power, x);
    }
    /* o pi_o(x) = 0, so the periods count mod o and the product stays small. */
    const mt_phase period = mt_phase_of(full, omega->modulus);
    const mt_residue turns = mt_mod(periods, order) * period.numerator % period.denominator;
    return mt_mod(partial + turns * (omega->modulus / period.denominator), omega->modulus);
}
