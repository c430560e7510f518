#!/bin/sh
# Usage: classify-slurm.sh ORDER DIR SHARDS [OPTION OF sbatch]...
#
# Submits a Slurm job array with one task for each shard, and a job that waits for them and writes
# the merged result to classify-ORDER.json. DIR must be on a disk that the nodes share, and morita
# on their PATH. If a task fails or runs out of time, submit again: finished parts are kept.
set -eu
export MORITA_ORDER="$1" MORITA_FOLDER="$2" MORITA_SHARDS="$3"
shift 3

array=$(sbatch --parsable --job-name=morita-shard --array=1-"$MORITA_SHARDS" "$@" <<'END'
#!/bin/sh
exec morita --threads "${SLURM_CPUS_PER_TASK:-1}" classify "$MORITA_ORDER" \
    --out "$MORITA_FOLDER" --shard "$SLURM_ARRAY_TASK_ID/$MORITA_SHARDS"
END
)

# With afterany, the merge also runs after a failure, and its log names the missing shards.
sbatch --job-name=morita-merge --dependency=afterany:"${array%%;*}" "$@" <<'END'
#!/bin/sh
exec morita classify "$MORITA_ORDER" --merge "$MORITA_FOLDER" \
    --json --output "classify-$MORITA_ORDER.json"
END
