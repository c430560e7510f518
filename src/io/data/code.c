/* Finds where the definition of a function ends, so that it can be skipped. Only keywords, brackets
 * and indentation are looked at, and nothing is run. */
#include "base/portable.h"
#include "group/notation/scanner.h"
#include "io/data/number.h"
#include "io/data/syntax.h"
#include "io/data/tuple.h"

static bool is_word(const char *c, const char *word)
{
    return strncmp(c, word, strlen(word)) == 0 && mt_name_length(c) == strlen(word);
}

/* The next token: a name, a string or one character. Counts the brackets that are open. */
static const char *skip_token(const char *c, int *open)
{
    if (mt_is_letter(*c))
        return c + mt_name_length(c);
    if (*c == '\'' && c[1] != '\0' && c[2] == '\'')
        return c + 3;
    if (*c == '"') {
        for (c++; *c != '"' && *c != '\n' && *c != '\0'; c++)
            c += *c == '\\' && c[1] != '\0';
        return c + (*c == '"');
    }
    *open += (strchr("([{", *c) != NULL) - (strchr(")]}", *c) != NULL);
    return c + 1;
}

/* "function ... end" in GAP, Julia, Lua or MATLAB. */
static const char *block_end(const char *c)
{
    static const char *const openers[] = {"function", "if", "for", "while", "begin", "switch"};
    static const char *const closers[] = {"end", "fi", "od", "endfunction", "endif", "endfor"};
    for (int blocks = 0, open = 0; *c != '\0';) {
        for (int i = 0; open == 0 && i < MT_LENGTH(openers); i++)
            blocks += is_word(c, openers[i]);
        for (int i = 0; open == 0 && i < MT_LENGTH(closers); i++)
            blocks -= is_word(c, closers[i]);
        c = skip_token(c, &open);
        if (blocks == 0)
            return c;
    }
    return NULL;
}

/* Python's "def", up to the next line that is not indented. */
static const char *indented_end(const char *c)
{
    do
        c = mt_find_or_end(c + 1, '\n');
    while (*c != '\0' && mt_is_space(c[1]));
    return c;
}

/* One expression, which goes on in indented lines. */
static const char *expression_end(const char *c)
{
    for (int open = 0; *c != '\0'; c = skip_token(c, &open))
        if (open == 0 &&
            (strchr(";)]}", *c) != NULL || (*c == '\n' && c[1] != ' ' && c[1] != '\t')))
            break;
    return c;
}

/* Whether all up to the end of the item is a number. */
static bool is_number(const char *start)
{
    char text[MT_MAX_NUMBER_LENGTH + 1];
    const char *c = start;
    for (int open = 0; *c != '\0' && (open > 0 || strchr(",;\n)]}", *c) == NULL);)
        if ((c = skip_token(c, &open)) - start > MT_MAX_NUMBER_LENGTH)
            return false;
    memcpy(text, start, (size_t)(c - start));
    text[c - start] = '\0';
    mt_approximation x;
    return mt_number_approximate(&x, text);
}

/* After GAP's "x ->" or "{g, h, k} ->"; or NULL. Mathematica's rules "x -> {...}" and
 * "{1, 1, 2} -> I" are data. */
static const char *after_arrow(const char *c)
{
    const size_t length = *c == '{' ? mt_indexed_name_length(c) : mt_name_length(c);
    const char *arrow = c + length + strspn(c + length, " ");
    if (length == 0 || strncmp(arrow, "->", 2) != 0 ||
        (*c == '{' && (mt_is_digit(c[1]) || is_number(arrow + 2))))
        return NULL;
    return mt_is_letter(arrow[2 + strspn(arrow + 2, " \n(-")]) ? arrow : NULL;
}

/* Mathematica's "omega[g_, h_, k_] :=". */
static bool has_patterns(const char *c)
{
    const size_t length = mt_indexed_name_length(c);
    return length > 2 && c[length - 2] == '_' && c[length - 1] == ']';
}

const char *mt_function_end(const char *start)
{
    const char *after = start + mt_name_length(start);
    const char next = after[strspn(after, " \t")];
    if (is_word(start, "function") && (next == '(' || mt_is_letter(next)))
        return block_end(start);
    if (is_word(start, "def") && mt_is_letter(next))
        return indented_end(start);
    if ((is_word(start, "lambda") && mt_is_letter(next)) || strncmp(start, "@(", 2) == 0 ||
        has_patterns(start))
        return expression_end(start);
    return after_arrow(start) != NULL ? expression_end(start) : start;
}
