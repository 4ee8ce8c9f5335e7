#!/usr/bin/env bats
# Durations as totals, in words, and by a pattern.

load support/helpers

@test "the largest unit of a pattern holds all above it, and what is finer is cut" {
    while IFS='|' read -r pattern result; do
        [ "$(isodate format "$pattern" 93784.5678s)" = "$result" ]
    done <<'END'
%dd %H:%M|1d 02:03
%T|26:03:04
%R|26:03
%M:%S.%3N|1563:04.567
%S|93784
%3N|93784567
%d %M|1 123
%02d %-H %_M %4S|01 2  3 0004
%12T|    26:03:04
%Y/%m/%d 100%%|0/0/1 100%
DD hh:mm:ss.ss|01 02:03:04.56
END
}

@test "a negative length has one minus, unless it is cut to nothing" {
    table format 'took %H:%M' <<'END'
-PT1H5M => took -01:05
-PT5M => took -00:05
-PT59S => took 00:00
END
    table format '%_3d %T' <<<'-P1DT1S =>  -1 00:00:01'
}

@test "months become days only where the length's start is known" {
    transcript <<'END'
$ isodate format '%Y %m %d' P14M45D P2W
1 2 45
0 0 14
$ isodate format %m P1Y2M27D; isodate format %Y P23M
14
1
$ isodate format %d P1M
! 1 --base
$ isodate format '%Y %d' P1Y1M
! 1 --base
$ isodate format %m P45D
! 1 --base
$ isodate format --base=2024-02-01 %d P1M; isodate format --base=2024-02-01 '%m %d' P45D
29
1 16
$ for format in '%Y %m %d' '%Y %d' %m %d; do isodate diff -f "$format" 2023-01-15 2024-03-16; done
1 2 1
1 61
14
426
$ isodate diff -Z Europe/Berlin -f %H 2026-03-29 2026-03-30; isodate diff -Z Europe/Berlin -f '%d %H' 2026-03-29 2026-03-30
23
1 00
END
}

@test "a pattern for dates refuses a length, and formats the ends of an interval" {
    for pattern in %F %j %s %b %p %z %c hhmmZ; do
        table format "$pattern" <<<'P1D => ! is for dates and times'
    done
    transcript <<'END'
$ isodate format %H:%M 09:00/17:30 09:00/PT1H
09:00/17:30
09:00/PT1H
$ isodate format -p minute %T PT90S
00:01:00
$ echo done | isodate stamp --elapsed %M:%S
00:00 done
$ isodate gaps 1d -f %d 2026-03-01 2026-03-05 | xargs
01/05 P4D
END
}

@test "-t short carries seconds up to hours, and reads back" {
    table convert -t short <<'END'
PT90M => 1h30m
93784s => 26h3m4s
P1Y2M3DT4H5M6.5S => 1y2mo3d4h5m6.5s
-PT1.5H => -1h30m
P2W => 2w
P0.5M => 0.5mo
PT0S => 0s
09:00/17:30 => 8h30m
END
    transcript <<'END'
$ isodate convert -t short --largest=day 93784s; isodate convert -t short -p minute 93784s
1d2h3m4s
26h3m
END
    printf '%s\n' P1Y2M3DT4H5M6.000000007S -P3DT1M P1M PT1M P1.5D >lengths
    isodate convert -t short <lengths | isodate parse >again
    cmp again lengths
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

@test "a sign on each number, as Java and PostgreSQL write it" {
    table parse <<'END'
PT-6H-3M => -PT6H3M
PT-0.5S => -PT0.5S
-PT-6H => PT6H
P0Y0M-2DT+0H => -P2D
PT-0S => PT0S
P1M-1D => ! add-duration P1M -P1D
P-1Y2M-3D => ! add-duration -P1Y3D P2M
END
    fails isodate parse -q --strict PT-6H
}

@test "days before a clock" {
    table convert -i clock -t seconds <<'END'
1-04:18:35 => 101915
2-00:30 => 174600
-1.04:18:35.5000000 => -101915.5
1 day, 4:18:35 => 101915
2 days 00:00:01 => 172801
1 day 27:00:00 => 183600
3 days => 259200
-1 day, 23:00:00 => ! for the days alone
1 day -01:00:00 => ! expected hours
1-24:00:00 => ! 0 to 23
1.5 => ! expected hours
1- => ! expected hours
END
}

@test "with --kind=duration, a pattern reads what it writes" {
    printf '%s\n' 0 59 93784 -100000 31536000 >counts
    for pattern in %M:%S %T '%dd %H:%M:%S' %d-%T %H%M%S '%_5d days %_H h %-M m %S s' '%S.%3N' %3N 'hh:mm:ss'; do
        isodate convert -i seconds -f "$pattern" <counts |
            isodate convert --kind=duration -i "$pattern" -t seconds -p second >got
        diff got counts
    done
    table convert --kind=duration -i %M:%S -i clock -i '%Yy %mm' <<'END'
75:30 => PT75M30S
01:05:30 => PT1H5M30S
2-00:00:00 => P2D
1y 11m => P1Y11M
1y 12m => ! months run from 0 to 11
5:60 => ! run from
END
}
