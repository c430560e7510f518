/* Writes a direct sum of simple objects as text. */
#include "call/results/sum.h"

#include <stdio.h>

static mt_status write_sum(mt_value *value, mt_call *call, int64_t count,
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
        end += sprintf(end, "X%d", summand->simple + 1);
    }
    *value = mt_value_format(call, "%s", text);
    return MT_OK;
}

mt_value mt_sum_text(mt_call *call, int64_t count, const mt_summand *summands)
{
    mt_value text = mt_value_string("");
    mt_call_check(call, write_sum(&text, call, count, summands));
    return text;
}

static mt_status write_multiplicities(mt_value *value, mt_call *call, mt_value multiplicities)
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
    return write_sum(value, call, count, summands);
}

mt_value mt_multiplicities_text(mt_call *call, mt_value multiplicities)
{
    mt_value text = mt_value_string("");
    mt_call_check(call, write_multiplicities(&text, call, multiplicities));
    return text;
}
