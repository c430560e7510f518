/* Finds the members of a name whose number authors read in two ways, and says how it was read. The
 * n of Dn is the order in GAP and the number of corners in physics. The n of Dicn is mostly a
 * quarter of the order, and sometimes the order. Also avoids the names that fit several groups. */
#include <morita/notation.h>

#include "group/notation/name.h"

enum { MAX_REMARKS = 4 };

typedef struct {
    bool lowered_digits; /* the text has characters such as U+2088, the subscript 8 */
    int count;
    const mt_name *members[MAX_REMARKS];
} doubtful_names;

static bool is_doubtful(const mt_name *name, bool lowered_digits)
{
    if (name->order > MT_MAX_GROUP_ORDER)
        return false;
    if (name->written == MT_WRITTEN_POLYGON)
        return name->kind == MT_NAME_QUATERNION && name->order % 16 == 0 && name->order > 16;
    return name->kind == MT_NAME_DIHEDRAL &&
           (name->order <= 6 || name->written == MT_WRITTEN_SUBSCRIPT || lowered_digits);
}

static void collect(doubtful_names *found, const mt_name *name)
{
    for (int i = 0; i < name->count; i++)
        collect(found, name->parts[i]);
    if (!is_doubtful(name, found->lowered_digits))
        return;
    for (int i = 0; i < found->count; i++)
        if (strcmp(found->members[i]->text, name->text) == 0)
            return;
    if (found->count < MAX_REMARKS)
        found->members[found->count++] = name;
}

static mt_status explain(const char **text, mt_arena *arena, const mt_name *name)
{
    const int n = name->order;
    if (name->kind == MT_NAME_QUATERNION)
        return mt_format(text, arena,
                         "Dic%d is read as the dicyclic group of order %d; for that of order %d, "
                         "write Dic%d",
                         n / 4, n, n / 4, n / 16);
    const char *alias = n == 2 ? " (C2)" : n == 4 ? " (C2 x C2)" : n == 6 ? " (S3)" : "";
    const char *other = "C2 x C2";
    if (n > 2)
        MT_TRY(mt_format(&other, arena, "D%d", 2 * n));
    return mt_format(
        text, arena,
        "D%d is read as the dihedral group of order %d%s; for that of order %d, write %s", n, n,
        alias, 2 * n, other);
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
    for (int i = 0; i < found.count; i++) {
        const char *sentence;
        MT_TRY(explain(&sentence, &scratch, found.members[i]));
        MT_TRY(mt_format(remark, arena, "%s%s%s", i ? *remark : "", i ? ". " : "", sentence));
    }
    return MT_OK;
}

mt_status mt_catalogue_unique_name(const char **name, mt_arena *arena, int order, int number)
{
    if (number < 1 || number > mt_catalogue_count(order))
        return MT_FAIL(MT_INVALID, "the catalogue has no group %d.%d", order, number);
    *name = mt_catalogue_name(order, number);
    for (int other = 1; other <= mt_catalogue_count(order); other++)
        if (other != number && strcmp(mt_catalogue_name(order, other), *name) == 0)
            return mt_format(name, arena, "%d.%d", order, number);
    return MT_OK;
}
