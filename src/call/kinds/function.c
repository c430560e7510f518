/* Lua functions as arguments, and the cocycles that they or nested tables give. */
#include "call/kinds/function.h"

#include "call/read.h"

static mt_status read_cochain(mt_value *value, const mt_reading *reading, mt_value given)
{
    *value = given;
    return given.kind == MT_VALUE_FUNCTION ? MT_OK : mt_read_mismatch(reading, given);
}

static mt_status read_function(mt_value *value, const mt_reading *reading, mt_value given)
{
    MT_TRY(read_cochain(value, reading, given));
    return given.function->is_table ? mt_read_mismatch(reading, mt_value_list(reading->call, 0))
                                    : MT_OK;
}

const mt_reader mt_reader_function = {.read = read_function,
                                      .description = "a Lua function",
                                      .spans = MT_SPANS_WORD,
                                      .never_nil = true};

const mt_reader mt_reader_cochain = {.read = read_cochain,
                                     .description = "a Lua function or table of values",
                                     .spans = MT_SPANS_PHRASE,
                                     .never_nil = true};

/* A function may give something else each time. */
static bool same(mt_value a, mt_value b)
{
    (void)a;
    (void)b;
    return false;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    *text = value.function->is_table ? "table" : "function";
    return MT_OK;
}

MT_PLAIN_KIND(function, .name = "function");

mt_status mt_domain_of(mt_domain *domain, mt_call *call, mt_value value, const mt_subgroup *H,
                       const mt_group *on)
{
    const mt_group *G = mt_value_group_of(value);
    mt_listed_group listed;
    MT_TRY(mt_group_listed(&listed, G));
    const mt_element *given =
        value.kind == MT_VALUE_CATEGORY ? value.category->listing : listed.listing;
    const int order = H != NULL ? H->order : G->order;
    mt_element *listing, *place;
    MT_NEW(listing, call->arena, order);
    MT_NEW(place, call->arena, G->order);
    for (int i = 0; i < order; i++)
        place[H != NULL ? H->elements[i] : i] = (mt_element)i;

    *domain = (mt_domain){
        .group = H ? on : G, .listing = listing, .elements = mt_value_list(call, order)};
    for (int i = 0; i < G->order; i++) {
        const mt_element x = given != NULL ? given[i] : (mt_element)i;
        if (H == NULL || mt_subgroup_contains(H, x)) {
            *listing++ = place[x];
            mt_list_add(domain->elements, mt_value_element(G, x));
        }
    }
    return mt_call_status(call);
}

const char *mt_tuple_text(mt_call *call, const mt_group *G, int count, const mt_element *tuple)
{
    const char *text = "";
    for (int i = 0; i < count; i++) {
        const char *word = mt_value_text(call, mt_value_element(G, tuple[i]));
        text = mt_value_format(call, "%s%s%s", text, i == 0 ? "(" : ", ", word).string;
    }
    return mt_value_format(call, "%s)", text).string;
}

mt_status mt_function_cocycle(const mt_cochain **cocycle, mt_call *call, const mt_function *f,
                              mt_value on, int degree, mt_value modulus)
{
    if (degree > 3)
        return MT_FAIL(MT_LIMIT, "a cocycle given by its values is limited to degree 3");
    mt_domain domain;
    mt_cochain values, *normalized;
    MT_TRY(mt_domain_of(&domain, call, on, NULL, NULL));
    MT_TRY(f->tabulate(&values, call, f, &domain, degree, modulus));
    bool is_cocycle;
    mt_element witness[MT_MAX_DEGREE + 1];
    MT_TRY(mt_cochain_is_cocycle(&is_cocycle, witness, &values));
    if (!is_cocycle)
        return MT_FAIL(MT_INVALID, "not a cocycle: the identity fails at %s",
                       mt_tuple_text(call, domain.group, degree + 1, witness));
    MT_NEW(normalized, call->arena, 1);
    *cocycle = normalized;
    return mt_cochain_normalize(normalized, call->arena, &values);
}
