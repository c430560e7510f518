/* Parses the sentences in which morita describes a category, a class or a group, into the keys of
 * the same result in JSON:
 *
 *   8.3.5 on D8, class [1,0,1] of order 2, ...
 *   A6, class [5] of order 12, ...
 *   8.3.5@3: dimension 8, ...
 *   H^3(C4, C^x) = Z/4
 *   class [2] of order 2, in the orbit 4.1.3
 *   S3 = SmallGroup(6,1), order 6, generators a, b
 *   A6, order 360, generators a, b */
#include <morita/category.h>

#include "io/data/syntax.h"

static mt_status pack_fact(mt_packer *p, const char *key, const char *start, const char *end)
{
    MT_TRY(mt_pack_key(p, key, strlen(key)));
    return mt_pack_atom(p, start, (size_t)(end - start));
}

static mt_status pack_class(bool *found, mt_packer *p, const char *line)
{
    static const char orbit[] = ", in the orbit ";
    const bool alone = strncmp(line, "class [", strlen("class [")) == 0;
    const char *start = alone ? line : strstr(line, ", class [");
    const char *end = start ? strstr(start, "] of order ") : NULL;
    *found = end != NULL;
    if (!*found)
        return MT_OK;
    const char *label = strstr(end, orbit) ? strstr(end, orbit) + strlen(orbit) : line;
    if (mt_label_length(label) > 0)
        MT_TRY(pack_fact(p, "label", label, label + mt_label_length(label)));
    else if (!alone)
        MT_TRY(pack_fact(p, "name", line, start));
    return pack_fact(p, "coordinates", strchr(start, '['), end + 1);
}

static mt_status pack_cohomology(bool *found, mt_packer *p, const char *line)
{
    const char *open = strchr(line, '('), *close = strstr(line, ") = "), *comma = close;
    *found = strncmp(line, "H^", 2) == 0 && open != NULL && close != NULL;
    while (*found && comma > open && *comma != ',')
        comma--;
    *found = *found && comma > open;
    if (!*found)
        return MT_OK;
    MT_TRY(pack_fact(p, "degree", line + 2, open));
    MT_TRY(pack_fact(p, "name", open + 1, comma));
    return pack_fact(p, "coefficients", comma + 1, close);
}

static mt_status pack_group(bool *found, mt_packer *p, const char *line)
{
    const char *order = strstr(line, ", order "), *id = strstr(line, "SmallGroup(");
    *found = order != NULL && strstr(order, " generator") != NULL &&
             strpbrk(order, "=/[") == NULL; /* or the line may go on with a cocycle */
    return *found ? pack_fact(p, "name", id != NULL && id < order ? id : line, order) : MT_OK;
}

mt_status mt_pack_summary(bool *found, mt_packer *p, const char *line)
{
    *found = false;
    line += strspn(line, " \t");
    if (strpbrk(line, "rH") == NULL)
        return MT_OK;
    const char *dual = mt_label_length(line) > 0 ? strstr(line, ": dimension ") : NULL;
    *found = dual != NULL;
    if (*found)
        return pack_fact(p, "name", line, dual);
    MT_TRY(pack_class(found, p, line));
    if (!*found)
        MT_TRY(pack_cohomology(found, p, line));
    return *found ? MT_OK : pack_group(found, p, line);
}
