/* Reads a presentation, such as <a,b | a^4, b^2, (a*b)^2>, and finds its group by coset
 * enumeration. A relation is a word, which is to be 1, or a chain of equal words, a^4 = b^2 = 1.
 * Words are expanded letter by letter, within a limit. */
#include <stdlib.h>

#include "group/notation/notation.h"

enum { MAX_LETTERS = 1 << 23 }; /* of all words and their parts together */

typedef struct {
    mt_program program;
    mt_relator *expanded; /* one for each step so far */
    int64_t expanded_count, expanded_capacity, letters;
    mt_relator *relators;
    int64_t count, capacity;
} presentation;

static mt_status scan_generators(presentation *p, mt_scanner *s)
{
    const char **names;
    MT_NEW(names, p->program.arena, MT_MAX_GENERATORS);
    p->program.names = names;
    for (int count = 0; strchr("|:;>", mt_scan_peek(s)) == NULL; p->program.name_count = ++count) {
        if (count > 0)
            mt_scan_accept(s, ",");
        mt_scan_peek(s);
        const size_t length = mt_name_length(s->at);
        if (length == 0)
            return MT_SCAN_FAIL(s, "expected the name of a generator, or '|'");
        if (count == MT_MAX_GENERATORS)
            return mt_generators_refuse();
        MT_TRY(mt_format(&names[count], p->program.arena, "%.*s", (int)length, s->at));
        for (int j = 0; j < count; j++)
            if (strcmp(names[j], names[count]) == 0)
                return MT_SCAN_FAIL(s, "two generators are called %s",
                                    mt_excerpt_of(s->at, length).text);
        s->at += length;
    }
    return MT_OK;
}

/* Appends w or its inverse, and cancels letters against their inverses. */
static void append(uint8_t *letters, int *length, mt_relator w, bool inverse)
{
    for (int i = 0; i < w.length; i++) {
        const uint8_t letter = inverse ? w.letters[w.length - 1 - i] ^ 1 : w.letters[i];
        if (*length > 0 && letters[*length - 1] == (letter ^ 1))
            --*length;
        else
            letters[(*length)++] = letter;
    }
}

/* u v^m. */
static mt_status combine(mt_relator *w, presentation *p, mt_relator u, mt_relator v, int64_t m)
{
    const int64_t times = v.length == 0 ? 0 : MT_MIN(llabs(m), MAX_LETTERS + 1);
    const int64_t room = u.length + times * v.length;
    p->letters += room;
    if (p->letters > MAX_LETTERS)
        return MT_FAIL(MT_LIMIT, "the relations are past the limit of %d letters", MAX_LETTERS);
    uint8_t *letters;
    MT_NEW(letters, p->program.arena, room);
    int length = 0;
    append(letters, &length, u, false);
    for (int64_t i = 0; i < times; i++)
        append(letters, &length, v, m < 0);
    *w = (mt_relator){.letters = letters, .length = length};
    return MT_OK;
}

static mt_status scan_word(mt_relator *w, presentation *p, mt_scanner *s)
{
    MT_TRY(mt_word_scan(&p->program, s));
    MT_RESERVE(p->expanded, p->expanded_capacity, p->program.arena, p->program.count);
    const mt_relator empty = {0};
    for (; p->expanded_count < p->program.count; p->expanded_count++) {
        const mt_step step = p->program.steps[p->expanded_count];
        const uint8_t letter = (uint8_t)(2 * step.left);
        *w = empty;
        if (step.kind == MT_STEP_GENERATOR)
            MT_TRY(combine(w, p, empty, (mt_relator){.letters = &letter, .length = 1}, 1));
        else if (step.kind == MT_STEP_PRODUCT)
            MT_TRY(combine(w, p, p->expanded[step.left], p->expanded[step.right], 1));
        else if (step.kind == MT_STEP_POWER)
            MT_TRY(combine(w, p, empty, p->expanded[step.left], step.right));
        p->expanded[p->expanded_count] = *w;
    }
    return MT_OK;
}

/* The relation u = v, cyclically reduced. */
static mt_status relate(presentation *p, mt_relator u, mt_relator v)
{
    mt_relator w;
    MT_TRY(combine(&w, p, u, v, -1));
    while (w.length > 1 && w.letters[0] == (w.letters[w.length - 1] ^ 1))
        w = (mt_relator){.letters = w.letters + 1, .length = w.length - 2};
    MT_RESERVE(p->relators, p->capacity, p->program.arena, p->count + 1);
    p->relators[p->count++] = w;
    return MT_OK;
}

static mt_status scan_relation(presentation *p, mt_scanner *s)
{
    mt_relator u = {0}, v = {0};
    MT_TRY(scan_word(&u, p, s));
    if (mt_scan_peek(s) != '=')
        return relate(p, u, v);
    for (; mt_scan_accept(s, "="); u = v) {
        MT_TRY(scan_word(&v, p, s));
        MT_TRY(relate(p, u, v));
    }
    return MT_OK;
}

/* Short relators come first, as they define fewer cosets. */
static int by_length(const void *a, const void *b)
{
    const mt_relator *u = a, *v = b;
    if (u->length != v->length || u->length == 0)
        return MT_COMPARE(u->length, v->length);
    return memcmp(u->letters, v->letters, (size_t)u->length);
}

mt_status mt_presentation_scan(mt_group_parts *parts, mt_arena *arena, mt_scanner *s)
{
    presentation p = {.program = {.arena = arena}};
    MT_TRY(scan_generators(&p, s));
    if (!mt_scan_accept(s, "|") && !mt_scan_accept(s, ":") && !mt_scan_accept(s, ";"))
        return MT_SCAN_FAIL(s, "expected '|' and the relations");
    while (!mt_scan_accept(s, ">")) {
        if (p.count > 0 && !mt_scan_accept(s, ",") && !mt_scan_accept(s, ";"))
            return MT_SCAN_FAIL(s, "expected ',' or '>'");
        MT_TRY(scan_relation(&p, s));
    }
    MT_TRY(mt_scan_end(s));
    if (p.count > 1)
        qsort(p.relators, (size_t)p.count, sizeof *p.relators, by_length);
    *parts = (mt_group_parts){.generator_count = p.program.name_count,
                              .generator_names = p.program.names};
    mt_element *action;
    MT_TRY(mt_cosets_enumerate(&parts->order, &action, arena, parts->generator_count, (int)p.count,
                               p.relators));
    return mt_parts_from_action(parts, arena, action);
}
