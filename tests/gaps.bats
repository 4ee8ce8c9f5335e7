#!/usr/bin/env bats

load support/helpers

@test "a gap is an interval and its length, and the status is grep's" {
    transcript <<'END'
$ printf '%s up\n' 2026-03-15T09:00:00Z 2026-03-15T10:40:00Z 2026-03-15T09:10:00Z | isodate gaps 30m --log
2026-03-15T09:10:00Z/2026-03-15T10:40:00Z	PT1H30M
$ isodate gaps 1d -t days 2026-03-01 2026-03-02 2026-03-05
2026-03-02/2026-03-05	3
$ isodate gaps 1mo -f %d.%m. 2026-01-31 2026-02-28 2026-03-29
28.02./29.03.	P29D
$ isodate gaps 0.5s 2026-03-15T09:00:00Z 2026-03-15T09:00:00.5Z 2026-03-15T09:00:01.1Z | cut -f2
PT0.6S
$ isodate gaps 1d -j 2026-03-01 2026-03-05 | jq -c '[.kind, .start.text, .duration.days]'
["interval","2026-03-01",4]
$ isodate gaps 1h 2026-03-15T09:00 2026-03-15T10:00
! 1
$ isodate gaps 1h 2026-03-15T09:00 bad
! 2 'bad'
$ isodate gaps now
! 2 expected a duration
END
}

@test "the span from a bound counts too" {
    transcript <<'END'
$ isodate gaps 15m --since=2h --until=now 2026-03-15T11:00:00Z 2026-03-14T11:00:00Z
2026-03-15T10:00:00Z/2026-03-15T11:00:00Z	PT1H
2026-03-15T11:00:00Z/2026-03-15T12:00:00Z	PT1H
$ isodate gaps 1h --until=now 2026-03-15T11:00:00Z
! 1
$ isodate gaps 1d --until=2026-03-10 2026-03-08
2026-03-08/2026-03-11	P3D
$ isodate gaps 1h --in=2026-03-15 2026-03-15T00:30+09:00
2026-03-15T00:30:00+09:00/2026-03-16T00:00:00+09:00	PT23H30M
$ : | isodate gaps 1h --since=2h --until=now | cut -f2
PT2H
$ : | isodate gaps 1h --until=now
! 1 no value to measure from
END
}

@test "hours are elapsed time, and days are on the wall clock" {
    export TZ=Europe/Berlin
    transcript <<'END'
$ isodate gaps 30m 2025-03-30T01:50 2025-03-30T03:05
! 1
$ isodate gaps 1d 2025-10-25T03:00 2025-10-26T03:00
! 1
$ isodate gaps 24h 2025-10-26 2025-10-27
! 1
$ isodate gaps 24h -t hours 2025-10-25T03:00 2025-10-26T03:00
2025-10-25T03:00:00+02:00/2025-10-26T03:00:00+01:00	25
END
}

@test "shuffled instants across a clock change agree with plain subtraction" {
    awk 'BEGIN { for (i = 0; i < 3000; i++) { n = i * 7919 % 3000; print 1761000000 + n * 300 + n * n * 31 % 290 } }' >instants
    sort -n instants | awk 'NR > 1 && $1 - last > 480 { print last "/" $1 } { last = $1 }' >wanted
    [ "$(wc -l <wanted)" -gt 100 ]
    isodate convert -i epoch -z Europe/Berlin <instants | isodate gaps 8m -t epoch | cut -f1 | cmp - wanted
    sort -n instants | isodate format -i epoch -z Europe/Berlin '%F %T up' >log
    isodate gaps 8m -L -Z Europe/Berlin -t epoch log | cut -f1 | cmp - wanted
}
