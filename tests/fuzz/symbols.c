/* Files of symbols. One that is refuted must have a reason. */
#include <morita/symbol_files.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)arena;
    mt_symbols_verdict result;
    MT_TRY(mt_symbols_verify_bytes(&result, text, size));
    MT_ENSURE(result.verdict.valid == (result.verdict.failure[0] == '\0'));
    return MT_OK;
}
