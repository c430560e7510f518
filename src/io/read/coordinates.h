/* Classes that are given by their coordinates. */
#ifndef MT_IO_READ_COORDINATES_H
#define MT_IO_READ_COORDINATES_H

#include <morita/io.h>

#include "group/notation/scanner.h"

typedef struct {
    int count;
    const int64_t *values; /* NULL for the trivial class */
} mt_coordinate_list;

/* Reads "[1, 0, -2]", up to the end of the text. */
mt_status mt_coordinate_list_scan(mt_coordinate_list *list, mt_arena *arena, mt_scanner *s);

/* Refused if the list does not have the length that H^3 needs. */
mt_status mt_category_from_list(mt_category *X, mt_arena *arena, const mt_listed_group *listed,
                                mt_coordinate_list list);

/* Reads "8.3.5", up to the end of the text. */
mt_status mt_label_scan(mt_label *label, mt_scanner *s);

#endif
