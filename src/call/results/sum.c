/* Writes a direct sum of simple objects as text, and reads it. */
#include "call/results/sum.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

static mt_status write_sum(mt_value *value, mt_call *call, char letter, int64_t count,
                           const mt_summand *summands)
{
    enum { TERM_ROOM = 28 };
    MT_SCRATCH(scratch);
    char *text;
    MT_NEW(text, &scratch, TERM_ROOM * count + 1);
    char *end = text;
    for (const mt_summand *summand = summands; summand < summands + count; summand++) {
        end = stpcpy(end, end > text ? " + " : "");
        if (summand->multiplicity > 1)
            end += sprintf(end, "%d ", summand->multiplicity);
        end += sprintf(end, "%c%d", letter, summand->simple + 1);
    }
    *value = mt_value_format(call, "%s", text);
    return MT_OK;
}

mt_value mt_sum_text(mt_call *call, int64_t count, const mt_summand *summands)
{
    mt_value text = mt_value_string("");
    mt_call_check(call, write_sum(&text, call, 'X', count, summands));
    return text;
}

static mt_status write_multiplicities(mt_value *value, mt_call *call, char letter,
                                      mt_value multiplicities)
{
    MT_SCRATCH(scratch);
    mt_summand *summands;
    int count = 0;
    MT_NEW(summands, &scratch, mt_value_count(multiplicities));
    for (int j = 0; j < mt_value_count(multiplicities); j++) {
        const int multiplicity = (int)mt_value_at(multiplicities, j).integer;
        if (multiplicity != 0)
            summands[count++] = (mt_summand){.simple = j, .multiplicity = multiplicity};
    }
    return write_sum(value, call, letter, count, summands);
}

mt_value mt_lettered_sum_text(mt_call *call, char letter, mt_value multiplicities)
{
    mt_value text = mt_value_string("");
    mt_call_check(call, write_multiplicities(&text, call, letter, multiplicities));
    return text;
}

mt_value mt_multiplicities_text(mt_call *call, mt_value multiplicities)
{
    return mt_lettered_sum_text(call, 'X', multiplicities);
}

/* ---- Reading ---- */

/* Passes over spaces, and then over the token if it comes next. */
static bool take(const char **text, const char *token)
{
    *text += strspn(*text, " \t");
    const bool found = strncmp(*text, token, strlen(token)) == 0;
    *text += found ? strlen(token) : 0;
    return found;
}

/* A natural number, or -1 if none comes next. One that is too large becomes LONG_MAX. */
static long take_number(const char **text)
{
    take(text, "");
    if (!isdigit((unsigned char)**text))
        return -1;
    char *end;
    const long number = strtol(*text, &end, 10);
    *text = end;
    return number;
}

/* "X3", "2 X3", "2*X_3" or "1". False if it is none of these. */
static bool take_term(long *multiplicity, long *simple, const char **text)
{
    *multiplicity = take_number(text);
    const bool times = *multiplicity >= 0 && take(text, "*");
    *simple = 1;
    if (!take(text, "X") && !take(text, "x"))
        return *multiplicity == 1 && !times;
    if (*multiplicity < 0)
        *multiplicity = 1;
    take(text, "_");
    *simple = take_number(text);
    return *simple >= 0;
}

mt_status mt_sum_parse(int *multiplicities, int rank, const char *text)
{
    const char *rest = text;
    bool fits;
    do {
        long multiplicity, simple;
        fits = take_term(&multiplicity, &simple, &rest);
        if (!fits)
            break;
        if (simple < 1 || simple > rank)
            return MT_FAIL(MT_INVALID, "there is no anyon X%ld: they are X1 to X%d", simple, rank);
        if (multiplicity > MT_MAX_GROUP_ORDER - multiplicities[simple - 1])
            return MT_FAIL(MT_INVALID, "the multiplicity of X%ld is past the limit of %d", simple,
                           MT_MAX_GROUP_ORDER);
        multiplicities[simple - 1] += (int)multiplicity;
    } while (take(&rest, "+") || take(&rest, "⊕"));
    if (!fits || *rest != '\0')
        return MT_FAIL(MT_INVALID,
                       "'%.60s' is no sum of anyons such as X1+X2+2X3, numbered as in center --all",
                       text);
    return MT_OK;
}
