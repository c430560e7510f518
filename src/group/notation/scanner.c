/* Reads the tokens that all notations share: punctuation, numbers and names. */
#include "group/notation/scanner.h"

#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

static mt_status too_deep(void)
{
    return MT_FAIL(MT_LIMIT, "brackets are nested past the limit of %d", MT_MAX_NESTING);
}

mt_status mt_scanner_init(mt_scanner *s, mt_arena *arena, const char *text, const char *what)
{
    const size_t size = strlen(text);
    if (size > MT_MAX_NOTATION)
        return MT_FAIL(MT_LIMIT, "the text of %s is past the limit of %d bytes", what,
                       MT_MAX_NOTATION);
    const int64_t length = (int64_t)mt_fold(NULL, NULL, text, size);
    char *folded;
    int *columns;
    MT_NEW(folded, arena, length + 1);
    MT_NEW(columns, arena, length + 1);
    mt_fold(folded, columns, text, size);
    int depth = 0;
    for (char *c = folded; *c != '\0'; c++) {
        if (*c == '$')
            *c = ' ';
        depth += (strchr("([{<", *c) != NULL) - (strchr(")]}>", *c) != NULL);
        if (depth > MT_MAX_NESTING)
            return too_deep();
    }
    *s = (mt_scanner){
        .original = text, .what = what, .start = folded, .at = folded, .columns = columns};
    return MT_OK;
}

char mt_scan_peek(mt_scanner *s)
{
    while (mt_is_space(*s->at))
        s->at++;
    return *s->at;
}

bool mt_scan_accept(mt_scanner *s, const char *token)
{
    mt_scan_peek(s);
    if (strncasecmp(s->at, token, strlen(token)) != 0)
        return false;
    s->at += strlen(token);
    return true;
}

mt_status mt_scan_expect(mt_scanner *s, const char *token)
{
    return mt_scan_accept(s, token) ? MT_OK : MT_SCAN_FAIL(s, "expected '%s'", token);
}

mt_status mt_scan_end(mt_scanner *s)
{
    if (mt_scan_peek(s) == '\0')
        return MT_OK;
    return MT_SCAN_FAIL(s, "unexpected '%s'", mt_excerpt_of(s->at, strlen(s->at)).text);
}

mt_status mt_scan_natural(int64_t *n, mt_scanner *s)
{
    if (!mt_is_digit(mt_scan_peek(s)))
        return MT_SCAN_FAIL(s, "expected a number");
    if (strspn(s->at, "0123456789") > 18) {
        mt_scan_error(s, "the number is past the limit of 18 digits");
        return MT_LIMIT;
    }
    for (*n = 0; mt_is_digit(*s->at); s->at++)
        *n = 10 * *n + (*s->at - '0');
    return MT_OK;
}

mt_status mt_scan_index(int64_t *n, mt_scanner *s)
{
    const char *closer = mt_scan_accept(s, "{") ? "}" : mt_scan_accept(s, "(") ? ")" : "";
    MT_TRY(mt_scan_natural(n, s));
    return mt_scan_expect(s, closer);
}

size_t mt_name_length(const char *text)
{
    size_t length = 0;
    while (mt_is_letter(text[length]) ||
           (length > 0 && (mt_is_digit(text[length]) || text[length] == '_')))
        length++;
    return length;
}

mt_status mt_scan_descend(mt_scanner *s)
{
    return ++s->depth > MT_MAX_NESTING ? too_deep() : MT_OK;
}

void mt_scan_error(const mt_scanner *s, const char *format, ...)
{
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    mt_error_set("cannot read '%s' as %s: column %d: %s",
                 mt_excerpt_of(s->original, strlen(s->original)).text, s->what,
                 s->columns[s->at - s->start], cause);
}
