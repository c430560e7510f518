/* How a file refers to elements: by the names in its table, by words, or by number. */
#include <inttypes.h>
#include <stdio.h>
#include <strings.h>

#include "io/read/read.h"

mt_status mt_symbols_add(int *symbol, mt_symbols *s, mt_node *cell)
{
    const char *text = mt_node_text(cell);
    if (text == NULL)
        return MT_NODE_FAIL(cell, "expected an element, not a list");
    int64_t number;
    char digits[24];
    if (!mt_text_integer(&number, text)) {
        number = -1;
    } else if (text[strspn(text, "0123456789")] != '\0') {
        snprintf(digits, sizeof digits, "%" PRId64, number);
        text = digits;
    }
    const int known = s->dictionary.count;
    if (known == MT_MAX_SYMBOLS)
        return MT_FAIL(
            MT_LIMIT, "there are more different entries than the limit of %d on group order allows",
            MT_MAX_GROUP_ORDER);
    MT_TRY(mt_dictionary_add(symbol, s->arena, &s->dictionary, text, strlen(text) + 1));
    MT_RESERVE(s->symbols, s->capacity, s->arena, *symbol + 1);
    if (*symbol == known)
        s->symbols[known] =
            (mt_symbol){cell, s->dictionary.keys[known].bytes, MT_MAX(number, -1), 0};
    s->symbols[*symbol].count++;
    return MT_OK;
}

int mt_names_find(int count, const char *const *names, const char *text)
{
    int found = -1, similar = 0;
    for (int i = 0; i < count; i++) {
        if (strcmp(names[i], text) == 0)
            return i;
        if (strcasecmp(names[i], text) == 0) {
            found = i;
            similar++;
        }
    }
    return similar == 1 ? found : -1;
}

mt_status mt_listed_element(mt_element *x, const mt_listed_group *over, const char *text)
{
    const int place = over->names ? mt_names_find(over->group->order, over->names, text) : -1;
    if (place < 0)
        return mt_element_parse(x, over->group, text);
    *x = mt_listed_at(over, place);
    return MT_OK;
}

static bool has_numbers_as_names(const mt_listed_group *over)
{
    int64_t number;
    bool all = over->names != NULL;
    for (int i = 0; all && i < over->group->order; i++)
        all = mt_text_integer(&number, over->names[i]);
    return all;
}

mt_status mt_printed_element(mt_element *x, const mt_listed_group *listed, const char *text)
{
    if (!has_numbers_as_names(listed))
        return mt_listed_element(x, listed, text);
    const int n = listed->group->order;
    if (*text == 'g' && mt_names_find(n, listed->names, text + 1) >= 0)
        return mt_listed_element(x, listed, text + 1);
    if (strcmp(text, "1") != 0 && mt_names_find(n, listed->names, text) >= 0)
        return MT_FAIL(MT_INVALID, "write the table's element %s as g%s", text, text);
    return mt_element_parse(x, listed->group, text);
}

mt_status mt_listed_element_parse(mt_element *x, const mt_listed_group *listed, const char *text)
{
    const int place = strcmp(text, "1") == 0 && has_numbers_as_names(listed)
                          ? mt_names_find(listed->group->order, listed->names, text)
                          : -1;
    if (place < 0 || mt_listed_at(listed, place) == 0)
        return mt_printed_element(x, listed, text);
    int identity = 0;
    while (mt_listed_at(listed, identity) != 0)
        identity++;
    return MT_FAIL(MT_INVALID,
                   "1 is ambiguous: write g1 for the table's element 1, or g%s for the identity",
                   listed->names[identity]);
}

mt_status mt_symbols_resolve(mt_element **elements, const mt_symbols *s,
                             const mt_listed_group *over)
{
    const int n = over->group->order, count = s->dictionary.count;
    int64_t least = INT64_MAX, greatest = 0;
    for (int i = 0; i < count; i++) {
        least = MT_MIN(least, s->symbols[i].number);
        greatest = MT_MAX(greatest, s->symbols[i].number);
    }
    const bool numbered = has_numbers_as_names(over);
    const int base = least > 0 && greatest >= n;
    MT_NEW(*elements, s->arena, count);
    for (int i = 0; i < count; i++) {
        MT_POLL();
        const mt_symbol *symbol = &s->symbols[i];
        if (numbered && symbol->number >= 0 && mt_names_find(n, over->names, symbol->text) < 0)
            return MT_NODE_FAIL(symbol->node, "the group's table has no element %s", symbol->text);
        if (numbered || least < 0)
            MT_TRY(mt_node_blame(symbol->node,
                                 mt_listed_element(&(*elements)[i], over, symbol->text)));
        else if (symbol->number - base < n)
            (*elements)[i] = mt_listed_at(over, symbol->number - base);
        else
            return MT_NODE_FAIL(symbol->node, "%s is not among the elements %d to %d", symbol->text,
                                base, n - 1 + base);
    }
    return MT_OK;
}

/* The atoms without keys in a list, or in the rows of a file. */
static mt_status gather(mt_symbols *s, mt_node *list, bool rows)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        int symbol = 0;
        if (mt_node_key(item) != NULL || (mt_node_text(item) == NULL && !rows))
            continue;
        if (mt_node_text(item) == NULL) {
            MT_TRY(gather(s, item, false));
            continue;
        }
        MT_TRY(mt_symbols_add(&symbol, s, item));
        if (s->symbols[symbol].count > 1)
            return MT_NODE_FAIL(item, "'%s' is listed twice", mt_node_excerpt(item).text);
    }
    return MT_OK;
}

mt_status mt_listed_reorder(mt_listed_group *listed, mt_arena *arena, mt_node *list, bool rows)
{
    const int n = listed->group->order;
    mt_symbols s = {.arena = arena};
    MT_TRY(gather(&s, list, rows));
    if (s.dictionary.count != n)
        return MT_NODE_FAIL(list, "the list has %d elements, and the group has %d",
                            s.dictionary.count, n);
    mt_element *listing;
    MT_TRY(mt_symbols_resolve(&listing, &s, listed));
    const char **names, *name_of[MT_MAX_GROUP_ORDER] = {0};
    MT_NEW(names, arena, n);
    for (int i = 0; i < n; i++) {
        const char *earlier = name_of[listing[i]];
        if (earlier != NULL)
            return MT_NODE_FAIL(s.symbols[i].node, "'%s' and '%s' are the same element",
                                mt_excerpt_of(earlier, strlen(earlier)).text,
                                mt_node_excerpt(s.symbols[i].node).text);
        names[i] = name_of[listing[i]] = s.symbols[i].text;
    }
    listed->listing = listing;
    listed->names = names;
    return MT_OK;
}
