/* Reads a group in any notation. How the text starts tells whether it is a list of permutations or
 * matrices, a presentation or a name. A list may stand bare, or be enclosed as in GAP and in
 * textbooks: Group([(1,2,3),(1,2)]), <(1,2,3),(1,2)>. */
#include "group/notation/name.h"

/* Whether the list of matrices that is next has brackets of its own, as in [[[-1]]] or [i*[[1]]].
 */
static bool is_enclosed(const mt_scanner *s)
{
    const char *matrix = mt_matrix_start(s->at);
    return matrix > s->at ||
           mt_matrix_start(matrix + 1) == matrix + 1 + strspn(matrix + 1, " \t\r\n");
}

/* Passes over what opens a list of generators, and gives what must close it. */
static void open_list(char closers[3], mt_scanner *s, bool matrices)
{
    mt_scanner t = *s;
    const bool call = (mt_scan_accept(&t, "Group") || mt_scan_accept(&t, "PermutationGroup") ||
                       mt_scan_accept(&t, "MatrixGroup")) &&
                      mt_scan_accept(&t, "(");
    if (call)
        *s = t;
    const char next = mt_scan_peek(s);
    int count = 0;
    if (next == '<' || (matrices ? (next == '[' || next == '{') && is_enclosed(s) : next == '[')) {
        closers[count++] = (char)(next == '<' ? '>' : next == '[' ? ']' : '}');
        s->at++;
    }
    if (call)
        closers[count++] = ')';
    closers[count] = '\0';
}

/* A presentation may hold a commutator such as [[a,b],c], but only after its generators. */
static bool has_matrices(const char *text)
{
    const char *matrix = mt_matrix_start(text);
    return matrix != NULL && matrix < text + strcspn(text, "|:;");
}

/* The text on one line, with single spaces. */
static mt_status tidy(const char **result, mt_arena *arena, const char *text)
{
    char *line;
    MT_NEW(line, arena, (int64_t)strlen(text) + 1);
    *result = line;
    for (; *text != '\0'; text++)
        if (!mt_is_space(*text))
            *line++ = *text;
        else if (line > *result && text[1] != '\0' && !mt_is_space(text[1]))
            *line++ = ' ';
    return MT_OK;
}

mt_status mt_group_parse(const mt_group **G, mt_arena *arena, const char *text)
{
    MT_SCRATCH(scratch);
    mt_scanner s;
    MT_TRY(mt_scanner_init(&s, &scratch, text, "a group"));
    mt_group_parts parts;
    char closers[3];
    const bool matrices = has_matrices(s.at);
    mt_scanner list = s;
    open_list(closers, &list, matrices);
    if (matrices || mt_permutation_ahead(&list)) {
        MT_TRY((matrices ? mt_matrices_scan : mt_permutations_scan)(&parts, &scratch, &list));
        for (const char *c = closers; *c != '\0'; c++)
            MT_TRY(mt_scan_expect(&list, (char[]){*c, '\0'}));
        MT_TRY(mt_scan_end(&list));
    } else if (mt_scan_accept(&s, "<")) {
        MT_TRY(mt_presentation_scan(&parts, &scratch, &s));
    } else {
        const mt_name *name;
        MT_TRY(mt_name_scan(&name, &scratch, &s));
        MT_TRY(mt_scan_end(&s));
        return mt_name_build(G, arena, name);
    }
    MT_TRY(tidy(&parts.name, &scratch, s.start));
    return mt_group_assemble(G, arena, &parts);
}
