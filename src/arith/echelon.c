/* Keeps a subgroup of a finite abelian group in Hermite normal form. A new generator is reduced
 * against each row in turn, by Euclid's algorithm on the pair of rows. */
#include "arith/echelon.h"

#include "arith/integer.h"

mt_status mt_echelon_init(mt_echelon *E, mt_arena *arena, int width, const int *moduli)
{
    *E = (mt_echelon){.width = width, .moduli = moduli, .binary = true};
    MT_NEW(E->rows, arena, (int64_t)width * width);
    for (int c = 0; c < width; c++) {
        mt_echelon_row(E, c)[c] = (mt_digit)moduli[c];
        E->binary &= (moduli[c] & (moduli[c] - 1)) == 0;
    }
    return MT_OK;
}

mt_status mt_echelon_copy(mt_echelon *E, mt_arena *arena, const mt_echelon *original)
{
    MT_TRY(mt_echelon_init(E, arena, original->width, original->moduli));
    MT_COPY(E->rows, original->rows, E->width * E->width);
    return MT_OK;
}

/* v += factor * w, in the columns from `first` on. */
static void add_multiple(mt_digit *v, int factor, const mt_digit *w, const mt_echelon *E, int first)
{
    const int width = E->width, *moduli = E->moduli;
    if (factor == 0)
        return;
    if (E->binary) { /* a loop without branches, which the compiler turns into vector code */
        for (int c = first; c < width; c++)
            v[c] = (mt_digit)((v[c] + factor * w[c]) & (moduli[c] - 1));
        return;
    }
    for (int c = first; c < width; c++)
        if (w[c] != 0)
            v[c] = (mt_digit)mt_mod(v[c] + factor * w[c], moduli[c]);
}

void mt_echelon_add_row(mt_digit *v, int factor, const mt_echelon *E, int c)
{
    add_multiple(v, factor, mt_echelon_row(E, c), E, c);
}

bool mt_echelon_insert(mt_echelon *E, mt_digit *v)
{
    bool grown = false;
    for (int c = 0; c < E->width; c++) {
        mt_digit *row = mt_echelon_row(E, c);
        while (v[c] != 0) {
            add_multiple(v, -(v[c] / row[c]), row, E, c + 1);
            v[c] = (mt_digit)(v[c] % row[c]);
            if (v[c] == 0)
                break;
            for (int j = c; j < E->width; j++) {
                const mt_digit old = row[j];
                row[j] = v[j];
                v[j] = old;
            }
            grown = true;
        }
    }
    return grown;
}

static void reduce_from(mt_digit *v, const mt_echelon *E, int first)
{
    for (int c = first; c < E->width; c++)
        if (v[c] >= mt_echelon_pivot(E, c))
            mt_echelon_add_row(v, -(v[c] / mt_echelon_pivot(E, c)), E, c);
}

void mt_echelon_reduce(mt_digit *v, const mt_echelon *E)
{
    reduce_from(v, E, 0);
}

void mt_echelon_normalize(mt_echelon *E)
{
    for (int c = 0; c < E->width; c++)
        reduce_from(mt_echelon_row(E, c), E, c + 1);
}

uint64_t mt_echelon_index(const mt_echelon *E, const mt_echelon *subgroup)
{
    uint64_t index = 1;
    for (int c = 0; c < E->width; c++) {
        const int ratio = mt_echelon_pivot(subgroup, c) / mt_echelon_pivot(E, c);
        if (__builtin_mul_overflow(index, (uint64_t)ratio, &index))
            return UINT64_MAX;
    }
    return index;
}

bool mt_echelon_solve(mt_digit *v, const mt_echelon *E, int split)
{
    mt_echelon_reduce(v, E);
    for (int c = 0; c < split; c++)
        if (v[c] != 0)
            return false;
    return true;
}
