/* Functions that a user gives in Lua. The Lua bridge fills in the struct, so that a command can
 * call one and still know nothing of Lua. It may be called while the command runs, on its thread.
 */
#ifndef MT_CALL_KINDS_FUNCTION_H
#define MT_CALL_KINDS_FUNCTION_H

#include "call/command.h"

/* The elements on which a user gives, or is shown, the values of a cochain. */
typedef struct {
    const mt_group *group;     /* of the cochain */
    const mt_element *listing; /* all of its elements, in the user's order */
    mt_value elements;         /* the same as the user knows them: in the parent, for a subgroup */
} mt_domain;

/* For the group of a value, or for a subgroup H of it whose own group is `on`. H may be NULL. */
mt_status mt_domain_of(mt_domain *domain, mt_call *call, mt_value value, const mt_subgroup *H,
                       const mt_group *on);

#define MT_NO_MODULUS mt_value_boolean(false)

typedef struct mt_function mt_function;

struct mt_function {
    /* All values of the function or nested table, unchecked. They are integers over the modulus,
     * roots of unity if that is null, or plain integers if it is MT_NO_MODULUS. */
    mt_status (*tabulate)(mt_cochain *cochain, mt_call *call, const mt_function *f,
                          const mt_domain *domain, int degree, mt_value modulus);
    bool is_table;
    void *state; /* of Lua */
};

/* Tabulates a cocycle on the group of a value, checks it and normalises it. */
mt_status mt_function_cocycle(const mt_cochain **cocycle, mt_call *call, const mt_function *f,
                              mt_value on, int degree, mt_value modulus);

/* Such as "(a, b, a*b)". */
const char *mt_tuple_text(mt_call *call, const mt_group *G, int count, const mt_element *tuple);

#endif
