#!/usr/bin/env bats

load support/helpers

@test "the four repeats" {
    transcript <<'END'
$ isodate expand-repeat R3/2023-12-31/P2M R0/2024/P1Y | xargs
2023-12-31 2024-02-29 2024-04-30
$ isodate expand-repeat R3/P1Y/2024-02-29 R2/2024-01-10/-P1D | xargs
2024-02-29 2023-02-28 2022-02-28 2024-01-10 2024-01-09
$ isodate expand-repeat R2/PT1H; isodate expand-repeat --base=2024-01 R2/P1M
2026-03-15T12:00:00Z
2026-03-15T13:00:00Z
2024-01
2024-02
$ for end in 2023-02-01 2023-032 2023-W05-3; do isodate expand-repeat R3/2023-01-01/$end | tail -1; done
2023-03-01
2023-03-04
2023-03-04
$ isodate expand-repeat R3/2024-W51/2024-W52 R3/23:00/PT1H | xargs
2024-W51 2024-W52 2025-W01 23:00:00 00:00:00 01:00:00
END
}

@test "all lines have one precision" {
    transcript <<'END'
$ isodate expand-repeat R2/2024/P6M R2/2024/P0.5Y R2/2024-01/P31D | xargs
2024-01 2024-07 2024-01 2024-07 2024-01-01 2024-02-01
$ isodate expand-repeat R2/2024-01-01/PT24H R3/10:00/PT0.25S | xargs
2024-01-01T00:00:00 2024-01-02T00:00:00 10:00:00.00 10:00:00.25 10:00:00.50
END
}

@test "a clock change does not shift later occurrences" {
    transcript <<'END'
$ isodate expand-repeat -Z Europe/Berlin R3/2025-03-29T02:30/P1D
2025-03-29T02:30:00+01:00
2025-03-30T03:30:00+02:00
2025-03-31T02:30:00+02:00
$ isodate expand-repeat -Z Europe/Berlin --dst=reject R3/2025-03-29T02:30/P1D
2025-03-29T02:30:00+01:00
! 1 is skipped
END
}

@test "counts, bounds and order" {
    transcript <<'END'
$ isodate expand-repeat R/2001/P1Y 2>&1 | tail -2
2010
isodate: the repeat has no end, so only 10 are listed; use --count or --until for more
$ isodate expand-repeat -n 010 R/2001/P1Y | tail -1; isodate expand-repeat -n 0 R/2001/P1Y
2010
$ { isodate expand-repeat -n all R/2001/P1Y 2>/dev/null || true; } | head -100 | tail -1
2100
$ isodate expand-repeat --from=2024-02 --until=2024-03 R/2020-01-31/P1M | xargs
2024-02-29 2024-03-31
$ isodate expand-repeat --after=2021 --before=2024 R/P1Y/2030 | xargs
2023 2022
$ isodate expand-repeat --reverse R3/2001/P1Y | xargs; isodate expand-repeat --reverse -n 2 R/2001/P1Y | xargs
2003 2002 2001
2002 2001
$ isodate expand-repeat --reverse --in=2024-02 --on=mon R/2020-01-01/P1D | xargs
2024-02-26 2024-02-19 2024-02-12 2024-02-05
$ isodate expand-repeat --in=R3/2024-01-01/P3D R/2023-12-30/P2D | xargs
2024-01-01 2024-01-07
$ isodate expand-repeat --intervals R2/2024-01-31/P1M R1/P1M/2024-03
2024-01-31/2024-02-29
2024-02-29/2024-03-31
2024-02/2024-03
$ printf 'id,r\n1,R2/2001/P1Y\n2,R0/2001/P1Y\n' | isodate expand-repeat -k r
id,r
1,2001
1,2002
2,
END
}

# Stepping to any of these answers would take hours.
@test "bounds and days are reached by arithmetic" {
    transcript <<'END'
$ isodate expand-repeat --after=now -n 1 R/-900000-01-01T00:00Z/PT0.000000001S
2026-03-15T12:00:00.000000001Z
$ isodate expand-repeat --on=13 --on=fri -n 1 R/2024-01-01T00:00Z/PT0.001S
2024-09-13T00:00:00.000Z
$ { isodate expand-repeat --reverse R999999999999/2000-01-01T00:00Z/PT0.001S 2>/dev/null || true; } | head -1
2031-09-09T01:46:39.998Z
END
}

@test "a selection that can never hold ends" {
    transcript <<'END'
$ isodate expand-repeat --on=29 -n 1 R/2023-02-01/P1D
2023-03-29
$ isodate expand-repeat --on=31 R/2024-02-01/P1Y
$ isodate expand-repeat -Z Europe/Paris --on=sun R/2024-01-01T09:00/P1W
$ isodate expand-repeat --on=1mon --on=20 R/PT1S/2024-01-01T00:00Z
$ isodate expand-repeat --on=24business R/2024-01-01/PT1S
$ isodate expand-repeat --in=R/2024-01-01T00:00:01Z/PT2S R/2024-01-01T00:00Z/PT2S
END
}

@test "errors" {
    transcript <<'END'
$ isodate expand-repeat R/2024/P0D
! 1 the step is zero
$ isodate expand-repeat 09:00/PT1H
! 1 this is an interval
$ isodate expand-repeat R3/+999998/P1Y
+999998
+999999
! 1 out of range
$ isodate expand-repeat -t rfc3339 R3/9999/P1Y
9999-01-01T00:00:00Z
! 1 out of range for rfc3339
$ isodate expand-repeat --reverse R/2024/P1Y
! 1 cannot be reversed
$ isodate expand-repeat -n -1 R/2024/P1Y
! 2 --count
$ isodate expand-repeat -S </dev/null
! 2 --scan finds dates
END
}

@test "--previous lists backwards from just before now" {
    transcript <<'END'
$ isodate expand-repeat --previous -n 2 '0 12 * * sun' R/2026-01-05/2w R/P1M/2027-01-31 | xargs
2026-03-08T12:00:00Z 2026-03-01T12:00:00Z 2026-03-02 2026-02-16 2026-02-28 2026-01-31
$ isodate expand-repeat --previous -n 1 --until=2026-02-28 'Mon *-*-* 09:00' 'FREQ=MONTHLY;BYDAY=-1FR' | xargs
2026-02-23T09:00:00Z 2026-02-27
$ isodate expand-repeat --previous --reverse -n 2 @yearly R/2020/P1Y | xargs
2025-01-01T00:00:00Z 2026-01-01T00:00:00Z 2025 2026
$ isodate expand-repeat --previous --reverse R/2024/P1Y | xargs
2024 2025 2026
$ isodate expand-repeat --previous -n 1 --intervals @daily
2026-03-15T00:00:00Z/2026-03-16T00:00:00Z
$ isodate expand-repeat --previous -n 1 R/0001-01-01T00:00Z/PT0.001S '2020-*-* 09:00'
2026-03-15T11:59:59.999Z
2020-12-31T09:00:00Z
$ isodate expand-repeat --previous @daily | wc -l | xargs
10
! 0 --from for more
$ isodate expand-repeat --previous R/2030/P1Y '2030-*-* 09:00'
! 0 no earlier
$ isodate expand-repeat --until=2026-01 @daily
! 0 add --previous
END
}

@test "--previous gives the forward list backwards, across clock changes" {
    for zone in Europe/Berlin Australia/Lord_Howe America/Havana; do
        for repeat in '30 0-3 * * *' '*/30 * * * sun' '*-*-* 00..03:15' R/2024-12-31T02:30/P1D R/2025-01-01T00:00/PT7H \
            'DTSTART:20250101T023000 RRULE:FREQ=HOURLY;INTERVAL=5;COUNT=1500'; do
            set -- -Z $zone --from=2025-02-01 --until=2025-12-01 "$repeat"
            isodate expand-repeat "$@" >forward
            [ "$(wc -l <forward)" -gt 250 ]
            isodate expand-repeat --previous "$@" | sed '1!G; h; $!d' | cmp - forward
        done
    done
}
