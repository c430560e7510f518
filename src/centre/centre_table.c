/* Computes the dimensions, twists and indicators of a centre modulo a prime p, and recovers their
 * exact values from the residues. With n = |G|:
 *
 *   nu_m = 1/|C(g)| sum over (gx)^m = x^m of e(alpha_{x^m}(g,x) + pi_m(gx) - pi_m(x)) chi(x^m)
 *
 * For a divisor m of the exponent N, nu_m is the trace of a map of order m, and also a sum of m-th
 * powers of twists. So it is an algebraic integer of Q(E(f)), for f = gcd(m, N/m). It is real, its
 * conjugates are the nu_am for the units a mod f, and none is above the dimension, at most n, in
 * size. The residues of these conjugates therefore give the integers trace(nu_m E(f)^-j), which are
 * below n^2 < p/2, and these give nu_m. Most nu_m are integers, and the residues of a few
 * conjugates then suffice to prove that: see conjugates_needed. */
#include <pthread.h>
#include <stdlib.h>

#include "centre/centre.h"

/* What the formula needs for one integer m. */
typedef struct {
    int unit; /* a, with m = a times a divisor */
    int64_t m;
    mt_element *power;
    mt_angle *pi;
} conjugate;

/* One divisor, with a conjugate for each unit mod f up to sign. */
typedef struct {
    int f, count;
    conjugate *conjugates;
} column;

/* A row is a list of codes: the dimension, the angle of the twist, and one for each indicator. That
 * is 2v for the integer v, and 2k + 1 for entry k of the dictionary of irrational values. */
typedef int32_t code;
enum { DIMENSION, TWIST, INDICATORS };

typedef struct {
    const mt_centre_private *centre;
    int column_count, most_conjugates;
    column *columns;
    mt_centre_simple *simples;
    pthread_mutex_t lock; /* guards the rest */
    mt_arena *scratch;
    mt_dictionary irrationals; /* f, and the residues of the conjugates */
    mt_dictionary rows;
} tabulator;

static mt_status plan_column(column *c, mt_arena *arena, int n, int64_t m, int64_t N)
{
    c->f = (int)mt_gcd(m, N / m);
    MT_NEW(c->conjugates, arena, c->f / 2 + 1);
    for (int unit = 1; unit == 1 || unit <= c->f / 2; unit++) {
        if (mt_gcd(unit, c->f) != 1)
            continue;
        int64_t a = unit;
        while (mt_gcd(a, N) != 1)
            a += c->f;
        conjugate *next = &c->conjugates[c->count++];
        *next = (conjugate){.unit = unit, .m = a * m % N};
        MT_NEW(next->power, arena, n);
        MT_NEW(next->pi, arena, n);
    }
    return MT_OK;
}

static mt_status plan_columns(tabulator *t, const mt_divisors *divisors)
{
    const mt_cochain *omega = &t->centre->omega;
    const mt_prime_field *F = t->centre->field;
    const mt_group *G = omega->group;
    MT_NEW(t->columns, t->scratch, t->column_count);
    for (int d = 0; d < t->column_count; d++) {
        MT_TRY(
            plan_column(&t->columns[d], t->scratch, G->order, divisors->m[d], divisors->exponent));
        t->most_conjugates = MT_MAX(t->most_conjugates, t->columns[d].count);
    }
    const mt_angle scale = F->order / (mt_angle)omega->modulus;
    mt_element *power;
    mt_angle *pi;
    MT_NEW(power, t->scratch, G->order + 1);
    MT_NEW(pi, t->scratch, G->order + 1);
    for (mt_element x = 1; x < G->order; x++) {
        MT_POLL();
        const int o = G->element_order[x];
        for (int k = 0; k < o; k++) {
            power[k + 1] = mt_group_mul(G, power[k], x);
            pi[k + 1] =
                mt_angle_add(F, pi[k], (mt_angle)mt_cochain_at3(omega, x, power[k], x) * scale);
        }
        for (int d = 0; d < t->column_count; d++)
            for (int a = 0; a < t->columns[d].count; a++) {
                const conjugate *c = &t->columns[d].conjugates[a];
                const int rest = (int)c->m % o, periods = (int)c->m / o;
                c->power[x] = power[rest];
                c->pi[x] = (mt_angle)mt_mod(pi[rest] + (int64_t)periods * pi[o], F->order);
            }
    }
    return MT_OK;
}

/* ---- The rows of one class ---- */

/* For one conjugate, nu = the sum of weight[j] chi(class support[j]) over the support. */
typedef struct {
    int size;
    int *support;
    mt_scalar *weight;
} functional;

typedef struct {
    tabulator *t;
    const mt_residue_table *table;
    mt_element g;
    mt_scalar inverse_order;
    int solution_count;
    mt_element *solutions;
    int *slot;               /* for each class of C(g): 1 + its place in a support, or 0 */
    functional *functionals; /* for each conjugate */
    int found;               /* how many of these are known */
    bool by_degree;          /* whether they depend on chi(1) alone */
    mt_scalar *residues;     /* f, and then nu at each conjugate */
    code *rows;
} class_job;

static void find_functional(functional *nu, const class_job *job, const conjugate *c)
{
    const mt_cochain *omega = &job->t->centre->omega;
    const mt_prime_field *F = job->table->field;
    const mt_angle scale = F->order / (mt_angle)omega->modulus;
    nu->size = 0;
    for (int i = 0; i < job->solution_count; i++) {
        const mt_element x = job->solutions[i], y = c->power[x];
        const int k = job->table->shape->class_of[y];
        if (!job->table->regular[k])
            continue;
        if (job->slot[k] == 0) {
            nu->support[nu->size] = k;
            nu->weight[nu->size] = 0;
            job->slot[k] = ++nu->size;
        }
        mt_angle angle = mt_angle_sub(F, c->pi[mt_group_mul(omega->group, job->g, x)], c->pi[x]);
        angle = mt_angle_add(F, angle, job->table->shift[y]);
        if (y != 0)
            angle = mt_angle_add(F, angle, (mt_angle)mt_alpha(omega, y, job->g, x) * scale);
        mt_scalar *weight = &nu->weight[job->slot[k] - 1];
        *weight += F->root[angle];
        *weight -= *weight >= F->p ? F->p : 0;
    }
    int kept = 0;
    for (int j = 0; j < nu->size; j++) {
        job->slot[nu->support[j]] = 0;
        nu->support[kept] = nu->support[j];
        nu->weight[kept] = mt_scalar_mul(F, nu->weight[j], job->inverse_order);
        kept += nu->weight[kept] != 0;
    }
    nu->size = kept;
}

static mt_scalar evaluate(const functional *nu, const mt_residue_table *table, int i)
{
    const mt_prime_field *F = table->field;
    const mt_scalar *tabulated =
        table->tabulated_values + table->factors[i].tabulated * table->shape->class_count;
    mt_scalar sum = 0;
    for (int j = 0; j < nu->size; j++) {
        const int k = nu->support[j];
        sum = mt_scalar_mul_add(F, mt_scalar_mul(F, nu->weight[j], tabulated[k]),
                                F->root[mt_residue_table_angle(table, i, k)], sum);
    }
    return sum;
}

/* Let nu have d conjugates, of which t are congruent to an integer r. Neither nu nor r is above the
 * dimension D in size. Then p^t divides the norm of nu - r, which is at most (2D)^d. This returns
 * a t for which nu = r follows. */
static int conjugates_needed(const mt_prime_field *F, int d, int dimension)
{
    const int above = 32 - __builtin_clz((unsigned)(2 * dimension - 1));
    const int below = 31 - __builtin_clz(F->p);
    return MT_MIN(d, (d * above + below - 1) / below);
}

static mt_scalar residue_at(class_job *job, const column *c, int a, int i)
{
    functional *nu = &job->functionals[a];
    if (a == job->found) {
        find_functional(nu, job, &c->conjugates[job->found++]);
        job->by_degree &= nu->size == 0 || (nu->size == 1 && nu->support[0] == 0);
    }
    return job->residues[1 + a] = evaluate(nu, job->table, i);
}

static mt_status encode(code *result, class_job *job, const column *c, int i, int dimension)
{
    tabulator *t = job->t;
    const mt_scalar first = residue_at(job, c, 0, i);
    const int32_t r = mt_scalar_integer(job->table->field, first);
    const int enough =
        c->count == 1 ? 1 : conjugates_needed(job->table->field, c->count, dimension);
    bool integer = abs(r) <= dimension;
    for (int a = 1; a < (integer ? enough : c->count); a++)
        integer &= residue_at(job, c, a, i) == first;
    *result = 2 * r;
    if (integer)
        return MT_OK;
    MT_ENSURE(c->count > 1);
    int number = 0;
    job->residues[0] = (mt_scalar)c->f;
    pthread_mutex_lock(&t->lock);
    const mt_status status = mt_dictionary_add(&number, t->scratch, &t->irrationals, job->residues,
                                               (size_t)(1 + c->count) * sizeof *job->residues);
    pthread_mutex_unlock(&t->lock);
    *result = 2 * number + 1;
    return status;
}

static mt_status fill_column(class_job *job, int d)
{
    const mt_group *G = job->t->centre->omega.group;
    const column *c = &job->t->columns[d];
    const mt_element *power = c->conjugates[0].power, *times_g = G->table + job->g * G->order;
    int count = 0;
    for (mt_element x = 0; x < G->order; x++) {
        job->solutions[count] = x;
        count += power[times_g[x]] == power[x];
    }
    job->solution_count = count;
    job->found = 0;
    job->by_degree = true;
    const int width = INDICATORS + job->t->column_count;
    code value = 0;
    for (int i = 0; i < job->table->count && count > 0; i++) {
        code *row = job->rows + i * width;
        if (i == 0 || !job->by_degree || row[DIMENSION] != row[DIMENSION - width])
            MT_TRY(encode(&value, job, c, i, row[DIMENSION]));
        row[INDICATORS + d] = value;
    }
    return MT_OK;
}

/* The twist is chi(g)/chi(1). */
static mt_status fill_twists(const class_job *job, int class_size)
{
    const mt_residue_table *table = job->table;
    const mt_prime_field *F = table->field;
    const int k = table->shape->class_of[job->g];
    mt_angle of_base = 0;
    for (int i = 0; i < table->count; i++) {
        const int tabulated = table->factors[i].tabulated;
        if (i == 0 || tabulated != table->factors[i - 1].tabulated) {
            const mt_scalar *chi = table->tabulated_values + tabulated * table->shape->class_count;
            const mt_scalar inverse = chi[0] == 1 ? 1 : mt_scalar_inverse(F, chi[0]);
            of_base = mt_scalar_angle(F, mt_scalar_mul(F, chi[k], inverse));
            MT_ENSURE(of_base >= 0);
        }
        code *row = job->rows + i * (INDICATORS + job->t->column_count);
        row[DIMENSION] = class_size * table->degrees[i];
        row[TWIST] = mt_angle_add(F, of_base, mt_residue_table_angle(table, i, k));
    }
    return MT_OK;
}

static mt_status record_rows(const class_job *job, mt_centre_simple *simples)
{
    tabulator *t = job->t;
    const int width = INDICATORS + t->column_count;
    mt_status status = MT_OK;
    pthread_mutex_lock(&t->lock);
    for (int i = 0; i < job->table->count && status == MT_OK; i++) {
        simples[i] =
            (mt_centre_simple){.element = job->g, .degree = job->table->degrees[i], .row = 0};
        status = mt_dictionary_add(&simples[i].row, t->scratch, &t->rows, job->rows + i * width,
                                   (size_t)width * sizeof(code));
    }
    pthread_mutex_unlock(&t->lock);
    return status;
}

static mt_status tabulate_class(void *data, int64_t k)
{
    MT_SCRATCH(scratch);
    tabulator *t = data;
    const mt_centre_private *centre = t->centre;
    class_job job = {t, &centre->tables[k], .g = centre->classes->representative[k]};
    const mt_shape *shape = job.table->shape;
    job.inverse_order = mt_scalar_inverse(centre->field, (mt_scalar)shape->subgroup.order);
    MT_NEW(job.rows, &scratch, job.table->count * (INDICATORS + t->column_count));
    MT_NEW(job.solutions, &scratch, centre->omega.group->order);
    MT_NEW(job.slot, &scratch, shape->class_count);
    MT_NEW(job.residues, &scratch, 1 + t->most_conjugates);
    MT_NEW(job.functionals, &scratch, t->most_conjugates);
    for (int a = 0; a < t->most_conjugates; a++) {
        MT_NEW(job.functionals[a].support, &scratch, shape->class_count);
        MT_NEW(job.functionals[a].weight, &scratch, shape->class_count);
    }
    MT_TRY(fill_twists(&job, centre->classes->size[k]));
    for (int d = 0; d < t->column_count; d++) {
        MT_POLL();
        MT_TRY(fill_column(&job, d));
    }
    return record_rows(&job, t->simples + centre->first[k]);
}

/* ---- From codes to numbers ---- */

/* nu = 1/f sum over j of trace(nu E(f)^-j) E(f)^j. */
static mt_status from_residues(const mt_cyclotomic **nu, mt_arena *arena, const tabulator *t,
                               const column *c, const mt_scalar *residues)
{
    MT_SCRATCH(scratch);
    const mt_prime_field *F = t->centre->field;
    mt_root_term *terms;
    MT_NEW(terms, &scratch, c->f);
    for (int j = 0; j < c->f; j++) {
        mt_scalar trace = 0;
        for (int a = 0; a < c->count; a++) {
            const mt_angle angle = c->conjugates[a].unit * j % c->f * (F->order / c->f);
            const mt_scalar cosine = F->root[angle] + F->root[mt_angle_sub(F, 0, angle)];
            trace = mt_scalar_mul_add(F, residues[a], cosine, trace);
        }
        terms[j] = (mt_root_term){j, mt_scalar_integer(F, trace)};
    }
    return mt_cyclotomic_from_roots(nu, arena, c->f, c->f, terms, c->f);
}

/* `known` has room for the codes from -2n on. */
static mt_status decode_row(mt_centre_row *row, mt_arena *arena, const tabulator *t,
                            const code *codes, const mt_cyclotomic **known)
{
    const mt_cyclotomic **indicators;
    MT_NEW(indicators, arena, t->column_count);
    MT_ENSURE(codes[INDICATORS + t->column_count - 1] == 2 * codes[DIMENSION]);
    for (int d = 0; d < t->column_count; d++) {
        const code c = codes[INDICATORS + d];
        if (known[c] == NULL && c % 2 == 0)
            MT_TRY(mt_cyclotomic_from_rational(&known[c], arena, c / 2, 1));
        if (known[c] == NULL) {
            const mt_scalar *residues = t->irrationals.keys[c / 2].bytes;
            MT_TRY(from_residues(&known[c], arena, t, &t->columns[d], residues + 1));
        }
        indicators[d] = known[c];
    }
    const mt_phase twist = mt_phase_of(codes[TWIST], t->centre->field->order);
    *row = (mt_centre_row){
        .dimension = codes[DIMENSION], .twist = twist, .indicators = indicators, .count = 0};
    return MT_OK;
}

/* Threads number the rows as they meet them. This numbers them by their first simple objects. */
static mt_status decode(mt_centre *Z, mt_arena *arena, const tabulator *t)
{
    const int n = Z->group->order;
    mt_centre_row *rows;
    int *place;
    const mt_cyclotomic **known;
    MT_NEW(rows, arena, t->rows.count);
    MT_NEW(place, t->scratch, t->rows.count);
    MT_NEW(known, t->scratch, 2 * n + 2 * MT_MAX(n, t->irrationals.count) + 1);
    for (int i = 0; i < Z->rank; i++) {
        const int met = t->simples[i].row;
        if (place[met] == 0) {
            MT_TRY(
                decode_row(&rows[Z->row_count], arena, t, t->rows.keys[met].bytes, known + 2 * n));
            place[met] = ++Z->row_count;
        }
        t->simples[i].row = place[met] - 1;
        rows[place[met] - 1].count++;
    }
    Z->rows = rows;
    Z->simples = t->simples;
    return MT_OK;
}

/* Fills in the simple objects and the rows of a centre that has its rank and private data. */
static mt_status tabulate_centre(mt_centre *Z, mt_arena *arena)
{
    MT_SCRATCH(scratch);
    tabulator t = {Z->private_data, Z->divisors.count, .lock = PTHREAD_MUTEX_INITIALIZER,
                   .scratch = &scratch};
    MT_NEW(t.simples, arena, Z->rank);
    MT_TRY(plan_columns(&t, &Z->divisors));
    MT_TRY(mt_centre_for_classes(t.centre, "indicators", tabulate_class, &t));
    return decode(Z, arena, &t);
}

mt_status mt_category_centre(mt_centre *Z, mt_arena *arena, const mt_category *X)
{
    mt_centre_private *centre;
    MT_NEW(centre, arena, 1);
    MT_TRY(mt_centre_private_init(centre, arena, X));
    *Z = (mt_centre){.group = mt_category_group(X),
                     .rank = centre->first[centre->classes->count],
                     .private_data = centre};
    if (Z->rank > MT_MAX_CENTRE_RANK)
        return MT_FAIL(MT_LIMIT, "the centre has rank %d, past the limit of %d", Z->rank,
                       MT_MAX_CENTRE_RANK);
    MT_TRY(mt_divisors_of(&Z->divisors, arena, mt_cocycle_exponent(&centre->omega)));
    return tabulate_centre(Z, arena);
}
