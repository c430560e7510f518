/* Builds the metacyclic and extraspecial groups from formulas for the product with a generator, and
 * Delta groups and wreath products as groups of permutations. */
#include "group/notation/construct.h"

static mt_status prefer_catalogue(const mt_group **G, mt_arena *arena, const mt_group_parts *parts)
{
    if (parts->order > MT_MAX_CATALOGUE_ORDER)
        return mt_group_assemble(G, arena, parts);
    int number;
    mt_element image[MT_MAX_CATALOGUE_ORDER];
    MT_TRY(mt_catalogue_identify_table(&number, image, parts->order, parts->table));
    return mt_catalogue_group(G, parts->order, number);
}

mt_status mt_permutation_model_build(const mt_group **G, mt_arena *arena, const mt_name *name,
                                     int count, int degree, const uint16_t *images)
{
    MT_SCRATCH(scratch);
    mt_group_parts parts;
    MT_TRY(mt_permutations_close(&parts, &scratch, name->text, count, degree, images));
    MT_ENSURE(parts.order == name->order);
    return prefer_catalogue(
        G, arena,
        &(mt_group_parts){.order = parts.order, .table = parts.table, .name = name->text});
}

/* The element a^i b^j is i + m j, and a^i b^j a = a^(i + r^j) b^j. */
mt_status mt_metacyclic_build(const mt_group **G, mt_arena *arena, const char *name, int m, int k,
                              int s, int r)
{
    MT_SCRATCH(scratch);
    const int n = m * k;
    mt_element *action;
    MT_NEW(action, &scratch, 2 * n);
    for (int j = 0, twist = 1; j < k; j++, twist = twist * r % m)
        for (int i = 0; i < m; i++) {
            action[i + m * j] = (mt_element)((i + twist) % m + m * j);
            action[n + i + m * j] = (mt_element)(j + 1 < k ? i + m * (j + 1) : (i + s) % m);
        }
    mt_group_parts parts = {.order = n, .generator_count = 2, .name = name};
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return prefer_catalogue(G, arena, &parts);
}

/* The central extension of F_p^2k by Z/m, where m is p, or 4 for a Pauli group. The element (v, c)
 * is c + m (v_0 + p v_1 + ...). With z = m/p,
 *
 *   (v, c) (w, d) = (v + w, c + d + z (v_0 w_1 + v_2 w_3 + ...)),
 *
 * and in the type - a carry in v_0 + w_0 or in v_1 + w_1 adds z as well. */
mt_status mt_extraspecial_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const bool pauli = name->kind == MT_NAME_PAULI;
    const int n = name->order, p = pauli ? 2 : (int)name->q, m = pauli ? 4 : p;
    const int dimension = (int)(pauli ? 2 * name->n : name->n - 1);
    mt_element *action;
    MT_NEW(action, &scratch, (dimension + 1) * n);
    for (int x = 0; x < n; x++) {
        const int c = x % m;
        for (int j = 0, place = m; j < dimension; j++, place *= p) {
            const bool carry = x / place % p == p - 1;
            const int shift = (j % 2 == 1 ? x / (place / p) % p : 0) +
                              (carry && j < 2 && name->kind == MT_NAME_EXTRASPECIAL_MINUS);
            action[j * n + x] =
                (mt_element)(x - c + (carry ? 1 - p : 1) * place + (c + m / p * shift) % m);
        }
        action[dimension * n + x] = (mt_element)(x - c + (c + 1) % m);
    }
    /* The last generator, that of Z/m, is a commutator unless the group is a Pauli group. */
    mt_group_parts parts = {.order = n, .generator_count = dimension + pauli, .name = name->text};
    MT_TRY(mt_parts_from_action(&parts, &scratch, action));
    return prefer_catalogue(G, arena, &parts);
}

int mt_delta_modulus(int order)
{
    for (int n = 1; 3 * n * n <= order; n++)
        if (order == 3 * n * n || order == 6 * n * n)
            return n;
    return 0;
}

/* The triples in Z/n whose sum is 0, permuted by A3 or S3. The group acts on three copies of Z/n,
 * and the generators are the shift by (1, -1, 0), a 3-cycle and, for S3, a transposition. */
mt_status mt_delta_build(const mt_group **G, mt_arena *arena, const mt_name *name)
{
    MT_SCRATCH(scratch);
    const int n = mt_delta_modulus(name->order), degree = 3 * n;
    const int shift[] = {1, n - 1, 0}, swap[] = {1, 0, 2};
    uint16_t *images;
    MT_NEW(images, &scratch, 3 * degree);
    for (int copy = 0; copy < 3; copy++)
        for (int i = 0; i < n; i++) {
            const int point = copy * n + i;
            images[point] = (uint16_t)(copy * n + (i + shift[copy]) % n);
            images[degree + point] = (uint16_t)((copy + 1) % 3 * n + i);
            images[2 * degree + point] = (uint16_t)(swap[copy] * n + i);
        }
    return mt_permutation_model_build(G, arena, name, name->order == 3 * n * n ? 2 : 3, degree,
                                      images);
}

/* The group acts on one copy of N for each point of H. The generators of H permute the copies, and
 * those of N multiply in the first copy; or in each, for the trivial group A2 on two points. */
mt_status mt_wreath_build(const mt_group **G, mt_arena *arena, const mt_name *name,
                          const mt_group *N, const mt_group *H)
{
    MT_SCRATCH(scratch);
    int points;
    const uint16_t *permutations = mt_group_permutations(&points, H);
    const int copies = permutations ? points : H->order, n = N->order, degree = copies * n;
    const int multiplied = H->order == 1 ? copies : 1;
    const int count = H->generator_count + multiplied * N->generator_count;
    uint16_t *images;
    MT_NEW(images, &scratch, count * degree);
    for (int point = 0; point < degree; point++) {
        const mt_element copy = (mt_element)(point / n), x = (mt_element)(point % n);
        int j = 0;
        for (; j < H->generator_count; j++) {
            const mt_element h = H->generators[j];
            const int to =
                permutations ? permutations[h * points + copy] : mt_group_mul(H, copy, h);
            images[j * degree + point] = (uint16_t)(to * n + x);
        }
        for (int c = 0; c < multiplied; c++)
            for (int i = 0; i < N->generator_count; i++, j++)
                images[j * degree + point] =
                    (uint16_t)(copy * n + (copy == c ? mt_group_mul(N, x, N->generators[i]) : x));
    }
    return mt_permutation_model_build(G, arena, name, count, degree, images);
}
