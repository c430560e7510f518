/* Reads the JSON of a certificate into the arrays of an mt_claim, and has check.c test it. Each
 * array must have its exact shape, and all values are brought over one common denominator. */
#include <inttypes.h>
#include <stdio.h>

#include <morita/io.h>

#include "arith/integer.h"
#include "io/data/document.h"
#include "io/file.h"
#include "io/verify/claim.h"

/* The value of a key that the record has exactly once. */
static mt_status find(mt_node **value, mt_node *record, const char *key)
{
    *value = NULL;
    for (mt_node *item = mt_node_first(record); item != NULL; item = mt_node_next(item))
        if (mt_node_key(item) != NULL && mt_text_among(mt_node_key(item), key)) {
            if (*value != NULL)
                return MT_NODE_FAIL(item, "'%s' is given twice", key);
            *value = item;
        }
    return *value != NULL ? MT_OK : MT_NODE_FAIL(record, "'%s' is missing", key);
}

static mt_status read_integer(int64_t *n, mt_node *node, const char *key, int64_t least,
                              int64_t greatest)
{
    if (mt_node_text(node) == NULL || !mt_text_integer(n, mt_node_text(node)))
        return MT_NODE_FAIL(node, "'%s' holds '%s', which is no integer of at most 18 digits", key,
                            mt_node_excerpt(node).text);
    if (*n < least || *n > greatest)
        return MT_NODE_FAIL(node,
                            "'%s' holds %" PRId64 ", which is not from %" PRId64 " to %" PRId64,
                            key, *n, least, greatest);
    return MT_OK;
}

/* Entries are numbers below `bound`, or numerators over `modulus` that are to be scaled. */
typedef struct {
    const char *key;
    int shape[4]; /* ends with 0 */
    int64_t bound, modulus;
} layout;

static mt_status read_level(int64_t **out, const mt_claim *B, mt_node *node, const layout *l,
                            const int *shape)
{
    if (*shape == 0) {
        int64_t *n = (*out)++;
        if (l->modulus == 0)
            return read_integer(n, node, l->key, 0, l->bound - 1);
        MT_TRY(read_integer(n, node, l->key, INT64_MIN, INT64_MAX));
        *n = mt_mod(*n, l->modulus) * (B->modulus / l->modulus);
        return MT_OK;
    }
    MT_POLL();
    if (mt_node_count(node) != *shape)
        return MT_NODE_FAIL(node, "a list in '%s' has %" PRId64 " entries, not %d", l->key,
                            mt_node_count(node), *shape);
    for (mt_node *item = mt_node_first(node); item != NULL; item = mt_node_next(item))
        MT_TRY(read_level(out, B, item, l, shape + 1));
    return MT_OK;
}

static mt_status read_array(int64_t **array, mt_arena *arena, const mt_claim *B, mt_node *record,
                            layout l)
{
    mt_node *node;
    MT_TRY(find(&node, record, l.key));
    MT_NEW(*array, arena, l.shape[0] * l.shape[1] * MT_MAX(l.shape[2], 1));
    int64_t *out = *array;
    return read_level(&out, B, node, &l, l.shape);
}

/* Reads a record's modulus, and makes the claim's a multiple of it. */
static mt_status read_modulus(int64_t *modulus, mt_claim *B, mt_node *record)
{
    mt_node *node;
    MT_TRY(find(&node, record, "modulus"));
    MT_TRY(read_integer(modulus, node, "modulus", 1, INT64_MAX));
    const int64_t factor = *modulus / mt_gcd(*modulus, B->modulus);
    if (factor > MT_MAX_CLAIM_MODULUS / B->modulus)
        return MT_FAIL(MT_LIMIT, "the lcm of the moduli is past the limit of 2^59");
    B->modulus *= factor;
    return MT_OK;
}

static mt_status read_length(int *length, mt_node *record, const char *key)
{
    mt_node *node;
    MT_TRY(find(&node, record, key));
    const int64_t count = mt_node_count(node);
    if (count > MT_MAX_CERTIFICATE_ORDER)
        return MT_FAIL(MT_LIMIT,
                       "'%s' has %" PRId64 " rows, past the limit of %d for a certificate", key,
                       count, MT_MAX_CERTIFICATE_ORDER);
    *length = (int)count;
    return count > 0 ? MT_OK : MT_NODE_FAIL(node, "'%s' has no rows", key);
}

typedef struct {
    mt_node *group, *cocycle;
    int order;
    int64_t modulus;
} side;

static mt_status find_side(side *s, mt_claim *B, mt_node *top, const char *name)
{
    mt_node *category;
    MT_TRY(find(&category, top, name));
    MT_TRY(find(&s->group, category, "group"));
    MT_TRY(find(&s->cocycle, category, "cocycle"));
    MT_TRY(read_length(&s->order, s->group, "table"));
    return read_modulus(&s->modulus, B, s->cocycle);
}

static mt_status read_side(mt_claim_side *G, mt_arena *arena, const mt_claim *B, const side *s)
{
    const int n = B->n;
    MT_TRY(read_array(&G->table, arena, B, s->group,
                      (layout){.key = "table", .shape = {n, n}, .bound = n, .modulus = 0}));
    return read_array(
        &G->omega, arena, B, s->cocycle,
        (layout){.key = "values", .shape = {n, n, n}, .bound = 0, .modulus = s->modulus});
}

static mt_status read_claim(mt_claim *B, mt_arena *arena, mt_node *top)
{
    *B = (mt_claim){.modulus = 1, .left = {.name = "left"}, .right = {.name = "right"}};
    side left, right;
    int64_t M;
    MT_TRY(find_side(&left, B, top, "left"));
    MT_TRY(find_side(&right, B, top, "right"));
    if (left.order != right.order)
        return MT_FAIL(MT_INVALID, "the groups have different orders, %d and %d", left.order,
                       right.order);
    MT_TRY(read_modulus(&M, B, top));
    MT_TRY(read_length(&B->points, top, "right_action"));
    const int n = B->n = left.order, X = B->points;
    MT_TRY(read_side(&B->left, arena, B, &left));
    MT_TRY(read_side(&B->right, arena, B, &right));
    MT_TRY(read_array(&B->left_action, arena, B, top,
                      (layout){.key = "left_action", .shape = {n, X}, .bound = X, .modulus = 0}));
    MT_TRY(read_array(&B->right_action, arena, B, top,
                      (layout){.key = "right_action", .shape = {X, n}, .bound = X, .modulus = 0}));
    MT_TRY(read_array(&B->m, arena, B, top,
                      (layout){.key = "m", .shape = {n, n, X}, .bound = 0, .modulus = M}));
    MT_TRY(read_array(&B->c, arena, B, top,
                      (layout){.key = "c", .shape = {n, n, X}, .bound = 0, .modulus = M}));
    return read_array(&B->t, arena, B, top,
                      (layout){.key = "t", .shape = {n, n, X}, .bound = 0, .modulus = M});
}

static mt_status find_top(mt_node **top, mt_node *root)
{
    mt_node *format, *version;
    int64_t number;
    *top = mt_node_first(root);
    if (mt_node_count(root) != 1 || find(&format, *top, "format") != MT_OK ||
        !mt_node_text(format) || !mt_text_among(mt_node_text(format), "morita-certificate"))
        return MT_FAIL(MT_INVALID, "this is not a certificate, which is one object with the format "
                                   "'morita-certificate'");
    MT_TRY(find(&version, *top, "version"));
    if (!mt_node_text(version) || !mt_text_integer(&number, mt_node_text(version)) || number != 1)
        return MT_FAIL(MT_INVALID,
                       "the certificate has version %s, and this morita reads version 1",
                       mt_node_excerpt(version).text);
    return MT_OK;
}

mt_status mt_certificate_verify_bytes(mt_verdict *verdict, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    mt_node *root, *top;
    *verdict = (mt_verdict){0};
    MT_TRY(mt_document_parse_within(&root, &scratch, bytes, size, MT_MAX_CERTIFICATE_SIZE));
    MT_TRY(find_top(&top, root));
    mt_claim claim;
    mt_status status = read_claim(&claim, &scratch, top);
    if (status == MT_OK)
        status = mt_claim_check(&claim);
    verdict->valid = status == MT_OK;
    if (status != MT_INVALID)
        return status;
    snprintf(verdict->failure, sizeof verdict->failure, "%s", mt_error_message());
    return MT_OK;
}

mt_status mt_certificate_verify(mt_verdict *verdict, const char *path)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    *verdict = (mt_verdict){0};
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_CERTIFICATE_SIZE));
    return mt_file_blame(path, mt_certificate_verify_bytes(verdict, file.bytes, file.size));
}
