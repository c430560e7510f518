/* Todd-Coxeter enumeration of the cosets of the trivial subgroup, in the manner of Haselgrove,
 * Leech and Trotter: each coset in turn is traced through every relator, and gaps are filled with
 * new cosets. Cosets are numbered from 1, so 0 is a gap. A coset that proves equal to an earlier
 * one dies, and `equal` leads from it to a live one. A full table is searched for such coincidences
 * and compacted; if that frees too little, the work starts again with a larger one. */
#include "group/notation/notation.h"

enum { FIRST_CAPACITY = 1 << 12, MAX_COSETS = 1 << 20, MAX_ENTRIES = 1 << 23 };
enum { MAX_STEPS = 200 * 1000 * 1000 };

typedef struct {
    int columns, relator_count;
    const mt_relator *relators;
    int capacity, count;
    int *table, *equal;
    int *queue, queued; /* dead cosets whose entries are yet to be moved */
    int64_t steps;
} enumeration;

static int *entry(const enumeration *e, int coset, int letter)
{
    return &e->table[coset * e->columns + letter];
}

static void join(enumeration *e, int from, int letter, int to)
{
    *entry(e, from, letter) = to;
    *entry(e, to, letter ^ 1) = from;
}

/* False if the table is full. */
static bool define(enumeration *e, int coset, int letter)
{
    if (e->count == e->capacity)
        return false;
    const int fresh = ++e->count;
    MT_ZERO(entry(e, fresh, 0), e->columns);
    e->equal[fresh] = fresh;
    join(e, coset, letter, fresh);
    return true;
}

static int live(enumeration *e, int coset)
{
    while (e->equal[coset] != coset)
        coset = e->equal[coset] = e->equal[e->equal[coset]];
    return coset;
}

static void merge(enumeration *e, int a, int b)
{
    a = live(e, a);
    b = live(e, b);
    if (a != b) {
        e->equal[MT_MAX(a, b)] = MT_MIN(a, b);
        e->queue[e->queued++] = MT_MAX(a, b);
    }
}

static void coincide(enumeration *e, int a, int b)
{
    e->queued = 0;
    merge(e, a, b);
    for (int i = 0; i < e->queued; i++)
        for (int letter = 0; letter < e->columns; letter++) {
            const int dead = e->queue[i], target = *entry(e, dead, letter);
            if (target == 0)
                continue;
            *entry(e, target, letter ^ 1) = 0;
            const int from = live(e, dead), to = live(e, target);
            if (*entry(e, from, letter) != 0)
                merge(e, to, *entry(e, from, letter));
            else if (*entry(e, to, letter ^ 1) != 0)
                merge(e, from, *entry(e, to, letter ^ 1));
            else
                join(e, from, letter, to);
        }
    e->steps += (int64_t)e->queued * e->columns;
}

/* Traces the relator from both ends. False if a gap stays open. */
static bool trace(enumeration *e, int coset, mt_relator w, bool fill)
{
    int front = coset, back = coset, i = 0, j = w.length;
    for (;;) {
        for (; i < j && *entry(e, front, w.letters[i]) != 0; i++)
            front = *entry(e, front, w.letters[i]);
        for (; j > i && *entry(e, back, w.letters[j - 1] ^ 1) != 0; j--)
            back = *entry(e, back, w.letters[j - 1] ^ 1);
        if (j - i <= 1 || !fill || !define(e, front, w.letters[i]))
            break;
    }
    e->steps += 1 + i + w.length - j;
    if (j - i == 1)
        join(e, front, w.letters[i], back);
    else if (i == j && front != back)
        coincide(e, front, back);
    return j - i <= 1;
}

/* False if filling needs more room. */
static bool process(enumeration *e, int coset, bool fill)
{
    for (int r = 0; r < e->relator_count && e->equal[coset] == coset; r++)
        if (!trace(e, coset, e->relators[r], fill) && fill)
            return false;
    for (int letter = 0; fill && letter < e->columns && e->equal[coset] == coset; letter++)
        if (*entry(e, coset, letter) == 0 && !define(e, coset, letter))
            return false;
    return true;
}

/* Drops the dead cosets, and returns the new number of the first live one from `coset` on. */
static int compact(enumeration *e, int coset)
{
    int *renamed = e->queue, count = 0, next = 1;
    renamed[0] = 0;
    for (int c = 1; c <= e->count; c++) {
        renamed[c] = e->equal[c] == c ? ++count : 0;
        next = c < coset ? count + 1 : next;
    }
    for (int c = 1; c <= e->count; c++) {
        for (int letter = 0; renamed[c] != 0 && letter < e->columns; letter++)
            *entry(e, renamed[c], letter) = renamed[*entry(e, c, letter)];
        e->equal[c] = c;
    }
    e->steps += (int64_t)e->count * e->columns;
    e->count = count;
    return next;
}

static mt_status refuse(int limit, const char *unit)
{
    return MT_FAIL(MT_LIMIT,
                   "coset enumeration passed its limit of %d %s: the group is infinite or too "
                   "large, or needs more relations",
                   limit, unit);
}

static mt_status check_steps(const enumeration *e)
{
    MT_POLL();
    return e->steps > MAX_STEPS ? refuse(MAX_STEPS, "steps") : MT_OK;
}

static mt_status run(bool *complete, enumeration *e, mt_arena *arena)
{
    MT_NEW(e->table, arena, (e->capacity + 1) * e->columns);
    MT_NEW(e->equal, arena, e->capacity + 1);
    MT_NEW(e->queue, arena, e->capacity + 1);
    e->count = e->equal[1] = 1;
    for (int coset = 1; coset <= e->count;) {
        MT_TRY(check_steps(e));
        if (process(e, coset, true)) {
            coset++;
            continue;
        }
        for (int ahead = coset; ahead <= e->count; ahead++) {
            MT_TRY(check_steps(e));
            process(e, ahead, false);
        }
        coset = compact(e, coset);
        if (e->count > e->capacity / 4 * 3)
            return MT_OK;
    }
    compact(e, 1);
    *complete = true;
    return MT_OK;
}

static mt_status read_action(mt_element **action, mt_arena *arena, enumeration *e)
{
    const int n = e->count;
    if (n > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the group has order %d, past the limit of %d on group order", n,
                       MT_MAX_GROUP_ORDER);
    MT_NEW(*action, arena, n * e->columns / 2);
    int *coset_of = e->queue, *place = e->equal, found = 1; /* place: 1 + the element, or 0 */
    MT_ZERO(place, n + 1);
    coset_of[0] = place[1] = 1;
    for (int x = 0; x < found; x++)
        for (int j = 0; j < e->columns / 2; j++) {
            const int next = *entry(e, coset_of[x], 2 * j);
            MT_ENSURE(next != 0);
            if (place[next] == 0) {
                coset_of[found] = next;
                place[next] = ++found;
            }
            (*action)[j * n + x] = (mt_element)(place[next] - 1);
        }
    MT_ENSURE(found == n);
    return MT_OK;
}

mt_status mt_cosets_enumerate(int *order, mt_element **action, mt_arena *arena, int generators,
                              int count, const mt_relator *relators)
{
    enumeration e = {.columns = 2 * generators, .relator_count = count, .relators = relators};
    const int limit = MT_MIN(MAX_COSETS, MAX_ENTRIES / MT_MAX(e.columns, 1));
    for (e.capacity = FIRST_CAPACITY;; e.capacity = MT_MIN(16 * e.capacity, limit)) {
        MT_SCRATCH(scratch);
        bool complete = false;
        MT_TRY(run(&complete, &e, &scratch));
        *order = e.count;
        if (complete)
            return read_action(action, arena, &e);
        if (e.capacity == limit)
            return refuse(limit, "cosets");
    }
}
