#!/bin/sh
# Usage: classify-parallel.sh ORDER DIR SHARDS [OPTION OF parallel]...
#
# Classifies one order in shards under GNU parallel, and prints the merged result. To use several
# machines, put DIR on a disk that they share and add `--sshlogin host1,host2 --workdir .`.
# After an interruption, run it again: finished parts are kept.
set -eu
order=$1 folder=$2 shards=$3
shift 3

# The folder's name goes in as an argument, so that parallel quotes it.
parallel --halt soon,fail=1 "$@" \
    morita --threads 1 classify {1} --out {2} --shard {3}/"$shards" \
    ::: "$order" ::: "$folder" ::: $(seq "$shards") >&2
morita classify "$order" --merge "$folder"
