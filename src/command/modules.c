/* The command modules: the module categories of a category, with their Lagrangian algebras. */
#include <inttypes.h>

#include "call/results/module.h"
#include "call/results/sum.h"

enum { MAX_MULTIPLICITIES = 1 << 24 };

static mt_status run_modules(mt_call *call)
{
    MT_SCRATCH(scratch);
    const mt_category *X = call->arguments[0].category;
    mt_module_list list;
    mt_centre Z;
    MT_TRY(mt_category_modules(&list, &scratch, X));
    MT_TRY(mt_category_centre(&Z, &scratch, X));
    int *lagrangians = NULL;
    mt_dual_summary *duals;
    MT_NEW(duals, &scratch, list.count);
    if (!mt_call_flag(call, "brief")) {
        if ((int64_t)list.count * Z.rank > MAX_MULTIPLICITIES)
            return MT_FAIL(MT_LIMIT,
                           "%d Lagrangian algebras in a centre of rank %d are past the limit of %d "
                           "multiplicities; --brief leaves them out",
                           list.count, Z.rank, MAX_MULTIPLICITIES);
        MT_NEW(lagrangians, &scratch, list.count * Z.rank);
    }
    MT_TRY(mt_module_list_duals(duals, lagrangians, &list, &Z));

    const mt_value modules = mt_value_list(call, list.count);
    for (int i = 0; i < list.count; i++) {
        MT_POLL();
        const mt_value record = mt_value_record(call);
        mt_record_put(record, "number", mt_value_integer(i + 1));
        mt_put_module(call, record, &list.modules[i], duals[i]);
        if (lagrangians != NULL)
            mt_record_put(record, "lagrangian",
                          mt_value_ints(call, Z.rank, lagrangians + i * Z.rank));
        mt_list_add(modules, record);
    }
    mt_record_put(call->result, "modules", modules);
    return MT_OK;
}

static mt_status show_modules(mt_call *call)
{
    static const struct {
        const char *heading, *key;
    } columns[] = {{"number", "number"}, {"subgroup", "subgroup"}, {"order", "subgroup_order"},
                   {"mu", "mu"},         {"rank", "rank"},         {"pointed", "pointed"},
                   {"dual", "dual"}};
    const mt_value modules = mt_record_get(call->result, "modules");
    const bool brief = mt_call_flag(call, "brief");
    int pointed = 0;
    for (int64_t i = 0; i < mt_value_count(modules); i++)
        pointed += mt_record_get(mt_value_at(modules, i), "pointed").boolean;
    mt_show_line(call, "%" PRId64 " module categor%s, %d with a pointed dual",
                 mt_value_count(modules), mt_value_count(modules) == 1 ? "y" : "ies", pointed);
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(columns); k++)
        mt_show_column(call, "%s", columns[k].heading);
    if (!brief)
        mt_show_column(call, "Lagrangian algebra");
    for (int64_t i = 0; i < mt_value_count(modules); i++) {
        MT_POLL();
        const mt_value record = mt_value_at(modules, i);
        for (int k = 0; k < MT_LENGTH(columns); k++)
            mt_show_cell(call, mt_record_get(record, columns[k].key));
        if (!brief)
            mt_show_cell(call, mt_multiplicities_text(call, mt_record_get(record, "lagrangian")));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "modules",
    .topic = MT_TOPIC_MODULES,
    .summary = "module categories and their Lagrangian algebras",
    .keywords = "boundary boundaries gapped lagrangian module",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
    .options = {{.name = "brief", .takes = MT_TAKES_FLAG}},
    .run = run_modules,
    .show = show_modules,
    .items = "modules",
};

MT_COMMAND(command)
