#!/usr/bin/env bats
# Forms and precision. zones.bats has the zones.

load support/helpers

@test "forms of a point" {
    transcript <<'END'
$ for f in calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns jd mjd tai; do isodate convert -t $f '2000-01-01T19:00:00.25[Europe/Paris]'; done
2000-01-01T19:00:00.25+01:00[Europe/Paris]
1999-W52-6T19:00:00.25+01:00[Europe/Paris]
2000-001T19:00:00.25+01:00[Europe/Paris]
2000-01-01T19:00:00.25+01:00
2000-01-01T19:00:00.25+01:00[Europe/Paris]
Sat, 01 Jan 2000 19:00:00 +0100
Sat, 01 Jan 2000 18:00:00 GMT
946749600
946749600250
946749600250000
946749600250000000
2451545.250002893
51544.750002893
2000-01-01T18:00:32.25
$ isodate convert -t week 2024 2024-02 2024-W05
2024
2024-W05-4
2024-W05
$ isodate convert --basic 2024-02 2024-W05 08:30+01:00 -0044-03-15 2024-01-31/P1D
2024-02
2024W05
T083000+0100
-0000440315
20240131/P1D
END
}

@test "Internet forms are always whole and valid" {
    table convert -t rfc3339 <<'END'
2024-02 => 2024-02-01T00:00:00Z
08:30+01:00 => 2026-03-15T08:30:00+01:00
1971-06-01T11:15:30-00:44:30 => 1971-06-01T12:00:00Z
+010000-01-01 => ! out of range for rfc3339
END
    table convert -t rfc9557 -z +05:30 <<<'@0 => 1970-01-01T05:30:00+05:30'
    table convert -t http <<<'2017-01-01T00:59:60+01:00 => Sat, 31 Dec 2016 23:59:60 GMT'
    table convert -t rfc2822 <<<'-0001-01-01 => ! out of range'
}

@test "epochs round down, at any size" {
    table convert -t epoch <<<'1969-12-31T23:59:59.75Z => -1'
    table convert -t epoch -p ms <<<'1969-12-31T23:59:59.75Z => -0.250'
    table convert -t epoch-ms <<<'1969-12-31T23:59:59.9999Z => -1'
    table convert -t epoch-ms -p us <<<'1970-01-01T00:00:00.0012Z => 1.200'
    table convert -t epoch-ns <<<'+999999-12-31T23:59:59Z => 31494784780799000000000'
}

@test "TAI runs on through a leap second" {
    table convert -t tai <<'END'
2016-12-31T23:59:59Z => 2017-01-01T00:00:35
2016-12-31T23:59:60Z => 2017-01-01T00:00:36
2017-01-01T00:00:00Z => 2017-01-01T00:00:37
1971-12-31T23:59:59Z => ! before 1972
END
}

@test "precision cuts or pads" {
    transcript <<'END'
$ for p in year month day hour minute second ms ns; do isodate convert -p $p 2024-12-31T23:59:59.9999+01:00; done
2024
2024-12
2024-12-31
2024-12-31T23+01:00
2024-12-31T23:59+01:00
2024-12-31T23:59:59+01:00
2024-12-31T23:59:59.999+01:00
2024-12-31T23:59:59.999900000+01:00
$ isodate convert -p hour 2024-02 08:30 PT150M
2024-02-01T00
T08
PT2H
$ isodate convert -p day -t epoch 1970-01-02T10:00+01:00
82800
$ isodate convert -p day 08:30
! 1 a time alone has no day
$ isodate convert -p year P1Y14M20D; isodate convert -p month P1Y14M20D; isodate convert -p ms PT1.23456S
P2Y
P1Y14M
PT1.234S
$ isodate convert -p month P45D
! 1 --largest=month
END
}

@test "lengths" {
    transcript <<'END'
$ for f in seconds minutes hours days weeks; do isodate convert -t $f -P1DT12H; done
-129600
-2160
-36
-1.5
-0.214285714
$ isodate convert -t days --base=2023-02-01 P1M P1Y -P1M
28
365
-31
$ isodate convert -t hours --base='2025-10-26T00:00[Europe/Rome]' P1D
25
$ isodate convert -t hours 2024-02-28/2024-03-01 PT1H/2024-03-01 22:00/06:00
48
1
8
$ isodate convert -t hours -p hour PT119M; isodate convert -t seconds -p ms PT2S
1
2.000
$ isodate convert -t human P1Y2M1DT1.5S -P2W PT0S
1 year 2 months 1 day 1.5 seconds
-2 weeks
0 seconds
$ isodate convert -t alternative P1Y2M3DT4H5M6.5S P2W PT90M; isodate convert -t alternative --basic P12M
P0001-02-03T04:05:06.5
P0000-00-14T00:00:00
P0000-00-00T01:30:00
P00001200T000000
$ isodate convert -t alternative P31D
! 1 at most
$ isodate convert -t seconds P1Y
! 1 --base
$ isodate convert -t seconds P999999999999999999W
! 1 out of range
END
}

@test "shapes of an interval" {
    table convert -t start-end <<<'2024-01-31/P1M => 2024-01-31/2024-02-29'
    table convert -t start-duration <<<'2024-01-31T10:00Z/2024-02-02T11:00Z => 2024-01-31T10:00:00Z/P2DT1H'
    table convert -t duration-end <<<'2024-01-31/PT6H => PT6H/2024-01-31T06:00:00'
}

@test "a form for another kind is refused" {
    table convert -t days <<<'2024-01-31 => ! this is a date; days is for durations and intervals'
    table convert -t epoch <<<'P1D => ! try --to=seconds'
    table convert -t start-end <<<'R/2024-01-31/P1M => ! this is a repeat; start-end is for intervals'
}

@test "commit times convert to the epochs that git gives" {
    needs git
    git init -q .
    for time in '1112911993 -0700' '1709208000 +0545' '86400 +1400' '1711846800 +0000'; do
        GIT_AUTHOR_DATE=@$time git -c user.name=test -c user.email=test@example.invalid \
            -c commit.gpgsign=false commit -q --allow-empty -m commit
    done
    for style in %aI %aD %ai %ad; do
        diff <(git log --format=%at) <(git log --format=$style | isodate convert -t epoch)
    done
}

@test "filetime and excel" {
    table convert -t filetime <<<$'1970-01-01T00:00:00.0000001Z => 116444736000000001\n1600-01-01 => ! 1601'
    table convert -i filetime <<<'116444736000000000 => 1970-01-01T00:00:00.0000000Z'
    table convert -t excel <<<$'1900-01-01 => 1\n1900-03-01T06:00+09:00 => 61.25\n18:00 => 0.75'
    table convert -i excel <<<'6.125E+01 => 1900-03-01T06:00:00'
}
