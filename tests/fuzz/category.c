/* Labels and coordinates. A text with a slash could name any file, and is left out. */
#include <morita/io.h>

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    mt_category X;
    return memchr(text, '/', size) ? MT_OK : mt_category_read(&X, arena, text);
}
