/* Files of F and R symbols, and the check of their axioms. morita-symbols(5) describes the files.
 */
#ifndef MORITA_SYMBOL_FILES_H
#define MORITA_SYMBOL_FILES_H

#include <morita/io.h>
#include <morita/symbols.h>

/* ---- Checking ---- */

#define MT_MAX_CHECKED_RANK 4096
#define MT_MAX_CHECKED_SYMBOLS (1 << 24)

typedef struct {
    mt_verdict verdict;
    int rank;
    bool braided;     /* whether there are R symbols, whose hexagons are then checked */
    bool unitary;     /* if valid: whether F and R are unitary as they stand */
    double tolerance; /* 0 for an exact check; else the error allowed to symbols in decimals */
} mt_symbols_verdict;

/* Checks the fusion rules, the pentagon, both hexagons and unitarity, exactly and with no code of
 * the construction. With `samples` 0 the check is complete. Otherwise it is made for that many
 * quadruples of simple objects, which depend on the seed alone. */
mt_status mt_symbols_check(mt_symbols_verdict *result, const mt_symbols *symbols, int64_t samples,
                           uint64_t seed);

/* The complete check of a file of symbols, from its bytes. */
mt_status mt_symbols_verify_bytes(mt_symbols_verdict *result, const void *bytes, size_t size);

/* Checks a file of symbols, a folder of mt_symbols_export, or else a certificate, for which only
 * result->verdict is set and the rank is 0. */
mt_status mt_path_verify(mt_symbols_verdict *result, const char *path);

/* ---- Exporting ---- */

typedef enum {
    MT_LAYOUT_CATEGORYDATA,    /* a b c d mu e nu rho f sigma Re Im */
    MT_LAYOUT_CATEGORYDATA_8,  /* a b c d e f Re Im, for multiplicities up to 1 */
    MT_LAYOUT_ANYONWIKI,       /* the same, with tabs */
    MT_LAYOUT_TENSORCATEGORIES /* a, b, c, d, e, mu, nu, f, rho, sigma, Re, Im */
} mt_symbol_layout;

#define MT_MAX_EXPORT_DIGITS 1000

/* The paths of the files that an export has written. */
typedef struct {
    int count;
    const char *paths[3];
} mt_symbol_files;

/* Writes all symbols, in the unitary gauge and with `digits` decimal places, into a folder, which
 * is made if need be. */
mt_status mt_symbols_export(mt_symbol_files *files, mt_arena *arena, const mt_symbols *symbols,
                            const char *folder, mt_symbol_layout layout, int64_t digits);

#endif
