/* Rounds a cocycle in floating point, in any gauge, to an exact one of the same class.
 *
 * Let t be the values as real numbers mod 1, n the order of the group, and b(g,h) the sum of
 * t(g,h,k) over all k. Summing the cocycle identity over its last argument gives n t + db = 0
 * mod 1. So t + db/n, which is cohomologous to t, has values in Z/n, and is rounded there. The
 * rounding errors are the distance of t from a true cocycle. Two cocycles that are this close are
 * cohomologous, since their difference lifts to a real cocycle and H^3(G, R) = 0. The logarithms of
 * the absolute values are treated alike, with 0 in place of Z/n. Other degrees differ by a sign. */
#include "io/read/rounding.h"

#include <math.h>

#include "arith/integer.h"
#include "base/base.h"

enum { MAX_ROOT_ORDER = 1 << 16 };

static int64_t count_values(const mt_float_cochain *c)
{
    int64_t count = 1;
    for (int i = 0; i < c->degree; i++)
        count *= c->group->order;
    return count;
}

/* The sums over the last argument, divided by n. */
static mt_status average(double **b, mt_arena *arena, const mt_float_cochain *c, const double *t)
{
    const int n = c->group->order;
    const int64_t count = count_values(c);
    MT_NEW(*b, arena, count / n);
    for (int64_t i = 0; t != NULL && i < count; i++)
        (*b)[i / n] += t[i] / n;
    return MT_OK;
}

/* The degree + 1 places at which a cochain of the degree below enters its coboundary at `place`,
 * with alternating signs. */
static void find_faces(int64_t *faces, const mt_float_cochain *c, int64_t place)
{
    const int n = c->group->order, degree = c->degree;
    mt_element g[MT_MAX_DEGREE];
    for (int i = degree - 1; i >= 0; i--, place /= n)
        g[i] = (mt_element)(place % n);
    for (int face = 0; face <= degree; face++) {
        faces[face] = 0;
        for (int i = 0; i < degree - 1; i++) {
            const mt_element x = i + 1 < face    ? g[i]
                                 : i + 1 == face ? mt_group_mul(c->group, g[i], g[i + 1])
                                                 : g[i + 1];
            faces[face] = faces[face] * n + x;
        }
    }
}

static void note_error(mt_rounding *r, int64_t place, double turns, double size)
{
    const double error = hypot(2 * M_PI * turns, size);
    if (error > r->error) {
        r->error = error;
        r->worst = place;
    }
}

mt_status mt_round_cocycle(mt_rounding *r, mt_residue *residues, const mt_float_cochain *c)
{
    MT_SCRATCH(scratch);
    const int n = c->group->order;
    double *mean_angles, *mean_sizes;
    MT_TRY(average(&mean_angles, &scratch, c, c->angles));
    MT_TRY(average(&mean_sizes, &scratch, c, c->sizes));
    *r = (mt_rounding){.modulus = n};
    for (int64_t i = 0, count = count_values(c); i < count; i++) {
        if (i % n == 0)
            MT_POLL();
        int64_t faces[MT_MAX_DEGREE + 1];
        find_faces(faces, c, i);
        double angle = c->angles[i], size = c->sizes ? c->sizes[i] : 0;
        for (int face = 0; face <= c->degree; face++) {
            const int sign = (face + c->degree) % 2 == 1 ? 1 : -1;
            angle += sign * mean_angles[faces[face]];
            size += sign * mean_sizes[faces[face]];
        }
        const double multiple = n * c->scale * angle, nearest = round(multiple);
        residues[i] = mt_mod((int64_t)nearest, n);
        note_error(r, i, (multiple - nearest) / n, size);
    }
    return MT_OK;
}

static double distance_to_root(double turns, int64_t order)
{
    const double multiple = turns * (double)order;
    return fabs(multiple - round(multiple)) / (double)order;
}

mt_status mt_round_to_roots(mt_rounding *r, mt_residue *residues, const mt_float_cochain *c,
                            double tolerance)
{
    /* Roots of a higher order would lie too close together to be told apart. */
    const int64_t limit = (int64_t)fmin(MAX_ROOT_ORDER, 0.1 / tolerance), count = count_values(c);
    int64_t order = 1;
    *r = (mt_rounding){0};
    for (int64_t i = 0; i < count; i++) {
        MT_POLL();
        const int64_t known = order;
        while (order <= limit &&
               2 * M_PI * distance_to_root(c->scale * c->angles[i], order) > tolerance)
            order += known;
        if (order > limit || (c->sizes != NULL && fabs(c->sizes[i]) > tolerance))
            return MT_OK;
    }
    r->modulus = order;
    for (int64_t i = 0; i < count; i++) {
        const double turns = c->scale * c->angles[i];
        residues[i] = mt_mod((int64_t)round(turns * (double)order), order);
        note_error(r, i, distance_to_root(turns, order), c->sizes ? c->sizes[i] : 0);
    }
    return MT_OK;
}
