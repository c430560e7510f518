/* Projective characters with values in a prime field.
 *
 * The conjugacy classes and the ordinary linear characters of a subgroup (an mt_shape) do not
 * depend on the cocycle, and are computed once. Multiplying by a linear character permutes the
 * projective characters, so only some are tabulated, and each of the others is stored as such a
 * product. An abelian group has just one tabulated character. */
#ifndef MT_CHARACTER_RESIDUES_H
#define MT_CHARACTER_RESIDUES_H

#include "character/character.h"
#include "character/prime_field.h"

/* A 2-cocycle, or NULL for zero, read as angles of a field. */
typedef struct {
    const mt_prime_field *field;
    const mt_cochain *cochain;
    mt_angle scale; /* the order of the field's roots over the modulus */
} mt_multiplier;

static inline mt_multiplier mt_multiplier_of(const mt_prime_field *F, const mt_cochain *alpha)
{
    const bool zero = alpha == NULL || alpha->modulus == 1;
    return (mt_multiplier){.field = F,
                           .cochain = zero ? NULL : alpha,
                           .scale = zero ? 0 : F->order / (mt_angle)alpha->modulus};
}

static inline mt_angle mt_multiplier_at(const mt_multiplier *alpha, mt_element x, mt_element y)
{
    if (alpha->cochain == NULL || x == 0 || y == 0)
        return 0;
    return (mt_angle)mt_cochain_at2(alpha->cochain, x, y) * alpha->scale;
}

/* A chain of subgroups that starts at a normal one with an abelian quotient, and has one cyclic
 * extension in each step. Step i multiplies the elements so far by the first index[i] powers of
 * generators[i]. */
typedef struct {
    const mt_group *parent;
    int start, order, steps;
    mt_element generators[MT_MAX_FEW_GENERATORS];
    int index[MT_MAX_FEW_GENERATORS];
    mt_element *elements; /* the identity first */
    bool *member;         /* for each element of the parent */
} mt_tower;

/* A tower of no steps from these elements. */
mt_status mt_tower_init(mt_tower *tower, mt_arena *arena, const mt_group *G, int count,
                        const mt_element *elements);

/* Adds a step, unless the tower holds z. */
void mt_tower_extend(mt_tower *tower, mt_element z);

/* Writes zeta[x], for the x of the tower, with zeta(x) + zeta(y) = alpha(x,y) + zeta(xy) and
 * zeta = 0 at the start. There are order/start of these, if any; `number` says which. */
void mt_tower_character(mt_angle *zeta, const mt_tower *tower, const mt_multiplier *alpha,
                        int number);

/* The classes and linear characters of a subgroup. Arrays over elements are indexed by the elements
 * of the parent. */
typedef struct {
    mt_subgroup subgroup;
    int exponent, class_count;
    const mt_element *representative; /* the least of each class, ascending */
    const int *class_size;
    const uint16_t *class_of;
    const mt_element *walk; /* by classes; each but the first is a generator > an earlier one */
    int linear_count;
    const uint16_t *linear; /* character j on class k is e([j * class_count + k] / exponent) */
} mt_shape;

/* The shape points into H. */
mt_status mt_shape_init(mt_shape *shape, mt_arena *arena, const mt_subgroup *H);

/* A character as the product of a tabulated one and a linear one. */
typedef struct {
    int tabulated, linear;
} mt_character_factors;

/* The irreducible characters, by ascending degree, with the trivial one first if there is one. */
typedef struct {
    const mt_shape *shape;
    const mt_prime_field *field;
    mt_angle linear_scale; /* turns the shape's linear characters into angles */
    const bool *regular;   /* for each class */
    const mt_angle *shift; /* chi(x) = e(shift[x]) chi(the representative of x) */
    int count, tabulated_count;
    const int *degrees;
    const mt_character_factors *factors;
    const mt_scalar *tabulated_values; /* tabulated character b on class k: [b * class_count + k] */
} mt_residue_table;

mt_status mt_residue_table_init(mt_residue_table *table, mt_arena *arena, const mt_shape *shape,
                                const mt_multiplier *alpha);

/* The linear factor of character i on class k. */
static inline mt_angle mt_residue_table_angle(const mt_residue_table *table, int i, int k)
{
    const mt_shape *shape = table->shape;
    return shape->linear[table->factors[i].linear * shape->class_count + k] * table->linear_scale;
}

/* e(angle) chi_i(x). */
static inline mt_scalar mt_residue_table_value(const mt_residue_table *table, int i, mt_element x,
                                               mt_angle angle)
{
    const mt_prime_field *F = table->field;
    const int k = table->shape->class_of[x];
    angle = mt_angle_add(F, angle, table->shift[x]);
    angle = mt_angle_add(F, angle, mt_residue_table_angle(table, i, k));
    const mt_scalar tabulated =
        table->tabulated_values[table->factors[i].tabulated * table->shape->class_count + k];
    return mt_scalar_mul(F, tabulated, F->root[angle]);
}

/* Splits the vector that holds 1 at index 0 and else 0 into eigenvectors of a matrix with `size`
 * rows, and writes them as the rows of `parts`. It works if there are `size` such parts. */
mt_status mt_split_into_eigenvectors(bool *split, mt_scalar *parts, const mt_prime_field *F,
                                     int size, const mt_scalar *matrix);

/* The exact characters with these residues, in the same order. They point into the table. */
mt_status mt_characters_lift(mt_characters *chi, mt_arena *arena, const mt_residue_table *table,
                             const mt_multiplier *alpha);

#endif
