#!/usr/bin/env bats
# Each completion, in its own shell, against what the program says of itself.

load support/helpers

# shellcheck disable=SC2030 # the subshell keeps the completion's variables to itself
offers_bash() (
    untrace
    local line=${1//=/ = }
    read -ra COMP_WORDS <<<"$line"
    [[ $1 != *' ' ]] || COMP_WORDS+=('')
    COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
    # shellcheck source=completions/isodate.bash
    source "$ROOT/completions/isodate.bash"
    _isodate
    printf '%s\n' "${COMPREPLY[@]}"
)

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

# typed SHELL KEYS: the line that a real shell runs after KEYS and a Tab, without its command.
typed() {
    HOME=$PWD zsh -f "$ROOT/tests/support/type.zsh" "$1" "$ROOT/completions" "isodate $2"
}

check_real_tab() {
    needs zsh
    echo 'from the file' >unique.log
    while IFS='|' read -r keys wanted; do
        echo "$keys"
        [ "$(typed "$1" "$keys" </dev/null)" = "$wanted" ]
    done <<END
filter --log uniq|filter --log unique.log
sort -i name uniq|sort -i name unique.log
-r uniq|-r unique.log
filter --holidays=uniq|filter --holidays=unique.log
convert --dst=comp|convert --dst=$(choices_of convert --dst | grep '^comp')
convert < uniq|convert from the file
expand-r|$(commands | grep '^expand')
END
}

@test "bash" {
    check_shell bash
}

@test "bash 3.2, which does not split a word at =" {
    # shellcheck source=completions/isodate.bash
    source "$ROOT/completions/isodate.bash"
    COMP_WORDS=(isodate convert --dst=e) COMP_CWORD=2
    _isodate
    [ "${COMPREPLY[*]}" = "$(choices_of convert --dst | grep '^e')" ]
}

@test "a real Tab in bash" {
    check_real_tab bash
}

@test "a real Tab in zsh" {
    check_real_tab zsh
}

@test "a real Tab in fish" {
    needs fish
    check_real_tab fish
}

@test "zsh" {
    needs zsh
    check_shell zsh
}

@test "fish" {
    needs fish
    check_shell fish
}
