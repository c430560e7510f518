/* The Borromean tensor as an invariant of centres that share their modular data. */
#ifndef MT_CENTRE_BORROMEAN_H
#define MT_CENTRE_BORROMEAN_H

#include <morita/category.h>

/* Whether no one relabelling of the simple objects carries T, S and the values of the Borromean
 * rings of X to those of Y. MT_LIMIT if the rank is above 256 or the search is too long. */
mt_status mt_borromean_separates(bool *separates, const mt_category *X, const mt_category *Y);

#endif
