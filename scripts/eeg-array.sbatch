#!/bin/sh
# Runs `eeg study` or `eeg evaluate` as a Slurm job array, and then a job that reports.
#
#   sh eeg-array.sbatch 8 study dsp-l1-physionet --data /data/eegmmidb --out results
#
# 8 is the number of shards. The rest is the call, which needs an --out folder that all nodes share.
# After a time limit or a failed node, submit the same line again: finished work is kept.
#   EEG           the command to run; otherwise the eeg on PATH
#   SBATCH_ARGS   options for sbatch, such as "--partition=short --time=30", which override those below
#
#SBATCH --cpus-per-task=2
#SBATCH --mem=4G
#SBATCH --time=02:00:00
set -eu

case ${1:-} in
    --shard-of)
        shards=$2
        shift 2
        exec "$EEG" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/$shards"
        ;;
    --report)
        shift
        exec "$EEG" "$@" --threads "${SLURM_CPUS_PER_TASK:-1}"
        ;;
    '' | 0* | *[!0-9]*)
        echo "usage: sh $0 SHARDS study|evaluate ... --out DIR" >&2
        exit 2
        ;;
esac

shards=$1
shift
case " $* " in
    *" --threads"* | *" --shard"*)
        echo "leave out --threads and --shard: this script sets them. SBATCH_ARGS=--cpus-per-task=N gives more threads." >&2
        exit 2
        ;;
    *" --out "* | *" --out="*) ;;
    *)
        echo "the shards meet in an output folder. Add --out DIR." >&2
        exit 2
        ;;
esac
EEG=$(command -v "${EEG:-eeg}") || {
    echo "there is no eeg on PATH. Set EEG to the command." >&2
    exit 2
}
export EEG
"$EEG" --version >/dev/null # whatever the first start has to prepare is done once, not by every shard

# shellcheck disable=SC2086
array=$(sbatch --parsable --job-name=eeg-shard --output='eeg-%A_%a.log' ${SBATCH_ARGS:-} \
    --array="1-$shards" "$0" --shard-of "$shards" "$@")
array=${array%%;*}
# shellcheck disable=SC2086
report=$(sbatch --parsable --job-name=eeg-report --output='eeg-%j.log' ${SBATCH_ARGS:-} \
    --dependency="afterok:$array" --kill-on-invalid-dep=yes "$0" --report "$@")
echo "Job $array has $shards shards. Job ${report%%;*} then reports, into eeg-${report%%;*}.log."
