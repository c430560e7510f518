/* From written values to a cocycle. A first pass surveys them, as an integer means what the others
 * say: among roots of unity it is 1 or -1, among fractions it is 0, and among integers it is to be
 * divided by the modulus. A second pass stores them over one denominator. */
#include <inttypes.h>

#include "arith/integer.h"
#include "io/read/read.h"

enum { MAX_REMEMBERED = 1 << 16 };

typedef struct {
    mt_arena *arena;
    mt_dictionary texts; /* values other than integers are parsed once */
    mt_written *known;
    int64_t capacity;
    mt_node *fraction, *root;              /* the first of each kind */
    mt_node *nonzero, *nonunit, *negative; /* among the integers */
    int64_t modulus;                       /* in the survey, the lcm of the denominators */
    enum { RESIDUES, FRACTIONS, ROOTS } meaning;
    bool alone;         /* the file has no group */
    mt_residue *values; /* one more than the residue, until all are there */
} reader;

static mt_status parse(mt_written *value, reader *r, mt_node *node)
{
    const char *text = mt_node_text(node);
    if (text == NULL)
        return MT_NODE_FAIL(node, "expected a value of the cocycle, not a list");
    int64_t small;
    *value = (mt_written){.kind = MT_WRITTEN_INTEGER};
    if (mt_text_integer(&small, text))
        return MT_OK;
    int number = mt_dictionary_find(&r->texts, text, strlen(text));
    if (number >= 0) {
        *value = r->known[number];
        return MT_OK;
    }
    MT_TRY(mt_node_blame(node, mt_written_parse(value, text)));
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

static mt_status survey(void *data, int64_t place, mt_node *node)
{
    (void)place;
    reader *r = data;
    mt_written value;
    MT_TRY(parse(&value, r, node));
    if (value.kind == MT_WRITTEN_INTEGER) {
        int64_t n;
        if (!mt_text_integer(&n, mt_node_text(node)))
            n = INT64_MAX;
        note(&r->nonzero, node, n != 0);
        note(&r->nonunit, node, n != 1 && n != -1);
        note(&r->negative, node, n == -1);
        return MT_OK;
    }
    note(value.kind == MT_WRITTEN_ROOT ? &r->root : &r->fraction, node, true);
    if (value.phase.denominator > MT_MAX_MODULUS ||
        (r->modulus = mt_lcm(r->modulus, value.phase.denominator)) > MT_MAX_MODULUS)
        return mt_node_blame(node, MT_FAIL(MT_LIMIT, "the common denominator of the values is past "
                                                     "the limit of 2^31 on the modulus"));
    return MT_OK;
}

/* `stated` is the modulus that the user gave, or 0. */
static mt_status decide(reader *r, int64_t stated, bool sparse)
{
    mt_node *additive = r->fraction ? r->fraction : r->nonunit;
    if (r->root != NULL && additive != NULL)
        return MT_NODE_FAIL(additive, "'%s' is no root of unity, as other values such as '%s' are",
                            mt_node_excerpt(additive).text, mt_node_excerpt(r->root).text);
    if (r->fraction != NULL && stated > 1 && r->nonzero != NULL)
        return MT_NODE_FAIL(r->fraction, "with a modulus the values must be integers, not '%s'",
                            mt_node_excerpt(r->fraction).text);
    const bool signs = stated == 0 && !additive && (r->negative || !sparse);
    r->meaning = r->root || signs ? ROOTS : r->fraction ? FRACTIONS : RESIDUES;
    if (r->meaning == RESIDUES && stated == 0 && r->nonzero != NULL)
        return MT_NODE_FAIL(
            r->nonzero, "integer values such as %s need a modulus: state 'modulus' in the file%s",
            mt_node_excerpt(r->nonzero).text, r->alone ? ", or give --modulus M" : "");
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

static mt_status store(void *data, int64_t place, mt_node *node)
{
    reader *r = data;
    mt_written value;
    MT_TRY(parse(&value, r, node));
    mt_residue residue = 0;
    if (value.kind != MT_WRITTEN_INTEGER)
        residue = value.phase.numerator * (r->modulus / value.phase.denominator);
    else if (r->meaning == RESIDUES)
        residue = reduce(mt_node_text(node), r->modulus);
    else if (r->meaning == ROOTS && *mt_node_text(node) == '-')
        residue = r->modulus / 2;
    if (r->values[place] != 0 && r->values[place] != residue + 1)
        return MT_NODE_FAIL(node, "an earlier row gives this triple another value");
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

static mt_status check_cocycle(const mt_cochain *omega, const mt_listed_group *over)
{
    bool cocycle;
    mt_element witness[4];
    MT_TRY(mt_cochain_is_cocycle(&cocycle, witness, omega));
    if (cocycle)
        return MT_OK;
    mt_excerpt names[4];
    for (int i = 0; i < 4; i++) {
        int place = 0;
        while (mt_listed_at(over, place) != witness[i])
            place++;
        const char *name = over->names ? over->names[place] : NULL;
        if (name == NULL)
            MT_TRY(mt_element_word(&name, over->group, witness[i]));
        names[i] = mt_excerpt_of(name, strlen(name));
    }
    return MT_FAIL(MT_INVALID,
                   "the values are not a cocycle: the identity fails at (g, h, k, l) = "
                   "(%s, %s, %s, %s)%s",
                   names[0].text, names[1].text, names[2].text, names[3].text,
                   over->listing ? "" : "; if the elements are in an order of your own, list them");
}

mt_status mt_cocycle_from_contents(const mt_cochain **omega, mt_arena *arena,
                                   const mt_listed_group *over, const mt_contents *contents,
                                   int64_t modulus)
{
    MT_SCRATCH(scratch);
    const int n = over->group->order;
    if (n > MT_MAX_FILE_ORDER)
        return MT_FAIL(MT_LIMIT, "order %d is past the limit of %d for a cocycle in a file", n,
                       MT_MAX_FILE_ORDER);
    reader r = {.arena = &scratch, .modulus = 1, .alone = !contents->table && !contents->notation};
    bool sparse;
    MT_TRY(find_modulus(&modulus, contents->modulus));
    MT_TRY(mt_values_walk(&sparse, over, contents, survey, &r));
    MT_TRY(decide(&r, modulus, sparse));
    MT_NEW(r.values, arena, n * n * n);
    MT_TRY(mt_values_walk(&sparse, over, contents, store, &r));
    for (int i = 0; i < n * n * n; i++)
        r.values[i] -= r.values[i] > 0;
    const mt_cochain given = mt_cochain_from_values(over->group, 3, r.modulus, r.values);
    MT_TRY(check_cocycle(&given, over));
    mt_cochain *normalised;
    MT_NEW(normalised, arena, 1);
    *omega = normalised;
    return mt_cochain_normalize(normalised, arena, &given);
}
