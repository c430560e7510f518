/* Reads a cochain with coefficients Z or Z/m, whose values are plain integers, through the layouts
 * of io/read. One with coefficients C^x goes to the reader of those. */
#include <morita/coefficients_io.h>

#include "arith/integer.h"
#include "io/file.h"
#include "io/read/file_group.h"
#include "io/read/source.h"
#include "io/read/unread.h"

typedef struct {
    const char *name; /* of the coefficients */
    int64_t modulus;  /* 0 for Z */
    mt_residue *values;
    bool *seen;
} integer_table;

static mt_status store(void *data, int64_t place, const mt_entry *entry)
{
    const integer_table *table = data;
    int64_t value;
    if (entry->imaginary != NULL || !mt_text_integer(&value, entry->text))
        return MT_NODE_FAIL(entry->node,
                            "a value in %s must be an integer of at most 18 digits, not '%s'",
                            table->name, mt_node_excerpt(entry->node).text);
    if (table->modulus == 2 && value == -1)
        return MT_NODE_FAIL(entry->node,
                            "-1 looks like a sign, but values in Z/2 are added: write 0 and 1");
    if (table->modulus != 0)
        value = mt_mod(value, table->modulus);
    if (table->seen[place] && table->values[place] != value)
        return MT_NODE_FAIL(entry->node, "an earlier row gives these arguments another value");
    table->seen[place] = true;
    table->values[place] = value;
    return MT_OK;
}

/* Refuses the parts of a file that only make sense for other coefficients. */
static mt_status check_parts(const mt_contents *contents, const integer_table *table)
{
    int64_t stated;
    if (contents->f_symbols != NULL)
        return MT_NODE_FAIL(contents->f_symbols, "F symbols are not values in %s", table->name);
    if (contents->imaginary != NULL)
        return MT_NODE_FAIL(contents->imaginary, "values in %s have no imaginary parts",
                            table->name);
    if (contents->values == NULL)
        return MT_FAIL(MT_INVALID, "the file holds no values of a cochain");
    if (contents->modulus != NULL &&
        (mt_node_text(contents->modulus) == NULL ||
         !mt_text_integer(&stated, mt_node_text(contents->modulus)) || stated != table->modulus))
        return MT_NODE_FAIL(contents->modulus,
                            "the file states the modulus %s, but the coefficients are %s",
                            mt_node_excerpt(contents->modulus).text, table->name);
    return MT_OK;
}

static mt_status read_integers(mt_cochain *cochain, mt_arena *arena, const mt_value_source *source,
                               const mt_coefficients *A)
{
    MT_SCRATCH(scratch);
    integer_table table = {.modulus = A->modulus};
    MT_TRY(mt_coefficients_text(&table.name, &scratch, A));
    MT_TRY(check_parts(source->contents, &table));
    MT_NEW(table.values, arena, source->count);
    MT_NEW(table.seen, &scratch, source->count);
    bool sparse;
    MT_TRY(mt_values_walk(&sparse, source->domain, source->contents, store, &table));
    for (int64_t place = 0; !sparse && place < source->count; place++)
        if (!table.seen[place])
            return mt_source_missing(source, place);
    *cochain = mt_cochain_from_values(source->domain->listed.group, source->contents->degree,
                                      A->modulus, table.values);
    return MT_OK;
}

static mt_status count_values(int64_t *count, const mt_general_cohomology *H)
{
    if (H->degree > MT_MAX_FILE_DEGREE)
        return MT_FAIL(MT_LIMIT, "a cochain in a file is limited to degree %d", MT_MAX_FILE_DEGREE);
    *count = 1;
    for (int i = 0; i < H->degree; i++)
        *count *= H->group->order;
    if (H->group->order > MT_MAX_FILE_ORDER || *count > MT_MAX_GIVEN_VALUES)
        return MT_FAIL(MT_LIMIT, "a cochain in a file is limited to order %d, and to 2^24 values",
                       MT_MAX_FILE_ORDER);
    return MT_OK;
}

mt_status mt_general_cochain_decode(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                                    const mt_general_cochain_form *form, const void *bytes,
                                    size_t size)
{
    MT_SCRATCH(scratch);
    const mt_general_cohomology *H = form->cohomology;
    if (form->over.group != H->group)
        return MT_FAIL(MT_INVALID, "the listed group is not that of the cohomology");
    if (H->coefficients.kind == MT_COEFFICIENTS_CIRCLE) {
        const mt_cochain_form circle = {.over = form->over,
                                        .degree = H->degree,
                                        .modulus = form->modulus,
                                        .cocycle = H->coefficients.unitary == NULL};
        return mt_cochain_decode(cochain, report, arena, &circle, bytes, size);
    }
    if (form->modulus != 0)
        return MT_FAIL(MT_INVALID, "only values in C^x take a modulus");
    mt_contents contents;
    mt_file_domain domain = {.listed = form->over};
    mt_value_source source = {.domain = &domain, .contents = &contents};
    MT_TRY(count_values(&source.count, H));
    MT_TRY(mt_values_open(&contents, &domain, arena, &scratch, bytes, size, H->degree));
    MT_TRY(mt_unread_check(&contents, &domain));
    *report = (mt_read_report){.functions_skipped = contents.function != NULL};
    return read_integers(cochain, arena, &source, &H->coefficients);
}

mt_status mt_general_cochain_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                                  const mt_general_cochain_form *form, const char *path)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    return mt_file_blame(
        path, mt_general_cochain_decode(cochain, report, arena, form, file.bytes, file.size));
}
