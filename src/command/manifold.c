/* The command manifold: the Dijkgraaf-Witten invariant of a closed oriented 3-manifold. */
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

#include "call/kinds/fusion_category.h"
#include "call/results/braid.h"

/* Reads an integer, the mark after it and the spaces around that. NULL if they are not there. */
static const char *scan_until(int64_t *integer, const char *text, char mark)
{
    char *end;
    errno = 0;
    *integer = strtoll(text, &end, 10);
    const char *next = end + strspn(end, " ");
    return end != text && errno == 0 && *next == mark ? next + 1 + strspn(next + 1, " ") : NULL;
}

static bool names_lens_space(const char *name)
{
    return (*name == 'L' || *name == 'l') && name[1 + strspn(name + 1, " ")] == '(';
}

static mt_status of_lens_space(const mt_cyclotomic **value, mt_call *call, const char *name)
{
    int64_t p, q;
    const char *rest = scan_until(&p, strchr(name, '(') + 1, ',');
    if (rest == NULL || (rest = scan_until(&q, rest, ')')) == NULL || *rest != '\0')
        return MT_FAIL(MT_INVALID, "'%.40s' is no lens space: write L(p,q) with two integers",
                       name);
    mt_record_put(call->result, "manifold",
                  mt_value_format(call, "L(%" PRId64 ",%" PRId64 ")", p, q));
    return mt_category_lens_space(value, call->arena, mt_pointed_category_in(call->arguments[0]), p,
                                  q);
}

static bool is_called(const char *name, const char *plain, const char *with_power)
{
    return strcasecmp(name, plain) == 0 || strcasecmp(name, with_power) == 0;
}

/* The lens spaces L(p,1) that have names of their own. */
static const struct {
    const char *plain, *with_power;
    int p;
} named[] = {{.plain = "S3", .with_power = "S^3", .p = 1},
             {.plain = "RP3", .with_power = "RP^3", .p = 2},
             {.plain = "S2xS1", .with_power = "S^2xS^1", .p = 0}};

/* Leaves the value NULL if the name is not that of a manifold. */
static mt_status of_named(const mt_cyclotomic **value, mt_call *call, const char *name)
{
    const mt_category *X = mt_pointed_category_in(call->arguments[0]);
    const bool torus = is_called(name, "T3", "T^3"), lens = names_lens_space(name);
    int k = 0;
    while (k < MT_LENGTH(named) && !is_called(name, named[k].plain, named[k].with_power))
        k++;
    if (k == MT_LENGTH(named) && !torus && !lens)
        return MT_OK;
    if (mt_value_count(call->arguments[2]) > 0 ||
        mt_call_option(call, "strands").kind != MT_VALUE_NULL)
        return MT_FAIL(MT_INVALID, "framings and --strands go with a braid, not with %.40s", name);
    if (lens)
        return of_lens_space(value, call, name);
    mt_record_put(call->result, "manifold", mt_value_string(torus ? "T3" : named[k].plain));
    return torus ? mt_category_torus(value, call->arena, X)
                 : mt_category_lens_space(value, call->arena, X, named[k].p, 1);
}

static mt_status of_surgery(const mt_cyclotomic **value, mt_call *call)
{
    mt_value given;
    mt_braid braid;
    MT_TRY(mt_braid_argument(&braid, call, call->arguments[1], "S3, T3, RP3, S2xS1, L(p,q), "));
    MT_TRY(mt_braid_labels(&given, call, &braid, "framing", call->arguments[2]));
    int64_t framings[MT_MAX_STRANDS];
    for (int c = 0; c < braid.component_count; c++)
        framings[c] = mt_value_at(given, c).integer;
    mt_record_put(call->result, "manifold", mt_value_string("surgery"));
    mt_braid_describe(call, &braid);
    mt_record_put(call->result, "framings", given);
    return mt_category_surgery(value, call->arena, mt_pointed_category_in(call->arguments[0]),
                               &braid, framings);
}

static mt_status run_manifold(mt_call *call)
{
    const mt_cyclotomic *value = NULL;
    if (call->arguments[1].kind == MT_VALUE_STRING)
        MT_TRY(of_named(&value, call, call->arguments[1].string));
    if (value == NULL)
        MT_TRY(of_surgery(&value, call));
    mt_record_put(call->result, "value", mt_value_cyclotomic(value));
    return MT_OK;
}

static mt_status show_manifold(mt_call *call)
{
    const mt_value value = mt_record_get(call->result, "value");
    if (mt_record_find(call->result, "framings").kind == MT_VALUE_NULL) {
        const mt_value name = mt_value_format(call, "Z(%s)", mt_result_text(call, "manifold"));
        mt_show_equation(call, name, value);
        return MT_OK;
    }
    mt_show_line(call, "surgery on %s and the framings %s", mt_braid_text(call),
                 mt_result_text(call, "framings"));
    mt_show_equation(call, mt_value_string("Z"), value);
    return MT_OK;
}

static const char *suggest_manifold(mt_arena *arena, int i)
{
    static const char *const names[] = {"S3", "T3", "RP3", "S2xS1", "L("};
    return i < MT_LENGTH(names) ? names[i] : mt_braid_suggestion(arena, i - MT_LENGTH(names));
}

static const mt_command command = {
    .name = "manifold",
    .topic = MT_TOPIC_CENTRES,
    .summary = "the Dijkgraaf-Witten invariant of a 3-manifold",
    .keywords = "dijkgraaf-witten partition lens torus surgery tqft turaev-viro",
    .arguments = {{.name = "X", .takes = MT_TAKES_ANY_CATEGORY, .presence = MT_CURRENT},
                  {.name = "M",
                   .takes = MT_TAKES_INTEGERS | MT_TAKES_WORD,
                   .suggestion = suggest_manifold},
                  {.name = "FRAMING", .takes = MT_TAKES_INTEGERS, .presence = MT_REPEATED}},
    .options = {{.name = "strands", .takes = MT_TAKES_INTEGER, .placeholder = "N"}},
    .run = run_manifold,
    .show = show_manifold,
};

MT_COMMAND(command)
