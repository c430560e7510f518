/* Group-theoretical categories, written as X@K, Rep(G) or Vec(G). They are spelt as their canonical
 * names. */
#include "call/kinds/fusion_category.h"

#include <ctype.h>
#include <strings.h>
#include <unistd.h>

#include "call/kinds/category.h"
#include "call/read.h"

mt_value mt_value_fusion_category(mt_call *call, const mt_fusion_value *value)
{
    return mt_value_object(call, MT_VALUE_FUSION_CATEGORY, value, sizeof *value);
}

mt_status mt_fusion_category_of(mt_fusion_category *C, mt_call *call, mt_value value)
{
    if (value.kind == MT_VALUE_CATEGORY)
        return mt_fusion_category_from_number(C, call->arena, value.category, 1);
    *C = *mt_fusion_category_in(value);
    return MT_OK;
}

/* ---- Reading ---- */

/* The text after the last @, unless that looks like the rest of a path. */
static const char *after_sign(const char *text)
{
    const char *sign = strrchr(text, '@');
    return sign != NULL && strchr(sign, '/') == NULL ? sign + 1 : NULL;
}

static bool starts_with_name(const char *text)
{
    return strncasecmp(text, "Rep(", 4) == 0 || strncasecmp(text, "Vec(", 4) == 0 ||
           (strncmp(text, "Vec_", 4) == 0 && isupper((unsigned char)text[4 + (text[4] == '{')]));
}

/* H8, C[S3], C^S3 or label@K/L, as the command hopf prints them. */
static bool names_hopf_algebra(const char *text)
{
    const char *sign = strchr(text, '@');
    if (sign != NULL && sign - text == (ptrdiff_t)mt_label_length(text))
        return sign > text && sign[1 + strspn(sign + 1, "0123456789")] == '/';
    return strcmp(text, "H8") == 0 || strncmp(text, "C[", 2) == 0 || strncmp(text, "C^", 2) == 0;
}

/* The name of a file that exists is no notation. */
static bool claims(const mt_reading *reading, mt_value given)
{
    const unsigned takes = reading->parameter->takes;
    if (!(takes & (MT_TAKES_ANY_CATEGORY | MT_TAKES_CLASS | MT_TAKES_GROUP)))
        return false;
    if (given.kind != MT_VALUE_STRING)
        return given.kind == MT_VALUE_FUSION_CATEGORY;
    return (after_sign(given.string) != NULL || starts_with_name(given.string) ||
            names_hopf_algebra(given.string)) &&
           access(given.string, F_OK) != 0;
}

/* The part of X@K or Rep(G) that is pointed. The limits of the parameter are not for it. */
static mt_status read_pointed(mt_value *X, const mt_reading *reading, mt_value text)
{
    const mt_parameter pointed = {.name = reading->parameter->name, .takes = MT_TAKES_CATEGORY};
    MT_TRY(mt_call_status(reading->call));
    return mt_call_read(X, reading->call, &pointed, NULL,
                        (mt_word){.value = text, .bare = reading->bare});
}

static mt_status read_dual(mt_fusion_category *C, const mt_reading *reading, const char *text)
{
    static const mt_parameter number = {.name = "K in X@K", .takes = MT_TAKES_INTEGER};
    mt_call *call = reading->call;
    const char *suffix = after_sign(text);
    const mt_value head = mt_value_format(call, "%.*s", (int)(suffix - 1 - text), text);
    mt_value X, K;
    MT_TRY(mt_call_status(call));
    const char *sign = strchr(head.string, '@'); /* a third one could recur without end */
    if (*head.string == '\0' || (sign != NULL && strchr(sign + 1, '@') != NULL))
        return MT_FAIL(MT_INVALID, "X@K needs a pointed category X, as in D8@5");
    MT_TRY(mt_call_read(&K, call, &number, NULL,
                        (mt_word){.value = mt_value_string(suffix), .bare = reading->bare}));
    MT_TRY(read_pointed(&X, reading, head));
    return mt_fusion_category_from_number(C, call->arena, X.category, K.integer);
}

/* Vec_D8 or Vec_{D8}, perhaps with coordinates. */
static mt_status read_subscript(mt_fusion_category *C, const mt_reading *reading, const char *text)
{
    const char *inner = text + strlen("Vec_"), *close = strrchr(inner, '}');
    const bool braces = *inner == '{' && close != NULL;
    const mt_value group = braces ? mt_value_format(reading->call, "%.*s%s",
                                                    (int)(close - inner - 1), inner + 1, close + 1)
                                  : mt_value_string(inner);
    if (starts_with_name(inner + braces))
        return MT_FAIL(MT_INVALID, "Vec takes one group and stands alone, as in Vec(C2 x S3)");
    mt_value X;
    MT_TRY(read_pointed(&X, reading, group));
    return mt_fusion_category_from_number(C, reading->call->arena, X.category, 1);
}

static mt_status read_named(mt_fusion_category *C, const mt_reading *reading, const char *text)
{
    mt_call *call = reading->call;
    const char *inner = text + strlen("Rep("), *end = inner;
    for (int depth = 1; *end != '\0'; end++) {
        depth += (*end == '(') - (*end == ')');
        if (depth == 0)
            break;
    }
    const mt_value argument = mt_value_format(call, "%.*s", (int)(end - inner), inner);
    MT_TRY(mt_call_status(call));
    if (*end != ')' || end[1] != '\0' || end == inner || starts_with_name(inner))
        return MT_FAIL(MT_INVALID, "%.3s takes one group and stands alone, as in %.3s(C2 x S3)",
                       text, text);
    mt_value X;
    MT_TRY(read_pointed(&X, reading, argument));
    if (strncasecmp(text, "Vec", 3) == 0)
        return mt_fusion_category_from_number(C, call->arena, X.category, 1);
    if (mt_class_order(&X.category->omega) != 1)
        return MT_FAIL(MT_INVALID, "Rep takes a group, but %.40s has a twist", argument.string);
    return mt_fusion_category_rep(C, call->arena, mt_category_group(X.category));
}

static mt_status read_text(mt_fusion_category *C, const mt_reading *reading, const char *text)
{
    if (names_hopf_algebra(text))
        return MT_FAIL(MT_INVALID,
                       "%.60s is a Hopf algebra; `hopf N` names the category of its "
                       "representations, in the column Rep",
                       text);
    const char *suffix = after_sign(text);
    if (suffix != NULL && !(starts_with_name(text) && strchr(suffix, ')') != NULL))
        return read_dual(C, reading, text);
    return text[3] == '_' ? read_subscript(C, reading, text) : read_named(C, reading, text);
}

static mt_status read_fusion_category(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (!claims(reading, given))
        return mt_read_mismatch(reading, given);
    mt_value read = given;
    if (given.kind == MT_VALUE_STRING) {
        mt_fusion_value made = {0};
        MT_TRY(read_text(&made.category, reading, given.string));
        read = mt_value_fusion_category(reading->call, &made);
        MT_TRY(mt_call_status(reading->call));
    }
    if (reading->parameter->takes & MT_TAKES_FUSION_CATEGORY) {
        *value = read;
        return MT_OK;
    }
    if (!mt_value_is_plain(read))
        return MT_FAIL(MT_INVALID,
                       "%.60s is a dual X@K, but here a pointed category is needed; X@K is Morita "
                       "equivalent to X, and Rep(G) to G",
                       given.kind == MT_VALUE_STRING ? given.string : "this fusion category");
    const mt_value X = mt_value_category(reading->call, mt_pointed_category_in(read));
    MT_TRY(mt_call_status(reading->call));
    return mt_read_part(value, reading, reading->parameter->takes, X);
}

/* What it does not claim is left to the reader of pointed categories. */
static bool declines(const mt_reading *reading, mt_value given)
{
    (void)given;
    return reading->parameter->takes & MT_TAKES_CATEGORY;
}

const mt_reader mt_reader_fusion_category = {.read = read_fusion_category,
                                             .description = "a dual such as D8@5",
                                             .spans = MT_SPANS_GROUP,
                                             .never_nil = true,
                                             .declines = declines,
                                             .claims = claims};

/* ---- Names ---- */

mt_status mt_fusion_value_find_name(mt_fusion_value *value)
{
    if (value->examined)
        return MT_OK;
    const mt_status status = mt_fusion_category_name(&value->name, &value->category);
    if (status != MT_OK)
        value->name = (mt_fusion_name){0};
    value->examined = status == MT_OK || status == MT_LIMIT;
    return value->examined ? MT_OK : status;
}

mt_value mt_value_fusion_name(mt_call *call, mt_fusion_name name)
{
    return name.module == 0 ? mt_value_null()
                            : mt_value_format(call, "%s", mt_fusion_name_format(name).text);
}

static mt_status caption(const char **text, mt_call *call, mt_value value)
{
    const mt_fusion_category *C = mt_fusion_category_in(value);
    const mt_module *M = &C->module;
    const char *subgroup, *number = "";
    MT_TRY(mt_class_caption(text, call, &C->pointed.omega));
    if (mt_value_is_plain(value))
        return MT_OK;
    const bool twisted = mt_class_order(&M->psi) != 1;
    if (!twisted && M->subgroup->order == M->subgroup->parent->order && C->number == 0) {
        MT_TRY(mt_group_name(text, M->subgroup->parent));
        return mt_format(text, call->arena, "Rep(%s)", *text);
    }
    MT_TRY(mt_subgroup_text(&subgroup, call->arena, M->subgroup));
    if (C->number != 0)
        MT_TRY(mt_format(&number, call->arena, " %d", C->number));
    return mt_format(text, call->arena, "the dual by %smodule category%s on %s%s%s of %s",
                     C->number == 0 ? "a " : "", number, subgroup, twisted ? " with mu " : "",
                     twisted ? mt_value_text(call, mt_value_coordinates(call, &M->psi)) : "",
                     *text);
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    mt_fusion_value named = *(const mt_fusion_value *)value.object;
    MT_TRY(mt_fusion_value_find_name(&named));
    if (named.name.module == 0)
        return caption(text, call, value);
    return mt_format(text, call->arena, "%s", mt_fusion_name_format(named.name).text);
}

/* ---- Comparing and copying ---- */

/* For module categories over one class. */
static bool same_module(const mt_module *M, const mt_module *N)
{
    return M->subgroup->order == N->subgroup->order &&
           mt_subgroup_is_inside(M->subgroup, N->subgroup) &&
           MT_SAME(M->psi.coordinates, N->psi.coordinates, M->psi.cohomology->rank);
}

static bool same(mt_value a, mt_value b)
{
    const mt_fusion_category *C = mt_fusion_category_in(a), *D = mt_fusion_category_in(b);
    return mt_category_same(&C->pointed, &D->pointed) && C->number == D->number &&
           same_module(&C->module, &D->module);
}

/* As for pointed categories, this compares the data. The command compare decides equivalence. */
static bool equal(mt_value a, mt_value b)
{
    const mt_fusion_category *C = mt_fusion_category_in(a), *D = mt_fusion_category_in(b);
    return D != NULL && C->pointed.omega.cohomology == D->pointed.omega.cohomology &&
           mt_class_equal(&C->pointed.omega, &D->pointed.omega) &&
           same_module(&C->module, &D->module);
}

static const mt_group *group_of(mt_value value)
{
    return mt_category_group(mt_pointed_category_in(value));
}

/* The cochains of the module category are made again. */
static mt_status keep(mt_value *value, mt_arena *arena, mt_call *call)
{
    mt_fusion_value *copy;
    mt_subgroup *H;
    MT_NEW(copy, arena, 1);
    MT_NEW(H, arena, 1);
    *copy = *(const mt_fusion_value *)value->object;
    value->object = copy;
    mt_fusion_category *C = &copy->category;
    const mt_module M = C->module;
    MT_TRY(mt_category_keep(&C->pointed, arena, call));
    MT_TRY(mt_subgroup_generate(H, arena, M.subgroup->parent, M.subgroup->generator_count,
                                M.subgroup->generators));
    MT_TRY(mt_category_module(&C->module, arena, &C->pointed, H));
    return mt_class_from_coordinates(&C->module.psi, arena, C->module.psi.cohomology,
                                     M.psi.coordinates);
}

MT_OBJECT_KIND(fusion_category, .name = "fusion category", .methods = MT_TAKES_FUSION_CATEGORY,
               .caption = caption);
