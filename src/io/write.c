/* Writes category files and certificates. Both are JSON objects that hold arrays of integers, one
 * innermost list to a line. They are streamed, as they may have millions of entries. */
#include <inttypes.h>

#include <morita/io.h>

#include "io/file.h"

/* One index of an array: it runs through a category's elements in the user's order, or through the
 * points. */
typedef struct {
    int length;
    const mt_element *listing;
} axis;

typedef struct array {
    int depth;
    axis axes[3];
    /* The source: one of these. */
    const mt_cochain *cochain;
    const mt_residue *residues;
    const mt_element *elements;
    const mt_element *renamed; /* what to write for each of `elements`, or NULL */
} array;

static axis axis_of(const mt_category *X)
{
    return (axis){mt_category_group(X)->order, X->listing};
}

static void put_natural(FILE *out, int64_t n)
{
    char digits[20];
    int count = 0;
    do
        digits[count++] = (char)('0' + n % 10);
    while ((n /= 10) > 0);
    while (count > 0)
        putc_unlocked(digits[--count], out);
}

static int64_t entry(const array *a, const mt_element *index, int64_t place)
{
    if (a->cochain != NULL)
        return mt_cochain_at3(a->cochain, index[0], index[1], index[2]);
    if (a->residues != NULL)
        return a->residues[place];
    return a->renamed ? a->renamed[a->elements[place]] : a->elements[place];
}

static mt_status put_level(FILE *out, const array *a, int level, mt_element *index, int64_t place)
{
    MT_POLL();
    const axis *x = &a->axes[level];
    putc_unlocked('[', out);
    for (int i = 0; i < x->length && (level + 1 == a->depth || !ferror(out)); i++) {
        index[level] = x->listing ? x->listing[i] : (mt_element)i;
        const int64_t next = place * x->length + index[level];
        if (i > 0)
            putc_unlocked(',', out);
        if (level + 1 == a->depth) {
            put_natural(out, entry(a, index, next));
            continue;
        }
        if (i > 0)
            fputs(level + 2 == a->depth && a->depth == 3 ? "\n  " : "\n ", out);
        MT_TRY(put_level(out, a, level + 1, index, next));
    }
    putc_unlocked(']', out);
    return MT_OK;
}

static mt_status put_array(FILE *out, const char *before, const char *key, array a)
{
    mt_element index[3] = {0};
    fprintf(out, "%s\"%s\":\n", before, key);
    return put_level(out, &a, 0, index, 0);
}

static mt_status put_category(FILE *out, const mt_category *X)
{
    MT_SCRATCH(scratch);
    const axis g = axis_of(X);
    mt_element *place;
    MT_NEW(place, &scratch, g.length);
    for (mt_element i = 0; i < g.length; i++)
        place[g.listing ? g.listing[i] : i] = i;
    mt_cochain omega;
    MT_TRY(mt_category_cocycle(&omega, &scratch, X));
    fputs("{\"format\": \"morita-category\", \"version\": 1,\n", out);
    const mt_element *table = mt_category_group(X)->table;
    MT_TRY(put_array(out, "\"group\": {", "table",
                     (array){2, {g, g}, .elements = table, .renamed = place}));
    fprintf(out, "},\n\"cocycle\": {\"modulus\": %" PRId64, omega.modulus);
    MT_TRY(put_array(out, ", ", "values", (array){3, {g, g, g}, .cochain = &omega}));
    fputs("}}", out);
    return MT_OK;
}

static mt_status check_order(const mt_category *X, int limit, const char *what)
{
    const int n = mt_category_group(X)->order;
    if (n > limit)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d for %s", n, limit, what);
    return MT_OK;
}

mt_status mt_category_write(const char *path, const mt_category *X)
{
    MT_SCRATCH(scratch);
    mt_output *output;
    MT_TRY(check_order(X, MT_MAX_FILE_ORDER, "a category file"));
    MT_TRY(mt_output_open(&output, &scratch, path));
    MT_TRY(put_category(output->stream, X));
    fputs("\n", output->stream);
    return mt_output_commit(output);
}

mt_status mt_certificate_write(const char *path, const mt_certificate *certificate)
{
    MT_SCRATCH(scratch);
    mt_output *output;
    MT_TRY(check_order(&certificate->left, MT_MAX_CERTIFICATE_ORDER, "a certificate"));
    MT_TRY(mt_output_open(&output, &scratch, path));
    FILE *out = output->stream;
    const axis g = axis_of(&certificate->left), p = axis_of(&certificate->right),
               x = {certificate->points, NULL};
    fputs("{\"format\": \"morita-certificate\", \"version\": 1,\n\"left\": ", out);
    MT_TRY(put_category(out, &certificate->left));
    fputs(",\n\"right\": ", out);
    MT_TRY(put_category(out, &certificate->right));
    fprintf(out, ",\n\"modulus\": %" PRId64, certificate->modulus);
    MT_TRY(put_array(out, ",\n", "left_action",
                     (array){2, {g, x}, .elements = certificate->left_action}));
    MT_TRY(put_array(out, ",\n", "right_action",
                     (array){2, {x, p}, .elements = certificate->right_action}));
    MT_TRY(put_array(out, ",\n", "m", (array){3, {g, g, x}, .residues = certificate->m}));
    MT_TRY(put_array(out, ",\n", "c", (array){3, {p, g, x}, .residues = certificate->c}));
    MT_TRY(put_array(out, ",\n", "t", (array){3, {p, p, x}, .residues = certificate->t}));
    fputs("}\n", out);
    return mt_output_commit(output);
}
