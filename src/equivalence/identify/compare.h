/* Compares given modular data with those of one centre. */
#ifndef MT_EQUIVALENCE_IDENTIFY_COMPARE_H
#define MT_EQUIVALENCE_IDENTIFY_COMPARE_H

#include "equivalence/identify/given.h"

typedef struct {
    enum {
        MT_DATA_DIFFER,
        MT_DATA_AGREE,
        MT_DATA_TOO_COARSE /* the nearest values do not agree, but others are within tolerance */
    } verdict;
    double deviation; /* if they agree */
} mt_data_comparison;

/* With `conjugate`, S is conjugated first. If the data agree, simples[i] is the simple object of Z
 * that the given object i is. */
mt_status mt_given_compare(mt_data_comparison *result, int *simples,
                           const mt_given_modular_data *data, const mt_normalised_data *normalised,
                           bool conjugate, const mt_centre *Z);

#endif
