#!/usr/bin/env bats

load support/helpers

@test "months clamp, roll or are refused" {
    transcript <<'END'
$ isodate add-duration P1Y 2024-02-29; isodate add-duration P1Y1M 2024-02-29; isodate add-duration P1Y P1M 2024-02-29
2025-02-28
2025-03-29
2025-03-28
$ isodate add-duration P1M1D 2023-01-31; isodate add-duration 2023-03-31 --subtract P1M
2023-03-01
2023-02-28
$ isodate add-duration --overflow=roll P1M 2023-01-31
2023-03-03
$ isodate add-duration --overflow=reject P1M 2023-01-28 2023-01-29
2023-02-28
! 1 February 2023 has 28 days
$ isodate add-duration -P1D 0000-01-01
-000001-12-31
END
}

@test "a result gains the precision that it needs" {
    transcript <<'END'
$ isodate add-duration P1M 2024 2024-12 2024-W01 20
2024-02
2025-01
2024-02-01
2000-02
$ isodate add-duration P1W 2020-W53 2024-02
2021-W01
2024-02-08
$ isodate add-duration PT0S 2024-W01; isodate add-duration PT0.001S 10:00:00.5 10:00:00.99900
2024-W01
10:00:00.501
10:00:01.00000
END
}

@test "fractions are exact" {
    transcript <<'END'
$ for d in P0.5Y P0.5M P1.5M -P0.5M P0.5W P0.25D PT0.001H; do isodate add-duration $d 2024-02-01; done
2024-08-01
2024-02-15T12:00:00
2024-03-16T12:00:00
2024-01-16T12:00:00
2024-02-04T12:00:00
2024-02-01T06:00:00
2024-02-01T00:00:03.6
$ isodate add-duration P0.5Y 2024
2024-07
END
}

@test "days follow the wall clock and hours elapse" {
    transcript <<'END'
$ for d in P1D PT24H P1DT1H; do isodate add-duration -Z America/New_York $d 2024-11-02T01:30; done
2024-11-03T01:30:00-04:00
2024-11-03T01:30:00-04:00
2024-11-03T01:30:00-05:00
$ for d in P1D PT24H; do TZ=America/New_York isodate add-duration --now=2024-03-09T12:00 $d now; done
2024-03-10T12:00:00-04:00
2024-03-10T13:00:00-04:00
$ TZ=America/New_York isodate add-duration PT24H 2024-03-09T12:00 2024-03-09T12:00-05:00
2024-03-10T12:00:00
2024-03-10T12:00:00-05:00
$ isodate add-duration -Z America/New_York --dst=reject P1D 2024-03-09T02:30
! 1 02:30 is skipped
END
}

@test "intervals move whole and times wrap" {
    table add-duration PT3H <<'END'
22:30 => 01:30:00
2024-01-31T22:00/23:00 => 2024-02-01T01:00:00/2024-02-01T02:00:00
R2/P1D/2024-01-31T22:00 => R2/P1D/2024-02-01T01:00:00
R2/P1D => ! no date to add to
END
    table add-duration P1M <<<'2023-01-30T12:00/31T06:00 => ! ends before it starts'
}

@test "the range is checked" {
    for duration in P999999999999999999Y P999999999999999999W PT999999999999999999H; do
        run isodate add-duration $duration 2024
        [[ $status = [12] && $output == *'out of range'* ]]
    done
    table add-duration PT999999999999999999S <<<'2024 => ! out of range'
    table add-duration P1D <<<'+999999-12-31 => ! out of range'
    table add-duration -PT1S <<<'-999999-01-01 => ! out of range'
    table add-duration --business P999999999D <<<'2024 => ! out of range'
}

@test "leap seconds count only on request" {
    transcript <<'END'
$ isodate add-duration PT1S 2016-12-31T23:59:59Z 2016-12-31T23:59:60Z
2017-01-01T00:00:00Z
2017-01-01T00:00:00Z
$ isodate add-duration --leap-seconds PT1S 2016-12-31T23:59:59Z 2017-01-01T08:59:60+09:00 2016-12-31T23:59:59
2016-12-31T23:59:60Z
2017-01-01T09:00:00+09:00
2016-12-31T23:59:60
$ isodate add-duration --leap-seconds -PT2S 2017-01-01T00:00:00Z
2016-12-31T23:59:59Z
END
}

@test "business days" {
    printf '\xef\xbb\xbf# Winter\r\n2024-12-25 # Christmas\r\n\r\n2024-12-26/2024-12-28\r\n2025-W02\r\n' >off
    transcript <<'END'
$ isodate add-duration --business P1D 2024-12-20 2024-12-21 2024-12-22T10:00Z
2024-12-23
2024-12-23
2024-12-23T10:00:00Z
$ isodate add-duration --business -P1D 2024-12-23; isodate add-duration --business P0D 2024-12-21
2024-12-20
2024-12-21
$ isodate add-duration --business --weekend=fri,sat P1D 2024-12-19; isodate add-duration --business --weekend=none P1D 2024-12-20
2024-12-22
2024-12-21
$ isodate add-duration --business --holidays=off P1D 2024-12-24 2025-01-03
2024-12-30
2025-01-13
$ isodate add-duration --business P104355000D 2000-01-03
+402000-01-03
$ isodate add-duration --holidays=off P1D now
! 2 --holidays needs --business
$ isodate add-duration --business P0.5D now
! 2 counted whole
$ isodate add-duration --business --weekend=mon-sun P1D now
! 2 no business day
$ isodate add-duration --business --weekend=1mon P1D now
! 2 expected days of the week
$ isodate add-duration --business --holidays=none P1D now
! 2 --holidays 'none': No such file
$ printf '2024-01-01\n2024-02-30\n' >bad; isodate add-duration --business --holidays=bad P1D now
! 2 line 2: '2024-02-30': February
$ echo ---25 >bad; isodate add-duration --business --holidays=bad P1D now
! 2 its whole date
$ echo P1D >bad; isodate add-duration --business --holidays=bad P1D now
! 2 a date, an interval or a repeat
END
}

@test "sums" {
    transcript <<'END'
$ isodate add-duration --sum PT59M59.5S PT0.5S PT47H
PT48H
$ isodate add-duration --sum P1Y P11M P2M P1W P1D
P1Y13M8D
$ isodate add-duration --sum P1W P2W; isodate add-duration --sum P1Y -P1M; isodate add-duration --sum P2D -PT1H
P3W
P11M
P1DT23H
$ isodate add-duration --sum --subtract -t minutes PT1H P0.5D
-780
$ printf 'PT1H\n\nsoon\nPT2H\n' | isodate add-duration --sum
PT3H
! 1 line 3
$ isodate add-duration --sum </dev/null
PT0S
$ printf 'task,took\na,PT1H\nb,\nc,PT30M\n' | isodate add-duration --sum -k took
PT1H30M
$ isodate add-duration --sum P1M -P1D
! 1 months vary in length
$ isodate add-duration --sum today
PT0S
! 1 --sum adds up durations
END
}

@test "a missing or bad duration is wrong usage" {
    transcript <<'END'
$ isodate add-duration 2024-01-31
! 2 needs a duration
$ isodate add-duration P1D P1H 2024-01-31
! 2 duration 'P1H'
$ echo P1D | isodate add-duration P1D
! 1 use --sum
END
}

@test "a week beside business days is still a calendar week" {
    [ "$(isodate add-duration --business '1w 2d' 2026-03-02)" = 2026-03-11 ]
    [ "$(isodate add-duration --business-hours=09:00/17:00 '1w 4h' 2026-03-02T10:00)" = 2026-03-09T14:00:00 ]
}
