#!/usr/bin/env bash
# Usage: TARBALL=FILE tests/install/install.sh     (`make test-install` calls it)
# Builds from the tarball and from a clone, installs each into a scratch prefix, moves the source away,
# and uses what is left. Also tries DESTDIR, uninstall and the Debian package.
set -u
top=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD MORITA PREFIX DESTDIR
cd "$scratch" || exit

# check NAME COMMAND...: the command must succeed in each of its steps.
check() {
    local name=$1 output status
    shift
    output=$(set -exo pipefail; "$@" 2>&1)
    status=$?
    if [ $status = 0 ]; then
        echo "ok - $name"
    else
        echo "not ok - $name"
        tail -n 15 <<<"$output"
    fi
} 2>/dev/null

# Unoptimised, to be quick. The system's linker cache is left alone.
build() {
    make -C source -s -j "$(nproc)" CFLAGS=-O0 LDCONFIG=true "$@"
}

installs() {
    build install PREFIX="$1" | tee "$1.log"
}

classifies() {
    grep -F '38 Morita classes' <<<"$("$1/bin/morita" classify 8)"
}

has_manual() {
    export MANPATH=$1/share/man
    grep -i 'centre' <<<"$(man morita-center)"
    man -w morita-centre
    grep 'mt_group_parse' <<<"$(man 3 libmorita)"
    grep '^morita-center' <<<"$(apropos twists)"
    grep -i 'centre' <<<"$("$1/bin/morita" help center)"
}

runs_example() {
    local scripts=("$1"/share/doc/morita/examples/section-*.lua)
    [ -n "$("$1/bin/morita" "${scripts[0]}")" ]
}

loads_module() {
    [ "$(LUA_CPATH="$1/lib/lua/5.4/?.so" lua5.4 -e 'print(require("morita").center("S3").rank)')" = 8 ]
}

# shellcheck disable=SC2046
links() {
    export PKG_CONFIG_PATH=$1/lib/pkgconfig
    local program=$1/share/doc/morita/examples/morita_class.c
    ${CC:-cc} -std=c99 -Wall -Wextra -pedantic -Werror "$program" $(pkg-config --cflags --libs morita) -o shared
    grep -F 'libmorita.so.' <<<"$(readelf -d shared)"
    grep -F 'Morita equivalent to 8.3.' <<<"$(./shared Q8)"
    ${CC:-cc} "$program" $(pkg-config --cflags --static --libs morita | sed 's/-lmorita/-l:libmorita.a/') -o static
    [ "$(./static Q8)" = "$(./shared Q8)" ]
}

# The settings that `make install` printed are enough, and once they are made it prints none.
advice_is_complete() {
    eval "$(grep '^ *export ' "$1.log")"
    [ "$(command -v morita)" = "$1/bin/morita" ]
    [ "$(pkg-config --variable prefix morita)" = "$1" ]
    lua5.4 -e 'require "morita"; assert(package.cpath:find("/usr/local/lib/lua", 1, true))'
    [ "$("$top/src/install/remaining-steps" "$1/bin" "$1/lib" "$1/lib/lua/5.4" lua5.4 | wc -l)" = 1 ]
}

# Usage: stops_without HEADER ITS_TEXT MESSAGE
stops_without() {
    local output
    rm -rf broken && mkdir -p "broken/$(dirname "$1")"
    echo "$2" >"broken/$1"
    output=$(build BUILD="$scratch/broken/build" CPPFLAGS="-I$scratch/broken" 2>&1) && return 1
    grep -F "$3" <<<"$output"
    [ -z "$(find broken -name '*.o')" ]
}

exports_the_api() {
    diff <(nm -D --defined-only "$1/lib/libmorita.so" | cut -d ' ' -f 3 | sort) \
        <(grep -hv '^static' "$1"/include/morita/*.h | "$top/src/install/public-functions" | sort)
}

completes() {
    PATH=$1/bin:$PATH
    # shellcheck disable=SC1091
    source "$1/share/bash-completion/completions/morita"
    COMP_LINE='morita --threads 2 classi' COMP_POINT=25 _morita morita classi 2
    [ "${COMPREPLY[*]}" = classify ]
}

stages_and_uninstalls() {
    build install DESTDIR="$scratch/the stage" PREFIX=/opt/morita
    grep -x 'prefix=/opt/morita' "the stage/opt/morita/lib/pkgconfig/morita.pc"
    touch "the stage/opt/morita/bin/other"
    build uninstall DESTDIR="$scratch/the stage" PREFIX=/opt/morita
    [ "$(find "the stage" ! -type d)" = "the stage/opt/morita/bin/other" ]
}

packages() {
    build deb
    grep libflint <<<"$(dpkg-deb --field source/build/morita_*.deb Depends)"
    dpkg-deb --extract source/build/morita_*.deb package
    classifies "$scratch/package/usr"
    [ -f package/usr/share/man/man1/morita.1.gz ]
}

try_installation() {
    local origin=$1 prefix=$scratch/$1
    check "$origin: make install" installs "$prefix"
    if [ "$origin" = tarball ]; then
        check "$origin: DESTDIR and uninstall" stages_and_uninstalls
        check "$origin: make deb" packages
        check "a missing library is named" stops_without flint/flint.h '#error' 'install libflint-dev'
        check "an old Lua is named" stops_without lua.h '#define LUA_VERSION_NUM 503' 'is Lua 5.3'
    fi
    mv source "source-$origin"
    for use in classifies has_manual runs_example loads_module links exports_the_api completes \
        advice_is_complete; do
        check "$origin: ${use//_/ }" $use "$prefix"
    done
}

mkdir source && tar -xzf "$TARBALL" -C source --strip-components 1
try_installation tarball
if [ -e "$top/.git" ]; then
    git clone -q "$top" source
    # A clone of what the tarball holds would compile to the same objects, so it takes them over.
    if diff -rq -x .git -x build source source-tarball >/dev/null; then
        mv source-tarball/build source
        find source -path source/build -prune -o -exec touch -h -d 2000-01-01 {} +
    fi
    try_installation clone
fi
