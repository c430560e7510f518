/* Integers below 2^63, and the readers of one, of a range of orders and of a list. */
#include <errno.h>
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>

#include "call/read.h"

/* Reads an integer and the spaces around it, and gives what follows; NULL if there is none. */
static const char *scan_integer(int64_t *integer, const char *text)
{
    char *end;
    errno = 0;
    *integer = strtoll(text, &end, 10);
    return end == text || errno == ERANGE ? NULL : end + strspn(end, " \t");
}

static mt_status read_integer(mt_value *value, const mt_reading *reading, mt_value given)
{
    *value = given;
    if (given.kind != MT_VALUE_STRING)
        return given.kind == MT_VALUE_INTEGER ? MT_OK : mt_read_mismatch(reading, given);
    *value = mt_value_integer(0);
    const char *text = given.string;
    if (reading->parameter->simples && *text == 'X')
        text += 1 + (text[1] == '_');
    const char *rest = scan_integer(&value->integer, text);
    if (rest == NULL && errno == ERANGE)
        return MT_FAIL(MT_LIMIT, "%.40s is past the limit of 2^63 on integers", given.string);
    return rest != NULL && *rest == '\0' ? MT_OK : mt_read_mismatch(reading, given);
}

static mt_status read_orders(mt_value *value, const mt_reading *reading, mt_value given)
{
    int64_t first = 0, last = 0;
    const char *dots = given.kind == MT_VALUE_STRING ? strstr(given.string, "..") : NULL;
    if (dots == NULL) {
        MT_TRY(read_integer(value, reading, given));
        first = last = value->integer;
    } else {
        const char *end = scan_integer(&last, dots + 2);
        if (scan_integer(&first, given.string) != dots || end == NULL || *end != '\0')
            return mt_read_mismatch(reading, given);
    }
    if (first < 1)
        return MT_FAIL(MT_INVALID, "an order is at least 1, not %" PRId64, first);
    if (last < first)
        return MT_FAIL(MT_INVALID, "the range %" PRId64 "..%" PRId64 " is empty", first, last);
    if (last > INT_MAX)
        return MT_FAIL(MT_LIMIT,
                       "order %" PRId64 " is past the limit of %d on the order of a group", last,
                       MT_MAX_GROUP_ORDER);
    mt_call *call = reading->call;
    call->orders.order = call->orders.first = (int)first;
    call->orders.last = (int)last;
    call->orders.range = dots != NULL && !(call->command && call->command->whole_range);
    *value = mt_value_integer(first);
    return MT_OK;
}

/* Where a category may stand too, "0" and "5..3" get the error about orders. */
static bool is_orders(const mt_reading *reading, mt_value given)
{
    if (!(reading->parameter->takes & MT_TAKES_ORDERS) || given.kind != MT_VALUE_STRING)
        return reading->parameter->takes & MT_TAKES_ORDERS && given.kind == MT_VALUE_INTEGER;
    const char *rest = given.string + strspn(given.string, "-0123456789 ");
    return rest > given.string && (*rest == '\0' || strncmp(rest, "..", 2) == 0);
}

static mt_status read_integers(mt_value *value, const mt_reading *reading, mt_value given)
{
    mt_value items, integer;
    MT_TRY(mt_read_items(&items, reading, given));
    *value = mt_value_list(reading->call, mt_value_count(items));
    for (int64_t i = 0; i < mt_value_count(items); i++) {
        const mt_status status = read_integer(&integer, reading, mt_value_at(items, i));
        if (status != MT_OK)
            return status == MT_INVALID ? mt_read_mismatch(reading, given) : status;
        mt_list_add(*value, integer);
    }
    return mt_call_status(reading->call);
}

const mt_reader mt_reader_integer = {
    .read = read_integer, .description = "an integer", .spans = MT_SPANS_WORD};

const mt_reader mt_reader_orders = {.read = read_orders,
                                    .description = "an order or a range such as 2..31",
                                    .spans = MT_SPANS_PHRASE,
                                    .claims = is_orders};

const mt_reader mt_reader_integers = {.read = read_integers,
                                      .description = "a list of integers such as [1,0]",
                                      .spans = MT_SPANS_LIST,
                                      .marks = "["};

static bool same(mt_value a, mt_value b)
{
    return a.integer == b.integer;
}

static mt_status spell(const char **text, mt_call *call, mt_value value, mt_spelling spelling)
{
    (void)spelling;
    return mt_format(text, call->arena, "%" PRId64, value.integer);
}

MT_PLAIN_KIND(integer, .name = "integer", .numeric = true);
