/* What each column of a table of modular data holds. */
#ifndef MT_IO_IDENTIFY_COLUMNS_H
#define MT_IO_IDENTIFY_COLUMNS_H

#include "io/identify/blocks.h"

/* Besides the numbers, from 0, of the columns of S. */
enum { MT_COLUMN_T = -1, MT_COLUMN_NUMBER = -2, MT_COLUMN_OTHER = -3 };

typedef struct {
    int count;
    int *holds;
    const char *other; /* NULL, or the heading of a column that is left out */
} mt_s_columns;

/* For the rows of S, among whose columns T has the place `t_column`, unless that is -1. */
mt_status mt_s_columns_find(mt_s_columns *columns, mt_arena *arena, const mt_number_block *S,
                            int t_column);

#endif
