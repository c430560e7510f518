/* Lines of the shell, which are parsed and not run. A fault must lie within its line. */
#include "shell/line.h"

#include "fuzz.h"

static const mt_command command = {
    .name = "compare",
    .arguments = {{.name = "X", .takes = MT_TAKES_CATEGORY},
                  {.name = "Y", .takes = MT_TAKES_CATEGORY}},
    .options = {{.name = "certificate", .takes = MT_TAKES_FILE, .placeholder = "FILE"}},
};

MT_COMMAND(command)

mt_status fuzz(mt_arena *arena, const char *text, size_t size)
{
    mt_line line;
    const mt_status status = mt_line_parse(&line, arena, text);
    MT_ENSURE(line.fault <= size);
    return status;
}
