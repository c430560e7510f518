/* The commands for the modular data and the fusion rules of a centre. Simple objects are numbered
 * from 1, in the order of the command `center`. */
#include <inttypes.h>
#include <stdio.h>

#include "base/dictionary.h"
#include "command/command.h"

enum { MAX_PRODUCTS = 600000, MAX_SUMMANDS = 1 << 24 };

static mt_status run_modular(mt_call *call)
{
    MT_SCRATCH(scratch);
    mt_centre Z;
    mt_s_matrix S;
    MT_TRY(mt_category_centre(&Z, &scratch, call->arguments[0].category));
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
                 mt_category_group(call->arguments[0].category)->order);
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

/* ---- Fusion rules ---- */

/* Equal sums, and equal summands, are each made a value once. */
typedef struct {
    mt_call *call;
    mt_arena *scratch;
    mt_centre Z;
    mt_dictionary known_sums, known_summands;
    mt_value products, sums, summands;
    int64_t summand_count;
} fusion_table;

static mt_status add_summand(mt_value sum, fusion_table *t, const mt_summand *summand)
{
    int number;
    MT_TRY(mt_dictionary_add(&number, t->scratch, &t->known_summands, summand, sizeof *summand));
    if (number == mt_value_count(t->summands)) {
        const mt_value record = mt_value_record(t->call);
        mt_record_put(record, "simple", mt_value_integer(summand->simple + 1));
        mt_record_put(record, "multiplicity", mt_value_integer(summand->multiplicity));
        mt_list_add(t->summands, record);
    }
    mt_list_add(sum, mt_value_at(t->summands, number));
    return MT_OK;
}

static mt_status add_product(fusion_table *t, int i, int j)
{
    MT_SCRATCH(own);
    mt_fusion product;
    MT_TRY(mt_centre_fusion(&product, &own, &t->Z, i, j));
    t->summand_count += product.count;
    if (t->summand_count > MAX_SUMMANDS)
        return MT_FAIL(MT_LIMIT, "the products pass the limit of %d summands; name a simple object",
                       MAX_SUMMANDS);
    int number;
    MT_TRY(mt_dictionary_add(&number, t->scratch, &t->known_sums, product.summands,
                             (size_t)product.count * sizeof *product.summands));
    if (number == mt_value_count(t->sums)) {
        const mt_value sum = mt_value_list(t->call, product.count);
        for (int s = 0; s < product.count; s++)
            MT_TRY(add_summand(sum, t, &product.summands[s]));
        mt_list_add(t->sums, sum);
    }
    const mt_value record = mt_value_record(t->call);
    mt_record_put(record, "left", mt_value_integer(i + 1));
    mt_record_put(record, "right", mt_value_integer(j + 1));
    mt_record_put(record, "summands", mt_value_at(t->sums, number));
    mt_list_add(t->products, record);
    return MT_OK;
}

typedef struct {
    int first, count;
} range;

/* The simple object that an argument names, or all of them. */
static mt_status range_of(range *r, mt_value argument, int rank)
{
    *r = (range){0, rank};
    if (argument.kind == MT_VALUE_NULL)
        return MT_OK;
    if (argument.integer < 1 || argument.integer > rank)
        return MT_FAIL(MT_INVALID, "there is no simple object %" PRId64 ": they are 1 to %d",
                       argument.integer, rank);
    *r = (range){(int)argument.integer - 1, 1};
    return MT_OK;
}

static mt_status run_fusion(mt_call *call)
{
    MT_SCRATCH(scratch);
    fusion_table t = {call, &scratch, .sums = mt_value_list(call, 0),
                      .summands = mt_value_list(call, 0)};
    MT_TRY(mt_category_centre(&t.Z, &scratch, call->arguments[0].category));
    range left, right;
    MT_TRY(range_of(&left, call->arguments[1], t.Z.rank));
    MT_TRY(range_of(&right, call->arguments[2], t.Z.rank));
    const bool whole = left.count > 1 && right.count > 1;
    const int64_t count = whole ? (int64_t)t.Z.rank * (t.Z.rank + 1) / 2 : left.count * right.count;
    if (count > MAX_PRODUCTS)
        return MT_FAIL(MT_LIMIT, "%" PRId64 " products are past the limit of %d; name %s", count,
                       MAX_PRODUCTS, whole ? "one or two simple objects" : "two simple objects");
    t.products = mt_value_list(call, count);
    for (int i = left.first; i < left.first + left.count; i++)
        for (int j = whole ? i : right.first; j < right.first + right.count; j++)
            MT_TRY(add_product(&t, i, j));
    mt_record_put(call->result, "rank", mt_value_integer(t.Z.rank));
    mt_record_put(call->result, "products", t.products);
    return MT_OK;
}

/* "X3 + 2 X5". */
static mt_status show_sum(mt_call *call, mt_value sum)
{
    enum { TERM_ROOM = 24 };
    MT_SCRATCH(scratch);
    char *text;
    MT_NEW(text, &scratch, TERM_ROOM * mt_value_count(sum) + 1);
    char *end = text;
    for (int64_t s = 0; s < mt_value_count(sum); s++) {
        const mt_value summand = mt_value_at(sum, s);
        const int multiplicity = (int)mt_record_get(summand, "multiplicity").integer;
        end = stpcpy(end, s > 0 ? " + " : "");
        if (multiplicity > 1)
            end += sprintf(end, "%d ", multiplicity);
        end += sprintf(end, "X%d", (int)mt_record_get(summand, "simple").integer);
    }
    mt_show_cell(call, mt_value_format(call, "%s", text));
    return MT_OK;
}

static mt_status show_fusion(mt_call *call)
{
    const mt_value products = mt_record_get(call->result, "products");
    mt_show_table(call);
    mt_show_column(call, "i");
    mt_show_column(call, "j");
    mt_show_column(call, "product");
    mt_show_rows(call, mt_value_count(products));
    for (int64_t k = 0; k < mt_value_count(products); k++) {
        MT_POLL();
        const mt_value product = mt_value_at(products, k);
        mt_show_cell(call, mt_record_get(product, "left"));
        mt_show_cell(call, mt_record_get(product, "right"));
        MT_TRY(show_sum(call, mt_record_get(product, "summands")));
    }
    return MT_OK;
}

static const mt_command commands[] = {
    {.name = "modular",
     .topic = MT_TOPIC_CENTRES,
     .summary = "the S-matrix and the twists of the centre",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT}},
     .run = run_modular,
     .show = show_modular},
    {.name = "fusion",
     .topic = MT_TOPIC_CENTRES,
     .summary = "the fusion rules of the centre",
     .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY, .presence = MT_CURRENT},
                   {.name = "I", .takes = MT_TAKES_INTEGER, .presence = MT_OPTIONAL},
                   {.name = "J", .takes = MT_TAKES_INTEGER, .presence = MT_OPTIONAL}},
     .run = run_fusion,
     .show = show_fusion,
     .items = "products"},
};

MT_COMMANDS(commands)
