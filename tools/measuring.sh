# shellcheck shell=bash
# What the scripts that measure models share.

pairs=${PAIRS:-5}

# compare LABEL FIGURES BASE_ARGUMENT... -- ARGUMENT...
# One row. FIGURES is a list in jq, over .base and .run, the outcomes of a pair.
compare() {
    local label=$1 figures=$2 base=() pair
    shift 2
    while [[ $1 != -- ]]; do
        base+=("$1") && shift
    done
    shift
    for ((pair = 0; pair < pairs; pair++)); do
        build/bin/rti run "${base[@]}" --json && build/bin/rti run "$@" --json || return
    done | jq --slurp --raw-output --arg title "$label" '
        def speedup: if .base.digest == .run.digest then .base.wall_seconds / .run.wall_seconds
                     else error("the digests differ") end;
        [range(0; length; 2) as $i | {base: .[$i], run: .[$i + 1]} | '"$figures"']
        | [$title] + (transpose | map(sort | .[length / 2 | floor] * 1000 | round / 1000)) | @tsv'
}
