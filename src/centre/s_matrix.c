/* Computes the S-matrix of a centre exactly, from the characters chi~ of centre_characters.h. For a
 * simple object i on the class of g,
 *
 *   S_ij = |class of g| sum over the x in C(g) and in the class of j of conj(chi_i(x) chi~_j(x,g)).
 *
 * The summand is a class function on C(g). Each entry is first found as a short list of roots of
 * unity. Few of these lists are distinct, and each is reduced to a cyclotomic number only once. */
#include "centre/centre.h"
#include "centre/centre_characters.h"

typedef struct {
    int count;
    mt_root_term *terms;
} value;

typedef struct {
    const mt_centre_private *centre;
    mt_centre_characters chi;
    int rank;
    int32_t *entries;
    mt_arena *arena, *scratch;
    mt_root_values distinct;
    /* The entry being summed. A root e(t) with t >= 1/2 is stored as -e(t - 1/2). */
    int count;
    int64_t capacity;
    mt_root_term *terms;
} builder;

/* Keeps the terms sorted; there are few. */
static inline void add_term(builder *b, mt_angle angle, int64_t coefficient)
{
    const mt_angle order = b->centre->field->order;
    if (order % 2 == 0 && angle >= order / 2) {
        angle -= order / 2;
        coefficient = -coefficient;
    }
    mt_root_term *terms = b->terms;
    int at = 0;
    while (at < b->count && terms[at].exponent < angle)
        at++;
    if (at < b->count && terms[at].exponent == angle) {
        terms[at].coefficient += coefficient;
        return;
    }
    for (int j = b->count++; j > at; j--)
        terms[j] = terms[j - 1];
    terms[at] = (mt_root_term){angle, coefficient};
}

static mt_status find_entry(int32_t *entry, builder *b, int count, const int64_t *weights,
                            const value *left, const value *right)
{
    const mt_prime_field *F = b->centre->field;
    b->count = 0;
    for (int c = 0; c < count; c++) {
        MT_RESERVE(b->terms, b->capacity, b->scratch,
                   b->count + left[c].count * right[c].count + 1);
        for (int s = 0; s < left[c].count; s++)
            for (int t = 0; t < right[c].count; t++) {
                const mt_root_term *u = &left[c].terms[s], *v = &right[c].terms[t];
                const mt_angle angle =
                    mt_angle_add(F, (mt_angle)u->exponent, (mt_angle)v->exponent);
                add_term(b, mt_angle_sub(F, 0, angle),
                         weights[c] * u->coefficient * v->coefficient);
            }
    }
    int kept = 0;
    for (int j = 0; j < b->count; j++)
        if (b->terms[j].coefficient != 0)
            b->terms[kept++] = b->terms[j];
    *entry = 0;
    return kept == 0
               ? MT_OK
               : mt_root_values_add(entry, &b->distinct, b->arena, b->scratch, kept, b->terms);
}

/* chi~(h[c], x[c]) for each simple object on class k, and each c < count. */
static mt_status list_values(value **values, mt_arena *arena, const builder *b, int k, int count,
                             const mt_element *h, const mt_element *x)
{
    const mt_characters *chi = &b->chi.characters[k];
    mt_root_term *room;
    MT_NEW(*values, arena, chi->count * count);
    MT_NEW(room, arena, chi->count * count * chi->degrees[chi->count - 1]);
    for (int i = 0; i < chi->count; i++)
        for (int c = 0; c < count; c++) {
            const int length =
                mt_centre_characters_value(room, &b->chi, b->chi.first[k] + i, h[c], x[c]);
            (*values)[i * count + c] = (value){length, room};
            room += length;
        }
    return MT_OK;
}

/* The entries between the classes k <= l, and their mirror images. */
static mt_status fill_block(builder *b, int k, int l)
{
    MT_SCRATCH(scratch);
    const mt_conjugacy *classes = b->centre->classes;
    const mt_shape *shape = b->centre->tables[k].shape;
    mt_element *g, *x;
    int64_t *weights;
    MT_NEW(g, &scratch, classes->size[l]);
    MT_NEW(x, &scratch, classes->size[l]);
    MT_NEW(weights, &scratch, classes->size[l]);
    int count = 0;
    for (int c = 0; c < shape->class_count; c++)
        if (classes->class_of[shape->representative[c]] == l && b->centre->tables[k].regular[c]) {
            g[count] = classes->representative[k];
            x[count] = shape->representative[c];
            weights[count++] = classes->size[k] * shape->class_size[c];
        }
    if (count == 0)
        return MT_OK;
    value *left, *right;
    MT_TRY(list_values(&left, &scratch, b, k, count, g, x));
    MT_TRY(list_values(&right, &scratch, b, l, count, x, g));
    const int *first = b->centre->first;
    for (int i = first[k]; i < first[k + 1]; i++)
        for (int j = MT_MAX(i, first[l]); j < first[l + 1]; j++) {
            int32_t *entry = &b->entries[i * b->rank + j];
            MT_TRY(find_entry(entry, b, count, weights, left + (i - first[k]) * count,
                              right + (j - first[l]) * count));
            b->entries[j * b->rank + i] = *entry;
        }
    return MT_OK;
}

mt_status mt_centre_s_matrix_within(mt_s_matrix *S, mt_arena *arena, const mt_centre *Z, int limit)
{
    if (Z->rank > limit)
        return MT_FAIL(MT_LIMIT, "the centre has rank %d, past the limit of %d for the S-matrix",
                       Z->rank, limit);
    MT_SCRATCH(scratch);
    builder b = {Z->private_data, .rank = Z->rank, .arena = arena, .scratch = &scratch};
    b.distinct.order = b.centre->field->order;
    MT_TRY(mt_centre_characters_init(&b.chi, &scratch, Z));
    MT_NEW(b.entries, arena, Z->rank * Z->rank);
    int zero; /* the empty list gets the number 0, which the entries start with */
    MT_TRY(mt_root_values_add(&zero, &b.distinct, arena, &scratch, 0, &(mt_root_term){0}));
    for (int k = 0; k < b.centre->classes->count; k++)
        for (int l = k; l < b.centre->classes->count; l++) {
            MT_POLL();
            MT_TRY(fill_block(&b, k, l));
        }
    *S = (mt_s_matrix){.rank = Z->rank, .entries = b.entries};
    return mt_root_values_renumber(&S->value_count, &S->values, b.entries, Z->rank * Z->rank, arena,
                                   &b.distinct);
}

mt_status mt_centre_s_matrix(mt_s_matrix *S, mt_arena *arena, const mt_centre *Z)
{
    return mt_centre_s_matrix_within(S, arena, Z, MT_MAX_MODULAR_RANK);
}
