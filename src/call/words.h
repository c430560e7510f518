/* Runs of words. Notation may contain spaces, so one argument of a line may be several words: it
 * goes on while a bracket is open or an operator stands at the gap. */
#ifndef MT_CALL_WORDS_H
#define MT_CALL_WORDS_H

#include "call/session.h"

typedef struct {
    const mt_word *words;
    int count;
} mt_word_run;

static inline mt_word_run mt_words_first(mt_word_run run, int count)
{
    return (mt_word_run){.words = run.words, .count = count};
}

static inline mt_word_run mt_words_after(mt_word_run run, int count)
{
    return (mt_word_run){.words = run.words + count, .count = run.count - count};
}

bool mt_word_is_option(mt_word word);

/* How many words a parameter takes from a run that is not empty. */
int mt_words_extent(mt_word_run run, unsigned takes);

/* Words that are all open become one string, and others a list. */
mt_status mt_words_join(mt_word *joined, mt_call *call, mt_word_run run);

#endif
