/* Describes a group by its name, generators and simplest invariants. */
#include "call/results/group.h"

mt_status mt_put_group_identity(mt_call *call, mt_value record, const mt_group *G)
{
    const char *name;
    MT_TRY(mt_group_name(&name, G));
    const mt_value generators = mt_value_list(call, G->generator_count);
    for (int i = 0; i < G->generator_count; i++)
        mt_list_add(generators, mt_value_element(G, G->generators[i]));
    mt_record_put(record, "order", mt_value_integer(G->order));
    mt_record_put(record, "id", mt_value_group_id(call, G));
    mt_record_put(record, "name", mt_value_string(name));
    mt_record_put(record, "generators", generators);
    mt_record_stands_for(record, mt_value_group(G));
    return MT_OK;
}

mt_status mt_put_group_invariants(mt_value record, const mt_group *G)
{
    const mt_conjugacy *classes;
    const mt_automorphisms *aut;
    MT_TRY(mt_group_conjugacy(&classes, G));
    MT_TRY(mt_group_automorphisms(&aut, G));
    int central = 0;
    for (int c = 0; c < classes->count; c++)
        central += classes->size[c] == 1;
    mt_record_put(record, "abelian", mt_value_boolean(G->abelian));
    mt_record_put(record, "exponent", mt_value_integer(mt_group_exponent(G)));
    mt_record_put(record, "center_order", mt_value_integer(central));
    mt_record_put(record, "class_count", mt_value_integer(classes->count));
    mt_record_put(record, "automorphism_count", mt_value_digits(aut->order_text));
    return MT_OK;
}
