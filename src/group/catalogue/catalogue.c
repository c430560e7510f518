/* The groups of the catalogue and their names. The data are constant arrays without pointers, so
 * they cost nothing at start-up; a group is decoded when it is first asked for, and then kept. */
#include "group/catalogue/catalogue.h"

/* GROUP_COUNT; first_of_order[]; and for each entry fingerprints[], and offsets[] into text[]. */
#include "catalogue.inc"

static mt_memo decoded[GROUP_COUNT];

int mt_catalogue_count(int order)
{
    if (order < 1 || order > MT_MAX_CATALOGUE_ORDER)
        return 0;
    return first_of_order[order + 1] - first_of_order[order];
}

const uint32_t *mt_catalogue_fingerprints(int order)
{
    return fingerprints + first_of_order[order];
}

const char *mt_catalogue_name(int order, int number)
{
    if (number < 1 || number > mt_catalogue_count(order))
        return NULL;
    return strchr(text + offsets[first_of_order[order] + number - 1], ' ') + 1;
}

static mt_status build_group(const void **value, mt_arena *arena, const void *code, int64_t number)
{
    MT_SCRATCH(scratch);
    mt_group_parts parts;
    const mt_group *G;
    MT_TRY(mt_catalogue_decode(&parts, &scratch, code));
    MT_TRY(mt_group_assemble(&G, arena, &parts));
    G->private_data->number = (int)number;
    *value = G;
    return MT_OK;
}

mt_status mt_catalogue_group(const mt_group **G, int order, int number)
{
    const int count = mt_catalogue_count(order);
    if (order < 1)
        return MT_FAIL(MT_INVALID, "no group has order %d", order);
    if (count == 0)
        return MT_FAIL(MT_LIMIT, "order %d is past the catalogue's limit of %d", order,
                       MT_MAX_CATALOGUE_ORDER);
    if (number < 1 || number > count)
        return MT_FAIL(MT_INVALID, "there is no group %d.%d: order %d has %d group%s", order,
                       number, order, count, count == 1 ? "" : "s");
    const int entry = first_of_order[order] + number - 1;
    return mt_memo_get((const void **)G, &decoded[entry], build_group, text + offsets[entry],
                       number);
}
