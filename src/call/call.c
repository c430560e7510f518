/* Makes and ends calls, and remembers their failures. A call lies in a shared arena with all that
 * it builds, so a result stays alive for as long as a renderer or a Lua table needs it, and goes in
 * one piece. */
#include <ctype.h>
#include <stdio.h>

#include "call/private.h"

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

/* ---- Options ---- */

mt_value *mt_call_option_slot(mt_call *call, int index)
{
    const int own = mt_command_own_option_count(call->command);
    return index < own ? &call->options[index] : &call->private_data->common[index - own];
}

mt_value mt_call_option(const mt_call *call, const char *name)
{
    const int index = mt_command_option_index(call->command, name);
    if (index >= 0)
        return *mt_call_option_slot((mt_call *)call, index);
    mt_call_check((mt_call *)call, MT_FAIL(MT_INTERNAL, "internal error: %s declares no option %s",
                                           call->command->name, name));
    return mt_value_null();
}

bool mt_call_flag(const mt_call *call, const char *name)
{
    const mt_value flag = mt_call_option(call, name);
    return flag.kind == MT_VALUE_BOOLEAN && flag.boolean;
}

/* ---- The session ---- */

void mt_call_finish_session(mt_call *call)
{
    call->private_data->session->finished = true;
}

/* Whether the session has lately printed this note. It remembers the note if not. */
static bool is_repeated(mt_session *session, const char *note)
{
    const int kept = MT_LENGTH(session->notes.texts);
    const size_t room = sizeof session->notes.texts[0];
    for (int i = 0; i < MT_MIN(session->notes.count, kept); i++)
        if (strncmp(session->notes.texts[i], note, room) == 0)
            return true;
    snprintf(session->notes.texts[session->notes.count++ % kept], room, "%s", note);
    return false;
}

void mt_call_note(mt_call *call, const char *format, ...)
{
    mt_session *session = call->private_data->session;
    va_list arguments;
    va_start(arguments, format);
    char *note = mt_call_vformat(call, format, arguments);
    va_end(arguments);
    call->private_data->noted = true;
    for (char *c = note; *c != '\0'; c++)
        *c = iscntrl((unsigned char)*c) ? '?' : *c;
    if (is_repeated(session, note))
        return;
    fflush(stdout);
    if (session->print_note != NULL)
        session->print_note(note, session->hook_data);
    else
        fprintf(stderr, "morita: %s\n", note);
    fflush(stderr);
}
