/* The command symbols: N, F and R of a centre, or N and F of a group-theoretical category. The
 * lists are streams, so they are computed while they are written. Indices count from 1. */
#include <inttypes.h>

#include "call/kinds/fusion_category.h"
#include "call/kinds/stream.h"
#include "call/results/verdict.h"

enum { USUAL_DIGITS = 16, FORMAT_VERSION = 1 };

/* In the order of mt_symbol_layout. */
static const char *const layouts[] = {"categorydata", "categorydata-8", "anyonwiki",
                                      "tensorcategories"};

/* The lists of the result. */
static const struct {
    const char *key, *title, *headings[MT_MAX_SYMBOL_INDICES + 1];
} lists[] = {
    [MT_SYMBOL_N] = {.key = "N",
                     .title = "N: how often c occurs in a b",
                     .headings = {"a", "b", "c", "N"}},
    [MT_SYMBOL_F] = {.key = "F",
                     .title = "F: from mu: e -> a b and nu: d -> e c to rho: f -> b c and sigma: "
                              "d -> a f",
                     .headings = {"a", "b", "c", "d", "e", "mu", "nu", "f", "rho", "sigma", "F"}},
    [MT_SYMBOL_R] = {.key = "R",
                     .title = "R: from mu: c -> a b, by the braiding, to nu: c -> b a",
                     .headings = {"a", "b", "c", "mu", "nu", "R"}},
    [MT_SYMBOL_NORM] = {.key = "norms",
                        .title = "the vertices mu: c -> a b whose squared length is not 1",
                        .headings = {"a", "b", "c", "mu", "norm"}}};

typedef struct {
    const mt_symbols *symbols;
    mt_symbol_kind kind;
    mt_symbol_block block;
    mt_item_sink *sink; /* this and its data are set for each reading */
    void *data;
} listing;

static mt_status pass_row(void *data, const mt_symbol *symbol)
{
    const listing *l = data;
    if (mt_cyclotomic_is_zero(symbol->value))
        return MT_OK;
    const int width = mt_symbol_index_count(l->kind);
    mt_value cells[MT_MAX_SYMBOL_INDICES + 1];
    for (int k = 0; k < width; k++)
        cells[k] = mt_value_integer(symbol->index[k] + 1);
    cells[width] = mt_value_cyclotomic(symbol->value);
    int64_t multiplicity, denominator;
    if (l->kind == MT_SYMBOL_N &&
        mt_cyclotomic_to_rational(&multiplicity, &denominator, symbol->value))
        cells[width] = mt_value_integer(multiplicity);
    mt_items room;
    return l->sink(l->data, mt_stream_row(&room, width + 1, cells));
}

static mt_status produce_rows(const void *source, mt_item_sink *sink, void *data)
{
    listing l = *(const listing *)source;
    l.sink = sink;
    l.data = data;
    return mt_symbols_list(l.symbols, l.kind, l.block, pass_row, &l);
}

static bool is_given(const mt_call *call, const char *option)
{
    const mt_value value = mt_call_option(call, option);
    return value.kind != MT_VALUE_NULL && (value.kind != MT_VALUE_BOOLEAN || value.boolean);
}

/* The command lists, checks or exports, and each option belongs to one of these. */
static mt_status check_options(const mt_call *call)
{
    static const char *const needs[][2] = {
        {"samples", "check"}, {"layout", "export"}, {"digits", "export"}, {"export", "layout"}};
    static const char *const excludes[][2] = {{"check", "export"},
                                              {"check", "block"},
                                              {"check", "only"},
                                              {"export", "block"},
                                              {"export", "only"}};
    for (int k = 0; k < MT_LENGTH(needs); k++)
        if (is_given(call, needs[k][0]) && !is_given(call, needs[k][1]))
            return MT_FAIL(MT_INVALID, "--%s needs --%s%s", needs[k][0], needs[k][1],
                           strcmp(needs[k][1], "layout") != 0
                               ? ""
                               : ": categorydata, categorydata-8, anyonwiki or tensorcategories");
    for (int k = 0; k < MT_LENGTH(excludes); k++)
        if (is_given(call, excludes[k][0]) && is_given(call, excludes[k][1]))
            return MT_FAIL(MT_INVALID, "--%s does not go with --%s", excludes[k][0],
                           excludes[k][1]);
    return MT_OK;
}

static mt_status read_block(mt_symbol_block *block, const mt_call *call, int rank)
{
    const mt_value given = mt_call_option(call, "block");
    *block = (mt_symbol_block){0};
    if (given.kind == MT_VALUE_NULL)
        return MT_OK;
    if (mt_value_count(given) < 2 || mt_value_count(given) > 4)
        return MT_FAIL(MT_INVALID, "--block takes a,b for N and R, or a,b,c or a,b,c,d for F");
    for (; block->count < mt_value_count(given); block->count++) {
        const int64_t simple = mt_value_at(given, block->count).integer;
        if (simple < 1 || simple > rank)
            return MT_FAIL(MT_INVALID, "there is no simple object %" PRId64 ": they are 1 to %d",
                           simple, rank);
        block->simples[block->count] = (int)simple - 1;
    }
    return MT_OK;
}

/* Whether the list belongs to the block, and to what --only asks for. */
static bool is_wanted(const mt_call *call, mt_symbol_kind kind, mt_symbol_block block)
{
    const char *only = mt_call_option(call, "only").string;
    if (only != NULL && strcmp(only, lists[kind].key) != 0)
        return false;
    return block.count == 0 || (kind == MT_SYMBOL_F) == (block.count > 2);
}

static mt_status put_list(mt_call *call, const listing *wanted, int64_t count)
{
    listing *l;
    MT_NEW(l, call->arena, 1);
    *l = *wanted;
    const mt_stream rows = {.produce = produce_rows,
                            .source = l,
                            .deferred = l->block.count == 0,
                            .count = l->kind == MT_SYMBOL_F ? count : 0};
    mt_record_put(call->result, lists[l->kind].key, mt_value_stream(call, &rows));
    return MT_OK;
}

static mt_status list_symbols(mt_call *call, const mt_symbols *symbols)
{
    const char *only = mt_call_option(call, "only").string;
    listing l = {.symbols = symbols};
    int64_t count = 0;
    bool unitary, any = false;
    MT_TRY(read_block(&l.block, call, symbols->rank));
    if (l.block.count == 0)
        MT_TRY(mt_symbols_count(&count, symbols));
    MT_TRY(mt_symbols_unitary(&unitary, symbols, l.block));
    mt_record_put(call->result, "format", mt_value_string("morita-symbols"));
    mt_record_put(call->result, "version", mt_value_integer(FORMAT_VERSION));
    if (l.block.count > 0)
        mt_record_put(call->result, "block", mt_call_option(call, "block"));
    if (only != NULL)
        mt_record_put(call->result, "only", mt_value_string(only));
    mt_record_put(call->result, "rank", mt_value_integer(symbols->rank));
    mt_record_put(call->result, "unitary", mt_value_boolean(unitary));
    for (int kind = 0; kind < MT_LENGTH(lists); kind++) {
        l.kind = (mt_symbol_kind)kind;
        const bool exists = kind != MT_SYMBOL_R || symbols->braided;
        const bool listed =
            exists && is_wanted(call, l.kind, l.block) && (kind != MT_SYMBOL_NORM || !unitary);
        if (listed)
            MT_TRY(put_list(call, &l, count));
        else
            mt_record_put(call->result, lists[kind].key,
                          exists ? mt_value_list(call, 0) : mt_value_null());
        any = any || listed;
    }
    if (!any && !symbols->braided && only != NULL && strcmp(only, "R") == 0)
        return MT_FAIL(MT_INVALID, "X@K and Rep(G) are taken without a braiding, so they have no R "
                                   "symbols; X or G alone gives those of the centre");
    if (!any)
        return MT_FAIL(
            MT_INVALID,
            "this block has no %s symbols: a,b is for N and R, and a,b,c or a,b,c,d for F", only);
    return MT_OK;
}

static mt_status check_symbols(mt_call *call, const mt_symbols *symbols)
{
    const mt_value samples = mt_call_option(call, "samples");
    if (samples.kind != MT_VALUE_NULL && samples.integer < 1)
        return MT_FAIL(MT_INVALID, "the number of samples must be at least 1");
    mt_symbols_verdict verdict;
    const mt_status status = mt_symbols_check(&verdict, symbols, samples.integer, 0);
    if (status == MT_LIMIT && samples.kind == MT_VALUE_NULL && symbols->rank <= MT_MAX_CHECKED_RANK)
        mt_error_set("%s; --samples N checks a part", mt_error_message());
    MT_TRY(status);
    mt_verdict_put(call, &verdict);
    mt_record_put(call->result, "samples", samples);
    return MT_OK;
}

static mt_status export_symbols(mt_call *call, const mt_symbols *symbols)
{
    const mt_value name = mt_call_option(call, "layout"), given = mt_call_option(call, "digits");
    const int64_t digits = given.kind != MT_VALUE_NULL ? given.integer : USUAL_DIGITS;
    int layout = 0;
    while (layout < MT_LENGTH(layouts) && strcmp(layouts[layout], name.string) != 0)
        layout++;
    mt_symbol_files files;
    MT_TRY(mt_symbols_export(&files, call->arena, symbols, mt_call_option(call, "export").string,
                             (mt_symbol_layout)layout, digits));
    const mt_value paths = mt_value_list(call, files.count);
    for (int k = 0; k < files.count; k++)
        mt_list_add(paths, mt_value_string(files.paths[k]));
    mt_record_put(call->result, "rank", mt_value_integer(symbols->rank));
    mt_record_put(call->result, "layout", name);
    mt_record_put(call->result, "digits", mt_value_integer(digits));
    mt_record_put(call->result, "files", paths);
    return MT_OK;
}

static mt_status run_symbols(mt_call *call)
{
    const mt_fusion_category *C = mt_fusion_category_in(call->arguments[0]);
    mt_symbols *symbols;
    mt_centre Z;
    MT_TRY(check_options(call));
    MT_NEW(symbols, call->arena, 1);
    if (C != NULL) {
        MT_TRY(mt_module_dual_symbols(symbols, call->arena, &C->module));
    } else {
        MT_TRY(mt_category_centre(&Z, call->arena, call->arguments[0].category));
        MT_TRY(mt_centre_symbols(symbols, call->arena, &Z));
    }
    call->data = symbols;
    if (is_given(call, "check"))
        return check_symbols(call, symbols);
    return is_given(call, "export") ? export_symbols(call, symbols) : list_symbols(call, symbols);
}

static void show_list(mt_call *call, const mt_symbols *symbols, mt_symbol_kind kind)
{
    const mt_value rows = mt_record_get(call->result, lists[kind].key);
    if (rows.kind != MT_VALUE_STREAM)
        return;
    const int width = mt_symbol_index_count(kind);
    const int digits = (int)strlen(mt_value_text(call, mt_value_integer(symbols->rank)));
    mt_show_line(call, "%s", "");
    mt_show_line(call, "%s", lists[kind].title);
    mt_show_table(call);
    for (int j = 0; j <= width; j++) {
        mt_show_column(call, "%s", lists[kind].headings[j]);
        mt_show_width(call, digits);
    }
    mt_show_stream(call, rows);
}

static mt_status show_symbols(mt_call *call)
{
    const mt_symbols *symbols = call->data;
    const mt_value files = mt_record_find(call->result, "files");
    if (call->refuted) {
        mt_show_line(call, "not valid: %s", mt_result_text(call, "failure"));
    } else if (is_given(call, "check")) {
        const char *samples = mt_result_text(call, "samples");
        mt_verdict_show(call, is_given(call, "samples")
                                  ? mt_value_format(call, " at %s samples", samples).string
                                  : "");
    } else if (files.kind != MT_VALUE_NULL) {
        for (int64_t k = 0; k < mt_value_count(files); k++)
            mt_show_line(call, "written to %s", mt_value_at(files, k).string);
    } else {
        mt_show_line(call, "symbols of %s, of rank %d, in a gauge that is %sunitary",
                     symbols->braided ? "the centre" : "the category itself", symbols->rank,
                     mt_record_get(call->result, "unitary").boolean ? "" : "not ");
        for (int kind = 0; kind < MT_LENGTH(lists); kind++)
            show_list(call, symbols, (mt_symbol_kind)kind);
    }
    return MT_OK;
}

static const mt_command command = {
    .name = "symbols",
    .topic = MT_TOPIC_CENTRES,
    .always_runs = true, /* a result would keep all its vertices */
    .summary = "exact F and R symbols",
    .keywords = "f-symbols r-symbols fsymbols rsymbols 6j associator braiding pentagon hexagon "
                "tensorkit export",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT}},
    .options =
        {{.name = "block", .takes = MT_TAKES_INTEGERS, .placeholder = "SIMPLES", .simples = true},
         {.name = "only", .takes = MT_TAKES_WORD, .placeholder = "KIND", .choices = "N|F|R"},
         {.name = "check", .takes = MT_TAKES_FLAG},
         {.name = "samples", .takes = MT_TAKES_INTEGER, .placeholder = "N"},
         {.name = "export", .takes = MT_TAKES_FILE, .placeholder = "FOLDER"},
         {.name = "layout",
          .takes = MT_TAKES_WORD,
          .placeholder = "LAYOUT",
          .choices = "categorydata|categorydata-8|anyonwiki|tensorcategories"},
         {.name = "digits", .takes = MT_TAKES_INTEGER, .placeholder = "D"}},
    .run = run_symbols,
    .show = show_symbols,
};

MT_COMMAND(command)
