/* Reads values in floating point, finds out what they mean, and has rounding.c make them exact.
 *
 * Complex values are the cochain itself. So are real ones if the value at the identity is 1, and
 * otherwise they are angles: in turns or in radians, whichever gives a cocycle, or in units of the
 * modulus. The values are kept if they are roots of unity, and else moved to another gauge. */
#include "io/read/numerical.h"

#include <inttypes.h>
#include <math.h>

#include "io/read/rounding.h"
#include "io/read/written.h"

/* Past this, a double keeps too few digits of an angle. */
static const double max_angle = 1e9;
static const double least_tolerance = 1e-10;

typedef struct {
    const mt_value_source *source;
    double *real, *imaginary; /* NaN where the file has no value */
    bool sparse, is_complex;
    int places;
    mt_node *zero, *nonunit, *nonzero, *fractional, *coarse; /* the first of each kind */
} float_values;

static mt_status parse_part(mt_approximation *x, mt_node *node, const char *text)
{
    mt_written value;
    if (mt_number_approximate(x, text))
        return MT_OK;
    MT_TRY(mt_node_blame(node, mt_written_parse(&value, text)));
    *x = value.number;
    return value.kind == MT_WRITTEN_INTEGER ? MT_NODE_FAIL(node, "this integer is too large")
                                            : MT_OK;
}

static void note(mt_node **first, mt_node *node, bool condition)
{
    if (*first == NULL && condition)
        *first = node;
}

static mt_status store(void *data, int64_t place, const mt_entry *entry)
{
    float_values *v = data;
    mt_approximation x, y = {0};
    MT_TRY(parse_part(&x, entry->node, entry->text));
    if (entry->imaginary != NULL)
        MT_TRY(parse_part(&y, entry->node, entry->imaginary));
    if (entry->imaginary != NULL && (x.imaginary != 0 || y.imaginary != 0))
        return MT_NODE_FAIL(entry->node, "a real or an imaginary part must be real");
    const double real = x.real, imaginary = x.imaginary + y.real, size = hypot(real, imaginary);
    if (!isnan(v->real[place]) &&
        hypot(real - v->real[place], imaginary - v->imaginary[place]) > least_tolerance * size)
        return MT_NODE_FAIL(entry->node, "an earlier row gives these arguments another value");
    v->real[place] = real;
    v->imaginary[place] = imaginary;
    v->is_complex |= x.is_complex || entry->imaginary != NULL;
    v->places = MT_MAX(v->places, MT_MAX(x.places, y.places));
    note(&v->zero, entry->node, size == 0);
    note(&v->nonzero, entry->node, size > MT_READ_TOLERANCE);
    note(&v->nonunit, entry->node, fabs(size - 1) > 0.1);
    note(&v->fractional, entry->node, fabs(real - round(real)) > MT_READ_TOLERANCE);
    note(&v->coarse, entry->node, size > max_angle);
    return MT_OK;
}

static mt_status store_imaginary(void *data, int64_t place, const mt_entry *entry)
{
    float_values *v = data;
    mt_approximation y;
    MT_TRY(parse_part(&y, entry->node, entry->text));
    if (y.imaginary != 0 || entry->imaginary != NULL || v->imaginary[place] != 0)
        return MT_NODE_FAIL(entry->node, "a real or an imaginary part must be real");
    if (isnan(v->real[place]))
        return MT_NODE_FAIL(entry->node, "this imaginary part has no real part");
    v->imaginary[place] = y.real;
    v->places = MT_MAX(v->places, y.places);
    return MT_OK;
}

/* From a list of their own. */
static mt_status add_imaginary_parts(float_values *v)
{
    mt_contents parts = *v->source->contents;
    bool sparse;
    parts.values = parts.imaginary;
    v->is_complex = true;
    return mt_values_walk(&sparse, v->source->domain, &parts, store_imaginary, v);
}

static mt_status collect(float_values *v, mt_arena *arena)
{
    const mt_value_source *source = v->source;
    MT_NEW(v->real, arena, source->count);
    MT_NEW(v->imaginary, arena, source->count);
    for (int64_t i = 0; i < source->count; i++)
        v->real[i] = NAN;
    MT_TRY(mt_values_walk(&v->sparse, source->domain, source->contents, store, v));
    for (int64_t i = 0; !v->sparse && i < source->count; i++)
        if (isnan(v->real[i]))
            return mt_source_missing(source, i);
    return source->contents->imaginary != NULL ? add_imaginary_parts(v) : MT_OK;
}

/* One meaning of the values, and the exact cochain that it gives. */
typedef struct {
    mt_float_cochain values;
    const char *meaning;
    mt_residue *residues;
    mt_rounding rounding;
    bool gauge_changed;
} reading;

static mt_cochain cochain_of(const reading *r)
{
    return mt_cochain_from_values(r->values.group, r->values.degree, r->rounding.modulus,
                                  r->residues);
}

/* How far a value that was printed with so many places may be from a root of unity. */
static double printing_tolerance(const float_values *v, const reading *r)
{
    const double unit = r->values.sizes ? 1 : 2 * M_PI * r->values.scale;
    return fmin(MT_READ_TOLERANCE, fmax(least_tolerance, unit * pow(10, -v->places)));
}

/* Keeps the gauge of a cocycle whose values are close to roots of unity. */
static mt_status keep_gauge(reading *r, const float_values *v)
{
    MT_SCRATCH(scratch);
    reading roots = *r;
    bool cocycle = false;
    MT_NEW(roots.residues, &scratch, v->source->count);
    const double tolerance = fmax(4 * r->rounding.error, printing_tolerance(v, r));
    MT_TRY(mt_round_to_roots(&roots.rounding, roots.residues, &r->values,
                             fmin(tolerance, MT_READ_TOLERANCE)));
    if (roots.rounding.modulus > 0) {
        const mt_cochain cochain = cochain_of(&roots);
        MT_TRY(mt_cochain_is_cocycle(&cocycle, NULL, &cochain));
    }
    r->gauge_changed = !cocycle;
    if (cocycle) {
        MT_COPY(r->residues, roots.residues, v->source->count);
        r->rounding = roots.rounding;
    }
    return MT_OK;
}

/* Sets the error to infinity if the values cannot be rounded at all. */
static mt_status try_reading(reading *r, const float_values *v)
{
    if (!v->source->cocycle) {
        MT_TRY(mt_round_to_roots(&r->rounding, r->residues, &r->values, printing_tolerance(v, r)));
        r->rounding.error = r->rounding.modulus > 0 ? r->rounding.error : INFINITY;
        return MT_OK;
    }
    return mt_round_cocycle(&r->rounding, r->residues, &r->values);
}

static mt_status refuse_zero(const mt_value_source *source, int64_t place)
{
    mt_arguments_text arguments;
    MT_TRY(mt_source_arguments(&arguments, source, place));
    return MT_FAIL(MT_INVALID, "the value at %s is a complex number, and cannot be 0 or infinite",
                   arguments.text);
}

static mt_status read_as_factors(reading *r, mt_arena *arena, const float_values *v)
{
    double *angles, *sizes;
    MT_NEW(angles, arena, v->source->count);
    MT_NEW(sizes, arena, v->source->count);
    for (int64_t i = 0; i < v->source->count; i++)
        if (!isnan(v->real[i])) {
            angles[i] = atan2(v->imaginary[i], v->real[i]);
            sizes[i] = log(hypot(v->real[i], v->imaginary[i]));
            if (!isfinite(sizes[i]))
                return refuse_zero(v->source, i);
        }
    r->values.angles = angles;
    r->values.sizes = sizes;
    r->values.scale = 1 / (2 * M_PI);
    r->meaning = "complex numbers";
    return try_reading(r, v);
}

/* Of two readings that pass, the one with the smaller roots of unity is meant. */
static bool is_better(const mt_rounding *a, const mt_rounding *b)
{
    if (a->error <= MT_READ_TOLERANCE && b->error <= MT_READ_TOLERANCE)
        return a->modulus < b->modulus;
    return a->error < b->error;
}

static mt_status read_as_angles(reading *r, const float_values *v)
{
    const int64_t modulus = v->source->modulus;
    if (v->coarse != NULL)
        return MT_NODE_FAIL(v->coarse, "'%s' is not an exact value, and too large to be rounded",
                            mt_node_excerpt(v->coarse).text);
    if (modulus > 1 && v->fractional != NULL)
        return MT_NODE_FAIL(v->fractional, "with a modulus the values must be integers, not '%s'",
                            mt_node_excerpt(v->fractional).text);
    if (modulus == 0 && v->fractional == NULL && v->nonzero != NULL)
        return mt_source_needs_modulus(v->source, v->nonzero);
    for (int64_t i = 0; i < v->source->count; i++)
        v->real[i] = isnan(v->real[i]) ? 0 : v->real[i];
    r->values.angles = v->real;
    r->values.sizes = NULL;
    reading radians = *r;
    radians.values.scale = 1 / (2 * M_PI);
    radians.meaning = "angles in radians";
    r->values.scale = 1 / (double)MT_MAX(modulus, 1);
    r->meaning = modulus > 1 ? "integers over the modulus" : "fractions of a turn";
    if (modulus > 0)
        return try_reading(r, v);
    MT_TRY(try_reading(&radians, v));
    MT_TRY(try_reading(r, v));
    if (!is_better(&radians.rounding, &r->rounding))
        return MT_OK;
    *r = radians;
    return try_reading(r, v);
}

static mt_status choose_reading(reading *r, mt_arena *arena, const float_values *v,
                                bool multiplicative)
{
    if (multiplicative || v->is_complex)
        return read_as_factors(r, arena, v);
    if (v->source->modulus > 0 || v->zero != NULL || fabs(v->real[0]) < 0.5)
        return read_as_angles(r, v);
    MT_TRY(read_as_factors(r, arena, v));
    /* Sparse rows may leave out the value at the identity, which would have settled it. */
    const bool open = isnan(v->real[0]) && v->nonunit != NULL;
    return open && r->rounding.error > MT_READ_TOLERANCE ? read_as_angles(r, v) : MT_OK;
}

static mt_status refuse_far(const reading *r, const mt_value_source *source)
{
    if (!source->cocycle)
        return MT_FAIL(MT_INVALID, "the values are not close to roots of unity of a small order");
    mt_arguments_text arguments;
    MT_TRY(mt_source_arguments(&arguments, source, r->rounding.worst));
    return MT_FAIL(MT_INVALID,
                   "the values are not a cocycle, and not close to one: as %s they are off by %.2g "
                   "at %s, and the tolerance is %g%s",
                   r->meaning, r->rounding.error, arguments.text, MT_READ_TOLERANCE,
                   source->domain->listed.listing
                       ? ""
                       : "; if the elements are in an order of your own, list them");
}

mt_status mt_numerical_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                            const mt_value_source *source, bool multiplicative)
{
    MT_SCRATCH(scratch);
    MT_SCRATCH(result);
    float_values v = {.source = source};
    reading r = {
        .values = {.group = source->domain->listed.group, .degree = source->contents->degree}};
    MT_TRY(collect(&v, &scratch));
    MT_NEW(r.residues, &result, source->count);
    MT_TRY(choose_reading(&r, &scratch, &v, multiplicative));
    if (!(r.rounding.error <= MT_READ_TOLERANCE))
        return refuse_far(&r, source);
    *cochain = cochain_of(&r);
    MT_TRY(mt_source_check(source, cochain));
    if (source->cocycle)
        MT_TRY(keep_gauge(&r, &v));
    MT_ENSURE(r.rounding.modulus > 0);
    if (source->modulus > 1 && !r.gauge_changed && source->modulus % r.rounding.modulus != 0)
        return MT_FAIL(MT_INVALID,
                       "the modulus is %" PRId64 ", but the values have the denominator %" PRId64,
                       source->modulus, r.rounding.modulus);
    *cochain = cochain_of(&r);
    mt_arena_adopt(arena, &result);
    report->numerical = true;
    report->meaning = r.meaning;
    report->error = r.rounding.error;
    report->gauge_changed = r.gauge_changed;
    return MT_OK;
}
