#!/usr/bin/env bats
# The command line itself.

load support/helpers

@test "help and version" {
    # Every file that defines a command is listed; the one that imitates date has no name.
    [ "$(commands | wc -l)" -eq "$(grep -l '^    \.name = "[a-z]' "$ROOT"/src/commands/*.c | wc -l)" ]
    [[ $(isodate --version) =~ ^isodate\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
    [ "$(isodate parse -V)" = "$(isodate -V)" ]
    [ "$(isodate help)" = "$(isodate -h)" ]
    for command in $(commands); do
        isodate "$command" --help >help
        [ "$(head -1 help)" = Examples: ]
        isodate help "$command" | cmp - help
        [ -z "$(grep -v '^  \$' help | awk 'length > 80')" ]
    done
}

@test "mistakes get the nearest name" {
    transcript <<'END'
$ isodate
! 2 a command is needed
$ isodate add-dur P1D now
! 2 did you mean add-duration?
$ isodate help fitler
! 2 did you mean filter?
$ isodate -u parse now
! 2 a command comes first
$ isodate parse --jsno now
! 2 did you mean --json?
$ isodate parse -x now
! 2 unknown option -x
$ isodate parse now --zone
! 2 --zone needs an argument
$ isodate parse --json=yes now
! 2 --json=yes
$ isodate parse -t epcoh now
! 2 did you mean epoch?
$ isodate parse --year-digits=3 now
! 2 from 4 to 9
$ ISODATE_NOW=soon isodate parse 2024
! 2 ISODATE_NOW 'soon'
$ isodate parse --base=P1D 2024
! 2 --base 'P1D'
END
}

@test "options stand anywhere, and values may start with a hyphen" {
    transcript <<'END'
$ POSIXLY_CORRECT=1 POSIX_ME_HARDER=1 isodate parse -P1D -p1d --12-25 --basic -W05-3 -0044-03-15 ---28 | xargs
-P1D -P1D --1225 -W053 -0000440315 ---28
$ isodate convert -ujt epoch @5 | jq -r .text; isodate convert -z -05:00 -pminute @0
5
1969-12-31T19:00-05:00
$ isodate convert -z Asia/Tokyo -u -- @0 --json
1970-01-01T00:00:00Z
! 1 '--json'
$ isodate parse -f '!#:+%Y' 2024 --format='%Y!#:+!' 2025
2024!#:+!
2025!#:+!
$ isodate parse --format= 2024
! 2 needs a part of a date
END
}

@test "at a terminal, a caret marks the column and reading is announced" {
    script -qec true /dev/null >/dev/null 2>&1 </dev/null || skip 'there is no script of util-linux'
    transcript <<'END'
$ NO_COLOR=1 script -qec 'isodate parse 2023-02-29' /dev/null | tr -d '\r'
isodate: '2023-02-29': February 2023 has 28 days
                  ^
! 1
$ TERM=xterm script -qec 'isodate parse 2023-02-29' /dev/null | grep -c $'\e\[1;31m^'
1
! 1
$ printf '\4' | script -qec 'isodate parse' /dev/null | grep -c 'reading values from the terminal'
1
END
}

@test "filter --help lists its most used options first, and each option once" {
    options_of filter | grep -e ^-- >options
    [ "$(head -n 9 options | xargs)" = '--since --from --until --in --on --log --field --invert --quiet' ]
    [ -z "$(sort options | uniq -d)" ]
}

@test "add and seq are other names for two commands" {
    transcript <<'END'
$ isodate add 3d today; isodate seq 2026-03-01 2026-03-02
2026-03-18
2026-03-01
2026-03-02
$ isodate help seq | cmp - <(isodate expand-repeat --help) && echo same
same
END
}
