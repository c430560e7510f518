/* Constructions of groups from their parameters. Each gives the catalogue's group if the catalogue
 * has the order, so that all that has been computed for that group is shared. Orders must be within
 * the limit. */
#ifndef MT_GROUP_NOTATION_CONSTRUCT_H
#define MT_GROUP_NOTATION_CONSTRUCT_H

#include "group/notation/name.h"

/* <a, b | a^m, b^k = a^s, b a b^-1 = a^r>, of order m k. */
mt_status mt_metacyclic_build(const mt_group **G, mt_arena *arena, const char *name, int m, int k,
                              int s, int r);

/* The n for which the order is 3n^2 or 6n^2, or 0. */
int mt_delta_modulus(int order);

mt_status mt_delta_build(const mt_group **G, mt_arena *arena, const mt_name *name);

/* An extraspecial group or a Pauli group. */
mt_status mt_extraspecial_build(const mt_group **G, mt_arena *arena, const mt_name *name);

/* N wr H, where H acts on its points if it is a group of permutations, and else on itself. */
mt_status mt_wreath_build(const mt_group **G, mt_arena *arena, const mt_name *name,
                          const mt_group *N, const mt_group *H);

/* The group of this name, from `count` generating permutations: images[j * degree + point]. It does
 * not remember them. */
mt_status mt_permutation_model_build(const mt_group **G, mt_arena *arena, const mt_name *name,
                                     int count, int degree, const uint16_t *images);

/* ---- Matrices over finite rings (linear.c) ---- */

/* GL, SL, PGL or PSL, of dimension 2 or more. */
mt_status mt_linear_build(const mt_group **G, mt_arena *arena, const mt_name *name);

mt_status mt_heisenberg_build(const mt_group **G, mt_arena *arena, const mt_name *name);

#endif
