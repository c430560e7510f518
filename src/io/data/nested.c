/* Parses nested lists, in one syntax that covers JSON, GAP, Python, Julia and Mathematica.
 *
 *   item  = [atom (":" | ":=" | "=" | "->")] (atom | list | matrix | function)
 *   list  = "[" items "]" | "{" items "}" | "<|" items "|>" | "rec(" items ")"
 *
 * Commas separate items; so do spaces in a list without commas, and line ends and semicolons
 * outside all lists. A function is skipped, and what would have to be computed, such as 2*[...],
 * is refused. */
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "group/notation/scanner.h"
#include "io/data/syntax.h"
#include "io/data/tuple.h"

enum { MAX_RANGE = 4096, MAX_RANGES = 4096 };

typedef struct {
    const char *closer;
    int line;
    bool marked; /* false for a call such as array(...), which only wraps its list */
    bool spaced; /* whether spaces separate its items */
    int page;    /* in MATLAB's cat(3, ...), the number of the next page; else 0 */
} level;

typedef struct {
    mt_packer *p;
    char *at;
    int depth, ranges;
    level levels[MT_MAX_NESTING + 1];
    enum { OPENED, SEPARATED, AFTER_KEY, AFTER_ATOM, AFTER_LIST } state;
} parser;

static mt_status unexpected(const parser *r, const char *wanted)
{
    if (*r->at == '\0')
        return MT_PACK_FAIL(r->p, "the file ends where %s should follow", wanted);
    return MT_PACK_FAIL(r->p, "expected %s, not '%s'", wanted,
                        mt_excerpt_of(r->at, MT_MIN(strcspn(r->at, "\n"), 20)).text);
}

static mt_status skip_spaces(parser *r)
{
    for (; mt_is_space(*r->at); r->at++)
        if (*r->at == '\n') {
            MT_TRY(mt_pack_mark(r->p, MT_PACK_LINE));
            if (r->depth == 0 && r->state != AFTER_KEY)
                r->state = SEPARATED;
        }
    return MT_OK;
}

static size_t key_sign(const char *c)
{
    if ((c[0] == ':' && c[1] == '=') || ((c[0] == '-' || c[0] == '=') && c[1] == '>'))
        return 2;
    return c[0] == ':' || c[0] == '=';
}

/* The length of the type that Julia prints before a list, as in ComplexF64[...]; or 0. */
static size_t type_length(const char *c)
{
    static const char *const types[] = {
        "ComplexF64[", "ComplexF32[", "Float64[",        "Float32[",          "Int64[",
        "Int[",        "Any[",        "Complex{Int64}[", "Complex{Float64}[", "Rational{Int64}["};
    for (int i = 0; i < MT_LENGTH(types); i++)
        if (strncmp(c, types[i], strlen(types[i])) == 0)
            return strlen(types[i]) - 1;
    return 0;
}

/* The length of what opens a list here, or 0. */
static size_t opener(level *l, const char *c)
{
    static const struct {
        const char *text;
        bool marked;
        int page;
    } calls[] = {{.text = "rec(", .marked = true},
                 {.text = "dict(", .marked = true},
                 {.text = "cat(3,", .marked = true, .page = 1},
                 {.text = "array("},
                 {.text = "np.array("},
                 {.text = "numpy.array("},
                 {.text = "matrix("},
                 {.text = "diag("},
                 {.text = "np.diag("},
                 {.text = "DiagonalMat("},
                 {.text = "DiagonalMatrix["},
                 {.text = "GroupByMultiplicationTable("}};
    const size_t type = mt_is_letter(*c) ? type_length(c) : 0;
    c += type;
    *l = (level){.closer = *c == '[' ? "]" : *c == '{' ? "}" : "|>", .marked = true};
    if (*c == '[' || *c == '{' || (c[0] == '<' && c[1] == '|'))
        return type + (*c == '<' ? 2 : 1);
    for (int i = 0; mt_is_letter(*c) && i < MT_LENGTH(calls); i++)
        if (strncasecmp(c, calls[i].text, strlen(calls[i].text)) == 0) {
            const char *closer = strchr(calls[i].text, '[') ? "]" : ")";
            *l = (level){.closer = closer, .marked = calls[i].marked, .page = calls[i].page};
            return strlen(calls[i].text);
        }
    return 0;
}

/* GAP prints some lists as [ 1 .. 8 ]. */
static mt_status expand_range(parser *r)
{
    char *dots, *end;
    const long first = strtol(r->at, &dots, 10);
    if (dots == r->at || strncmp(dots += strspn(dots, " "), "..", 2) != 0)
        return MT_OK;
    const long last = strtol(dots + 2, &end, 10);
    if (end == dots + 2 || first < 0 || last < first || last > MAX_RANGE)
        return MT_PACK_FAIL(r->p, "a range must ascend, within 0 to %d", MAX_RANGE);
    if (++r->ranges > MAX_RANGES)
        return MT_FAIL(MT_LIMIT, "the file is past the limit of %d ranges", MAX_RANGES);
    for (long i = first; i <= last; i++) {
        char digits[24];
        MT_TRY(mt_pack_atom(r->p, digits, (size_t)snprintf(digits, sizeof digits, "%ld", i)));
    }
    r->at = end;
    r->state = AFTER_ATOM;
    return MT_OK;
}

static mt_status open_list(parser *r, level l, size_t length)
{
    if (r->depth == MT_MAX_NESTING)
        return MT_FAIL(MT_LIMIT, "line %d: brackets are nested past the limit of %d", r->p->line,
                       MT_MAX_NESTING);
    if (r->levels[r->depth].page > 0)
        MT_TRY(mt_pack_page_key(r->p, r->levels[r->depth].page++));
    r->at += length;
    const bool outermost = r->depth == 0 || r->levels[r->depth].page > 0;
    const char *end = l.marked && *l.closer == ']' ? mt_matrix_end(r->at, outermost) : NULL;
    if (end != NULL) {
        MT_TRY(mt_pack_matrix(r->p, r->at, end));
        r->at += end + 1 - r->at;
        r->state = AFTER_LIST;
        return MT_OK;
    }
    l.line = r->p->line;
    l.spaced = r->at[strcspn(r->at, ",:=([]{}")] == ']';
    r->levels[++r->depth] = l;
    if (!l.marked)
        return MT_OK;
    r->state = OPENED;
    MT_TRY(mt_pack_mark(r->p, MT_PACK_OPEN));
    return expand_range(r);
}

static mt_status close_list(parser *r)
{
    const level *l = &r->levels[r->depth--];
    r->at += strlen(l->closer);
    r->state = AFTER_LIST;
    return l->marked ? mt_pack_mark(r->p, MT_PACK_CLOSE) : MT_OK;
}

/* After the \u of JSON. The character is never longer than its escape. */
static char *unescape_unicode(char *out, char **at)
{
    char digits[5] = {0};
    memcpy(digits, *at, 4);
    uint32_t code = (uint32_t)strtoul(digits, NULL, 16);
    *at += 4;
    if (code >> 10 == 0xD800 >> 10 && strncmp(*at, "\\u", 2) == 0 && strnlen(*at, 6) == 6) {
        memcpy(digits, *at + 2, 4);
        code = 0x10000 + ((code & 0x3FF) << 10 | (uint32_t)(strtoul(digits, NULL, 16) & 0x3FF));
        *at += 6;
    }
    return out + mt_utf8_encode(out, code);
}

/* Resolves the escapes in place. */
static mt_status scan_string(const char **text, size_t *length, parser *r)
{
    const char quote = *r->at++;
    char *start = r->at, *out = start;
    bool unicode = false;
    while (*r->at != quote) {
        if (*r->at == '\0' || *r->at == '\n')
            return MT_PACK_FAIL(r->p, "a string is not closed by %c", quote);
        char c = *r->at++;
        if (c == '\\' && *r->at == 'u' && strspn(r->at + 1, "0123456789abcdefABCDEF") >= 4) {
            r->at++;
            out = unescape_unicode(out, &r->at);
            unicode = true;
            continue;
        }
        if (c == '\\' && *r->at != '\0' && *r->at != '\n')
            c = (char)(strchr("nrtbf", *r->at++) ? ' ' : r->at[-1]);
        *out++ = c;
    }
    r->at++;
    *text = start;
    *length = (size_t)(out - start);
    if (unicode) {
        char *folded;
        MT_NEW(folded, r->p->arena, (int64_t)mt_fold(NULL, NULL, start, *length));
        *length = mt_fold(folded, NULL, start, *length);
        *text = folded;
    }
    return MT_OK;
}

/* Whether the [ or { at c belongs to a number or a word, as in Exp[...] or a^{-1}. */
static bool is_inner_bracket(const char *start, const char *c)
{
    static const char *const heads[] = {"Exp", "Sqrt", "Complex", "Rational", "Cos",
                                        "Sin", "Out",  "In",      "^",        "_"};
    for (int i = 0; i < MT_LENGTH(heads); i++) {
        const size_t length = strlen(heads[i]);
        if ((size_t)(c - start) >= length && strncmp(c - length, heads[i], length) == 0)
            return true;
    }
    return *start == '<';
}

static bool ends_atom(const parser *r, const char *c)
{
    if (*c == ';' || *c == ']' || *c == '}' || *c == ')' || (c[0] == '|' && c[1] == '>'))
        return true;
    if (*c == ',')
        return r->depth > 0 || r->state != AFTER_KEY;
    if (mt_is_space(*c))
        return r->depth == 0 ? *c == '\n' : r->levels[r->depth].spaced;
    return r->state != AFTER_KEY && key_sign(c) > 0;
}

static mt_status scan_bare(const char **text, size_t *length, parser *r)
{
    char *start = r->at, *c = start;
    for (int open = 0; *c != '\0'; c++) {
        if (mt_is_digit(*c))
            continue;
        if ((open == 0 || (*c == '\n' && r->depth == 0 && *start != '<')) && ends_atom(r, c))
            break;
        if ((*c == '[' || *c == '{') && !is_inner_bracket(start, c))
            return MT_PACK_FAIL(r->p, "'%s' is not plain data, and files are never run",
                                mt_excerpt_of(start, (size_t)(c + 1 - start)).text);
        open += *c == '(' || *c == '[' || *c == '{' || (*c == '<' && c == start);
        open -= open > 0 && (*c == ')' || *c == ']' || *c == '}' || (*c == '>' && *start == '<'));
    }
    if (c == start)
        return unexpected(r, "a value");
    *text = start;
    *length = (size_t)(c - start);
    r->at = c;
    return MT_OK;
}

static mt_status scan_atom(parser *r)
{
    const char *text = r->at;
    size_t length = 0;
    const bool quoted = *r->at == '"' || *r->at == '\'';
    MT_TRY(quoted ? scan_string(&text, &length, r) : scan_bare(&text, &length, r));
    char *next = r->at;
    while (mt_is_space(*next) && (*next != '\n' || r->depth > 0))
        next++;
    const size_t sign = r->state == AFTER_KEY ? 0 : key_sign(next);
    MT_TRY((sign > 0 ? mt_pack_key : quoted ? mt_pack_atom : mt_pack_bare)(r->p, text, length));
    MT_TRY(mt_pack_lines(r->p, quoted ? r->at : text, sign > 0 ? next : r->at));
    r->at = sign > 0 ? next + sign : r->at;
    r->state = sign > 0 ? AFTER_KEY : AFTER_ATOM;
    return MT_OK;
}

/* A key with indices: omega[1][2][3] := ..., or Mathematica's {1,2,3} -> .... */
static mt_status scan_indexed_key(bool *found, parser *r)
{
    const size_t length = mt_indexed_name_length(r->at);
    const char *next = r->at + length + strspn(r->at + length, " \t");
    *found = length > 0 && key_sign(next) > 0;
    if (!*found)
        return MT_OK;
    MT_TRY(mt_pack_key(r->p, r->at, length));
    r->at += next + key_sign(next) - r->at;
    r->state = AFTER_KEY;
    return MT_OK;
}

static mt_status skip_function(bool *found, parser *r)
{
    const char *end = mt_function_end(r->at);
    *found = end != r->at;
    if (end == NULL)
        return MT_PACK_FAIL(r->p, "this function has no '%s'", "end");
    if (!*found)
        return MT_OK;
    if (r->state != AFTER_KEY)
        MT_TRY(mt_pack_key(r->p, "function", strlen("function")));
    MT_TRY(mt_pack_atom(r->p, MT_FUNCTION_TEXT, strlen(MT_FUNCTION_TEXT)));
    MT_TRY(mt_pack_lines(r->p, r->at, end));
    r->at += end - r->at;
    r->state = AFTER_ATOM;
    return MT_OK;
}

/* NumPy's array([...], dtype=complex, shape=(4, 4, 4)) says nothing that the list does not. */
static bool skip_array_option(parser *r)
{
    if (r->depth == 0 || r->levels[r->depth].marked ||
        (strncmp(r->at, "dtype=", 6) != 0 && strncmp(r->at, "shape=", 6) != 0))
        return false;
    const bool tuple = r->at[6] == '(';
    r->at += strcspn(r->at, tuple ? ")\n" : ",)\n");
    r->at += tuple && *r->at == ')';
    r->state = AFTER_ATOM;
    return true;
}

/* Statements that load a library or print, and so hold no data. */
static bool skip_statement(parser *r)
{
    static const char *const starts[] = {"import ", "using ", "LoadPackage(", "print(",
                                         "Print(",  "disp(",  "println("};
    const char *import = strncmp(r->at, "from ", 5) == 0 ? strchr(r->at + 5, ' ') : NULL;
    bool found = import != NULL && strncmp(import, " import ", 8) == 0;
    for (int i = 0; i < MT_LENGTH(starts); i++)
        found |= strncmp(r->at, starts[i], strlen(starts[i])) == 0;
    r->at += found ? strcspn(r->at, ";\n") : 0;
    return found;
}

/* Reads what is neither a list nor an atom, if it starts here. */
static mt_status scan_special(bool *found, parser *r)
{
    *found = false;
    if (mt_is_digit(*r->at) || r->state > AFTER_KEY)
        return MT_OK;
    if (r->depth == 0 || r->state == AFTER_KEY)
        MT_TRY(skip_function(found, r));
    if (!*found && r->state != AFTER_KEY)
        MT_TRY(scan_indexed_key(found, r));
    *found = *found || skip_array_option(r) ||
             (r->depth == 0 && r->state != AFTER_KEY && skip_statement(r));
    return MT_OK;
}

static mt_status step(parser *r)
{
    const level *now = &r->levels[r->depth];
    const char c = *r->at;
    if (r->state != AFTER_KEY) {
        if (r->depth > 0 && c == now->closer[0] && (c != '|' || r->at[1] == '>'))
            return close_list(r);
        if (c == ',' ? r->state > AFTER_KEY || r->depth == 0 : c == ';' && r->depth == 0) {
            r->at++;
            r->state = SEPARATED;
            return MT_OK;
        }
    }
    if (r->depth == 0 && strncmp(r->at, "return", 6) == 0 && mt_name_length(r->at) == 6) {
        r->at += 6;
        return MT_OK;
    }
    bool special;
    MT_TRY(scan_special(&special, r));
    if (special)
        return MT_OK;
    level l;
    const size_t length = opener(&l, r->at);
    if (strncmp(r->at, "...", 3) == 0 && r->depth > 0)
        return mt_pack_bare(r->p, r->at, 3);
    if (r->state == AFTER_LIST ? length == 0 : r->state == AFTER_ATOM && !now->spaced) {
        char wanted[40] = "the end of the statement";
        if (r->depth > 0)
            snprintf(wanted, sizeof wanted, "',' or '%s'", now->closer);
        return unexpected(r, wanted);
    }
    return length > 0 ? open_list(r, l, length) : scan_atom(r);
}

mt_status mt_pack_nested(mt_packer *p, char *text)
{
    parser r = {.p = p, .at = text, .state = OPENED};
    for (;;) {
        MT_TRY(skip_spaces(&r));
        if (*r.at == '\0')
            break;
        MT_TRY(step(&r));
    }
    if (r.depth > 0)
        return MT_FAIL(MT_INVALID, "the file ends before the '%s' that closes the list of line %d",
                       r.levels[r.depth].closer, r.levels[r.depth].line);
    return r.state == AFTER_KEY ? unexpected(&r, "a value") : MT_OK;
}
