/* Finds the elements that the cells of a file stand for. A cell is looked up among the user's names
 * and then parsed as a word. If all cells are numbers, they are places in the listing. */
#include "io/read/elements.h"

#include <inttypes.h>
#include <stdio.h>
#include <strings.h>

mt_status mt_cell_set_add(int *index, mt_cell_set *set, mt_node *node, const char *text)
{
    if (text == NULL)
        return MT_NODE_FAIL(node, "expected an element, not a list");
    int64_t number;
    char digits[24];
    if (!mt_text_integer(&number, text)) {
        number = -1;
    } else if (text[strspn(text, "0123456789")] != '\0') {
        snprintf(digits, sizeof digits, "%" PRId64, number);
        text = digits;
    }
    const int known = set->dictionary.count;
    if (known == MT_MAX_DISTINCT_CELLS)
        return MT_FAIL(
            MT_LIMIT, "there are more different entries than the limit of %d on group order allows",
            MT_MAX_GROUP_ORDER);
    MT_TRY(mt_dictionary_add(index, set->arena, &set->dictionary, text, strlen(text) + 1));
    MT_RESERVE(set->cells, set->capacity, set->arena, *index + 1);
    if (*index == known)
        set->cells[known] = (mt_distinct_cell){
            .node = node, .text = set->dictionary.keys[known].bytes, .number = MT_MAX(number, -1)};
    set->cells[*index].count++;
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

mt_status mt_listed_name(mt_excerpt *name, const mt_listed_group *listed, mt_element x)
{
    int place = 0;
    while (mt_listed_at(listed, place) != x)
        place++;
    const char *text = listed->names ? listed->names[place] : NULL;
    if (text == NULL)
        MT_TRY(mt_element_word(&text, listed->group, x));
    *name = mt_excerpt_of(text, strlen(text));
    return MT_OK;
}

/* A word, in which a generator g1 may be written g_1, as LaTeX sets it. */
static mt_status parse_word(mt_element *x, const mt_group *G, const char *text)
{
    char plain[256];
    const mt_status status = mt_element_parse(x, G, text);
    if (status != MT_INVALID || strchr(text, '_') == NULL || strlen(text) >= sizeof plain)
        return status;
    size_t length = 0;
    for (const char *c = text; *c != '\0'; c++)
        if (*c != '_' || !mt_is_digit(c[1]))
            plain[length++] = *c;
    plain[length] = '\0';
    return mt_element_parse(x, G, plain);
}

/* A name of the listing, or else a word. */
static mt_status named_element(mt_element *x, const mt_listed_group *listed, const char *text)
{
    const int place = listed->names ? mt_names_find(listed->group->order, listed->names, text) : -1;
    int64_t number;
    if (place < 0 && mt_text_integer(&number, text) && number != 1)
        return MT_FAIL(MT_INVALID,
                       "%s is no element: write all elements as words, or all as "
                       "their places in the list of elements",
                       text);
    if (place < 0)
        return parse_word(x, listed->group, text);
    *x = mt_listed_at(listed, place);
    return MT_OK;
}

static bool has_numbers_as_names(const mt_listed_group *listed)
{
    int64_t number;
    bool all = listed->names != NULL;
    for (int i = 0; all && i < listed->group->order; i++)
        all = mt_text_integer(&number, listed->names[i]);
    return all;
}

/* An element as morita prints it: where the names are numbers, 5 is g5 and 1 is the identity. */
static mt_status printed_element(mt_element *x, const mt_listed_group *listed, const char *text)
{
    const int n = listed->group->order;
    if (listed->names == NULL ||
        (!has_numbers_as_names(listed) && mt_names_find(n, listed->names, text) < 0))
        return parse_word(x, listed->group, text);
    if (!has_numbers_as_names(listed))
        return named_element(x, listed, text);
    if (*text == 'g' && mt_names_find(n, listed->names, text + 1) >= 0)
        return named_element(x, listed, text + 1);
    if (strcmp(text, "1") != 0 && mt_names_find(n, listed->names, text) >= 0)
        return MT_FAIL(MT_INVALID, "write the table's element %s as g%s", text, text);
    return parse_word(x, listed->group, text);
}

mt_status mt_listed_element_parse(mt_element *x, const mt_listed_group *listed, const char *text)
{
    const int place = strcmp(text, "1") == 0 && has_numbers_as_names(listed)
                          ? mt_names_find(listed->group->order, listed->names, text)
                          : -1;
    if (place < 0 || mt_listed_at(listed, place) == 0)
        return printed_element(x, listed, text);
    int identity = 0;
    while (mt_listed_at(listed, identity) != 0)
        identity++;
    return MT_FAIL(MT_INVALID,
                   "1 is ambiguous: write g1 for the table's element 1, or g%s for the identity",
                   listed->names[identity]);
}

static mt_element place_in(const mt_subgroup *H, mt_element x)
{
    mt_element place = 0;
    while (H->elements[place] != x)
        place++;
    return place;
}

mt_status mt_file_domain_restrict(mt_file_domain *domain, mt_arena *arena,
                                  const mt_listed_group *parent, const mt_subgroup *H)
{
    mt_homomorphism embedding;
    mt_element *listing;
    if (H->parent != parent->group)
        return MT_FAIL(MT_INVALID, "the subgroup belongs to another group");
    MT_TRY(mt_subgroup_embed(&embedding, arena, H));
    MT_NEW(listing, arena, H->order);
    for (int i = 0, count = 0; i < parent->group->order; i++)
        if (mt_subgroup_contains(H, mt_listed_at(parent, i)))
            listing[count++] = place_in(H, mt_listed_at(parent, i));
    *domain = (mt_file_domain){
        .listed = {.group = embedding.source, .listing = listing}, .parent = parent, .subgroup = H};
    return MT_OK;
}

/* The group whose names and words a file uses. */
static const mt_listed_group *naming_group(const mt_file_domain *domain)
{
    return domain->parent ? domain->parent : &domain->listed;
}

static mt_status domain_element(mt_element *x, const mt_file_domain *domain, const char *text,
                                bool printed)
{
    const mt_listed_group *naming = naming_group(domain);
    MT_TRY((printed && has_numbers_as_names(naming) ? printed_element : named_element)(x, naming,
                                                                                       text));
    const mt_subgroup *H = domain->subgroup;
    if (H == NULL)
        return MT_OK;
    if (!mt_subgroup_contains(H, *x))
        return MT_FAIL(MT_INVALID, "'%s' is not in the subgroup",
                       mt_excerpt_of(text, strlen(text)).text);
    *x = place_in(H, *x);
    return MT_OK;
}

mt_status mt_file_domain_may_name(bool *may, const mt_file_domain *domain, const char *text)
{
    int64_t number;
    mt_element x;
    if (mt_text_integer(&number, text)) {
        *may = number >= 0;
        return MT_OK;
    }
    const mt_status status = printed_element(&x, naming_group(domain), text);
    *may = status == MT_OK;
    return status == MT_INVALID || status == MT_LIMIT ? MT_OK : status;
}

mt_status mt_file_domain_resolve(mt_element **elements, const mt_file_domain *domain,
                                 const mt_cell_set *set)
{
    const mt_listed_group *naming = naming_group(domain);
    const int n = domain->listed.group->order, count = set->dictionary.count;
    int64_t least = INT64_MAX, greatest = 0;
    bool zero = false;
    for (int i = 0; i < count; i++) {
        least = MT_MIN(least, set->cells[i].number);
        greatest = MT_MAX(greatest, set->cells[i].number);
        zero |= set->cells[i].number == 0;
    }
    const bool numbered = has_numbers_as_names(naming);
    /* Among words, with no other number, 1 is the identity. */
    const bool printed = least < 0 && greatest <= 1 && !zero;
    const int first = least > 0 && greatest >= n;
    MT_NEW(*elements, set->arena, count);
    for (int i = 0; i < count; i++) {
        MT_POLL();
        const mt_distinct_cell *cell = &set->cells[i];
        if (numbered && !printed && cell->number >= 0 &&
            mt_names_find(naming->group->order, naming->names, cell->text) < 0)
            return MT_NODE_FAIL(cell->node, "the group's table has no element %s", cell->text);
        if (numbered || least < 0)
            MT_TRY(mt_node_blame(cell->node, domain_element(&(*elements)[i], domain, cell->text,
                                                            printed || cell->number < 0)));
        else if (cell->number - first < n)
            (*elements)[i] = mt_listed_at(&domain->listed, cell->number - first);
        else
            return MT_NODE_FAIL(cell->node, "%s is not among the elements %d to %d", cell->text,
                                first, n - 1 + first);
    }
    return MT_OK;
}

/* The atoms without keys in a list, or in the rows of a file. */
static mt_status gather(mt_cell_set *set, mt_node *list, bool rows)
{
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        int index = 0;
        if (mt_node_key(item) != NULL || (mt_node_text(item) == NULL && !rows))
            continue;
        if (mt_node_text(item) == NULL) {
            MT_TRY(gather(set, item, false));
            continue;
        }
        MT_TRY(mt_cell_set_add(&index, set, item, mt_node_text(item)));
        if (set->cells[index].count > 1)
            return MT_NODE_FAIL(item, "'%s' is listed twice", mt_node_excerpt(item).text);
    }
    return MT_OK;
}

mt_status mt_file_domain_reorder(mt_file_domain *domain, mt_arena *arena, mt_node *list, bool rows)
{
    const int n = domain->listed.group->order;
    mt_cell_set set = {.arena = arena};
    MT_TRY(gather(&set, list, rows));
    if (set.dictionary.count != n)
        return MT_NODE_FAIL(list, "the list has %d elements, and the group has %d",
                            set.dictionary.count, n);
    mt_element *listing;
    const mt_status status = mt_file_domain_resolve(&listing, domain, &set);
    if (status == MT_INVALID && strstr(mt_error_message(), "no generator") != NULL)
        mt_error_set("%s; give the group by a presentation in the generators of this list",
                     mt_error_message());
    MT_TRY(status);
    const char **names, *name_of[MT_MAX_GROUP_ORDER] = {0};
    MT_NEW(names, arena, n);
    for (int i = 0; i < n; i++) {
        const char *earlier = name_of[listing[i]], *text = set.cells[i].text;
        if (earlier != NULL)
            return MT_NODE_FAIL(set.cells[i].node, "'%s' and '%s' are the same element",
                                mt_excerpt_of(earlier, strlen(earlier)).text,
                                mt_excerpt_of(text, strlen(text)).text);
        names[i] = name_of[listing[i]] = text;
    }
    domain->listed.listing = listing;
    domain->listed.names = names;
    return MT_OK;
}
