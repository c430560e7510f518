/* Names of groups as trees: members of families, joined by the signs x, : and . */
#ifndef MT_GROUP_NOTATION_NAME_H
#define MT_GROUP_NOTATION_NAME_H

#include "group/notation/notation.h"

typedef enum {
    MT_NAME_CYCLIC,
    MT_NAME_DIHEDRAL,
    MT_NAME_QUATERNION,
    MT_NAME_QUASIDIHEDRAL,
    MT_NAME_SYMMETRIC,
    MT_NAME_ALTERNATING,
    MT_NAME_GL,
    MT_NAME_SL,
    MT_NAME_PGL,
    MT_NAME_PSL,
    MT_NAME_SMALL_GROUP,
    /* From here on a name has parts. */
    MT_NAME_PRODUCT,
    MT_NAME_SPLIT,    /* N : H */
    MT_NAME_EXTENSION /* N . Q */
} mt_name_kind;

typedef struct mt_name {
    mt_name_kind kind;
    int64_t n, q;     /* the parameters of a family */
    int order;        /* or MT_TOO_LARGE */
    const char *text; /* as it is printed */
    bool subscript;   /* the parameter was written after a _ */
    int count;
    const struct mt_name **parts; /* of a product, none is a product */
} mt_name;

mt_status mt_name_scan(const mt_name **name, mt_arena *arena, mt_scanner *s);

/* Checks the parameters of a member of a family, and sets its order and text. */
mt_status mt_family_measure(mt_name *name, mt_arena *arena);

/* A member of a family, whose order is within the limit. */
mt_status mt_family_build(const mt_group **G, mt_arena *arena, const mt_name *name);

/* <a, b | a^m, b^k = a^s, b a b^-1 = a^r>, of order m k. */
mt_status mt_metacyclic_build(const mt_group **G, mt_arena *arena, const char *name, int m, int k,
                              int s, int r);

/* The parts of GL, SL, PGL or PSL, as a group of permutations. */
mt_status mt_linear_parts(mt_group_parts *parts, mt_arena *arena, const mt_name *name);

/* The group with this name; if there are several, the message lists them. */
mt_status mt_name_build(const mt_group **G, mt_arena *arena, const mt_name *name);

#endif
