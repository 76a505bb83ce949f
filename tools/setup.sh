# shellcheck shell=bash
# What demo, test and lint share: getting the packages, and building. Source it from the project's
# root.

# Debian's packages, each with the check that shows it is there, however it was installed.
is_present() {
    case $1 in
    gcc) command -v "${CC:-cc}" ;;
    libc6-dev) "${CC:-cc}" -E -x c - <<<'#include <stdio.h>' ;;
    libevent-dev) pkg-config --exists libevent ;;
    libsqlite3-dev) pkg-config --exists sqlite3 ;;
    libcjson-dev) pkg-config --exists libcjson ;;
    libexpat1-dev) pkg-config --exists expat ;;
    check) pkg-config --exists check ;;
    gnuplot-nox) command -v gnuplot ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

say() {
    printf '\n== %s\n' "$*"
}

fail() {
    printf '%s: %s\n' "${0##*/}" "$*" >&2
    exit 1
}

# Sets `missing` to those of the packages that are not there.
find_missing() {
    local package
    missing=()
    for package; do
        is_present "$package" || missing+=("$package")
    done
}

install_missing() {
    local remedy="apt-get update && apt-get install ${missing[*]}"
    grep -qsx 'ID=debian' /etc/os-release ||
        fail "please install these first (the names are Debian's): ${missing[*]}"

    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=120)
    if ((EUID == 0)); then
        say "Installing the missing packages: ${missing[*]}"
    elif command -v sudo >/dev/null; then
        say "Installing the missing packages through sudo: ${missing[*]}"
        apt=(sudo "${apt[@]}")
    else
        fail "packages are missing, and there is no sudo. Run this as root: $remedy"
    fi
    # One unreachable source fails the update, although the others may have all that we need.
    "${apt[@]}" update || echo "apt-get update failed; trying with the lists that are there" >&2
    "${apt[@]}" install --yes --no-install-recommends "${missing[@]}" ||
        fail "the packages could not be installed. Run this as root: $remedy"
}

# require_packages [PACKAGE]...: what every build needs, and those named.
require_packages() {
    local missing
    local wanted=(gcc libc6-dev make cmake pkg-config
        libevent-dev libsqlite3-dev libcjson-dev libexpat1-dev "$@")
    find_missing "${wanted[@]}"
    ((${#missing[@]} > 0)) || return 0
    install_missing
    find_missing "${wanted[@]}"
    ((${#missing[@]} == 0)) || fail "these are installed but cannot be used: ${missing[*]}." \
        "Check CC, PATH and PKG_CONFIG_PATH."
}

# configure PRESET [CMAKE_OPTION]...
configure() {
    local cache=build/$1/CMakeCache.txt
    [[ $1 != release ]] || cache=build/CMakeCache.txt
    # CMake refuses a build folder that was moved or copied along with the sources.
    if [[ -f $cache && ! $(sed -n 's/^CMAKE_HOME_DIRECTORY:INTERNAL=//p' "$cache") -ef . ]]; then
        rm "$cache"
    fi
    cmake --preset "$@" --log-level=WARNING -DCMAKE_RULE_MESSAGES=OFF >/dev/null
}

# build PRESET [CMAKE_BUILD_OPTION]...
build() {
    cmake --build --preset "$@" --parallel "$(nproc)"
}
