#!/usr/bin/env bats
# Each completion, in its own shell, against what the program says of itself.

load support/helpers

offers_bash() {
    local line=${1//=/ = }
    read -ra COMP_WORDS <<<"$line"
    [[ $1 != *' ' ]] || COMP_WORDS+=('')
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    # shellcheck source=completions/isodate.bash
    source "$ROOT/completions/isodate.bash"
    _isodate
    printf '%s\n' "${COMPREPLY[@]}"
}

offers_zsh() {
    zsh -f "$ROOT/tests/support/complete.zsh" "$ROOT/completions" "$1"
}

offers_fish() {
    HOME=$PWD fish --no-config -c "source '$ROOT/completions/isodate.fish'; complete -C '$1'" |
        cut -f1 | sed 's/^--[a-z-]*=//'
}

# offers SHELL LINE: the words on standard input are exactly those offered, options or not.
offers() {
    sort -u >wanted
    [ -s wanted ]
    "offers_$1" "$2" | grep . | sort -u | diff wanted -
}

check_shell() {
    { commands && echo help; } | sort >wanted
    "offers_$1" 'isodate ' | grep '^[a-z]' | sort -u | diff wanted -
    for command in $(commands); do
        options_of "$command" | offers "$1" "isodate $command -"
    done
    while read -r command option; do
        choices_of "$command" "$option" | offers "$1" "isodate $command $option="
    done < <(options_with_choices)
    echo Asia/Tokyo | offers "$1" 'isodate convert -z Asia/Tokyo'
    echo America/Argentina/Salta | offers "$1" 'isodate convert --from-zone=America/Argentina/Salt'
}

@test "bash" {
    check_shell bash
}

@test "zsh" {
    needs zsh
    check_shell zsh
}

@test "fish" {
    needs fish
    check_shell fish
}
