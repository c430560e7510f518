/* The trace of a braid, as a sum over the labellings of its strands by group elements.
 *
 * The braiding takes u v to (g v) u, where g is the degree of u, and the associators around it are
 * phases. So a braid permutes the lists of degrees, and only a fixed list adds to the trace. On
 * such a list each strand has been acted on by one group element, up to a phase, and the trace
 * along a component is a character at their product: no matrices are needed. Conjugate lists add
 * the same, so the first strand is kept at the representative of its class. */
#include "centre/closure.h"

#include <inttypes.h>
#include <stdlib.h>

#include "centre/centre.h"

/* The twist to the power f acts in degree g as e(pi_f(g)) g^f. */
typedef struct {
    mt_element power;
    mt_residue phase;
} twist_power;

struct mt_closure {
    const mt_cochain *omega;
    const mt_braid *braid;
    const mt_conjugacy *classes;
    mt_element **members;                /* of each class, the representative first */
    int end[MT_MAX_STRANDS];             /* the place at which each strand ends */
    int first[MT_MAX_STRANDS];           /* the first strand of each component */
    twist_power *twists[MT_MAX_STRANDS]; /* for each component and degree: they fix its framing */
};

/* Follows the strands, and counts with signs how often each component crosses itself. */
static void follow_strands(mt_closure *closure, int *writhe)
{
    const mt_braid *braid = closure->braid;
    int origin[MT_MAX_STRANDS] = {0};
    for (int i = braid->strands - 1; i >= 0; i--)
        origin[i] = closure->first[braid->component_of[i]] = i;
    for (int k = 0; k < braid->length; k++) {
        const int i = abs(braid->letters[k]), left = origin[i - 1], right = origin[i];
        if (braid->component_of[left] == braid->component_of[right])
            writhe[braid->component_of[left]] += braid->letters[k] > 0 ? 1 : -1;
        origin[i - 1] = right;
        origin[i] = left;
    }
    for (int i = 0; i < braid->strands; i++)
        closure->end[origin[i]] = i;
}

static mt_status list_members(mt_closure *closure, mt_arena *arena)
{
    const mt_conjugacy *classes = closure->classes;
    int *listed;
    MT_NEW(closure->members, arena, classes->count);
    MT_NEW(listed, arena, classes->count);
    for (int k = 0; k < classes->count; k++)
        MT_NEW(closure->members[k], arena, classes->size[k]);
    for (mt_element g = 0; g < closure->omega->group->order; g++)
        closure->members[classes->class_of[g]][listed[classes->class_of[g]]++] = g;
    return MT_OK;
}

mt_status mt_closure_init(mt_closure **result, mt_arena *arena, const mt_cochain *omega,
                          const mt_braid *braid, const int64_t *framings)
{
    const mt_group *G = omega->group;
    mt_closure *closure;
    int writhe[MT_MAX_STRANDS] = {0};
    MT_NEW(closure, arena, 1);
    *closure = (mt_closure){.omega = omega, .braid = braid};
    MT_TRY(mt_group_conjugacy(&closure->classes, G));
    MT_TRY(list_members(closure, arena));
    follow_strands(closure, writhe);
    for (int c = 0; c < braid->component_count; c++) {
        /* The order of every twist divides |G|^2. */
        const int64_t f = (framings ? framings[c] % (G->order * G->order) : 0) - writhe[c];
        MT_NEW(closure->twists[c], arena, G->order);
        for (mt_element g = 0; g < G->order && f != 0; g++) {
            MT_POLL();
            closure->twists[c][g] = (twist_power){.power = mt_group_power(G, g, f),
                                                  .phase = mt_cocycle_pi(omega, g, f)};
        }
    }
    *result = closure;
    return MT_OK;
}

mt_status mt_closure_admit(const mt_closure *closure, const int *classes)
{
    const mt_braid *braid = closure->braid;
    int free_strands[MT_MAX_STRANDS] = {0};
    for (int i = 1; i < braid->strands; i++)
        free_strands[braid->component_of[i]]++;
    double steps = braid->length + braid->strands; /* an estimate, which decides no answer */
    for (int c = 0; c < braid->component_count; c++) {
        double labellings = 0;
        for (int k = 0; k < closure->classes->count; k++) {
            double power = classes == NULL || classes[c] == k;
            for (int i = 0; i < free_strands[c]; i++)
                power *= closure->classes->size[k];
            labellings += power;
        }
        steps *= labellings;
    }
    if (steps > (double)MT_MAX_BRAID_STEPS)
        return MT_FAIL(MT_LIMIT, "the trace of the braid takes %.2g steps, past the limit of %.2g",
                       steps, (double)MT_MAX_BRAID_STEPS);
    return MT_OK;
}

static bool is_fixed(const mt_group *G, const mt_braid *braid, const mt_element *start)
{
    mt_element degree[MT_MAX_STRANDS];
    MT_COPY(degree, start, braid->strands);
    for (int k = 0; k < braid->length; k++) {
        const int i = abs(braid->letters[k]);
        const mt_element g = degree[i - 1], h = degree[i];
        degree[i - 1] = braid->letters[k] > 0 ? mt_group_conjugate(G, g, h) : h;
        degree[i] = braid->letters[k] > 0 ? g : mt_group_conjugate(G, G->inverse[h], g);
    }
    return MT_SAME(degree, start, braid->strands);
}

/* The vector x u, for a u of the degree `start`. */
typedef struct {
    mt_element start, x;
} strand;

static mt_element degree_of(const mt_group *G, strand s)
{
    return mt_group_conjugate(G, s.x, s.start);
}

/* Lets y act, and returns the phase. */
static int64_t act_on(strand *s, const mt_cochain *omega, mt_element y)
{
    const mt_residue phase = mt_alpha(omega, s->start, y, s->x);
    s->x = mt_group_mul(omega->group, y, s->x);
    return phase;
}

/* The product is bracketed from the left, and `before` is the degree of the strands before the two.
 * The inverse of the action of h in degree g is e(-alpha_g(h,h^-1)) h^-1. */
static int64_t cross(strand *pair, const mt_cochain *omega, mt_element before, bool positive)
{
    const mt_group *G = omega->group;
    const mt_element g = degree_of(G, pair[0]), h = degree_of(G, pair[1]);
    int64_t phase = -mt_cochain_at3(omega, before, g, h);
    if (positive)
        phase += act_on(&pair[1], omega, g);
    else
        phase += act_on(&pair[0], omega, G->inverse[h]) - mt_alpha(omega, g, h, G->inverse[h]);
    const strand left = pair[0];
    pair[0] = pair[1];
    pair[1] = left;
    return phase + mt_cochain_at3(omega, before, degree_of(G, pair[0]), degree_of(G, pair[1]));
}

static void find_term(mt_closure_term *term, const mt_closure *closure, const mt_element *start)
{
    const mt_cochain *omega = closure->omega;
    const mt_group *G = omega->group;
    const mt_braid *braid = closure->braid;
    strand strands[MT_MAX_STRANDS];
    mt_element before[MT_MAX_STRANDS + 1] = {0};
    for (int i = 0; i < braid->strands; i++) {
        strands[i] = (strand){.start = start[i]};
        before[i + 1] = mt_group_mul(G, before[i], start[i]);
    }
    int64_t phase = 0;
    for (int k = 0; k < braid->length; k++) {
        const int i = abs(braid->letters[k]) - 1;
        phase += cross(&strands[i], omega, before[i], braid->letters[k] > 0);
        before[i + 1] = mt_group_mul(G, before[i], degree_of(G, strands[i]));
    }
    for (int c = 0; c < braid->component_count; c++) {
        const int first = closure->first[c];
        strand whole = strands[closure->end[first]];
        for (int i = closure->end[first]; i != first; i = closure->end[i])
            phase += act_on(&whole, omega, strands[closure->end[i]].x);
        const twist_power twist = closure->twists[c][whole.start];
        phase += twist.phase + act_on(&whole, omega, twist.power);
        term->meridian[c] = whole.start;
        term->longitude[c] = whole.x;
    }
    term->phase = mt_mod(phase, omega->modulus);
}

mt_status mt_closure_terms(const mt_closure *closure, const int *classes, mt_closure_sink *sink,
                           void *data)
{
    const mt_braid *braid = closure->braid;
    int digits[MT_MAX_STRANDS] = {0}, bounds[MT_MAX_STRANDS];
    for (int i = 0; i < braid->strands; i++)
        bounds[i] = i == 0 ? 1 : closure->classes->size[classes[braid->component_of[i]]];
    mt_closure_term term = {.weight = closure->classes->size[classes[0]]};
    do {
        MT_POLL();
        mt_element start[MT_MAX_STRANDS] = {0};
        for (int i = 0; i < braid->strands; i++)
            start[i] = closure->members[classes[braid->component_of[i]]][digits[i]];
        if (!is_fixed(closure->omega->group, braid, start))
            continue;
        find_term(&term, closure, start);
        MT_TRY(sink(data, &term));
    } while (mt_digits_advance(digits, bounds, braid->strands));
    return MT_OK;
}
