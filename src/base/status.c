/* The error message of each thread, and the flag that cancels all computations. */
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>

#include "base/base.h"

static _Thread_local char message[1024];
static atomic_bool cancelled;

const char *mt_version(void)
{
    return MT_VERSION;
}

const char *mt_error_message(void)
{
    return message;
}

void mt_error_set(const char *format, ...)
{
    char text[sizeof message];
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    if (length >= (int)sizeof text) {
        size_t end = sizeof text - sizeof "...";
        while (((unsigned char)text[end] & 0xC0) == 0x80 && end > 0) /* keep UTF-8 whole */
            end--;
        memcpy(text + end, "...", sizeof "...");
    }
    memcpy(message, text, strlen(text) + 1);
}

void mt_cancel_request(void)
{
    atomic_store(&cancelled, true);
}

void mt_cancel_clear(void)
{
    atomic_store(&cancelled, false);
}

bool mt_cancel_pending(void)
{
    return atomic_load_explicit(&cancelled, memory_order_relaxed);
}
