#!/usr/bin/env bats
# expand-repeat on a range, an interval or a period.

load support/helpers

# For each line "OPERANDS => RESULTS".
ranges() {
    sed -E 's/(.*) => ! (.*)/$ isodate expand-repeat \1\n! 1 \2/; s/(.*) => (.*)/$ isodate expand-repeat \1 | xargs\n\2/' | transcript
}

@test "a range includes its end, and steps by the unit of its start" {
    ranges <<'END'
2024-02-28 2024-03-01 => 2024-02-28 2024-02-29 2024-03-01
2024-02-28 2024-02-28 => 2024-02-28
2024-11 2025-01 => 2024-11 2024-12 2025-01
2024-Q4 2025-Q1 => 2024-Q4 2025-Q1
2020-W53 2021-W01 => 2020-W53 2021-W01
2024 2025 => 2024 2025
2024-01-30 2024-01 => 2024-01-30 2024-01-31
2024-01-01T10:00Z 2024-01-02T10:00Z => 2024-01-01T10:00:00Z 2024-01-02T10:00:00Z
2024-01-01T10:00Z 2024-01-02T09:59Z => 2024-01-01T10:00:00Z
yesterday today +%d => 14 15
-i %d.%m.%Y 31.12.2024 1d 1.1.2025 => 2024-12-31 2025-01-01
END
}

@test "the step may come last or in the middle, and may count down" {
    ranges <<'END'
2024-01-31 1mo 2024-03-31 => 2024-01-31 2024-02-29 2024-03-31
2024-01-31 2024-03-30 P1M => 2024-01-31 2024-02-29
2024-01-03 -1d 2024-01-01 => 2024-01-03 2024-01-02 2024-01-01
09:00 30m 10:00 -f %R => 09:00 09:30 10:00
2024-01-01 12h 2024-01-01 => 2024-01-01T00:00:00 2024-01-01T12:00:00
--reverse --on=mon 2024-01-01 2024-01-10 => 2024-01-08 2024-01-01
2024-01-03 2024-01-01 => ! negative step
2024-01-01 -1d 2024-01-03 => ! counts down
2024-01-01 0d 2024-01-03 => ! never advances
2024-01 2024-02-30 => ! '2024-02-30': February
2024-01-01 1d => ! no END
END
}

@test "an interval or a period gives its days" {
    ranges <<'END'
2024-02-28/2024-03-01 => 2024-02-28 2024-02-29
P2D/2024-03-01 => 2024-02-28 2024-02-29
2024-02-28T23:00/PT2H => 2024-02-28 2024-02-29
2024-W01 +%d => 01 02 03 04 05 06 07
--on=last 2024-Q1 => 2024-01-31 2024-02-29 2024-03-31
--on=1 2024-01 2024-03 2024-05 => 2024-01-01 2024-03-01 2024-05-01
2024-01-01/2024-01-01 => ! empty
09:00/17:00 => ! no days
2024-01-01 => ! give an END
END
    [ "$(echo 2024 | isodate expand-repeat | wc -l)" -eq 366 ]
}

@test "an open interval is read, written and selects, but has no length" {
    transcript <<'END'
$ isodate parse 20260101/.. ../2026-01-01T10:00Z
2026-01-01/..
../2026-01-01T10:00:00Z
$ isodate add-duration -z +01 1d ../2026-01-01T10:00Z
../2026-01-02T11:00:00+01:00
$ isodate parse -j 2026/.. ../2026 | jq -c '[.start.year, .end.year, .duration, .conforms]'
[2026,null,null,[]]
[null,2026,null,[]]
$ isodate filter --in=2026-01-01/.. 2025-12-31 2026-01-01
2026-01-01
$ isodate filter --in=../2026-01-01 2025-12-31 2026-01-01
2025-12-31
$ isodate convert -t days 2026-01-01/..
! 1 has no end
$ isodate expand-repeat ../2026-01-01
! 1 has no start
END
    table parse <<'END'
../.. => ! a start or an end
P1D/.. => ! a start or an end
R/2026-01-01/.. => ! a step
2026-01-01/ => ! each side
END
}
