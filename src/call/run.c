/* Runs a bound call: once, or for each order of a range. A result that the session still holds is
 * used again. */
#include "call/private.h"

static mt_status set_current(mt_call *call)
{
    mt_session *session = call->private_data->session;
    mt_kept kept;
    MT_TRY(mt_value_keep(&kept, call, call->result.items->object));
    mt_shared_release(session->current.home);
    session->current = kept;
    return MT_OK;
}

/* Runs the call, or puts an earlier result in its place. */
static mt_status answer(mt_call **result)
{
    MT_POLL();
    mt_call *call = *result, *earlier = mt_reuse_recall(call);
    if (earlier != NULL) {
        mt_call_release(call);
        *result = earlier;
        return MT_OK;
    }
    call->private_data->noted = false; /* reading the arguments again will repeat those notes */
    call->result = mt_value_record(call);
    MT_TRY(mt_call_status(call));
    MT_TRY(call->command->run(call));
    MT_TRY(mt_call_status(call));
    mt_reuse_remember(call);
    const bool previewing = call->private_data->session->previewing;
    return call->command->sets_current && !previewing ? set_current(call) : MT_OK;
}

static mt_status answer_next_order(mt_call **result, mt_call *bound)
{
    mt_call *call = *result;
    MT_TRY(mt_shared_hold(call->arena, mt_call_home(bound)));
    MT_COPY(call->arguments, bound->arguments, MT_MAX_ARGUMENTS);
    MT_COPY(call->options, bound->options, MT_MAX_OPTIONS);
    call->orders = bound->orders;
    for (int i = 0; i < MT_MAX_ARGUMENTS; i++)
        if (call->command->arguments[i].takes & MT_TAKES_ORDERS)
            call->arguments[i] = mt_value_integer(call->orders.order);
    MT_TRY(answer(result));
    MT_COPY(bound->orders.totals, (*result)->orders.totals, MT_MAX_TOTALS);
    if (bound->orders.order < bound->orders.last) {
        bound->orders.order++;
        bound->private_data->finished = false;
    }
    return MT_OK;
}

bool mt_call_pending(const mt_call *bound)
{
    return !bound->private_data->finished;
}

mt_status mt_call_run(mt_call **done, mt_call *bound)
{
    mt_call *call = bound;
    bound->private_data->finished = true;
    if (bound->orders.range)
        MT_TRY(mt_call_new(&call, bound->private_data->session, bound->command));
    else
        mt_shared_retain(mt_call_home(bound));
    const mt_status status = bound->orders.range ? answer_next_order(&call, bound) : answer(&call);
    if (status == MT_OK)
        *done = call;
    else
        mt_call_release(call);
    return status;
}
