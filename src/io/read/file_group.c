/* Finds the group of a file. The first of these that it has counts: F symbols, a Cayley table,
 * fusion rules, a notation, a label, a small-group number, a name. If the caller gives a group, the
 * file's must agree with it. */
#include "io/read/file_group.h"

#include <inttypes.h>
#include <stdio.h>

#include "io/read/coordinates.h"
#include "io/read/f_symbols.h"
#include "io/read/fusion_rules.h"
#include "io/read/table.h"

enum { MAX_LIST_LENGTH = 4096 };

mt_status mt_list_text(const char **text, mt_arena *arena, mt_node *list)
{
    *text = mt_node_text(list);
    if (*text != NULL)
        return **text == '[' ? MT_OK : mt_format(text, arena, "[%s]", *text);
    *text = "[";
    for (mt_node *item = mt_node_first(list); item != NULL; item = mt_node_next(item)) {
        if (strlen(*text) > MAX_LIST_LENGTH)
            return MT_NODE_FAIL(list, "this list is too long");
        int64_t number;
        mt_excerpt entry = mt_node_excerpt(item);
        if (mt_text_integer(&number, entry.text))
            snprintf(entry.text, sizeof entry.text, "%" PRId64, number);
        MT_TRY(mt_format(text, arena, "%s%s%s", *text, (*text)[1] ? "," : "", entry.text));
    }
    return mt_format(text, arena, "%s]", *text);
}

mt_status mt_contents_label(mt_label *label, mt_category *X, const mt_contents *c)
{
    mt_scanner s;
    const char *text = mt_node_text(c->label);
    const size_t length = mt_label_length(text);
    if (text[length] != '\0' && strcmp(text + length, "@1") != 0)
        return MT_NODE_FAIL(
            c->label,
            "this is the dual %s, which no file can hold; write that name in place of the file's",
            mt_node_excerpt(c->label).text);
    MT_TRY(mt_format(&text, c->arena, "%.*s", (int)length, text));
    MT_TRY(mt_scanner_init(&s, c->arena, text, "a label"));
    MT_TRY(mt_node_blame(c->label, mt_label_scan(label, &s)));
    return mt_node_blame(c->label, mt_category_from_label(X, *label));
}

static mt_status magma_of_rules(mt_magma *magma, mt_arena *arena, mt_contents *c)
{
    MT_SCRATCH(scratch);
    mt_node *list = c->fusion_rules;
    for (mt_node *row = mt_node_first(list); row != NULL; row = mt_node_next(row))
        if (mt_node_key(row) == NULL && mt_row_is_text(row))
            MT_TRY(mt_contents_add_unread(c, row));
    mt_fusion_rules r;
    MT_TRY(mt_fusion_rules_read(&r, &scratch, list));
    for (int64_t i = 0; i < r.count; i++) {
        const mt_fusion_rule *rule = &r.rules[i];
        if (rule->multiplicity > 1 || (i > 0 && rule->a == rule[-1].a && rule->b == rule[-1].b))
            return MT_NODE_FAIL(rule->row,
                                "the fusion rules are not pointed: the product of %d and %d is not "
                                "a simple object",
                                rule->a + r.first_index, rule->b + r.first_index);
    }
    MT_TRY(mt_magma_numbered(magma, arena, r.rank, r.first_index));
    for (int64_t i = 0; i < r.count; i++)
        magma->products[i] = (mt_element)r.rules[i].c;
    return MT_OK;
}

/* Makes the magma the group, or compares it with the one that is known. */
static mt_status use_magma(mt_listed_group *listed, mt_arena *arena, const mt_magma *magma,
                           mt_node *node)
{
    if (listed->group == NULL)
        return mt_magma_group(listed, arena, magma);
    if (!mt_magma_is_table_of(magma, listed))
        return MT_NODE_FAIL(node, "the file has a table of its own, which is not that of the given "
                                  "group; give the file alone");
    return MT_OK;
}

static mt_status read_tables(mt_listed_group *listed, mt_arena *arena, mt_contents *c)
{
    mt_magma magma;
    if (c->f_symbols != NULL) {
        MT_TRY(mt_f_symbols_magma(&magma, arena, c->f_symbols));
        MT_TRY(use_magma(listed, arena, &magma, c->f_symbols));
    }
    if (c->table != NULL) {
        mt_node *first = c->table == c->root ? NULL : mt_node_first(c->table);
        MT_TRY(first && mt_node_key(first) ? mt_keyed_table_read(&magma, arena, c->table)
                                           : mt_table_read(&magma, arena, c));
        MT_TRY(use_magma(listed, arena, &magma, c->table));
    }
    if (c->fusion_rules != NULL) {
        MT_TRY(magma_of_rules(&magma, arena, c));
        MT_TRY(use_magma(listed, arena, &magma, c->fusion_rules));
    }
    return MT_OK;
}

static mt_status no_group(const mt_contents *c)
{
    if (c->values != NULL || c->coordinates != NULL)
        return MT_FAIL(MT_INVALID, "the file holds a cocycle but no group; use `category GROUP "
                                   "--cocycle FILE`");
    return MT_FAIL(MT_INVALID, "the file holds no Cayley table and no category");
}

static mt_status read_named_group(const mt_group **G, mt_arena *arena, const mt_contents *c)
{
    if (c->notation == NULL && c->label != NULL) {
        mt_label label;
        mt_category X;
        MT_TRY(mt_contents_label(&label, &X, c));
        *G = mt_category_group(&X);
        return MT_OK;
    }
    mt_node *node = c->notation ? c->notation : c->id ? c->id : c->name;
    if (node == NULL)
        return no_group(c);
    const char *text = mt_node_text(node);
    if (text == NULL)
        MT_TRY(mt_list_text(&text, c->arena, node));
    if (node == c->id && *text != '[' && strchr(text, '.') == NULL)
        return no_group(c);
    return mt_node_blame(node, mt_group_parse(G, arena, text));
}

/* A notation beside a given group may be free text, but must not name another group. */
static mt_status check_notation(const mt_group *given, const mt_contents *c)
{
    MT_SCRATCH(scratch);
    const mt_group *G;
    const char *text = mt_node_text(c->notation);
    if (text == NULL)
        MT_TRY(mt_list_text(&text, &scratch, c->notation));
    const mt_status status = mt_group_parse(&G, &scratch, text);
    if (status != MT_OK)
        return status == MT_INVALID || status == MT_LIMIT ? MT_OK : status;
    bool same;
    mt_homomorphism map;
    MT_TRY(mt_group_isomorphism(&same, &map, &scratch, G, given));
    return same ? MT_OK
                : MT_NODE_FAIL(c->notation, "the file is for the group %s, not for the given one",
                               mt_excerpt_of(text, strlen(text)).text);
}

mt_status mt_values_open(mt_contents *c, mt_file_domain *domain, mt_arena *arena, mt_arena *scratch,
                         const void *bytes, size_t size, int degree)
{
    mt_listed_group *listed = &domain->listed;
    const bool given = listed->group != NULL;
    mt_node *root;
    MT_TRY(mt_document_parse(&root, scratch, bytes, size));
    MT_TRY(mt_contents_find(c, scratch, root, degree, given));
    const bool has_table = c->table != NULL || c->f_symbols != NULL || c->fusion_rules != NULL;
    if (has_table)
        MT_TRY(read_tables(listed, arena, c));
    else if (!given)
        MT_TRY(read_named_group(&listed->group, arena, c));
    else if (c->notation != NULL && domain->subgroup == NULL)
        MT_TRY(check_notation(listed->group, c));
    mt_contents_settle(c, listed->group->order, has_table);
    const bool reorder = c->elements != NULL && (!has_table || (!given && c->table && c->values));
    return reorder ? mt_file_domain_reorder(domain, arena, c->elements, false) : MT_OK;
}
