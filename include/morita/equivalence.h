/* Morita equivalence of pointed fusion categories: duals, the decision, proofs, classification. */
#ifndef MORITA_EQUIVALENCE_H
#define MORITA_EQUIVALENCE_H

#include <morita/category.h>

/* The dual of Vec_G^omega with respect to the module category (H, mu), if it is pointed. mu is a
 * cochain on the source of mt_subgroup_embed(H), and d mu is the restriction of omega. */
mt_status mt_pointed_dual(bool *pointed, mt_category *dual, mt_arena *arena,
                          const mt_cochain *omega, const mt_subgroup *H, const mt_cochain *mu);

typedef struct {
    int rank;       /* the dual is pointed exactly when this is the order of the group */
    mt_label label; /* none unless it is pointed */
} mt_dual_summary;

/* For the dual of M, whose rank is known. */
mt_status mt_module_summarize_dual(mt_dual_summary *dual, const mt_module *M, int rank);

/* Summarises the dual of each module category in the list, on all threads. Z is the centre of the
 * same category. Unless it is NULL, `lagrangians` gets a row of Z->rank multiplicities for each. */
mt_status mt_module_list_duals(mt_dual_summary *duals, int *lagrangians, const mt_module_list *list,
                               const mt_centre *Z);

/* An abelian normal subgroup A other than 1 such that omega is inflated from G/A. */
typedef struct {
    const mt_subgroup *subgroup;
    mt_homomorphism projection;
    mt_class on_quotient; /* a class that inflates to omega */
    mt_label dual;        /* of the pointed dual by the module category (A, 0) */
} mt_inflation;

/* All of them, in the order of mt_group_abelian_normal_subgroups. */
mt_status mt_category_inflations(int *count, const mt_inflation **inflations, mt_arena *arena,
                                 const mt_category *X);

/* The labels of all pointed categories that are Morita equivalent to X, ascending. */
typedef struct {
    int count;
    const mt_label *labels;
} mt_label_list;

mt_status mt_morita_class(mt_label_list *members, mt_arena *arena, const mt_category *X);

/* An invertible bimodule category between `left` (G, omega) and `right` (G', omega'), on the points
 * 0, ..., points-1. Elements are numbered as in the groups, not as in the listings. morita(5) gives
 * the identities that make it a proof. */
#define MT_MAX_CERTIFICATE_ORDER 255

/* Of its file. It has room for five arrays of 255^3 values with the largest moduli. */
#define MT_MAX_CERTIFICATE_SIZE ((size_t)1280 << 20)

typedef struct {
    mt_category left, right;
    int points;
    int64_t modulus;
    const mt_element *left_action;  /* [g][x] */
    const mt_element *right_action; /* [x][p] */
    const mt_residue *m;            /* [g][h][x] */
    const mt_residue *c;            /* [p][g][x] */
    const mt_residue *t;            /* [p][q][x] */
} mt_certificate;

typedef struct {
    bool tensor_equivalent, morita_equivalent;
    mt_subgroup subgroup; /* if Morita equivalent: a subgroup of X's group whose dual is Y */
} mt_comparison;

/* The exact decision. If `certificate` is not NULL and the categories are Morita equivalent, it
 * gets a proof for the cocycles of mt_category_cocycle. */
mt_status mt_compare(mt_comparison *result, mt_certificate *certificate, mt_arena *arena,
                     const mt_category *X, const mt_category *Y);

/* mt_compare, and for inequivalent categories the simplest invariant that separates them. Where
 * the search from X is past its limits, that from Y or an invariant may still decide; the parent of
 * the result's subgroup tells which search did. */
mt_status mt_decide(mt_comparison *result, mt_separation *separation, mt_certificate *certificate,
                    mt_arena *arena, const mt_category *X, const mt_category *Y);

/* ---- Classification ---- */

/* Of one order: the number for order 128. No order in the catalogue has more. */
#define MT_MAX_CLASSIFIED_GROUPS 2328

/* All pointed categories of one order, sorted into Morita classes. */
typedef struct {
    int order, group_count, category_count;
    int class_count;
    const mt_label_list *classes; /* ordered by their first labels */
} mt_classification;

/* Refuses an order that is past the limits, at once. */
mt_status mt_classify_check(int order);

mt_status mt_classify(mt_classification *result, mt_arena *arena, int order);

/* How many distinct values each invariant takes. */
typedef struct {
    int pointed_tables; /* the indicators of the categories themselves: no Morita invariant */
    int centre_tables;  /* dimensions, twists and indicators of the centre, with multiplicity */
    int modular_data;   /* (S,T), up to relabelling */
    int shared_count;
    const mt_label_list *shared; /* the first labels of classes that share (S,T) */
} mt_invariant_counts;

mt_status mt_classification_invariants(mt_invariant_counts *counts, mt_arena *arena,
                                       const mt_classification *classification);

#endif
