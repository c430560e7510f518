/* Builds the multiplication table of a catalogue group from its code (see catalogue.h), adding one
 * generator at a time. If H is the group so far, element r |H| + h of the next group is h times the
 * representative of coset r. A relation r g = h' r' gives the action of g on that whole coset: (h
 * r) g = (h h') r'. */
#include "group/catalogue/catalogue.h"

static int read_number(const char **code)
{
    int number = 0;
    for (int i = 0; i < 2; i++, (*code)++)
        number = 16 * number + (**code <= '9' ? **code - '0' : **code - 'a' + 10);
    return number;
}

/* Sets products[r * count + j] to representative r times generator j, and returns the order. */
static int read_products(int *products, const char **code, const mt_group_parts *H)
{
    const int count = H->generator_count + 1, size = H->order;
    if (count == 1) {
        const int order = read_number(code);
        for (int r = 0; r < order; r++)
            products[r] = (r + 1) % order;
        return order;
    }
    int order = size;
    for (int k = 0; k < order / size * count; k++)
        if (k < count - 1) {
            products[k] = H->generators[k];
        } else if (**code == '+') {
            (*code)++;
            products[k] = order;
            order += size;
        } else {
            products[k] = read_number(code);
        }
    return order;
}

static mt_status add_generator(mt_group_parts *H, mt_arena *arena, const char **code)
{
    int products[MT_MAX_CATALOGUE_ORDER * MT_MAX_FEW_GENERATORS] = {0};
    const int size = H->order, count = H->generator_count + 1;
    const int order = read_products(products, code, H);
    mt_element *action, *table;
    MT_NEW(action, arena, count * order);
    for (int k = 0; k < order / size * count; k++) {
        mt_element *coset = action + k % count * order + k / count * size;
        const int factor = products[k] % size;
        for (int h = 0; h < size; h++)
            coset[h] = (mt_element)(products[k] - factor + H->table[h * size + factor]);
    }
    MT_TRY(mt_table_from_action(&table, arena, order, count, action));
    H->order = order;
    H->table = table;
    H->generator_count = count;
    return MT_OK;
}

mt_status mt_catalogue_decode(mt_group_parts *parts, mt_arena *arena, const char *code)
{
    static const mt_element trivial[] = {0};
    mt_element *generators;
    MT_NEW(generators, arena, MT_MAX_FEW_GENERATORS);
    *parts = (mt_group_parts){.order = 1, .table = trivial, .generators = generators};
    while (*code != ' ') {
        generators[parts->generator_count] = (mt_element)parts->order;
        MT_TRY(add_generator(parts, arena, &code));
    }
    if (parts->order == 1)
        parts->generator_count = 0;
    return MT_OK;
}
