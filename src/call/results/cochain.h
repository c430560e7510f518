/* The table of the values of a cochain, as the result of a command with the option `sparse`. */
#ifndef MT_CALL_RESULTS_COCHAIN_H
#define MT_CALL_RESULTS_COCHAIN_H

#include "call/kinds/function.h"

/* The values of a cochain whose first arguments are fixed and whose others run through a domain. */
typedef struct {
    mt_cochain cochain;
    bool additive; /* whether the values are integers, and not roots of unity */
    int fixed;
    mt_element arguments[MT_MAX_DEGREE];
    mt_domain domain;
} mt_value_table;

/* Refuses a table that is too large to print. The advice ends the message. */
mt_status mt_value_table_check(int order, int free_arguments, const char *advice);

/* Puts "elements" and "values" into the result, or "value" if all arguments are fixed. The table
 * must lie in the call's arena. */
mt_status mt_put_value_table(mt_call *call, mt_value_table *table);

/* A command's `show` for such a result, whose key "arguments" holds any fixed ones. */
mt_status mt_show_value_table(mt_call *call);

#endif
