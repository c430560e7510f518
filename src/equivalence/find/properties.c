/* The table of the properties of a Morita class: the name of each, and the function that computes
 * it from one member. */
#include "equivalence/find/properties.h"

#include <morita/algebra.h>
#include <morita/inventory.h>

#include "base/base.h"
#include "category/pi_table.h"
#include "centre/rank.h"

/* `arena` is for what the result points to, and `scratch` for the rest. */
typedef struct {
    mt_class_properties *result;
    mt_arena *arena, *scratch;
    mt_category X;
} request;

static mt_status read_members(const request *r)
{
    mt_class_properties *p = r->result;
    p->label = p->members.labels[0];
    for (int i = 0; i < p->members.count; i++)
        p->untwisted |= p->members.labels[i].orbit == 1;
    return MT_OK;
}

static mt_status compute_order(const request *r)
{
    r->result->order = mt_category_group(&r->X)->order;
    return MT_OK;
}

/* The squares of the dimensions add up to |G|^2. */
static mt_status compute_rank(const request *r)
{
    const int n = mt_category_group(&r->X)->order;
    MT_TRY(mt_centre_rank(&r->result->rank, &r->X));
    r->result->pointed = r->result->rank == n * n;
    return MT_OK;
}

static mt_status compute_exponent(const request *r)
{
    return mt_class_exponent(&r->result->exponent, &r->X.omega);
}

static int by_dimension_and_twist(const void *left, const void *right, void *context)
{
    (void)context;
    const mt_centre_row *a = left, *b = right;
    if (a->dimension != b->dimension)
        return MT_COMPARE(a->dimension, b->dimension);
    return MT_COMPARE(a->twist.numerator * b->twist.denominator,
                      b->twist.numerator * a->twist.denominator);
}

static mt_status compute_simples(const request *r)
{
    if (r->result->dims != NULL)
        return MT_OK;
    mt_centre Z;
    mt_centre_row *rows;
    int *dims;
    mt_phase *twists;
    MT_TRY(mt_category_centre(&Z, r->scratch, &r->X));
    MT_NEW(rows, r->scratch, Z.row_count);
    MT_NEW(dims, r->arena, Z.rank);
    MT_NEW(twists, r->arena, Z.rank);
    MT_COPY(rows, Z.rows, Z.row_count);
    mt_sort(rows, (size_t)Z.row_count, sizeof *rows, by_dimension_and_twist, NULL);
    r->result->rank = Z.rank;
    r->result->dims = dims;
    r->result->twists = twists;
    for (const mt_centre_row *row = rows; row < rows + Z.row_count; row++)
        for (int i = 0; i < row->count; i++) {
            *dims++ = row->dimension;
            *twists++ = row->twist;
        }
    return MT_OK;
}

static mt_status count_modules(const request *r)
{
    mt_module_list list;
    MT_TRY(mt_category_modules(&list, r->scratch, &r->X));
    r->result->modules = list.count;
    return MT_OK;
}

static mt_status count_algebras(const request *r)
{
    mt_algebra_counts counts;
    MT_TRY(mt_category_algebra_counts(&counts, r->scratch, &r->X));
    r->result->algebras = counts.total;
    return MT_OK;
}

static mt_status count_twins(const request *r)
{
    mt_twin_counts counts;
    MT_TRY(mt_category_twin_counts(&counts, &r->X));
    r->result->twins = counts.all;
    return MT_OK;
}

static mt_status compute_brpic(const request *r)
{
    mt_big_order *order = &r->result->brpic;
    MT_TRY(mt_category_brpic_order(order, r->scratch, &r->X));
    return mt_format(&order->text, r->arena, "%s", order->text);
}

static mt_status count_hopf_algebras(const request *r)
{
    mt_inventory inventory;
    MT_TRY(mt_class_inventory(&inventory, r->scratch, &r->X, MT_LIST_NOTHING));
    r->result->hopf = inventory.algebra_count;
    return MT_OK;
}

static const struct {
    const char *name;
    mt_status (*compute)(const request *r);
} table[MT_PROPERTY_COUNT] = {
    [MT_PROPERTY_LABEL] = {.name = "label", .compute = read_members},
    [MT_PROPERTY_ORDER] = {.name = "order", .compute = compute_order},
    [MT_PROPERTY_RANK] = {.name = "rank", .compute = compute_rank},
    [MT_PROPERTY_EXPONENT] = {.name = "exponent", .compute = compute_exponent},
    [MT_PROPERTY_POINTED] = {.name = "pointed", .compute = compute_rank},
    [MT_PROPERTY_UNTWISTED] = {.name = "untwisted", .compute = read_members},
    [MT_PROPERTY_MEMBERS] = {.name = "members", .compute = read_members},
    [MT_PROPERTY_DIMS] = {.name = "dims", .compute = compute_simples},
    [MT_PROPERTY_TWISTS] = {.name = "twists", .compute = compute_simples},
    [MT_PROPERTY_MODULES] = {.name = "modules", .compute = count_modules},
    [MT_PROPERTY_ALGEBRAS] = {.name = "algebras", .compute = count_algebras},
    [MT_PROPERTY_TWINS] = {.name = "twins", .compute = count_twins},
    [MT_PROPERTY_BRPIC] = {.name = "brpic", .compute = compute_brpic},
    [MT_PROPERTY_HOPF] = {.name = "hopf", .compute = count_hopf_algebras},
};

const char *mt_property_name(mt_property property)
{
    return (unsigned)property < MT_PROPERTY_COUNT ? table[property].name : NULL;
}

mt_status mt_properties_compute(mt_class_properties *properties, mt_arena *arena, mt_label member,
                                mt_property_set set)
{
    request r = {.result = properties, .arena = arena};
    MT_TRY(mt_category_from_label(&r.X, member));
    for (mt_property p = 0; p < MT_PROPERTY_COUNT; p++) {
        if ((set & ~properties->known & mt_property_bit(p)) == 0)
            continue;
        MT_SCRATCH(scratch);
        r.scratch = &scratch;
        const mt_status status = table[p].compute(&r);
        if (status == MT_LIMIT)
            return MT_FAIL(MT_LIMIT, "the property %s of %s: %s", table[p].name,
                           mt_label_format(member).text, mt_error_message());
        MT_TRY(status);
        properties->known |= mt_property_bit(p);
    }
    return MT_OK;
}
