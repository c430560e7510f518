/* Products of pointed categories: the stacking of two theories. */
#ifndef MORITA_PRODUCT_H
#define MORITA_PRODUCT_H

#include <morita/category.h>

/* The Deligne product: G x H with the sum of the two cocycles, which is its given cocycle. The pair
 * (g, h) is the element g + |G| h. The generators a, b, ... are those of G and then those of H. */
mt_status mt_category_product(mt_category *product, mt_arena *arena, const mt_category *X,
                              const mt_category *Y);

#endif
