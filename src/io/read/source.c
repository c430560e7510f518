/* The messages about values in a file that name elements as the user does. */
#include "io/read/source.h"

#include <stdio.h>

static mt_status name_tuple(mt_arguments_text *text, const mt_listed_group *listed,
                            const mt_element *tuple, int count)
{
    size_t length = 0;
    for (int i = 0; i < count; i++) {
        mt_excerpt name;
        MT_TRY(mt_listed_name(&name, listed, tuple[i]));
        length += (size_t)snprintf(text->text + length, sizeof text->text - length, "%s%.50s%s",
                                   i == 0 ? "(" : ", ", name.text, i + 1 == count ? ")" : "");
    }
    return MT_OK;
}

mt_status mt_source_arguments(mt_arguments_text *text, const mt_value_source *source, int64_t place)
{
    const mt_listed_group *listed = &source->domain->listed;
    mt_element tuple[MT_MAX_FILE_DEGREE];
    for (int i = source->contents->degree - 1; i >= 0; i--, place /= listed->group->order)
        tuple[i] = (mt_element)(place % listed->group->order);
    return name_tuple(text, listed, tuple, source->contents->degree);
}

mt_status mt_source_missing(const mt_value_source *source, int64_t place)
{
    mt_arguments_text arguments;
    MT_TRY(mt_source_arguments(&arguments, source, place));
    return MT_FAIL(MT_INVALID, "the table has no value at %s", arguments.text);
}

mt_status mt_source_needs_modulus(const mt_value_source *source, mt_node *value)
{
    const mt_contents *c = source->contents;
    const bool alone = c->table == NULL && c->notation == NULL;
    return MT_NODE_FAIL(
        value, "integer values such as %s need a modulus: state 'modulus' in the file%s",
        mt_node_excerpt(value).text,
        alone ? ", or give --modulus M" : ", or use `category FILE --cocycle FILE --modulus M`");
}

mt_status mt_source_check(const mt_value_source *source, const mt_cochain *cochain)
{
    static const char letters[] = "g, h, k, l, m";
    const mt_listed_group *listed = &source->domain->listed;
    bool cocycle = true;
    mt_element witness[MT_MAX_FILE_DEGREE + 1];
    if (source->cocycle)
        MT_TRY(mt_cochain_is_cocycle(&cocycle, witness, cochain));
    if (cocycle)
        return MT_OK;
    mt_arguments_text arguments;
    MT_TRY(name_tuple(&arguments, listed, witness, cochain->degree + 1));
    return MT_FAIL(MT_INVALID, "the values are not a cocycle: the identity fails at (%.*s) = %s%s",
                   3 * cochain->degree + 1, letters, arguments.text,
                   listed->listing ? ""
                                   : "; if the elements are in an order of your own, list them");
}
