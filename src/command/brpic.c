/* The command brpic: the Brauer-Picard group. Anyons and module categories are numbered from 1, as
 * in the commands center and modules. */
#include <stdio.h>

#include <morita/brpic.h>

#include "call/kinds/fusion_category.h"

enum { POINT_ROOM = 8, MOST_POINTS_SHOWN = 100, MOST_RUNS_SHOWN = 12 };

/* The orbits as lists, ordered by their first points. */
static mt_status put_orbits(mt_call *call, const char *key, int degree, const int *leader)
{
    MT_SCRATCH(scratch);
    const mt_value orbits = mt_value_list(call, 0);
    mt_value *orbit; /* of each leader */
    MT_NEW(orbit, &scratch, degree);
    for (int i = 0; i < degree; i++) {
        if (leader[i] == i)
            mt_list_add(orbits, orbit[i] = mt_value_list(call, 0));
        mt_list_add(orbit[leader[i]], mt_value_integer(i + 1));
    }
    mt_record_put(call->result, key, orbits);
    return MT_OK;
}

/* "(2,3)(5,7,6)". There must be POINT_ROOM for each point. */
static char *write_cycles(char *end, bool *seen, int degree, const int *image)
{
    MT_ZERO(seen, degree);
    for (int i = 0; i < degree; i++) {
        if (seen[i] || image[i] == i)
            continue;
        for (int j = i; !seen[j]; j = image[j]) {
            seen[j] = true;
            end += snprintf(end, POINT_ROOM, "%c%d", j == i ? '(' : ',', j + 1);
        }
        end = stpcpy(end, ")");
    }
    return end;
}

static mt_status put_generators(mt_call *call, const mt_brpic *group)
{
    const mt_value generators = mt_value_list(call, group->generator_count);
    char *text, *end;
    bool *seen;
    MT_NEW(text, call->arena, ((int64_t)group->generator_count * group->rank + 2) * POINT_ROOM);
    MT_NEW(seen, call->arena, group->rank);
    end = stpcpy(text, group->generator_count == 0 ? "Group(()" : "Group(");
    for (int s = 0; s < group->generator_count; s++) {
        const int *image = group->generators + s * group->rank;
        const mt_value images = mt_value_list(call, group->rank);
        for (int i = 0; i < group->rank; i++)
            mt_list_add(images, mt_value_integer(image[i] + 1));
        mt_list_add(generators, images);
        end = write_cycles(stpcpy(end, s > 0 ? "," : ""), seen, group->rank, image);
    }
    *end = ')';
    mt_record_put(call->result, "generators", generators);
    mt_record_put(call->result, "group", (mt_value){.kind = MT_VALUE_GAP_CODE, .string = text});
    return MT_OK;
}

static mt_status run_brpic(mt_call *call)
{
    mt_brpic *group;
    MT_NEW(group, call->arena, 1);
    call->data = group;
    MT_TRY(mt_category_brpic(group, call->arena, mt_pointed_category_in(call->arguments[0])));
    const int id[] = {(int)group->order.value, group->number};
    const bool known = group->number != 0;
    mt_record_put(call->result, "order", mt_value_digits(group->order.text));
    mt_record_put(call->result, "id", known ? mt_value_ints(call, 2, id) : mt_value_null());
    mt_record_put(call->result, "name",
                  mt_value_string(known ? mt_catalogue_name(id[0], id[1]) : NULL));
    mt_record_put(call->result, "soft", mt_value_digits(group->soft.text));
    MT_TRY(put_generators(call, group));
    MT_TRY(put_orbits(call, "anyon_orbits", group->rank, group->anyon_leader));
    return put_orbits(call, "module_orbits", group->module_count, group->module_leader);
}

/* ---- For people ---- */

/* "2, 5..9". A long list is cut short, unless the option all is given. */
static mt_status show_members(mt_call *call, mt_value orbit)
{
    MT_SCRATCH(scratch);
    const int64_t count = mt_value_count(orbit);
    const int64_t most = mt_call_flag(call, "all") ? count : MOST_RUNS_SHOWN;
    char *text, *end;
    MT_NEW(text, &scratch, 2 * POINT_ROOM * (count + 1));
    end = text;
    int64_t i = 0;
    for (int64_t shown = 0; i < count && shown < most; shown++, i++) {
        const int first = (int)mt_value_at(orbit, i).integer;
        int last = first;
        end += snprintf(end, 2 * POINT_ROOM, "%s%d", shown > 0 ? ", " : "", first);
        if (mt_value_at(orbit, i + 2).integer != first + 2)
            continue;
        for (; mt_value_at(orbit, i + 1).integer == last + 1; i++)
            last++;
        end += snprintf(end, 2 * POINT_ROOM, "..%d", last);
    }
    mt_show_cell(call, mt_value_format(call, "%s%s", text, i < count ? ", ..." : ""));
    return MT_OK;
}

static mt_status show_orbits(mt_call *call, const char *key, const char *heading)
{
    const mt_value orbits = mt_record_get(call->result, key);
    mt_show_table(call);
    mt_show_column(call, "orbit");
    mt_show_column(call, "size");
    mt_show_column(call, "%s", heading);
    for (int64_t k = 0; k < mt_value_count(orbits); k++) {
        mt_show_cell(call, mt_value_integer(k + 1));
        mt_show_cell(call, mt_value_integer(mt_value_count(mt_value_at(orbits, k))));
        MT_TRY(show_members(call, mt_value_at(orbits, k)));
    }
    return MT_OK;
}

static mt_status show_generators(mt_call *call, const mt_brpic *group)
{
    MT_SCRATCH(scratch);
    if (group->generator_count == 0)
        return MT_OK;
    if (group->rank > MOST_POINTS_SHOWN && !mt_call_flag(call, "all")) {
        mt_show_line(call, "%d generator%s on %d anyons, which --all shows", group->generator_count,
                     group->generator_count == 1 ? "" : "s", group->rank);
        return MT_OK;
    }
    char *text;
    bool *seen;
    MT_NEW(text, &scratch, (group->rank + 1) * POINT_ROOM);
    MT_NEW(seen, &scratch, group->rank);
    mt_show_table(call);
    mt_show_column(call, "generator");
    mt_show_column(call, "permutation of the anyons");
    for (int s = 0; s < group->generator_count; s++) {
        write_cycles(text, seen, group->rank, group->generators + s * group->rank);
        mt_show_cell(call, mt_value_integer(s + 1));
        mt_show_cell(call, mt_value_format(call, "%s", text));
    }
    return MT_OK;
}

static mt_status show_brpic(mt_call *call)
{
    const mt_brpic *group = call->data;
    if (group->number == 0)
        mt_show_line(call, "Brauer-Picard group of order %s", group->order.text);
    else
        mt_show_line(call, "Brauer-Picard group of order %s: %s (%s.%d)", group->order.text,
                     mt_result_text(call, "name"), group->order.text, group->number);
    if (group->soft.value == 1)
        mt_show_line(call, "no soft elements: only the identity fixes every anyon");
    else
        mt_show_line(call, "%s soft elements, the identity included, fix every anyon",
                     group->soft.text);
    MT_TRY(show_generators(call, group));
    MT_TRY(show_orbits(call, "anyon_orbits", "anyons"));
    return show_orbits(call, "module_orbits", "module categories");
}

static const mt_command command = {
    .name = "brpic",
    .topic = MT_TOPIC_EQUIVALENCE,
    .summary = "the Brauer-Picard group: symmetries of the centre",
    .keywords = "brauer-picard brauer picard autoequivalences symmetries dualities soft bimodules",
    .arguments = {{.name = "X",
                   .takes = MT_TAKES_ANY_CATEGORY,
                   .presence = MT_CURRENT,
                   .most_anyons = MT_MAX_BRPIC_RANK}},
    .options = {{.name = "all", .takes = MT_TAKES_FLAG}},
    .run = run_brpic,
    .show = show_brpic,
};

MT_COMMAND(command)
