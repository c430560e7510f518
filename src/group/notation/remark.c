/* Finds the dihedral groups in a name whose number may have been meant as the number of corners of
 * the polygon, as in physics, and says that it was read as the order, as in GAP. */
#include <morita/notation.h>

#include "group/notation/name.h"

enum { MAX_REMARKS = 4 };

typedef struct {
    bool lowered_digits; /* the text has characters such as U+2088, the subscript 8 */
    int count;
    int orders[MAX_REMARKS];
} doubtful_names;

static void collect(doubtful_names *found, const mt_name *name)
{
    for (int i = 0; i < name->count; i++)
        collect(found, name->parts[i]);
    if (name->kind != MT_NAME_DIHEDRAL || name->order > MT_MAX_GROUP_ORDER ||
        (name->order > 6 && !name->subscript && !found->lowered_digits))
        return;
    for (int i = 0; i < found->count; i++)
        if (found->orders[i] == name->order)
            return;
    if (found->count < MAX_REMARKS)
        found->orders[found->count++] = name->order;
}

static mt_status append(const char **remark, mt_arena *arena, int n)
{
    const char *alias = n == 2 ? " (C2)" : n == 4 ? " (C2 x C2)" : n == 6 ? " (S3)" : "";
    const char *other = n == 2 ? "C2 x C2" : NULL;
    if (other == NULL)
        MT_TRY(mt_format(&other, arena, "D%d", 2 * n));
    return mt_format(remark, arena,
                     "%s%sD%d is read as the dihedral group of order %d%s; for that of order %d, "
                     "write %s",
                     *remark ? *remark : "", *remark ? ". " : "", n, n, alias, 2 * n, other);
}

mt_status mt_group_remark(const char **remark, mt_arena *arena, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    const mt_name *name;
    *remark = NULL;
    mt_status status = mt_scanner_init(&s, &scratch, text, "a group");
    if (status == MT_OK)
        status = mt_name_scan(&name, &scratch, &s);
    if (status != MT_OK || mt_scan_peek(&s) != '\0')
        return status == MT_INVALID || status == MT_LIMIT ? MT_OK : status;
    doubtful_names found = {.lowered_digits = strstr(text, "\xE2\x82") != NULL};
    collect(&found, name);
    for (int i = 0; i < found.count; i++)
        MT_TRY(append(remark, arena, found.orders[i]));
    return MT_OK;
}
