/* Reads the data of a category that is to be identified. A file with a matrix called S holds
 * modular data. Any other holds fusion rules if it has their layout, and else modular data without
 * names. */
#include "io/file.h"
#include "io/identify/factors.h"
#include "io/identify/layouts.h"

#define MAX_TOLERANCE 0.1

static bool names_s(mt_number_blocks found)
{
    for (int64_t i = 0; i < found.count; i++)
        if (found.blocks[i].role == MT_ROLE_S || found.blocks[i].t_column >= 0)
            return true;
    return false;
}

static mt_status decode(mt_given_data *data, mt_arena *arena, const void *bytes, size_t size,
                        double tolerance, const mt_factor *factors)
{
    MT_SCRATCH(scratch);
    mt_node *root;
    mt_number_blocks found;
    *data = (mt_given_data){0};
    MT_TRY(mt_document_parse_within(&root, &scratch, bytes, size, MT_MAX_GIVEN_SIZE));
    MT_TRY(mt_blocks_find(&found, &scratch, root));
    MT_TRY(mt_factors_apply(found, factors));
    if (!names_s(found))
        MT_TRY(mt_rules_layout_read(&data->fusion, arena, root));
    return data->fusion.rank > 0 ? MT_OK : mt_modular_layout_read(data, arena, found, tolerance);
}

/* Only a file that is refused as it stands is searched for factors, so a large one is read once. */
mt_status mt_given_data_decode(mt_given_data *data, mt_arena *arena, const void *bytes, size_t size,
                               double tolerance)
{
    MT_SCRATCH(scratch);
    *data = (mt_given_data){0};
    if (!(tolerance >= 0 && tolerance <= MAX_TOLERANCE))
        return MT_FAIL(MT_INVALID, "the tolerance must be between 0 and %g", MAX_TOLERANCE);
    const mt_status status = decode(data, arena, bytes, size, tolerance, NULL);
    if (status != MT_INVALID)
        return status;
    const char *message, *plain;
    const mt_factor *factors;
    MT_TRY(mt_format(&message, &scratch, "%s", mt_error_message()));
    MT_TRY(mt_factors_remove(&plain, &factors, &scratch, bytes, size));
    return plain != NULL ? decode(data, arena, plain, strlen(plain), tolerance, factors)
                         : MT_FAIL(status, "%s", message);
}

mt_status mt_given_data_read(mt_given_data *data, mt_arena *arena, const char *path,
                             double tolerance)
{
    MT_SCRATCH(scratch);
    mt_bytes file;
    MT_TRY(mt_file_read(&file, &scratch, path, MT_MAX_GIVEN_SIZE));
    return mt_file_blame(path, mt_given_data_decode(data, arena, file.bytes, file.size, tolerance));
}
