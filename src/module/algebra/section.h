/* The algebras on one section H/N of a group, up to conjugation by H.
 *
 * They are the pairs (varpi, psi) with d psi = omega - varpi, where (varpi + d eta, psi - eta) and
 * (varpi, psi + d lambda) count as the same pair. Two of them differ by a pair for omega = 0, and
 * these form the relative cohomology group R = H^3(Q, H), which lies in an exact sequence
 *
 *   H^2(Q) -> H^2(H) -> R -> H^3(Q) -> H^3(H).
 *
 * A pair is told from all others by the values of psi on a few 2-cycles of H. Each term [x|y] of
 * these has x or y in N, where eta vanishes. Nothing here depends on omega, or on a group above. */
#ifndef MT_MODULE_ALGEBRA_SECTION_H
#define MT_MODULE_ALGEBRA_SECTION_H

#include <morita/cohomology.h>

#include "arith/echelon.h"

/* R has at most 2^MT_MAX_CYCLES members. Each cycle, and each generator, at least doubles them. */
enum { MT_MAX_CYCLES = 24, MT_SECTION_WIDTH = 2 * MT_MAX_CYCLES };

/* sign [x|y], in the bar complex. */
typedef struct {
    mt_element x, y;
    int sign;
} mt_bar_term;

typedef struct {
    int count;
    const mt_bar_term *terms;
} mt_bar_cycle;

/* A member of R. */
typedef struct {
    mt_class varpi;
    mt_cochain psi;                 /* to be read only where an argument lies in N */
    mt_digit values[MT_MAX_CYCLES]; /* on the cycles */
} mt_relative_class;

/* The exponent of R divides |H|. So values on cycles are kept as multiples of 1/|H|. */
typedef struct {
    const mt_subgroup *normal;
    mt_homomorphism projection; /* onto Q, which is the catalogue's group if there is one */
    mt_induced_map inflation;   /* from H^3(Q) to H^3(H) */
    int size;                   /* of R */
    int cycle_count, generator_count;
    const mt_bar_cycle *cycles;
    const mt_relative_class *generators;
    mt_echelon points; /* the values of a member of R, then its coefficients on the generators */
} mt_section;

/* H is the parent of N, and `whole` is H as a subgroup of itself. */
mt_status mt_section_init(mt_section *S, mt_arena *arena, const mt_subgroup *whole,
                          const mt_subgroup *N);

/* Writes the row of `points` for the member of R with this index, in [0, size). */
void mt_section_point(mt_digit *point, const mt_section *S, int index);

/* The index of the member of R with these values on the cycles. */
int mt_section_index(const mt_section *S, const mt_digit *values);

/* A psi with d psi = omega - projection* varpi, for the standard cocycle of a class varpi that
 * inflates to the class of omega. */
mt_status mt_relative_primitive(mt_cochain *psi, mt_arena *arena, const mt_cochain *omega,
                                const mt_homomorphism *projection, const mt_class *varpi);

/* The same for the section's own projection, keeping only the values with an argument in N. */
mt_status mt_section_primitive(mt_cochain *psi, mt_arena *arena, const mt_section *S,
                               const mt_cochain *omega, const mt_class *varpi);

/* A 2-cocycle on H that cancels these values on the cycles. They must be those of some cocycle. */
mt_status mt_section_cancel(mt_cochain *cocycle, mt_arena *arena, const mt_section *S,
                            const mt_digit *values);

/* The value of psi on the cycle, as a residue for a multiple of its modulus. */
mt_residue mt_bar_cycle_value(mt_bar_cycle cycle, const mt_cochain *psi, int64_t modulus);

/* value / modulus as a multiple of 1/|H|, which it must be. */
mt_status mt_section_digit(mt_digit *digit, const mt_section *S, int64_t value, int64_t modulus);

#endif
