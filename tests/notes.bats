#!/usr/bin/env bats
# Each second meaning gets its note, and the use beside it, where both meanings agree, stays silent.
# shellcheck disable=SC2030,SC2031 # each test sets its own TZ

load support/helpers

@test "the end of a period as an instant" {
    transcript <<'END'
$ isodate -t epoch 'end of last month'
1772236800
! 0 round --last
$ isodate -d 'end of last month' +%s
1772236800
! 0 round --last
$ isodate diff -t hours now 'end of this month'
372
! 0 round --last
$ isodate filter --before='end of this month' 2026-03-30T10:00 2026-03-31T10:00
2026-03-30T10:00
! 0 --until
$ isodate filter --before='end of this month' 2026-03-30T10:00 2026-03-31 2026-04-01T10:00
2026-03-30T10:00
$ for bound in until in; do isodate filter --$bound='end of this month' 2026-03-31T10:00; done
2026-03-31T10:00
2026-03-31T10:00
$ isodate 'end of last month' +%F; isodate diff today 'end of this month'; isodate add 1d 'end of last month' +%R
2026-02-28
P16D
00:00
$ isodate round --last -p second day 'end of last month' -t epoch; isodate -t epoch 'start of this month'
1772323199
1772323200
END
}

@test "today, against values with another offset" {
    export TZ=America/New_York ISODATE_NOW=2026-03-14T21:00-04:00
    for _ in {1..3000}; do echo '2026-03-14T12:00:00Z x'; done >noon.log
    { cat noon.log && echo '2026-03-15T00:30:00Z y' && cat noon.log; } >late.log
    transcript <<'END'
$ isodate filter -L --in=today <late.log | grep -c x
6000
! 0 -z local
$ isodate filter -L --in=today -z local <late.log | grep y
2026-03-15T00:30:00Z y
$ isodate filter -L --in=today noon.log | grep -c x
3000
$ isodate filter --in=today 2026-03-14T23:30-04:00 2026-03-14T23:30 2026-03-15T00:30 2026-03-14
2026-03-14T23:30-04:00
2026-03-14T23:30
2026-03-14
END
}

@test "an epoch by a format without a zone" {
    { for _ in {1..3000}; do echo @1700000000; done && echo @1690000000; } >epochs
    transcript <<'END'
$ TZ=Asia/Tokyo isodate format '%F %T' @1700000000
2023-11-14 22:13:20
! 0 -z local
$ TZ=Europe/London isodate format %R <epochs | tail -n 1
04:26
! 0 -z local
$ for options in '%Y' '%RZ' '%R%z' '%R -u' '%R -z local'; do TZ=Asia/Tokyo isodate format $options @1700000000; done
2023
22:13Z
22:13+0000
22:13
07:13
$ isodate format %R @1700000000; TZ=Asia/Tokyo isodate -d @1700000000 +%R
22:13
07:13
END
}

@test "hours across a change of the system's clock" {
    export TZ=Europe/Berlin
    { for _ in {1..3000}; do echo 2026-03-28T23:00:00; done && echo 2026-03-29T06:00:00; } >ends
    transcript <<'END'
$ isodate diff '2026-03-28 22:00' '2026-03-29 06:00'
PT8H
! 0 -Z local
$ isodate diff -t seconds 2026-03-28T22:00:00 <ends | tail -n 1
28800
! 0 -Z local
$ for zone in local UTC; do isodate diff -Z $zone -t hours '2026-03-28 22:00' '2026-03-29 06:00'; done
7
8
$ isodate diff '2026-03-27 22:00' '2026-03-28 06:00'; isodate diff '2026-03-01 22:00' '2026-04-01 22:00'
PT8H
P31D
END
}

@test "an origin without an offset" {
    export TZ=Europe/Berlin
    transcript <<'END'
$ isodate convert -t epoch -i 'seconds since 1970-01-01' 0
-3600
! 0 -Z UTC
$ isodate convert -t 'hours since 2026-01-01' 2026-01-01T00:00Z
1
! 0 -Z UTC
$ isodate convert -t epoch -i 'seconds since 1970-01-01' -Z UTC 0; isodate sort -i 'days since 1970-01-01' 1 0
0
0
1
$ isodate format %F -i 'days since 1970-01-01' 1; TZ=UTC isodate convert -t epoch -i 'seconds since 1970-01-01' 0
1970-01-02
0
END
}

@test "sort -u, BSD's -j -f, a lone D, and options of schedules" {
    transcript <<'END'
$ isodate sort -u 2026-01-02 2026-01-01 2026-01-02 | uniq
2026-01-01
2026-01-02
! 0 uniq
$ isodate sort -u 2026-01-02 2026-01-01; isodate sort 2026 2026
2026-01-01
2026-01-02
2026
2026
$ isodate -j -f %F 2026-01-31 | cut -c 1
{
! 0 +FORMAT
$ isodate -j -f %F 2026-01-31 +%d; isodate convert -j -f %F 2026-01-31 | cut -c 1
31
{
$ isodate format D.MM.YYYY 2026-03-15
7.03.2026
! 0 is DD
$ isodate expand-repeat -n 1 --dst=reject @daily
2026-03-16T00:00:00Z
! 0 --dst changes nothing
$ isodate expand-repeat --before=now '0 9 * * mon'
! 0 --previous
END
}

@test "a crontab line that cron itself would refuse" {
    transcript <<'END'
$ echo '0/15 3/12 ? * monday-friday poll' | isodate expand-repeat -n 1
2026-03-16T03:00:00Z
! 0 write '*/15 3-23/12 * * mon-fri'
$ printf '%s\n' '0/15 * * * *' '*/15 1-5/2 * jan,mar sun poll' | isodate expand-repeat -n 1
2026-03-15T12:00:00Z
2026-03-22T01:00:00Z
$ isodate expand-repeat -n 1 '0/15 * * * * poll'
2026-03-15T12:00:00Z
END
}

@test "filter -q tells of a bad argument, but not of a bad line" {
    transcript <<'END'
$ isodate filter -q -i %d.%m.%Y --on=mon today
! 2 'today'
$ echo today | isodate filter -q -i %d.%m.%Y --on=mon
! 2
END
}

@test "at a terminal, one fault is printed ten times" {
    needs python3
    for day in {32..71}; do echo "2026-01-$day"; done >values
    echo oops >>values
    python3 -c 'import pty; pty.spawn(["sh", "-c", "isodate parse <values"])' </dev/null >shown
    [ "$(grep -c "'2026-01" shown)" = 10 ]
    grep oops shown
    grep '30 more' shown
    [ "$(isodate parse <values 2>&1 | grep -c "'2026-01")" = 40 ]
}

@test "a rule without a start, a timer's stray line, uptime across a change, and -Z for -z" {
    transcript <<'END'
$ isodate seq --in=2026-03 'FREQ=WEEKLY;BYDAY=MO' -f %d | xargs
16 23 30
! 0 --base
$ isodate seq --in=2026-03 --base=2026-03-01 'FREQ=WEEKLY;BYDAY=MO' -f %d | xargs
02 09 16 23 30
$ isodate seq --from=today -n 1 'FREQ=WEEKLY;BYDAY=MO'
2026-03-16
$ printf '[Timer]\nOnCalendar=weekly\noncalendar=12:30\n[Install]\nOnCalendar=13:00\n' | isodate seq -n 1
2026-03-16T00:00:00Z
! 0 under [Timer]
$ echo '[2592000.0] x' | TZ=Europe/Berlin isodate convert -Lo -i 'seconds since 2026-03-01T08:00'
2026-03-31T08:00:00.0
! 0 -Z local
$ echo '[60.0] x' | TZ=Europe/Berlin isodate convert -Lo -i 'seconds since 2026-03-01T08:00'
2026-03-01T08:01:00.0
$ isodate -Z Asia/Tokyo +%R
12:00
! 0 use -z
$ isodate -Z Asia/Tokyo -d 21:00 +%R
12:00
$ isodate -d 3/4/24 +%F
2024-03-04
! 0 write 3 April 2024
END
}

@test "a --base that was meant for --now" {
    transcript <<'END'
$ isodate filter --base=2026-01-01 --older-than=30d 2025-12-31
2025-12-31
! 0 use --now
$ isodate filter --base=2027-01-01 --since=1d 2026-03-15
2026-03-15
! 0 use --now
$ echo 'Mar 15 11:55:00 up' | isodate filter -L --base=2026 --since=10m
Mar 15 11:55:00 up
$ isodate filter --base=2026-01-01 --since=2026-03-01 2026-03-15
2026-03-15
END
}
