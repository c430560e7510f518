/* Conditions: Lua functions of a record, or Lua expressions in the names of its fields. The fields
 * are computed on demand, so an evaluation stops at the first one that is not known yet. */
#ifndef MT_CALL_KINDS_CONDITION_H
#define MT_CALL_KINDS_CONDITION_H

#include "call/command.h"

/* A set of fields has the bit 1 << i for the field i. */
typedef struct {
    int count;
    const char *const *names;
    const char *const *synonyms;       /* for each field: NULL, or a name that people try for it */
    unsigned lists, booleans, strings; /* the other fields are numbers */
    unsigned roots;                    /* the lists of roots of unity */
    unsigned known;
    /* The value of a known field. It may be built in `call`, which ends when Lua has its copy. */
    mt_value (*get)(mt_call *call, const void *data, int field);
    const void *data;
} mt_lazy_record;

/* The Lua bridge fills this in, so that a command can use conditions and know nothing of Lua. */
typedef struct mt_condition_host {
    mt_status (*check)(unsigned *named, void *lua, const char *expression,
                       const mt_lazy_record *record);
    mt_status (*test)(bool *holds, unsigned *missing, void *lua, mt_value condition,
                      const mt_lazy_record *record);
} mt_condition_host;

/* Refuses an expression that is no Lua, or has a slip that Lua would pass over, such as a misspelt
 * name. Gives the fields that it names; none for a function. No value of the record is used. */
mt_status mt_condition_check(unsigned *named, mt_call *call, mt_value condition,
                             const mt_lazy_record *record);

/* Sets `*holds`, or `*missing` to the field at which the evaluation stopped. */
mt_status mt_condition_test(bool *holds, unsigned *missing, mt_call *call, mt_value condition,
                            const mt_lazy_record *record);

/* The number of the field with this name, or -1. */
int mt_lazy_field(const mt_lazy_record *record, const char *name);

/* Refuses a name that is no field, and lists the fields. */
mt_status mt_lazy_refuse(const mt_lazy_record *record, const char *name);

#endif
