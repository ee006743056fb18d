# The `flash` step of `run`: prints the tables of docs/embedded.md, and fails on a new loss.

# Where strum is smaller, for the reasons in docs/embedded.md. A hand-written match never is.
known_losses=("s 4 shuffled iterate" "s 100 shuffled rotate" "z 100 shuffled rotate")

# weigh LEVEL VARIANTS ORDER WITH JOB
weigh() {
    local profile=${profile_for[$1]} both
    cargo_for $m0 rustc --profile "$profile" --bin flash -- \
        --cfg "variants=\"$2\"" --cfg "order=\"$3\"" --cfg "with=\"$4\"" --cfg "job=\"$5\""
    both=$(sizes "target/$m0/$profile/flash")
    [[ ${both#* } == 0 ]] || die "RAM is used by: $*"
    echo "${both% *}"
}

flash() {
    local level variants order job base ours hand strum row cell losses=()
    for level in s z; do
        echo
        echo "| \`opt-level = \"$level\"\` | unused | \`next\` | \`prev\` | \`rotate\` | iterating | \`name\` |"
        echo "|---|---|---|---|---|---|---|"
        for variants in 4 12 100; do
            for order in declared shuffled; do
                base=$(weigh $level $variants $order hand none)
                ours=$(weigh $level $variants $order ours none)
                ((ours == base)) || losses+=("$level $variants $order unused")
                row="| $variants, $order | $((ours - base)) |"

                for job in next prev rotate iterate name; do
                    ours=$(weigh $level $variants $order ours $job)
                    hand=$(weigh $level $variants $order hand $job)
                    strum=$(weigh $level $variants $order strum $job)
                    row+=" $((ours - base)) / $((hand - base)) / $((strum - base)) |"

                    cell="$level $variants $order $job"
                    if ((ours > hand)); then
                        losses+=("$cell")
                    elif ((ours > strum)) && [[ $job != next && $job != prev ]]; then
                        [[ ${known_losses[*]} == *"$cell"* ]] || losses+=("$cell")
                    fi
                done
                echo "$row"
            done
        done
    done
    ((${#losses[@]} == 0)) || die "more flash than a peer: $(printf '%s; ' "${losses[@]}")"
}
