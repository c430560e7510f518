/* Solves du = f for a cochain u on the resolution, modulo any number. With the Smith form
 * U D V = diag(t_i) of the boundary matrix D, the equations are t_i v_i = (U f)_i, and u = V v. */
#include "cohomology/general/general.h"

#include "arith/integer.h"

typedef struct {
    mt_matrix diagonal;
    mt_smith form;
} solver;

static mt_status build_solver(const void **value, mt_arena *arena, const void *owner, int64_t key)
{
    const mt_level *level;
    const mt_subgroup *unitary;
    MT_TRY(mt_group_resolution(&level, owner, (int)(key % MT_DEGREES)));
    MT_TRY(mt_group_sign_kernel(&unitary, owner, (int)(key / MT_DEGREES)));
    solver *S;
    MT_NEW(S, arena, 1);
    *value = S;
    MT_TRY(mt_boundaries_of_generators(&S->diagonal, arena, level, unitary));
    return mt_smith_form(&S->form, arena, &S->diagonal, true);
}

/* Some v with t v = a mod m, or -1. */
static mt_residue divide(mt_residue a, int64_t t, int64_t m)
{
    const int64_t common = mt_gcd(t, m);
    if (a % common != 0)
        return -1;
    return mt_mod_wide((mt_wide)(a / common) * mt_inverse_mod(t / common, m / common), m / common);
}

mt_status mt_solve_coboundary(bool *solved, mt_residue *u, const mt_general_cohomology *H,
                              const mt_residue *f, int64_t modulus)
{
    const solver *S;
    MT_TRY(mt_group_memo((const void **)&S, H->group, build_solver,
                         H->private_data->action * MT_DEGREES + H->degree));
    MT_ZERO(u, S->diagonal.columns);
    *solved = false;
    for (int i = 0; i < S->diagonal.rows; i++) {
        MT_POLL();
        const mt_residue a = mt_matrix_row_times(&S->form.U, i, f, modulus);
        if (a == 0)
            continue;
        const mt_residue v =
            i < S->form.rank ? divide(a, fmpz_get_si(&mt_matrix_row(&S->diagonal, i)[i]), modulus)
                             : -1;
        if (v < 0)
            return MT_OK;
        const fmpz *column = mt_matrix_row(&S->form.V_transposed, i);
        for (int e = 0; e < S->diagonal.columns; e++)
            u[e] =
                mt_mod_wide(u[e] + (mt_wide)v * fmpz_fdiv_ui(&column[e], (ulong)modulus), modulus);
    }
    *solved = true;
    return MT_OK;
}
