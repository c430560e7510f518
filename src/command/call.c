/* The life of a call. It lies in a shared arena with all that it builds, so a result stays alive
 * for as long as a renderer or a Lua table needs it, and goes in one piece. */
#include <stdio.h>

#include "command/private.h"

static mt_status start(mt_call **result, mt_shared *home, mt_session *session)
{
    mt_call *call;
    MT_NEW(call, &home->arena, 1);
    MT_NEW(call->private_data, &home->arena, 1);
    call->arena = &home->arena;
    call->private_data->home = home;
    call->private_data->session = session;
    *result = call;
    return MT_OK;
}

mt_status mt_call_new(mt_call **call, mt_session *session, const mt_command *command)
{
    mt_shared *home;
    MT_TRY(mt_shared_new(&home));
    const mt_status status = start(call, home, session);
    if (status == MT_OK)
        (*call)->command = command;
    else
        mt_shared_release(home);
    return status;
}

mt_shared *mt_call_home(const mt_call *call)
{
    return call->private_data->home;
}

void mt_call_release(mt_call *call)
{
    if (call != NULL)
        mt_shared_release(mt_call_home(call));
}

void mt_call_set_busy(const mt_call *call, bool busy)
{
    const mt_session *session = call->private_data->session;
    if (session->busy != NULL)
        session->busy(busy ? call->command->name : NULL);
}

mt_status mt_call_status(const mt_call *call)
{
    const struct mt_call_private *state = call->private_data;
    return state->status == MT_OK ? MT_OK : MT_FAIL(state->status, "%s", state->message);
}

bool mt_call_check(mt_call *call, mt_status status)
{
    struct mt_call_private *state = call->private_data;
    if (state->status == MT_OK && status != MT_OK) {
        state->status = status;
        snprintf(state->message, sizeof state->message, "%s", mt_error_message());
    }
    return state->status == MT_OK;
}

void *mt_call_alloc(mt_call *call, int64_t count, size_t size)
{
    if (call->private_data->status != MT_OK)
        return NULL;
    void *room = mt_arena_alloc(call->arena, count, size);
    if (room == NULL)
        mt_call_check(call, MT_NO_MEMORY);
    return room;
}

char *mt_call_vformat(mt_call *call, const char *format, va_list arguments)
{
    static char nothing[] = "";
    va_list again;
    va_copy(again, arguments);
    const int length = vsnprintf(NULL, 0, format, again);
    va_end(again);
    char *text = mt_call_alloc(call, length < 0 ? -1 : (int64_t)length + 1, 1);
    if (text == NULL)
        return nothing;
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

static const mt_cochain *given_cocycle(mt_value value)
{
    return value.kind == MT_VALUE_CATEGORY ? value.category->given : NULL;
}

mt_status mt_call_borrow(mt_call *call, const mt_kept *object)
{
    MT_TRY(mt_shared_hold(call->arena, object->home));
    if (given_cocycle(object->value) != NULL && call->private_data->borrowed.home == NULL)
        call->private_data->borrowed = *object;
    return MT_OK;
}

mt_status mt_call_keep(mt_kept *kept, mt_call *call, mt_value object)
{
    /* Without this, X = category(X) in a loop would build a chain of calls. */
    const mt_kept *borrowed = &call->private_data->borrowed;
    if (borrowed->home != NULL && given_cocycle(object) == given_cocycle(borrowed->value)) {
        *kept = (mt_kept){borrowed->value, mt_shared_retain(borrowed->home)};
        return MT_OK;
    }
    return mt_value_keep(kept, object, mt_call_home(call));
}

static mt_status set_current(mt_call *call)
{
    mt_session *session = call->private_data->session;
    mt_kept kept;
    MT_TRY(mt_call_keep(&kept, call, call->result.items->object));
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
    call->result = mt_value_record(call);
    MT_TRY(mt_call_status(call));
    MT_TRY(call->command->run(call));
    MT_TRY(mt_call_status(call));
    mt_reuse_remember(call);
    return call->command->sets_current ? set_current(call) : MT_OK;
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
