#!/usr/bin/env bats

load support/helpers

@test "each unit, each way" {
    transcript <<'END'
$ for u in year quarter month week day hour minute second PT20M PT0.25S; do isodate round --down $u 2024-08-15T13:47:29.6; done
2024-01-01T00:00:00
2024-07-01T00:00:00
2024-08-01T00:00:00
2024-08-12T00:00:00
2024-08-15T00:00:00
2024-08-15T13:00:00
2024-08-15T13:47:00
2024-08-15T13:47:29
2024-08-15T13:40:00
2024-08-15T13:47:29.50
$ for u in year quarter month week P1D hour; do isodate round --last $u 2024-02-14 2024-02-14T10:10+05:30; done | xargs -n 2
2024-12-31 2024-12-31T23:59:59+05:30
2024-03-31 2024-03-31T23:59:59+05:30
2024-02-29 2024-02-29T23:59:59+05:30
2024-02-18 2024-02-18T23:59:59+05:30
2024-02-14 2024-02-14T23:59:59+05:30
2024-02-14 2024-02-14T10:59:59+05:30
$ isodate round --up month 2024-12-01 2024-12-02 2024-12 2024-W05 | xargs
2024-12-01 2025-01-01 2024-12 2024-02-01
END
}

@test "halves go up" {
    table round hour <<'END'
10:29:59.999 => 10:00:00
23:30 => 00:00:00
1969-12-31T23:30Z => 1970-01-01T00:00:00Z
+999999-12-31T23:30 => ! out of range
END
    table round month <<'END'
2023-02-14 => 2023-02-01
2023-02-15 => 2023-03-01
END
}

@test "in a fold the value keeps its side" {
    table round -z Europe/Berlin --down hour <<'END'
2025-10-26T02:40+02:00 => 2025-10-26T02:00:00+02:00
2025-10-26T02:40+01:00 => 2025-10-26T02:00:00+01:00
END
    table round -z Europe/Berlin --last hour <<<'2025-10-26T02:40+02:00 => 2025-10-26T02:59:59+02:00'
    table round -Z America/Havana --down day <<<'2024-11-03T12:00 => 2024-11-03T00:00:00-04:00'
    table round -Z America/Sao_Paulo --last day <<<'2016-02-20T12:00 => 2016-02-20T23:59:59-03:00'
}

@test "a boundary that the clock skips falls on the change" {
    table round -Z America/Sao_Paulo --up day <<'END'
2015-10-17T12:00 => 2015-10-18T01:00:00-02:00
2015-10-18T01:00 => 2015-10-18T01:00:00-02:00
END
    table round -Z America/Sao_Paulo --last day <<<'2015-10-17T12:00 => 2015-10-17T23:59:59-03:00'
    table round -Z Pacific/Apia --up day <<<'2011-12-29T12:00 => 2011-12-31T00:00:00+14:00'
}

@test "wrong usage" {
    transcript <<'END'
$ isodate round
! 2 needs a UNIT
$ isodate round mnth now
! 2 did you mean month?
$ isodate round PT7M now
! 2 must divide a day
$ isodate round P1M now
! 2 must divide a day
$ isodate round PT0S now
! 2 must divide a day
$ isodate round --last PT0.5S now
! 2 whole seconds
$ isodate round --up --down day now
! 2 do not go together
END
}

@test "--last gives the last tick of the output's precision" {
    transcript <<'END'
$ isodate round --last day -t epoch-ms @0; isodate round --last month -p us 2024-02-10
86399999
2024-02-29T23:59:59.999999
END
}

@test "a duration has its size rounded, and keeps its sign" {
    table round --up 15m <<'END'
PT1H20M => PT1H30M
-80m => -PT1H30M
15m => PT15M
PT900.000000001S => PT30M
PT47H50M => PT48H
P1DT23H50M => P2D
P1M => ! --base
END
    transcript <<'END'
$ isodate round hour 29m 30m -10m P1DT40M | xargs
PT0S PT1H PT0S P1DT1H
$ isodate round --down day 50h; isodate round week 11d; isodate round 100ms 1.25s
P2D
P14D
PT1.3S
$ isodate round year P18M; isodate round --base=2024-02-01 --down month 29d; isodate round --base=2024-02-01 day P1M
P2Y
P1M
P29D
$ isodate round --last day 5h
! 1 --up or --down
END
}
