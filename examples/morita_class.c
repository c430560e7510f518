/* Prints the rank of a category's centre, and the categories that are Morita equivalent to it.
 *
 *     cc morita_class.c $(pkg-config --cflags --libs morita) -o morita_class
 *     ./morita_class Q8 */
#include <stdio.h>

#include <morita/io.h>

static mt_status describe(mt_arena *arena, const char *text)
{
    mt_category X;
    mt_centre Z;
    mt_label_list members;
    mt_status status = mt_category_read(&X, arena, text);
    if (status == MT_OK)
        status = mt_category_centre(&Z, arena, &X);
    if (status == MT_OK)
        status = mt_morita_class(&members, arena, &X);
    if (status != MT_OK)
        return status;
    printf("%d anyons; Morita equivalent to", Z.rank);
    for (int i = 0; i < members.count; i++) {
        mt_label_text label = mt_label_format(members.labels[i]);
        printf(" %s", label.text);
    }
    printf("\n");
    return MT_OK;
}

int main(int argc, char **argv)
{
    mt_arena arena = {0};
    mt_status status = describe(&arena, argc > 1 ? argv[1] : "Q8");
    if (status != MT_OK)
        fprintf(stderr, "%s\n", mt_error_message());
    mt_arena_clear(&arena);
    return status != MT_OK;
}
