/* The command modular: S and T, with the simple objects in the order of the command center. */
#include "call/kinds/fusion_category.h"

static mt_status run_modular(mt_call *call)
{
    MT_SCRATCH(scratch);
    mt_centre Z;
    mt_s_matrix S;
    MT_TRY(mt_category_centre(&Z, &scratch, mt_pointed_category_in(call->arguments[0])));
    MT_TRY(mt_centre_s_matrix(&S, call->arena, &Z));
    const mt_value rows = mt_value_list(call, Z.rank), twists = mt_value_list(call, Z.rank);
    for (int i = 0; i < Z.rank; i++) {
        MT_POLL();
        const mt_phase twist = Z.rows[Z.simples[i].row].twist;
        const mt_value row = mt_value_list(call, Z.rank);
        for (int j = 0; j < Z.rank; j++)
            mt_list_add(row, mt_value_cyclotomic(S.values[S.entries[i * Z.rank + j]]));
        mt_list_add(rows, row);
        mt_list_add(twists, mt_value_root(call, twist.numerator, twist.denominator));
    }
    mt_record_put(call->result, "rank", mt_value_integer(Z.rank));
    mt_record_put(call->result, "S", rows);
    mt_record_put(call->result, "T", twists);
    return MT_OK;
}

static mt_status show_modular(mt_call *call)
{
    const mt_value S = mt_record_get(call->result, "S"), T = mt_record_get(call->result, "T");
    const int rank = (int)mt_value_count(T);
    mt_show_line(call, "rank %d; S/%d is unitary", rank,
                 mt_category_group(mt_pointed_category_in(call->arguments[0]))->order);
    mt_show_table(call);
    mt_show_column(call, "simple");
    mt_show_column(call, "T");
    for (int j = 0; j < rank; j++)
        mt_show_column(call, "S_%d", j + 1);
    mt_show_rows(call, rank);
    for (int i = 0; i < rank; i++) {
        MT_POLL();
        mt_show_cell(call, mt_value_integer(i + 1));
        mt_show_cell(call, mt_value_at(T, i));
        for (int j = 0; j < rank; j++)
            mt_show_cell(call, mt_value_at(mt_value_at(S, i), j));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "modular",
    .topic = MT_TOPIC_CENTRES,
    .summary = "the S-matrix and the twists of the centre",
    .keywords = "s-matrix t-matrix smatrix tmatrix modular-data statistics",
    .arguments = {{.name = "X",
                   .takes = MT_TAKES_ANY_CATEGORY,
                   .presence = MT_CURRENT,
                   .most_anyons = MT_MAX_MODULAR_RANK}},
    .run = run_modular,
    .show = show_modular,
};

MT_COMMAND(command)
