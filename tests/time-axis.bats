#!/usr/bin/env bats
# Counts on a time axis: UNIT since POINT.

load support/helpers

@test "counts are read as netCDF tools print them" {
    table convert -i 'days since 2000-1-1' <<'END'
59.5 => 2000-02-29T12:00:00
-0.5 => 1999-12-31T12:00:00
.25 => 2000-01-01T06:00:00
366. => 2001-01-01T00:00:00
3.66e2 => 2001-01-01T00:00:00
12.5E-1 => 2000-01-02T06:00:00
0e30 => 2000-01-01T00:00:00
0.041666666666666664 => 2000-01-01T01:00:00
0.00000000001 => 2000-01-01T00:00:00.000001
9.96921e+36 => ! out of range
1e999 => ! out of range
400000000 => ! out of range
NaN => ! expected a number
END
}

@test "each unit, and each spelling of an origin" {
    while IFS='|' read -r axis result; do
        [ "$(isodate convert -i "$axis" 90)" = "$result" ]
    done <<'END'
hours since 2000-01-01 00:00:00.0|2000-01-04T18:00:00
min since 2000-1-1 0:0:0 -6:00|2000-01-01T01:30:00-06:00
Seconds Since 2000-01-01T00:00:00Z|2000-01-01T00:01:30Z
s since 2000-01-01 00:00:00 0:00|2000-01-01T00:01:30+00:00
s since 2000-01-01 6 UTC|2000-01-01T06:01:30Z
milliseconds since 2000-01-01T00:00+0530|2000-01-01T00:00:00.090+05:30
us since 2000|2000-01-01T00:00:00.000090
nanoseconds since @0|1970-01-01T00:00:00.000000090Z
minutes since 2026-03-29 01:00 Europe/Berlin|2026-03-29T03:30:00+02:00
minutes since today|2026-03-15T01:30:00
END
    transcript <<'END'
$ isodate convert -i 'months since 2000' 1
! 2 vary in length
$ isodate convert -t 'furlongs since 2000' 2001
! 2 expected days, hours
$ isodate convert -i 'days since P1D' 1
! 2 expected a date
$ isodate convert -i 'days since 2000-2-30' 1
! 2 --calendar
END
}

@test "an origin before the Gregorian calendar needs the calendar's name" {
    transcript <<'END'
$ isodate convert -i 'days since 1-1-1' 1
0001-01-02T00:00:00
! 0 Julian
$ isodate convert --calendar=gregorian -t 'days since 1582-10-14' 1582-10-15
1
! 0 Julian
$ isodate convert --calendar=standard -i 'days since 1-1-1' 730000
1999-09-02T00:00:00
$ for calendar in proleptic_gregorian noleap; do isodate convert --calendar=$calendar -i 'days since 1-1-1' 365; done
0002-01-01T00:00:00
0002-01-01T00:00:00
$ isodate convert -i 'days since 1582-10-15' 1
1582-10-16T00:00:00
END
}

@test "a count is written with the decimals that it needs to read back" {
    table convert -t 'days since 2000-01-01' <<'END'
2000-01-03 => 2
1999-12-31T18:00 => -0.25
2000-01-01T08:00 => 0.33333333333
2000-01-01T16:00 => 0.66666666667
2000-01-01T06:00+06:00 => 0
2000/2001 => 0/366
P1D => ! is for dates and times
END
    transcript <<'END'
$ isodate format 'ms since 2000-01-01' 2000-01-01T00:00:01.2345 1999-12-31T23:59:59.9995
1234.5
-0.5
$ isodate add-duration 1mo -t same -i 'hours since 2000-01-01' 0.5
744.5
END
}

@test "in a log, the count is the number that opens a line" {
    printf '%s\n' '[    0.000000] built 2024-01-01T10:00:00Z' '[    1.500000] port 12' '               0000 ffff' \
        'sector 5' '<6>[   12.100000][T1] up' '[86400.000000] down' >dmesg
    transcript <<'END'
$ isodate convert -Lo -i 'seconds since 2026-03-01T08:00Z' dmesg
2026-03-01T08:00:00.000000Z
2026-03-01T08:00:01.500000Z
2026-03-01T08:00:12.100000Z
2026-03-02T08:00:00.000000Z
$ isodate filter -L -i 'seconds since 2026-03-01T08:00Z' --from=2026-03-02 dmesg
[86400.000000] down
$ echo '{"n":7,"t":1.5}' | isodate convert --key=t -i 'days since 2000-01-01'
{"n":7,"t":"2000-01-02T12:00:00"}
$ echo '10:00:00 up' | isodate convert -Lo -i 'seconds since 2000-01-01'
! 2 no line fits
$ isodate convert -S -i 'seconds since 2000-01-01' <dmesg
! 2 use --log
END
}

@test "seeded counts agree with cftime, and read back" {
    needs_python cftime
    /usr/bin/python3 - <<'END'
import os, random, subprocess, cftime

random.seed(20)

def isodate(arguments, lines):
    return subprocess.run(["isodate", "convert", *arguments], input="\n".join(lines), check=True,
                          text=True, capture_output=True).stdout.split()

for calendar in ["standard", "proleptic_gregorian", "360_day", "noleap", "all_leap"]:
    for unit, most in [("days", 10**5), ("hours", 10**6), ("minutes", 10**8), ("seconds", 10**9)]:
        axis = "%s since %d-%d-%d %d:0:0" % (unit, random.randint(1900, 2100),
            random.randint(1, 12), random.randint(1, 28), random.randrange(24))
        # Eighths are exact in floating point, so cftime adds no noise of its own.
        counts = [random.randint(-most, 8 * most) / 8 for _ in range(int(os.environ.get("ROUNDS", 100)))]
        dates = [d.isoformat(timespec="microseconds") for d in cftime.num2date(counts, axis, calendar)]
        chosen = "--calendar=" + calendar
        assert isodate([chosen, "-i", axis, "-p", "us"], map(repr, counts)) == dates, (calendar, axis)
        assert [float(n) for n in isodate([chosen, "-t", axis], dates)] == counts, (calendar, axis)
        uneven = [d[:-9] + "%02d.%06d" % (random.randrange(60), random.randrange(10**6)) for d in dates]
        assert isodate([chosen, "-i", axis, "-p", "us"], isodate([chosen, "-t", axis], uneven)) == uneven
END
}

@test "Julian origins, months and short units agree with cftime" {
    needs_python cftime
    /usr/bin/python3 -W ignore - >cases <<'END'
import cftime
for calendar, units, counts in [
    ("standard", "hours since 1-1-1 00:00:0.0", [17067072, 13870000]),
    ("standard", "days since 1500-02-29 12:00", [40000.25]),
    ("standard", "days since 1582-10-04", [1, 2]),
    ("standard", "days since -4713-01-01 12:00", [2451545]),
    ("standard", "days since 4-3-1 0:0:0 -06:00", [700000]),
    ("360_day", "months since 2000-01-01", [13.5, -0.25, 1200]),
    ("standard", "millisec since 2000-01-01", [86400000]),
    ("noleap", "microsec since 2000-01-01", [5000000]),
]:
    for count in counts:
        print(calendar, units, count, cftime.num2date(count, units, calendar).isoformat(), sep="|")
END
    [ "$(wc -l <cases)" -eq 12 ]
    while IFS='|' read -r calendar units count time; do
        [ "$(isodate format %FT%T -u --calendar="$calendar" -i "$units" -- "$count")" = "$time" ]
        [ "$(isodate convert --calendar="$calendar" -t "$units" "${time}Z")" = "$count" ]
    done <cases
}

@test "a Julian origin must exist, and a result must be Gregorian" {
    transcript <<'END'
$ isodate convert --calendar=standard -i 'days since 1582-10-10' 9
! 2 from 4 to 15 October
$ isodate convert --calendar=standard -i 'days since 1-1-1' 9
! 1 out of range
$ isodate convert -i 'days since 1-1-1' 711128 >/dev/null
! 0 add --calendar=standard
END
}
