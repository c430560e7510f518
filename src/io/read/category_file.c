/* Reads groups, categories and cochains from files. A category's class comes from its values, its
 * coordinates or its label, which must agree if it has several. It is trivial only if the file has
 * none of them, and nothing else that might be a cocycle. */
#include <stdio.h>

#include <morita/notation.h>

#include "io/file.h"
#include "io/read/coordinates.h"
#include "io/read/entry.h"
#include "io/read/file_group.h"
#include "io/read/unread.h"
#include "io/read/values.h"

static mt_status from_values(mt_category *X, mt_read_report *report, mt_arena *arena,
                             const mt_file_domain *domain, const mt_contents *c, int64_t modulus)
{
    mt_cochain values, *normalised;
    MT_TRY(mt_values_read(&values, report, arena, domain, c, modulus, true));
    MT_NEW(normalised, arena, 1);
    MT_TRY(mt_cochain_normalize(normalised, arena, &values));
    *X = (mt_category){
        .given = normalised, .listing = domain->listed.listing, .names = domain->listed.names};
    return mt_class_from_cocycle(&X->omega, arena, X->given);
}

/* The result of another command may be a class of another degree, or with other coefficients. */
static mt_status check_cohomology(const mt_contents *c)
{
    static const struct {
        const char *key, *allowed;
    } keys[] = {{.key = "degree", .allowed = "3"},
                {.key = "coefficients", .allowed = "C^x C* U(1) Q/Z"},
                {.key = "unitary", .allowed = "null fail true false"}};
    for (int64_t i = 0; i < c->unread_count; i++) {
        mt_node *item = c->unread[i];
        for (int k = 0; mt_node_key(item) != NULL && k < MT_LENGTH(keys); k++)
            if (mt_text_among(mt_node_key(item), keys[k].key) &&
                !mt_text_among(mt_node_excerpt(item).text, keys[k].allowed))
                return MT_NODE_FAIL(item,
                                    "a category needs a class in H^3(G, C^x), but here '%s' is %s",
                                    keys[k].key, mt_node_excerpt(item).text);
    }
    return MT_OK;
}

static mt_status from_coordinates(mt_category *X, mt_arena *arena, const mt_listed_group *listed,
                                  const mt_contents *c)
{
    const char *text;
    mt_scanner s;
    mt_coordinate_list list;
    MT_TRY(check_cohomology(c));
    MT_TRY(mt_list_text(&text, c->arena, c->coordinates));
    MT_TRY(mt_scanner_init(&s, c->arena, text, "coordinates"));
    MT_TRY(mt_node_blame(c->coordinates, mt_coordinate_list_scan(&list, c->arena, &s)));
    return mt_node_blame(c->coordinates, mt_category_from_list(X, arena, listed, list));
}

/* Isomorphic groups of the catalogue share a basis, so the label's coordinates carry over. */
static mt_status from_label(mt_category *X, mt_arena *arena, const mt_listed_group *listed,
                            const mt_contents *c, bool known)
{
    mt_label label, actual;
    mt_category standard;
    const mt_identification *id;
    MT_TRY(mt_contents_label(&label, &standard, c));
    MT_TRY(mt_group_identify(&id, listed->group));
    if (listed->group->order != label.order || id->number != label.group)
        return MT_NODE_FAIL(c->label, "the label %s is not one of this group",
                            mt_label_format(label).text);
    if (!known)
        return mt_category_from_list(X, arena, listed,
                                     (mt_coordinate_list){.count = standard.omega.cohomology->rank,
                                                          .values = standard.omega.coordinates});
    MT_TRY(mt_category_label(&actual, X));
    if (mt_label_compare(actual, label) != 0)
        return MT_NODE_FAIL(c->label, "the file states the label %s, but its cocycle has %s",
                            mt_label_format(label).text, mt_label_format(actual).text);
    return MT_OK;
}

static mt_status read_class(mt_category *X, mt_read_report *report, mt_arena *arena,
                            const mt_file_domain *domain, const mt_contents *c, int64_t modulus)
{
    const bool has_values = c->values != NULL || c->f_symbols != NULL;
    if (!has_values && (modulus != 0 || c->modulus != NULL))
        return MT_FAIL(MT_INVALID, "there is a modulus, but the file has no values of a cocycle");
    if (has_values)
        MT_TRY(from_values(X, report, arena, domain, c, modulus));
    if (c->coordinates != NULL) {
        mt_category stated;
        MT_TRY(from_coordinates(has_values ? &stated : X, arena, &domain->listed, c));
        if (has_values && !mt_class_equal(&stated.omega, &X->omega))
            return MT_NODE_FAIL(c->coordinates, "the values have other coordinates than these");
    }
    const bool known = has_values || c->coordinates != NULL;
    if (c->label != NULL)
        return from_label(X, arena, &domain->listed, c, known);
    return known ? MT_OK
                 : mt_category_from_list(X, arena, &domain->listed, (mt_coordinate_list){0});
}

mt_status mt_category_decode_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                       const mt_listed_group *over, const void *bytes, size_t size,
                                       int64_t modulus)
{
    MT_SCRATCH(scratch);
    mt_contents c;
    mt_file_domain domain = {.listed = over ? *over : (mt_listed_group){0}};
    *report = (mt_read_report){0};
    MT_TRY(mt_values_open(&c, &domain, arena, &scratch, bytes, size, 3));
    MT_TRY(mt_unread_check(&c, &domain));
    const bool has_class = c.values || c.f_symbols || c.coordinates || c.label;
    if (over != NULL && !has_class)
        return MT_FAIL(MT_INVALID, "the file holds no values of a cocycle");
    report->functions_skipped = c.function != NULL;
    if (over == NULL && c.notation && mt_node_text(c.notation) && !c.table && !c.f_symbols &&
        !c.fusion_rules)
        MT_TRY(mt_group_remark(&report->remark, arena, mt_node_text(c.notation)));
    return read_class(X, report, arena, &domain, &c, has_class ? modulus : 0);
}

mt_status mt_category_decode(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                             const void *bytes, size_t size, int64_t modulus)
{
    mt_read_report report;
    return mt_category_decode_reporting(X, &report, arena, over, bytes, size, modulus);
}

mt_status mt_cocycle_read_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                    const mt_listed_group *over, const char *path, int64_t modulus)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    return mt_file_blame(
        path, mt_category_decode_reporting(X, report, arena, over, file.bytes, file.size, modulus));
}

mt_status mt_cocycle_read(mt_category *X, mt_arena *arena, const mt_listed_group *over,
                          const char *path, int64_t modulus)
{
    mt_read_report report;
    return mt_cocycle_read_reporting(X, &report, arena, over, path, modulus);
}

/* ---- Groups and cochains ---- */

mt_status mt_listed_group_decode(mt_listed_group *listed, mt_arena *arena, const void *bytes,
                                 size_t size)
{
    MT_SCRATCH(scratch);
    mt_contents c;
    mt_file_domain domain = {0};
    MT_TRY(mt_values_open(&c, &domain, arena, &scratch, bytes, size, 3));
    *listed = domain.listed;
    return MT_OK;
}

mt_status mt_listing_read(mt_listed_group *listed, mt_arena *arena, const char *path)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    mt_node *list;
    mt_file_domain domain = {.listed = *listed};
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    MT_TRY(mt_file_blame(path, mt_document_parse(&list, &scratch, file.bytes, file.size)));
    while (mt_node_count(list) == 1 && mt_node_depth(list) > 1)
        list = mt_node_first(list);
    MT_TRY(mt_file_blame(path, mt_file_domain_reorder(&domain, arena, list, true)));
    *listed = domain.listed;
    return MT_OK;
}

mt_status mt_cochain_decode(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                            const mt_cochain_form *form, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    if (form->degree < 1 || form->degree > MT_MAX_FILE_DEGREE)
        return MT_FAIL(MT_LIMIT, "a cochain in a file must have a degree from 1 to the limit of %d",
                       MT_MAX_FILE_DEGREE);
    mt_file_domain domain = {.listed = form->over};
    if (form->subgroup != NULL)
        MT_TRY(mt_file_domain_restrict(&domain, arena, &form->over, form->subgroup));
    mt_contents c;
    MT_TRY(mt_values_open(&c, &domain, arena, &scratch, bytes, size, form->degree));
    MT_TRY(mt_unread_check(&c, &domain));
    if (c.values == NULL && c.f_symbols == NULL)
        return MT_FAIL(MT_INVALID, "the file holds no values of a cochain");
    *report = (mt_read_report){.functions_skipped = c.function != NULL};
    return mt_values_read(cochain, report, arena, &domain, &c, form->modulus, form->cocycle);
}

mt_status mt_cochain_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                          const mt_cochain_form *form, const char *path)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_FILE_SIZE));
    return mt_file_blame(path,
                         mt_cochain_decode(cochain, report, arena, form, file.bytes, file.size));
}

mt_read_note mt_read_report_format(const mt_read_report *report)
{
    mt_read_note note = {0};
    size_t length = 0;
    if (report->numerical)
        length = (size_t)snprintf(
            note.text, sizeof note.text,
            "read numerically, as %s, with a largest error of %.2g (the tolerance is %g)%s",
            report->meaning, report->error, MT_READ_TOLERANCE,
            report->gauge_changed ? "; the class is exact, and the values are now in another gauge"
                                  : "");
    if (report->functions_skipped)
        snprintf(note.text + length, sizeof note.text - length,
                 "%sfunctions in the file were skipped, not run", length > 0 ? "; " : "");
    return note;
}
