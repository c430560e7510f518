/* Carried cocycles as flat sums of terms k c(a., ..., a.), which are evaluated on demand. Each c is
 * a user's cocycle or a standard one, and lies in a shared arena. Maps are composed and equal terms
 * collected, so a loop of pullbacks or sums builds no chain of values that hold on to each other.
 */
#include "call/carried.h"

#include "call/session.h"

enum { MOST_TERMS = 16, MOST_TABULATED = 1 << 24 };

typedef struct {
    int64_t factor; /* reduced modulo the cochain's modulus */
    const mt_cochain *cochain;
    const mt_element *image; /* of each element under a, or NULL for the identity */
    mt_shared *home;         /* of the cochain */
} term;

typedef struct {
    mt_cochain cochain;
    int count;
    term terms[2 * MOST_TERMS];
} sum;

static mt_residue sum_rule(const mt_cochain *cochain, const mt_element *arguments)
{
    const sum *s = cochain->data;
    mt_residue total = 0;
    for (const term *t = s->terms; t < s->terms + s->count; t++) {
        mt_element images[MT_MAX_DEGREE];
        for (int i = 0; i < cochain->degree; i++)
            images[i] = t->image ? t->image[arguments[i]] : arguments[i];
        const int64_t modulus = t->cochain->modulus;
        total +=
            t->factor * mt_cochain_at(t->cochain, images) % modulus * (cochain->modulus / modulus);
    }
    return total % cochain->modulus;
}

const mt_cochain *mt_value_given(mt_value value)
{
    const mt_cochain *given = NULL;
    if (mt_kind_of(value)->as_class != NULL)
        mt_kind_of(value)->as_class(&given, value);
    return given;
}

mt_status mt_value_cocycle(mt_cochain *cocycle, mt_arena *arena, mt_value value)
{
    if (mt_value_given(value) == NULL)
        return mt_class_cocycle(cocycle, arena, mt_value_class_of(value));
    *cocycle = *mt_value_given(value);
    return MT_OK;
}

static mt_status new_sum(sum **s, mt_arena *arena, const mt_group *G, int degree)
{
    MT_NEW(*s, arena, 1);
    (*s)->cochain =
        (mt_cochain){.group = G, .degree = degree, .modulus = 1, .rule = sum_rule, .data = *s};
    return MT_OK;
}

static bool has_same_map(const term *a, const term *b, int order)
{
    return a->image && b->image ? MT_SAME(a->image, b->image, order) : a->image == b->image;
}

static mt_status add_term(sum *s, term t, int64_t multiple)
{
    const int64_t modulus = t.cochain->modulus;
    const int64_t growth = mt_phase_of(s->cochain.modulus, modulus).denominator;
    if (growth > MT_MAX_MODULUS / s->cochain.modulus)
        return MT_FAIL(MT_LIMIT, "the values need a modulus past the limit of 2^31; X.class has "
                                 "the class without them");
    s->cochain.modulus *= growth;
    t.factor = t.factor * (multiple % modulus + modulus) % modulus;
    for (term *like = s->terms; like < s->terms + s->count; like++)
        if (like->cochain == t.cochain && has_same_map(like, &t, s->cochain.group->order)) {
            like->factor = (like->factor + t.factor) % modulus;
            return MT_OK;
        }
    if (t.factor != 0)
        s->terms[s->count++] = t;
    return MT_OK;
}

/* A term with room for its cochain in a new home, which the call holds. */
static mt_status new_term(term *t, mt_cochain **cochain, mt_call *call, const mt_group *G)
{
    *t = (term){.factor = 1};
    MT_TRY(mt_shared_new(&t->home));
    const mt_status held = mt_shared_hold(call->arena, t->home);
    mt_shared_release(t->home);
    MT_TRY(held);
    MT_NEW(*cochain, &t->home->arena, 1);
    t->cochain = *cochain;
    return mt_group_keep(&t->home->arena, G);
}

/* A cocycle that is no sum was read by this call, because one that is kept becomes a sum. */
static mt_status add_given(sum *s, mt_call *call, const mt_cochain *given, int64_t multiple)
{
    if (given->rule != sum_rule)
        return add_term(s, (term){.factor = 1, .cochain = given, .home = mt_call_home(call)},
                        multiple);
    const sum *other = given->data;
    for (int i = 0; i < other->count; i++)
        MT_TRY(add_term(s, other->terms[i], multiple));
    return MT_OK;
}

static mt_status add_value(sum *s, mt_call *call, mt_value value, int64_t multiple)
{
    if (mt_value_given(value) != NULL)
        return add_given(s, call, mt_value_given(value), multiple);
    const mt_class *c = mt_value_class_of(value);
    if (multiple % mt_class_order(c) == 0)
        return MT_OK;
    term t;
    mt_cochain *standard;
    mt_class copy;
    MT_TRY(new_term(&t, &standard, call, c->cohomology->group));
    MT_TRY(mt_class_from_coordinates(&copy, &t.home->arena, c->cohomology, c->coordinates));
    MT_TRY(mt_class_cocycle(standard, &t.home->arena, &copy));
    return add_term(s, t, multiple);
}

/* Replaces the terms by one table of their sum. */
static mt_status tabulate(sum *s, mt_call *call)
{
    const mt_cochain *c = &s->cochain;
    int64_t size = 1;
    for (int i = 0; i < c->degree; i++)
        if ((size *= c->group->order) > MOST_TABULATED)
            return MT_FAIL(MT_LIMIT, "a sum of more than %d cocycles is limited to 2^24 values",
                           MOST_TERMS);
    term t;
    mt_cochain *table;
    mt_residue *values;
    MT_TRY(new_term(&t, &table, call, c->group));
    MT_NEW(values, &t.home->arena, size);
    for (int64_t n = 0; n < size; n++) {
        MT_POLL();
        mt_element arguments[MT_MAX_DEGREE];
        for (int64_t i = c->degree - 1, rest = n; i >= 0; i--, rest /= c->group->order)
            arguments[i] = (mt_element)(rest % c->group->order);
        values[n] = mt_cochain_at(c, arguments);
    }
    *table = mt_cochain_from_values(c->group, c->degree, c->modulus, values);
    s->terms[0] = t;
    s->count = 1;
    return MT_OK;
}

mt_status mt_carried_pullback(const mt_cochain **given, mt_call *call, mt_value value,
                              const mt_homomorphism *map)
{
    sum *s;
    MT_TRY(new_sum(&s, call->arena, map->target, mt_value_class_of(value)->cohomology->degree));
    MT_TRY(add_value(s, call, value, 1));
    s->cochain.group = map->source;
    for (term *t = s->terms; t < s->terms + s->count; t++) {
        mt_element *image;
        MT_NEW(image, call->arena, map->source->order);
        for (int x = 0; x < map->source->order; x++)
            image[x] = t->image ? t->image[map->image[x]] : map->image[x];
        t->image = image;
    }
    *given = s->count > 0 ? &s->cochain : NULL;
    return MT_OK;
}

/* The standard cocycle is additive in the class, so it needs no terms of its own. */
mt_status mt_carried_combine(const mt_cochain **given, mt_call *call, int64_t x, mt_value a,
                             int64_t y, mt_value b)
{
    *given = NULL;
    if (mt_value_given(a) == NULL && mt_value_given(b) == NULL)
        return MT_OK;
    const mt_cohomology *H = mt_value_class_of(a)->cohomology;
    sum *s;
    MT_TRY(new_sum(&s, call->arena, H->group, H->degree));
    MT_TRY(add_value(s, call, a, x));
    MT_TRY(add_value(s, call, b, y));
    *given = &s->cochain;
    return s->count > MOST_TERMS ? tabulate(s, call) : MT_OK;
}

mt_status mt_carried_keep(const mt_cochain **given, mt_arena *arena, mt_call *call)
{
    if (*given == NULL)
        return MT_OK;
    sum *s;
    MT_TRY(new_sum(&s, arena, (*given)->group, (*given)->degree));
    MT_TRY(add_given(s, call, *given, 1));
    for (term *t = s->terms; t < s->terms + s->count; t++) {
        MT_TRY(mt_shared_hold(arena, t->home));
        if (t->image != NULL)
            MT_KEEP_ARRAY(t->image, arena, s->cochain.group->order);
    }
    s->cochain.packed = (*given)->packed;
    *given = &s->cochain;
    return MT_OK;
}
