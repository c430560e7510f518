/* Tables, category files and cocycles. The first byte picks a group, or none, and a modulus. */
#include "category_file.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    if (size == 0)
        return MT_OK;
    return fuzz_category_file(arena, text[0] & 3, text + 1, size - 1, text[0] & 4 ? 6 : 0);
}
