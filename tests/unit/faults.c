/* A failed allocation and a full disk are errors, and leave files as they were. The linker sends
 * every allocation from an arena through this file; see src/io/io.mk. */
#include <glob.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <morita/io.h>

#include "io/file.h"
#include "support/check.h"

static char folder[] = P_tmpdir "/morita-test-XXXXXX", path[sizeof folder + 16];
static int64_t countdown = -1; /* allocations until one fails */

/* src/io/io.mk compiles the library's allocator again under this name. */
void *real_alloc(mt_arena *arena, int64_t count, size_t size);

void *mt_arena_alloc(mt_arena *arena, int64_t count, size_t size)
{
    return real_alloc(arena, countdown-- == 0 ? INT64_MAX : count, size);
}

static mt_status write_file(const char *name, const void *bytes, size_t size)
{
    MT_SCRATCH(scratch);
    mt_output *output;
    MT_TRY(mt_output_open(&output, &scratch, name));
    fwrite(bytes, 1, size, output->stream);
    return mt_output_commit(output);
}

/* The folder holds the one file, with its old contents. */
static void assert_untouched(void)
{
    MT_SCRATCH(arena);
    mt_bytes contents;
    assert_ok(mt_file_read(&contents, &arena, path, 100));
    assert_string_equal(contents.bytes, "old");
    const char *pattern;
    glob_t found;
    assert_ok(mt_format(&pattern, &arena, "%s/.*.tmp", folder));
    assert_int_equal(glob(pattern, 0, NULL, &found), GLOB_NOMATCH);
    globfree(&found);
}

static mt_status read_and_save(const char *text)
{
    MT_SCRATCH(arena);
    mt_category X;
    MT_TRY(mt_category_read(&X, &arena, text));
    return mt_category_write(path, &X);
}

static mt_status read_cocycle(const char *text)
{
    MT_SCRATCH(arena);
    mt_category X;
    return mt_category_decode(&X, &arena, NULL, text, strlen(text), 0);
}

static mt_status verify(const char *file)
{
    mt_verdict verdict;
    MT_TRY(mt_certificate_verify(&verdict, file));
    assert_true(verdict.valid);
    return MT_OK;
}

TEST(each_allocation_may_fail)
{
    static const struct {
        mt_status (*action)(const char *);
        const char *text;
    } rows[] = {
        {read_and_save, "<a,b | a^3, b^2, abab>[1]"},
        {read_and_save, "C2 x (C3:C2)"},
        {read_and_save, "(1,2),(3,4)"},
        {read_and_save, "GL(2,2)"},
        {read_and_save, "tests/data/files/klein.csv"},
        {read_and_save, "tests/data/files/category-version-1.json"},
        {read_cocycle, "group = C2\nTitle\ng,h,k,value\na,a,a,E(4)^2\na,1,a,1\nNotes"},
        {read_cocycle, "group = \"\\u2124_2\"; words = [a, 1]; w = [1/2,0,0,0,0,0,0,0]"},
        {verify, "tests/data/files/certificate-version-1.json"},
    };
    for (int i = 0; i < MT_LENGTH(rows); i++) {
        assert_ok(rows[i].action(rows[i].text));
        assert_ok(write_file(path, "old", 3));
        for (int64_t failing = 0;; failing++) {
            countdown = failing;
            const mt_status status = rows[i].action(rows[i].text);
            const bool failed = countdown < 0;
            countdown = -1;
            require(status == (failed ? MT_NO_MEMORY : MT_OK) && (failed || failing > 0),
                    "%s, allocation %d: %s", rows[i].text, (int)failing, mt_error_message());
            if (!failed)
                break;
            assert_untouched();
        }
    }
}

TEST(a_full_disk_leaves_the_old_file)
{
    MT_SCRATCH(arena);
    mt_category X;
    mt_comparison result;
    mt_certificate certificate;
    assert_ok(mt_category_read(&X, &arena, "16.3.2"));
    assert_ok(mt_compare(&result, &certificate, &arena, &X, &X));
    assert_ok(write_file(path, "old", 3));
    struct rlimit old;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &old), 0);
    signal(SIGXFSZ, SIG_IGN);
    for (rlim_t room = 0; room < 9000; room += 2999) {
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, old.rlim_max});
        const mt_status saved = mt_category_write(path, &X);
        const mt_status proved = mt_certificate_write(path, &certificate);
        setrlimit(RLIMIT_FSIZE, &old);
        assert_int_equal(saved, MT_IO);
        assert_refused(proved, MT_IO, "File too large");
        assert_untouched();
    }
    assert_refused(mt_category_write("/dev/full", &X), MT_IO, "No space left");
    mt_cancel_request();
    const mt_status interrupted = mt_category_write(path, &X);
    mt_cancel_clear();
    assert_int_equal(interrupted, MT_CANCELLED);
    assert_untouched();
}

TEST(links_and_modes_survive_and_sizes_are_limited)
{
    MT_SCRATCH(arena);
    const char *link;
    struct stat status;
    mt_bytes contents;
    assert_ok(mt_format(&link, &arena, "%s/link", folder));
    assert_ok(write_file(path, "old", 3));
    assert_true(chmod(path, 0640) == 0 && symlink("file", link) == 0);
    assert_ok(write_file(link, "newer", 5));
    unlink(link);
    assert_true(stat(path, &status) == 0 && status.st_size == 5 && (status.st_mode & 0777) == 0640);
    assert_refused(mt_file_read(&contents, &arena, path, 4), MT_LIMIT, "limit of 4 bytes");
    assert_refused(mt_file_read(&contents, &arena, "/dev/zero", 1 << 20), MT_LIMIT, "1 MiB");
    assert_refused(write_file(folder, "", 0), MT_IO, "directory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_allocation_may_fail),
        cmocka_unit_test(a_full_disk_leaves_the_old_file),
        cmocka_unit_test(links_and_modes_survive_and_sizes_are_limited),
    };
    if (mkdtemp(folder) == NULL)
        return 1;
    snprintf(path, sizeof path, "%s/file", folder);
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    unlink(path);
    rmdir(folder);
    return failures;
}
