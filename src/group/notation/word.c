/* Reads a word in generators into a straight-line program, by recursive descent. Conventions are
 * GAP's: x^y = y^-1 x y and [x,y] = x^-1 y^-1 x y.
 *
 *   word  = power {["*" | "/"] power}
 *   power = atom {"^" (integer | atom)}
 *   atom  = generator | identity | cycles | "(" word ")" | "[" word "," word "]"
 *
 * Each function leaves its result as the last step of the program. */
#include <stdio.h>
#include <strings.h>

#include "group/notation/notation.h"

static int last(const mt_program *p)
{
    return (int)p->count - 1;
}

static mt_status add(mt_program *p, mt_step step)
{
    MT_RESERVE(p->steps, p->capacity, p->arena, p->count + 1);
    p->steps[p->count++] = step;
    return MT_OK;
}

static mt_status multiply(mt_program *p, int x, int y)
{
    return add(p, (mt_step){.kind = MT_STEP_PRODUCT, .left = x, .right = y});
}

/* x^-1 y. */
static mt_status divide_left(mt_program *p, int x, int y)
{
    MT_TRY(add(p, (mt_step){.kind = MT_STEP_POWER, .left = x, .right = -1}));
    return multiply(p, last(p), y);
}

static mt_status conjugate(mt_program *p, int x, int y)
{
    MT_TRY(divide_left(p, y, x));
    return multiply(p, last(p), y);
}

static mt_status scan_permutation(mt_program *p, mt_scanner *s)
{
    const mt_scanner before = *s;
    uint16_t image[MT_MAX_POINT];
    int named = 0, degree = 0;
    MT_TRY(mt_permutation_scan(image, &named, s));
    while (named > 0 && image[named - 1] == named - 1)
        named--;
    if (named == 0)
        return add(p, (mt_step){.kind = MT_STEP_ELEMENT, .left = 0});
    const uint16_t *permutations = p->group ? mt_group_permutations(&degree, p->group) : NULL;
    if (permutations == NULL)
        return MT_SCAN_FAIL(&before, "the group was not given by permutations; write a word in "
                                     "its generators");
    for (int x = 0; named <= degree && x < p->group->order; x++)
        if (MT_SAME(permutations + x * degree, image, degree))
            return add(p, (mt_step){.kind = MT_STEP_ELEMENT, .left = x});
    return MT_SCAN_FAIL(&before, "this permutation is not in the group");
}

/* The longest name that starts the text, so that "ab" is a*b; -1 if there is none. */
static int find_generator(const mt_program *p, const char *text)
{
    int best = -1;
    size_t longest = 0;
    for (int j = 0; j < p->name_count; j++) {
        const size_t length = strlen(p->names[j]);
        if (length > longest && strncmp(text, p->names[j], length) == 0 &&
            !mt_is_digit(text[length]) && text[length] != '_') {
            best = j;
            longest = length;
        }
    }
    return best;
}

/* The length of a name of the identity at the start of the text, or 0. */
static size_t identity_length(const char *text)
{
    static const char *const names[] = {
        "<identity> of ...", "<identity ...>", "identity", "id", "one", "e", "1"};
    for (int i = 0; i < MT_LENGTH(names); i++) {
        const size_t length = strlen(names[i]);
        if (strncasecmp(text, names[i], length) == 0 && !mt_is_letter(text[length]) &&
            !mt_is_digit(text[length]))
            return length;
    }
    return 0;
}

static mt_status unknown_name(const mt_program *p, const mt_scanner *s)
{
    char list[200] = "none";
    size_t length = 0;
    for (int j = 0; j < p->name_count && length < sizeof list - 70; j++)
        length += (size_t)snprintf(list + length, sizeof list - length, "%s%s", j ? ", " : "",
                                   mt_excerpt_of(p->names[j], strlen(p->names[j])).text);
    if (!mt_is_letter(*s->at))
        return MT_SCAN_FAIL(s, "expected a generator (%s) or 1", list);
    return MT_SCAN_FAIL(s, "there is no generator '%s' (generators: %s)",
                        mt_excerpt_of(s->at, mt_name_length(s->at)).text, list);
}

/* After the opening bracket. */
static mt_status scan_bracket(mt_program *p, mt_scanner *s, const char *closer)
{
    MT_TRY(mt_scan_descend(s));
    MT_TRY(mt_word_scan(p, s));
    if (*closer == ']') {
        const int x = last(p);
        MT_TRY(mt_scan_expect(s, ","));
        MT_TRY(mt_word_scan(p, s));
        MT_TRY(conjugate(p, x, last(p)));
        MT_TRY(divide_left(p, x, last(p)));
    }
    s->depth--;
    return mt_scan_expect(s, closer);
}

static mt_status scan_atom(mt_program *p, mt_scanner *s)
{
    if (mt_permutation_ahead(s))
        return scan_permutation(p, s);
    if (mt_scan_accept(s, "("))
        return scan_bracket(p, s, ")");
    if (mt_scan_accept(s, "{"))
        return scan_bracket(p, s, "}");
    if (mt_scan_accept(s, "["))
        return scan_bracket(p, s, "]");
    const int j = find_generator(p, s->at);
    if (j >= 0) {
        s->at += strlen(p->names[j]);
        return add(p, (mt_step){.kind = MT_STEP_GENERATOR, .left = j});
    }
    /* Within a name, an e is a slip and not the identity. */
    const size_t length = identity_length(s->at);
    if (length == 0 || (s->at > s->start && mt_is_letter(s->at[-1])))
        return unknown_name(p, s);
    s->at += length;
    return add(p, (mt_step){.kind = MT_STEP_ELEMENT, .left = 0});
}

/* After the ^: 3, -1, (-1), {-1}, or an atom to conjugate by. */
static mt_status scan_exponent(mt_program *p, mt_scanner *s)
{
    const int x = last(p);
    mt_scanner t = *s;
    const char *closer = mt_scan_accept(&t, "(") ? ")" : mt_scan_accept(&t, "{") ? "}" : "";
    const bool negative = mt_scan_accept(&t, "-");
    int64_t m = 0;
    const bool number = negative || mt_is_digit(mt_scan_peek(&t));
    if (number)
        MT_TRY(mt_scan_natural(&m, &t));
    if (number && mt_scan_accept(&t, closer)) {
        *s = t;
        return add(p, (mt_step){.kind = MT_STEP_POWER, .left = x, .right = negative ? -m : m});
    }
    if (*closer == '\0' && !mt_is_letter(*t.at) && *t.at != '[')
        return MT_SCAN_FAIL(&t, "expected an exponent");
    MT_TRY(scan_atom(p, s));
    return conjugate(p, x, last(p));
}

static mt_status scan_power(mt_program *p, mt_scanner *s)
{
    MT_POLL();
    MT_TRY(scan_atom(p, s));
    while (mt_scan_accept(s, "^") || mt_scan_accept(s, "**"))
        MT_TRY(scan_exponent(p, s));
    return MT_OK;
}

mt_status mt_word_scan(mt_program *p, mt_scanner *s)
{
    MT_TRY(scan_power(p, s));
    for (;;) {
        const int x = last(p);
        const bool inverse = mt_scan_accept(s, "/");
        if (!inverse && !mt_scan_accept(s, "*") && !mt_is_letter(*s->at) && *s->at != '(' &&
            *s->at != '[')
            return MT_OK;
        MT_TRY(scan_power(p, s));
        if (inverse)
            MT_TRY(add(p, (mt_step){.kind = MT_STEP_POWER, .left = last(p), .right = -1}));
        MT_TRY(multiply(p, x, last(p)));
    }
}
