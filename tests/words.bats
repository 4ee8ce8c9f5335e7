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

@test "a time may come before its day" {
    table parse <<'END'
3pm tomorrow => 2026-03-16T15:00:00Z
at 3:30 p.m. next friday => 2026-03-20T15:30:00Z
noon yesterday => 2026-03-14T12:00:00Z
09:00 +01:00 on last day of next month => 2026-04-30T09:00:00+01:00
3pm tomorrow + 1h => 2026-03-16T16:00:00Z
15:00, 2026-03-16 => 2026-03-16T15:00:00
END
    fails isodate parse -q '3pm next week'
}
