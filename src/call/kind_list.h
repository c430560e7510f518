/* The list of all kinds of value, and of all readers of arguments. Each is defined in a file of
 * call/kinds/, and the program does not link while one is missing. */
#ifndef MT_CALL_KIND_LIST_H
#define MT_CALL_KIND_LIST_H

/* X(NAME, name) declares MT_VALUE_NAME, which MT_PLAIN_KIND or MT_OBJECT_KIND defines. */
#define MT_KINDS(X)                           \
    X(NULL, nil)                              \
    X(BOOLEAN, boolean)                       \
    X(INTEGER, integer)                       \
    X(DIGITS, digits)                         \
    X(GAP_CODE, gap_code)                     \
    X(STRING, string)                         \
    X(LIST, list)                             \
    X(RECORD, record)                         \
    X(STREAM, stream)                         \
    X(FUNCTION, function)                     \
    X(CYCLOTOMIC, cyclotomic)                 \
    X(GROUP, group)                           \
    X(ELEMENT, element)                       \
    X(SUBGROUP, subgroup)                     \
    X(HOMOMORPHISM, homomorphism)             \
    X(COHOMOLOGY, cohomology)                 \
    X(CLASS, class)                           \
    X(GENERAL_COHOMOLOGY, general_cohomology) \
    X(GENERAL_CLASS, general_class)           \
    X(FUSION_CATEGORY, fusion_category)       \
    X(CATEGORY, category)

/* X(NAME, name) declares MT_TAKES_NAME, which the reader mt_reader_name serves. A parameter that
 * takes several tries them in this order. The comments name the member of mt_value that is set. */
#define MT_READERS(X)                                                                            \
    X(FLAG, flag)                       /* boolean; for options only */                          \
    X(INTEGER, integer)                 /* integer */                                            \
    X(ORDERS, orders)                   /* 8 or 2..31: `run` is called for each; see mt_call */  \
    X(INTEGERS, integers)               /* a list of integers: [1,0,2] or 1,0,2 */               \
    X(SUBGROUP, subgroup)               /* subgroup: <a^2,b> */                                  \
    X(ELEMENT, element)                 /* element */                                            \
    X(ELEMENTS, elements)               /* a list of elements: [a,b^2] or a,b^2 */               \
    X(HOMOMORPHISM, homomorphism)       /* homomorphism: its source and images, C2xC2 [a^2,b] */ \
    X(GROUP, group)                     /* group */                                              \
    X(CATEGORY, category)               /* category */                                           \
    X(FUSION_CATEGORY, fusion_category) /* X@K; see kinds/fusion_category.h */                   \
    X(CLASS, class)           /* cohomology_class: D8[1,0], D8 for zero, or a category */        \
    X(FUNCTION, function)     /* function: one of Lua */                                         \
    X(COCHAIN, cochain)       /* function: one of Lua, or a nested table of its values */        \
    X(EXPRESSION, expression) /* string: Lua code; see kinds/condition.h */                      \
    X(NAMES, names)           /* a list of strings: rank,dims */                                 \
    X(FILE, file)             /* string */                                                       \
    X(WORD, word)             /* string */

#endif
