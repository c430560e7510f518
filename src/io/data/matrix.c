/* Parses the matrices of MATLAB and Julia: [1 2; 3 4]. Semicolons or line ends separate the rows,
 * and spaces or commas the entries. Three dots continue a row on the next line. Julia's ;;;
 * separates the pages of an array with three indices. */
#include "io/data/syntax.h"

/* Passes over what separates two entries of a row. */
static const char *skip_gap(const char *c)
{
    for (;;) {
        c += strspn(c, " \t,");
        if (strncmp(c, "...", 3) != 0 || c[3 + strspn(c + 3, " \t")] != '\n')
            return c;
        c = strchr(c, '\n') + 1;
    }
}

static bool ends_row(char c)
{
    return c == ';' || c == '\n' || c == ']';
}

static const char *entry_end(const char *c)
{
    for (int open = 0; !ends_row(*c) && (open > 0 || !strchr(" \t,", *c)); c++)
        open += (*c == '(') - (*c == ')');
    return c;
}

/* Whether there are several lines with one number of entries, and no comma joins two lines. */
static bool is_rectangle(const char *start, const char *end)
{
    int64_t rows = 0, width = 0;
    for (const char *c = start; c < end; c++) {
        int64_t count = 0;
        if (c[strspn(c, " \t")] == ',')
            return false;
        for (c = skip_gap(c); !ends_row(*c); count++) {
            const char *gap = entry_end(c);
            c = skip_gap(gap);
            if (ends_row(*c) && memchr(gap, ',', (size_t)(c - gap)) != NULL)
                return false;
        }
        if (count > 0 && rows++ > 0 && count != width)
            return false;
        width = MT_MAX(width, count);
    }
    return rows > 1 && width > 1;
}

const char *mt_matrix_end(const char *start, bool outermost)
{
    const char *end = start + strcspn(start, "[]{}\"'");
    if (*end != ']')
        return NULL;
    const bool semicolons = memchr(start, ';', (size_t)(end - start)) != NULL;
    return semicolons || (outermost && is_rectangle(start, end)) ? end : NULL;
}

/* Moves the cursor to the end of the row. A row without entries is not packed. */
static mt_status pack_row(mt_packer *p, const char **at)
{
    for (bool any = false;; any = true) {
        const char *entry = skip_gap(*at);
        MT_TRY(mt_pack_lines(p, *at, entry));
        *at = entry;
        if (ends_row(*entry))
            return any ? mt_pack_mark(p, MT_PACK_CLOSE) : MT_OK;
        if (!any)
            MT_TRY(mt_pack_mark(p, MT_PACK_OPEN));
        *at = entry_end(entry);
        MT_TRY(mt_pack_bare(p, entry, (size_t)(*at - entry)));
    }
}

static mt_status open_page(mt_packer *p, int page)
{
    MT_TRY(mt_pack_page_key(p, page));
    return mt_pack_mark(p, MT_PACK_OPEN);
}

mt_status mt_pack_matrix(mt_packer *p, const char *start, const char *end)
{
    bool paged = false;
    for (const char *c = start; c < end; c++)
        paged |= *c == ';' && c[1] == ';';
    int page = 1;
    MT_TRY(mt_pack_mark(p, MT_PACK_OPEN));
    if (paged)
        MT_TRY(open_page(p, page));
    for (const char *c = start; c < end;) {
        MT_TRY(pack_row(p, &c));
        const size_t semicolons = strspn(c, ";");
        if (semicolons == 2 || semicolons > 3)
            return MT_PACK_FAIL(p,
                                "a matrix may have ';' between rows and ';;;' between pages, "
                                "but not %zu semicolons",
                                semicolons);
        if (*c == '\n')
            MT_TRY(mt_pack_mark(p, MT_PACK_LINE));
        c += MT_MAX(semicolons, 1);
        if (semicolons == 3 && c[strspn(c, " \t\n")] != ']') {
            MT_TRY(mt_pack_mark(p, MT_PACK_CLOSE));
            MT_TRY(open_page(p, ++page));
        }
    }
    if (paged)
        MT_TRY(mt_pack_mark(p, MT_PACK_CLOSE));
    return mt_pack_mark(p, MT_PACK_CLOSE);
}
