/* The files of a run, as part 1 of order 4. */
#include "io/part.h"

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    mt_run run;
    int shards;
    fuzz_unlimited();
    MT_ENSURE(mt_run_init(&run, arena, 4) == MT_OK);
    MT_TRY(mt_part_decode(&shards, &run, 1, text, size));
    MT_ENSURE(shards >= 1 && run.census.leaders[0] == 0);
    return MT_OK;
}
