#!/usr/bin/env bats
# --in with a crontab line, a systemd event or an RRULE.

load support/helpers

@test "a date falls on any run within it, in the past too" {
    transcript <<'END'
$ isodate filter --in='30 4 13 * *' 1999-12-12 1999-12-13
1999-12-13
$ isodate filter --in='*-02-29 12:00' 2023 2024 2024-01 2024-02 2024-W08 2024-W09
2024
2024-02
2024-W09
$ isodate filter --in='FREQ=YEARLY;BYMONTH=11;BYDAY=4TH' 1963-11-21 1963-11-28 1963-11-28T23:59-08:00
1963-11-28
1963-11-28T23:59-08:00
$ isodate filter --in='Mon 05:00 Asia/Tokyo' -i systemd 2026-03-15 2026-03-16
2026-03-16
$ isodate filter --in='Mon 05:00 Asia/Tokyo' -i systemd -u 2026-03-15 2026-03-16
2026-03-15
END
}

@test "a time falls on cron's minute, and on the second of the others" {
    transcript <<'END'
$ isodate filter --in='0 9 * * *' 2026-03-16T08:59:59.9Z 2026-03-16T09:00:59.9Z 2026-03-16T10:01+01:00
2026-03-16T09:00:59.9Z
$ isodate filter --in='*-*-* 09:00' 2026-03-16T09:00:00.9 2026-03-16T09:00:01
2026-03-16T09:00:00.9
$ isodate filter -Z Europe/Berlin --in='30 2 * * *' 2026-10-25T00:30Z 2026-10-25T01:30Z
2026-10-25T00:30Z
$ printf '%s\n' 'Mar 13 16:00:01 open' 'Mar 14 16:00:01 shut' | isodate filter --log --in='* 9-16 * * 1-5'
Mar 13 16:00:01 open
$ isodate filter --in='Mon..Fri' 2026-03-16T09:00
! 1 add *:*:*
$ isodate filter --in='Mon..Fri *:*:*' 2026-03-16T09:00
2026-03-16T09:00
END
}

@test "a rule whose days depend on its start needs one" {
    transcript <<'END'
$ isodate filter --in='FREQ=WEEKLY;INTERVAL=2;BYDAY=MO' 2026-03-16
! 2 DTSTART
$ isodate filter --in='FREQ=MONTHLY' 2026-03-15
! 2 DTSTART
$ isodate filter --in='DTSTART:20260105 RRULE:FREQ=WEEKLY;INTERVAL=2' 2025-12-22 2026-03-09 2026-03-16
2026-03-16
$ isodate filter --in='FREQ=WEEKLY;COUNT=2' --base=2026-01-05 2026-01-19 2026-01-12
2026-01-12
END
}

@test "-i names the kind for --in, and other formats stay with the values" {
    transcript <<'END'
$ isodate filter -i systemd -i %d.%m.%Y --in='Mon 09:00' 16.03.2026 17.03.2026
16.03.2026
$ isodate filter --in='Mon 09:00' 2026-03-16
! 2 -i systemd
$ isodate filter -i cron --in=daily 2026-03-16
! 2 expected the minute
$ isodate filter -i cron 2026-03-16
! 2 goes with expand-repeat or --in
$ isodate filter --from='0 9 * * *' 2026-03-16
! 2 this is a schedule
END
}

@test "a list seeks the runs, and ends where there are none" {
    transcript <<'END'
$ isodate expand-repeat -n 1 --in='0 12 29 2 *' R/2026-01-01T00:00Z/PT1S
2028-02-29T12:00:00Z
$ isodate expand-repeat -n 1 --in='DTSTART:90000101 RRULE:FREQ=YEARLY' R/2026-01-01/P1D
9000-01-01
$ isodate expand-repeat -n 1 --in='2030-06-14..15 12:00' R/P1D/9000-01-01
2030-06-15
$ isodate expand-repeat -n 1 --in='0 0 * * tue' R/2026-01-05/P1W
$ isodate expand-repeat -n 1 --in='0 0 * * tue' '0 0 * * mon'
END
}

@test "seeking finds what a test of each occurrence does" {
    export TZ=America/New_York
    for schedule in '*/20 1-3 8-14 * *' 'Sun *-*~7/1 00:00 Asia/Tokyo' 'FREQ=MONTHLY;BYDAY=2SU' \
        'DTSTART:20260101T020000 RRULE:FREQ=HOURLY;INTERVAL=35;COUNT=90'; do
        for repeat in R9000/2026-02-01T00:00:00/PT20M R9000/PT10M/2026-03-31T00:00:00Z \
            R400/2026-01-01/P1D R60/P1W/2026-W50 R30/2025-06/P1M; do
            isodate expand-repeat "$repeat" | isodate filter --in="$schedule" >wanted
            isodate expand-repeat "$repeat" --in="$schedule" | cmp - wanted
            cat wanted >>all
        done
        [ -s all ]
        rm all
    done
}
