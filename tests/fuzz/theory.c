/* Modular data and fusion rules. What is read is identified, and gets matches or obstacles. */
#include <morita/identify.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    mt_given_data data;
    mt_identified found;
    MT_TRY(mt_given_data_decode(&data, arena, text, size, 0));
    MT_ENSURE((data.modular.rank > 0) != (data.fusion.rank > 0));
    MT_TRY(data.fusion.rank > 0 ? mt_identify_fusion_rules(&found, arena, &data.fusion)
                                : mt_identify_modular_data(&found, arena, &data.modular));
    MT_ENSURE((found.count > 0) != (found.obstacle_count > 0));
    return MT_OK;
}
