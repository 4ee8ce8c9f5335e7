#!/usr/bin/env bats
# --calendar: the calendars of climate models, and netCDF's standard one.
# shellcheck disable=SC2030,SC2031 # each test has an environment of its own

load support/helpers

@test "each calendar has its own days" {
    table parse --calendar=360day <<'END'
2001-02-30 => 2001-02-30
2001-360 => 2001-12-30
30 Feb 2001 10:00 => 2001-02-30T10:00:00
--02-30 => --02-30
2001-01-31 => ! January 2001 has 30 days in the 360day calendar
2001-361 => ! 360 days
--12-31 => ! no year of the 360day calendar
2001-W53 => ! weeks
END
    table parse --calendar=365day <<<'2000-02-29 => ! February 2000 has 28 days'
    table parse --calendar=366day <<<'1900-02-29 => 1900-02-29'
    table parse <<<'2000-02-30 => ! --calendar=360day'
}

@test "netCDF's names and ISODATE_CALENDAR choose a calendar too" {
    while read -r name days; do
        [ "$(isodate diff --calendar="$name" 2003 2005)" = "P${days}D" ]
        [ "$(ISODATE_CALENDAR=$name isodate diff 2003 2005)" = "P${days}D" ]
    done <<'END'
360_day 720
noleap 730
365_day 730
all_leap 732
366_day 732
standard 731
proleptic_gregorian 731
END
    transcript <<'END'
$ ISODATE_CALENDAR=360day isodate diff --calendar=gregorian 2003 2004
P365D
$ ISODATE_CALENDAR= isodate diff 2003 2004
P365D
$ ISODATE_CALENDAR=julian isodate parse 2003
! 2 ISODATE_CALENDAR 'julian'
$ ISODATE_NOW=2026-03-31 isodate parse --calendar=360day 2003
2003
END
}

@test "the standard calendar starts on 15 October 1582, and is real" {
    table parse --calendar=standard <<'END'
1582-10-15 => 1582-10-15
1582-10-14 => ! Julian
1582-10-15 - 1s => ! Julian
today => 2026-03-15
END
    transcript <<'END'
$ echo 'at 1500-01-01T00:00Z' | isodate convert -S --calendar=standard -z Europe/Rome
at 1500-01-01T00:00Z
! 1 Julian
END
}

@test "every command works in a model calendar" {
    export ISODATE_CALENDAR=360day TZ=Europe/Berlin
    transcript <<'END'
$ isodate add-duration 1mo 2000-01-30 2000-12-30T06:00+02:00
2000-02-30
2001-01-30T06:00:00+02:00
$ isodate convert -u 2000-03-01T00:30+01 2000-06-01T12:00
2000-02-30T23:30:00Z
2000-06-01T12:00:00Z
$ isodate convert -t epoch 1971-01-01; isodate convert @-1
31104000
1969-12-30T23:59:59Z
$ isodate weekday 2000-01-03 2000-02-03
Monday
Wednesday
$ isodate weekday --in-month=last 2000-02
2000-02-30
$ isodate round --last quarter 2000-01-05; isodate round month 2000-02-16
2000-03-30
2000-03-01
$ isodate expand-repeat --on=last -n 2 R/2000-01-01/P1D; isodate expand-repeat --on=31 R/2000-01-01/P1D
2000-01-30
2000-02-30
$ isodate filter --in=2000-02 2000-02-30T23:00 2000-03-01
2000-02-30T23:00
$ isodate sort 2000-03-01 2000-02-30
2000-02-30
2000-03-01
$ isodate count day 2000-02-29 2000-03-01 | xargs
2000-02-29 1 2000-02-30 0 2000-03-01 1
$ isodate gaps 1d 2000-02-28 2000-02-29 2000-03-01 | xargs
2000-02-29/2000-03-01 P2D
$ isodate prune --keep-monthly=2 run-2100-02-29.nc run-2100-02-30.nc run-2100-03-01.nc
run-2100-02-29.nc
$ isodate -d '2000-02-30 + 1 day' +%j
061
$ isodate parse -i '%Y %U %w' '2000 09 2'
2000-02-30
$ printf '%s\n' --02-30 2000-03-01 >off; isodate add-duration --business --weekend=none --holidays=off 1d 2000-02-29 2001-02-29
2000-03-02
2001-03-01
$ isodate diff --business 2000-02-22 2000-03-06
P10D
END
}

@test "every layout works in a model calendar, over many lines" {
    export ISODATE_CALENDAR=360day
    for month in {1..12}; do for day in {1..30}; do printf '2001-%02d-%02dT06:00:00Z\n' "$month" "$day"; done; done >days
    { tail -n +2 days && echo 2002-01-01T06:00:00Z; } >next
    isodate add-duration 1d <days | cmp - next
    sed 's/$/ step/' days | isodate add-duration 1d --log | cmp - <(sed 's/$/ step/' next)
    sed 's/^/at /' days | isodate add-duration 1d --scan | cmp - <(sed 's/^/at /' next)
    sed 's/^/7,/' days | isodate add-duration 1d -k 2 | cmp - <(sed 's/^/7,/' next)
    [ "$(isodate filter --log --sorted --in=2001-02 days | wc -l)" -eq 30 ]
}

@test "a real date in a model's log is reported, not passed over" {
    export ISODATE_CALENDAR=360day
    for layout in --log --scan; do
        for date in 2000-01-31T10:00Z '31 Jan 2000 10:00:00'; do
            printf '2000-01-30T10:00Z a\n%s b\n' "$date" >log
            fails isodate convert $layout <log 2>errors
            grep 'has 30 days' errors
        done
    done
}

@test "values of the real world are refused by name" {
    table convert --calendar=365day <<'END'
now => ! the present time has no meaning in the 365day calendar
3 days ago => ! the present time
next friday => ! the present time
2016-12-31T23:59:60Z => ! a leap second has no meaning
2000-01-01T00:00[Europe/Berlin] => ! a named zone has no meaning
2000-01-01 00:00 Europe/Berlin => ! a named zone
2000-01-01 00:00 CET => ! abbreviation has no meaning
2000-01-01T00:00Z[u-ca=gregory] => ! tagged as Gregorian
--12-25 => ! --base
2000-01-01 00:00 GMT => 2000-01-01T00:00:00Z
END
    table expand-repeat --calendar=365day <<'END'
0 0 * * * => ! a schedule has no meaning
FREQ=DAILY => ! a schedule has no meaning
END
}

@test "options of the real world are wrong usage" {
    printf 'BEGIN:VCALENDAR\nEND:VCALENDAR\n' >off.ics
    echo 'FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1' >off.txt
    while read -ra words; do
        status=0
        isodate "${words[@]}" --calendar=366day </dev/null 2>errors || status=$?
        [ "$status" = 2 ]
        grep 'no meaning in the 366day calendar' errors
    done <<END
$(printf 'convert %s Europe/Berlin\n' -z -Z --to-zone)
$(printf 'convert -t %s\n' jd mjd excel filetime tai relative)
$(printf 'convert -i %s\n' jd mjd excel filetime mtime)
format jd
convert --now=2000-01-01
diff --leap-seconds 2000
expand-repeat -i cron
filter --since=1d
filter --in=daily
filter --from=10:00
filter --holidays=off.ics
filter --holidays=off.txt
-r off.txt
stamp
zones
END
}

@test "a time alone needs --base only where its date is used" {
    export ISODATE_CALENDAR=360day
    transcript <<'END'
$ isodate diff 09:00 17:30; isodate convert -u -f %H%M 00:30+01; isodate filter --at=09:00/17:00 10:00
PT8H30M
2330
10:00
$ isodate format --base=2000-02-30 %FT%R 10:00
2000-02-30T10:00
$ echo 'Feb 30 10:00:00 up' | isodate convert --log --base=2000
2000-02-30T10:00:00 up
$ echo 'Feb 30 10:00:00 up' | isodate convert --log -o
! 1 --base
END
    for command in 'format %F' 'convert -t epoch' weekday 'weekday --next=mon' 'diff 2000-01-01' \
        'filter --on=mon' 'count hour' -d; do
        # shellcheck disable=SC2086 # it is several words
        fails isodate $command 10:00 2>errors
        grep -e --base errors
    done
}

@test "sums, differences, notations and repeats agree with isodatetime" {
    needs_python metomi.isodatetime
    /usr/bin/python3 - <<'END'
import os, random, subprocess
from metomi.isodatetime import data, parsers

random.seed(20)
point = parsers.TimePointParser(assumed_time_zone=(0, 0)).parse
duration = parsers.DurationParser().parse

def agree(calendar, arguments, lines, wanted):
    got = subprocess.run(["isodate", *arguments, "--calendar=" + calendar], check=True, text=True,
                         input="\n".join(lines), capture_output=True).stdout.split()
    assert got == wanted, (calendar, arguments, [p for p in zip(got, wanted) if p[0] != p[1]][:3])

def random_point():
    return point("%04d-%03dT%02d:%02d:00Z" % (random.randint(1850, 2150),
        random.randint(1, data.Calendar.default().DAYS_IN_YEAR), random.randrange(24),
        random.randrange(60))).to_calendar_date()

for calendar in ["gregorian", "360day", "365day", "366day"]:
    data.Calendar.default().set_mode(calendar)
    points = [random_point() for _ in range(int(os.environ.get("ROUNDS", 100)))]
    lines = [str(p) for p in points]
    agree(calendar, ["convert", "-t", "ordinal"], lines, [str(p.to_ordinal_date()) for p in points])
    agree(calendar, ["convert", "-t", "week"], lines, [str(p.to_week_date()) for p in points])
    # isodatetime adds several months one at a time, which differs at a month's end.
    for step in ["P1M", "-P1M", "P3Y", "P400D", "-P45DT7H", "PT9000H"]:
        agree(calendar, ["add-duration", step], lines, [str(p + duration(step)) for p in points])
    agree(calendar, ["diff", "-t", "seconds", lines[0]], lines,
          ["%d" % (p - points[0]).get_seconds() for p in points])
    repeats = ["R12/%s/%s" % (line, random.choice(["P10D", "PT30H", "P5W"])) for line in lines[:10]]
    agree(calendar, ["expand-repeat"], repeats,
          [str(p) for r in repeats for p in parsers.TimeRecurrenceParser().parse(r)])
END
}
