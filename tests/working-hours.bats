#!/usr/bin/env bats
# --business-hours. 2026-03-13 is a Friday.

load support/helpers

@test "diff counts only the working hours, in either direction" {
    table diff --business-hours=09:00/17:00 2026-03-13T16:00 <<'END'
2026-03-13T16:30 => PT30M
2026-03-14T12:00 => PT1H
2026-03-16T10:00 => PT2H
2026-03-23 => PT41H
2026-03-12T08:00 => -PT15H
END
}

@test "a break, a night shift and a holiday" {
    echo 2026-03-16 >off
    transcript <<'END'
$ isodate diff --business-hours=13:00/17:00,09:00/12:00 -t hours 2026-03-09 2026-03-16
35
$ isodate diff --business-hours=22:00/06:00 -t hours 2026-03-14 2026-03-17
8
$ isodate diff --business-hours=22:00/06:00 --weekend=none -Z Europe/Berlin 2026-03-28T12:00 2026-03-29T12:00
PT7H
$ isodate add-duration --business-hours=09:00/17:00 --holidays=off -2h 2026-03-17T10:00
2026-03-13T16:00:00
END
}

@test "adding starts at the next opening, and stays on the closing" {
    table add-duration --business-hours=09:00/17:00 8h <<'END'
2026-03-13T09:00 => 2026-03-13T17:00:00
2026-03-13T16:00 => 2026-03-16T16:00:00
2026-03-14T03:00 => 2026-03-16T17:00:00
END
    transcript <<'END'
$ isodate add-duration --business-hours=09:00/17:00 -8h 2026-03-16T17:00
2026-03-16T09:00:00
$ isodate add-duration --business-hours=09:00/17:00 1d2h 2026-03-13T16:00
2026-03-17T10:00:00
END
}

@test "7,000 years have as many hours as their business days" {
    days=$(isodate diff --business -t days 2000-01-01 9000-01-01)
    [ "$(isodate diff --business-hours=09:00/17:00 -Z Europe/Berlin -t hours 2000-01-01 9000-01-01)" = $((8 * days)) ]
}

@test "a weekend or a night is no gap" {
    transcript <<'END'
$ isodate gaps 1d --business 2026-03-0{5,6,9} 2026-03-11
2026-03-09/2026-03-11	P2D
$ isodate gaps 2h --business-hours=09:00/17:00 2026-03-13T16:00 2026-03-16T10:00 2026-03-16T12:01
2026-03-16T10:00:00/2026-03-16T12:01:00	PT2H1M
END
}

@test "hours that make no sense, and totals in days, are wrong usage" {
    transcript <<'END'
$ isodate diff --business-hours=09:00/13:00,12:00/17:00 today today
! 2 overlap
$ isodate diff --business-hours=22:00/06:00,05:00/07:00 today today
! 2 overlap
$ isodate diff --business-hours=09:00/09:00 today today
! 2 longer than nothing
$ isodate diff --business-hours=09:00/25:00 today today
! 2 hour
$ isodate diff --business-hours= today today
! 2 two times
$ isodate diff --business-hours=09:00/17:00 --weekend=mon-sun today today
! 2 --weekend
$ isodate diff --business-hours=09:00/17:00 -t days today today
! 2 -t hours
$ isodate gaps --business-hours=09:00/17:00 1d today
! 2 in hours
END
}

# pandas moves a result at closing time to the next opening, so no sum here ends on a whole minute.
# Going back over a night shift, it can land outside the hours, so that is left out.
@test "adding agrees with pandas" {
    needs_python pandas
    /usr/bin/python3 - <<'END'
import random
import pandas as pd
random.seed(29)
holidays = ["2026-01-01", "2026-04-03", "2026-04-06", "2026-12-25"]
open("off", "w").write("\n".join(holidays + ["2025-01-01", "2027-01-01"]))
with open("cases", "w") as cases:
    for starts, ends in (["09:00"], ["17:00"]), (["08:30", "13:00"], ["12:00", "17:15"]), (["22:00"], ["06:00"]):
        for n in (1, 7, 45) if starts > ends else (1, 7, 45, -3, -30):
            step = pd.offsets.CustomBusinessHour(n, start=starts, end=ends, holidays=holidays)
            name = f"case{starts[0]}{n}"
            points = [pd.Timestamp("2026-01-01 00:00:30") + pd.Timedelta(minutes=random.randrange(500000)) for _ in range(150)]
            points = [point for point in points if step.is_on_offset(point)]
            open(name, "w").write("".join(f"{point.isoformat()},{(point + step).isoformat()}\n" for point in points))
            print(name, ",".join(f"{a}/{b}" for a, b in zip(starts, ends)), n, file=cases)
END
    [ "$(cat case[0-9]* | wc -l)" -gt 300 ]
    while read -r name hours count; do
        cut -d, -f1 "$name" | isodate add-duration --business-hours="$hours" --holidays=off "${count}h" |
            diff - <(cut -d, -f2 "$name")
        [ "$(isodate diff -o --fields=1,2 --business-hours="$hours" --holidays=off -t hours <"$name" | sort -u)" = "$count" ]
    done <cases
}

@test "a night shift with a break" {
    transcript <<'END'
$ isodate diff --business-hours=22:00/02:00,+03:00/06:00 2026-03-13T22:00 2026-03-16T12:00
PT7H
$ isodate add-duration --business-hours=22:00/02:00,+03:00/06:00 8h 2026-03-13T22:00
2026-03-16T23:00:00
$ isodate diff --business-hours=22:00/02:00,03:00/06:00 2026-03-13T22:00 2026-03-14T06:00
PT4H
! 0 write +03:00/06:00
$ isodate diff --business-hours=01:00/02:00,+03:00/06:00 today today
! 2 within 24 hours
END
}

@test "the hours are those of the zone after -z, and a doubtful clock gets a note" {
    transcript <<'END'
$ isodate diff --business-hours=09:00/17:00 2026-03-27T16:00+01:00 2026-03-30T10:00+02:00
PT1H
! 0 give its zone with -z
$ isodate diff --business-hours=09:00/17:00 -z Europe/Berlin 2026-03-27T16:00+01:00 2026-03-30T10:00+02:00
PT2H
$ isodate add-duration --business-hours=09:00/17:00 -Z Europe/Berlin 1h 2026-03-13T08:00Z
2026-03-13T10:00:00Z
! 0 give its zone with -z
$ isodate diff --business-hours=09:00/17:00 -z Australia/Sydney 2026-03-13 2026-03-13T17:00+11:00
PT8H
$ isodate gaps 1d --business 2026-03-1{3,4,7}
! 1 add --on=business
END
}

@test "where the hours may not be the office's, a note says so" {
    local day=--business-hours=09:00/17:00 night=--business-hours=22:00/06:00
    transcript <<END
\$ TZ=Europe/Berlin isodate diff $night --weekend=none 2026-10-24T22:00 2026-10-25T06:00
PT8H
! 0 -Z local
\$ TZ=Europe/Berlin isodate diff $day 2026-10-23T16:00 2026-10-26T10:00
PT2H
\$ isodate add-duration $day 4h -Z America/New_York 2026-03-06T15:00-05:00
2026-03-09T11:00:00-05:00
! 0 give its zone with -z
\$ isodate add-duration $night 1d 2026-03-13T02:00
2026-03-16T02:00:00
! 0 has left its night shift
\$ isodate add-duration $night 1d 2026-03-12T02:00 2026-03-13T23:00 | xargs
2026-03-13T02:00:00 2026-03-16T23:00:00
\$ isodate diff --business-hours=9:00/5:00 2026-03-12 2026-03-13
PT20H
! 0 ends on the next morning
\$ isodate diff --business-hours=06:00/02:00 2026-03-12 2026-03-13
PT20H
END
}

@test "business hours in words, and the length of a gap in JSON" {
    transcript <<'END'
$ isodate add-duration --business-hours=09:00/17:00 '4 business hours' 2026-03-13T15:00
2026-03-16T11:00:00
$ isodate gaps --business-hours=09:00/17:00 2h -j 2026-03-13T10:00 2026-03-16T10:00 | jq -c '[.duration.text, .business_length]'
["P3D","PT8H"]
END
}
