/* The rank of a centre, without its characters. */
#ifndef MT_CENTRE_RANK_H
#define MT_CENTRE_RANK_H

#include <morita/category.h>

/* The first call for a group takes as long as a few centres do. Later ones take microseconds. */
mt_status mt_centre_rank(int *rank, const mt_category *X);

#endif
