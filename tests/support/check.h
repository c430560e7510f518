/* What every C test includes: cmocka, and assertions on an mt_status. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "base/base.h"

/* cmocka's failures do not return; abort() tells the static analyser so. */
#define require(condition, ...)    \
    do {                           \
        if (!(condition)) {        \
            fail_msg(__VA_ARGS__); \
            abort();               \
        }                          \
    } while (0)

#define assert_ok(call) require((call) == MT_OK, "%s: %s", #call, mt_error_message())

/* The call fails with this status, and with a message that contains `part`. */
#define assert_refused(call, status, part)                                                     \
    require((call) == (status) && strstr(mt_error_message(), (part)) != NULL,                  \
            "%s: expected %s with \"%s\"; the last message is \"%s\"", #call, #status, (part), \
            mt_error_message())

#define TEST(name) static void name(void **state __attribute__((unused)))

#define TEST_NEW(pointer, arena, count) \
    require(((pointer) = mt_arena_alloc((arena), (count), sizeof(*(pointer)))), "out of memory")

#endif
