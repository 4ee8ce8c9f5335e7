#!/usr/bin/env bats
# What people type. Now is noon on Sunday 2026-03-15.

load support/helpers

@test "durations" {
    table parse <<'END'
90s => PT90S
2y3mo => P2Y3M
1.5h => PT1.5H
1s500ms => PT1.5S
20µs => PT0.00002S
- 2 weeks 1 day => -P15D
1 hour, 5 mins and 3 secs => PT1H5M3S
1H30M => PT1H30M
R2/today/1w => R2/2026-03-15/P1W
3M => ! write 3mo for months or 3m for minutes
5m1h => ! from the largest
1.5h5m => ! only the last
END
    table parse --strict <<<'3d => ! does not allow'
    table parse -i clock <<<$'100:05 => PT100H5M\n-0:00:01.50 => -PT1.50S\n1:60 => ! 00 to 59'
    table parse -i seconds <<<'-1.5 => -PT1.5S'
}

@test "the forms of lengths" {
    table convert -t clock <<<$'P1DT1S => 24:00:01\n-PT0.5S => -00:00:00.5\nP1M => ! --base'
    table convert -t months <<<$'P1Y6M => 18\n2023-01-01/2023-02-15 => 1.5\nP40D => ! --base'
    table convert -t years <<<$'P18M => 1.5\n2020-02-29/2024-02-29 => 4'
    table convert --largest=hour <<<$'P1DT3700S => PT25H1M40S\nP1M => ! --base'
    table convert --largest=month --base=2024-01-01 <<<'P60D => P2M'
    table convert -t relative <<'END'
2026-03-15T11:59:01Z => 59 seconds ago
2026-03-28T13:00Z => in 13 days
2025-03-16 => 11 months ago
now => now
END
}

@test "what human and clock write reads back" {
    printf '%s\n' P1Y2M3DT4H5M6.5S -P2W PT0S -PT1.25H P1D >values
    cmp values <(isodate convert -t human <values | isodate parse)
    tail -n +2 values | isodate convert -t clock | isodate convert -i clock -t seconds | cmp - <(tail -n +2 values | isodate convert -t seconds)
}

@test "points" {
    table parse <<'END'
90 minutes ago => 2026-03-15T10:30:00Z
in 1 month => 2026-04-15T12:00:00Z
2024-03-31 - 1mo + 1d => 2024-03-01
2024-01-31T10:00-2h => 2024-01-31T08:00:00
2024-01-31T10:00-02:00 + P1D => 2024-02-01T10:00:00-02:00
yesterday at 3:30pm => 2026-03-14T15:30:00Z
next sunday => 2026-03-22
last mon 09:00 => 2026-03-09T09:00:00Z
next 12:00 => 2026-03-16T12:00:00Z
last 11:59 => 2026-03-15T11:59:00Z
next --02-29 => 2028-02-29
last week => 2026-W10
next year => 2027
last quarter => 2025-Q4
2024-Q4 + 1 quarter => 2025-Q1
1h ago/now => 2026-03-15T11:00:00Z/2026-03-15T12:00:00Z
2024-Q5 => ! from 1 to 4
friday => ! 'next Friday'
END
    TZ=America/New_York table convert -z Asia/Tokyo <<<'tomorrow 09:00 => 2026-03-16T22:00:00+09:00'
    table convert -t start-end <<<$'2024-Q1 => 2024-01-01/2024-04-01\n2024-02 => 2024-02-01/2024-03-01'
    
    [ "$(echo '3 days ago, 2024-Q1' | isodate convert -S 2>/dev/null)" = '3 days ago, 2024-Q1' ]
}

@test "filetime and excel" {
    table convert -t filetime <<<$'1970-01-01T00:00:00.0000001Z => 116444736000000001\n1600-01-01 => ! 1601'
    table convert -i filetime <<<'116444736000000000 => 1970-01-01T00:00:00.0000000Z'
    table convert -t excel <<<$'1900-01-01 => 1\n1900-03-01T06:00+09:00 => 61.25\n18:00 => 0.75'
    table convert -i excel <<<'6.125E+01 => 1900-03-01T06:00:00'
}

@test "--locale, and no other locale" {
    needs localedef
    mkdir locales
    localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8 2>/dev/null || skip 'there is no source of de_DE'
    localedef -i pl_PL -f UTF-8 locales/pl_PL.UTF-8
    # With LOCPATH set, glibc leaks a copy of it.
    export LOCPATH=$PWD/locales ASAN_OPTIONS=exitcode=99:detect_leaks=0
    transcript <<'END'
$ isodate format --locale=de_DE '%A, %-d. %B %Y|%^B' 2024-03-03
Sonntag, 3. März 2024|MÄRZ
$ isodate convert --locale=de_DE -i '%d. %B %Y' '3. MÄRZ 2024' '3. Okt 2024'
2024-03-03
2024-10-03
$ isodate format --locale=de_DE '%x|%X|%c' 2024-03-03T15:04Z; isodate parse --locale=de_DE -i %x 03.04.2024
03.03.2024|15:04:00|So 03 Mär 2024 15:04:00 UTC
2024-04-03
$ isodate --locale=de_DE -R; isodate convert --locale=de_DE -t http now
Sun, 15 Mar 2026 12:00:00 +0000
Sun, 15 Mar 2026 12:00:00 GMT
$ isodate format --locale=pl_PL '%-d %B|%OB' 2024-01-05; isodate add-duration 1mo -t same --locale=pl_PL -i '%B %Y' 'styczeń 2024' 'stycznia 2024'
5 stycznia|styczeń
luty 2024
lutego 2024
$ LC_ALL=de_DE.UTF-8 isodate format %B 2024-03-03
March
$ isodate format --locale=xx %B now
! 2 locale -a
END
}

@test "selection" {
    transcript <<'END'
$ isodate filter --since=1h 2026-03-15T10:59:59Z 2026-03-15T11:00Z
2026-03-15T11:00Z
$ isodate filter --at=23:30/00:30 2020-01-01T23:30 2021-01-01T00:29:59.9-08:00 2022-01-01T00:30
2020-01-01T23:30
2021-01-01T00:29:59.9-08:00
$ isodate expand-repeat --at=02:00/02:30 -n 3 -f %d-%R%z 'R/2024-10-27T00:00[Europe/Berlin]/PT30M' | xargs
27-02:00+0200 27-02:00+0100 28-02:00+0100
$ isodate expand-repeat --at=02:00/02:30 R/2024-01-01T05:00/P1D --until=2030
$ isodate filter --at=09:00/17:00 today
! 2 this is a date
$ isodate filter --on=weekend --weekend=fri 2026-03-13 2026-03-14
2026-03-13
$ isodate filter --in=22:00/06:00 2026-03-14T22:00 2026-03-15T05:59 2026-03-15T06:00 2026-03-16T05:59
2026-03-14T22:00
2026-03-15T05:59
2026-03-16T05:59
$ isodate filter --until=now 2026-03-15T12:00:00.999Z 2026-03-15T12:00:01Z
2026-03-15T12:00:00.999Z
END
}

@test "--to-zone moves the result, and a note says when that matters" {
    transcript <<'END'
$ isodate add-duration 1d -Z Europe/Berlin --to-zone=UTC 2025-03-29T12:00
2025-03-30T10:00:00Z
$ isodate add-duration 1d -Z Europe/Berlin -u 2025-03-29T12:00
2025-03-30T11:00:00Z
! 0 --to-zone
$ isodate add-duration 1d -Z Europe/Berlin -u 2025-03-28T12:00
2025-03-29T11:00:00Z
END
}

@test "now has the digits that it needs, and so has the last tick" {
    transcript <<'END'
$ isodate diff --now=2026-03-15T12:00:00.987654Z 2026-03-15T12:00:00.90Z now
PT0.08S
$ isodate round --last day -t epoch-ms @0; isodate round --last month -p us 2024-02-10
86399999
2024-02-29T23:59:59.999999
END
}

@test "noon, articles, from now, and quarters" {
    table parse <<'END'
noon => 12:00:00
Tomorrow at Noon => 2026-03-16T12:00:00Z
next midnight => 2026-03-16T00:00:00Z
31 Jan 2024 noon + 1h => 2024-01-31T13:00:00
noon/17:00 => 12:00:00/17:00:00
afternoon => ! not a date
an hour ago => 2026-03-15T11:00:00Z
in a week => 2026-03-22T12:00:00Z
a month and a day => P1M1D
2 weeks from now => 2026-03-29T12:00:00Z
Q3 2016 => 2016-Q3
2016 q3 => 2016-Q3
Q5 2016 => ! from 1 to 4
END
    table parse --strict <<<'noon => ! does not allow'
}

@test "a day by its place in a period" {
    table parse <<'END'
start of month => 2026-03-01
end of the month => 2026-03-31
end of week => 2026-03-15
start of next week => 2026-03-16
end of Q1 2024 => 2024-03-31
end of 2024-02 => 2024-02-29
beginning of last year => 2025-01-01
last day of last month => 2026-02-28
first day of next month at 09:00 => 2026-04-01T09:00:00Z
end of month noon => 2026-03-31T12:00:00Z
end of month - 2d => 2026-03-29
3rd friday of next month => 2026-04-17
second tue in March 2024 => 2024-03-12
last friday of 2026 => 2026-12-25
100th day of 2026 => 2026-04-10
first business day of 2026-08 => 2026-08-03
last business day of 2026-05 => 2026-05-29
start of month/end of month => 2026-03-01/2026-03-31
5th friday of 2026-02 => ! only 4 such days
end of hour => ! round --last
END
    table parse --calendar=360day <<<'end of 2000-02 => 2000-02-30'
    echo 2026-04-01 >off
    transcript <<'END'
$ isodate filter --holidays=off --in='first business day of 2026-04' 2026-04-01 2026-04-02
2026-04-02
$ isodate add-duration '5 business days' 2026-03-13; isodate add-duration '-1 business day' 1d 2026-03-16
2026-03-20
2026-03-14
$ isodate add-duration --holidays=off '1 business day' 2026-03-31
2026-04-02
END
}
