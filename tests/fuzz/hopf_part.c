/* The numbers of one class in a part of a run of hopf, for dimension 8. They are taken from the
 * bytes directly, since a checksum would keep all changed files from reaching them. */
#include "io/hopf_part.h"

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    int64_t *numbers;
    MT_NEW(numbers, arena, (int64_t)size);
    for (size_t k = 0; k < size; k++)
        numbers[k] = text[k] - '0';
    mt_part_contents rest = {.count = (int64_t)size, .numbers = numbers};
    mt_inventory inventory;
    MT_TRY(mt_hopf_part_take(&inventory, arena, &rest, (mt_label){.order = 8}));
    for (int i = 0; i < inventory.algebra_count; i++) {
        const mt_hopf_side *side = &inventory.algebras[i].dual;
        MT_ENSURE(mt_catalogue_name(side->unit_count, side->unit_group) != NULL);
        MT_ENSURE(side->irreducibles.count <= 8);
    }
    return MT_OK;
}
