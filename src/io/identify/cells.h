/* The distinct numbers in the cells of one matrix, and how accurately they are written. */
#ifndef MT_IO_IDENTIFY_CELLS_H
#define MT_IO_IDENTIFY_CELLS_H

#include <morita/identify.h>

#include "base/dictionary.h"
#include "io/identify/blocks.h"

/* Set the first three fields, and leave the others zero. */
typedef struct {
    mt_arena *arena, *scratch; /* for the numbers, and for their texts */
    const char *factor;        /* NULL, or a number that multiplies each */
    mt_dictionary texts;
    mt_given_number *numbers;
    int64_t capacity;
    bool inexact;
    int places, digits; /* the most decimal places, and significant digits, of a decimal */
    double largest;     /* of the parts of the decimals */
} mt_cell_values;

/* Reads the next cell of the row, and gives its place among the numbers. A cell may be a list of a
 * real and an imaginary part. */
mt_status mt_cell_read(int32_t *number, mt_cell_values *values, mt_number_row *row);

/* 0 if all numbers are exact. Else `asked`, or if that is 0 one unit in the last digit. */
double mt_cell_tolerance(const mt_cell_values *values, double asked);

#endif
