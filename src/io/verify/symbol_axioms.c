/* Checks that N, F and R define a (braided) fusion category: the unit and the duals, the pentagon
 * and both hexagons. Each side of an equation is applied to each tree of vertices, move by move,
 * and the coefficients are compared.
 *
 * Once every F is invertible, the objects a for which the pentagon holds at all (a, b, c, d) are
 * closed under products and summands: five of the six pentagons on five objects imply the sixth. So
 * it is enough to let a run through a set of objects that generates the category. */
#include "io/verify/symbol_axioms.h"

#include "io/verify/symbol_matrices.h"

/* ---- The two sides of an equation, as combinations of trees ---- */

typedef struct {
    uint64_t key;   /* 1 + the places of the vertices of a tree, or 0 */
    int32_t latest; /* 1 + the index of the latest summand of left side less right side, or 0 */
} coefficient;

typedef struct {
    mt_checked value;
    int32_t previous; /* as `latest` */
} summand;

typedef struct {
    mt_symbol_table table;
    mt_scalars *K;
    uint32_t size, used_count; /* the size is a power of 2 */
    coefficient *slots;
    uint32_t *used;
    int64_t summand_count, summand_capacity, term_capacity;
    summand *summands;
    mt_checked *terms; /* room for all summands */
} checker;

static coefficient *slot_for(checker *ch, uint64_t key)
{
    uint32_t at = (uint32_t)mt_mix(key) & (ch->size - 1);
    while (ch->slots[at].key != key && ch->slots[at].key != 0)
        at = (at + 1) & (ch->size - 1);
    if (ch->slots[at].key == 0) {
        ch->slots[at] = (coefficient){.key = key};
        ch->used[ch->used_count++] = at;
    }
    return &ch->slots[at];
}

static mt_status enlarge(checker *ch)
{
    const checker old = *ch;
    ch->size = MT_MAX(64, 2 * old.size);
    ch->used_count = 0;
    MT_NEW(ch->slots, ch->table.arena, ch->size);
    MT_NEW(ch->used, ch->table.arena, ch->size);
    for (uint32_t k = 0; k < old.used_count; k++)
        *slot_for(ch, old.slots[old.used[k]].key) = old.slots[old.used[k]];
    return MT_OK;
}

/* Adds factor times the number with this id to the coefficient of a tree. */
static mt_status add_tree(checker *ch, int side, int first, int second, int third,
                          mt_checked factor, int32_t id)
{
    if (2 * ch->used_count >= ch->size)
        MT_TRY(enlarge(ch));
    const uint64_t key = 1 + ((uint64_t)first << 32 | (uint64_t)second << 16 | (uint64_t)third);
    if (ch->summand_count == MT_MAX_CHECKED_SYMBOLS)
        return MT_FAIL(MT_LIMIT, "an equation is past the limit of %d terms",
                       MT_MAX_CHECKED_SYMBOLS);
    MT_RESERVE(ch->summands, ch->summand_capacity, ch->table.arena, ch->summand_count + 1);
    MT_RESERVE(ch->terms, ch->term_capacity, ch->table.arena, ch->summand_count + 1);
    coefficient *slot = slot_for(ch, key);
    mt_checked value = mt_checked_multiply(ch->K, factor, mt_checked_of(ch->K, id));
    if (side == 1)
        value = mt_checked_subtract(ch->K, mt_checked_of(ch->K, 0), value);
    ch->summands[ch->summand_count++] = (summand){.value = value, .previous = slot->latest};
    slot->latest = (int32_t)ch->summand_count;
    return MT_OK;
}

/* Whether the two sides are equal. Both are then set to zero. */
static bool sides_agree(checker *ch)
{
    bool agree = true;
    while (ch->used_count > 0) {
        coefficient *slot = &ch->slots[ch->used[--ch->used_count]];
        int count = 0;
        for (int32_t k = slot->latest; k != 0; k = ch->summands[k - 1].previous)
            ch->terms[count++] = ch->summands[k - 1].value;
        agree = agree && mt_checked_sum_vanishes(ch->K, count, ch->terms);
        slot->key = 0;
    }
    ch->summand_count = 0;
    return agree;
}

static mt_checked times(const checker *ch, mt_checked x, int32_t id)
{
    return mt_checked_multiply(ch->K, x, mt_checked_of(ch->K, id));
}

/* Of a product that has been fetched. */
static const mt_claimed_product *product_of(const checker *ch, int a, int b)
{
    return &ch->table.products[a][b];
}

static mt_status moves_of(mt_move_range *range, checker *ch, int a, int b, int c, int inner,
                          int outer)
{
    const mt_move_table *moves;
    MT_TRY(mt_move_table_of(&moves, &ch->table, a, b, c));
    *range = mt_moves_from(moves, inner, outer);
    return MT_OK;
}

/* ---- The pentagon ---- */

/* The tree ((a b) c) d, by the places of its vertices f -> a b, g -> f c and e -> g d. */
typedef struct {
    int a, b, c, d, f, g;
    int ab, fc, gd;
} pentagon_tree;

/* ((a b) c) d to (a b) (c d) to a (b (c d)). */
static mt_status add_short_path(checker *ch, const pentagon_tree *t)
{
    mt_move_range first, second;
    MT_TRY(moves_of(&first, ch, t->f, t->c, t->d, t->fc, t->gd));
    for (const mt_move *x = first.first; x < first.end; x++) {
        const int l = product_of(ch, t->c, t->d)->vertices[x->inner].c;
        MT_TRY(moves_of(&second, ch, t->a, t->b, l, t->ab, x->outer));
        for (const mt_move *y = second.first; y < second.end; y++)
            MT_TRY(add_tree(ch, 0, x->inner, y->inner, y->outer, mt_checked_of(ch->K, x->value),
                            y->value));
    }
    return MT_OK;
}

/* ((a b) c) d to (a (b c)) d to a ((b c) d) to a (b (c d)). */
static mt_status add_long_path(checker *ch, const pentagon_tree *t)
{
    mt_move_range first, second, third;
    MT_TRY(moves_of(&first, ch, t->a, t->b, t->c, t->ab, t->fc));
    for (const mt_move *x = first.first; x < first.end; x++) {
        const int h = product_of(ch, t->b, t->c)->vertices[x->inner].c;
        MT_TRY(moves_of(&second, ch, t->a, h, t->d, x->outer, t->gd));
        for (const mt_move *y = second.first; y < second.end; y++) {
            const mt_checked factor = times(ch, mt_checked_of(ch->K, x->value), y->value);
            MT_TRY(moves_of(&third, ch, t->b, t->c, t->d, x->inner, y->inner));
            for (const mt_move *z = third.first; z < third.end; z++)
                MT_TRY(add_tree(ch, 1, z->inner, z->outer, y->outer, factor, z->value));
        }
    }
    return MT_OK;
}

static mt_status check_pentagon(checker *ch, int a, int b, int c, int d)
{
    pentagon_tree t = {.a = a, .b = b, .c = c, .d = d};
    mt_claimed_product *ab, *fc, *gd;
    MT_TRY(mt_claimed_product_of(&ab, &ch->table, a, b));
    for (t.ab = 0; t.ab < ab->count; t.ab++) {
        t.f = ab->vertices[t.ab].c;
        MT_TRY(mt_claimed_product_of(&fc, &ch->table, t.f, c));
        for (t.fc = 0; t.fc < fc->count; t.fc++) {
            t.g = fc->vertices[t.fc].c;
            MT_TRY(mt_claimed_product_of(&gd, &ch->table, t.g, d));
            for (t.gd = 0; t.gd < gd->count; t.gd++) {
                MT_TRY(add_short_path(ch, &t));
                MT_TRY(add_long_path(ch, &t));
                if (!sides_agree(ch))
                    return mt_symbols_refute(
                        &ch->table, "the pentagon fails at (a, b, c, d, e) = (%d, %d, %d, %d, %d)",
                        a + 1, b + 1, c + 1, d + 1, gd->vertices[t.gd].c + 1);
                MT_TRY(mt_scalars_tidy(ch->K));
            }
        }
    }
    return MT_OK;
}

/* ---- The hexagons: a goes past b c, by R in the first and by its inverse in the second ---- */

/* The tree (a b) c, by the places of its vertices. */
typedef struct {
    int a, b, c, which;
    int ab, ec;
} hexagon_tree;

/* The braiding takes a vertex of x y to those of y x from the place `first` on. */
typedef struct {
    int first, count;
    const int32_t *ids;
} braided_vertex;

static mt_status braid(braided_vertex *result, checker *ch, int which, int x, int y, int place)
{
    MT_TRY(mt_check_r_matrices(&ch->table, x, y));
    const mt_claimed_vertex *v = &product_of(ch, x, y)->vertices[place];
    *result = (braided_vertex){
        .first = place - v->mu, .count = v->multiplicity, .ids = v->braiding[which]};
    return MT_OK;
}

/* (a b) c to a (b c) to (b c) a to b (c a). */
static mt_status add_one_braiding(checker *ch, const hexagon_tree *t)
{
    mt_move_range first, last;
    braided_vertex r;
    MT_TRY(moves_of(&first, ch, t->a, t->b, t->c, t->ab, t->ec));
    for (const mt_move *x = first.first; x < first.end; x++) {
        const int f = product_of(ch, t->b, t->c)->vertices[x->inner].c;
        MT_TRY(braid(&r, ch, t->which, t->a, f, x->outer));
        for (int nu = 0; nu < r.count; nu++) {
            const mt_checked factor = times(ch, mt_checked_of(ch->K, x->value), r.ids[nu]);
            MT_TRY(moves_of(&last, ch, t->b, t->c, t->a, x->inner, r.first + nu));
            for (const mt_move *y = last.first; y < last.end; y++)
                MT_TRY(add_tree(ch, 0, 0, y->inner, y->outer, factor, y->value));
        }
    }
    return MT_OK;
}

/* (a b) c to (b a) c to b (a c) to b (c a). */
static mt_status add_two_braidings(checker *ch, const hexagon_tree *t)
{
    mt_move_range middle;
    braided_vertex r, s;
    MT_TRY(braid(&r, ch, t->which, t->a, t->b, t->ab));
    for (int nu = 0; nu < r.count; nu++) {
        MT_TRY(moves_of(&middle, ch, t->b, t->a, t->c, r.first + nu, t->ec));
        for (const mt_move *x = middle.first; x < middle.end; x++) {
            const mt_checked factor = times(ch, mt_checked_of(ch->K, x->value), r.ids[nu]);
            MT_TRY(braid(&s, ch, t->which, t->a, t->c, x->inner));
            for (int rho = 0; rho < s.count; rho++)
                MT_TRY(add_tree(ch, 1, 0, s.first + rho, x->outer, factor, s.ids[rho]));
        }
    }
    return MT_OK;
}

static mt_status check_hexagon(checker *ch, int which, int a, int b, int c)
{
    hexagon_tree t = {.a = a, .b = b, .c = c, .which = which};
    mt_claimed_product *ab, *ec;
    MT_TRY(mt_claimed_product_of(&ab, &ch->table, a, b));
    for (t.ab = 0; t.ab < ab->count; t.ab++) {
        MT_TRY(mt_claimed_product_of(&ec, &ch->table, ab->vertices[t.ab].c, c));
        for (t.ec = 0; t.ec < ec->count; t.ec++) {
            MT_TRY(add_one_braiding(ch, &t));
            MT_TRY(add_two_braidings(ch, &t));
            if (!sides_agree(ch))
                return mt_symbols_refute(
                    &ch->table, "the %s hexagon fails at (a, b, c, d) = (%d, %d, %d, %d)",
                    which == 0 ? "first" : "second", a + 1, b + 1, c + 1, ec->vertices[t.ec].c + 1);
            MT_TRY(mt_scalars_tidy(ch->K));
        }
    }
    return MT_OK;
}

static mt_status check_hexagons(checker *ch, int a, int b, int c)
{
    for (int which = 0; which < 2 && ch->table.claim->braided; which++)
        MT_TRY(check_hexagon(ch, which, a, b, c));
    return MT_OK;
}

/* ---- The fusion rules ---- */

static mt_status check_unit(checker *ch, int a)
{
    for (int side = 0; side < 2; side++) {
        mt_claimed_product *product;
        MT_TRY(mt_claimed_product_of(&product, &ch->table, side == 0 ? 0 : a, side == 0 ? a : 0));
        if (product->count != 1 || product->vertices[0].c != a)
            return mt_symbols_refute(&ch->table, "the object 1 is no unit: see its product with %d",
                                     a + 1);
    }
    return MT_OK;
}

/* The unit occurs in a b for just one b, once, and then also in b a. */
static mt_status check_dual(checker *ch, int a)
{
    int units = 0;
    bool mutual = true;
    for (int b = 0; b < ch->table.claim->rank; b++) {
        mt_claimed_product *ab, *ba;
        MT_TRY(mt_claimed_product_of(&ab, &ch->table, a, b));
        MT_TRY(mt_claimed_product_of(&ba, &ch->table, b, a));
        units += ab->vertices[0].c == 0 ? ab->vertices[0].multiplicity : 0;
        mutual = mutual && (ab->vertices[0].c == 0) == (ba->vertices[0].c == 0);
    }
    return units == 1 && mutual ? MT_OK
                                : mt_symbols_refute(&ch->table, "the object %d has no dual", a + 1);
}

/* ---- The whole check ---- */

/* Of the objects that are not marked, the one whose products have the fewest summands, and so the
 * fewest pentagons; the unit only if no other is left; or -1. */
static int next_generator(const checker *ch, const bool *marked)
{
    const int rank = ch->table.claim->rank;
    int best = marked[0] ? -1 : 0;
    int64_t fewest = INT64_MAX;
    for (int a = 1; a < rank; a++) {
        int64_t summands = 0;
        for (int b = 0; b < rank && !marked[a]; b++)
            summands += product_of(ch, a, b)->count;
        if (!marked[a] && summands < fewest) {
            fewest = summands;
            best = a;
        }
    }
    return best;
}

static void mark_summands(bool *marked, const checker *ch)
{
    const int rank = ch->table.claim->rank;
    for (bool grown = true; grown;) {
        grown = false;
        for (int pair = 0; pair < rank * rank; pair++) {
            const mt_claimed_product *product = product_of(ch, pair / rank, pair % rank);
            for (int k = 0; marked[pair / rank] && marked[pair % rank] && k < product->count; k++) {
                grown = grown || !marked[product->vertices[k].c];
                marked[product->vertices[k].c] = true;
            }
        }
    }
}

/* The generators are chosen from the cheapest up, and then taken from the last back, since a later
 * one often generates the earlier ones. */
static mt_status check_pentagons(checker *ch)
{
    const int rank = ch->table.claim->rank;
    bool *marked;
    int *generators, count = 0;
    MT_NEW(marked, ch->table.arena, rank);
    MT_NEW(generators, ch->table.arena, rank);
    for (int a; (a = next_generator(ch, marked)) >= 0; mark_summands(marked, ch))
        marked[generators[count++] = a] = true;
    MT_ZERO(marked, rank);
    while (count-- > 0) {
        const int a = generators[count];
        for (int k = 0; k < rank * rank * rank && !marked[a]; k++)
            MT_TRY(check_pentagon(ch, a, k / rank / rank, k / rank % rank, k % rank));
        marked[a] = true;
        mark_summands(marked, ch);
    }
    return MT_OK;
}

static mt_status check_all(checker *ch)
{
    const int rank = ch->table.claim->rank;
    const int64_t triples = (int64_t)rank * rank * rank;
    for (int a = 0; a < rank; a++)
        MT_TRY(check_unit(ch, a));
    for (int a = 0; a < rank; a++)
        MT_TRY(check_dual(ch, a));
    for (int64_t k = 0; k < triples; k++)
        MT_TRY(mt_check_f_matrices(&ch->table, (int)(k / rank / rank), (int)(k / rank % rank),
                                   (int)(k % rank)));
    MT_TRY(check_pentagons(ch));
    for (int k = 0; k < triples; k++)
        MT_TRY(check_hexagons(ch, k / rank / rank, k / rank % rank, k % rank));
    return MT_OK;
}

static mt_status check_sample(checker *ch, uint64_t *seed)
{
    int s[4];
    for (int k = 0; k < 4; k++)
        s[k] = (int)mt_random(seed, ch->table.claim->rank);
    MT_TRY(check_unit(ch, s[0]));
    MT_TRY(mt_check_f_matrices(&ch->table, s[0], s[1], s[2]));
    MT_TRY(check_pentagon(ch, s[0], s[1], s[2], s[3]));
    return check_hexagons(ch, s[0], s[1], s[2]);
}

/* Samples share a table only until it is large. */
static mt_status check_some(checker *ch, int64_t *samples, uint64_t *seed)
{
    for (int done = 0; *samples > 0 && done < 64 && ch->table.move_count < 1 << 20; done++) {
        MT_TRY(check_sample(ch, seed));
        --*samples;
    }
    return MT_OK;
}

mt_status mt_symbol_claim_check(mt_symbols_verdict *result, const mt_symbol_claim *claim,
                                int64_t samples, uint64_t seed)
{
    *result = (mt_symbols_verdict){.rank = claim->rank,
                                   .braided = claim->braided,
                                   .unitary = true,
                                   .tolerance = claim->scalars->tolerance};
    mt_status status;
    do {
        MT_SCRATCH(arena);
        checker ch = {.table = {.claim = claim, .result = result, .arena = &arena},
                      .K = claim->scalars};
        MT_NEW(ch.table.products, &arena, claim->rank);
        status = samples == 0 ? check_all(&ch) : check_some(&ch, &samples, &seed);
    } while (status == MT_OK && samples > 0);
    result->verdict.valid = status == MT_OK;
    result->unitary = result->unitary && result->verdict.valid;
    return result->verdict.failure[0] != '\0' ? MT_OK : status;
}
