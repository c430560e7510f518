/* Reads the values of a cochain exactly. A first pass surveys them, as an integer means what the
 * others say: among roots of unity it is 1 or -1, among fractions it is 0, and among integers it is
 * to be divided by the modulus. A second pass stores them over one denominator. Values that are not
 * exact are left to numerical.c. */
#include "io/read/values.h"

#include <inttypes.h>

#include "arith/integer.h"
#include "io/read/numerical.h"
#include "io/read/written.h"

enum { MAX_REMEMBERED = 1 << 16 };

typedef struct {
    const mt_value_source *source;
    mt_arena *arena;
    mt_dictionary texts; /* values other than integers are parsed once */
    mt_written *known;
    int64_t capacity;
    bool sparse;
    mt_node *fraction, *root, *decimal, *approximate; /* the first of each kind */
    mt_node *zero, *nonzero, *nonunit, *negative;     /* among the integers */
    mt_node *too_fine; /* the first that takes the lcm past the limit */
    int64_t modulus;   /* in the survey, the lcm of the denominators */
    enum { RESIDUES, FRACTIONS, ROOTS } meaning;
    mt_residue *values; /* one more than the residue, until all are there */
} reader;

static mt_status parse(mt_written *value, reader *r, const mt_entry *entry)
{
    const char *text = entry->text;
    int64_t small;
    value->kind = entry->imaginary ? MT_WRITTEN_APPROXIMATE : MT_WRITTEN_INTEGER;
    if (entry->imaginary != NULL || mt_text_integer(&small, text))
        return MT_OK;
    int number = mt_dictionary_find(&r->texts, text, strlen(text));
    if (number >= 0) {
        *value = r->known[number];
        return MT_OK;
    }
    MT_TRY(mt_node_blame(entry->node, mt_written_parse(value, text)));
    if (r->texts.count < MAX_REMEMBERED && value->kind != MT_WRITTEN_INTEGER) {
        MT_TRY(mt_dictionary_add(&number, r->arena, &r->texts, text, strlen(text)));
        MT_RESERVE(r->known, r->capacity, r->arena, number + 1);
        r->known[number] = *value;
    }
    return MT_OK;
}

static void note(mt_node **first, mt_node *node, bool condition)
{
    if (*first == NULL && condition)
        *first = node;
}

static mt_status survey(void *data, int64_t place, const mt_entry *entry)
{
    (void)place;
    reader *r = data;
    mt_node *node = entry->node;
    mt_written value;
    if (r->approximate != NULL)
        return MT_OK;
    MT_TRY(parse(&value, r, entry));
    if (value.kind == MT_WRITTEN_APPROXIMATE) {
        r->approximate = node;
    } else if (value.kind == MT_WRITTEN_INTEGER) {
        int64_t n;
        if (!mt_text_integer(&n, entry->text))
            n = INT64_MAX;
        note(n == 0 ? &r->zero : &r->nonzero, node, true);
        note(&r->nonunit, node, n != 1 && n != -1);
        note(&r->negative, node, n == -1);
    } else {
        note(value.kind == MT_WRITTEN_ROOT ? &r->root : &r->fraction, node, true);
        note(&r->zero, node, value.kind == MT_WRITTEN_FRACTION && value.number.real == 0);
        note(&r->decimal, node, value.number.decimal);
        if (r->too_fine == NULL &&
            (value.phase.denominator > MT_MAX_MODULUS ||
             (r->modulus = mt_lcm(r->modulus, value.phase.denominator)) > MT_MAX_MODULUS))
            r->too_fine = node;
    }
    return MT_OK;
}

static mt_status decide(reader *r)
{
    const int64_t stated = r->source->modulus;
    if (r->too_fine != NULL)
        return mt_node_blame(r->too_fine,
                             MT_FAIL(MT_LIMIT, "the common denominator of the values is "
                                               "past the limit of 2^31 on the modulus"));
    mt_node *additive = r->fraction ? r->fraction : r->nonunit;
    if (r->root != NULL && additive != NULL)
        return MT_NODE_FAIL(additive, "'%s' is no root of unity, as other values such as '%s' are",
                            mt_node_excerpt(additive).text, mt_node_excerpt(r->root).text);
    if (r->fraction != NULL && stated > 1 && r->nonzero != NULL)
        return MT_NODE_FAIL(r->fraction, "with a modulus the values must be integers, not '%s'",
                            mt_node_excerpt(r->fraction).text);
    const bool signs = stated == 0 && !additive && (r->negative || !r->sparse);
    r->meaning = r->root || signs ? ROOTS : r->fraction ? FRACTIONS : RESIDUES;
    if (r->meaning == RESIDUES && stated == 0 && r->nonzero != NULL)
        return mt_source_needs_modulus(r->source, r->nonzero);
    if (r->meaning == ROOTS && r->negative != NULL)
        r->modulus = mt_lcm(r->modulus, 2);
    if (stated > 1 && stated % r->modulus != 0)
        return MT_FAIL(MT_INVALID,
                       "the modulus is %" PRId64 ", but the values have the "
                       "denominator %" PRId64,
                       stated, r->modulus);
    r->modulus = MT_MAX(r->modulus, stated);
    if (r->modulus > MT_MAX_MODULUS)
        return MT_FAIL(MT_LIMIT, "the modulus is past the limit of 2^31");
    return MT_OK;
}

/* Of an integer of any length. */
static mt_residue reduce(const char *text, int64_t modulus)
{
    int64_t n;
    if (mt_text_integer(&n, text))
        return mt_mod(n, modulus);
    n = 0;
    for (const char *c = text + !mt_is_digit(*text); mt_is_digit(*c); c++)
        n = (10 * n + (*c - '0')) % modulus;
    return mt_mod(*text == '-' ? -n : n, modulus);
}

static mt_status store(void *data, int64_t place, const mt_entry *entry)
{
    reader *r = data;
    mt_written value;
    MT_TRY(parse(&value, r, entry));
    mt_residue residue = 0;
    MT_ENSURE(value.kind != MT_WRITTEN_APPROXIMATE);
    if (value.kind != MT_WRITTEN_INTEGER)
        residue = value.phase.numerator * (r->modulus / value.phase.denominator);
    else if (r->meaning == RESIDUES)
        residue = reduce(entry->text, r->modulus);
    else if (r->meaning == ROOTS && *entry->text == '-')
        residue = r->modulus / 2;
    if (r->values[place] != 0 && r->values[place] != residue + 1)
        return MT_NODE_FAIL(entry->node, "an earlier row gives these arguments another value");
    r->values[place] = residue + 1;
    return MT_OK;
}

static mt_status find_modulus(int64_t *modulus, mt_node *node)
{
    int64_t stated;
    if (*modulus < 0)
        return MT_FAIL(MT_INVALID, "the modulus must be a positive integer");
    if (node == NULL)
        return MT_OK;
    if (!mt_node_text(node) || !mt_text_integer(&stated, mt_node_text(node)) || stated < 1)
        return MT_NODE_FAIL(node,
                            "the modulus must be an integer from 1 to the limit of 2^31, not '%s'",
                            mt_node_excerpt(node).text);
    if (*modulus != 0 && *modulus != stated)
        return MT_NODE_FAIL(node, "the file states the modulus %" PRId64 ", not %" PRId64, stated,
                            *modulus);
    *modulus = stated;
    return MT_OK;
}

static mt_status read_exactly(mt_cochain *cochain, mt_arena *arena, reader *r)
{
    const mt_value_source *source = r->source;
    MT_TRY(decide(r));
    MT_NEW(r->values, arena, source->count);
    MT_TRY(mt_values_walk(&r->sparse, source->domain, source->contents, store, r));
    for (int64_t i = 0; i < source->count; i++) {
        if (r->values[i] == 0 && !r->sparse)
            return mt_source_missing(source, i);
        r->values[i] -= r->values[i] > 0;
    }
    *cochain = mt_cochain_from_values(source->domain->listed.group, source->contents->degree,
                                      r->modulus, r->values);
    return mt_source_check(source, cochain);
}

/* Whether exact values might be factors in a gauge such as 2, 1/2 and -1, and no angles. */
static bool may_be_factors(const reader *r)
{
    return r->source->cocycle && r->source->modulus == 0 && r->zero == NULL &&
           (r->root ? r->fraction || r->nonunit : r->fraction && r->nonzero);
}

static mt_status read_surveyed(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                               reader *r)
{
    const bool symbols = r->source->contents->f_symbols != NULL;
    if (r->approximate != NULL || r->source->contents->imaginary != NULL ||
        (symbols && (r->fraction != NULL || r->nonunit != NULL)))
        return mt_numerical_read(cochain, report, arena, r->source, symbols);
    mt_status status = MT_INVALID;
    if (may_be_factors(r))
        status = mt_numerical_read(cochain, report, arena, r->source, true);
    if (status != MT_INVALID)
        return status;
    status = read_exactly(cochain, arena, r);
    if (status != MT_INVALID || r->decimal == NULL || !r->source->cocycle)
        return status;
    /* Short decimals may be rounded after all. If not, the exact reading names the fault. */
    const char *fault;
    MT_TRY(mt_format(&fault, r->arena, "%s", mt_error_message()));
    status = mt_numerical_read(cochain, report, arena, r->source, false);
    if (status == MT_INVALID)
        mt_error_set("%s", fault);
    return status;
}

mt_status mt_values_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                         const mt_file_domain *domain, const mt_contents *contents, int64_t modulus,
                         bool cocycle)
{
    MT_SCRATCH(scratch);
    const int n = domain->listed.group->order;
    mt_value_source source = {
        .domain = domain, .contents = contents, .count = 1, .modulus = modulus, .cocycle = cocycle};
    for (int i = 0; i < contents->degree; i++)
        source.count *= n;
    if (n > MT_MAX_FILE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d for a cocycle in a file", n,
                       MT_MAX_FILE_ORDER);
    if (source.count > MT_MAX_FILE_VALUES)
        return MT_FAIL(MT_LIMIT, "%d^%d values are past the limit of 2^24 for a cochain in a file",
                       n, contents->degree);
    MT_TRY(find_modulus(&source.modulus, contents->modulus));
    if (contents->f_symbols != NULL && source.modulus != 0)
        return MT_FAIL(MT_INVALID, "F symbols are complex numbers, and take no modulus");
    reader r = {.source = &source, .arena = &scratch, .modulus = 1};
    MT_TRY(mt_values_walk(&r.sparse, domain, contents, survey, &r));
    return read_surveyed(cochain, report, arena, &r);
}
