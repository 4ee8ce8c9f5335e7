#!/usr/bin/env bats
# ISO 8601, RFC 3339 and RFC 9557, and the profiles.

load support/helpers

@test "calendar, week and ordinal dates, basic, extended and mixed" {
    table parse <<'END'
20081229 => 2008-12-29
2009-W01-1 => 2008-12-29
2009W537 => 2010-01-03
2009-w011 => 2008-12-29
2008-366 => 2008-12-31
1981095 => 1981-04-05
1981-0405 => 1981-04-05
198104-05 => 1981-04-05
2000-02-29 => 2000-02-29
1900-02-29 => ! February 1900 has 28 days
2024-04-31 => ! April 2024 has 30 days
2024-13-01 => ! the month runs from 1 to 12, not 13
2024-01-00 => ! the day of the month runs from 1
2023-366 => ! 2023 has 365 days
2024-000 => ! the day of the year runs from 1 to 366
2021-W53-1 => ! 2021 has 52 weeks
2021-W00-1 => ! the week runs from 1 to 53
2021-W01-8 => ! the day of the week runs from 1 to 7
2021-W1 => ! a week has two digits
2021-W01-12 => ! a day of the week has one digit
2021-01-015 => ! two digits
2024-01-31Z => 2024-01-31
2024-01-31 junk => ! unexpected text
"2024-01-31" => ! in quotes
soon => ! not a date, time or duration
END
}

@test "reduced dates keep their precision" {
    table parse <<'END'
20 => 20
0830 => 0830
2011-11 => 2011-11
2020W53 => 2020-W53
2024-01T10:00 => ! missing from its middle
END
}

@test "signed years" {
    table parse <<'END'
+2024 => 2024
-12024 => -012024
-0001-12-31 => -000001-12-31
+0020240131 => 2024-01-31
-000001365 => -000001-12-31
-999999-01-01 => -999999-01-01
+999999-12-31T24:00 => ! out of range
+1000000-01-01 => ! out of range
+1234567890-01-01 => ! out of range
+20240131 => ! --year-digits
12024-01-31 => ! a sign if it has more
END
    table parse --year-digits=4 <<'END'
-9001 => -009001
-009001 => -009001
+20240131 => 2024-01-31
+12024-01-31 => ! 4 digits
END
    table parse --year-digits=6 <<'END'
+2024 => +2024
+0019 => 19
END
    table parse --year-digits=5 <<<'-088 => -0088'
}

@test "truncated values stay truncated" {
    table parse <<'END'
850412 => 85-04-12
-8504 => -85-04
-85 => -85
--0412 => --04-12
--04 => --04
---12 => ---12
85102 => 85-102
-102 => -102
85W155 => 85-W15-5
85W15 => 85-W15
-5W155 => -5-W15-5
-5-W15 => -5-W15
-W155 => -W15-5
-W15 => -W15
---5 => -W-5
T-2050 => T-20:50
-20:50,5Z => T-20:50.5Z
T--50 => T--50
--04-12T1015+04 => --04-12T10:15:00+04:00
--02-29T24:00 => --02-29T24:00:00
--02-30 => ! February has at most 29 days
85-02-29 => ! no year that ends in 85
85-04 => ! more than one reading
---123 => ! expected a day
-5 => ! four digits or more
END
}

@test "a base completes truncated values" {
    table parse --base=1987-06-10T14:25:00 <<'END'
850412 => 1985-04-12
-5W155 => 1985-04-12
--04 => 1987-04
---12 => 1987-06-12
-W-5 => 1987-06-12
-102 => 1987-04-12
T-20 => 14:20:00
T--50 => 14:25:50
10:15 => 10:15:00
---31 => ! June 1987 has 30 days
END
    transcript <<'END'
$ isodate convert --12-25 ---01
2026-12-25
2026-03-01
$ isodate convert 85-04-12
! 1 --pivot
$ isodate convert -5-W15-5
! 1 the decade is missing
$ isodate parse --basic --12-25 -85-04 -W15-5 T-20:50
--1225
-8504
-W155
T-2050
END
}

@test "times, fractions and offsets" {
    table parse <<'END'
T23 => 23:00:00
2320Z => 23:20:00Z
23,3 => 23:18:00
2320,8 => 23:20:48
23:20:50,50 => 23:20:50.50
T10.0000000000003 => 10:00:00.000000001
23:59:59.9999999999 => 23:59:59.999999999
152746+0100 => 15:27:46+01:00
152746-05 => 15:27:46-05:00
152746-0500 => 15:27:46-05:00
15:27-00:00 => 15:27:00Z
15:27+00 => 15:27:00+00:00
15:27:46−00:44:30 => 15:27:46-00:44:30
24:00 => 24:00:00
2023-12-31T24:00Z => 2024-01-01T00:00:00Z
2023-12-31T24:00:00.1 => ! hour 24
2023-12-31T25:00 => ! the hour runs
10:60 => ! the minute runs
10:00:61 => ! the second runs
10:0 => ! two digits
10:00+24:00 => ! an offset has at most 23 hours
10:00+1 => 10:00:00+01:00
10:00+100 => ! +hh:mm
2024-01-31T => ! expected a time
2024-01-31T10:00+01:00Z => ! unexpected text
2024-01-31T10:00+01:00 foo => ! unexpected text
END
}

@test "ordinary variations" {
    table parse <<'END'
  2024-01-31t10:00z  => 2024-01-31T10:00:00Z
2024-01-31 10:00 +01:00 => 2024-01-31T10:00:00+01:00
20240131T1000 GMT => 2024-01-31T10:00:00Z
20240131100000.5Z => 2024-01-31T10:00:00.5Z
2024-01-3110:00 => 2024-01-31T10:00:00
2024W0531000 => 2024-01-31T10:00:00
−0044-03-15 => -000044-03-15
END
}

@test "a wide or Latin-1 space around a value changes nothing" {
    transcript <<'END'
$ printf '\xa02024-031\xa0\n\xe2\x80\x892024-031\xef\xbb\xbf\n' | isodate parse
2024-01-31
2024-01-31
$ isodate parse $'\xa031/45'
! 1 more than one reading
END
}

@test "digits with two readings are refused with the cure" {
    table parse <<'END'
1234567890 => ! @1234567890
202401311000 => ! -i %Y%m%d%H%M
1234567890123 => ! -i epoch-ms
1234567890123456789 => ! -i epoch-ns
083000 => ! T083000
45399 => ! -i excel
2024.01 => ! --kind=time
05/2024 => ! -i %m/%Y
01/02 => ! -i %d/%m
01 / 02 => ! unexpected text
END
    table parse --kind=time <<'END'
083000 => 08:30:00
08 => 08:00:00
2024-01-31 => ! this is a date; --kind asks for time
END
}

@test "second 60 is valid only at a leap second" {
    table parse <<'END'
1972-06-30T23:59:60Z => 1972-06-30T23:59:60Z
1990-12-31T15:59:60.5-08:00 => 1990-12-31T15:59:60.5-08:00
2015-06-30T23:59:60 => 2015-06-30T23:59:60
2200-09-30T23:59:60Z => ! leap second
00:59:60+01:00 => 00:59:60+01:00
05:29:60 => 05:29:60
1971-12-31T23:59:60Z => ! leap second
2015-12-31T23:59:60Z => ! leap second
2015-06-30T23:59:60+01:00 => ! leap second
2200-10-31T23:59:60Z => ! leap second
12:59:60Z => ! leap second
12:30:60 => ! leap second
END
    transcript <<'END'
$ TZ=Asia/Tokyo isodate parse 2017-01-01T08:59:60
2017-01-01T08:59:60
$ isodate parse -Z Asia/Tokyo 2016-12-31T23:59:60
! 1 leap second
END
}

@test "the suffix of RFC 9557" {
    table parse <<'END'
2022-07-08T00:14:07Z[Europe/Paris] => 2022-07-08T02:14:07+02:00[Europe/Paris]
2022-07-08T00:14:07[!europe/london][u-ca=hebrew] => 2022-07-08T00:14:07+01:00[Europe/London]
2022-10-30T02:30+01:00[Europe/Paris] => 2022-10-30T02:30:00+01:00[Europe/Paris]
2022-07-08T00:14:07+08:45[+08:45] => 2022-07-08T00:14:07+08:45[+08:45]
2022-07-08T00:14:07Z[!u-ca=iso8601][knort=blargel] => 2022-07-08T00:14:07Z
2022-07-08T00:14:07+01:00[Europe/Paris] => ! contradicts Europe/Paris, which is at +02:00
2022-07-08T00:14:07Z[!knort=blargel] => ! unknown critical tag
2022-07-08T00:14:07Z[_foo=bar] => ! unknown experimental tag
2022-07-08T00:14:07Z[a=] => ! [key=value]
2022-07-08T00:14:07Z[UTC][UTC] => ! only the first
2022-07-08T00:14:07Z[UTC => ! expected ]
2022-07-08T00:14:07Z[] => ! expected a zone name
2022-07-08T00:14:07Z[Europe/Pariss] => ! did you mean Europe/Paris
END
}

@test "words and epochs" {
    transcript <<'END'
$ isodate parse NOW tomorrow @1.50 @-1 today/tomorrow
2026-03-15T12:00:00Z
2026-03-16
1970-01-01T00:00:01.50Z
1969-12-31T23:59:59Z
2026-03-15/2026-03-16
$ isodate parse -z Pacific/Auckland now today
2026-03-16T01:00:00+13:00
2026-03-16
$ TZ=Pacific/Auckland isodate parse -Z UTC yesterday
2026-03-15
$ for p in '' '-p ms' '-t epoch-ms' '-f %2N'; do isodate parse --now=@1.2345 $p now; done
1970-01-01T00:00:01Z
1970-01-01T00:00:01.234Z
1234
23
$ isodate parse 'now + 1 day'
2026-03-16T12:00:00Z
$ isodate parse @99999999999999
! 1 out of range
END
}

@test "without a pinned clock, now is the system's" {
    before=$(date +%s)
    now=$(ISODATE_NOW='' isodate convert -t epoch now)
    [ "$before" -le "$now" ]
    [ "$now" -le "$(date +%s)" ]
}

@test "durations" {
    table parse <<'END'
P1Y2M15DT12H30M0S => P1Y2M15DT12H30M
pt90m => PT90M
+P0,50W => P0.5W
PT1.500S => PT1.500S
-PT0S => PT0S
P00010215T123000 => P1Y2M15DT12H30M
P0001-045T12:30:00,5 => P1Y45DT12H30M0.5S
P0000-00-01 => P1D
P999999999999999999D => P999999999999999999D
P1000000000000000000D => ! 18 digits
P0000-13-00 => ! at most 12 months
P0000-00-31 => ! at most 30 days
P0000-1 => ! PYYYY-MM-DD
P => ! expected a number
P1DT => ! expected a number
P1H => ! need a T before
PT1D => ! before the T
P1M1Y => ! largest to the smallest
P0.5Y1M => ! only the last unit
P-1D => -P1D
P2W1DT1H => ! write P15DT1H
END
}

@test "intervals, also with a shortened end" {
    table parse <<'END'
19850412T232050/19850625T103000 => 1985-04-12T23:20:50/1985-06-25T10:30:00
P1Y2M/1985-102 => P1Y2M/1985-04-12
1985/1986 => 1985/1986
1985-04-12/06-25 => 1985-04-12/1985-06-25
19850412/0625 => 1985-04-12/1985-06-25
1985-04-12/15 => 1985-04-12/1985-04-15
1985-04/06 => 1985-04/1985-06
1985-W15-1/5 => 1985-04-08/1985-04-12
1985-W15/W20 => 1985-W15/1985-W20
1985-102/103 => 1985-04-12/1985-04-13
1985-04-12T09:00Z/15T17:00 => 1985-04-12T09:00:00Z/1985-04-15T17:00:00Z
19850412T0900-05/1700 => 1985-04-12T09:00:00-05:00/1985-04-12T17:00:00-05:00
1985-04-12T09/17 => 1985-04-12T09:00:00/1985-04-12T17:00:00
1985-04-12 9:00/5pm => 1985-04-12T09:00:00/1985-04-12T17:00:00
2025-03-30T01:00[Europe/Rome]/04:00 => 2025-03-30T01:00:00+01:00[Europe/Rome]/2025-03-30T04:00:00+02:00[Europe/Rome]
22:00/06:00 => 22:00:00/06:00:00
--12-24/26 => --12-24/--12-26
1985-04-12T09:00/17 => ! more than one part
1985-04-12/-14:00 => ! the end needs its hour
1985-04/10:00 => ! a start with a day
1985-04-12T09:00/08:00 => ! ends before it starts
1985-04-12/-P1D => ! ends before it starts
1985-04-12/ => ! each side
P1D/P2D => ! a start or an end
END
}

@test "repeats" {
    table parse <<'END'
R12/19850412T232050/P1Y => R12/1985-04-12T23:20:50/P1Y
R-1/P1W/1985-W15-5 => R/P1W/1985-04-12
r0/p1d => R0/P1D
R2/ P1M / 1985-04-12 => R2/P1M/1985-04-12
R2/1985-W15-5/1985-W16-5 => R2/1985-04-12/1985-04-19
R2/1985-01-01/1985-102 => R2/1985-01-01/1985-102
R2 => ! a repeat is written
R2/1985-04-12 => ! a repeat is written
R1000000000000000000/P1D => ! 18 digits
END
}

@test "each profile takes its standard and nothing else" {
    while IFS='|' read -r value profiles; do
        echo "$value"
        taken=''
        for profile in iso8601 rfc3339 iso8601-1988; do
            if isodate parse -q --profile=$profile "$value"; then taken+=" $profile"; fi
        done
        [ "$taken" = "$profiles" ]
    done <<'END'
1985-04-12T23:20:50.52Z| iso8601 rfc3339 iso8601-1988
1985-04-12| iso8601 rfc3339 iso8601-1988
23:20:50+01:00| iso8601 rfc3339 iso8601-1988
1985-04-12t23:20:50z| rfc3339 iso8601-1988
1985-04-12T23:20:50-00:00| rfc3339 iso8601-1988
1985-04-12T23:20:50| iso8601 iso8601-1988
1985-04-12T23:20:50,5Z| iso8601 iso8601-1988
1985-04-12T23:20:50+01| iso8601 iso8601-1988
1985-04-12T24:00:00Z| iso8601 iso8601-1988
1985-04| iso8601 iso8601-1988
1985-102| iso8601 iso8601-1988
1985-04-12T23:20:50+0100| iso8601-1988
1985-04-12T24:30| iso8601-1988
1985-04-12T-30| iso8601-1988
1985-W-5| iso8601-1988
850412| iso8601-1988
-850412| iso8601 iso8601-1988
+001985-04-12| iso8601
P1Y2M3DT4H| iso8601 rfc3339 iso8601-1988
P1Y3D| iso8601
PT1H3S| iso8601
PT0.5S| iso8601
P0001-00-00| iso8601
1985-04-12T10/P1D| iso8601 iso8601-1988
1985-04-12/P1D| iso8601
19850412T10/1985-04-13T10| iso8601-1988
R/P1D| iso8601
R-1/P1D|
-P1D|
1985-04-12 23:20:50Z|
1985-04-12 |
1985-04-12T23:20:50−01:00|
1985-04-12T23:20:50+01:00:30|
1985-04-12T23:20:50Z[UTC]|
19850412232050|
12 Apr 1985|
now|
@0|
END
    transcript <<'END'
$ isodate parse --strict 1985-04-12T2320
! 1 iso8601 does not allow a mix of the basic and extended forms
$ isodate parse --profile=iso8601-1988 -8504-12 1985-04T10
85-04-12
1985-04-01T10:00:00
END
}

@test "tags of one key must agree if one is critical" {
    table parse <<'END'
2022-07-08T00:14:07Z[!u-ca=iso8601][u-ca=hebrew] => ! disagree
2022-07-08T00:14:07Z[u-ca=hebrew][!u-ca=iso8601] => ! disagree
2022-07-08T00:14:07Z[!u-ca=iso8601][u-ca=iso8601] => 2022-07-08T00:14:07Z
2022-07-08T00:14:07Z[u-ca=chinese][u-ca=japanese] => 2022-07-08T00:14:07Z
END
}

@test "what only ISO 8601-2 has is refused by name" {
    table parse <<'END'
2004-06~ => ! approximate date belongs to ISO 8601-2
?2004-06-~11 => ! approximate date belongs to ISO 8601-2
1984?/2004% => ! approximate date belongs to ISO 8601-2
201X => ! unspecified digits belongs to ISO 8601-2
2001-21 => ! season
[1667,1668,1670..1672] => ! a set of dates
{1960,1961-12} => ! a set of dates
Y170000002 => ! ISO 8601-2
2001-13 => ! month
END
}
