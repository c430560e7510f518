/* The command fusion: the fusion rules of a centre, or of X@K itself. Simple objects are numbered
 * from 1, in the order of the command center or gtc. */
#include <inttypes.h>

#include "base/dictionary.h"
#include "call/kinds/fusion_category.h"
#include "call/results/sum.h"

enum { MAX_PRODUCTS = 600000, MAX_SUMMANDS = 1 << 24 };

/* Equal sums, and equal summands, are each made a value once. */
typedef struct {
    mt_call *call;
    mt_arena *scratch;
    mt_centre Z;
    const mt_fusion_ring *ring; /* of X@K; NULL for a centre */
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
    MT_TRY(t->ring != NULL ? mt_fusion_ring_product(&product, &own, t->ring, i, j)
                           : mt_centre_fusion(&product, &own, &t->Z, i, j));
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
    *r = (range){.first = 0, .count = rank};
    if (argument.kind == MT_VALUE_NULL)
        return MT_OK;
    if (argument.integer < 1 || argument.integer > rank)
        return MT_FAIL(MT_INVALID, "there is no simple object %" PRId64 ": they are 1 to %d",
                       argument.integer, rank);
    *r = (range){.first = (int)argument.integer - 1, .count = 1};
    return MT_OK;
}

static mt_status run_fusion(mt_call *call)
{
    MT_SCRATCH(scratch);
    fusion_table t = {.call = call,
                      .scratch = &scratch,
                      .sums = mt_value_list(call, 0),
                      .summands = mt_value_list(call, 0)};
    const mt_fusion_category *C = mt_fusion_category_in(call->arguments[0]);
    mt_fusion_ring ring;
    t.ring = C != NULL ? &ring : NULL;
    MT_TRY(C != NULL ? mt_fusion_ring_init(&ring, &scratch, &C->module)
                     : mt_category_centre(&t.Z, &scratch, call->arguments[0].category));
    const int rank = C != NULL ? ring.rank : t.Z.rank;
    range left, right;
    MT_TRY(range_of(&left, call->arguments[1], rank));
    MT_TRY(range_of(&right, call->arguments[2], rank));
    const bool whole = left.count > 1 && right.count > 1;
    const bool half = whole && C == NULL; /* a centre is commutative */
    const int64_t count = half ? (int64_t)rank * (rank + 1) / 2 : left.count * right.count;
    if (count > MAX_PRODUCTS)
        return MT_FAIL(MT_LIMIT, "%" PRId64 " products are past the limit of %d; name %s", count,
                       MAX_PRODUCTS, whole ? "one or two simple objects" : "two simple objects");
    t.products = mt_value_list(call, count);
    for (int i = left.first; i < left.first + left.count; i++)
        for (int j = half ? i : right.first; j < right.first + right.count; j++)
            MT_TRY(add_product(&t, i, j));
    mt_record_put(call->result, "rank", mt_value_integer(rank));
    if (C != NULL)
        mt_record_put(call->result, "dims", mt_value_ints(call, rank, ring.dimensions));
    mt_record_put(call->result, "products", t.products);
    return MT_OK;
}

static mt_status show_sum(mt_call *call, mt_value sum)
{
    MT_SCRATCH(scratch);
    mt_summand *summands;
    MT_NEW(summands, &scratch, mt_value_count(sum));
    for (int64_t s = 0; s < mt_value_count(sum); s++) {
        const mt_value summand = mt_value_at(sum, s);
        summands[s].simple = (int)mt_record_get(summand, "simple").integer - 1;
        summands[s].multiplicity = (int)mt_record_get(summand, "multiplicity").integer;
    }
    mt_show_cell(call, mt_sum_text(call, mt_value_count(sum), summands));
    return MT_OK;
}

static mt_status show_fusion(mt_call *call)
{
    const mt_value products = mt_record_get(call->result, "products");
    if (call->arguments[0].kind == MT_VALUE_FUSION_CATEGORY)
        mt_show_line(call,
                     "the category itself, not its centre: X1, X2, ... have the dimensions %s",
                     mt_result_text(call, "dims"));
    else
        mt_show_line(call, "in the centre, of rank %s, with the numbers of center --all",
                     mt_result_text(call, "rank"));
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

static const mt_command command = {
    .name = "fusion",
    .topic = MT_TOPIC_CENTRES,
    .summary = "the fusion rules of the centre, or of X@K",
    .keywords = "verlinde tensor fusion-rules",
    .arguments =
        {{.name = "X",
          .takes = MT_TAKES_ANY_CATEGORY,
          .presence = MT_CURRENT,
          .most_anyons = MT_MAX_CENTRE_RANK},
         {.name = "I", .takes = MT_TAKES_INTEGER, .presence = MT_OPTIONAL, .simples = true},
         {.name = "J", .takes = MT_TAKES_INTEGER, .presence = MT_OPTIONAL, .simples = true}},
    .run = run_fusion,
    .show = show_fusion,
    .items = "products",
};

MT_COMMAND(command)
