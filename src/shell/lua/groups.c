/* The fields, methods and operators of groups, elements, subgroups and homomorphisms. */
#include "shell/lua/bridge.h"

static mt_status give(mt_call *call, mt_value result)
{
    call->result = result;
    return MT_OK;
}

static mt_status give_two(mt_call *call, mt_value first, mt_value second)
{
    call->result = mt_value_list(call, 2);
    mt_list_add(call->result, first);
    mt_list_add(call->result, second);
    return MT_OK;
}

static mt_status give_subgroup(mt_call *call, const mt_subgroup *H)
{
    return give(call, mt_value_subgroup(call, H));
}

static mt_value list_of(mt_call *call, const mt_group *G, int count, const mt_element *elements)
{
    const mt_value list = mt_value_list(call, count);
    for (int i = 0; i < count; i++)
        mt_list_add(list, mt_value_element(G, elements ? elements[i] : (mt_element)i));
    return list;
}

/* ---- What several kinds have ---- */

static mt_status order_of(mt_call *call, mt_value self)
{
    const int order = self.kind == MT_VALUE_SUBGROUP ? self.subgroup->order
                      : self.kind == MT_VALUE_GROUP  ? self.group->order
                                                     : self.group->element_order[self.element];
    return give(call, mt_value_integer(order));
}

static mt_status group_of(mt_call *call, mt_value self)
{
    return give(call, mt_value_group(mt_value_group_of(self)));
}

static mt_status is_abelian(mt_call *call, mt_value self)
{
    const bool whole = self.kind == MT_VALUE_GROUP;
    return give(call, mt_value_boolean(whole ? self.group->abelian : self.subgroup->abelian));
}

static mt_status generators_of(mt_call *call, mt_value self)
{
    const mt_group *G = mt_value_group_of(self);
    if (self.kind == MT_VALUE_GROUP)
        return give(call, list_of(call, G, G->generator_count, G->generators));
    return give(call, list_of(call, G, self.subgroup->generator_count, self.subgroup->generators));
}

static mt_status elements_of(mt_call *call, mt_value self)
{
    const mt_group *G = mt_value_group_of(self);
    if (self.kind == MT_VALUE_SUBGROUP)
        return give(call, list_of(call, G, self.subgroup->order, self.subgroup->elements));
    mt_listed_group listed;
    MT_TRY(mt_group_listed(&listed, G));
    return give(call, list_of(call, G, G->order, listed.listing));
}

/* ---- Groups ---- */

static mt_status group_id(mt_call *call, mt_value G)
{
    return give(call, mt_value_group_id(call, G.group));
}

static mt_status group_name(mt_call *call, mt_value G)
{
    return give(call, mt_value_string(mt_value_text(call, G)));
}

static mt_status group_identity(mt_call *call, mt_value G)
{
    return give(call, mt_value_element(G.group, 0));
}

/* G:element(1, 0, 1) and G:subgroup(a, b) take their arguments as a list. */
static int read_in_group(lua_State *L, const mt_parameter *parameter)
{
    const mt_value G = mt_lua_self(L, MT_VALUE_GROUP);
    const int count = lua_gettop(L) - 1;
    const bool in_brackets = lua_type(L, 2) == LUA_TSTRING && strchr(lua_tostring(L, 2), '<');
    const bool whole = parameter->takes == MT_TAKES_ELEMENT
                           ? lua_type(L, 2) != LUA_TNUMBER
                           : lua_type(L, 2) != LUA_TSTRING || in_brackets;
    for (int i = 1; i <= count; i++)
        if (lua_isnil(L, 1 + i))
            mt_lua_fail(
                L, "argument %d is nil: is it an unset variable, or a name that needs quotes?", i);
    if (count != 1 || !whole) {
        lua_createtable(L, count, 0);
        lua_insert(L, 2);
        for (int i = count; i > 0; i--)
            lua_rawseti(L, 2, i);
    }
    mt_call *call = mt_lua_call(L, NULL);
    mt_lua_push(L, call, mt_lua_argument(L, 2, call, parameter, G.group));
    return 1;
}

static int group_element(lua_State *L)
{
    return read_in_group(L, &(const mt_parameter){.name = "x", .takes = MT_TAKES_ELEMENT});
}

static int group_subgroup(lua_State *L)
{
    return read_in_group(L, &(const mt_parameter){.name = "H", .takes = MT_TAKES_SUBGROUP});
}

static mt_status group_quotient(mt_call *call, mt_value G)
{
    (void)G;
    mt_homomorphism projection;
    MT_TRY(mt_subgroup_quotient(&projection, call->arena, call->arguments[0].subgroup));
    return give_two(call, mt_value_group(projection.target),
                    mt_value_homomorphism(call, &projection));
}

static mt_status group_center(mt_call *call, mt_value G)
{
    mt_subgroup Z;
    MT_TRY(mt_subgroup_center(&Z, call->arena, G.group));
    return give_subgroup(call, &Z);
}

static mt_status group_derived(mt_call *call, mt_value self)
{
    const mt_group *G = self.group;
    mt_subgroup whole, D;
    MT_TRY(mt_subgroup_generate(&whole, call->arena, G, G->generator_count, G->generators));
    MT_TRY(mt_subgroup_derived(&D, call->arena, &whole));
    return give_subgroup(call, &D);
}

static mt_status group_centralizer(mt_call *call, mt_value G)
{
    mt_subgroup C;
    MT_TRY(mt_subgroup_centralizer(&C, call->arena, G.group, call->arguments[0].element));
    return give_subgroup(call, &C);
}

static mt_status group_conjugacy_classes(mt_call *call, mt_value G)
{
    const mt_conjugacy *classes;
    MT_TRY(mt_group_conjugacy(&classes, G.group));
    call->result = mt_value_list(call, classes->count);
    for (int k = 0; k < classes->count; k++)
        mt_list_add(call->result, mt_value_list(call, classes->size[k]));
    for (int x = 0; x < G.group->order; x++)
        mt_list_add(mt_value_at(call->result, classes->class_of[x]),
                    mt_value_element(G.group, (mt_element)x));
    return MT_OK;
}

static mt_status group_automorphisms(mt_call *call, mt_value G)
{
    const mt_automorphisms *aut;
    MT_TRY(mt_group_automorphisms(&aut, G.group));
    const mt_value generators = mt_value_list(call, aut->generator_count);
    for (int i = 0; i < aut->generator_count; i++)
        mt_list_add(generators, mt_value_homomorphism(call, &aut->generators[i]));
    call->result = mt_value_record(call);
    mt_record_put(call->result, "order", mt_value_digits(aut->order_text));
    mt_record_put(call->result, "generators", generators);
    return MT_OK;
}

static mt_status group_homomorphism(mt_call *call, mt_value G)
{
    const mt_parameter map = {.name = "the map", .takes = MT_TAKES_HOMOMORPHISM};
    MT_TRY(give_two(call, G, call->arguments[1]));
    return mt_call_read(&call->result, call, &map, call->arguments[0].group,
                        (mt_word){.value = call->result});
}

static mt_status group_isomorphism(mt_call *call, mt_value G)
{
    bool found;
    mt_homomorphism map;
    MT_TRY(mt_group_isomorphism(&found, &map, call->arena, G.group, call->arguments[0].group));
    return give(call, found ? mt_value_homomorphism(call, &map) : mt_value_null());
}

/* ---- Elements ---- */

static mt_status element_index(mt_call *call, mt_value x)
{
    int position;
    MT_TRY(mt_group_position(&position, x.group, x.element));
    return give(call, mt_value_integer(position + 1));
}

static mt_status element_inverse(mt_call *call, mt_value x)
{
    return give(call, mt_value_element(x.group, x.group->inverse[x.element]));
}

static mt_status element_exponents(mt_call *call, mt_value x)
{
    const int *exponents;
    MT_TRY(mt_element_exponents(&exponents, x.group, x.element));
    return give(call, mt_value_ints(call, x.group->generator_count, exponents));
}

/* ---- Subgroups ---- */

static mt_status subgroup_normal(mt_call *call, mt_value H)
{
    return give(call, mt_value_boolean(H.subgroup->normal));
}

static mt_status subgroup_index(mt_call *call, mt_value H)
{
    return give(call, mt_value_integer(H.subgroup->parent->order / H.subgroup->order));
}

static mt_status subgroup_contains(mt_call *call, mt_value H)
{
    const mt_element x = call->arguments[0].element;
    return give(call, mt_value_boolean(mt_subgroup_contains(H.subgroup, x)));
}

static mt_status subgroup_group(mt_call *call, mt_value H)
{
    mt_homomorphism embedding;
    MT_TRY(mt_subgroup_embed(&embedding, call->arena, H.subgroup));
    return give_two(call, mt_value_group(embedding.source),
                    mt_value_homomorphism(call, &embedding));
}

static mt_status subgroup_normalizer(mt_call *call, mt_value H)
{
    mt_subgroup N;
    MT_TRY(mt_subgroup_normalizer(&N, call->arena, H.subgroup));
    return give_subgroup(call, &N);
}

/* ---- Homomorphisms ---- */

static mt_status map_target(mt_call *call, mt_value f)
{
    return give(call, mt_value_group(f.homomorphism->target));
}

static mt_status map_images(mt_call *call, mt_value self)
{
    const mt_homomorphism *f = self.homomorphism;
    call->result = mt_value_list(call, f->source->generator_count);
    for (int i = 0; i < f->source->generator_count; i++)
        mt_list_add(call->result, mt_value_element(f->target, f->image[f->source->generators[i]]));
    return MT_OK;
}

static mt_status map_image(mt_call *call, mt_value self)
{
    mt_subgroup image;
    MT_TRY(mt_homomorphism_image(&image, call->arena, self.homomorphism));
    return give_subgroup(call, &image);
}

static mt_status map_kernel(mt_call *call, mt_value self)
{
    mt_subgroup kernel;
    MT_TRY(mt_homomorphism_kernel(&kernel, call->arena, self.homomorphism));
    return give_subgroup(call, &kernel);
}

static mt_status map_apply(mt_call *call, mt_value self)
{
    const mt_homomorphism *f = self.homomorphism;
    return give(call, mt_value_element(f->target, f->image[call->arguments[0].element]));
}

static int map_preimage(lua_State *L)
{
    static const mt_parameter parameter = {.name = "y", .takes = MT_TAKES_ELEMENT};
    const mt_homomorphism *f = mt_lua_self(L, MT_VALUE_HOMOMORPHISM).homomorphism;
    lua_settop(L, 2);
    mt_call *call = mt_lua_call(L, NULL);
    const mt_element y = mt_lua_argument(L, 2, call, &parameter, f->target).element;
    mt_element x;
    const bool found = mt_homomorphism_preimage(&x, f, y);
    mt_lua_push(L, call, found ? mt_value_element(f->source, x) : mt_value_null());
    return 1;
}

/* G(x) is G:element(x), and f(x) is f:apply(x). */
static int call_object(lua_State *L)
{
    const mt_value self = mt_lua_object_value(L, 1);
    if (self.kind != MT_VALUE_GROUP && self.kind != MT_VALUE_HOMOMORPHISM)
        return 0;
    lua_getfield(L, 1, self.kind == MT_VALUE_GROUP ? "element" : "apply");
    lua_insert(L, 1);
    lua_call(L, lua_gettop(L) - 1, 1);
    return 1;
}

static int operate(lua_State *L, int operation)
{
    const mt_value a = mt_lua_object_value(L, 1), b = mt_lua_object_value(L, 2);
    if (a.kind == MT_VALUE_HOMOMORPHISM && b.kind == a.kind && operation == LUA_OPMUL) {
        mt_call *call = mt_lua_call(L, NULL);
        mt_homomorphism map;
        mt_lua_check(L, mt_homomorphism_compose(&map, call->arena, a.homomorphism, b.homomorphism));
        mt_lua_push(L, call, (mt_value){.kind = MT_VALUE_HOMOMORPHISM, .homomorphism = &map});
        return 1;
    }
    if (a.kind != MT_VALUE_ELEMENT)
        return 0;
    int exact;
    const lua_Integer m = lua_tointegerx(L, 2, &exact);
    if (operation == LUA_OPPOW && exact) {
        mt_lua_push_element(L, 1, mt_group_power(a.group, a.element, m));
        return 1;
    }
    if (b.kind != a.kind || (operation != LUA_OPMUL && operation != LUA_OPDIV))
        return 0;
    if (!mt_group_same_table(a.group, b.group))
        mt_lua_fail(L, "the elements belong to different groups");
    const mt_element y = operation == LUA_OPMUL ? b.element : a.group->inverse[b.element];
    mt_lua_push_element(L, 1, mt_group_mul(a.group, a.element, y));
    return 1;
}

#define TAKES(label, kind)                        \
    {                                             \
        .name = (label), .takes = MT_TAKES_##kind \
    }

static const mt_lua_member members[] = {
    {"order", MT_VALUE_GROUP, MT_FIELD, .run = order_of},
    {"id", MT_VALUE_GROUP, MT_FIELD, .run = group_id},
    {"name", MT_VALUE_GROUP, MT_FIELD, .run = group_name},
    {"generators", MT_VALUE_GROUP, MT_FIELD, .run = generators_of},
    {"identity", MT_VALUE_GROUP, MT_FIELD, .run = group_identity},
    {"abelian", MT_VALUE_GROUP, MT_FIELD, .run = is_abelian},
    {"elements", MT_VALUE_GROUP, MT_METHOD, .run = elements_of},
    {"element", MT_VALUE_GROUP, MT_METHOD, .function = group_element},
    {"subgroup", MT_VALUE_GROUP, MT_METHOD, .function = group_subgroup},
    {"quotient", MT_VALUE_GROUP, MT_METHOD_OF_TWO, group_quotient,
     .parameters = {TAKES("N", SUBGROUP)}},
    {"center", MT_VALUE_GROUP, MT_METHOD, .run = group_center},
    {"centre", MT_VALUE_GROUP, MT_METHOD, .run = group_center},
    {"derived", MT_VALUE_GROUP, MT_METHOD, .run = group_derived},
    {"centralizer", MT_VALUE_GROUP, MT_METHOD, group_centralizer,
     .parameters = {TAKES("x", ELEMENT)}},
    {"conjugacy_classes", MT_VALUE_GROUP, MT_METHOD, .run = group_conjugacy_classes},
    {"automorphisms", MT_VALUE_GROUP, MT_METHOD, .run = group_automorphisms},
    {"homomorphism", MT_VALUE_GROUP, MT_METHOD, group_homomorphism,
     .parameters = {TAKES("the target", GROUP), TAKES("the images", ELEMENTS)}},
    {"isomorphism", MT_VALUE_GROUP, MT_METHOD, group_isomorphism,
     .parameters = {TAKES("H", GROUP)}},

    {"order", MT_VALUE_ELEMENT, MT_FIELD, .run = order_of},
    {"group", MT_VALUE_ELEMENT, MT_FIELD, .run = group_of},
    {"index", MT_VALUE_ELEMENT, MT_FIELD, .run = element_index},
    {"inverse", MT_VALUE_ELEMENT, MT_FIELD, .run = element_inverse},
    {"exponents", MT_VALUE_ELEMENT, MT_FIELD, .run = element_exponents},

    {"order", MT_VALUE_SUBGROUP, MT_FIELD, .run = order_of},
    {"parent", MT_VALUE_SUBGROUP, MT_FIELD, .run = group_of},
    {"generators", MT_VALUE_SUBGROUP, MT_FIELD, .run = generators_of},
    {"abelian", MT_VALUE_SUBGROUP, MT_FIELD, .run = is_abelian},
    {"normal", MT_VALUE_SUBGROUP, MT_FIELD, .run = subgroup_normal},
    {"index", MT_VALUE_SUBGROUP, MT_FIELD, .run = subgroup_index},
    {"elements", MT_VALUE_SUBGROUP, MT_METHOD, .run = elements_of},
    {"contains", MT_VALUE_SUBGROUP, MT_METHOD, subgroup_contains,
     .parameters = {TAKES("x", ELEMENT)}},
    {"group", MT_VALUE_SUBGROUP, MT_METHOD_OF_TWO, .run = subgroup_group},
    {"normalizer", MT_VALUE_SUBGROUP, MT_METHOD, .run = subgroup_normalizer},

    {"source", MT_VALUE_HOMOMORPHISM, MT_FIELD, .run = group_of},
    {"target", MT_VALUE_HOMOMORPHISM, MT_FIELD, .run = map_target},
    {"images", MT_VALUE_HOMOMORPHISM, MT_FIELD, .run = map_images},
    {"image", MT_VALUE_HOMOMORPHISM, MT_FIELD, .run = map_image},
    {"kernel", MT_VALUE_HOMOMORPHISM, MT_FIELD, .run = map_kernel},
    {"apply", MT_VALUE_HOMOMORPHISM, MT_METHOD, map_apply, .parameters = {TAKES("x", ELEMENT)}},
    {"preimage", MT_VALUE_HOMOMORPHISM, MT_METHOD, .function = map_preimage},
    {0},
};

MT_LUA_EXTENSION(.members = members, .operation = operate, .call = call_object)
