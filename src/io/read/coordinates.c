/* Parses labels and lists of coordinates, and makes the category that coordinates give. */
#include "io/read/coordinates.h"

mt_status mt_coordinate_list_scan(mt_coordinate_list *list, mt_arena *arena, mt_scanner *s)
{
    int64_t *values;
    MT_NEW(values, arena, (int64_t)strlen(s->at) + 1);
    *list = (mt_coordinate_list){.values = values};
    MT_TRY(mt_scan_expect(s, "["));
    for (; !mt_scan_accept(s, "]"); list->count++) {
        if (list->count > 0 && !mt_scan_accept(s, ","))
            return MT_SCAN_FAIL(s, "expected ',' or ']'");
        const bool negative = mt_scan_accept(s, "-");
        MT_TRY(mt_scan_natural(&values[list->count], s));
        values[list->count] *= negative ? -1 : 1;
    }
    return mt_scan_end(s);
}

mt_status mt_category_from_list(mt_category *X, mt_arena *arena, const mt_listed_group *listed,
                                mt_coordinate_list list)
{
    const mt_cohomology *H;
    MT_TRY(mt_group_cohomology(&H, listed->group, 3));
    if (list.values != NULL && list.count != H->rank)
        return MT_FAIL(MT_INVALID,
                       "H^3 of this group needs %d coordinate%s, not %d; `h3` shows them", H->rank,
                       H->rank == 1 ? "" : "s", list.count);
    *X = (mt_category){.listing = listed->listing, .names = listed->names};
    return mt_class_from_coordinates(&X->omega, arena, H, list.values);
}

mt_status mt_label_scan(mt_label *label, mt_scanner *s)
{
    int *parts[] = {&label->order, &label->group, &label->orbit};
    for (int i = 0; i < MT_LENGTH(parts); i++) {
        int64_t n;
        MT_TRY(mt_scan_expect(s, i > 0 ? "." : ""));
        MT_TRY(mt_scan_natural(&n, s));
        if (n > INT32_MAX)
            return MT_SCAN_FAIL(s, "no label has so large a number");
        *parts[i] = (int)n;
    }
    return mt_scan_end(s);
}
