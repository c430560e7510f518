/* Limits of the notation, and the readers of permutations, matrices, words and presentations. */
#ifndef MT_GROUP_NOTATION_NOTATION_H
#define MT_GROUP_NOTATION_NOTATION_H

#include "group/group.h"
#include "group/notation/scanner.h"

enum {
    MT_MAX_GENERATORS = 64, /* and factors of a direct product */
    MT_MAX_POINT = 4096,
    MT_TOO_LARGE = MT_MAX_GROUP_ORDER + 1 /* stands for any order past the limit */
};

/* The product of two orders, or MT_TOO_LARGE. */
static inline int mt_order_product(int64_t a, int64_t b)
{
    return (int)MT_MIN(MT_MIN(a, MT_TOO_LARGE) * MT_MIN(b, MT_TOO_LARGE), MT_TOO_LARGE);
}

static inline mt_status mt_order_refuse(const char *name)
{
    return MT_FAIL(MT_LIMIT, "the order of %s is past the limit of %d on group order",
                   mt_excerpt_of(name, strlen(name)).text, MT_MAX_GROUP_ORDER);
}

static inline mt_status mt_generators_refuse(void)
{
    return MT_FAIL(MT_LIMIT, "the group is past the limit of %d generators or factors",
                   MT_MAX_GENERATORS);
}

/* Fills in the table and the generators of `parts`, whose order and generator count are set, from
 * action[j * order + x], the product of x with generator j. */
mt_status mt_parts_from_action(mt_group_parts *parts, mt_arena *arena, const mt_element *action);

/* ---- Permutations. They multiply from left to right, as in GAP. ---- */

/* Whether a cycle is next: "()", or a bracket with numbers. */
bool mt_permutation_ahead(mt_scanner *s);

/* A product of cycles, as the images of the points 0 to MT_MAX_POINT - 1. `degree` is raised to
 * cover the points that it names. */
mt_status mt_permutation_scan(uint16_t *image, int *degree, mt_scanner *s);

typedef struct {
    int count, degree;
    int tracked;            /* the images of so many first points determine an element */
    const uint16_t *images; /* [j * degree + point] */
} mt_generating_permutations;

/* The parts of the group that they generate. It keeps its permutations if all points are tracked.
 */
mt_status mt_permutations_generate(mt_group_parts *parts, mt_arena *arena, const char *name,
                                   const mt_generating_permutations *given);

/* The same, with all points tracked. */
mt_status mt_permutations_close(mt_group_parts *parts, mt_arena *arena, const char *name, int count,
                                int degree, const uint16_t *images);

/* A list of permutations. */
mt_status mt_permutations_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s);

/* ---- Matrices over cyclotomic numbers ---- */

/* The first "[[" or "{{" of the text, where spaces may stand between the two, or NULL. */
const char *mt_matrix_start(const char *text);

/* A list of matrices. */
mt_status mt_matrices_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s);

/* ---- Words ---- */

/* A word is a straight-line program: each step uses earlier ones, and the last is the result. */
typedef struct {
    enum { MT_STEP_ELEMENT, MT_STEP_GENERATOR, MT_STEP_PRODUCT, MT_STEP_POWER } kind;
    int left;      /* the element, the number of the generator, or a step */
    int64_t right; /* the other factor's step, or the exponent */
} mt_step;

typedef struct {
    mt_arena *arena;
    int name_count;
    const char *const *names;
    const mt_group *group; /* in which permutations are looked up, or NULL */
    mt_step *steps;
    int64_t count, capacity;
} mt_program;

/* Appends the steps of one word. */
mt_status mt_word_scan(mt_program *program, mt_scanner *s);

/* ---- Presentations ---- */

/* Letter 2j is generator j, and letter 2j + 1 its inverse. */
typedef struct {
    const uint8_t *letters;
    int length;
} mt_relator;

/* The order of the presented group, and the action of mt_parts_from_action. The elements are
 * numbered breadth first, so they do not depend on the course of the enumeration. */
mt_status mt_cosets_enumerate(int *order, mt_element **action, mt_arena *arena, int generators,
                              int count, const mt_relator *relators);

/* The generators and relations between < and >. */
mt_status mt_presentation_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s);

#endif
