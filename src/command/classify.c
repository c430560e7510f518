/* The command classify: the Morita classes of an order, in memory or through the folder of a run.
 */
#include <stdio.h>

#include <morita/run.h>

#include "call/kinds/stream.h"
#include "call/results/shards.h"

enum { GROUPS, CATEGORIES, CLASSES };

/* The orders with millions of categories. Their classes are written out as a stream. The costs are
 * those in morita-results(7). */
typedef struct {
    int order, cpu_seconds, gibibytes;
} long_order;

static const long_order LONG_ORDERS[] = {{.order = 128, .cpu_seconds = 355, .gibibytes = 3},
                                         {.order = 192, .cpu_seconds = 100, .gibibytes = 1}};

static const long_order *find_long_order(int order)
{
    for (int i = 0; i < MT_LENGTH(LONG_ORDERS); i++)
        if (LONG_ORDERS[i].order == order)
            return &LONG_ORDERS[i];
    return NULL;
}

static void put_count(mt_call *call, const char *key, int count)
{
    mt_record_put(call->result, key, mt_value_integer(count));
}

static mt_status run_shard(mt_call *call, const mt_folder_options *folder)
{
    mt_shard_report report;
    MT_TRY(mt_run_shard(&report, folder->out, call->orders.order, folder->shard));
    mt_put_shard(call, "order", folder->shard, &report);
    put_count(call, "shard_orbits", report.categories);
    return MT_OK;
}

/* ---- The result ---- */

static mt_value label_lists(mt_call *call, int count, const mt_label_list *lists)
{
    const mt_value result = mt_value_list(call, count);
    for (int k = 0; k < count; k++) {
        const mt_value labels = mt_value_list(call, lists[k].count);
        for (int i = 0; i < lists[k].count; i++)
            mt_list_add(labels, mt_value_label(call, lists[k].labels[i]));
        mt_list_add(result, labels);
    }
    return result;
}

typedef struct {
    mt_classification classification;
    mt_invariant_counts invariants;
    int least_shown; /* the size of the smallest class that the text lists */
} findings;

static mt_status produce_members(const void *source, mt_item_sink *sink, void *data)
{
    const mt_classification *c = source;
    for (const mt_label_list *list = c->classes; list < c->classes + c->class_count; list++) {
        MT_POLL();
        MT_SCRATCH(scratch);
        mt_label_text *texts;
        mt_value *labels;
        MT_NEW(texts, &scratch, list->count);
        MT_NEW(labels, &scratch, list->count);
        for (int i = 0; i < list->count; i++) {
            texts[i] = mt_label_format(list->labels[i]);
            labels[i] = mt_value_string(texts[i].text);
        }
        MT_TRY(sink(data, mt_stream_row(&(mt_items){0}, list->count, labels)));
    }
    return MT_OK;
}

static mt_value members_of(mt_call *call, const mt_classification *c)
{
    if (find_long_order(c->order) == NULL)
        return label_lists(call, c->class_count, c->classes);
    return mt_value_stream(call, &(mt_stream){.produce = produce_members,
                                              .source = c,
                                              .deferred = true,
                                              .count = c->class_count});
}

/* Refuses the invariants of a long order, and warns of one that would not be saved. */
static mt_status check_long_orders(mt_call *call, bool saved)
{
    for (int order = call->orders.first; order <= call->orders.last; order++) {
        const long_order *cost = find_long_order(order);
        if (cost != NULL && mt_call_flag(call, "invariants"))
            return MT_FAIL(MT_LIMIT,
                           "order %d has millions of classes, past the limit for --invariants; "
                           "compare gives the invariants of any two",
                           order);
        if (cost == NULL || saved)
            continue;
        const int threads = mt_threads(), minutes = cost->cpu_seconds / threads / 60 + 1;
        mt_call_note(call,
                     "order %d takes about %d minute%s on %d thread%s of a recent processor, and "
                     "%d GiB; with --out DIR it is saved as it goes, and resumes after a stop",
                     order, minutes, minutes == 1 ? "" : "s", threads, threads == 1 ? "" : "s",
                     cost->gibibytes);
    }
    return MT_OK;
}

static mt_status check_request(mt_call *call, const mt_folder_options *folder)
{
    if (folder->shard.count != 0 && mt_call_flag(call, "invariants"))
        return MT_FAIL(MT_INVALID, "--invariants needs all classes: give it with --merge instead");
    /* A range is refused before any of it is printed. */
    for (int order = call->orders.last; order >= call->orders.first; order--)
        MT_TRY(mt_classify_check(order));
    MT_TRY(check_long_orders(call, folder->out != NULL || folder->merge != NULL));
    return folder->merge != NULL ? mt_note_other_files(call, folder->merge, mt_run_other_files)
                                 : MT_OK;
}

static mt_status run_classify(mt_call *call)
{
    const int order = call->orders.order;
    mt_folder_options folder;
    MT_TRY(mt_folder_options_read(&folder, call));
    if (order == call->orders.first)
        MT_TRY(check_request(call, &folder));
    if (folder.shard.count != 0)
        return run_shard(call, &folder);
    findings *found;
    MT_NEW(found, call->arena, 1);
    call->data = found;
    found->least_shown = mt_call_flag(call, "all") ? 1 : 2;
    mt_classification *c = &found->classification;
    MT_TRY(folder.out != NULL     ? mt_run_classify(c, call->arena, folder.out, order)
           : folder.merge != NULL ? mt_run_merge(c, call->arena, folder.merge, order)
                                  : mt_classify(c, call->arena, order));
    put_count(call, "order", order);
    put_count(call, "groups", c->group_count);
    put_count(call, "orbits", c->category_count);
    put_count(call, "classes", c->class_count);
    mt_record_put(call->result, "members", members_of(call, c));
    call->orders.totals[GROUPS] += c->group_count;
    call->orders.totals[CATEGORIES] += c->category_count;
    call->orders.totals[CLASSES] += c->class_count;
    if (!mt_call_flag(call, "invariants"))
        return MT_OK;
    const mt_invariant_counts *counts = &found->invariants;
    MT_TRY(mt_classification_invariants(&found->invariants, call->arena, c));
    put_count(call, "pointed_indicator_tables", counts->pointed_tables);
    put_count(call, "center_indicator_tables", counts->centre_tables);
    put_count(call, "modular_data", counts->modular_data);
    mt_record_put(call->result, "same_modular_data",
                  label_lists(call, counts->shared_count, counts->shared));
    return MT_OK;
}

/* ---- For people ---- */

/* "8.3.1 (D8), 8.5.7 (C2^3)". */
static mt_status name_labels(const char **text, mt_arena *arena, const mt_label_list *list)
{
    int64_t size = 1;
    for (const mt_label *label = list->labels; label < list->labels + list->count; label++)
        size += (int64_t)(sizeof(mt_label_text) + strlen(", ()") +
                          strlen(mt_catalogue_name(label->order, label->group)));
    char *end;
    MT_NEW(end, arena, size);
    *text = end;
    for (const mt_label *label = list->labels; label < list->labels + list->count; label++) {
        end = stpcpy(stpcpy(end, label > list->labels ? ", " : ""), mt_label_format(*label).text);
        end = stpcpy(stpcpy(stpcpy(end, " ("), mt_catalogue_name(label->order, label->group)), ")");
    }
    return MT_OK;
}

static mt_value named_labels(mt_call *call, const mt_label_list *list)
{
    const char *text = NULL;
    mt_call_check(call, name_labels(&text, call->arena, list));
    return mt_value_string(text);
}

static mt_status produce_rows(const void *source, mt_item_sink *sink, void *data)
{
    const findings *found = source;
    const mt_classification *c = &found->classification;
    for (int k = 0; k < c->class_count; k++) {
        if (c->classes[k].count < found->least_shown)
            continue;
        MT_POLL();
        MT_SCRATCH(scratch);
        const char *members;
        MT_TRY(name_labels(&members, &scratch, &c->classes[k]));
        mt_value cells[] = {mt_value_integer(k + 1), mt_value_integer(c->classes[k].count),
                            mt_value_string(members)};
        MT_TRY(sink(data, mt_stream_row(&(mt_items){0}, MT_LENGTH(cells), cells)));
    }
    return MT_OK;
}

static void show_counts(mt_call *call)
{
    static const mt_keyed_column columns[] = {
        {.heading = "order", .key = "order"},
        {.heading = "groups", .key = "groups"},
        {.heading = "categories", .key = "orbits"},
        {.heading = "Morita classes", .key = "classes"},
        {.heading = "pointed tables", .key = "pointed_indicator_tables"},
        {.heading = "centre tables", .key = "center_indicator_tables"},
        {.heading = "modular data", .key = "modular_data"}};
    const int count = mt_call_flag(call, "invariants") ? MT_LENGTH(columns) : 4;
    const mt_value row = mt_value_list(call, 1);
    mt_list_add(row, call->result);
    mt_show_keyed(call, row, count, columns);
    if (call->orders.order == call->orders.last && call->orders.first < call->orders.last)
        mt_show_line(call, "orders %d to %d: %lld groups, %lld categories, %lld Morita classes",
                     call->orders.first, call->orders.last, (long long)call->orders.totals[GROUPS],
                     (long long)call->orders.totals[CATEGORIES],
                     (long long)call->orders.totals[CLASSES]);
}

static int digits_of(int number)
{
    return snprintf(NULL, 0, "%d", number);
}

static void show_classes(mt_call *call, const findings *found)
{
    const mt_classification *c = &found->classification;
    const int least = found->least_shown;
    const bool streamed = find_long_order(c->order) != NULL;
    int shown = 0, largest = 0;
    for (int k = 0; k < c->class_count; k++) {
        shown += c->classes[k].count >= least;
        largest = MT_MAX(largest, c->classes[k].count);
    }
    if (shown == 0) {
        mt_show_line(call, "no class has more than one member");
        return;
    }
    if (least > 1)
        mt_show_line(call, "%d %s more than one member:", shown,
                     shown == 1 ? "class has" : "classes have");
    mt_show_table(call);
    mt_show_column(call, "class");
    if (streamed)
        mt_show_width(call, digits_of(c->class_count));
    mt_show_column(call, "size");
    if (streamed)
        mt_show_width(call, digits_of(largest));
    mt_show_column(call, "members");
    if (streamed) {
        const mt_stream rows = {.produce = produce_rows, .source = found, .count = shown};
        mt_show_stream(call, mt_value_stream(call, &rows));
        return;
    }
    for (int k = 0; k < c->class_count; k++)
        if (c->classes[k].count >= least) {
            mt_show_cell(call, mt_value_integer(k + 1));
            mt_show_cell(call, mt_value_integer(c->classes[k].count));
            mt_show_cell(call, named_labels(call, &c->classes[k]));
        }
}

static void show_invariants(mt_call *call, const mt_invariant_counts *counts)
{
    const struct {
        const char *name;
        int count;
    } rows[] = {{"indicators of the category itself", counts->pointed_tables},
                {"dimensions, twists and indicators of the centre", counts->centre_tables},
                {"modular data (S,T)", counts->modular_data}};
    mt_show_table(call);
    mt_show_column(call, "invariant");
    mt_show_column(call, "distinct values");
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        mt_show_cell(call, mt_value_string(rows[i].name));
        mt_show_cell(call, mt_value_integer(rows[i].count));
    }
    if (counts->shared_count == 0)
        mt_show_line(call, "no two classes share (S,T)");
    for (int k = 0; k < counts->shared_count; k++)
        mt_show_line(call, "same (S,T): %s",
                     mt_value_text(call, named_labels(call, &counts->shared[k])));
}

static mt_status show_classify(mt_call *call)
{
    const findings *found = call->data;
    const bool all = mt_call_flag(call, "all");
    if (found == NULL) {
        mt_show_shard(call, "order");
        return MT_OK;
    }
    if ((call->orders.range && !all) || mt_call_flag(call, "counts")) {
        show_counts(call);
        return MT_OK;
    }
    const mt_classification *c = &found->classification;
    mt_show_line(call, "order %d: %d group%s, %d categor%s, %d Morita class%s", c->order,
                 c->group_count, c->group_count == 1 ? "" : "s", c->category_count,
                 c->category_count == 1 ? "y" : "ies", c->class_count,
                 c->class_count == 1 ? "" : "es");
    if (mt_call_flag(call, "invariants"))
        show_invariants(call, &found->invariants);
    if (all || !mt_call_flag(call, "invariants"))
        show_classes(call, found);
    return MT_OK;
}

static const mt_command command = {
    .name = "classify",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "find the Morita classes of an order",
    .keywords = "classification classes census",
    .arguments = {{.name = "N", .takes = MT_TAKES_ORDERS}},
    .options = {{.name = "invariants", .takes = MT_TAKES_FLAG},
                {.name = "all", .takes = MT_TAKES_FLAG},
                {.name = "counts", .takes = MT_TAKES_FLAG},
                MT_FOLDER_OPTIONS},
    .run = run_classify,
    .show = show_classify,
};

MT_COMMAND(command)
