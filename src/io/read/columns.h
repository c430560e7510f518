/* Reads the header above rows of values: which columns hold the arguments and which the values. */
#ifndef MT_IO_READ_COLUMNS_H
#define MT_IO_READ_COLUMNS_H

#include "io/data/tuple.h"
#include "io/read/entry.h"

enum { MT_MAX_COLUMNS = MT_MAX_FILE_ORDER + 16 };

/* The atoms of a row, with inner lists and a leading tuple spread out. Must not be copied. */
typedef struct {
    int width; /* -1 if they are too many */
    mt_node *nodes[MT_MAX_COLUMNS];
    const char *texts[MT_MAX_COLUMNS];
    mt_tuple tuple;
} mt_cells;

/* A tuple is spread out only if the row has at most `degree` cells without that. */
void mt_cells_of(mt_cells *cells, mt_node *row, int degree);

/* In sparse rows, each argument has a column. In a wide table the last has none: it heads the
 * columns of the values. */
typedef struct {
    int width;
    int argument_count, arguments[MT_MAX_FILE_DEGREE];
    int value_count, values[MT_MAX_FILE_ORDER];
    int imaginary;     /* or -1 */
    mt_node *header;   /* or NULL */
    const char *rival; /* NULL, or the heading of a further column that may hold values */
    int shift;         /* the columns in front that the header leaves without a name */
} mt_columns;

/* The arguments in their order, and then the value. */
void mt_columns_default(mt_columns *columns, int degree);

/* Sets the columns if the row is a header, or a record whose keys name them. Once they have a
 * header, only that of sparse rows counts. */
mt_status mt_columns_from_header(bool *found, mt_columns *columns, const mt_walk *walk,
                                 mt_node *row);

/* Moves all columns one to the right, for rows that start with a number of their own. */
void mt_columns_shift(mt_columns *columns);

#endif
