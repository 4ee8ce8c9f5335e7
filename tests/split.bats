#!/usr/bin/env bats
# expand-repeat --split.

load support/helpers

@test "a unit cuts at the start of each period, and a duration counts from the start" {
    transcript <<'END'
$ isodate expand-repeat --split=month 2026-01-15/2026-03-10 | xargs
2026-01-15/2026-02-01 2026-02-01/2026-03-01 2026-03-01/2026-03-10
$ isodate expand-repeat --split=1mo 2026-01-31/2026-04-10 | xargs
2026-01-31/2026-02-28 2026-02-28/2026-03-31 2026-03-31/2026-04-10
$ isodate expand-repeat --split=10d --calendar=360day 2026-02 | xargs
2026-02-01/2026-02-11 2026-02-11/2026-02-21 2026-02-21/2026-03-01
$ isodate expand-repeat --split=week -n 2 2026-03 | xargs
2026-03-01/2026-03-02 2026-03-02/2026-03-09
$ isodate expand-repeat --split=day 2026-03-01/2026-03-02T06:00:00.5 | xargs
2026-03-01T00:00:00.0/2026-03-02T00:00:00.0 2026-03-02T00:00:00.0/2026-03-02T06:00:00.5
$ isodate expand-repeat --split=hour 23:30/01:00 | xargs
23:30:00/00:00:00 00:00:00/01:00:00
END
}

@test "pieces follow the zone's clock" {
    transcript <<'END'
$ isodate expand-repeat --split=day -Z America/New_York --to-zone=UTC 2026-03-07T12:00/2026-03-09T00:00
2026-03-07T17:00:00Z/2026-03-08T05:00:00Z
2026-03-08T05:00:00Z/2026-03-09T04:00:00Z
$ isodate expand-repeat --split=month -Z America/New_York --to-zone=UTC 2026-03
2026-03-01T05:00:00Z/2026-04-01T04:00:00Z
$ isodate expand-repeat --split=hour -Z Europe/Berlin 2026-10-25 | wc -l | xargs
25
$ isodate expand-repeat --split=hour -Z Australia/Lord_Howe -t minutes 2026-10-04T01:00/04:00 2026-04-05T00:00/03:00 | xargs
60 30 60 60 90 60
END
}

@test "a range includes its END, and the options of a list apply" {
    transcript <<'END'
$ isodate expand-repeat --split=month 2026-01-15 2026-02-10 | xargs
2026-01-15/2026-02-01 2026-02-01/2026-02-11
$ isodate expand-repeat --intervals 2026-01-01 1w 2026-01-10 | xargs
2026-01-01/2026-01-08 2026-01-08/2026-01-15
! 0 add --split=P1W
$ isodate expand-repeat --intervals 2026-01-01 1w 2026-01-10 --split=P1W | xargs
2026-01-01/2026-01-08 2026-01-08/2026-01-11
$ isodate expand-repeat --intervals 2026-01-01 1w 2026-01-14 | xargs
2026-01-01/2026-01-08 2026-01-08/2026-01-15
$ isodate expand-repeat --split=month --previous -n 2 2026 | xargs
2026-03/2026-04 2026-02/2026-03
$ isodate expand-repeat --split=1d --on=mon -n 2 --reverse 2026-03 | xargs
2026-03-09/2026-03-10 2026-03-02/2026-03-03
END
}

@test "what cannot be cut is an error" {
    table expand-repeat --split=day <<'END'
2026-01-01/2026-01-01 => ! empty
2026-01-01/.. => ! has no end
R/2026/P1D => ! --split cuts an interval
2026-01-01T10:30 => ! --split cuts an interval
END
    transcript <<'END'
$ isodate expand-repeat --split=0d 2026
! 2 more than zero
$ isodate expand-repeat --split=mnth 2026
! 2 month
END
}

@test "beside a time, a date's midnight is that of -z" {
    transcript <<'END'
$ isodate expand-repeat --split=month -z America/New_York 2026-02-15/now
2026-02-15T00:00:00-05:00/2026-03-01T00:00:00-05:00
2026-03-01T00:00:00-05:00/2026-03-15T08:00:00-04:00
END
}
