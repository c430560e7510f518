/* Tells the notations of a group apart by how they start. Permutations may stand bare, or as GAP
 * and textbooks enclose them: Group([(1,2,3),(1,2)]), <(1,2,3),(1,2)>. */
#include "group/notation/name.h"

/* Passes over what encloses a list of permutations, if one follows, and gives what must close it.
 */
static bool open_permutations(char closers[3], mt_scanner *s)
{
    mt_scanner t = *s;
    const bool call = mt_scan_accept(&t, "Group") || mt_scan_accept(&t, "PermutationGroup");
    if (call && !mt_scan_accept(&t, "("))
        return false;
    int count = 0;
    if (mt_scan_accept(&t, "["))
        closers[count++] = ']';
    else if (mt_scan_accept(&t, "<"))
        closers[count++] = '>';
    if (call)
        closers[count++] = ')';
    closers[count] = '\0';
    if (!mt_permutation_ahead(&t))
        return false;
    *s = t;
    return true;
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
    if (open_permutations(closers, &s)) {
        MT_TRY(mt_permutations_scan(&parts, &scratch, &s));
        for (const char *c = closers; *c != '\0'; c++)
            MT_TRY(mt_scan_expect(&s, (char[]){*c, '\0'}));
        MT_TRY(mt_scan_end(&s));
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
