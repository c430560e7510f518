/* Invariants that tell categories apart, exactly. All may be called from several threads. */
#ifndef MT_CENTRE_INVARIANTS_H
#define MT_CENTRE_INVARIANTS_H

#include <morita/category.h>

/* A canonical form of a table: two tables of one kind are equal as multisets of rows if and only if
 * their signatures have the same bytes. */
typedef struct {
    const void *bytes;
    size_t size;
} mt_signature;

/* The signature of the indicators of the simple objects of X. Only its bytes are left in the
 * arena. */
mt_status mt_pointed_signature(mt_signature *signature, mt_arena *arena, const mt_category *X);

/* The same for the dimensions, twists and indicators of the centre of X. */
mt_status mt_centre_signature(mt_signature *signature, mt_arena *arena, const mt_category *X);

/* Sorts categories by their modular data up to relabelling: first[i] is the least j such that X[j]
 * and X[i] share (S,T). It is slow, and meant for those that share a centre signature. MT_LIMIT if
 * a rank is above the limit. */
mt_status mt_modular_data_partition(int *first, int count, const mt_category *X, int limit);

/* The first invariant of the centres in which X and Y differ. */
mt_status mt_separate(mt_separation *separation, const mt_category *X, const mt_category *Y);

#endif
