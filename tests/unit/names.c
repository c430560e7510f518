/* Families of names, generating matrices, and elements written as integers or tuples. */
#include <morita/notation.h>

#include "support/check.h"
#include "support/groups.h"

TEST(doubtful_dihedral_names_get_a_remark)
{
    static const char *const rows[][2] = {
        {"D4", "order 4 (C2 x C2); for that of order 8, write D8"},
        {"d6", "order 6 (S3); for that of order 12, write D12"},
        {"D2", "write C2 x C2"},
        {"D_8", "order 8; for that of order 16, write D16"},
        {"$D_{10}$", "write D20"},
        {"D₈", "write D16"},
        {"C3 x (C5 : D4)", "write D8"},
        {"D4^2 x D6", "write D8. D6 is read"},
        {"D8", NULL},
        {"Z_2 x D12", NULL},
        {"QD_16", NULL},
        {"<D4 | D4^2>", NULL},
        {"D4.json", NULL},
        {"D4 table", NULL},
        {"D_5", NULL},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        MT_SCRATCH(arena);
        const char *remark;
        assert_ok(mt_group_remark(&remark, &arena, rows[i][0]));
        require(rows[i][1] ? remark && strstr(remark, rows[i][1]) : remark == NULL, "%s: %s",
                rows[i][0], remark ? remark : "no remark");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(doubtful_dihedral_names_get_a_remark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
