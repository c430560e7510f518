/* Reads the values of a cochain with any coefficients from a file, in the layouts of morita(5). */
#ifndef MORITA_COEFFICIENTS_IO_H
#define MORITA_COEFFICIENTS_IO_H

#include <morita/coefficients.h>
#include <morita/io.h>

typedef struct {
    /* It gives the degree, from 1 to 4, and the coefficients. */
    const mt_general_cohomology *cohomology;
    mt_listed_group over; /* its group, with the user's order of the elements */
    int64_t modulus;      /* for C^x: of integer values, or 0 */
} mt_general_cochain_form;

/* The values, ready for mt_general_class_from_values. Those in Z and Z/m must be integers. */
mt_status mt_general_cochain_read(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                                  const mt_general_cochain_form *form, const char *path);
mt_status mt_general_cochain_decode(mt_cochain *cochain, mt_read_report *report, mt_arena *arena,
                                    const mt_general_cochain_form *form, const void *bytes,
                                    size_t size);

#endif
