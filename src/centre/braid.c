/* Braids: checks their letters, finds the components of their closures, and knows some by name. */
#include <morita/link.h>

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "base/base.h"

static const struct {
    const char *name;
    int length;
    int64_t letters[6];
} named[] = {{.name = "unknot"},
             {.name = "hopf", .length = 2, .letters = {1, 1}},
             {.name = "trefoil", .length = 3, .letters = {1, 1, 1}},
             {.name = "figure-eight", .length = 4, .letters = {1, -2, 1, -2}},
             {.name = "whitehead", .length = 5, .letters = {1, -2, 1, -2, 1}},
             {.name = "borromean", .length = 6, .letters = {1, -2, 1, -2, 1, -2}}};

const char *mt_braid_name(int i)
{
    return i >= 0 && i < MT_LENGTH(named) ? named[i].name : NULL;
}

bool mt_braid_named(int *length, const int64_t **letters, const char *name)
{
    for (int i = 0; i < MT_LENGTH(named); i++)
        if (strcasecmp(name, named[i].name) == 0) {
            *length = named[i].length;
            *letters = named[i].letters;
            return true;
        }
    return false;
}

static mt_status find_components(mt_braid *braid, mt_arena *arena)
{
    int origin[MT_MAX_STRANDS] = {0}; /* where the strand at each place started */
    int *component_of;
    MT_NEW(component_of, arena, braid->strands);
    for (int i = 0; i < braid->strands; i++) {
        origin[i] = i;
        component_of[i] = -1;
    }
    for (int k = 0; k < braid->length; k++) {
        const int i = abs(braid->letters[k]), left = origin[i - 1];
        origin[i - 1] = origin[i];
        origin[i] = left;
    }
    for (int i = 0; i < braid->strands; i++) {
        if (component_of[i] >= 0)
            continue;
        for (int j = i; component_of[j] < 0; j = origin[j])
            component_of[j] = braid->component_count;
        braid->component_count++;
    }
    braid->component_of = component_of;
    return MT_OK;
}

mt_status mt_braid_from_letters(mt_braid *braid, mt_arena *arena, int64_t strands, int64_t length,
                                const int64_t *letters)
{
    if (length > MT_MAX_CROSSINGS)
        return MT_FAIL(MT_LIMIT, "the braid has %" PRId64 " crossings, past the limit of %d",
                       length, MT_MAX_CROSSINGS);
    if (strands > MT_MAX_STRANDS)
        return MT_FAIL(MT_LIMIT, "%" PRId64 " strands are past the limit of %d", strands,
                       MT_MAX_STRANDS);
    int needed = 1, *copy;
    MT_NEW(copy, arena, length);
    for (int64_t k = 0; k < length; k++) {
        if (letters[k] == 0)
            return MT_FAIL(MT_INVALID,
                           "0 is no letter of a braid: 1 crosses the first two strands");
        if (letters[k] >= MT_MAX_STRANDS || letters[k] <= -MT_MAX_STRANDS)
            return MT_FAIL(MT_LIMIT, "the letter %" PRId64 " is past the limit of %d strands",
                           letters[k], MT_MAX_STRANDS);
        copy[k] = (int)letters[k];
        needed = MT_MAX(needed, abs(copy[k]) + 1);
    }
    if (strands != 0 && strands < needed)
        return MT_FAIL(MT_INVALID, "the braid needs at least %d strand%s, not %" PRId64, needed,
                       needed == 1 ? "" : "s", strands);
    *braid = (mt_braid){
        .strands = strands != 0 ? (int)strands : needed, .length = (int)length, .letters = copy};
    return find_components(braid, arena);
}
