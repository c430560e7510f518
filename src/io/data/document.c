/* Parses a data file: decodes its text, tells nested lists from rows of cells, and packs either. */
#include <morita/io.h>

#include "io/data/syntax.h"

static bool has_bracket(const char *text)
{
    return strchr(text, '[') != NULL || strchr(text, '{') != NULL;
}

/* Whether a list opens a line or stands where a value would, and not merely in some cell. */
static bool is_nested(const char *text)
{
    bool quoted = false;
    const char *before = "\n";
    for (const char *c = text; *c != '\0'; c++) {
        quoted = *c != '\n' && quoted != (*c == '"');
        if (!quoted && (*c == '[' || *c == '{') && c[1] != ':' &&
            (strchr("\n=:>(;*", *before) || (*before == '-' && c[1] == *c) ||
             (before - text >= 5 && !strncmp(before - 5, "return", 6))))
            return true;
        if (*c != ' ' && *c != '\t')
            before = c;
    }
    return false;
}

/* The cells below the header of a category may be lists, and need not be quoted. */
static bool has_category_header(const char *text)
{
    const char *found = strstr(text, "coordinates");
    return found != NULL && found < text + strcspn(text, "\n[{(=:") &&
           text[strcspn(text, "\n[{(=:")] == '\n';
}

/* Julia and MATLAB put a name before the bracket. */
static bool has_named_list(const char *text)
{
    static const char *const openers[] = {"64[",  "32[",   "64}[",   "Any[",
                                          "Int[", "Dict(", "cat(3,", "Matrix[{"};
    for (int i = 0; i < MT_LENGTH(openers); i++) {
        const char *found = strstr(text, openers[i]), *name = found;
        while (found != NULL && name > text && (mt_is_letter(name[-1]) || name[-1] == '{'))
            name--;
        if (found != NULL && (found - name > 1 || mt_is_letter(*found)))
            return true;
    }
    return false;
}

mt_status mt_document_parse_within(mt_node **root, mt_arena *arena, const void *bytes, size_t size,
                                   size_t limit)
{
    MT_SCRATCH(scratch);
    char *text;
    bool tabular;
    MT_TRY(mt_text_decode(&text, &tabular, &scratch, bytes, size, limit));
    if (strstr(text, " rows x ") != NULL && strstr(text, " columns]") != NULL &&
        strstr(text, "..") != NULL)
        return MT_FAIL(MT_INVALID, "the table was cut short with '...' when it was printed; write "
                                   "it whole, in pandas with to_csv");
    const size_t length = strlen(text);
    const bool nested = !tabular && !has_category_header(text) &&
                        ((has_bracket(text) && is_nested(text)) || has_named_list(text));
    mt_packer p = {.arena = arena, .line = 1, .limit = limit};
    MT_TRY(mt_pack_reserve(&p, (int64_t)MT_MIN(length + length / 4 + 16, limit)));
    MT_TRY(mt_pack_mark(&p, MT_PACK_START));
    MT_TRY(mt_pack_mark(&p, MT_PACK_OPEN));
    MT_TRY(nested ? mt_pack_nested(&p, text) : mt_pack_rows(&p, text));
    MT_TRY(mt_pack_mark(&p, MT_PACK_CLOSE));
    MT_TRY(mt_pack_mark(&p, MT_PACK_CLOSE));
    *root = (mt_node *)(p.bytes + 1);
    return MT_OK;
}

mt_status mt_document_parse(mt_node **root, mt_arena *arena, const void *bytes, size_t size)
{
    return mt_document_parse_within(root, arena, bytes, size, MT_MAX_FILE_SIZE);
}
