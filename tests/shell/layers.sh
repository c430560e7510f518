#!/usr/bin/env bash
# No layer includes one that comes after it, and the library includes nothing of Lua or Readline.
layers=(base arith group cohomology character category centre module equivalence io call command shell)

for i in "${!layers[@]}"; do
    layer=${layers[i]}
    later=$(IFS='|' && echo "nothing|${layers[*]:i+1}")
    pattern="#include [<\"]((${later%|})/|morita/(${later%|})\.h)"
    [ "$layer" = shell ] || pattern+='|#include <(lua|lauxlib|readline)'
    found=$(grep -rnE "$pattern" "src/$layer")
    [ $? = 1 ] && echo "ok - $layer" || printf 'not ok - %s\n%s\n' "$layer" "$found"
done

# The commands and the shell are clients of the public library, and no command knows another.
found=$(grep -rnE '#include "' src/command | grep -vE '#include "(base|call)/')
[ -z "$found" ] && echo "ok - commands use the public library" || printf 'not ok - commands\n%s\n' "$found"
found=$(grep -rnE '#include "' src/shell | grep -vE '#include "(base|call|shell)/')
[ -z "$found" ] && echo "ok - the shell uses the public library" || printf 'not ok - shell\n%s\n' "$found"

found=$(for file in src/command/*; do
    name=$(basename "$file" .c)
    [ "$(grep -c '^MT_COMMAND(' "$file")" = 1 ] && grep -q "^    \.name = \"$name\",$" "$file" || echo "$file"
done)
[ -z "$found" ] && echo "ok - each command has a file of its name" || printf 'not ok - files\n%s\n' "$found"
