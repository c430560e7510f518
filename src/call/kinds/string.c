/* Strings, and the readers of a word and of the name of a file. */
#include "base/portable.h"
#include "call/read.h"

static mt_status read_word(mt_value *value, const mt_reading *reading, mt_value given)
{
    if (given.kind != MT_VALUE_STRING)
        return mt_read_mismatch(reading, given);
    *value = given;
    const char *choices = reading->parameter->choices;
    mt_guess guess = {.typed = given.string};
    for (const char *start = choices, *end; start != NULL; start = *end ? end + 1 : NULL) {
        end = mt_find_or_end(start, '|');
        const char *choice =
            mt_value_format(reading->call, "%.*s", (int)(end - start), start).string;
        if (strcmp(choice, given.string) == 0)
            return MT_OK;
        mt_guess_consider(&guess, choice);
    }
    if (guess.best != NULL)
        return MT_FAIL(MT_INVALID, "'%.40s' is not one of %s; did you mean %s?", given.string,
                       choices, guess.best);
    return choices ? MT_FAIL(MT_INVALID, "'%.40s' is not one of %s", given.string, choices) : MT_OK;
}

const mt_reader mt_reader_file = {
    .read = read_word, .description = "the name of a file", .spans = MT_SPANS_WORD};

const mt_reader mt_reader_word = {
    .read = read_word, .description = "a word", .spans = MT_SPANS_WORD};

static bool same(mt_value a, mt_value b)
{
    return strcmp(a.string, b.string) == 0;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)call;
    (void)spelling;
    *text = value.string;
    return MT_OK;
}

MT_PLAIN_KIND(string, .name = "string");

/* An expression such as Group((1,2)) that morita itself has written. It is a string, except that
 * GAP's format has it without quotes. */
MT_PLAIN_KIND(gap_code, .name = "string");
