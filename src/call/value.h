/* Structured values: what commands take and what they give.
 *
 * Values are built for a call and live in its arena. Nothing here returns a status: a failure is
 * remembered by the call, later steps do nothing, and the call fails when its handler returns. A
 * value is two words and may stand in many places, so equal rows of a large result can be shared.
 *
 * Strings, keys and the arrays behind an object are not copied. They must be static, or lie in the
 * call's arena, in an argument or in a group that one of these keeps. */
#ifndef MT_CALL_VALUE_H
#define MT_CALL_VALUE_H

#include <morita/category.h>

#include "base/base.h"
#include "call/kind_list.h"

typedef struct mt_call mt_call;

#define MT_KIND_CONSTANT(NAME, name) MT_VALUE_##NAME,
typedef enum { MT_KINDS(MT_KIND_CONSTANT) MT_KIND_COUNT } mt_value_kind;

/* A zeroed value is null. */
typedef struct {
    mt_value_kind kind;
    mt_element element; /* of `group` */
    union {
        bool boolean;
        int64_t integer;
        const char *string;     /* also the digits of an integer from 2^63 on */
        struct mt_items *items; /* of a list or a record */
        const mt_cyclotomic *cyclotomic;
        const mt_group *group;
        const mt_subgroup *subgroup;
        const mt_homomorphism *homomorphism;
        const mt_cohomology *cohomology;
        const mt_class *cohomology_class;
        const mt_category *category;
        const struct mt_function *function;
        const void *object; /* of any other kind, whose header gives it its type */
    };
} mt_value;

typedef struct mt_items {
    mt_call *call;
    int64_t count, capacity;
    mt_value *values;
    const char **keys; /* of a record */
    mt_value object;   /* see mt_record_stands_for */
    bool stays_table;  /* see mt_record_carries */
} mt_items;

/* ---- Plain values ---- */

static inline mt_value mt_value_null(void)
{
    return (mt_value){.kind = MT_VALUE_NULL};
}

static inline mt_value mt_value_boolean(bool boolean)
{
    return (mt_value){.kind = MT_VALUE_BOOLEAN, .boolean = boolean};
}

static inline mt_value mt_value_integer(int64_t integer)
{
    return (mt_value){.kind = MT_VALUE_INTEGER, .integer = integer};
}

/* Null for NULL. */
static inline mt_value mt_value_string(const char *string)
{
    return (mt_value){.kind = string ? MT_VALUE_STRING : MT_VALUE_NULL, .string = string};
}

mt_value mt_value_format(mt_call *call, const char *format, ...) MT_PRINTF(2, 3);

/* A natural number of any size, from its decimal digits. */
mt_value mt_value_digits(const char *digits);
mt_value mt_value_unsigned(mt_call *call, uint64_t integer);

/* The string "8.3.5", or null where there is no label. */
mt_value mt_value_label(mt_call *call, mt_label label);

/* The list [8,3], or null outside the catalogue. */
mt_value mt_value_group_id(mt_call *call, const mt_group *G);

/* ---- Lists and records ---- */

/* An empty list. `expected` is a guess of its length, and may be 0. */
mt_value mt_value_list(mt_call *call, int64_t expected);
void mt_list_add(mt_value list, mt_value item);

mt_value mt_value_ints(mt_call *call, int64_t count, const int *integers);
mt_value mt_value_integers(mt_call *call, int64_t count, const int64_t *integers);
mt_value mt_value_coordinates(mt_call *call, const mt_class *c);

/* An empty record. Keys keep their order. In Lua, keys such as "2" become integers. */
mt_value mt_value_record(mt_call *call);
void mt_record_put(mt_value record, const char *key, mt_value value);

/* A key that the record does not have makes the call fail, as an internal error. */
mt_value mt_record_get(mt_value record, const char *key);

/* For a key that may be missing: null if it is. */
mt_value mt_record_find(mt_value record, const char *key);

/* In Lua the record is then this object, with the record's keys as further fields. */
void mt_record_stands_for(mt_value record, mt_value object);

/* For the result of a call. In Lua it stays a table, which commands take for this object. */
void mt_record_carries(mt_value record, mt_value object);

/* Of a list or a record; 0 for other values. */
static inline int64_t mt_value_count(mt_value value)
{
    return value.kind == MT_VALUE_LIST || value.kind == MT_VALUE_RECORD ? value.items->count : 0;
}

/* Counting from 0. Null past the end. */
static inline mt_value mt_value_at(mt_value value, int64_t i)
{
    return i < mt_value_count(value) ? value.items->values[i] : mt_value_null();
}

/* ---- Objects ---- */

/* Output is fastest when equal numbers are the same pointer. */
static inline mt_value mt_value_cyclotomic(const mt_cyclotomic *x)
{
    return (mt_value){.kind = MT_VALUE_CYCLOTOMIC, .cyclotomic = x};
}

/* The cyclotomic e(numerator/denominator). Each is made once for a call. */
mt_value mt_value_root(mt_call *call, int64_t numerator, int64_t denominator);

static inline mt_value mt_value_group(const mt_group *G)
{
    return (mt_value){.kind = MT_VALUE_GROUP, .group = G};
}

static inline mt_value mt_value_element(const mt_group *G, mt_element x)
{
    return (mt_value){.kind = MT_VALUE_ELEMENT, .element = x, .group = G};
}

static inline mt_value mt_value_cohomology(const mt_cohomology *H)
{
    return (mt_value){.kind = MT_VALUE_COHOMOLOGY, .cohomology = H};
}

/* The value of this kind whose `object` is a copy of the struct. */
mt_value mt_value_object(mt_call *call, mt_value_kind kind, const void *object, size_t size);

/* These copy the struct, so it may be a local variable. */
mt_value mt_value_subgroup(mt_call *call, const mt_subgroup *H);
mt_value mt_value_homomorphism(mt_call *call, const mt_homomorphism *map);
mt_value mt_value_class(mt_call *call, const mt_class *c);
mt_value mt_value_category(mt_call *call, const mt_category *X);

/* What a value of the kind MT_VALUE_CLASS points to. */
typedef struct {
    mt_class of;
    const mt_cochain *given; /* NULL for the standard cocycle */
} mt_class_value;

/* A class that carries the values of one of its cocycles; see call/carried.h. */
mt_value mt_value_class_with(mt_call *call, const mt_class *c, const mt_cochain *given);

/* The class of a class or a category, else NULL. */
const mt_class *mt_value_class_of(mt_value value);

/* The group that an object lives on (the source of a homomorphism), else NULL. */
const mt_group *mt_value_group_of(mt_value value);

/* The value as a person would write it: "1+i", "a^2*b", "<a,b>", "[1,0]", "yes", "-" for null. */
const char *mt_value_text(mt_call *call, mt_value value);

/* mt_value_text of a key of the call's result. */
const char *mt_result_text(mt_call *call, const char *key);

#endif
