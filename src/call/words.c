/* Decides where one argument of a line ends, from its brackets and operators. */
#include "call/words.h"

#include <ctype.h>

#include "call/read.h"

bool mt_word_is_option(mt_word word)
{
    return word.bare && strncmp(word.value.string, "--", 2) == 0 &&
           isalpha((unsigned char)word.value.string[2]);
}

static int bracket_balance(const char *text)
{
    int balance = 0;
    for (const char *c = text; *c; c++)
        balance += (strchr("([{<", *c) != NULL) -
                   (strchr(")]}>", *c) != NULL && !(*c == '>' && c > text && c[-1] == '-'));
    return balance;
}

static bool has_end(const char *text, const char *end)
{
    const size_t length = strlen(text), size = strlen(end);
    return length >= size && strcmp(text + length - size, end) == 0;
}

/* Whether the text begins as a factor of a product of groups does, and as no element does. */
static bool starts_group(const char *text)
{
    const unsigned char c = (unsigned char)text[0];
    return isupper(c) || c >= 0x80 || strchr("(<[", c) || (isalnum(c) && isdigit(text[1])) ||
           (isdigit(c) && text[1] == '.');
}

static bool is_product_sign(const char *word)
{
    return strcmp(word, "x") == 0 || strcmp(word, "wr") == 0;
}

/* Whether word i belongs with the one before it. */
static bool continues(mt_word_run run, int i, unsigned takes)
{
    static const char *const operators[] = {",", "*", "^", "..", ":", "×", "⋊", "⋉", "≀", "⊠"};
    const char *left = run.words[i - 1].value.string, *right = run.words[i].value.string;
    for (int k = 0; k < MT_LENGTH(operators); k++) {
        const size_t size = strlen(operators[k]);
        if (has_end(left, operators[k]) ||
            (strncmp(right, operators[k], size) == 0 && right[size] != '/'))
            return true;
    }
    if (!(takes & mt_takes_spanning(MT_SPANS_GROUP)))
        return false;
    if (is_product_sign(right))
        return i + 1 < run.count && run.words[i + 1].open &&
               starts_group(run.words[i + 1].value.string);
    return (i > 1 && is_product_sign(left)) || (right[0] == 'x' && isupper(right[1]));
}

int mt_words_extent(mt_word_run run, unsigned takes)
{
    if (!run.words[0].open || (takes & ~mt_takes_spanning(MT_SPANS_WORD)) == 0)
        return 1;
    int count = 1, balance = bracket_balance(run.words[0].value.string);
    while (count < run.count && run.words[count].open && !mt_word_is_option(run.words[count]) &&
           (balance > 0 || continues(run, count, takes)))
        balance += bracket_balance(run.words[count++].value.string);
    return count;
}

mt_status mt_words_join(mt_word *joined, mt_call *call, mt_word_run run)
{
    *joined = run.words[0];
    if (run.count == 1)
        return MT_OK;
    const mt_value list = mt_value_list(call, run.count);
    int64_t size = 0;
    for (int i = 0; i < run.count; i++) {
        mt_list_add(list, run.words[i].value);
        joined->open &= run.words[i].open;
        size += joined->open ? (int64_t)strlen(run.words[i].value.string) + 1 : 0;
    }
    joined->value = list;
    if (joined->open) {
        char *text;
        MT_NEW(text, call->arena, size);
        joined->value = mt_value_string(text);
        for (int i = 0; i < run.count; i++)
            text = stpcpy(stpcpy(text, i ? " " : ""), run.words[i].value.string);
    }
    return mt_call_status(call);
}
