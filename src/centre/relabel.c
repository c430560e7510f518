/* Finds a relabelling by individualisation and refinement. A point of the most frequent colour on
 * one side is paired in turn with each point of that colour on the other, the colours of all points
 * are refined by their relations to the pair, and the search goes on while both sides have the same
 * colours. When all colours differ they give a map, which is then tested exactly. */
#include "centre/relabel.h"

typedef struct {
    uint64_t colour;
    int point;
} coloured;

typedef struct {
    const mt_relabelling_problem *problem;
    int *map;
    int64_t tried;
    mt_relabelling_outcome outcome;
} search;

static int by_colour(const void *left, const void *right, void *context)
{
    (void)context;
    return MT_COMPARE(((const coloured *)left)->colour, ((const coloured *)right)->colour);
}

static mt_status sort_points(coloured **sorted, mt_arena *arena, int size, const uint64_t *colours)
{
    MT_NEW(*sorted, arena, size);
    for (int i = 0; i < size; i++)
        (*sorted)[i] = (coloured){.colour = colours[i], .point = i};
    mt_sort(*sorted, (size_t)size, sizeof **sorted, by_colour, NULL);
    return MT_OK;
}

/* The length of the longest run of one colour, and its start. */
static int longest_run(int *start, int size, const coloured *sorted)
{
    int longest = 0;
    for (int i = 0, end = 0; i < size; i = end) {
        while (end < size && sorted[end].colour == sorted[i].colour)
            end++;
        if (end - i > longest) {
            longest = end - i;
            *start = i;
        }
    }
    return longest;
}

/* Gives the point a colour of its own. Returns a hash of the multiset of the refined colours. */
static uint64_t choose(uint64_t *refined, const search *s, const uint64_t *colours, int side,
                       int point)
{
    const mt_relabelling_problem *p = s->problem;
    MT_COPY(refined, colours, p->size);
    refined[point] = mt_mix(refined[point] + 1);
    p->refine(refined, p->data, side, point);
    uint64_t sum = 0;
    for (int i = 0; i < p->size; i++)
        sum += mt_mix(refined[i]);
    return sum;
}

static mt_status extend(search *s, const uint64_t *left_colours, const uint64_t *right_colours)
{
    MT_SCRATCH(scratch);
    const mt_relabelling_problem *p = s->problem;
    coloured *left, *right;
    MT_TRY(sort_points(&left, &scratch, p->size, left_colours));
    MT_TRY(sort_points(&right, &scratch, p->size, right_colours));
    for (int i = 0; i < p->size; i++) {
        if (left[i].colour != right[i].colour)
            return MT_OK;
        s->map[left[i].point] = right[i].point;
    }
    int start = 0;
    const int length = longest_run(&start, p->size, left);
    if (length == 1) {
        if (p->confirm(s->map, p->data))
            s->outcome = MT_RELABELLED;
        return MT_OK;
    }
    uint64_t *next_left, *next_right;
    MT_NEW(next_left, &scratch, p->size);
    MT_NEW(next_right, &scratch, p->size);
    const uint64_t wanted = choose(next_left, s, left_colours, 0, left[start].point);
    for (int i = start; i < start + length && s->outcome == MT_NO_RELABELLING; i++) {
        MT_POLL();
        if (++s->tried == p->budget)
            s->outcome = MT_OUT_OF_BUDGET;
        else if (choose(next_right, s, right_colours, 1, right[i].point) == wanted)
            MT_TRY(extend(s, next_left, next_right));
    }
    return MT_OK;
}

mt_status mt_relabelling_find(mt_relabelling_outcome *outcome, int *map,
                              const mt_relabelling_problem *problem)
{
    search s = {.problem = problem, .map = map, .outcome = MT_NO_RELABELLING};
    MT_TRY(extend(&s, problem->colours[0], problem->colours[1]));
    *outcome = s.outcome;
    return MT_OK;
}
