/* Splits text such as "D8[1,0,2]" into a group and coordinates, and finds the class that it names.
 */
#include "call/notation.h"

#include <ctype.h>

#include "call/private.h"
#include "call/results/cohomology.h"

bool mt_text_is_label(const char *text)
{
    const size_t length = mt_label_length(text);
    return length > 0 && text[length] == '\0';
}

bool mt_text_is_product(const char *text)
{
    bool product;
    return mt_category_is_product(&product, text) == MT_OK && product;
}

void mt_note_reading(mt_call *call, const char *path, const mt_read_report *report)
{
    const mt_read_note note = mt_read_report_format(report);
    if (note.text[0] != '\0')
        mt_call_note(call, "%.200s: %s", path, note.text);
    if (report->remark != NULL)
        mt_call_note(call, "%s", report->remark);
}

bool mt_text_cut_list(mt_value *head, mt_value *list, mt_call *call, const char *text)
{
    const char *end = strchr(text, '\0');
    while (end > text && isspace((unsigned char)end[-1]))
        end--;
    const char *open = strrchr(text, '[');
    if (open == NULL || end[-1] != ']')
        return false;
    *list = mt_value_string(open);
    while (open > text && isspace((unsigned char)open[-1]))
        open--;
    *head = mt_value_format(call, "%.*s", (int)(open - text), text);
    return true;
}

bool mt_text_has_coordinates(mt_value *head, mt_value *list, mt_call *call, const char *text)
{
    if (!mt_text_cut_list(head, list, call, text) || head->string[0] == '\0')
        return false;
    if (strchr(",[", strchr(head->string, '\0')[-1]) != NULL) /* the last row of a matrix */
        return false;
    const mt_group *G;
    mt_session *session = call->private_data->session;
    return mt_session_parse_group(&G, call->arena, session, text) != MT_OK;
}

/* Up to this order, the command's own check is as quick. */
static mt_status check_untwisted_rank(const mt_group *G, int limit)
{
    enum { QUICK_ORDER = 255 };
    int rank = 0;
    if (limit > 0 && G->order > QUICK_ORDER && G->order * G->order > limit)
        MT_TRY(mt_group_centre_rank(&rank, G));
    if (rank > limit)
        return MT_FAIL(MT_LIMIT, "the centre has rank %d, past the limit of %d", rank, limit);
    return MT_OK;
}

/* After C2[1] x C3[1], one may well take C2 x C3[1] for a product of categories too. So if the
 * coordinates would also fit the last factor, this says how they were read. */
static mt_status note_last_factor(mt_call *call, const char *group, mt_value coordinates)
{
    const char *sign = NULL;
    for (const char *c = strstr(group, " x "); c != NULL; c = strstr(c + 1, " x "))
        sign = c;
    if (sign == NULL)
        return MT_OK;
    const char *last = sign + strlen(" x ");
    const mt_group *K;
    const mt_cohomology *H;
    const mt_status parsed =
        mt_session_parse_group(&K, call->arena, call->private_data->session, last);
    if (parsed != MT_OK)
        return parsed == MT_INVALID ? MT_OK : parsed;
    MT_TRY(mt_group_cohomology(&H, K, 3));
    if (H->rank == mt_value_count(coordinates))
        mt_call_note(call,
                     "the coordinates are read as a class on all of %.200s; to twist only its last "
                     "factor, write %.*s x (%.200s%s)",
                     group, (int)MT_MIN(sign - group, 200), group, last,
                     mt_value_text(call, coordinates));
    return MT_OK;
}

mt_status mt_read_class_on_group(mt_class *c, const mt_reading *reading, mt_value given,
                                 int64_t degree)
{
    mt_call *call = reading->call;
    mt_value head = given, list = mt_value_null(), G = mt_value_null();
    if (given.kind == MT_VALUE_STRING &&
        mt_text_has_coordinates(&head, &list, call, given.string)) {
        mt_value inner, inner_list;
        if (mt_text_has_coordinates(&inner, &inner_list, call, head.string) &&
            strchr(inner.string, '['))
            return mt_read_mismatch(reading, given); /* rather than recur without end */
        MT_TRY(mt_read_part(&G, reading, MT_TAKES_GROUP, head));
    } else {
        list = mt_value_null();
        MT_TRY(mt_read_as(&G, reading, MT_READER_GROUP, given));
    }
    if (list.kind == MT_VALUE_NULL)
        MT_TRY(check_untwisted_rank(G.group, reading->parameter->most_anyons));
    const mt_cohomology *H;
    MT_TRY(mt_command_cohomology(&H, G.group, degree));
    if (list.kind == MT_VALUE_NULL)
        return mt_class_from_coordinates(c, call->arena, H, NULL);
    const mt_parameter coordinates = {.name = "the coordinates", .takes = MT_TAKES_INTEGERS};
    MT_TRY(mt_call_read(&list, call, &coordinates, NULL, (mt_word){.value = list}));
    const mt_status status = mt_command_class(c, call, H, list, head.string);
    if (status == MT_INVALID && degree == 3 && strstr(head.string, " x ") != NULL)
        mt_error_set("%s; a twisted last factor needs brackets, as in C2 x (C2[1])",
                     mt_error_message());
    MT_TRY(status);
    return degree == 3 && mt_class_order(c) > 1 ? note_last_factor(call, head.string, list) : MT_OK;
}
