/* Checks that a table in a user's numbering is a group, and builds it. The identity moves to the
 * front and the other elements keep their order. Generators are called as the user calls them, so
 * that words can be read against the user's table. */
#include "io/read/magma.h"

#include "group/group.h"
#include "group/notation/scanner.h"
#include "io/read/elements.h"

enum { MAX_TRIPLES = 1 << 28 }; /* searched in a table that has already failed */

static int product(const mt_magma *m, int x, int y)
{
    return m->products[x * m->order + y];
}

mt_status mt_magma_numbered(mt_magma *m, mt_arena *arena, int order, int first)
{
    if (order > MT_MAX_GROUP_ORDER)
        return MT_FAIL(MT_LIMIT, "the table is past the limit of %d on group order",
                       MT_MAX_GROUP_ORDER);
    *m = (mt_magma){.order = order};
    MT_NEW(m->products, arena, order * order);
    MT_NEW(m->names, arena, order);
    for (int x = 0; x < order; x++)
        MT_TRY(mt_format(&m->names[x], arena, "%d", x + first));
    return MT_OK;
}

bool mt_magma_is_table_of(const mt_magma *m, const mt_listed_group *listed)
{
    const int n = listed->group->order;
    bool same = m->order == n;
    for (int i = 0; same && i < n * n; i++)
        same =
            mt_listed_at(listed, m->products[i]) ==
            mt_group_mul(listed->group, mt_listed_at(listed, i / n), mt_listed_at(listed, i % n));
    return same;
}

static mt_excerpt name(const mt_magma *m, int x)
{
    return mt_excerpt_of(m->names[x], strlen(m->names[x]));
}

static mt_status refuse_triple(const mt_magma *m, int x, int y, int z)
{
    return MT_FAIL(MT_INVALID,
                   "the table is not a group: it is not associative at (x, y, z) = (%s, %s, %s), "
                   "where (xy)z = %s and x(yz) = %s",
                   name(m, x).text, name(m, y).text, name(m, z).text,
                   name(m, product(m, product(m, x, y), z)).text,
                   name(m, product(m, x, product(m, y, z))).text);
}

/* Fails if it finds a triple. */
static mt_status search_triple(const mt_magma *m)
{
    const int n = m->order;
    for (int x = 0; x < n && (int64_t)x * n * n < MAX_TRIPLES; x++) {
        MT_POLL();
        for (int y = 0; y < n; y++)
            for (int z = 0; z < n; z++)
                if (product(m, product(m, x, y), z) != product(m, x, product(m, y, z)))
                    return refuse_triple(m, x, y, z);
    }
    return MT_OK;
}

static int find_identity(const mt_magma *m)
{
    for (int e = 0; e < m->order; e++) {
        int x = 0;
        while (x < m->order && product(m, e, x) == x && product(m, x, e) == x)
            x++;
        if (x == m->order)
            return e;
    }
    return -1;
}

static mt_status check_inverses(const mt_magma *m, int e)
{
    for (int x = 0; x < m->order; x++) {
        int y = 0;
        while (y < m->order && product(m, x, y) != e)
            y++;
        if (y == m->order) {
            MT_TRY(search_triple(m));
            return MT_FAIL(MT_INVALID, "the table is not a group: %s has no inverse",
                           name(m, x).text);
        }
    }
    return MT_OK;
}

static int place_of(mt_element x, int e)
{
    return x == 0 ? e : x <= e ? x - 1 : x;
}

/* The user's names if they are plain ones. Else g5 is the element numbered 5, or in place 5. */
static mt_status name_generators(mt_group_parts *parts, mt_arena *arena, const mt_magma *m, int e)
{
    bool numbers = true, plain = true;
    for (int x = 0; x < m->order; x++) {
        const size_t length = strlen(m->names[x]);
        numbers &= length > 0 && strspn(m->names[x], "0123456789") == length;
    }
    const char **names;
    MT_NEW(names, arena, parts->generator_count);
    for (int j = 0; j < parts->generator_count; j++) {
        const char *given = m->names[place_of(parts->generators[j], e)];
        plain &= *given != '\0' && mt_name_length(given) == strlen(given);
        MT_TRY(mt_format(&names[j], arena, "%s%s", numbers ? "g" : "", given));
    }
    for (int j = 0; !numbers && !plain && j < parts->generator_count; j++)
        MT_TRY(mt_format(&names[j], arena, "g%d", place_of(parts->generators[j], e)));
    parts->generator_names = names;
    return MT_OK;
}

/* In a word, e is the identity unless it is a generator. So another element of that name, such as
 * the fifth in a table from Sage, is made one. */
static int list_generators(mt_element *generators, const mt_group *G, const mt_magma *m,
                           const mt_element *listing)
{
    const int place = mt_names_find(m->order, m->names, "e");
    mt_element extra = place < 0 ? 0 : listing[place];
    for (int j = 0; j < G->generator_count; j++) {
        generators[j] = G->generators[j];
        extra = extra == generators[j] ? 0 : extra;
    }
    generators[G->generator_count] = extra;
    return G->generator_count + (extra != 0);
}

mt_status mt_magma_group(mt_listed_group *listed, mt_arena *arena, const mt_magma *m)
{
    MT_SCRATCH(scratch);
    const int n = m->order, e = find_identity(m);
    if (e < 0) {
        MT_TRY(search_triple(m));
        return MT_FAIL(MT_INVALID, "the table is not a group: it has no identity");
    }
    MT_TRY(check_inverses(m, e));
    mt_element *listing, *table, t[3];
    MT_NEW(listing, arena, n);
    MT_NEW(table, &scratch, n * n);
    for (mt_element x = 0; x < n; x++)
        listing[place_of(x, e)] = x;
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            table[listing[i] * n + listing[j]] = listing[product(m, i, j)];
    if (!mt_table_associative(t, n, table))
        return refuse_triple(m, place_of(t[0], e), place_of(t[1], e), place_of(t[2], e));
    const mt_group *unnamed;
    mt_group_parts parts = {.order = n, .table = table};
    MT_TRY(mt_group_assemble(&unnamed, &scratch, &parts));
    mt_element generators[MT_MAX_FEW_GENERATORS + 1];
    parts.generators = generators;
    parts.generator_count = list_generators(generators, unnamed, m, listing);
    MT_TRY(name_generators(&parts, &scratch, m, e));
    *listed = (mt_listed_group){.listing = listing, .names = m->names};
    return mt_group_assemble(&listed->group, arena, &parts);
}
