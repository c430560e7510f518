/* Reads square matrices of cyclotomic numbers, and lists the group that they generate.
 *
 *   matrix = [number "*" | "-"] "[" row {"," row} "]" [("*" | "/") number]
 *   row    = "[" number {"," number} "]"
 *
 * The group acts faithfully on the orbits of the unit row vectors, which are found by exact
 * arithmetic. They are finite exactly if the group is, and none is longer than its order. The rest
 * is done with the permutations of these vectors. */
#include <morita/arith.h>

#include "base/dictionary.h"
#include "group/notation/notation.h"

enum { MAX_DIMENSION = 32 }; /* so that all vectors are numbered within 16 bits */

/* A product of two numbers costs the product of the lengths of their texts, and a constant. The
 * limit ends the search soon in an infinite group whose entries grow. */
#define MAX_WORK ((int64_t)2000 * 1000 * 1000)
enum { WORK_PER_PRODUCT = 400 };

typedef struct {
    mt_arena *arena;
    mt_dictionary texts; /* numbers the distinct entries by their texts, starting with 0 and 1 */
    const mt_cyclotomic **values;
    int64_t capacity, work;
    int dimension, count;
    int *matrices[MT_MAX_GENERATORS]; /* [row * dimension + column], as numbers of entries */
    mt_dictionary vectors;
} generators;

static mt_status add_entry(int *number, generators *g, const mt_cyclotomic *value)
{
    MT_SCRATCH(scratch);
    const char *text;
    const int known = g->texts.count;
    MT_TRY(mt_cyclotomic_format(&text, &scratch, value, MT_CYCLOTOMIC_GAP));
    MT_TRY(mt_dictionary_add(number, g->arena, &g->texts, text, strlen(text)));
    if (*number < known)
        return MT_OK;
    MT_RESERVE(g->values, g->capacity, g->arena, known + 1);
    return mt_cyclotomic_copy(&g->values[known], g->arena, value);
}

static mt_status multiply_entries(const mt_cyclotomic **product, mt_arena *arena, generators *g,
                                  int a, int b)
{
    g->work += WORK_PER_PRODUCT + (int64_t)g->texts.keys[a].size * (int64_t)g->texts.keys[b].size;
    if (g->work > MAX_WORK)
        return MT_FAIL(MT_LIMIT, "the products of the matrices are past the limit on work: the "
                                 "group is infinite, or its entries are too long");
    return mt_cyclotomic_multiply(product, arena, g->values[a], g->values[b]);
}

/* ---- Reading ---- */

const char *mt_matrix_start(const char *text)
{
    for (text = strpbrk(text, "[{"); text != NULL; text = strpbrk(text + 1, "[{"))
        if (text[1 + strspn(text + 1, " \t\r\n")] == *text)
            return text;
    return NULL;
}

/* The end of the number that starts the text: a separator, or a bracket that it did not open. */
static const char *number_end(const char *text)
{
    for (int depth = 0; strchr(",;[]{}>", *text) == NULL; text++) {
        depth += (*text == '(') - (*text == ')');
        if (depth < 0)
            break;
    }
    return text;
}

/* The number that `before`, the text up to the end of a number, and `after` make together. */
static mt_status scan_number(int *number, generators *g, mt_scanner *s, const char *before,
                             const char *after)
{
    MT_SCRATCH(scratch);
    mt_scan_peek(s);
    const int length = (int)(number_end(s->at) - s->at);
    const char *text;
    const mt_cyclotomic *value;
    MT_TRY(mt_format(&text, &scratch, "%s%.*s%s", before, length, s->at, after));
    if (strchr(text, '.') != NULL)
        return MT_SCAN_FAIL(s, "entries must be exact, such as 1/2, sqrt(3)/2, i or E(5)");
    const mt_status status = mt_cyclotomic_parse(&value, &scratch, text);
    if (status == MT_INVALID)
        return MT_SCAN_FAIL(s, "in '%s': %s", mt_excerpt_of(s->at, (size_t)length).text,
                            mt_error_message());
    MT_TRY(status);
    s->at += length;
    return add_entry(number, g, value);
}

/* The first row of the first matrix sets the dimension. */
static mt_status scan_row(int *row, generators *g, mt_scanner *s, bool braces)
{
    MT_TRY(mt_scan_expect(s, braces ? "{" : "["));
    int length = 0;
    do {
        MT_POLL();
        if (length == MAX_DIMENSION)
            return MT_FAIL(MT_LIMIT, "the matrices are past the limit of %d rows and columns",
                           MAX_DIMENSION);
        MT_TRY(scan_number(&row[length++], g, s, "", ""));
    } while (mt_scan_accept(s, ","));
    if (g->dimension == 0)
        g->dimension = length;
    if (length != g->dimension)
        return MT_SCAN_FAIL(s, "this row has length %d, and the first has length %d", length,
                            g->dimension);
    return mt_scan_expect(s, braces ? "}" : "]");
}

/* A factor beside a matrix is read with a 1 in the place of the matrix. It must be a product, as
 * 1 + 2*M would not be (1 + 2) M. */
static mt_status scan_factor(int *factor, generators *g, mt_scanner *s, bool in_front)
{
    const char *end = number_end(s->at), *last = end;
    while (last > s->at && mt_is_space(last[-1]))
        last--;
    bool product =
        !in_front || (last > s->at && last[-1] == '*') || (last == s->at + 1 && *s->at == '-');
    for (int depth = 0, i = 0; s->at + i < end; i++) {
        depth += (s->at[i] == '(') - (s->at[i] == ')');
        product &= depth > 0 || i == 0 || !strchr("+-", s->at[i]) || strchr("^*/", s->at[i - 1]);
    }
    if (!product)
        return MT_SCAN_FAIL(s, "expected a matrix, perhaps with a factor: i*[[0,1],[1,0]]");
    return scan_number(factor, g, s, in_front ? "" : "1", in_front ? "1" : "");
}

static mt_status scale(int *matrix, generators *g, int factor)
{
    for (int i = 0; i < g->dimension * g->dimension; i++) {
        MT_SCRATCH(scratch);
        const mt_cyclotomic *product;
        MT_TRY(multiply_entries(&product, &scratch, g, factor, matrix[i]));
        MT_TRY(add_entry(&matrix[i], g, product));
    }
    return MT_OK;
}

static mt_status scan_matrix(int *matrix, generators *g, mt_scanner *s)
{
    int factor = -1, rows = 0;
    if (mt_scan_peek(s) != '[' && *s->at != '{')
        MT_TRY(scan_factor(&factor, g, s, true));
    const bool braces = mt_scan_accept(s, "{");
    MT_TRY(mt_scan_expect(s, braces ? "" : "["));
    do
        MT_TRY(scan_row(matrix + rows * g->dimension, g, s, braces));
    while (++rows < g->dimension && mt_scan_accept(s, ","));
    if (rows < g->dimension || mt_scan_peek(s) == ',')
        return MT_SCAN_FAIL(s, "a matrix must be square, and its rows have length %d",
                            g->dimension);
    MT_TRY(mt_scan_expect(s, braces ? "}" : "]"));
    if (factor >= 0)
        MT_TRY(scale(matrix, g, factor));
    if (mt_scan_peek(s) != '*' && *s->at != '/')
        return MT_OK;
    MT_TRY(scan_factor(&factor, g, s, false));
    return scale(matrix, g, factor);
}

/* ---- The orbits of the unit vectors ---- */

/* The number of the vector v M. */
static mt_status apply(int *number, generators *g, const int *v, const int *M)
{
    const int d = g->dimension;
    int image[MAX_DIMENSION] = {0};
    for (int column = 0; column < d; column++) {
        MT_SCRATCH(scratch);
        const mt_cyclotomic *sum = NULL, *term;
        for (int k = 0; k < d; k++) {
            if (v[k] == 0 || M[k * d + column] == 0)
                continue;
            MT_TRY(multiply_entries(&term, &scratch, g, v[k], M[k * d + column]));
            if (sum != NULL)
                MT_TRY(mt_cyclotomic_add(&term, &scratch, sum, term));
            sum = term;
        }
        if (sum != NULL)
            MT_TRY(add_entry(&image[column], g, sum));
    }
    return mt_dictionary_add(number, g->arena, &g->vectors, image, (size_t)d * sizeof *image);
}

/* The unit vectors are the first. images[v * count + j] is the vector v times matrix j. */
static mt_status find_vectors(int **images, generators *g)
{
    const int d = g->dimension;
    int number, *found = NULL;
    int64_t capacity = 0;
    for (int i = 0; i < d; i++) {
        int unit[MAX_DIMENSION] = {0};
        unit[i] = 1;
        MT_TRY(mt_dictionary_add(&number, g->arena, &g->vectors, unit, (size_t)d * sizeof *unit));
    }
    for (int v = 0; v < g->vectors.count; v++) {
        MT_POLL();
        if (g->vectors.count > d * MT_MAX_GROUP_ORDER)
            return MT_FAIL(MT_LIMIT,
                           "the matrices generate an infinite group, or one past the limit of %d "
                           "on group order",
                           MT_MAX_GROUP_ORDER);
        MT_RESERVE(found, capacity, g->arena, (int64_t)(v + 1) * g->count);
        for (int j = 0; j < g->count; j++)
            MT_TRY(apply(&found[v * g->count + j], g, g->vectors.keys[v].bytes, g->matrices[j]));
    }
    *images = found;
    return MT_OK;
}

/* The vectors span the space, so a matrix is invertible exactly if it permutes them. */
static mt_status generate(mt_group_parts *parts, mt_arena *arena, generators *g, const char *name)
{
    int *images = NULL, *reached_by;
    MT_TRY(find_vectors(&images, g));
    const int degree = g->vectors.count;
    uint16_t *permutations;
    MT_NEW(permutations, g->arena, g->count * degree);
    MT_NEW(reached_by, g->arena, degree);
    for (int j = 0; j < g->count; j++)
        for (int v = 0; v < degree; v++) {
            const int image = images[v * g->count + j];
            if (reached_by[image] == j + 1)
                return MT_FAIL(MT_INVALID, "matrix %d is not invertible, so it is in no group",
                               j + 1);
            reached_by[image] = j + 1;
            permutations[j * degree + v] = (uint16_t)image;
        }
    const mt_generating_permutations given = {
        .count = g->count, .degree = degree, .tracked = g->dimension, .images = permutations};
    return mt_permutations_generate(parts, arena, name, &given);
}

mt_status mt_matrices_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s)
{
    MT_SCRATCH(scratch);
    generators g = {.arena = &scratch};
    int number = 0;
    for (int i = 0; i <= 1; i++) { /* the entries 0 and 1 get these numbers */
        const mt_cyclotomic *value;
        MT_TRY(mt_cyclotomic_from_rational(&value, &scratch, i, 1));
        MT_TRY(add_entry(&number, &g, value));
    }
    do {
        if (g.count == MT_MAX_GENERATORS)
            return mt_generators_refuse();
        MT_NEW(g.matrices[g.count], &scratch, MAX_DIMENSION * MAX_DIMENSION);
        MT_TRY(scan_matrix(g.matrices[g.count++], &g, s));
    } while (mt_scan_accept(s, ",") || mt_scan_accept(s, ";"));
    return generate(parts, arena, &g, s->start);
}
