/* Data after the header of gzip. */
#include "category_file.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    static const char header[10] = {'\x1F', '\x8B', 8};
    char *file;
    MT_NEW(file, arena, (int64_t)(sizeof header + size));
    memcpy(file, header, sizeof header);
    memcpy(file + sizeof header, text, size);
    return fuzz_category_file(arena, 0, file, sizeof header + size, 0);
}
