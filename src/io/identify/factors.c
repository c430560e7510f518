/* Finds the statements NAME = [a *] LIST [/ b] that give S or T, and overwrites a and b with
 * spaces. What is not plainly a product of numbers stays, for the parser to refuse. */
#include "io/identify/factors.h"

#include <morita/io.h>

#include "group/notation/scanner.h"
#include "io/data/number.h"
#include "io/data/syntax.h"

enum { LONGEST_NAME = 32, LONGEST_FACTOR = 200, MOST_STATEMENTS = 16 };

typedef struct {
    mt_arena *arena;
    bool tabular, changed;
    const mt_factor *factors;
} remover;

static int nesting(char c)
{
    return (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
}

/* Past the bracket that closes the first one from here on, or NULL. */
static char *bracket_end(char *c)
{
    for (int depth = 0; *c != '\0'; c++) {
        depth += nesting(*c);
        if (nesting(*c) < 0 && depth <= 0)
            return c + 1;
    }
    return NULL;
}

static bool is_in_name(char c)
{
    return mt_is_letter(c) || c == '.';
}

/* Where the list starts in the value of a statement, with a call such as np.array( around it. */
static char *list_start(char *value)
{
    for (char *c = value; c < value + LONGEST_FACTOR && strchr(";\n", *c) == NULL; c++) {
        const bool in_number = c > value && (c[-1] == '^' || (mt_is_letter(c[-1]) && c[1] != '{'));
        if (strncmp(c, "diag(", 5) != 0 && (in_number || (*c != '[' && *c != '{')))
            continue;
        c -= c > value && c[-1] == '(';
        while (c > value && is_in_name(c[-1]))
            c--;
        return c;
    }
    return NULL;
}

/* A sum would not be multiplied as a whole. */
static bool is_product(const char *text)
{
    int depth = 0;
    for (const char *c = text; *c != '\0'; depth += nesting(*c++))
        if (depth == 0 && c > text && (*c == '+' || *c == '-'))
            return false;
    mt_approximation x;
    return mt_number_approximate(&x, text);
}

/* The factor from its parts before and after the list; MATLAB may write .* and ./ there. */
static mt_status join(const char **factor, mt_arena *arena, const char *before, size_t length,
                      const char *after, size_t after_length)
{
    while (length > 0 && strchr(" \t*.", before[length - 1]) != NULL)
        length--;
    const bool bare = length == 0 || (length == 1 && *before == '-');
    const int dot = *after == '.';
    *factor = NULL;
    if (after_length > LONGEST_FACTOR || (after_length > 0 && strchr("*/", after[dot]) == NULL))
        return MT_OK;
    MT_TRY(mt_format(factor, arena, "%.*s%s%.*s", (int)length, before, bare ? "1" : "",
                     (int)after_length - dot, after + dot));
    if (!is_product(*factor))
        *factor = NULL;
    return MT_OK;
}

/* Among the rows of a table of LaTeX, a list is a row of cells without brackets. */
static void open_diagonal(remover *r, char *list, char *end)
{
    const size_t length = strlen("diag(");
    if (strncmp(list, "diag(", length) != 0 ||
        strchr("[{", list[length + strspn(list + length, " ")]) != NULL)
        return;
    memset(list, ' ', length);
    list[length - 1] = r->tabular ? ' ' : '[';
    end[-1] = r->tabular ? ' ' : ']';
    r->changed = true;
}

static mt_status read_statement(remover *r, const char *name, char *value)
{
    char *list = list_start(value), *end = list != NULL ? bracket_end(list) : NULL;
    if (end == NULL)
        return MT_OK;
    char *after = end + strspn(end, " \t");
    const size_t before = (size_t)(list - value);
    const size_t length = *after == '.' && after[1] <= ' ' ? 0 : strcspn(after, ",;\n");
    mt_factor *factor;
    MT_NEW(factor, r->arena, 1);
    MT_TRY(join(&factor->text, r->arena, value, before, length > 0 ? after : "", length));
    if (factor->text == NULL)
        return MT_OK;
    open_diagonal(r, list, end);
    if (before + length == 0)
        return MT_OK;
    memset(value, ' ', before);
    memset(after, ' ', length);
    factor->name = name;
    factor->next = r->factors;
    r->factors = factor;
    r->changed = true;
    return MT_OK;
}

/* The word that ends before this = or :=. */
static mt_status read_name(const char **name, mt_arena *arena, const char *text, const char *sign)
{
    const char *end = sign;
    while (end > text && strchr(" \t:", end[-1]) != NULL)
        end--;
    const char *start = end;
    while (start > text && end - start < LONGEST_NAME && strchr(" \t\n,;", start[-1]) == NULL)
        start--;
    return mt_format(name, arena, "%.*s", (int)(end - start), start);
}

mt_status mt_factors_remove(const char **text, const mt_factor **factors, mt_arena *arena,
                            const void *bytes, size_t size)
{
    remover r = {.arena = arena};
    char *plain;
    MT_TRY(mt_text_decode(&plain, &r.tabular, arena, bytes, size, MT_MAX_FILE_SIZE));
    char *sign = strchr(plain, '=');
    for (int i = 0; sign != NULL && i < MOST_STATEMENTS; i++, sign = strchr(sign + 1, '=')) {
        const char *name;
        MT_TRY(read_name(&name, arena, plain, sign));
        if (mt_block_role_of(name) != MT_ROLE_OTHER)
            MT_TRY(read_statement(&r, name, sign + 1 + strspn(sign + 1, " \t")));
    }
    *text = r.changed ? plain : NULL;
    *factors = r.factors;
    return MT_OK;
}

mt_status mt_factors_apply(mt_number_blocks found, const mt_factor *factors)
{
    for (const mt_factor *f = factors; f != NULL; f = f->next) {
        mt_number_block *b = found.blocks, *end = b + found.count;
        while (b < end && (b->name == NULL || strcmp(b->name, f->name) != 0))
            b++;
        if (b == end || b->factor != NULL)
            return MT_FAIL(MT_INVALID, "cannot tell which numbers the factor of %s belongs to",
                           f->name);
        b->factor = f->text;
    }
    return MT_OK;
}
