# shellcheck shell=bash
# Loaded by every bats file. The clock is pinned at Sunday 2026-03-15, 12:00 UTC.

ROOT=$(cd "$BATS_TEST_DIRNAME/.." && pwd)
BUILD=${ISODATE_BUILD:-$ROOT/build}
export ROOT BUILD PATH=$BUILD:$PATH TZ=UTC ISODATE_NOW=2026-03-15T12:00:00Z
export ZONES=${TZDIR:-/usr/share/zoneinfo}
unset ISODATE_CALENDAR NO_COLOR POSIXLY_CORRECT

setup() {
    set -o pipefail
    # bats has a folder for each test only from version 1.4 on.
    SCRATCH=$(mktemp -d "${TMPDIR:-/tmp}/isodate-test.XXXXXX")
    cd "$SCRATCH" || return
}

teardown() {
    cd / && rm -rf "$SCRATCH"
}

# Succeeds if the command fails. A plain "!" would not end a test.
fails() {
    if "$@"; then
        return 1
    fi
}

# Runs isodate, and prints only how many steps its general reader took.
steps_of() {
    "$BUILD/tests/traced/isodate" "$@" >/dev/null 2>&1 || [ $? = 1 ]
    cat steps && rm steps
}

# bats traces every command, to name the line that fails. That takes far longer than the commands
# themselves, so helpers with long loops run in a subshell without it.
untrace() {
    trap - DEBUG
}

# Checks one command of a transcript. A failure anywhere in a pipeline counts.
check_command() {
    local command=$1 wanted=$2 wanted_status=$3 words=$4 status=0 output errors
    (set +eE -o pipefail && trap - ERR && eval "$command") >.out 2>.err </dev/null || status=$?
    IFS= read -rd '' errors <.err
    # read succeeds only if it meets a NUL, which no transcript has.
    if ! IFS= read -rd '' output <.out && [[ $status == "$wanted_status" && $output == "$wanted" ]] &&
        [[ (-z $words && -z $errors) || (-n $words && $errors == *"$words"*) ]]; then
        return
    fi
    printf '$ %s\nwanted status %s, message "%s" and:\n%sgot status %s and:\n' \
        "$command" "$wanted_status" "$words" "$wanted" "$status"
    cat .out .err
    return 1
}

# Runs the transcript on standard input. "$ " starts a command, and its exact output follows.
# "! STATUS WORDS" expects that status and those words on standard error, which is otherwise empty.
transcript() (
    untrace
    local line command='' wanted status words failed=0 count=0
    while IFS= read -r line || { [ -n "$command" ] && line='$ '; }; do
        case $line in
        '$ '*)
            if [ -n "$command" ]; then
                check_command "$command" "$wanted" "$status" "$words" || failed=1
                count=$((count + 1))
            fi
            command=${line#'$ '} wanted='' status=0 words=''
            ;;
        '! '*) read -r _ status words <<<"$line" ;;
        *) wanted+=$line$'\n' ;;
        esac
    done
    [ "$count" -gt 0 ] && [ "$failed" = 0 ]
)

# For each line "VALUE => RESULT" on standard input, runs isodate with the arguments and VALUE.
# A RESULT of "! WORDS" expects status 1 and those words on standard error.
table() (
    untrace
    local line command
    printf -v command '%q ' isodate "$@"
    while IFS= read -r line; do
        printf '$ %s%q\n' "$command" "${line%% => *}"
        line=${line#* => }
        printf '%s\n' "${line/#'! '/! 1 }"
    done | transcript
)

# For each line "TEXT => RESULT", gives TEXT to isodate with the arguments as its standard input.
lines() (
    untrace
    local line
    while IFS= read -r line; do
        printf '$ printf "%%b\\n" %q | isodate %s\n' "${line%% => *}" "$*"
        printf '%b\n' "${line#* => }"
    done | transcript
)

project_make() {
    MAKEFLAGS='' "${MAKE:-make}" -s -C "$ROOT" "$@"
}

needs() {
    command -v "$1" >/dev/null || skip "$1 is not installed"
}

# The oracles are Debian's packages, which only its own Python sees.
needs_python() {
    /usr/bin/python3 -c "import $1" 2>/dev/null || skip "$1 is not installed"
}

needs_gnu_date() {
    date --version 2>/dev/null | grep -q 'GNU coreutils' || skip 'date is not GNU date'
}

commands() {
    isodate --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p'
}

options_of() {
    isodate "$1" --help | sed -nE 's/^  (-[a-zA-Z])?[, ] {1,3}(--[a-z0-9-]+).*/\1 \2/p' | tr ' ' '\n' | grep .
}

options_with_choices() {
    printf 'parse %s\n' --input-format --kind --calendar --profile --dst --to --precision --on-error
    printf '%s\n' 'add-duration --overflow' 'diff --largest' 'convert --largest'
}

# The program lists the choices when it refuses another.
choices_of() {
    { isodate "$1" "$2=??????" 2>&1 || true; } | sed 's/.*one of //; s/, /\n/g'
}
