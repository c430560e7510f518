/* Recognises a category from its data: the Morita classes with given modular data, and the
 * group-theoretical categories with given fusion rules. */
#ifndef MORITA_IDENTIFY_H
#define MORITA_IDENTIFY_H

#include <morita/fusion_category.h>

/* ---- Data ---- */

typedef struct {
    double real, imaginary;
    const mt_cyclotomic *exact; /* needed only where the tolerance is 0 */
} mt_given_number;

/* Numbers that are exact if the tolerance is 0, and else within it of the true ones. */
typedef struct {
    int count;
    const mt_given_number *numbers;
    double tolerance;
} mt_given_numbers;

/* The simple objects may be in any order. S is unitary, or has the dimensions in the row of the
 * unit. The twists may have a common factor. */
typedef struct {
    int rank;
    mt_given_numbers values;
    const int32_t *entries;  /* S_ij is number entries[i * rank + j] of the values */
    mt_given_numbers twists; /* one for each simple object */
} mt_given_modular_data;

/* The simple object c occurs in the product of a and b. They are numbered from 0. */
typedef struct {
    int a, b, c, multiplicity;
} mt_given_rule;

/* Each triple at most once, in any order. Those that are left out have multiplicity 0. */
typedef struct {
    int rank;
    int64_t count;
    const mt_given_rule *rules;
} mt_given_fusion_rules;

/* ---- Results ---- */

typedef struct {
    /* For modular data, the first label of a Morita class and the module 1. For fusion rules, the
     * canonical name of a category. */
    mt_fusion_name name;
    /* For each given simple object, the number from 0 of the one that it is: in mt_category_centre
     * for modular data, and in mt_module_dual for fusion rules. There may be other such lists. */
    const int *simples;
} mt_match;

typedef enum {
    MT_NOT_MODULAR,
    MT_NOT_A_FUSION_RING,
    MT_CENTRAL_CHARGE,  /* it is not 0 mod 8 */
    MT_DIMENSIONS,      /* they are not positive integers */
    MT_NO_SUCH_CATEGORY /* none of the above, and still no match */
} mt_obstacle_kind;

typedef struct {
    mt_obstacle_kind kind;
    const char *text; /* one line, such as "the central charge is 1/2 mod 8, not 0" */
} mt_obstacle;

typedef struct {
    int order; /* of the groups that were searched, or 0 */
    int count;
    const mt_match *matches; /* ascending by name */
    int obstacle_count;      /* 0 exactly if there is a match */
    mt_obstacle obstacles[2];
    /* For modular data with a match: */
    bool conjugate;   /* only the complex conjugate of S matches, with T as it is */
    bool rephased;    /* the twists were divided by that of the unit, which was not 1 */
    double deviation; /* the largest distance of a given number from its exact value */
} mt_identified;

/* Every Morita class whose centre has these data, up to the order of the simple objects. Exact data
 * are compared exactly. Other data match if each number is within the tolerance of its value in the
 * centre; they are refused if the tolerance is too large to decide that. */
mt_status mt_identify_modular_data(mt_identified *result, mt_arena *arena,
                                   const mt_given_modular_data *data);

/* Every group-theoretical category with these rules, up to tensor equivalence. */
mt_status mt_identify_fusion_rules(mt_identified *result, mt_arena *arena,
                                   const mt_given_fusion_rules *rules);

/* ---- Files ---- */

#define MT_MAX_GIVEN_SIZE ((size_t)1 << 30) /* in bytes, after decompression */

/* One of the two has the rank 0. */
typedef struct {
    mt_given_modular_data modular;
    mt_given_fusion_rules fusion;
    bool spins;           /* the twists were given as spins h, with T = e(h) */
    const char *left_out; /* NULL, or the names of the other lists in the file */
} mt_given_data;

/* Reads modular data or fusion rules, in the layouts of morita-identify(1). Decimals get this
 * tolerance or, if it is 0, one that follows from their digits. */
mt_status mt_given_data_read(mt_given_data *data, mt_arena *arena, const char *path,
                             double tolerance);
mt_status mt_given_data_decode(mt_given_data *data, mt_arena *arena, const void *bytes, size_t size,
                               double tolerance);

#endif
