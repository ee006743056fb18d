# Functions that put a tool on PATH, installing it first if need be. Source this file from bash.
# What rustup does not supply goes into one folder, and no system package is touched.

tools=${CYCLIC_ENUM_TOOLS:-$HOME/.cache/cyclic-enum-tools}

# The newest Rust that the project is checked with. Error messages and sizes are those of this one.
current_rust=1.95.0
oldest_rust=1.85.1

declare -A version_of=([actionlint]=1.7.12 [cargo-deny]=0.19.0 [valgrind]=3.27.1)

# The versions of Debian 12. What follows the `*` is Debian's own revision, which security fixes replace.
emulator_packages=(
    'avr-libc=1:2.0.0+Atmel3.6.2-*' 'binutils-avr=2.26.20160125+Atmel3.6.2-*' 'gcc-avr=1:5.4.0+Atmel3.6.2-*'
    'qemu-system-arm=1:7.2+dfsg-*' 'qemu-system-misc=1:7.2+dfsg-*' 'simavr=1.6+dfsg-*'
)

die() {
    echo "error: $*" >&2
    exit 1
}

is_on_path() {
    command -v "$1" >/dev/null
}

# one_at_a_time COMMAND...
# Two parts of CI may want a tool at once, and neither rustup nor a half-made folder is safe from that.
one_at_a_time() {
    mkdir -p "$tools"
    (flock 9 && "$@") 9>"$tools/lock"
}

# fetch_from_conda PREFIX PACKAGE...
fetch_from_conda() {
    [[ ! -e $1/complete ]] || return 0
    is_on_path micromamba || return
    rm -rf "$1"
    micromamba create --quiet --yes --root-prefix "$tools/micromamba" --prefix "$1" \
        --override-channels --channel conda-forge "${@:2}" >&2 && touch "$1/complete"
}

# use_conda NAME PACKAGE...
# It fails if micromamba is missing, or cannot get the packages.
use_conda() {
    one_at_a_time fetch_from_conda "$tools/$1" "${@:2}" && PATH=$tools/$1/bin:$PATH
}

# use_tool PROGRAM
use_tool() {
    local version=${version_of[$1]}
    is_on_path "$1" || use_conda "$1-$version" "$1=$version" ||
        die "install $1 $version, or micromamba to have it fetched from conda-forge"
}

# ask_rustup VERSION [COMPONENT...]
# A toolchain that is there already is only added to: `rustup toolchain install` may replace it.
ask_rustup() {
    local version=$1
    shift
    is_on_path rustup || return
    if ! RUSTUP_AUTO_INSTALL=0 rustup which --toolchain "$version" rustc &>/dev/null; then
        rustup toolchain install "$version" --no-self-update --profile minimal || return
    fi
    (($# == 0)) || rustup component add --toolchain "$version" "$@"
}

# has_rust VERSION [COMPONENT...]
# Whether the Rust on PATH will do. It need not have other targets, which can be built from `rust-src`.
has_rust() {
    local component
    [[ $(rustc --version 2>/dev/null) == "rustc $1 "* ]] || return
    for component in "${@:2}"; do
        case $component in
            clippy) cargo clippy --version ;;
            llvm-tools) [[ -x $(rustc --print target-libdir)/../bin/llvm-size ]] ;;
            rust-src) [[ -d $(rustc --print sysroot)/lib/rustlib/src ]] ;;
            rust-std-*) ;;
            *) "$component" --version ;;
        esac &>/dev/null || return
    done
}

# use_rust VERSION [COMPONENT...]
use_rust() {
    local version=$1
    if one_at_a_time ask_rustup "$@" >&2; then
        PATH=$(dirname "$(rustup which --toolchain "$version" rustc)"):$PATH
    elif ! has_rust "$@"; then
        use_conda "rust-$version" "rust=$version" "rust-src=$version" || true
    fi
    has_rust "$@" ||
        die "install Rust $version${2:+ with the components ${*:2}}, or rustup or micromamba to have it fetched"
}

# The packages are unpacked and not installed, since apt may remove a newer qemu-utils to make way.
unpack_emulators() {
    local root=$1 package
    local apt=(
        apt-get --quiet=2 --option Debug::NoLocking=true --option "APT::Sandbox::User=$(whoami)"
        --option "Dir::Cache=$root/apt" --option "Dir::State::Lists=$root/apt/lists"
    )
    rm -rf "$root"
    mkdir -p "$root"/apt/{archives,lists}/partial "$root/launchers"
    "${apt[@]}" update || return
    "${apt[@]}" --download-only --no-install-recommends --reinstall --allow-downgrades \
        install "${emulator_packages[@]}" || return
    for package in "$root"/apt/archives/*.deb; do
        dpkg --extract "$package" "$root" || return
    done
    rm -r "$root/apt"
}

use_emulators() {
    local root=$tools/emulators program libraries
    for program in avr-gcc qemu-system-arm qemu-system-riscv32 simavr; do
        is_on_path $program && continue
        if [[ ! -e $root/complete ]]; then
            if ! is_on_path apt-get || ! unpack_emulators "$root" >&2; then
                die "install avr-gcc with avr-libc, qemu-system-arm, qemu-system-riscv32 and simavr;" \
                    "$program is missing, and can be fetched only on Debian 12"
            fi
            touch "$root/complete"
        fi
        libraries=$(cc -print-multiarch)
        printf '#!/usr/bin/env bash\nLD_LIBRARY_PATH=%q QEMU_MODULE_DIR=%q exec %q "$@"\n' \
            "$root/usr/lib:$root/usr/lib/$libraries:$root/lib/$libraries" \
            "$root/usr/lib/$libraries/qemu" "$root/usr/bin/$program" >"$root/launchers/$program"
        chmod +x "$root/launchers/$program"
    done
    PATH=$PATH:$root/launchers
}
