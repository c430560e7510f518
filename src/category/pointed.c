/* Pointed fusion categories Vec_G^omega. Gives the cocycle of a category, converts between
 * categories and labels through the orbits of Aut(G) on H^3, and computes the Frobenius-Schur
 * exponent from the sums pi_m(x) of omega(x, x^k, x). */
#include <morita/category.h>

#include <stdio.h>

#include "arith/integer.h"
#include "base/base.h"
#include "cohomology/cochain.h"
#include "cohomology/orbits.h"

mt_status mt_category_cocycle(mt_cochain *omega, mt_arena *arena, const mt_category *X)
{
    if (X->given == NULL)
        return mt_class_cocycle(omega, arena, &X->omega);
    *omega = *X->given;
    return MT_OK;
}

mt_status mt_category_label(mt_label *label, const mt_category *X)
{
    const mt_group *G = mt_category_group(X);
    *label = (mt_label){0};
    const mt_identification *id;
    MT_TRY(mt_group_identify(&id, G));
    if (id->number == 0)
        return MT_OK;
    if (mt_class_order(&X->omega) == 1) {
        *label = (mt_label){.order = G->order, .group = id->number, .orbit = 1};
        return MT_OK;
    }
    int orbit;
    const mt_status status = mt_class_find_orbit(&orbit, NULL, &X->omega);
    if (status == MT_OK)
        *label = (mt_label){.order = G->order, .group = id->number, .orbit = orbit + 1};
    return status == MT_LIMIT ? MT_OK : status;
}

mt_status mt_category_from_label(mt_category *X, mt_label label)
{
    const mt_group *G;
    MT_TRY(mt_catalogue_group(&G, label.order, label.group));
    const mt_orbit_table *orbits;
    MT_TRY(mt_group_orbit_table(&orbits, G));
    if (label.orbit < 1 || label.orbit > orbits->count)
        return MT_FAIL(MT_INVALID, "there is no category %s: group %d.%d has orbits 1 to %d",
                       mt_label_format(label).text, label.order, label.group, orbits->count);
    *X = (mt_category){0};
    return mt_orbit_representative(&X->omega, G, label.orbit - 1);
}

mt_label_text mt_label_format(mt_label label)
{
    mt_label_text result;
    snprintf(result.text, sizeof result.text, "%d.%d.%d", label.order, label.group, label.orbit);
    return result;
}

int mt_label_compare(mt_label a, mt_label b)
{
    if (a.order != b.order)
        return MT_COMPARE(a.order, b.order);
    return a.group != b.group ? MT_COMPARE(a.group, b.group) : MT_COMPARE(a.orbit, b.orbit);
}

size_t mt_label_length(const char *text)
{
    const char *c = text + strspn(text, " \t");
    for (int part = 0; part < 3; part++) {
        const size_t digits = strspn(c, "0123456789");
        if (digits == 0 || (part < 2 && c[digits] != '.'))
            return 0;
        c += digits + (part < 2);
    }
    return (size_t)(c - text) + strspn(c, " \t");
}

mt_residue mt_cocycle_pi(const mt_cochain *omega, mt_element x, int64_t m)
{
    return mt_cochain_pi(omega, x, m);
}

int64_t mt_cocycle_exponent(const mt_cochain *omega)
{
    const mt_group *G = omega->group;
    int64_t exponent = 1;
    for (int x = 1; x < G->order; x++) {
        const int order = G->element_order[x];
        const mt_residue pi = mt_cocycle_pi(omega, (mt_element)x, order);
        exponent = mt_lcm(exponent, order * mt_phase_of(pi, omega->modulus).denominator);
    }
    return exponent;
}
