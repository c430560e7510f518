/* The module categories of a category, with what the commands say about each. */
#ifndef MT_COMMAND_MODULES_H
#define MT_COMMAND_MODULES_H

#include <morita/equivalence.h>

#include "command/command.h"

typedef struct {
    const mt_module_list *list;
    const mt_centre *centre;
    int *lagrangians;       /* NULL, or room for a row of multiplicities for each module category */
    mt_dual_summary *duals; /* one for each module category */
} mt_module_survey;

/* Fills in the last two fields, on all threads. */
mt_status mt_survey_modules(mt_module_survey *survey, mt_arena *arena);

#endif
