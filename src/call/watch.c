/* Lets people read the first lines of a result while the rest is computed. The lines and rows that
 * `run` has shown so far are handed to the printer as if they were the whole, and then forgotten.
 */
#include "call/private.h"

void mt_call_watch(mt_call *bound, mt_call_watcher *watcher, void *data)
{
    bound->private_data->watcher = watcher;
    bound->private_data->watcher_data = data;
}

bool mt_call_is_watched(const mt_call *call)
{
    return call->private_data->watcher != NULL;
}

mt_status mt_call_print_shown(mt_call *call)
{
    struct mt_call_private *state = call->private_data;
    MT_TRY(mt_call_status(call));
    MT_ENSURE(state->watcher != NULL);
    state->presented = true;
    const mt_status status = state->watcher(call, state->watcher_data);
    state->presented = false;
    state->first = state->last = NULL;
    return status;
}
