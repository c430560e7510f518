/* Lists of matrices. What is accepted must give the table of a group. */
#include "group/notation/notation.h"

#include "fuzz.h"

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    (void)size;
    const mt_group *G, *checked;
    if (mt_matrix_start(text) == NULL)
        return MT_OK;
    MT_TRY(mt_group_parse(&G, arena, text));
    MT_ENSURE(G->order > 64 ||
              mt_group_from_table(&checked, arena, G->order, G->table) != MT_INVALID);
    return MT_OK;
}
