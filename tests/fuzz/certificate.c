/* Certificates. One that is refuted must have a reason. */
#include <morita/io.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)arena;
    mt_verdict verdict;
    MT_TRY(mt_certificate_verify_bytes(&verdict, text, size));
    MT_ENSURE(verdict.valid == (verdict.failure[0] == '\0'));
    return MT_OK;
}
