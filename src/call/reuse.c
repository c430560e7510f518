/* The session's latest results, so that a question asked again is not computed again, whether for
 * another format or another field. A result keeps its arguments alive, so addresses can be
 * compared. Commands that touch a file or the session always run. */
#include "call/kind.h"
#include "call/private.h"

enum { MOST_RESULTS = 128, BYTES_PER_TABLE_ENTRY = 256 };

#define MOST_BYTES ((size_t)128 << 20)

static bool same_question(const mt_call *a, const mt_call *b)
{
    return a->command == b->command && a->orders.range == b->orders.range &&
           a->orders.first == b->orders.first && a->orders.last == b->orders.last &&
           mt_values_same(a->arguments, b->arguments, MT_MAX_ARGUMENTS) &&
           mt_values_same(a->options, b->options, MT_MAX_OPTIONS);
}

/* Whether a value is the name of a file or a function, which may give something else next time. */
static bool may_change(const mt_parameter *parameters, const mt_value *values, int count)
{
    for (int i = 0; i < count; i++)
        if ((parameters[i].takes & MT_TAKES_FILE && values[i].kind == MT_VALUE_STRING) ||
            values[i].kind == MT_VALUE_FUNCTION)
            return true;
    return false;
}

static bool is_reusable(const mt_call *call)
{
    const mt_command *command = call->command;
    return !command->sets_current && !command->always_runs && !call->private_data->noted &&
           !may_change(command->arguments, call->arguments, MT_MAX_ARGUMENTS) &&
           !may_change(command->options, call->options, MT_MAX_OPTIONS);
}

/* What the result holds, with a guess for all that is memoised on the group that it keeps. */
static size_t weight(const mt_call *done)
{
    const mt_group *G = mt_value_group_of(done->arguments[0]);
    const size_t order = G ? (size_t)G->order : 0;
    return mt_arena_size(done->arena) + BYTES_PER_TABLE_ENTRY * order * order;
}

mt_call *mt_reuse_recall(const mt_call *question)
{
    mt_call *done = question->private_data->session->results;
    while (done != NULL && !same_question(done, question))
        done = done->private_data->older;
    if (done != NULL) {
        done->private_data->status = MT_OK; /* its last showing may have been interrupted */
        mt_shared_retain(mt_call_home(done));
    }
    return done;
}

void mt_reuse_forget(mt_call **link)
{
    while (*link != NULL) {
        mt_call *done = *link;
        *link = done->private_data->older;
        mt_call_release(done);
    }
}

void mt_reuse_remember(mt_call *done)
{
    mt_session *session = done->private_data->session;
    done->private_data->weight = weight(done);
    if (session->single_use || !is_reusable(done) || done->private_data->weight > MOST_BYTES)
        return;
    mt_shared_retain(mt_call_home(done));
    done->private_data->older = session->results;
    session->results = done;
    mt_call **link = &session->results;
    size_t bytes = 0;
    for (int i = 0; *link != NULL && i < MOST_RESULTS; i++) {
        bytes += (*link)->private_data->weight;
        if (bytes > MOST_BYTES)
            break;
        link = &(*link)->private_data->older;
    }
    mt_reuse_forget(link);
}
