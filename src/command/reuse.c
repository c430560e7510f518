/* The session's latest results, so that a question asked again is not computed again, whether for
 * another format or another field. A result keeps its arguments alive, so addresses can be
 * compared. Commands that touch a file or the session always run. */
#include "command/private.h"

enum { MOST_RESULTS = 128, BYTES_PER_TABLE_ENTRY = 256 };

#define MOST_BYTES ((size_t)128 << 20)

static bool same_class(const mt_class *a, const mt_class *b)
{
    return a->cohomology == b->cohomology && mt_class_equal(a, b);
}

static bool same_category(const mt_category *X, const mt_category *Y)
{
    if (!same_class(&X->omega, &Y->omega) || X->given != Y->given || X->names != Y->names)
        return false;
    const int order = mt_category_group(X)->order;
    return X->listing && Y->listing ? MT_SAME(X->listing, Y->listing, order)
                                    : X->listing == Y->listing;
}

/* With the same generators, since they are printed. */
static bool same_subgroup(const mt_subgroup *H, const mt_subgroup *K)
{
    return H->parent == K->parent && H->generator_count == K->generator_count &&
           (H->generator_count == 0 || MT_SAME(H->generators, K->generators, H->generator_count));
}

static bool same_values(const mt_value *a, const mt_value *b, int64_t count);

static bool same_value(mt_value a, mt_value b)
{
    if (a.kind != b.kind)
        return false;
    switch (a.kind) {
    case MT_VALUE_NULL:
        return true;
    case MT_VALUE_BOOLEAN:
        return a.boolean == b.boolean;
    case MT_VALUE_INTEGER:
        return a.integer == b.integer;
    case MT_VALUE_STRING:
        return strcmp(a.string, b.string) == 0;
    case MT_VALUE_LIST:
        return a.items->count == b.items->count &&
               same_values(a.items->values, b.items->values, a.items->count);
    case MT_VALUE_GROUP:
    case MT_VALUE_ELEMENT:
        return a.group == b.group && a.element == b.element;
    case MT_VALUE_SUBGROUP:
        return same_subgroup(a.subgroup, b.subgroup);
    case MT_VALUE_CLASS:
        return same_class(a.cohomology_class, b.cohomology_class);
    case MT_VALUE_CATEGORY:
        return same_category(a.category, b.category);
    default:
        return false;
    }
}

static bool same_values(const mt_value *a, const mt_value *b, int64_t count)
{
    for (int64_t i = 0; i < count; i++)
        if (!same_value(a[i], b[i]))
            return false;
    return true;
}

static bool same_question(const mt_call *a, const mt_call *b)
{
    return a->command == b->command && a->orders.range == b->orders.range &&
           a->orders.first == b->orders.first && a->orders.last == b->orders.last &&
           same_values(a->arguments, b->arguments, MT_MAX_ARGUMENTS) &&
           same_values(a->options, b->options, MT_MAX_OPTIONS);
}

static bool names_file(const mt_parameter *parameters, const mt_value *values, int count)
{
    for (int i = 0; i < count; i++)
        if (parameters[i].takes & MT_TAKES_FILE && values[i].kind == MT_VALUE_STRING)
            return true;
    return false;
}

static bool is_pure(const mt_call *call)
{
    const mt_command *command = call->command;
    return !command->sets_current && command->topic != MT_TOPIC_SHELL &&
           !names_file(command->arguments, call->arguments, MT_MAX_ARGUMENTS) &&
           !names_file(command->options, call->options, MT_MAX_OPTIONS);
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
    if (session->single_use || !is_pure(done) || done->private_data->weight > MOST_BYTES)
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
