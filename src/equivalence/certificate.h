/* Turns a pointed dual into a certificate of Morita equivalence. */
#ifndef MT_EQUIVALENCE_CERTIFICATE_H
#define MT_EQUIVALENCE_CERTIFICATE_H

#include "equivalence/dual.h"

/* Fills in all but `left` and `right`. The element k of the group of omega2 is image[k] in the
 * dual group, and this isomorphism carries the class of omega' to that of omega2. */
mt_status mt_certificate_fill(mt_certificate *certificate, mt_arena *arena, const mt_dual *dual,
                              const mt_cochain *omega2, const mt_element *image);

#endif
