/* The two kinds of data that a file may hold for mt_given_data_read. */
#ifndef MT_IO_IDENTIFY_LAYOUTS_H
#define MT_IO_IDENTIFY_LAYOUTS_H

#include <morita/identify.h>

#include "io/identify/blocks.h"

/* Sets all of the data but the fusion rules. */
mt_status mt_modular_layout_read(mt_given_data *data, mt_arena *arena, mt_number_blocks found,
                                 double tolerance);

/* Leaves the rank 0 if the document has no layout of fusion rules. */
mt_status mt_rules_layout_read(mt_given_fusion_rules *rules, mt_arena *arena, mt_node *root);

#endif
