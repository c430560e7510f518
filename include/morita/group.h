/* Finite groups as multiplication tables: notation, the catalogue, subgroups and isomorphisms.
 *
 * Groups are shared. A constructor leaves one reference in the given arena, and mt_group_keep adds
 * one to another. What a function returns without taking an arena is computed once, and lives as
 * long as the group. */
#ifndef MORITA_GROUP_H
#define MORITA_GROUP_H

#include <morita/base.h>

#define MT_MAX_GROUP_ORDER 2048
#define MT_MAX_CATALOGUE_ORDER 255
#define MT_MAX_SUBGROUPS 200000 /* in one list, counting conjugates */

/* The elements of a group of order n are 0, ..., n-1, and 0 is the identity. */
typedef uint16_t mt_element;

typedef struct mt_group {
    int order;
    const mt_element *table; /* ab is table[a * order + b] */
    const mt_element *inverse;
    const int *element_order;
    bool abelian;
    /* The generators in which elements print. They may be redundant, or trivial. */
    int generator_count;
    const mt_element *generators;
    const char *const *generator_names;
    /* Whether the group is the direct product of the cyclic groups that its generators generate. */
    bool cyclic_factors;
    struct mt_group_private *private_data;
} mt_group;

static inline mt_element mt_group_mul(const mt_group *G, mt_element a, mt_element b)
{
    return G->table[a * G->order + b];
}

/* g>x = g x g^-1. */
static inline mt_element mt_group_conjugate(const mt_group *G, mt_element g, mt_element x)
{
    return mt_group_mul(G, mt_group_mul(G, g, x), G->inverse[g]);
}

mt_element mt_group_power(const mt_group *G, mt_element x, int64_t m);

/* The least common multiple of the orders of the elements. */
int mt_group_exponent(const mt_group *G);

/* Whether two groups have one multiplication table, so that their elements can be mixed. */
bool mt_group_same_table(const mt_group *G, const mt_group *H);

/* The exponent of each generator in x, and the reverse. Refused unless G has `cyclic_factors`. */
mt_status mt_element_exponents(const int **exponents, const mt_group *G, mt_element x);
mt_status mt_element_from_exponents(mt_element *x, const mt_group *G, int64_t count,
                                    const int64_t *exponents);

/* Keeps the group alive until the arena is cleared. */
mt_status mt_group_keep(mt_arena *arena, const mt_group *G);

/* ---- Constructors and notation ---- */

/* The group with the given table, whose identity must be 0. A table that is no group is refused
 * with the failing elements. The numbering is kept, and a short list of generators is chosen. */
mt_status mt_group_from_table(const mt_group **G, mt_arena *arena, int order,
                              const mt_element *table);

/* The group that a small-group number, name, list of permutations or presentation describes. */
mt_status mt_group_parse(const mt_group **G, mt_arena *arena, const char *text);

/* A word in the generators or, in a group of permutations, a permutation. */
mt_status mt_element_parse(mt_element *x, const mt_group *G, const char *text);

/* A short word for x, such as "a^2*b", or "1". */
mt_status mt_element_word(const char **word, const mt_group *G, mt_element x);

/* A name such as "C4 x C2": the catalogue's for a group in it, else the one it was written as. */
mt_status mt_group_name(const char **name, const mt_group *G);

/* Defining relations in the generators, such as "b*a = a^3*b". NULL if the generators are not the
 * short list that morita would choose. */
mt_status mt_group_relations(const char ***relations, int *count, mt_arena *arena,
                             const mt_group *G);

/* ---- Homomorphisms ---- */

typedef struct {
    const mt_group *source, *target;
    const mt_element *image; /* of each element of the source */
} mt_homomorphism;

/* The homomorphism with the given images of the source's generators; refused if there is none. */
mt_status mt_homomorphism_from_images(mt_homomorphism *map, mt_arena *arena, const mt_group *source,
                                      const mt_group *target, const mt_element *images);

/* x -> f(g(x)); refused unless the target of g has the table of the source of f. */
mt_status mt_homomorphism_compose(mt_homomorphism *map, mt_arena *arena, const mt_homomorphism *f,
                                  const mt_homomorphism *g);

/* Whether the map takes the value y, and if so at which least x. */
bool mt_homomorphism_preimage(mt_element *x, const mt_homomorphism *map, mt_element y);

/* An isomorphism from G to H, if there is one. */
mt_status mt_group_isomorphism(bool *found, mt_homomorphism *map, mt_arena *arena,
                               const mt_group *G, const mt_group *H);

typedef struct {
    uint64_t order;         /* exact, or 0 if it is 2^63 or more */
    const char *order_text; /* exact, in decimal */
    int generator_count;
    const mt_homomorphism *generators;
    int outer_count; /* the first so many generate Aut(G) together with the inner automorphisms */
} mt_automorphisms;

mt_status mt_group_automorphisms(const mt_automorphisms **aut, const mt_group *G);

/* ---- The catalogue: GAP's small groups ---- */

/* The number of groups of this order, or 0 outside the catalogue. */
int mt_catalogue_count(int order);

/* SmallGroup(order, number). It lives until the process ends. Its generators a, b, ... are as few
 * as can be; in an abelian group there is one for each cyclic factor in the name. */
mt_status mt_catalogue_group(const mt_group **G, int order, int number);

/* The name of SmallGroup(order, number), such as "C2^2 : C9", or NULL if there is no such group.
 * Several groups may have one name. */
const char *mt_catalogue_name(int order, int number);

typedef struct {
    int number; /* 0 outside the catalogue, and then the maps are empty */
    /* Of all isomorphisms from the catalogue's group, the one that gives its generators the
     * lexicographically least images. For a group of the catalogue itself, the identity. */
    mt_homomorphism from_catalogue, to_catalogue;
} mt_identification;

mt_status mt_group_identify(const mt_identification **id, const mt_group *G);

/* ---- Conjugacy classes and subgroups ---- */

/* Classes are ordered by their least elements, which represent them. */
typedef struct {
    int count;
    const mt_element *representative;
    const int *size;
    const int *class_of;          /* for each element */
    const mt_element *conjugator; /* x = conjugator[x] > representative[class_of[x]] */
} mt_conjugacy;

mt_status mt_group_conjugacy(const mt_conjugacy **classes, const mt_group *G);

typedef struct {
    const mt_group *parent;
    int order;
    const mt_element *elements; /* ascending */
    const uint64_t *members;    /* the same, one bit for each element of the parent */
    int generator_count;
    const mt_element *generators;
    bool abelian, normal;
} mt_subgroup;

static inline bool mt_subgroup_contains(const mt_subgroup *H, mt_element x)
{
    return (H->members[x / 64] >> (x % 64)) & 1;
}

/* The subgroup that the elements generate. Those that add nothing are not kept as generators. */
mt_status mt_subgroup_generate(mt_subgroup *H, mt_arena *arena, const mt_group *G, int count,
                               const mt_element *elements);

/* A subgroup written as "<a^2, b>". */
mt_status mt_subgroup_parse(mt_subgroup *H, mt_arena *arena, const mt_group *G, const char *text);
mt_status mt_subgroup_text(const char **text, mt_arena *arena, const mt_subgroup *H);

mt_status mt_subgroup_centralizer(mt_subgroup *C, mt_arena *arena, const mt_group *G, mt_element g);
mt_status mt_subgroup_center(mt_subgroup *Z, mt_arena *arena, const mt_group *G);
mt_status mt_subgroup_derived(mt_subgroup *D, mt_arena *arena, const mt_subgroup *H);
mt_status mt_subgroup_normalizer(mt_subgroup *N, mt_arena *arena, const mt_subgroup *H);

/* Whether H lies in K, which has a parent with the same table; and whether H lies in the centre. */
bool mt_subgroup_is_inside(const mt_subgroup *H, const mt_subgroup *K);
bool mt_subgroup_is_central(const mt_subgroup *H);

mt_status mt_homomorphism_kernel(mt_subgroup *kernel, mt_arena *arena, const mt_homomorphism *map);
mt_status mt_homomorphism_image(mt_subgroup *image, mt_arena *arena, const mt_homomorphism *map);

/* H as a group of its own, the source of the embedding. Its element i is H->elements[i], and its
 * elements print as they do in the parent. */
mt_status mt_subgroup_embed(mt_homomorphism *embedding, mt_arena *arena, const mt_subgroup *H);

/* The projection onto G/N, for a normal N. Cosets are ordered by their least elements, and the
 * generators of G/N are the images of those of G, with their names. */
mt_status mt_subgroup_quotient(mt_homomorphism *projection, mt_arena *arena, const mt_subgroup *N);

/* Subgroups, by ascending order and then by their lists of elements. */
typedef struct {
    int count;
    const mt_subgroup *subgroups;
    const int *conjugates; /* the size of the conjugacy class of each */
} mt_subgroup_list;

/* The first subgroup of each conjugacy class. */
mt_status mt_group_subgroups(const mt_subgroup_list **list, const mt_group *G);

mt_status mt_group_abelian_normal_subgroups(const mt_subgroup_list **list, const mt_group *G);

#endif
