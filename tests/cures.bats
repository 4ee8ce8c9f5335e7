#!/usr/bin/env bats
# Takes the cure from each kind of message, applies it, and expects what the user meant.

load support/helpers

# cured PATTERN COMMAND CURED MEANT: PATTERN's group is cut from COMMAND's message, and stands for
# CURE in CURED. That must print MEANT, as one line, and no message.
cured() {
    local message
    message=$(bash -c "$2" 2>&1 >/dev/null </dev/null) || true
    echo "$message"
    [[ $message =~ $1 ]] || return
    transcript <<<"\$ { ${3//CURE/"${BASH_REMATCH[1]}"}; } | xargs"$'\n'"$4"
}

# by_options PATTERN COMMAND MEANT: for a cure that is options to add to the command.
by_options() {
    cured "$1" "$2" "$2 CURE" "$3"
}

# by_text PATTERN COMMAND TEXT MEANT: for a cure that takes the place of TEXT in the command.
by_text() {
    cured "$1" "$2" "${2/"$3"/CURE}" "$4"
}

@test "a pattern that is offered reads the text" {
    while IFS='|' read -r text meant; do
        by_options "use (-i .*)$" "isodate convert '$text'" "$meant"
    done <<'END'
Mar 5, 24|2024-03-05
25/12/2024|2024-12-25
12/31/99 11:59 pm|1999-12-31T23:59:00
13-02-2024T10:00Z|2024-02-13T10:00:00Z
2019-08-07 06:05:04 GMT+3|2019-08-07T06:05:04+03:00
END
    by_options "use (-i '[^']*')" "isodate convert '1.2.2024 3:04:05.678 +0100'" 2024-02-01T03:04:05.678+01:00
    by_options " or (-i '[^']*')" "isodate convert '1.2.2024 3:04:05.678 +0100'" 2024-01-02T03:04:05.678+01:00
    while IFS='|' read -r line meant; do
        printf '%b\n' "$line" >log
        by_options "use (-i ('[^']*'|[^ ]*))" 'isodate convert -Lo log' "$meant"
    done <<'END'
03/05/2024 20:07:09,123 up|2024-05-03T20:07:09.123
[17/06/09 - 8:10:40 PM] up|2009-06-17T20:10:40
081109 203615 148 up|2009-11-08T20:36:15
03.05.24\t20:07 up|2024-05-03T20:07:00
2019-08-07 06:05:04 GMT+3 up|2019-08-07T06:05:04+03:00
[07/Aug/2019:06:05:04 UTC-11] up|2019-08-07T06:05:04-11:00
END
}

@test "an option that is named gives what was meant" {
    by_options '(--pivot=[0-9]*)' 'isodate convert -i %y-%m-%d 97-02-03' 1997-02-03
    by_options '(--base=[0-9]*)' 'isodate convert -t week -5-W50-4' 2025-W50-4
    by_options '(--year-digits=[0-9])' 'isodate parse -2018' -002018
    by_options '(--profile=[-a-z0-9]*)' 'isodate parse --12T05' --12T05:00:00
    by_options '(--calendar=[a-z0-9]*)' 'isodate parse 2019-02-30' 2019-02-30
    by_options '(-i syslog)' "isodate parse 'Fri Dec 19 8:00 PM'" 2025-12-19T20:00:00
    by_options '(-i epoch[-a-z]*)' 'isodate parse 1700000000000' 2023-11-14T22:13:20.000Z
    by_options '(-i filetime)' 'isodate parse -p day 133500000000000000' 2024-01-17
    by_options '(-i excel)' 'echo x,45356 | isodate parse -k 2 -d ,' x,2024-03-05
    by_options '(-i clock)' 'isodate convert -t seconds 01:23:45' 5025
    by_options '(-i systemd)' "isodate expand-repeat -n 1 'Mon 09:00'" 2026-03-16T09:00:00Z
    by_options '(--header)' 'printf "a,b\n1,2024-031\n" | isodate parse -k 2' 'a,b 1,2024-01-31'
    by_options '(--log)' 'echo "Jan  5 10:00:00 up" | isodate convert' '2026-01-05T10:00:00 up'
    by_options '(--as=NAME)' 'echo 2024-01-31,10:00 | isodate convert --fields=1+2 -d ,' 2024-01-31,10:00,2024-01-31T10:00:00
    by_options '(--dst=later)' 'isodate convert --dst=reject -Z Europe/Berlin 2024-10-27T02:30' 2024-10-27T02:30:00+01:00
    printf '%s\n' '2019-08-07T06:00Z a' '2019-08-07T06:45Z b' >app.log
    by_options '(--consecutive)' 'isodate diff -Lo app.log' 'PT0S PT45M'
}

@test "text that is offered is made from the user's own" {
    by_text 'did you mean ([a-z]*)' 'isodate diff -t month 2024 2025' month 12
    by_text 'such as ([A-Za-z/_]*)' 'isodate convert -z PST now' PST 2026-03-15T05:00:00-07:00
    by_text 'did you mean ([A-Za-z/_]*)' "isodate convert -z 'new york' now" 'new york' 2026-03-15T08:00:00-04:00
    by_text 'write ([^ ]*) for a time' 'isodate parse 083000' 083000 08:30:00
    by_text 'write ([^ ]*) for a month, or' 'isodate parse 202401' 202401 2024-01
    by_text ', or ([^ ]*) for a time' 'isodate parse 202401' 202401 20:24:01
    by_text 'write ([^ ]*) for months' 'isodate parse 7M' 7M P7M
    by_text 'write ([^ ]*)$' 'isodate parse P2W3D' P2W3D P17D
    by_text 'write (@[0-9]*)' 'isodate parse 1700000000' 1700000000 2023-11-14T22:13:20Z
    by_text "write ('next [A-Za-z]*')" 'isodate parse friday' friday 2026-03-20
    by_text "or write ('.*')" "isodate parse 'Dec 25'" "'Dec 25'" 2026-12-25
    by_text 'write ([0-9]*) for' 'isodate parse 2019-W7-1' 7 2019-02-11
    by_text 'write ([^ ]*) in place' 'isodate expand-repeat R1/2024-03-30T10:00@Asia/Tokyo/P1D' @Asia/Tokyo '2024-03-30T10:00:00+09:00[Asia/Tokyo]'
    by_text 'write ([^ ]*) if' "isodate parse '2019-08-07 06:05 GMT-3'" GMT-3 2019-08-07T06:05:00-03:00
    by_text 'write ([^ ]*) for that' 'isodate -d 2024' 2024 2026-03-15T20:24:00Z
    by_text 'write (--since=.*)' 'isodate filter --in=3d 2026-03-11 2026-03-13' --in=3d 2026-03-13
    by_text 'bound is (--until)' 'isodate filter --to=2025 2025-12 2026' --to 2025-12
    cured 'use (round .*)' "isodate parse 'last hour'" 'isodate CURE' 2026-03-15T11:00:00Z
    cured 'as in: (.*)' 'isodate format 2019-08-07 %d' CURE 07
    cured 'write: (.*)' 'isodate expand-repeat --from 2019-08-07 --until 2019-08-08' CURE '2019-08-07 2019-08-08'
    for zone in '' '-Z America/Los_Angeles'; do
        by_text 'or ([^ ]*) for that' "isodate $zone -d '2026-07-01 10:00 PST'" PST 2026-07-01T18:00:00Z
        by_text 'write ([A-Z]*) for the time' "isodate $zone -d '2026-07-01 10:00 PST'" PST 2026-07-01T17:00:00Z
    done
    by_text 'write ([A-Z]*) for the time' "isodate -d '2026-07-01 10:00 CET'" CET 2026-07-01T08:00:00Z
    by_text 'write ([A-Z]*) for the time' "isodate -d '2026-01-01 10:00 BST'" BST 2026-01-01T10:00:00Z
    by_text 'write ([A-Z]*) for the time' "isodate -Z America/Chicago -d '2026-07-01 10:00 CST'" CST 2026-07-01T15:00:00Z
    cured 'use (-i [^;]*); -i goes with isodate convert' 'isodate -d 31.01.2024' 'isodate convert CURE 31.01.2024' 2024-01-31
}

@test "a schedule that is offered runs when the user's was meant to" {
    by_text 'write (.*)' "isodate expand-repeat -n 6 +%H '0 22-6/2 * * *'" 22-6/2 '22 00 02 04 06 22'
    by_text 'write (.*)' "isodate expand-repeat -n 4 +%H '0 22-6/3 * * *'" 22-6/3 '22 01 04 22'
    by_text 'write (.*)' "isodate expand-repeat -n 3 +%m '0 0 1 11-3/2 *'" 11-3/2 '11 01 03'
    by_text 'write (.*)' "isodate expand-repeat -n 4 +%a '0 0 * * fri-tue/2'" fri-tue/2 'Tue Fri Sun Tue'
    by_text 'write (.*)' "isodate expand-repeat -n 4 +%M -i systemd '*:*/15'" '*/15' '15 30 45 00'
    by_text 'write (.*)' "isodate expand-repeat -n 4 +%a -i systemd 'Sat..Mon 09:00'" Sat..Mon 'Mon Sat Sun Mon'
    by_text 'repeat (.*)' "isodate expand-repeat -n 2 +%R '@every 1h15m'" '@every 1h15m' '12:00 13:15'
    cured '(--on=.*)' "isodate expand-repeat '0 0 * * thu#3'" "isodate expand-repeat -n 1 +%F '0 0 * * *' CURE" 2026-03-19
    cured '(--on=.*)' "isodate expand-repeat '0 0 L * *'" "isodate expand-repeat -n 1 +%F '0 0 * * *' CURE" 2026-03-31
}

@test "an unknown option gets advice by its meaning, or none" {
    touch -t 202401311000 file
    echo 2019-08-07 >dates.txt
    by_text 'use (-i mtime)' 'isodate filter -r file --in=2024-01' -r file
    by_text 'use (--on)' 'isodate filter --is weekend 2026-03-13 2026-03-14' --is 2026-03-14
    by_text 'mean (--[a-z]*)' 'isodate parse --formt=%d 2019-08-07' --formt 07
    by_text 'write (--file=.*)' 'isodate -f dates.txt +%d' '-f dates.txt' 07
    transcript <<'END'
$ isodate diff --log --gaps 30m
! 2 that is a command: isodate gaps DURATION
$ isodate convert --business
! 2 it goes with add-duration, diff
$ for option in --is --date --line --gap; do isodate convert $option; done 2>&1 | grep -c 'did you mean'
0
! 1
END
}

@test "the cure in a note gives what was meant" {
    by_options '(-p second)' 'isodate round --last day 2024-01-31 -t rfc3339' 2024-01-31T23:59:59Z
    cured 'add (.*)' 'isodate diff -t hours 21:30 05:00' 'isodate diff CURE -t hours 21:30 05:00' 7.5
    by_text "write ('.*')" 'isodate diff now 03:00' 03:00 PT15H
    by_text '(--at=.*)' 'isodate filter --from=21:30 --until=05:00 2020-01-01T04:00 2020-01-01T06:00' '--from=21:30 --until=05:00' 2020-01-01T04:00
    by_text '(--at=.*)' 'isodate filter --from=21:30 2020-01-01T22:00 2020-01-01T21:00' --from=21:30 2020-01-01T22:00
    cured "write '(today)'" 'isodate filter -q --on=sun' 'isodate filter -q --on=sun CURE && echo yes' yes
    by_text 'use (-i .*)' 'isodate convert -i epoch 1700000000123' '-i epoch' 2023-11-14T22:13:20.123Z
    by_text 'use (-i .*)' 'isodate convert -i epoch 1700000000123456' '-i epoch' 2023-11-14T22:13:20.123456Z
    by_text 'minute is (.*)' 'isodate format hh:MM 2024-01-31T10:45' MM 10:45
    by_options '(--dst=order)' 'printf "%s\n" 2023-10-29T02:{00,30,00,30} | isodate format %R -Z Europe/Berlin -u' '00:00 00:30 01:00 01:30'
    [ "$(isodate convert -t rfc3339 2024-01-31-05:00)" = 2024-01-31T00:00:00-05:00 ]
    by_options 'use (-i .*)' 'isodate parse 2019-08-07-06:05' 2019-08-07T06:05:00
    by_options 'add (-Z local)' "TZ=Asia/Shanghai isodate convert -u 'Wed, 31 Jan 2024 10:00:00 CST'" 2024-01-31T02:00:00Z
    echo '2024-01-31 10:00:00 up' | tee a.log >b.log
    isodate sort -L -Z Asia/Tokyo a.log -Z UTC b.log 2>&1 | grep 'convert each file first'
}

@test "the ordinary use beside each note is silent" {
    echo '2024-01-31 10:00:00 up' | tee a.log >b.log
    cat >commands <<'END'
isodate round --last month today; isodate round --last month today +%F; isodate round --last day now -t epoch
isodate diff 06:00 22:00; isodate diff now 13:00; isodate diff now 2020-01-01; isodate diff 2024-01-02T06:00 2024-01-01T06:00
isodate filter --from=today --until=today now; isodate filter --since=0s --until=now now; isodate filter --from=2026-03-15T11:00 --until=today now
isodate filter -q --on=sun today; true | isodate filter -q; isodate filter -qL; isodate parse -q; echo done
isodate convert -i epoch 1700000000 32503680000; isodate convert @1700000000123
isodate format YYYY-MM-DDThh:mm now; isodate format 'hh DD.MM' now; isodate format YYYYMMDDhh now
printf '%s\n' 2023-10-29T0{1,2,3}:{00,30} | isodate convert -Z Europe/Berlin -u
printf '%s\n' 2023-10-29T0{3,2,1}:{30,00} | isodate convert -Z Europe/Berlin -u
printf '%s\n' 2023-10-29T02:{00,30,00,30} | TZ=Europe/Berlin isodate parse
printf '%s\n' 2023-10-29T02:{00,30,00,30} | isodate convert -Z Europe/Berlin -u --dst=earlier
isodate sort -L -Z UTC a.log b.log; isodate sort -L -Z Asia/Tokyo -Z UTC a.log
isodate parse 2024-01-31+10:30 '2024-01-31 -05:00' 2024-01-31T10:00-05:00
for zone in UTC America/Chicago; do TZ=$zone isodate parse 'Wed, 31 Jan 2024 10:00:00 CST'; done
isodate -d 11/14/23; isodate -d 3/3/24; isodate -d 2024/3/4; isodate -j -v-1d +%F; isodate parse -j -f %F now
END
    bash commands </dev/null >out 2>errors
    diff /dev/null errors
    [ "$(wc -l <out)" -gt 45 ]
    isodate -d 3/4/24 2>&1 | grep 'if the day is first, write 3 April'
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

@test "a first try gets its cure" {
    echo '2024-01-31T10:00Z up' >app.log
    transcript <<'END'
$ isodate convert -u app.log
! 1 write < app.log
$ isodate convert -u <app.log
! 1 for a log use --log
$ echo id,when | isodate convert -k 2
id,when
! 1 add --header
$ isodate convert -t Asia/Tokyo now
! 2 a zone with --zone
$ isodate convert -z PST now
! 2 give a name such as
$ isodate convert -z UTC+2 now
! 2 an offset such as
$ isodate round 15 now
! 2 a duration such as 15m
END
}
