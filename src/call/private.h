/* The part of a call that its handler does not see. */
#ifndef MT_CALL_PRIVATE_H
#define MT_CALL_PRIVATE_H

#include <stdarg.h>

#include "base/dictionary.h"
#include "call/session.h"

enum { MT_COMMON_OPTIONS = 3, MT_ALL_OPTIONS = MT_MAX_OPTIONS + MT_COMMON_OPTIONS };

struct mt_call_private {
    mt_shared *home;
    mt_session *session;
    mt_status status;
    char message[400];

    mt_word written[MT_ALL_OPTIONS]; /* the options before they are read */
    mt_value common[MT_COMMON_OPTIONS];
    bool in_lua;   /* the arguments are those of a Lua function */
    bool noted;    /* `run` has printed a note */
    bool finished; /* every order has been run */

    mt_call *older; /* in the session's list of results */
    size_t weight;

    mt_call_watcher *watcher;
    void *watcher_data;

    bool presented;
    mt_block *first, *last;

    mt_dictionary phases;
    mt_value roots;         /* a list: the root of unity of each phase */
    mt_dictionary numbers;  /* the addresses of the cyclotomics that have been spelt */
    struct mt_spelt *spelt; /* the texts of each */
    int64_t spelt_capacity;
};

/* mt_arena_alloc, with a failure remembered by the call. */
void *mt_call_alloc(mt_call *call, int64_t count, size_t size);

/* vsprintf into the call's arena; "" on failure. */
char *mt_call_vformat(mt_call *call, const char *format, va_list arguments) MT_PRINTF(2, 0);

/* Without the options that all commands have. */
int mt_command_own_option_count(const mt_command *command);

/* The index of an option as mt_command_option counts, or -1. */
int mt_command_option_index(const mt_command *command, const char *name);

/* Where the call holds the value of that option. */
mt_value *mt_call_option_slot(mt_call *call, int index);

/* ---- Reusing results ---- */

/* An earlier result for the same command and arguments, for the caller to release; or NULL. */
mt_call *mt_reuse_recall(const mt_call *question);
void mt_reuse_remember(mt_call *done);

/* Cuts the list of results at this link. */
void mt_reuse_forget(mt_call **link);

#endif
