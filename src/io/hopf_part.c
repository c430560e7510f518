/* Writes a class as its two counts and its Hopf algebras, and reads it back with a check on the
 * range of every number. morita-hopf(1) lists the numbers. */
#include "io/hopf_part.h"

static void put_side(mt_part_writer *writer, const mt_hopf_side *side)
{
    const int numbers[] = {
        side->module,          side->category.label.group, side->category.label.orbit,
        side->category.module, side->unit_count,           side->unit_group};
    for (int k = 0; k < MT_LENGTH(numbers); k++)
        mt_part_put(writer, numbers[k]);
    for (int i = side->unit_count; i < side->irreducibles.count; i++)
        mt_part_put(writer, side->irreducibles.dimensions[i]);
}

void mt_hopf_part_put(mt_part_writer *writer, const mt_inventory *inventory)
{
    mt_part_put(writer, inventory->category_count);
    mt_part_put(writer, inventory->algebra_count);
    for (int i = 0; i < inventory->algebra_count; i++) {
        mt_part_put(writer, inventory->algebras[i].dual_index);
        put_side(writer, &inventory->algebras[i].algebra);
        put_side(writer, &inventory->algebras[i].dual);
    }
}

static mt_status take(int *number, mt_part_contents *rest, int least, int64_t most)
{
    if (rest->count == 0)
        return MT_FAIL(MT_INVALID, "is damaged: its list of numbers ends too early");
    if (*rest->numbers < least || *rest->numbers > most)
        return MT_FAIL(MT_INVALID, "is damaged: the number %lld is out of range",
                       (long long)*rest->numbers);
    *number = (int)*rest->numbers++;
    rest->count--;
    return MT_OK;
}

/* The dimensions above 1 end when their squares complete the dimension n. */
static mt_status take_side(mt_hopf_side *side, mt_arena *arena, mt_part_contents *rest, int n)
{
    side->category.label.order = n;
    MT_TRY(take(&side->module, rest, 1, MT_MAX_MODULE_PAIRS));
    MT_TRY(take(&side->category.label.group, rest, 1, mt_catalogue_count(n)));
    MT_TRY(take(&side->category.label.orbit, rest, 1, MT_MAX_ORBITS));
    MT_TRY(take(&side->category.module, rest, 1, MT_MAX_MODULE_PAIRS));
    MT_TRY(take(&side->unit_count, rest, 1, n));
    MT_TRY(take(&side->unit_group, rest, 1, mt_catalogue_count(side->unit_count)));
    int *dimensions, count = 0;
    MT_NEW(dimensions, arena, side->unit_count + (n - side->unit_count + 3) / 4);
    while (count < side->unit_count)
        dimensions[count++] = 1;
    for (int left = n - count; left > 0; count++) {
        MT_TRY(take(&dimensions[count], rest, MT_MAX(2, dimensions[count - 1]), left));
        left -= dimensions[count] * dimensions[count];
        if (left < 0)
            return MT_FAIL(MT_INVALID, "is damaged: a Hopf algebra is not of dimension %d", n);
    }
    side->irreducibles = (mt_dimensions){.count = count, .dimensions = dimensions};
    return MT_OK;
}

mt_status mt_hopf_part_take(mt_inventory *inventory, mt_arena *arena, mt_part_contents *rest,
                            mt_label label)
{
    *inventory = (mt_inventory){.dimension = label.order, .class_count = 1};
    MT_TRY(take(&inventory->category_count, rest, 1, MT_MAX_MODULE_PAIRS));
    MT_TRY(take(&inventory->algebra_count, rest, 0, rest->count));
    mt_listed_hopf_algebra *algebras;
    MT_NEW(algebras, arena, inventory->algebra_count);
    inventory->algebras = algebras;
    for (mt_listed_hopf_algebra *H = algebras; H < algebras + inventory->algebra_count; H++) {
        H->morita_class = label;
        MT_TRY(take(&H->dual_index, rest, 0, inventory->algebra_count - 1));
        MT_TRY(take_side(&H->algebra, arena, rest, label.order));
        MT_TRY(take_side(&H->dual, arena, rest, label.order));
    }
    return MT_OK;
}
