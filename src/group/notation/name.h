/* The name of a group as a tree: members of families, joined by the signs x, wr, : and . */
#ifndef MT_GROUP_NOTATION_NAME_H
#define MT_GROUP_NOTATION_NAME_H

#include "group/notation/notation.h"

typedef enum {
    /* n is the order. */
    MT_NAME_CYCLIC,
    MT_NAME_DIHEDRAL,
    MT_NAME_QUATERNION,
    MT_NAME_QUASIDIHEDRAL,
    MT_NAME_DELTA,
    /* n is the number of points, or of qubits. */
    MT_NAME_SYMMETRIC,
    MT_NAME_ALTERNATING,
    MT_NAME_PAULI,
    /* Unitriangular 3 x 3 matrices over Z/n, and over the field of n elements. */
    MT_NAME_HEISENBERG,
    MT_NAME_HEISENBERG_FIELD,
    /* The order is the prime q to the power n. */
    MT_NAME_EXTRASPECIAL_PLUS,
    MT_NAME_EXTRASPECIAL_MINUS,
    /* n x n matrices over the field of q elements. */
    MT_NAME_GL,
    MT_NAME_SL,
    MT_NAME_PGL,
    MT_NAME_PSL,
    MT_NAME_SMALL_GROUP, /* number q of order n */
    /* These have parts. */
    MT_NAME_PRODUCT,
    MT_NAME_WREATH,   /* N wr H */
    MT_NAME_SPLIT,    /* N : H */
    MT_NAME_EXTENSION /* N . Q */
} mt_name_kind;

typedef struct mt_name {
    mt_name_kind kind;
    int order;        /* or MT_TOO_LARGE */
    int64_t n, q;     /* the parameters of a family */
    const char *text; /* as it is printed */
    enum {
        MT_WRITTEN_PLAIN,     /* D8 */
        MT_WRITTEN_SUBSCRIPT, /* D_8 */
        MT_WRITTEN_POLYGON    /* Dih(4), whose number is not the order */
    } written;
    int count;
    const struct mt_name **parts; /* of a product, none is a product */
} mt_name;

/* ---- Making trees (tree.c) ---- */

/* A copy of a member of a family, with its parameters checked and its order and text set. */
mt_status mt_name_member(const mt_name **name, mt_arena *arena, mt_name member);

/* A wreath product or an extension. */
mt_status mt_name_join(const mt_name **name, mt_arena *arena, mt_name_kind kind,
                       const mt_name *const parts[2]);

typedef struct {
    int count;
    const mt_name *parts[MT_MAX_GENERATORS];
} mt_factors;

/* Appends a factor, or all the factors of a product. `whole` is the user's text, for a message. */
mt_status mt_factors_add(mt_factors *factors, const mt_name *name, const char *whole);

/* The direct product of one or more factors. */
mt_status mt_name_product(const mt_name **name, mt_arena *arena, const mt_factors *factors);

/* ---- Reading (member.c, name.c) ---- */

/* A name with no sign of a product in it, such as D8, 8.3 or AbelianGroup([2,2]). */
mt_status mt_member_scan(const mt_name **name, mt_arena *arena, mt_scanner *s);

mt_status mt_name_scan(const mt_name **name, mt_arena *arena, mt_scanner *s);

/* ---- Building (family.c, resolve.c) ---- */

/* A member of a family, whose order is within the limit. */
mt_status mt_family_build(const mt_group **G, mt_arena *arena, const mt_name *name);

/* The group with this name; if there are several, the message lists them. */
mt_status mt_name_build(const mt_group **G, mt_arena *arena, const mt_name *name);

#endif
