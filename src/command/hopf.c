/* The command hopf: the group-theoretical Hopf algebras of a dimension or a Morita class, in memory
 * or through the folder of a run. */
#include <morita/hopf_run.h>
#include <morita/notation.h>

#include "call/results/inventory.h"
#include "call/results/shards.h"

static void put_group(mt_call *call, mt_value record, const char *key, const char *id_key,
                      const mt_hopf_side *side)
{
    mt_record_put(record, key, mt_value_integer(side->unit_count));
    mt_record_put(record, id_key,
                  mt_value_ints(call, 2, (const int[]){side->unit_count, side->unit_group}));
}

static mt_status put_algebras(mt_call *call, const mt_inventory *inventory)
{
    MT_SCRATCH(scratch);
    mt_dimension_lists lists = {.call = call, .arena = &scratch};
    const mt_value algebras = mt_value_list(call, inventory->algebra_count);
    for (int i = 0; i < inventory->algebra_count; i++) {
        MT_POLL();
        const mt_listed_hopf_algebra *H = &inventory->algebras[i];
        const mt_value record = mt_value_record(call);
        const char *name;
        MT_TRY(mt_hopf_algebra_name(&name, call->arena, H));
        mt_record_put(record, "number", mt_value_integer(i + 1));
        mt_record_put(record, "name", mt_value_string(name));
        mt_record_put(record, "irreducibles", mt_value_dimensions(&lists, H->algebra.irreducibles));
        mt_record_put(record, "dual_irreducibles",
                      mt_value_dimensions(&lists, H->dual.irreducibles));
        put_group(call, record, "group_likes", "group_likes_id", &H->dual);
        put_group(call, record, "dual_group_likes", "dual_group_likes_id", &H->algebra);
        mt_record_put(record, "dual", mt_value_integer(H->dual_index + 1));
        mt_record_put(record, "self_dual", mt_value_boolean(H->dual_index == i));
        mt_record_put(record, "category", mt_value_fusion_name(call, H->algebra.category));
        mt_record_put(record, "class", mt_value_label(call, H->morita_class));
        mt_record_put(record, "modules",
                      mt_value_ints(call, 2, (const int[]){H->algebra.module, H->dual.module}));
        mt_list_add(algebras, record);
    }
    mt_record_put(call->result, "algebras", algebras);
    return MT_OK;
}

static mt_status run_shard(mt_call *call, const mt_folder_options *folder)
{
    mt_shard_report report;
    if (mt_call_flag(call, "all") || mt_call_flag(call, "counts"))
        return MT_FAIL(MT_INVALID, "a shard lists nothing: give --all or --counts with --merge");
    MT_TRY(mt_hopf_run_shard(&report, folder->out, call->orders.order, folder->shard));
    mt_put_shard(call, "dimension", folder->shard, &report);
    mt_record_put(call->result, "shard_classes", mt_value_integer(report.categories));
    return MT_OK;
}

static mt_status find_inventory(mt_inventory *inventory, mt_call *call,
                                const mt_folder_options *folder)
{
    if (folder->out != NULL)
        return mt_hopf_run(inventory, call->arena, folder->out, call->orders.order);
    if (folder->merge == NULL)
        return mt_inventory_of_call(inventory, call, MT_LIST_HOPF_ALGEBRAS);
    if (call->orders.order == call->orders.first)
        MT_TRY(mt_note_other_files(call, folder->merge, mt_hopf_run_other_files));
    return mt_hopf_run_merge(inventory, call->arena, folder->merge, call->orders.order);
}

static mt_status run_hopf(mt_call *call)
{
    mt_folder_options folder;
    MT_TRY(mt_folder_options_read(&folder, call));
    MT_TRY(mt_inventory_check_call(call));
    if ((folder.out != NULL || folder.merge != NULL) && call->arguments[0].kind != MT_VALUE_INTEGER)
        return MT_FAIL(MT_INVALID, "--out and --merge go with a dimension, not with one category");
    if (folder.shard.count != 0)
        return run_shard(call, &folder);
    mt_inventory *inventory;
    MT_NEW(inventory, call->arena, 1);
    MT_TRY(find_inventory(inventory, call, &folder));
    mt_put_inventory_counts(call, inventory, MT_LIST_HOPF_ALGEBRAS);
    return mt_call_flag(call, "counts") ? MT_OK : put_algebras(call, inventory);
}

static mt_status show_hopf(mt_call *call)
{
    static const char *const headings[] = {"number",      "name", "irreducibles", "of the dual",
                                           "group-likes", "dual", "Rep"};
    if (call->data == NULL) {
        mt_show_shard(call, "dimension");
        return MT_OK;
    }
    if (mt_show_inventory_counts(call))
        return MT_OK;
    const mt_inventory *inventory = call->data;
    const mt_value algebras = mt_record_get(call->result, "algebras");
    mt_show_inventory_heading(call, "semisimple Hopf algebra", "semisimple Hopf algebras");
    if (inventory->algebra_count == 0)
        return MT_OK;
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(headings); k++)
        mt_show_column(call, "%s", headings[k]);
    for (int i = 0; i < inventory->algebra_count; i++) {
        MT_POLL();
        const mt_value record = mt_value_at(algebras, i);
        const mt_hopf_side *dual = &inventory->algebras[i].dual;
        const char *group_likes;
        MT_TRY(mt_catalogue_unique_name(&group_likes, call->arena, dual->unit_count,
                                        dual->unit_group));
        mt_show_cell(call, mt_record_get(record, "number"));
        mt_show_cell(call, mt_record_get(record, "name"));
        mt_show_cell(call, mt_dimensions_text(call, mt_record_get(record, "irreducibles")));
        mt_show_cell(call, mt_dimensions_text(call, mt_record_get(record, "dual_irreducibles")));
        mt_show_cell(call, mt_value_string(group_likes));
        mt_show_cell(call, mt_record_get(record, "dual"));
        mt_show_cell(call, mt_record_get(record, "category"));
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "hopf",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "list group-theoretical Hopf algebras",
    .keywords = "semisimple kac kac-paljutkin quantum-groups hopf-algebras",
    .arguments = {MT_INVENTORY_ARGUMENT},
    .options = {MT_INVENTORY_OPTIONS, MT_FOLDER_OPTIONS},
    .run = run_hopf,
    .show = show_hopf,
    .items = "algebras",
};

MT_COMMAND(command)
