/* Reads elements and subgroups. An element is a word in the generators, which is evaluated in the
 * group. In a product of cyclic groups it may also be written additively, as the exponents of the
 * generators: (2,0), or 2 if there is one factor.
 *
 * A few texts can be read both ways: 1 is the identity, (2) is a cycle of one point, and [1,1] is a
 * commutator. They are always words. mt_elements_remark says so, and among integers or tuples they
 * are refused. */
#include <morita/notation.h>

#include "group/notation/notation.h"
#include "group/private.h"

static mt_status scan_word(mt_element *x, const mt_group *G, mt_scanner *s)
{
    MT_SCRATCH(scratch);
    mt_program p = {.arena = &scratch,
                    .name_count = G->generator_count,
                    .names = G->generator_names,
                    .group = G};
    MT_TRY(mt_word_scan(&p, s));
    mt_element *value;
    MT_NEW(value, &scratch, p.count);
    for (int i = 0; i < p.count; i++) {
        const mt_step step = p.steps[i];
        if (step.kind == MT_STEP_PRODUCT)
            value[i] = mt_group_mul(G, value[step.left], value[step.right]);
        else if (step.kind == MT_STEP_POWER)
            value[i] = mt_group_power(G, value[step.left], step.right);
        else if (step.kind == MT_STEP_GENERATOR)
            value[i] = G->generators[step.left];
        else
            value[i] = (mt_element)step.left;
    }
    *x = value[p.count - 1];
    return MT_OK;
}

/* Whether the user chose the cyclic factors, by naming the group. In a group from a table a number
 * could be a row, and in a group of permutations (1,2) is a cycle. */
static bool takes_exponents(const mt_group *G)
{
    const struct mt_group_private *own = G->private_data;
    return G->cyclic_factors && own->degree == 0 && own->words == NULL &&
           (own->name != NULL || own->number != 0);
}

/* An element that consists of integers alone. */
typedef struct {
    char bracket; /* '(', '[', or 0 for a bare integer */
    bool plain;   /* no integer has a sign, and no comma follows the last */
    int count;
    int64_t values[MT_MAX_GENERATORS + MT_MAX_FEW_GENERATORS];
} integers;

/* Passes over such an element, if one is next and ends there. */
static mt_status accept_integers(bool *found, integers *list, mt_scanner *s)
{
    mt_scanner t = *s;
    *found = false;
    *list = (integers){.plain = true};
    list->bracket = (char)(mt_scan_accept(&t, "(") ? '(' : mt_scan_accept(&t, "[") ? '[' : 0);
    const char *closer = list->bracket == '(' ? ")" : list->bracket == '[' ? "]" : "";
    do {
        const bool negative = mt_scan_accept(&t, "-");
        const bool has_sign = negative || mt_scan_accept(&t, "+");
        if (!has_sign && list->count > 0 && mt_scan_peek(&t) == *closer) {
            list->plain = false;
            break;
        }
        if (!mt_is_digit(mt_scan_peek(&t)) || list->count == MT_LENGTH(list->values))
            return MT_OK;
        list->plain &= !has_sign;
        MT_TRY(mt_scan_natural(&list->values[list->count], &t));
        list->values[list->count++] *= negative ? -1 : 1;
    } while (list->bracket != 0 && mt_scan_accept(&t, ","));
    *found = mt_scan_accept(&t, closer) && strchr(",>", mt_scan_peek(&t)) != NULL; /* or the end */
    if (*found)
        *s = t;
    return MT_OK;
}

/* Whether the integers are also a word, which is then the identity: 1, [1,1] or (1) to (9). */
static bool is_word(const integers *list)
{
    const int64_t first = list->values[0];
    if (list->bracket == '[')
        return list->plain && list->count == 2 && first == 1 && list->values[1] == 1;
    return list->plain && list->count == 1 && first >= 1 && first <= (list->bracket ? 9 : 1);
}

/* How the elements of one list were written. */
typedef struct {
    bool letters, exponents;
    bool doubtful;  /* a word of integers, which as exponents would be another element */
    integers which; /* the last such */
} spellings;

static mt_status check_exponents(const integers *list, const mt_group *G, const mt_scanner *s)
{
    const bool like_cycle = list->bracket == '(' && list->count > 1 && list->plain;
    const char *subject = like_cycle ? "was not given by permutations, and " : "";
    if (!takes_exponents(G))
        return MT_SCAN_FAIL(s,
                            "the group %sis not a product of cyclic groups given by name, such as "
                            "C4 x C2; write a word in its generators",
                            subject);
    if (list->bracket == '[')
        return MT_SCAN_FAIL(s, "write a tuple in round brackets, as in (1,0)");
    if (list->bracket == '(' && list->count == 1 && list->plain)
        return MT_SCAN_FAIL(s, "write one integer without brackets");
    const bool zero = list->bracket == 0 && list->values[0] == 0;
    if (list->count != G->generator_count && !zero)
        return MT_SCAN_FAIL(
            s, "the group %shas %d cyclic factor%s: an element has one integer for each", subject,
            G->generator_count, G->generator_count == 1 ? "" : "s");
    return MT_OK;
}

static mt_status scan_element(mt_element *x, spellings *seen, const mt_group *G, mt_scanner *s)
{
    mt_scan_peek(s);
    const mt_scanner before = *s;
    integers list;
    bool found = false;
    if (G->private_data->degree == 0)
        MT_TRY(accept_integers(&found, &list, s));
    if (found && !is_word(&list)) {
        MT_TRY(check_exponents(&list, G, &before));
        seen->exponents = true;
        return mt_element_from_exponents(x, G, G->generator_count, list.values);
    }
    mt_element additive = 0;
    if (found && takes_exponents(G) && list.count == G->generator_count)
        MT_TRY(mt_element_from_exponents(&additive, G, list.count, list.values));
    if (additive != 0) {
        seen->doubtful = true;
        seen->which = list;
    }
    seen->letters |= !found;
    *s = before;
    return scan_word(x, G, s);
}

/* The doubtful word as it was written, and the way to write its exponents. */
static mt_status spell_doubt(const char **word, const char **exponents, mt_arena *arena,
                             const integers *list)
{
    if (list->bracket == '[') {
        *word = "[1,1]";
        *exponents = "(1,1)";
        return MT_OK;
    }
    MT_TRY(mt_format(word, arena, list->bracket ? "(%d)" : "%d", (int)list->values[0]));
    return mt_format(exponents, arena, "+%d", (int)list->values[0]);
}

/* Elements with commas between them, up to `closer`, which is '>' or the end of the text. */
static mt_status scan_list(mt_element **elements, int *count, spellings *seen, mt_arena *arena,
                           const mt_group *G, mt_scanner *s, char closer)
{
    MT_NEW(*elements, arena, (int64_t)strlen(s->at) + 1);
    for (*count = 0; mt_scan_peek(s) != closer; ++*count) {
        if (*count > 0 && !mt_scan_accept(s, ","))
            return MT_SCAN_FAIL(s, "expected ','%s", closer ? " or '>'" : "");
        MT_TRY(scan_element(&(*elements)[*count], seen, G, s));
    }
    s->at += closer != '\0';
    return mt_scan_end(s);
}

static mt_status refuse_mixture(const spellings *seen)
{
    if (!seen->doubtful || !seen->exponents)
        return MT_OK;
    MT_SCRATCH(scratch);
    const char *word, *exponents;
    MT_TRY(spell_doubt(&word, &exponents, &scratch, &seen->which));
    return MT_FAIL(MT_INVALID,
                   "among integers, %s is ambiguous: write %s to count additively, or 0 for the "
                   "identity",
                   word, exponents);
}

mt_status mt_element_parse(mt_element *x, const mt_group *G, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    spellings seen = {0};
    MT_TRY(mt_scanner_init(&s, &scratch, text, "an element"));
    MT_TRY(scan_element(x, &seen, G, &s));
    return mt_scan_end(&s);
}

mt_status mt_subgroup_parse(mt_subgroup *H, mt_arena *arena, const mt_group *G, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, &scratch, text, "a subgroup"));
    if (!mt_scan_accept(&s, "<"))
        return MT_SCAN_FAIL(&s, "expected generators between < and >");
    mt_element *elements;
    int count;
    spellings seen = {0};
    MT_TRY(scan_list(&elements, &count, &seen, &scratch, G, &s, '>'));
    MT_TRY(refuse_mixture(&seen));
    return mt_subgroup_generate(H, arena, G, count, elements);
}

mt_status mt_elements_remark(const char **remark, mt_arena *arena, const mt_group *G,
                             const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    mt_element *elements;
    int count;
    spellings seen = {0};
    *remark = NULL;
    if (!takes_exponents(G))
        return MT_OK;
    mt_status status = mt_scanner_init(&s, &scratch, text, "elements");
    if (status == MT_OK)
        status = scan_list(&elements, &count, &seen, &scratch, G, &s,
                           mt_scan_accept(&s, "<") ? '>' : '\0');
    if (status != MT_OK)
        return status == MT_INVALID || status == MT_LIMIT ? MT_OK : status;
    MT_TRY(refuse_mixture(&seen));
    if (!seen.doubtful || seen.letters)
        return MT_OK;
    const char *word, *exponents;
    MT_TRY(spell_doubt(&word, &exponents, &scratch, &seen.which));
    return mt_format(remark, arena, "%s is read as the identity; to count additively, write %s",
                     word, exponents);
}
