/* Reads files of symbols for the check. morita-symbols(5) describes them. */
#ifndef MT_IO_VERIFY_SYMBOL_LOAD_H
#define MT_IO_VERIFY_SYMBOL_LOAD_H

#include "io/data/number.h"
#include "io/file.h"
#include "io/verify/symbol_table.h"

/* What has been read. Set the arena, and leave the rest zero. */
typedef struct {
    mt_arena *arena;
    int rank; /* as stated, or 0 */
    bool braided, normalised, unitary;
    struct mt_loaded_rows {
        int64_t count, capacity;
        mt_claimed_symbol *symbols; /* each value is the number of its text, but for N */
    } rows[MT_SYMBOL_NORM + 1];
    mt_dictionary texts;
    int64_t number_capacity;
    mt_number *numbers; /* for each text */
} mt_loaded_symbols;

/* Reads an object with the keys of the command symbols, or a table of F symbols. If the file is
 * neither, `found` is false and nothing is read. */
mt_status mt_symbols_load(bool *found, mt_loaded_symbols *loaded, mt_bytes file);

/* Reads a table of N, F or R. */
mt_status mt_symbols_load_table(mt_loaded_symbols *loaded, mt_symbol_kind kind, mt_bytes file);

/* The complete check of what has been read. */
mt_status mt_loaded_symbols_check(mt_symbols_verdict *result, mt_loaded_symbols *loaded);

#endif
