#!/usr/bin/env bash
# No layer includes one that comes after it, and the library includes nothing of Lua or Readline.
layers=(base arith group cohomology character category centre module equivalence io command shell)

for i in "${!layers[@]}"; do
    layer=${layers[i]}
    later=$(IFS='|' && echo "nothing|${layers[*]:i+1}")
    pattern="#include [<\"]((${later%|})/|morita/(${later%|})\.h)"
    [ "$layer" = shell ] || pattern+='|#include <(lua|lauxlib|readline)'
    found=$(grep -rnE "$pattern" "src/$layer")
    [ $? = 1 ] && echo "ok - $layer" || printf 'not ok - %s\n%s\n' "$layer" "$found"
done
