# Functions that put a tool on PATH, installing it first if need be. Source this file from bash.
# What rustup does not supply goes into one folder, and no system package is touched.

tools=${CYCLIC_ENUM_TOOLS:-$HOME/.cache/cyclic-enum-tools}

# The newest Rust that the project is checked with. Error messages and sizes are those of this one.
current_rust=1.95.0

# use_conda NAME PACKAGE...
use_conda() {
    local prefix=$tools/$1
    shift
    if [[ ! -e $prefix/complete ]]; then
        rm -rf "$prefix"
        micromamba create --quiet --yes --root-prefix "$tools/micromamba" --prefix "$prefix" \
            --override-channels --channel conda-forge "$@" >&2
        touch "$prefix/complete"
    fi
    PATH=$prefix/bin:$PATH
}

# ask_rustup VERSION [COMPONENT...]
# A toolchain that is there already is only added to: `rustup toolchain install` may replace it.
ask_rustup() {
    local version=$1
    shift
    if ! RUSTUP_AUTO_INSTALL=0 rustup which --toolchain "$version" rustc &>/dev/null; then
        rustup toolchain install "$version" --no-self-update --profile minimal || return
    fi
    (($# == 0)) || rustup component add --toolchain "$version" "$@"
}

# use_rust VERSION [COMPONENT...]
# Sets `rust_from` to rustup, or to conda, whose Rust has the source of `core` but no other targets.
use_rust() {
    local version=$1
    if ask_rustup "$@" >&2; then
        rust_from=rustup
        PATH=$(dirname "$(rustup which --toolchain "$version" rustc)"):$PATH
    else
        echo "rustup cannot supply Rust $version, so it comes from conda-forge" >&2
        rust_from=conda
        use_conda "rust-$version" "rust=$version" "rust-src=$version"
    fi
    [[ $(rustc --version) == "rustc $version "* ]]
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
    "${apt[@]}" update
    "${apt[@]}" --download-only --no-install-recommends --reinstall install \
        avr-libc binutils-avr gcc-avr qemu-system-arm qemu-system-misc simavr
    for package in "$root"/apt/archives/*.deb; do
        dpkg --extract "$package" "$root"
    done
    rm -r "$root/apt"
}

use_emulators() {
    local root=$tools/emulators program libraries
    for program in avr-gcc qemu-system-arm qemu-system-riscv32 simavr; do
        command -v $program >/dev/null && continue
        if [[ ! -e $root/complete ]]; then
            if ! command -v apt-get >/dev/null; then
                echo "install $program and run this again; it can only be fetched on Debian" >&2
                return 1
            fi
            unpack_emulators "$root" >&2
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

use_cargo_deny() {
    command -v cargo-deny >/dev/null && return
    if command -v micromamba >/dev/null; then
        use_conda cargo-deny cargo-deny
    else
        cargo install --quiet --locked --root "$tools/cargo" cargo-deny
        PATH=$tools/cargo/bin:$PATH
    fi
}
