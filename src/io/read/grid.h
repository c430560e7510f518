/* The rows of a Cayley table, with each cell as its number in a set of distinct cells. */
#ifndef MT_IO_READ_GRID_H
#define MT_IO_READ_GRID_H

#include "io/read/contents.h"
#include "io/read/elements.h"

typedef struct {
    mt_node *node;
    int width;
    uint16_t *cells;
} mt_grid_row;

typedef struct {
    mt_cell_set set;
    mt_grid_row *rows;
    int count;
} mt_grid;

mt_status mt_grid_read_row(mt_grid_row *row, mt_cell_set *set, mt_node *node);

/* Reads contents->table into a grid whose set has an arena. In a sheet, the title and the notes are
 * added to the unread parts. Under a header, the column of the labels is moved to the front, and
 * further columns are dropped. */
mt_status mt_grid_read(mt_grid *grid, mt_contents *contents);

bool mt_cell_occurs(uint16_t cell, const uint16_t *cells, int count);

#endif
