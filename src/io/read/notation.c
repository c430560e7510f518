/* Reads groups and categories from a user's text. It is taken as a notation first, and names a file
 * only if that fails. A file may name its group by a notation, but never another file. */
#include <unistd.h>

#include <morita/notation.h>
#include <morita/product.h>

#include "group/notation/notation.h"
#include "io/file.h"
#include "io/read/coordinates.h"

enum { MAX_FACTORS = 64 };

/* Whether the text has a folder or an extension. */
static bool looks_like_path(const char *text)
{
    const char *dot = strrchr(text, '.'), *slash = strchr(text, '/');
    const bool extension =
        dot && dot[1] != '\0' &&
        !dot[1 + strspn(dot + 1, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")];
    return mt_matrix_start(text) == NULL && strchr(text, '<') == NULL &&
           (extension || (slash && !mt_is_digit(slash[1])));
}

static bool is_existing_path(const char *text)
{
    return looks_like_path(text) && access(text, F_OK) == 0;
}

/* Whether a text is taken as the name of a file, after it was tried as a notation. */
static bool names_file(const char *text, mt_status as_notation)
{
    return (as_notation == MT_INVALID || as_notation == MT_LIMIT) &&
           (access(text, F_OK) == 0 || looks_like_path(text));
}

mt_status mt_listed_group_read(mt_listed_group *listed, mt_arena *arena, const char *text)
{
    *listed = (mt_listed_group){0};
    const mt_status status = mt_group_parse(&listed->group, arena, text);
    if (!names_file(text, status))
        return status;
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, text, MT_MAX_FILE_SIZE));
    return mt_file_blame(text, mt_listed_group_decode(listed, arena, file.bytes, file.size));
}

mt_status mt_group_read(const mt_group **G, mt_arena *arena, const char *text)
{
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, arena, text));
    *G = listed.group;
    return MT_OK;
}

/* ---- Coordinates ---- */

/* The [ of coordinates at the end of the text: one that follows a whole group. Else NULL. */
static const char *find_coordinates(const char *text)
{
    const char *open = strrchr(text, '['), *before = open;
    if (open == NULL || strspn(open + 1, "0123456789+-,] \t") != strlen(open + 1))
        return NULL;
    while (before > text && mt_is_space(before[-1]))
        before--;
    if (before == text || strchr(":.=(,[", before[-1]) != NULL)
        return NULL;
    const bool factor =
        strchr("xX", before[-1]) && (before - 1 == text || !mt_is_letter(before[-2]));
    return factor ? NULL : open;
}

static mt_status scan_coordinates(mt_category *X, mt_read_report *report, mt_arena *arena,
                                  mt_scanner *s, const char *open)
{
    MT_SCRATCH(scratch);
    const char *group;
    int length = (int)(strrchr(s->original, '[') ? strrchr(s->original, '[') - s->original : 0);
    while (length > 0 && mt_is_space(s->original[length - 1]))
        length--;
    MT_TRY(mt_format(&group, &scratch, "%.*s", length, s->original));
    mt_coordinate_list list;
    s->at = open;
    MT_TRY(mt_coordinate_list_scan(&list, &scratch, s));
    mt_listed_group listed;
    MT_TRY(mt_listed_group_read(&listed, arena, group));
    if (listed.listing == NULL && !looks_like_path(group))
        MT_TRY(mt_group_remark(&report->remark, arena, group));
    return mt_category_from_list(X, arena, &listed, list);
}

/* ---- Products ---- */

/* The length of a sign of a product at c: an x that is no part of a name, or a boxed times. */
static size_t sign_length(const char *text, const char *c)
{
    static const char *const signs[] = {"\u22a0", "\u2297", "\\boxtimes", "\\otimes"};
    for (int i = 0; i < MT_LENGTH(signs); i++)
        if (strncmp(c, signs[i], strlen(signs[i])) == 0)
            return strlen(signs[i]);
    const bool after_factor = c > text && (mt_is_digit(c[-1]) || strchr(" )]>", c[-1]) != NULL);
    return (*c == 'x' || *c == 'X') && after_factor && c[1] != '\0';
}

typedef struct {
    const char *start, *end;
    bool joined; /* it continues a word, as the second factor of C2xC2.json does */
} text_range;

/* Cuts the text at the signs outside all brackets. Returns 0 if there are too many. */
static int split_factors(text_range factors[MAX_FACTORS], const char *text)
{
    int count = 0, open = 0;
    const char *start = text;
    for (const char *c = text; count < MAX_FACTORS; c++) {
        const size_t sign = open == 0 ? sign_length(text, c) : 0;
        open += *c == '\0' ? 0 : (strchr("([{<", *c) != NULL) - (strchr(")]}>", *c) != NULL);
        if (sign == 0 && *c != '\0')
            continue;
        text_range *f = &factors[count++];
        *f = (text_range){.start = start + strspn(start, " "),
                          .end = c,
                          .joined = count > 1 && strchr("xX", start[-1]) != NULL &&
                                    mt_is_digit(start[-2]) && *start != ' ' && *start != '('};
        while (f->end > f->start && f->end[-1] == ' ')
            f->end--;
        if (*c == '\0')
            return count;
        start = c + sign;
        c = start - 1;
    }
    return 0;
}

static mt_status copy_range(const char **text, mt_arena *arena, const char *start, const char *end)
{
    return mt_format(text, arena, "%.*s", (int)MT_MAX(end - start, 0), start);
}

/* Whether the text is one pair of round brackets and what they enclose. */
static bool is_bracketed(const char *text)
{
    int open = 0;
    for (const char *c = text; *text == '(' && *c != '\0'; c++)
        if ((open += (*c == '(') - (*c == ')')) == 0)
            return c[1] == '\0';
    return false;
}

typedef enum { GROUP, COORDINATES, CATEGORY } factor_kind;

static mt_status is_product(bool *product, const char *text, int depth);

/* A label, a file or a category in brackets is a factor by itself. Coordinates may reach further
 * back. */
static mt_status kind_of(factor_kind *kind, text_range factor, int depth)
{
    MT_SCRATCH(scratch);
    const char *text;
    bool product = false;
    MT_TRY(copy_range(&text, &scratch, factor.start, factor.end));
    const bool bracketed = is_bracketed(text) && depth < MT_MAX_NESTING;
    if (bracketed) {
        MT_TRY(copy_range(&text, &scratch, factor.start + 1, factor.end - 1));
        MT_TRY(is_product(&product, text, depth + 1));
    }
    const size_t label = mt_label_length(text);
    const bool file = !factor.joined && is_existing_path(text);
    *kind = product || file || (label > 0 && text[label] == '\0') ? CATEGORY
            : find_coordinates(text) == NULL                      ? GROUP
            : bracketed                                           ? CATEGORY
                                                                  : COORDINATES;
    return MT_OK;
}

/* In C2 x C2[1,0,0] the coordinates are those of the whole group, so that is no product. */
static mt_status is_product(bool *product, const char *text, int depth)
{
    text_range factors[MAX_FACTORS];
    const int count = split_factors(factors, text);
    *product = false;
    for (int i = 0; i < count && !*product; i++) {
        factor_kind kind;
        MT_TRY(kind_of(&kind, factors[i], depth));
        const bool alone = count == 1 && *factors[i].start != '(';
        *product = (kind == CATEGORY && !alone) || (kind == COORDINATES && i + 1 < count);
    }
    return MT_OK;
}

static void merge_reports(mt_read_report *whole, const mt_read_report *part)
{
    whole->meaning = part->numerical ? part->meaning : whole->meaning;
    whole->remark = part->remark ? part->remark : whole->remark;
    whole->error = MT_MAX(whole->error, part->error);
    whole->numerical |= part->numerical;
    whole->gauge_changed |= part->gauge_changed;
    whole->functions_skipped |= part->functions_skipped;
}

/* Reads `*last`, and moves it back if its coordinates are those of several factors. */
static mt_status read_factor(mt_category *X, mt_read_report *report, mt_arena *arena,
                             const text_range *factors, int *last)
{
    MT_SCRATCH(scratch);
    const text_range factor = factors[*last];
    const char *text, *joined;
    factor_kind kind, before = GROUP;
    MT_TRY(kind_of(&kind, factor, 0));
    const bool bracketed = kind == CATEGORY && *factor.start == '(';
    MT_TRY(copy_range(&text, &scratch, factor.start + bracketed, factor.end - bracketed));
    int first = *last;
    while (kind == COORDINATES && first > 0 && before == GROUP) {
        MT_TRY(kind_of(&before, factors[first - 1], 0));
        first -= before == GROUP;
    }
    mt_read_report own;
    const mt_status alone = mt_category_read_reporting(X, &own, arena, text);
    if (alone == MT_OK)
        merge_reports(report, &own);
    if (first == *last || (alone != MT_OK && alone != MT_INVALID))
        return alone;
    mt_category whole;
    MT_TRY(copy_range(&joined, &scratch, factors[first].start, factor.end));
    const mt_status together = mt_category_read_reporting(&whole, &own, arena, joined);
    if (alone == MT_OK && together == MT_OK)
        return MT_FAIL(MT_INVALID,
                       "in '%s' the coordinates may be those of the last factor or of all; put "
                       "brackets around the category, or around the group",
                       mt_excerpt_of(joined, strlen(joined)).text);
    if (together != MT_OK)
        return together == MT_INVALID ? alone : together;
    merge_reports(report, &own);
    *X = whole;
    *last = first;
    return MT_OK;
}

static mt_status read_product(mt_category *X, mt_read_report *report, mt_arena *arena,
                              const char *text)
{
    text_range factors[MAX_FACTORS];
    const int count = split_factors(factors, text);
    for (int i = count - 1; i >= 0; i--) {
        const bool rightmost = i == count - 1;
        mt_category factor;
        MT_TRY(read_factor(&factor, report, arena, factors, &i));
        const mt_category right = rightmost ? factor : *X;
        *X = factor;
        if (!rightmost)
            MT_TRY(mt_category_product(X, arena, &factor, &right));
    }
    return MT_OK;
}

mt_status mt_category_is_product(bool *product, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, &scratch, text, "a category"));
    mt_scan_peek(&s);
    *product = false;
    return is_existing_path(text) ? MT_OK : is_product(product, s.at, 0);
}

/* ---- Categories ---- */

static mt_status parse_category(mt_category *X, bool *product, mt_read_report *report,
                                mt_arena *arena, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, &scratch, text, "a category"));
    mt_scan_peek(&s);
    MT_TRY(mt_category_is_product(product, text));
    if (*product)
        return read_product(X, report, arena, s.at);
    if (mt_label_length(s.at) > 0) {
        mt_label label;
        MT_TRY(mt_label_scan(&label, &s));
        return mt_category_from_label(X, label);
    }
    const char *open = find_coordinates(s.at);
    if (open != NULL)
        return scan_coordinates(X, report, arena, &s, open);
    mt_listed_group listed = {0};
    MT_TRY(mt_group_parse(&listed.group, arena, text));
    MT_TRY(mt_group_remark(&report->remark, arena, text));
    return mt_category_from_list(X, arena, &listed, (mt_coordinate_list){0});
}

mt_status mt_category_read_reporting(mt_category *X, mt_read_report *report, mt_arena *arena,
                                     const char *text)
{
    *report = (mt_read_report){0};
    bool product = false;
    const mt_status status = parse_category(X, &product, report, arena, text);
    if (!names_file(text, status) ||
        ((product || find_coordinates(text)) && access(text, F_OK) != 0))
        return status;
    return mt_cocycle_read_reporting(X, report, arena, NULL, text, 0);
}

mt_status mt_category_read(mt_category *X, mt_arena *arena, const char *text)
{
    mt_read_report report;
    return mt_category_read_reporting(X, &report, arena, text);
}
