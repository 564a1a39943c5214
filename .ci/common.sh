# What the scripts in this folder share. They run from the root of the repository.

export CARGO_INCREMENTAL=0

step() {
    echo "+ [${SECONDS}s] $*" >&2
    "$@"
}

# Installs the Debian packages that are missing. One written as TOOL:PACKAGE is wanted only for that
# command, which may come from elsewhere.
install_packages() {
    command -v dpkg-query >/dev/null || return 0
    local package missing=() as_root=()
    for package; do
        if [[ $package = *:* ]]; then
            command -v "${package%:*}" >/dev/null
        else
            dpkg-query --show --showformat '${Status}' "$package" 2>/dev/null | grep -q 'ok installed'
        fi || missing+=("${package#*:}")
    done
    [ "${#missing[@]}" -gt 0 ] || return 0
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    step "${as_root[@]}" apt-get update -qq
    step "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y "${missing[@]}"
}

# use_rust VERSION [TARGET...] switches this shell to that compiler, with the standard libraries of
# those targets and a build directory of its own.
use_rust() {
    local version=$1 home target packages=() options=()
    shift
    home=$(realpath -m "${CARGO_TARGET_DIR:-target}/rust-$version")
    for target; do
        packages+=("rust-std-$target=$version")
        options+=(--target "$target")
    done
    if command -v micromamba >/dev/null; then
        [ -x "$home/toolchain/bin/cargo" ] ||
            step micromamba create -q -y -p "$home/toolchain" -c conda-forge "rust=$version" "${packages[@]}"
        PATH=$home/toolchain/bin:$PATH
    else
        step rustup toolchain install --profile minimal "$version" "${options[@]}"
        export RUSTUP_TOOLCHAIN=$version
    fi
    rustc --version | grep -F "rustc $version"
    export CARGO_TARGET_DIR=$home/target
}
