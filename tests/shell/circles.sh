#!/usr/bin/env bash
# No source files use each other's functions in a circle. nm tells which object defines and which
# uses each name, and tsort finds the circles.
objects=$(find src -name '*.c' | sed "s|^|${BUILD:-build}/|; s|c\$|o|" | while read -r object; do
    [ ! -f "$object" ] || echo "$object"
done)
edges=$(nm -A -g -P $objects | awk '
    $2 !~ /^_?mt_/ { next }
    $3 == "U" { user[++uses] = $1; name[uses] = $2; next }
    { home[$2] = $1 }
    END { for (i = 1; i <= uses; i++) if (name[i] in home) print user[i], home[name[i]] }')
circles=$(tsort <<<"$edges" 2>&1 >/dev/null)
[ -n "$edges" ] && [ -z "$circles" ] && echo "ok - no circles" || printf 'not ok - circles\n%s\n' "$circles"
