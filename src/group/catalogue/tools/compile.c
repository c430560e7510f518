/* Reads what export.g prints, and writes groups.txt (see catalogue.h). It chooses the generators,
 * which fix the numbering of the elements, and checks that they are as few as GAP's and that the
 * code gives back the group. */
#include <stdio.h>
#include <stdlib.h>

#include "group/catalogue/catalogue.h"
#include "group/search/matcher.h"

static const char preamble[] = "# The groups of order 1 to 255, numbered as in the Small Groups "
                               "Library of Hans Ulrich Besche,\n"
                               "# Bettina Eick and Eamonn O'Brien (GAP package SmallGrp, Artistic "
                               "License 2.0). The names come\n"
                               "# from GAP's StructureDescription. `make catalogue` writes this "
                               "file; catalogue.h explains it.\n";

static int next_number(char **line)
{
    return (int)strtol(*line, line, 10);
}

static mt_status read_group(const mt_group **G, mt_arena *arena, char **line, int order)
{
    const int count = next_number(line);
    mt_element *action, *table;
    MT_NEW(action, arena, count * order);
    for (int k = 0; k < count * order; k++)
        action[k] = (mt_element)next_number(line);
    MT_TRY(mt_table_from_action(&table, arena, order, count, action));
    MT_TRY(mt_group_from_table(G, arena, order, table));
    MT_ENSURE((*G)->generator_count == count);
    return MT_OK;
}

static mt_status encode(const char **code, mt_arena *arena, const mt_plan *plan)
{
    const mt_group *G = plan->colouring.group;
    int position[MT_MAX_CATALOGUE_ORDER];
    for (int i = 0; i < G->order; i++)
        position[plan->elements[i]] = i;
    MT_TRY(mt_format(code, arena, "%02x", plan->sizes[MT_MIN(plan->generators.count, 1)]));
    for (int i = 1; i < plan->generators.count; i++)
        for (int k = 0; k < plan->relation_count[i]; k++) {
            const mt_relation *relation = &plan->relations[i][k];
            const int product = position[mt_group_mul(G, relation->h, relation->to)];
            MT_TRY(relation->defines ? mt_format(code, arena, "%s+", *code)
                                     : mt_format(code, arena, "%s%02x", *code, product));
        }
    return mt_format(code, arena, "%s ", *code);
}

static mt_status check_code(const char *code, mt_arena *arena, const mt_plan *plan)
{
    const mt_group *G = plan->colouring.group;
    const mt_element *element = plan->elements;
    mt_group_parts parts;
    MT_TRY(mt_catalogue_decode(&parts, arena, code));
    MT_ENSURE(parts.order == G->order);
    for (int x = 0; x < G->order; x++)
        for (int y = 0; y < G->order; y++)
            MT_ENSURE(element[parts.table[x * G->order + y]] ==
                      mt_group_mul(G, element[x], element[y]));
    return MT_OK;
}

/* GAP may give a factor two names: "C2 x (C2 . S4 = SL(2,3) . C2)". The first is kept. */
static void drop_synonyms(char *name)
{
    for (char *start; (start = strstr(name, " = ")) != NULL;) {
        const char *end = start;
        for (int depth = 0; *end != '\n' && *end != '\0' && (*end != ')' || depth > 0); end++)
            depth += (*end == '(') - (*end == ')');
        memmove(start, end, strlen(end) + 1);
    }
}

static mt_status compile(char *line)
{
    MT_SCRATCH(scratch);
    const int order = next_number(&line), number = next_number(&line);
    MT_ENSURE(order >= 1 && order <= MT_MAX_CATALOGUE_ORDER);
    const mt_group *G;
    const mt_plan *plan;
    const char *code;
    MT_TRY(read_group(&G, &scratch, &line, order));
    MT_TRY(mt_group_plan(&plan, G));
    MT_TRY(encode(&code, &scratch, plan));
    MT_TRY(check_code(code, &scratch, plan));
    drop_synonyms(line);
    printf("%d %d %08x %s%s", order, number, (unsigned)(uint32_t)plan->colouring.fingerprint, code,
           line + 1);
    return MT_OK;
}

int main(void)
{
    static char line[1 << 16];
    fputs(preamble, stdout);
    while (fgets(line, sizeof line, stdin) != NULL)
        if (compile(line) != MT_OK) {
            fprintf(stderr, "%.12s...: %s\n", line, mt_error_message());
            return EXIT_FAILURE;
        }
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
