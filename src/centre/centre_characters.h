/* The characters of the simple objects of a centre as exact sums of roots of unity, extended from
 * each centraliser to all commuting pairs of elements. */
#ifndef MT_CENTRE_CENTRE_CHARACTERS_H
#define MT_CENTRE_CENTRE_CHARACTERS_H

#include <morita/category.h>

#include "character/character.h"

/* Class k of mt_group_conjugacy, with representative g, carries the simple objects first[k] + i for
 * the alpha_g-projective characters i of its centraliser. */
typedef struct {
    const mt_cochain *omega; /* the standard cocycle */
    const mt_conjugacy *classes;
    const int *first;                /* for each class, and then the rank */
    const mt_characters *characters; /* for each class; all have one root_order */
} mt_centre_characters;

mt_status mt_centre_characters_init(mt_centre_characters *chi, mt_arena *arena, const mt_centre *Z);

/* Writes chi~(t>g, x) = chi(y) e(alpha_g(x,t) - alpha_g(t,y)), y = t^-1 x t, as mt_characters_value
 * does, for h = t>g and an x that commutes with it. It is 0 if h is not in the simple's class. */
int mt_centre_characters_value(mt_root_term *terms, const mt_centre_characters *chi, int simple,
                               mt_element h, mt_element x);

#endif
