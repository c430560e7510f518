/* Round trips through identification: the data of a category, disguised, must give it back. */
#ifndef TESTS_SUPPORT_ROUND_TRIPS_H
#define TESTS_SUPPORT_ROUND_TRIPS_H

#include <morita/identify.h>

typedef struct {
    bool unitary, conjugate, rephased;
    int places; /* to round to, or 0 for exact numbers */
} modular_disguise;

/* Shuffles the simple objects, and checks the class and every entry of every matching. Returns the
 * number of matches. */
int assert_modular_round_trip(uint64_t *seed, mt_label label, modular_disguise how);

/* The same for the fusion rules of label@module. */
int assert_fusion_round_trip(uint64_t *seed, mt_label label, int module);

mt_label random_label(uint64_t *seed, int order);

#endif
