/* Parses the sentences in which morita describes a category or a group, into the keys of the same
 * result in JSON:
 *
 *   8.3.5 on D8, class [1,0,1] of order 2, ...
 *   A6, class [5] of order 12, ...
 *   S3 = SmallGroup(6,1), order 6, generators a, b
 *   A6, order 360, generators a, b */
#include <morita/category.h>

#include "io/data/syntax.h"

static mt_status pack_fact(mt_packer *p, const char *key, const char *start, const char *end)
{
    MT_TRY(mt_pack_key(p, key, strlen(key)));
    return mt_pack_atom(p, start, (size_t)(end - start));
}

static mt_status pack_category(mt_packer *p, const char *line, const char *class_start,
                               const char *list, const char *list_end)
{
    const size_t label = mt_label_length(line);
    MT_TRY(label > 0 ? pack_fact(p, "label", line, line + label)
                     : pack_fact(p, "name", line, class_start));
    return pack_fact(p, "coordinates", list, list_end);
}

mt_status mt_pack_summary(bool *found, mt_packer *p, const char *line)
{
    *found = false;
    if (strstr(line, " order ") == NULL)
        return MT_OK;
    const char *class_start = strstr(line, ", class "), *order = strstr(line, ", order ");
    const char *list = class_start ? strchr(class_start, '[') : NULL;
    const char *list_end = list ? strstr(list, "] of order ") : NULL;
    *found = list_end != NULL || (order != NULL && strstr(order, " generator") != NULL);
    if (!*found)
        return MT_OK;
    if (list_end != NULL)
        return pack_category(p, line, class_start, list, list_end + 1);
    const char *id = strstr(line, "SmallGroup(");
    return pack_fact(p, "name", id != NULL && id < order ? id : line, order);
}
