/* Groups and categories from a user's text. It is read as a notation first, and names a file only
 * if that fails. A file may name its group by a notation, but never another file. */
#include "io/read/read.h"

#include <unistd.h>

#include "group/notation/scanner.h"
#include "io/file.h"

/* ---- Files ---- */

static mt_status read_table(mt_listed_group *listed, mt_arena *arena, const mt_contents *c)
{
    mt_magma magma;
    MT_TRY(mt_magma_read(&magma, arena, c));
    if (listed->group == NULL)
        return mt_magma_group(listed, arena, &magma);
    const int n = listed->group->order;
    bool same = magma.order == n;
    for (int i = 0; same && i < n * n; i++)
        same =
            mt_listed_at(listed, magma.products[i]) ==
            mt_group_mul(listed->group, mt_listed_at(listed, i / n), mt_listed_at(listed, i % n));
    return same ? MT_OK
                : MT_NODE_FAIL(c->table, "the file has a table of its own, which is not that of "
                                         "the given group; give the file alone");
}

/* Without a key that says so, a list holds the elements if it has no key or the right length. A
 * single loose atom is a title. */
static mt_node *find_elements(const mt_contents *c, int order)
{
    if (c->elements != NULL || c->values == NULL)
        return c->elements;
    for (int i = 0; i < c->spare_count; i++)
        if (mt_node_key(c->spare[i]) == NULL || mt_node_count(c->spare[i]) == order)
            return c->spare[i];
    return c->loose > 1 ? c->root : NULL;
}

/* `listed` holds the given group, or none. */
static mt_status find_group(mt_listed_group *listed, mt_arena *arena, const mt_contents *c)
{
    if (c->table != NULL)
        return read_table(listed, arena, c);
    if (listed->group == NULL && c->notation == NULL)
        return MT_FAIL(MT_INVALID, "%s",
                       c->values ? "the file holds a cocycle but no group; use `category GROUP "
                                   "--cocycle FILE`"
                                 : "the file holds no Cayley table and no category");
    if (listed->group == NULL)
        MT_TRY(mt_node_blame(c->notation,
                             mt_group_parse(&listed->group, arena, mt_node_text(c->notation))));
    mt_node *elements = find_elements(c, listed->group->order);
    return elements ? mt_listed_reorder(listed, arena, elements, false) : MT_OK;
}

static mt_status open_contents(mt_contents *c, mt_arena *arena, const void *bytes, size_t size,
                               bool group_known)
{
    mt_node *root;
    MT_TRY(mt_document_parse(&root, arena, bytes, size));
    return mt_contents_find(c, root, group_known);
}

static mt_status with_coordinates(mt_category *X, mt_arena *arena, const mt_listed_group *listed,
                                  int count, const int64_t *coordinates)
{
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, listed->group, 3));
    if (coordinates != NULL && count != H->rank)
        return MT_FAIL(MT_INVALID,
                       "H^3 of this group needs %d coordinate%s, not %d; `h3` shows them", H->rank,
                       H->rank == 1 ? "" : "s", count);
    *X = (mt_category){.listing = listed->listing, .names = listed->names};
    return mt_class_from_coordinates(&X->omega, arena, H, coordinates);
}

mt_status mt_category_decode(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                             const void *bytes, size_t size, int64_t modulus)
{
    MT_SCRATCH(scratch);
    mt_contents c;
    mt_listed_group listed = over ? *over : (mt_listed_group){0};
    MT_TRY(open_contents(&c, &scratch, bytes, size, over != NULL));
    MT_TRY(find_group(&listed, arena, &c));
    if (c.values == NULL && over != NULL)
        return MT_FAIL(MT_INVALID, "the file holds no values of a cocycle");
    if (c.values == NULL)
        return with_coordinates(X, arena, &listed, 0, NULL);
    *X = (mt_category){.listing = listed.listing, .names = listed.names};
    MT_TRY(mt_cocycle_from_contents(&X->given, arena, &listed, &c, modulus));
    return mt_class_from_cocycle(&X->omega, arena, X->given);
}

mt_status mt_listed_group_decode(mt_listed_group *listed, mt_arena *arena, const void *bytes,
                                 size_t size)
{
    MT_SCRATCH(scratch);
    mt_contents c;
    *listed = (mt_listed_group){0};
    MT_TRY(open_contents(&c, &scratch, bytes, size, false));
    return find_group(listed, arena, &c);
}

mt_status mt_cocycle_read(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                          const char *path, int64_t modulus)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    return mt_file_blame(path, mt_category_decode(X, arena, over, file.bytes, file.size, modulus));
}

mt_status mt_listing_read(mt_listed_group *listed, mt_arena *arena, const char *path)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    mt_node *list;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    MT_TRY(mt_file_blame(path, mt_document_parse(&list, &scratch, file.bytes, file.size)));
    while (mt_node_count(list) == 1 && mt_node_depth(list) > 1)
        list = mt_node_first(list);
    return mt_file_blame(path, mt_listed_reorder(listed, arena, list, true));
}

/* ---- Notations ---- */

/* Whether a text that is no notation is taken as the name of a file: there is one, or the text has
 * a folder or an extension. */
static bool names_file(const char *text, mt_status as_notation)
{
    if (as_notation != MT_INVALID && as_notation != MT_LIMIT)
        return false;
    if (access(text, F_OK) == 0)
        return true;
    const char *dot = strrchr(text, '.'), *slash = strchr(text, '/');
    const bool extension =
        dot && dot[1] != '\0' &&
        !dot[1 + strspn(dot + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")];
    return strchr(text, '<') == NULL && (extension || (slash && !mt_is_digit(slash[1])));
}

mt_status mt_listed_group_read(mt_listed_group *listed, mt_arena *arena, const char *text)
{
    *listed = (mt_listed_group){0};
    const mt_status status = mt_group_parse(&listed->group, arena, text);
    if (!names_file(text, status))
        return status;
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, text, MT_MAX_FILE_SIZE));
    return mt_file_blame(text, mt_listed_group_decode(listed, arena, file.bytes, file.size));
}

mt_status mt_group_read(const mt_group **G, mt_arena *arena, const char *text)
{
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, arena, text));
    *G = listed.group;
    return MT_OK;
}

static mt_status scan_label(mt_category *X, mt_scanner *s)
{
    int parts[3];
    for (int i = 0; i < 3; i++) {
        int64_t n;
        MT_TRY(mt_scan_expect(s, i > 0 ? "." : ""));
        MT_TRY(mt_scan_natural(&n, s));
        if (n > INT32_MAX)
            return MT_SCAN_FAIL(s, "no label has so large a number");
        parts[i] = (int)n;
    }
    MT_TRY(mt_scan_end(s));
    return mt_category_from_label(X, (mt_label){parts[0], parts[1], parts[2]});
}

/* The [ of coordinates at the end of the text: one that follows a whole group. Else NULL. */
static const char *find_coordinates(const char *text)
{
    const char *open = strrchr(text, '['), *before = open;
    if (open == NULL || strspn(open + 1, "0123456789+-,] \t") != strlen(open + 1))
        return NULL;
    while (before > text && mt_is_space(before[-1]))
        before--;
    if (before == text || strchr(":.=(,[", before[-1]) != NULL)
        return NULL;
    const bool factor =
        strchr("xX", before[-1]) && (before - 1 == text || !mt_is_letter(before[-2]));
    return factor ? NULL : open;
}

static mt_status scan_coordinates(mt_category *X, mt_arena *arena, mt_scanner *s, const char *open)
{
    MT_SCRATCH(scratch);
    const char *group;
    int length = (int)(strrchr(s->original, '[') ? strrchr(s->original, '[') - s->original : 0);
    while (length > 0 && mt_is_space(s->original[length - 1]))
        length--;
    MT_TRY(mt_format(&group, &scratch, "%.*s", length, s->original));
    int64_t *coordinates;
    MT_NEW(coordinates, &scratch, (int64_t)strlen(open));
    int count = 0;
    for (s->at = open + 1; !mt_scan_accept(s, "]"); count++) {
        if (count > 0 && !mt_scan_accept(s, ","))
            return MT_SCAN_FAIL(s, "expected ',' or ']'");
        const bool negative = mt_scan_accept(s, "-");
        MT_TRY(mt_scan_natural(&coordinates[count], s));
        coordinates[count] *= negative ? -1 : 1;
    }
    MT_TRY(mt_scan_end(s));
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, arena, group));
    return with_coordinates(X, arena, &listed, count, coordinates);
}

static mt_status parse_category(mt_category *X, mt_arena *arena, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, &scratch, text, "a category"));
    mt_scan_peek(&s);
    if (mt_label_length(s.at) > 0)
        return scan_label(X, &s);
    const char *open = find_coordinates(s.at);
    if (open != NULL)
        return scan_coordinates(X, arena, &s, open);
    mt_listed_group listed = {0};
    MT_TRY(mt_group_parse(&listed.group, arena, text));
    return with_coordinates(X, arena, &listed, 0, NULL);
}

mt_status mt_category_read(mt_category *X, mt_arena *arena, const char *text)
{
    const mt_status status = parse_category(X, arena, text);
    if (!names_file(text, status) || (find_coordinates(text) && access(text, F_OK) != 0))
        return status;
    return mt_cocycle_read(X, arena, NULL, text, 0);
}
