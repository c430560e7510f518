#include "support/inside.h"

#include <stdio.h>
#include <unistd.h>

#include <morita/io.h>

#include "centre/invariants.h"
#include "support/check.h"
#include "support/random.h"

static mt_category category_of(mt_label label)
{
    mt_category X;
    assert_ok(mt_category_from_label(&X, label));
    return X;
}

void check_from_each_member(const mt_label_list *members)
{
    for (int i = 0; i < members->count; i++) {
        MT_SCRATCH(arena);
        const mt_category X = category_of(members->labels[i]);
        mt_label_list found;
        assert_ok(mt_morita_class(&found, &arena, &X));
        require(found.count == members->count &&
                    MT_SAME(found.labels, members->labels, found.count),
                "another class from %s", mt_label_format(members->labels[i]).text);
    }
}

static void mark_dual(bool *met, const mt_label_list *members, const mt_cochain *omega,
                      const mt_subgroup *A, const mt_cochain *mu)
{
    MT_SCRATCH(arena);
    bool pointed;
    mt_category dual;
    mt_label label;
    assert_ok(mt_pointed_dual(&pointed, &dual, &arena, omega, A, mu));
    if (!pointed)
        return;
    assert_ok(mt_category_label(&label, &dual));
    int i = 0;
    while (i < members->count && mt_label_compare(members->labels[i], label) != 0)
        i++;
    require(i < members->count, "%s is missing from its class", mt_label_format(label).text);
    met[i] = true;
}

static void mark_duals(bool *met, const mt_label_list *members, const mt_cochain *omega,
                       const mt_subgroup *A)
{
    MT_SCRATCH(arena);
    mt_homomorphism embedding;
    mt_cochain restricted, mu, nu;
    bool trivial;
    assert_ok(mt_subgroup_embed(&embedding, &arena, A));
    assert_ok(mt_cochain_pullback(&restricted, &arena, omega, &embedding));
    assert_ok(mt_cochain_trivialize(&trivial, &mu, &arena, &restricted));
    if (!trivial)
        return;
    const mt_cohomology *H;
    assert_ok(mt_group_cohomology(&H, embedding.source, 2));
    for (uint64_t index = 0; index < mt_cohomology_size(H); index++) {
        MT_SCRATCH(one);
        mt_residue coordinates[64];
        for (int j = 0, rest = (int)index; j < H->rank; rest /= H->invariants[j++])
            coordinates[j] = rest % H->invariants[j];
        assert_ok(mt_class_cocycle(&nu, &one, &(mt_class){H, coordinates}));
        assert_ok(mt_cochain_combine(&nu, &one, &mu, 1, &nu));
        mark_dual(met, members, omega, A, &nu);
    }
}

void check_by_plain_search(const mt_label_list *members)
{
    MT_SCRATCH(arena);
    const mt_category X = category_of(members->labels[members->count - 1]);
    const mt_subgroup_list *list;
    mt_cochain omega;
    bool *met;
    TEST_NEW(met, &arena, members->count);
    assert_ok(mt_category_cocycle(&omega, &arena, &X));
    assert_ok(mt_group_subgroups(&list, omega.group));
    for (int i = 0; i < list->count; i++)
        if (list->subgroups[i].abelian && list->subgroups[i].normal)
            mark_duals(met, members, &omega, &list->subgroups[i]);
    for (int i = 0; i < members->count; i++)
        require(met[i], "%s is no dual", mt_label_format(members->labels[i]).text);
}

void check_proofs_and_centres(uint64_t *seed, const mt_label_list *members)
{
    MT_SCRATCH(outer);
    const mt_category first = category_of(members->labels[0]);
    mt_signature expected, signature;
    assert_ok(mt_centre_signature(&expected, &outer, &first));
    for (int i = 1; i < members->count; i++) {
        MT_SCRATCH(arena);
        mt_category X = category_of(members->labels[i]);
        mt_cochain omega;
        assert_ok(mt_category_cocycle(&omega, &arena, &X));
        X.given = disguise(&arena, seed, &omega);
        assert_ok(mt_class_from_cocycle(&X.omega, &arena, X.given));
        assert_ok(mt_centre_signature(&signature, &arena, &X));
        require(signature.size == expected.size &&
                    memcmp(signature.bytes, expected.bytes, expected.size) == 0,
                "%s has another centre", mt_label_format(members->labels[i]).text);
        mt_comparison result;
        mt_certificate certificate;
        assert_ok(mt_compare(&result, &certificate, &arena, &X, &first));
        assert_true(result.morita_equivalent && !result.tensor_equivalent);
        char path[] = P_tmpdir "/morita-test-XXXXXX";
        close(mkstemp(path));
        mt_verdict verdict;
        assert_ok(mt_certificate_write(path, &certificate));
        assert_ok(mt_certificate_verify(&verdict, path));
        unlink(path);
        require(verdict.valid, "%s: %s", mt_label_format(members->labels[i]).text, verdict.failure);
    }
}
