# Sourced by the scripts that find and install packages.
# shellcheck shell=sh

# Where packages come from: conda, brew, apt or nothing that is known. An activated conda environment
# counts only if it has FLINT, since many people have their base environment activated at all times.
package_source() {
    if [ -n "${CONDA_PREFIX:-}" ] && [ -e "$CONDA_PREFIX/include/flint/flint.h" ]; then
        echo conda
    elif [ "$(uname -s)" = Darwin ]; then
        echo brew
    elif command -v dpkg-query >/dev/null; then
        echo apt
    else
        echo unknown
    fi
}

# Usage: package_name SOURCE DEBIAN_NAME
# The name of a Debian package in another source. It is empty if the system itself brings it.
package_name() {
    case $1:$2 in
    apt:*) echo "$2" ;;
    conda:gcc | conda:libc6-dev) echo c-compiler ;;
    conda:libflint-dev) echo libflint ;;
    conda:mandoc) echo groff ;;
    brew:gcc | brew:libc6-dev | brew:make | brew:zlib1g-dev) ;;
    brew:pkg-config) echo pkgconf ;;
    *:librsvg2-bin) echo librsvg ;;
    *:liblua5.4-dev | *:lua5.4) echo lua ;;
    *:zlib1g-dev) echo zlib ;;
    *) echo "$2" | sed 's/^lib\(.*\)-dev$/\1/' ;;
    esac
}
