/* Writes the result of a call to a temporary file, which then takes the place of the named one. */
#include "call/output.h"

#include "io/file.h"

struct mt_call_output {
    mt_output *file;
};

mt_status mt_call_output_open(mt_call_output **output, FILE **stream, mt_arena *arena,
                              const char *path)
{
    MT_NEW(*output, arena, 1);
    MT_TRY(mt_output_open(&(*output)->file, arena, path));
    *stream = (*output)->file->stream;
    return MT_OK;
}

mt_status mt_call_output_commit(mt_call_output *output)
{
    return mt_output_commit(output->file);
}
