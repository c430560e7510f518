/* Appends marks, keys and atoms to a packed document. */
#include "io/data/packer.h"

#include <stdio.h>

mt_status mt_pack_reserve(mt_packer *p, int64_t more)
{
    if (p->size + more > (int64_t)p->limit * 5 / 4)
        return MT_FAIL(MT_LIMIT, "written out, the data are past the limit of %zu MiB on file size",
                       p->limit >> 20);
    MT_RESERVE(p->bytes, p->capacity, p->arena, p->size + more);
    return MT_OK;
}

mt_status mt_pack_mark(mt_packer *p, char mark)
{
    MT_POLL();
    MT_TRY(mt_pack_reserve(p, 1));
    p->bytes[p->size++] = mark;
    p->line += mark == MT_PACK_LINE;
    return MT_OK;
}

static void trim(const char **text, size_t *length)
{
    for (; *length > 0 && (unsigned char)**text <= ' '; --*length)
        ++*text;
    while (*length > 0 && (unsigned char)(*text)[*length - 1] <= ' ')
        --*length;
}

mt_status mt_pack_atom(mt_packer *p, const char *text, size_t length)
{
    trim(&text, &length);
    MT_TRY(mt_pack_reserve(p, (int64_t)length + 1));
    for (size_t i = 0; i < length; i++)
        p->bytes[p->size++] = (char)((unsigned char)text[i] < ' ' ? ' ' : text[i]);
    p->bytes[p->size++] = '\0';
    return MT_OK;
}

static bool starts_with(const char *text, size_t length, const char *start)
{
    return length >= strlen(start) && memcmp(text, start, strlen(start)) == 0;
}

/* NumPy's and pandas's dots, Julia's three kinds, and Mathematica's <<5>>. */
static bool is_ellipsis(const char *text, size_t length)
{
    static const char *const signs[] = {"...", "\u2026", "\u22ee", "\u22f1"};
    for (int i = 0; i < MT_LENGTH(signs); i++)
        if (length == strlen(signs[i]) && starts_with(text, length, signs[i]))
            return true;
    return length > 4 && starts_with(text, length, "<<") && mt_is_digit(text[2]);
}

/* The length of NumPy's "np.float64(" if that call is the whole text; else 0. */
static size_t wrapper_length(const char *text, size_t length)
{
    static const char *const types[] = {"np.float", "np.int", "np.uint", "np.complex", "np.str_"};
    for (int i = 0; *text == 'n' && i < MT_LENGTH(types); i++) {
        if (!starts_with(text, length, types[i]))
            continue;
        size_t open = strlen(types[i]);
        while (open < length && mt_is_digit(text[open]))
            open++;
        if (open < length && text[open] == '(' && memchr(text, ')', length) == text + length - 1)
            return open + 1;
    }
    return 0;
}

mt_status mt_pack_bare(mt_packer *p, const char *text, size_t length)
{
    trim(&text, &length);
    if (length == 0 || mt_is_digit(*text))
        return mt_pack_atom(p, text, length);
    if (is_ellipsis(text, length))
        return MT_PACK_FAIL(p,
                            "the array was cut short with '%.*s' when it was printed; print it "
                            "whole, in NumPy with print(a.tolist())",
                            (int)MT_MIN(length, 12), text);
    const size_t wrapper = wrapper_length(text, length);
    if (wrapper == 0)
        return mt_pack_atom(p, text, length);
    const size_t quotes = text[wrapper] == '\'' && length >= wrapper + 3;
    return mt_pack_atom(p, text + wrapper + quotes, length - wrapper - 1 - 2 * quotes);
}

mt_status mt_pack_key(mt_packer *p, const char *text, size_t length)
{
    MT_TRY(mt_pack_mark(p, MT_PACK_KEY));
    return mt_pack_atom(p, text, length);
}

mt_status mt_pack_page_key(mt_packer *p, int k)
{
    char key[32];
    return mt_pack_key(p, key, (size_t)snprintf(key, sizeof key, "(:,:,%d)", k));
}

mt_status mt_pack_lines(mt_packer *p, const char *start, const char *end)
{
    for (const char *c = start; c < end; c++)
        if (*c == '\n')
            MT_TRY(mt_pack_mark(p, MT_PACK_LINE));
    return MT_OK;
}
