/* Puts a verdict on symbols in a result, and words it. */
#include "call/results/verdict.h"

void mt_verdict_put(mt_call *call, const mt_symbols_verdict *v)
{
    const mt_value result = call->result;
    call->refuted = !v->verdict.valid;
    mt_record_put(result, "valid", mt_value_boolean(v->verdict.valid));
    mt_record_put(result, "failure",
                  call->refuted ? mt_value_format(call, "%s", v->verdict.failure)
                                : mt_value_null());
    if (v->rank == 0)
        return;
    mt_record_put(result, "rank", mt_value_integer(v->rank));
    mt_record_put(result, "braided", mt_value_boolean(v->braided));
    mt_record_put(result, "unitary",
                  call->refuted ? mt_value_null() : mt_value_boolean(v->unitary));
    mt_record_put(result, "tolerance",
                  v->tolerance > 0 ? mt_value_format(call, "%.0e", v->tolerance) : mt_value_null());
}

void mt_verdict_show(mt_call *call, const char *extent)
{
    const bool braided = mt_record_get(call->result, "braided").boolean;
    const char *tolerance = mt_record_get(call->result, "tolerance").string;
    mt_show_line(call, "valid: rank %s; %s %s%s%s; the gauge is %sunitary%s",
                 mt_result_text(call, "rank"),
                 braided ? "the pentagon and both hexagons hold" : "the pentagon holds",
                 tolerance ? "to within " : "exactly", tolerance ? tolerance : "", extent,
                 mt_record_get(call->result, "unitary").boolean ? "" : "not ",
                 braided ? "" : "; there are no R symbols");
}
