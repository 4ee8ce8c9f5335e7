#!/usr/bin/env bats
# The events of an iCalendar file as holidays.

load support/helpers

# Each argument is an event, with spaces between its lines.
calendar() {
    {
        echo BEGIN:VCALENDAR
        [ -z "${CALENDAR_ZONE:-}" ] || echo "X-WR-TIMEZONE:$CALENDAR_ZONE"
        printf 'BEGIN:VEVENT %s END:VEVENT\n' "$@" | tr ' ' '\n'
        echo END:VCALENDAR
    } | sed 's/$/\r/' >file.ics
}

# The holidays of 2026 and 2027 that those events give. Notes go to a file.
days_of() {
    calendar "$@"
    isodate expand-repeat R730/2026-01-01/P1D |
        isodate filter -v --on=business --weekend=none --holidays=file.ics -f %y%m%d 2>notes | xargs
}

refuses() {
    calendar "$1"
    transcript <<END
\$ isodate filter --on=business --holidays=file.ics now
! 2 $2
END
}

@test "rules, with extra dates and exceptions" {
    [ "$(days_of 'DTSTART;VALUE=DATE:19421126 RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=4TH DURATION:P2D')" = '261126 261127 271125 271126' ]
    [ "$(days_of 'RRULE:FREQ=WEEKLY;COUNT=4 EXDATE:20260105,20260119 DTSTART:20260105')" = '260112 260126' ]
    [ "$(days_of 'DTSTART:20260403 DTEND:20260405 RDATE;VALUE=DATE:20270326,20270501 EXDATE:20270501')" = '260403 260404 270326 270327' ]
    [ "$(days_of 'DTSTART:20260101 RDATE;VALUE=PERIOD:20260601T000000/P2D,20260701T000000/20260702T000000')" = '260101 260601 260602 260701' ]
    [ "$(days_of 'DTSTART:20260101 RRULE:FREQ=YEARLY RRULE:FREQ=HOURLY;INTERVAL=48;COUNT=2 EXDATE:')" = '260101 260103 270101' ]
    [ "$(days_of 'DTSTART:20260101 RRULE:FREQ=YEARLY;BYHOUR=9')" = '260101 270101' ]
}

@test "the start is an occurrence, even if it does not fit the rule" {
    [ "$(days_of 'DTSTART:20260101 RRULE:FREQ=MONTHLY;BYMONTHDAY=15;COUNT=3')" = '260101 260115 260215' ]
    [ "$(days_of 'DTSTART:20260101 RRULE:FREQ=MONTHLY;BYMONTHDAY=15;COUNT=1')" = 260101 ]
    [ "$(days_of 'DTSTART:20260101 RRULE:FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30')" = 260101 ]
    grep -q 'no day fits the RRULE at line 4 of file.ics' notes
}

@test "a yearly day of the month without its month is in every month, with a note" {
    [ "$(days_of 'DTSTART:20271025 RRULE:FREQ=YEARLY;BYMONTHDAY=25')" = '271025 271125 271225' ]
    grep -q 'has no BYMONTH' notes
}

@test "one occurrence can be moved or cancelled, before or after its event" {
    yearly='UID:a DTSTART:20200704 RRULE:FREQ=YEARLY'
    [ "$(days_of "$yearly" 'UID:a RECURRENCE-ID;VALUE=DATE:20260704 DTSTART:20260703')" = '260703 270704' ]
    [ "$(days_of 'UID:a RECURRENCE-ID:20270704 STATUS:CANCELLED' "$yearly")" = 260704 ]
    [ "$(days_of "$yearly" 'UID:a RECURRENCE-ID:20260704 DTSTART:20260704 DURATION:P2D')" = '260704 260705 270704' ]
    [ "$(days_of "$yearly" 'UID:b RECURRENCE-ID:20260704 DTSTART:20260703')" = '260703 260704 270704' ]
    [ "$(days_of "$yearly" 'UID:a DTSTART:20260101 EXDATE:20260704')" = '260101 260704 270704' ]
}

@test "an event with a time counts from midnight to midnight" {
    [ "$(days_of 'DTSTART;TZID="W.Europe":20271224T000000 DTEND;TZID="W.Europe":20271226T000000')" = '271224 271225' ]
    [ "$(days_of 'DTSTART:20271224T000000Z DURATION:PT24H')" = 271224 ]
    [ ! -s notes ]
    berlin='DTSTART:20261223T230000Z DTEND:20261224T230000Z'
    [ "$(TZ=Europe/Berlin days_of "$berlin")" = 261224 ]
    [ "$(CALENDAR_ZONE=Europe/Berlin days_of "$berlin RRULE:FREQ=YEARLY;BYMONTH=12;BYMONTHDAY=23")" = '261224 271224' ]
    [ "$(days_of "$berlin X-MICROSOFT-CDO-ALLDAYEVENT:TRUE")" = 261224 ]
    [ "$(days_of DTSTART:20270101 "$berlin" 'DTSTART:20260102T090000 RRULE:FREQ=DAILY')" = 270101 ]
    grep -q 'midnight to midnight.*line 5 of file.ics' notes
}

@test "UNTIL and EXDATE in UTC mean the day of whoever saved them" {
    daily='DTSTART;VALUE=DATE:20260601 RRULE:FREQ=DAILY'
    for until in 20260602 20260602T000000Z 20260601T220000Z 20260602T040000Z \
        20260602T235959Z 20260602T235900Z 20260603T035959Z 20260602T183712Z; do
        [ "$(days_of "$daily;UNTIL=$until")" = '260601 260602' ]
    done
    [ "$(days_of "$daily;COUNT=3 EXDATE:20260601T220000Z")" = '260601 260603' ]
}

@test "what cannot be understood is an error with its file and line" {
    refuses 'DTSTART:20260101 RRULE:FREQ=YEARLY;BYDAY=4XX SUMMARY:x' "'file.ics': line 4: 'RRULE:FREQ=YEARLY;BYDAY=4XX'"
    refuses 'DTSTART:20260101 RRULE:RSCALE=HEBREW;FREQ=YEARLY' RSCALE
    refuses 'DTSTART:20260101 RRULE:FREQ=HOURLY' 'whole days'
    refuses 'DTSTART:20260101T000000 RRULE:FREQ=DAILY;BYHOUR=0,12' 'whole days'
    refuses 'DTSTART:20260101 EXRULE:FREQ=DAILY' EXDATE
    refuses 'DTSTART:20260101 EXDATE:20260102,20260230' 'line 4'
    refuses 'DTSTART:20260101 DURATION:P1M' 'such as P1D'
    refuses 'DTSTART:20260102 DTEND:20260101' 'ends before it starts'
    refuses 'DTSTART:20260101 DTSTART:20260102' 'line 4'
    refuses 'SUMMARY:x' "line 2: 'BEGIN:VEVENT': the event has no DTSTART"
    refuses 'UID:a RECURRENCE-ID;RANGE=THISANDFUTURE:20260101 DTSTART:20260102' RANGE
    refuses 'DTSTART:20260101 END:VEVENT DTSTART:20260102' 'this END has no BEGIN'
}

@test "seeded calendars agree with recurring-ical-events" {
    needs_python recurring_ical_events
    /usr/bin/python3 - <<'END'
import datetime, os, random, subprocess
import icalendar, recurring_ical_events
from dateutil.rrule import rrulestr

DAY = datetime.timedelta(1)
first, end = datetime.date(2024, 1, 1), datetime.date(2031, 1, 1)
days = [first + DAY * i for i in range((end - first).days)]

def rule():
    weekday = random.choice(["MO", "TU", "WE", "TH", "FR", "SA", "SU"])
    month = random.randint(1, 12)
    return random.choice([
        "FREQ=YEARLY", "FREQ=MONTHLY;INTERVAL=5", "FREQ=DAILY;INTERVAL=97",
        f"FREQ=YEARLY;BYMONTH={month};BYDAY={random.choice([1, 2, 4, -1])}{weekday}",
        f"FREQ=YEARLY;BYMONTH={month};BYMONTHDAY=2,3,4,5,6,7,8;BYDAY={weekday}",
        f"FREQ=YEARLY;BYWEEKNO={random.randint(2, 51)};BYDAY={weekday}",
        f"FREQ=YEARLY;BYYEARDAY={random.choice([256, -1, 60])}",
        f"FREQ=WEEKLY;INTERVAL=9;BYDAY=SU,{weekday};WKST={random.choice(['SU', 'MO'])}",
        "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1"])

def events(uid):
    text = rule()
    # The library does not count a start that misses the rule towards COUNT, so this one fits.
    seed = datetime.datetime(random.randint(2015, 2028), random.randint(1, 12), random.randint(1, 28))
    start, *later = rrulestr(text, dtstart=seed)[:8]
    text += random.choice(["", f";COUNT={random.randint(8, 30)}", f";UNTIL={later[-1]:%Y%m%d}"])
    length = DAY * random.choice([1, 1, 3])
    dropped, moved = random.sample(later, 2)
    when = lambda name, day: f"{name};VALUE=DATE:{day:%Y%m%d}"
    lines = ["BEGIN:VEVENT", f"UID:{uid}", when("DTSTART", start), when("DTEND", start + length), f"RRULE:{text}"]
    lines += random.choice([[], [when("EXDATE", dropped)], [when("RDATE", start + 3 * DAY)]]) + ["END:VEVENT"]
    return lines + random.choice([[], [
        "BEGIN:VEVENT", f"UID:{uid}", when("RECURRENCE-ID", moved), when("DTSTART", moved - 2 * DAY),
        when("DTEND", moved - DAY), "END:VEVENT"]])

random.seed(1)
for _ in range(int(os.environ.get("ROUNDS", 60))):
    text = "\r\n".join(["BEGIN:VCALENDAR", *events("a"), *events("b"), "END:VCALENDAR", ""])
    with open("file.ics", "w", newline="") as file:
        file.write(text)
    wanted = set()
    for event in recurring_ical_events.of(icalendar.Calendar.from_ical(text)).between(first - 9 * DAY, end):
        start = event["DTSTART"].dt
        wanted.update(start + DAY * i for i in range((event["DTEND"].dt - start).days))
    got = subprocess.run(["isodate", "filter", "-v", "--on=business", "--weekend=none", "--holidays=file.ics"],
                         input="\n".join(map(str, days)), capture_output=True, text=True)
    assert got.returncode < 2, got.stderr
    assert got.stdout.split() == [str(day) for day in days if day in wanted], text
END
}
