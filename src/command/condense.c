/* The command condense: the theory that an algebra leaves, and what becomes of each anyon. */
#include <inttypes.h>

#include "call/results/phases.h"
#include "call/results/sum.h"

/* Longer lists of anyons are left to the table. */
enum { MAX_LISTED = 24 };

typedef struct {
    mt_centre Z;
    mt_algebra_list list;
    int place;
    mt_condensation result;
} condensation;

/* ---- The algebra ---- */

static mt_status read_multiplicities(int *multiplicities, int rank, mt_value given)
{
    if (given.kind == MT_VALUE_STRING)
        return mt_sum_parse(multiplicities, rank, given.string);
    if (mt_value_count(given) != rank)
        return MT_FAIL(MT_INVALID,
                       "a list must give the multiplicities of all %d anyons, not of %" PRId64
                       "; a sum is written X1+X2",
                       rank, mt_value_count(given));
    for (int i = 0; i < rank; i++) {
        const int64_t multiplicity = mt_value_at(given, i).integer;
        if (multiplicity < 0 || multiplicity > MT_MAX_GROUP_ORDER)
            return MT_FAIL(MT_INVALID, "X%d cannot have the multiplicity %" PRId64 " in an algebra",
                           i + 1, multiplicity);
        multiplicities[i] = (int)multiplicity;
    }
    return MT_OK;
}

static mt_status choose_algebra(condensation *c, mt_call *call, const mt_category *X)
{
    const mt_value given = call->arguments[1];
    if (given.kind == MT_VALUE_INTEGER)
        return mt_category_algebra_numbered(&c->list, &c->place, call->arena, X, given.integer);
    int *multiplicities;
    MT_NEW(multiplicities, call->arena, c->Z.rank);
    MT_TRY(read_multiplicities(multiplicities, c->Z.rank, given));
    MT_TRY(mt_category_algebra_on(&c->list, &c->place, call->arena, X, &c->Z, multiplicities));
    const mt_algebra_set twins = c->list.algebras[c->place].twins;
    if (twins.count == 0)
        return MT_OK;
    return MT_FAIL(
        MT_INVALID,
        "the sum is the object of %d twins, the algebras %" PRId64 "%s%s: give the number of one",
        twins.count + 1, c->list.offset + c->place + 1, twins.count == 1 ? " and " : ", ",
        mt_algebra_numbers_text(call, &c->list, twins));
}

/* ---- The result ---- */

static mt_status put_fates(mt_call *call, const condensation *c)
{
    MT_SCRATCH(scratch);
    const mt_value condensing = mt_value_list(call, 0), confined = mt_value_list(call, 0);
    const mt_value identified = mt_value_list(call, 0), split = mt_value_list(call, 0);
    mt_value *alike; /* for the first of several anyons that are identified, the list of all */
    MT_NEW(alike, &scratch, c->Z.rank);
    for (int i = 0; i < c->Z.rank; i++) {
        const mt_anyon_fate *fate = &c->result.fates[i];
        const mt_value number = mt_value_integer(i + 1);
        if (fate->condenses)
            mt_list_add(condensing, number);
        if (fate->confined || fate->splits)
            mt_list_add(fate->confined ? confined : split, number);
        if (fate->confined || fate->first_alike == i)
            continue;
        mt_value *all = &alike[fate->first_alike];
        if (all->kind == MT_VALUE_NULL)
            *all = mt_value_ints(call, 1, (const int[]){fate->first_alike + 1});
        mt_list_add(*all, number);
    }
    for (int i = 0; i < c->Z.rank; i++)
        if (alike[i].kind != MT_VALUE_NULL)
            mt_list_add(identified, alike[i]);
    mt_record_put(call->result, "condensing", condensing);
    mt_record_put(call->result, "confined", confined);
    mt_record_put(call->result, "identified", identified);
    mt_record_put(call->result, "split", split);
    return MT_OK;
}

/* Equal rows are one value. */
static mt_status put_tunnelling(mt_call *call, const condensation *c)
{
    const int columns = c->result.centre.rank;
    const mt_value rows = mt_value_list(call, c->Z.rank);
    for (int i = 0; i < c->Z.rank; i++) {
        MT_POLL();
        const int first = c->result.fates[i].first_alike;
        mt_list_add(rows, first < i
                              ? mt_value_at(rows, first)
                              : mt_value_ints(call, columns, c->result.tunnelling + i * columns));
    }
    mt_record_put(call->result, "tunnelling", rows);
    return MT_OK;
}

static mt_status run_condense(mt_call *call)
{
    const mt_category *X = mt_pointed_category_in(call->arguments[0]);
    condensation *c;
    MT_NEW(c, call->arena, 1);
    call->data = c;
    MT_TRY(mt_category_centre(&c->Z, call->arena, X));
    MT_TRY(choose_algebra(c, call, X));
    MT_TRY(mt_algebra_list_condense(&c->result, call->arena, &c->list, c->place));
    const mt_algebra *A = &c->list.algebras[c->place];
    mt_record_put(call->result, "number", mt_value_integer(c->list.offset + c->place + 1));
    mt_record_put(call->result, "dim", mt_value_integer(A->dimension));
    mt_record_put(call->result, "object", mt_value_multiplicities(call, A->object, c->Z.rank));
    mt_record_put(call->result, "twins", mt_value_algebra_numbers(call, &c->list, A->twins));
    mt_record_put(call->result, "condensed", mt_value_label(call, A->label));
    const mt_value left = mt_value_category(call, &c->result.condensed);
    mt_record_put(call->result, "category", left);
    mt_record_carries(call->result, left);
    MT_TRY(put_fates(call, c));
    return put_tunnelling(call, c);
}

/* ---- For people ---- */

/* "X1, X2", or for a list of lists "X1 ~ X2, X3 ~ X4". It takes from *room for each anyon. */
static mt_status append_anyons(const char **text, int *room, mt_call *call, mt_value anyons,
                               const char *separator)
{
    for (int64_t i = 0; i < mt_value_count(anyons) && *room >= 0; i++) {
        const mt_value item = mt_value_at(anyons, i);
        MT_TRY(mt_format(text, call->arena, "%s%s", *text, i > 0 ? separator : ""));
        if (item.kind == MT_VALUE_LIST)
            MT_TRY(append_anyons(text, room, call, item, " ~ "));
        else if ((*room)-- > 0)
            MT_TRY(mt_format(text, call->arena, "%sX%" PRId64, *text, item.integer));
    }
    return MT_OK;
}

static mt_status show_anyons(mt_call *call, const char *key)
{
    const char *text = "";
    int room = MAX_LISTED;
    MT_TRY(append_anyons(&text, &room, call, mt_record_get(call->result, key), ", "));
    mt_show_line(call, "%s: %s%s", key, *text ? text : "none", room < 0 ? "..." : "");
    return MT_OK;
}

static mt_status show_heading(mt_call *call, const condensation *c)
{
    const mt_algebra *A = &c->list.algebras[c->place];
    const int rank = c->result.centre.rank;
    const char *name, *left = mt_result_text(call, "category");
    MT_TRY(mt_group_name(&name, mt_category_group(&c->result.condensed)));
    mt_show_line(call, "algebra %s of dimension %d: %s", mt_result_text(call, "number"),
                 A->dimension,
                 mt_value_text(call, mt_sum_text(call, A->object.count, A->object.summands)));
    if (A->twins.count > 0)
        mt_show_line(call, "it shares this object with its twin%s %s",
                     A->twins.count > 1 ? "s" : "",
                     mt_algebra_numbers_text(call, &c->list, A->twins));
    if (A->module >= 0)
        mt_show_line(call,
                     "it is Lagrangian, of module category %d, and leaves 1.1.1: the vacuum Y1",
                     A->module + 1);
    else
        mt_show_line(call, "it leaves %s (%s, %s); Y1 to Y%d are the anyons of center %s --all",
                     left, name, mt_class_order(&A->condensed.omega) == 1 ? "untwisted" : "twisted",
                     rank, left);
    return MT_OK;
}

static const char *fate_text(const mt_anyon_fate *fate, bool identified)
{
    static const char *const texts[] = {"stays",
                                        "identified",
                                        "splits",
                                        "splits, identified",
                                        "condenses",
                                        "condenses",
                                        "splits, part condenses",
                                        "splits, part condenses, identified"};
    return fate->confined ? "confined" : texts[4 * fate->condenses + 2 * fate->splits + identified];
}

/* "Y2 + Y3", "Y2 + a confined part" or null. */
static mt_status show_image(mt_call *call, const condensation *c, int i)
{
    const mt_anyon_fate *fate = &c->result.fates[i];
    const mt_value row = mt_value_at(mt_record_get(call->result, "tunnelling"), i);
    mt_value image = fate->confined ? mt_value_null() : mt_lettered_sum_text(call, 'Y', row);
    if (!fate->confined && fate->confined_dimension > 0)
        image = mt_value_format(call, "%s + a confined part", mt_value_text(call, image));
    mt_show_cell(call, image);
    return mt_call_status(call);
}

static mt_status show_fates(mt_call *call, const condensation *c)
{
    MT_SCRATCH(scratch);
    static const char *const headings[] = {"anyon", "dim", "twist", "fate", "becomes"};
    int *alike; /* how many anyons each is the first of */
    MT_NEW(alike, &scratch, c->Z.rank);
    for (int i = 0; i < c->Z.rank; i++)
        alike[c->result.fates[i].first_alike]++;
    mt_show_table(call);
    for (int k = 0; k < MT_LENGTH(headings); k++)
        mt_show_column(call, "%s", headings[k]);
    for (int i = 0; i < c->Z.rank; i++) {
        MT_POLL();
        const mt_centre_row *row = &c->Z.rows[c->Z.simples[i].row];
        const mt_anyon_fate *fate = &c->result.fates[i];
        mt_show_cell(call, mt_value_format(call, "X%d", i + 1));
        mt_show_cell(call, mt_value_integer(row->dimension));
        mt_show_cell(call, mt_value_root(call, row->twist.numerator, row->twist.denominator));
        mt_show_cell(call, mt_value_string(fate_text(fate, alike[fate->first_alike] > 1)));
        MT_TRY(show_image(call, c, i));
    }
    return MT_OK;
}

static mt_status show_matrix(mt_call *call, const condensation *c)
{
    const int columns = c->result.centre.rank;
    mt_show_table(call);
    mt_show_column(call, "anyon");
    for (int j = 0; j < columns; j++)
        mt_show_column(call, "Y%d", j + 1);
    mt_show_rows(call, c->Z.rank);
    for (int i = 0; i < c->Z.rank; i++) {
        MT_POLL();
        mt_show_cell(call, mt_value_format(call, "X%d", i + 1));
        for (int j = 0; j < columns; j++)
            mt_show_cell(call, mt_value_integer(c->result.tunnelling[i * columns + j]));
    }
    return MT_OK;
}

static mt_status show_condense(mt_call *call)
{
    static const char *const keys[] = {"condensing", "confined", "identified", "split"};
    const condensation *c = call->data;
    MT_TRY(show_heading(call, c));
    for (int k = 0; k < MT_LENGTH(keys); k++)
        MT_TRY(show_anyons(call, keys[k]));
    return mt_call_flag(call, "matrix") ? show_matrix(call, c) : show_fates(call, c);
}

static const mt_command command = {
    .name = "condense",
    .topic = MT_TOPIC_MODULES,
    .summary = "condense an algebra: the tunnelling matrix",
    .keywords = "condensation tunnelling tunneling confined confinement wall interface",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT},
                  {.name = "A", .takes = MT_TAKES_INTEGER | MT_TAKES_INTEGERS | MT_TAKES_WORD}},
    .options = {{.name = "matrix", .takes = MT_TAKES_FLAG}},
    .run = run_condense,
    .show = show_condense,
};

MT_COMMAND(command)
