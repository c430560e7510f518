#include "support/numbers.h"

#include <stdio.h>

#include "support/check.h"

const int64_t *read_numbers(mt_arena *arena, const char *path)
{
    FILE *file = fopen(path, "r");
    require(file != NULL, "cannot read %s", path);
    fseek(file, 0, SEEK_END);
    int64_t *numbers, count = 0;
    TEST_NEW(numbers, arena, ftell(file) / 2 + 2);
    rewind(file);
    char line[4096];
    while (fgets(line, sizeof line, file) != NULL)
        for (char *at = line, *end;; at = end, count++) {
            numbers[count] = strtoll(at, &end, 10);
            if (end == at)
                break;
        }
    fclose(file);
    numbers[count] = -1;
    return numbers;
}
