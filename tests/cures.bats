#!/usr/bin/env bats
# Takes the cure from each kind of message, applies it, and expects success.

load support/helpers

# cured PATTERN FAILING CURED: PATTERN's group is cut from the message, and stands for CURE in CURED.
cured() {
    local message
    message=$(bash -c "$2" 2>&1 >/dev/null </dev/null) && return 1
    echo "$message"
    [[ $message =~ $1 ]]
    echo "${3//CURE/"${BASH_REMATCH[1]}"}"
    bash -c "${3//CURE/"${BASH_REMATCH[1]}"}" >out 2>err </dev/null
    cat err
    [ -s out ] && [ ! -s err ]
}

# For a cure that is options to add to the command.
by_options() {
    cured "$1" "$2" "$2 CURE"
}

@test "a pattern that is offered reads the text" {
    for text in '05/Mar/24 8:07 PM' 'Mar 5, 24' 25/12/2024 '1.2.2024 3:04:05.678 +0100' '12/31/99 11:59 pm' '13-02-2024T10:00Z'; do
        cured "use (-i ('[^']*'|[^ ]*))" "isodate convert '$text'" "isodate convert --pivot=1950 CURE '$text'"
        cured ".* (-i ('[^']*'|[^ ]*).*)$" "isodate convert '$text'" "isodate convert CURE '$text'"
    done
    for line in '03/05/2024 20:07:09,123 up' '[17/06/09 - 8:10:40 PM] up' '081109 203615 148 up' $'03.05.24\t20:07 up'; do
        echo "$line" >log
        by_options "use (-i ('[^']*'|[^ ]*))" 'isodate convert --log log'
    done
}

@test "an option that is named helps" {
    by_options '(--pivot=[0-9]*)' 'isodate convert -i %y-%m-%d 97-02-03'
    by_options '(--base=[0-9]*)' 'isodate convert -5-W50-4'
    by_options '(--year-digits=[0-9])' 'isodate parse -2018'
    by_options '(--profile=[-a-z0-9]*)' 'isodate parse --12T05'
    by_options '(-i syslog)' "isodate parse 'Fri Dec 19 8:00 PM'"
    by_options '(-i epoch[-a-z]*)' 'isodate parse 1700000000000'
    by_options '(-i filetime)' 'isodate parse 133500000000000000'
    by_options '(-i excel)' 'echo x,45356 | isodate parse -k 2 -d ,'
    by_options '(-i clock)' 'isodate convert -t seconds 01:23:45'
    by_options '(-i systemd)' "isodate expand-repeat -n 1 'Mon 09:00'"
    by_options '(--header)' 'printf "a,b\n1,2024\n" | isodate parse -k 2'
    by_options '(--log)' 'echo "Jan  5 10:00:00 up" | isodate convert'
    by_options '(--as=NAME)' 'echo 2024-01-31,10:00 | isodate convert --fields=1+2 -d ,'
    by_options '(--dst=later)' 'isodate convert --dst=reject -Z Europe/Berlin 2024-10-27T02:30'
}

@test "text that is offered in place of other text works" {
    cured 'only (%.*%N)' 'isodate diff -f %F 10:00 12:30' 'isodate diff -f "CURE" 10:00 12:30'
    cured 'did you mean ([a-z]*)' 'isodate diff -t month 2024 2025' 'isodate diff -t CURE 2024 2025'
    cured 'such as ([A-Za-z/_]*)' 'isodate convert -z PST now' 'isodate convert -z CURE now'
    cured 'did you mean ([A-Za-z/_]*)' "isodate convert -z 'new york' now" 'isodate convert -z CURE now'
    cured 'write ([^ ]*) for a time' 'isodate parse 083000' 'isodate parse CURE'
    cured 'write ([^ ]*) for a month' 'isodate parse 199912' 'isodate parse CURE'
    cured 'write ([^ ]*) for months' 'isodate parse 2M' 'isodate parse CURE'
    cured 'write (@[0-9]*)' 'isodate parse 1700000000' 'isodate parse CURE'
    cured "write ('next [A-Za-z]*')" 'isodate parse friday' 'isodate parse CURE'
    cured 'as in ([0-9:]*)' 'isodate parse 9:5' 'isodate parse CURE'
    cured '(\[Europe/Paris\])' 'isodate expand-repeat R2/2024-03-30T10:00@Europe/Paris/P1D' 'isodate expand-repeat R2/2024-03-30T10:00CURE/P1D'
    cured "or write ('.*')" "isodate parse 'Dec 25'" 'isodate parse CURE'
    cured 'bound is (--until)' 'isodate filter --to=2030 now' 'isodate filter CURE=2030 now'
}

@test "a message names the real cause" {
    table parse <<'END'
3. März 2024 => ! the English name of a month
25/12/2024 => ! needs its order stated
13/13/2024 => ! no order of day, month and year
00:00+00:00[-08:00] => ! the offset +00:00 contradicts the -08:00 in brackets
END
    transcript <<'END'
$ isodate diff -f %F 10:00 12:30
! 1 the result is a duration
$ isodate parse --json=no now
! 2 does not take an argument
END
}
