# The steps `flash` and `registers` of `run`. They print the tables of docs/embedded.md, and fail on a
# new loss.

# Where strum is smaller, for the reasons in docs/embedded.md. A hand-written match never is.
known_losses=("s 4 shuffled iterate" "s 100 shuffled rotate" "z 100 shuffled rotate")

# The bytes by which a step may be larger than strum's.
step_allowance=4

register_jobs=(
    'accessor: One accessor of three'
    'from_repr_dense: `from_repr`, counting from zero'
    'from_repr_sparse: `from_repr`, scattered'
    'bits_from_zero: `from_bits` and `bits`, counting from zero'
    'bits_with_gaps: `from_bits` and `bits`, with two gaps'
    'range: `contains`, on a range in a `static`'
    'carry: `rotate_with_carry`'
    'add: `+`, with an `i8`'
)
# The bytes that it takes to close the gaps in a register, which the hand-written flags leave open, and to
# carry where the hand-written sum overflows.
declare -A allowance=([bits_with_gaps]=40 [carry]=16)

# weigh_program PROGRAM LEVEL RUSTC_ARGUMENT...
weigh_program() {
    local profile=${profile_for[$2]} both
    cargo_for $m0 rustc --profile "$profile" --bin "$1" -- "${@:3}"
    both=$(sizes "target/$m0/$profile/$1")
    [[ ${both#* } == 0 ]] || die "RAM is used by: $*"
    echo "${both% *}"
}

# weigh LEVEL VARIANTS ORDER WITH JOB
weigh() {
    weigh_program flash "$1" --cfg "variants=\"$2\"" --cfg "order=\"$3\"" --cfg "with=\"$4\"" --cfg "job=\"$5\""
}

# weigh_register LEVEL WITH JOB
weigh_register() {
    weigh_program registers "$1" --cfg "with=\"$2\"" --cfg "job=\"$3\""
}

registers() {
    local job level base ours hand row
    echo
    echo '| Four variants | `"s"` | `"z"` |'
    echo "|---|---|---|"
    for job in "${register_jobs[@]}"; do
        row="| ${job#*: } |" job=${job%%:*}
        for level in s z; do
            base=$(weigh_register $level hand none)
            ours=$(weigh_register $level ours $job)
            hand=$(weigh_register $level hand $job)
            row+=" $((ours - base)) / $((hand - base)) |"
            ((ours <= hand + ${allowance[$job]:-0})) || die "more flash than by hand: $row"
        done
        echo "$row"
    done
}

flash() {
    local level variants order job base ours hand strum row cell losses=()
    for level in s z; do
        echo
        echo "| \`opt-level = \"$level\"\` | unused | \`next\` | \`prev\` | \`rotate\` | iterating | \`name\` |"
        echo "|---|---|---|---|---|---|---|"
        for variants in 4 12 100; do
            for order in declared from_one shuffled; do
                base=$(weigh $level $variants $order hand none)
                ours=$(weigh $level $variants $order ours none)
                ((ours == base)) || losses+=("$level $variants $order unused")
                row="| $variants, ${order/_/ } | $((ours - base)) |"

                for job in next prev rotate iterate name; do
                    ours=$(weigh $level $variants $order ours $job)
                    hand=$(weigh $level $variants $order hand $job)
                    strum=$(weigh $level $variants $order strum $job)
                    row+=" $((ours - base)) / $((hand - base)) / $((strum - base)) |"

                    cell="$level $variants $order $job"
                    if ((ours > hand)); then
                        losses+=("$cell")
                    elif [[ $job == next || $job == prev ]]; then
                        ((ours <= strum + step_allowance)) || losses+=("$cell")
                    elif ((ours > strum)); then
                        [[ ${known_losses[*]} == *"$cell"* ]] || losses+=("$cell")
                    fi
                done
                echo "$row"
            done
        done
    done
    ((${#losses[@]} == 0)) || die "more flash than a peer: $(printf '%s; ' "${losses[@]}")"
}
