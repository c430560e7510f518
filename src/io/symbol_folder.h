/* The names of the files in a folder of exported symbols. */
#ifndef MT_IO_SYMBOL_FOLDER_H
#define MT_IO_SYMBOL_FOLDER_H

#include <morita/symbols.h>

static const struct {
    mt_symbol_kind kind;
    const char *name;
} mt_symbol_file_names[] = {
    {.kind = MT_SYMBOL_N, .name = "Nabc.txt"}, {.kind = MT_SYMBOL_F, .name = "F.txt"},
    {.kind = MT_SYMBOL_F, .name = "F.tsv"},    {.kind = MT_SYMBOL_F, .name = "F.csv"},
    {.kind = MT_SYMBOL_R, .name = "R.txt"},    {.kind = MT_SYMBOL_R, .name = "R.tsv"},
    {.kind = MT_SYMBOL_R, .name = "R.csv"}};

#endif
