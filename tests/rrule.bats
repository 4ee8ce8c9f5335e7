#!/usr/bin/env bats
# expand-repeat on the recurrence rules of RFC 5545.

load support/helpers

runs() {
    isodate expand-repeat "$@" | xargs
}

@test "a rule starts at its DTSTART, or else the base, or else today" {
    table expand-repeat -n 1 <<'END'
FREQ=WEEKLY => 2026-03-15
rrule:freq=monthly;byday=-1fr; => 2026-03-27
FREQ=DAILY;BYHOUR=9 => 2026-03-15T09:00:00Z
DTSTART:20240102 FREQ=WEEKLY;BYDAY=FR, MO => 2024-01-05
DTSTART;VALUE=DATE:20240102;RRULE:FREQ=YEARLY;BYWEEKNO=-1;BYDAY=SU => 2024-12-29
DTSTART;TZID=Asia/Tokyo:20240102T093000 RRULE:FREQ=DAILY => 2024-01-02T09:30:00+09:00
END
    [ "$(runs $'DTSTART:20240131T090000Z\r\nRRULE:FREQ=MONTHLY;COUNT=2' -f %F)" = '2024-01-31 2024-03-31' ]
    [ "$(runs --base=2024-02-29 -n 2 FREQ=YEARLY)" = '2024-02-29 2028-02-29' ]
    [ "$(runs --base=2024-02-29T08:00+05:30 -n 1 FREQ=DAILY)" = 2024-02-29T08:00:00+05:30 ]
    [ "$(runs -Z Asia/Tokyo -n 1 'DTSTART:20240102T093000 FREQ=DAILY')" = 2024-01-02T09:30:00+09:00 ]
}

@test "ends, reversal and intervals" {
    [ "$(runs -f %d 'DTSTART:20240101T090000 FREQ=DAILY;UNTIL=20240102')" = '01 02' ]
    [ "$(runs -f %d 'DTSTART;TZID=America/Denver:20240101T090000 FREQ=DAILY;UNTIL=20240102T155959Z')" = 01 ]
    [ "$(runs --reverse -f %d 'FREQ=DAILY;COUNT=3')" = '17 16 15' ]
    [ "$(runs --from=2026-03-17 -f %d 'FREQ=DAILY;COUNT=3')" = 17 ]
    [ "$(runs --intervals 'FREQ=MONTHLY;COUNT=1')" = 2026-03-15/2026-04-15 ]
}

# RFC 5545, section 3.3.5: the offset before the gap, and the first of two.
@test "a skipped time moves on by the gap, and a repeated one occurs once" {
    export TZ=America/New_York
    [ "$(runs -f %R 'DTSTART:20260307T023000 FREQ=DAILY;COUNT=3')" = '02:30 03:30 02:30' ]
    [ "$(runs -f %R%z 'DTSTART:20261101T010000 FREQ=HOURLY;COUNT=2')" = '01:00-0400 02:00-0500' ]
}

@test "a far bound is reached by seeking" {
    [ "$(runs --from=+900000-01-01 -n 1 'DTSTART:20000101T000000Z FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=29')" = +900000-02-29T00:00:00Z ]
    [ "$(runs --reverse --until=+900000 -f %F 'DTSTART:20000101 FREQ=YEARLY;INTERVAL=449000')" = '+900000-01-01 +451000-01-01 2000-01-01' ]
}

@test "what is no rule, or never fires" {
    table expand-repeat <<'END'
FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30 => ! never
FREQ=SECONDLY;INTERVAL=2;BYSECOND=1 => ! never
FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6 => ! never
DTSTART:20250101 FREQ=YEARLY;INTERVAL=4;BYYEARDAY=366 => ! never
FREQ=DAILY;UNTIL=20200101 => ! never
RRULE:COUNT=3 => ! needs a FREQ
FREQ=DAILY;COUNT=2;UNTIL=20300101 => ! not both
FREQ=DAILY;COUNT=2;COUNT=3 => ! given twice
FREQ=DAILY;INTERVAL=0 => ! from 1
FREQ=DAILY;BYDAYS=MO => ! did you mean BYDAY
FREQ=WEEKLY;BYDAY=2MO => ! needs FREQ=MONTHLY
FREQ=MONTHLY;BYWEEKNO=2 => ! does not go with FREQ=MONTHLY
FREQ=MONTHLY;BYMONTHDAY=0 => ! from 1 to 31
RSCALE=HEBREW;FREQ=YEARLY => ! other calendars
DTSTART:20240230 FREQ=DAILY => ! valid date
DTSTART:20240229 => ! needs its rule
FREQ=DAILY EXDATE:20260316 => ! one rule
END
}

@test "seeded rules agree with dateutil" {
    needs_python dateutil
    /usr/bin/python3 - <<'END'
import datetime, itertools, os, random, subprocess
from dateutil import rrule, tz

DAYS = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"]

def some(choices):
    return ",".join(map(str, random.sample(list(choices), random.randint(1, 3))))

def signed(most):
    return [n for n in range(-most, most + 1) if n]

# dateutil searches for very long if a rule never fires, so each of these does.
def rule():
    freq = random.choice(["YEARLY", "YEARLY", "MONTHLY", "MONTHLY", "WEEKLY", "DAILY", "HOURLY", "MINUTELY"])
    days = ["", "BYDAY=" + some(DAYS)]
    if freq != "WEEKLY":
        days += ["BYMONTHDAY=" + some(signed(28))]
    if freq in ("YEARLY", "MONTHLY"):
        days += ["BYDAY=" + some(f"{n}{day}" for n in signed(4) for day in DAYS),
                 f"BYDAY={some(DAYS)};BYSETPOS={some(signed(4))}"]
    if freq == "YEARLY":
        days += ["BYYEARDAY=" + some(signed(365)), f"BYWEEKNO={some(signed(51))};BYDAY={some(DAYS)}"]
    parts = [f"FREQ={freq}", random.choice(days), random.choice(["", "", "INTERVAL=11", "INTERVAL=13"])]
    if "YEARDAY" not in parts[1] and "WEEKNO" not in parts[1] and freq != "MINUTELY":
        parts.append(random.choice(["", "", f"BYMONTH={some(range(2, 13))},1"]))
    parts += [random.choice(["", "", f"{name}={some(range(most))}"])
              for name, most in [("BYHOUR", 4), ("BYMINUTE", 60), ("BYSECOND", 60)]]
    parts += [random.choice(["", "WKST=" + random.choice(DAYS)]), random.choice(["", "COUNT=7"])]
    return ";".join(filter(None, parts))

random.seed(1)
cases, wanted = [], []
for _ in range(int(os.environ.get("ROUNDS", 400))):
    name = random.choice(["UTC", "America/New_York", "Europe/Berlin"])
    start = datetime.datetime(2006, random.choice([3, 10]), 24, tzinfo=tz.gettz(name))
    start += datetime.timedelta(seconds=random.randrange(10 * 86400))
    text = rule()
    times = list(itertools.islice(rrule.rrulestr(text, dtstart=start), 90))
    # dateutil knows no clock changes after 2037, and leaves skipped times to its caller.
    instants = sorted({int(tz.resolve_imaginary(t).timestamp()) for t in times})[:12]
    case = f"DTSTART;TZID={name}:{start:%Y%m%dT%H%M%S} RRULE:{text}"
    cases.append(case)
    wanted += [f"{instant}\t{case}" for instant in instants if instant < 2**31]
got = subprocess.run(["isodate", "expand-repeat", "-n12", "-tepoch", "--with-input", f"--before=@{2**31}"],
                     input="\n".join(cases), stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
assert len(wanted) > 2000 and got == wanted, sorted(set(got) ^ set(wanted))[:20]
END
}

@test "a DTSTART holds for the lines right below it" {
    printf '%s\r\n' 'DTSTART;TZID=Europe/Oslo:20260327T023000' 'DTEND;TZID=Europe/Oslo:20260327T033000' 'RRULE:FREQ=DAI' \
        ' LY;COUNT=4' 'EXDATE;VALUE=DATE:20260328' 'EXDATE:20260329T013000Z' 'RDATE;VALUE=DATE:20260401' \
        'FREQ=YEARLY;COUNT=1' DTSTART:20260101 RDATE:20260301,20260201 >rules
    transcript <<'END'
$ isodate expand-repeat rules
2026-03-27T02:30:00+01:00
2026-03-30T02:30:00+02:00
2026-04-01T02:30:00+02:00
2026-03-15
2026-01-01
2026-02-01
2026-03-01
$ isodate expand-repeat --previous -n 2 'DTSTART:20260101 RRULE:FREQ=MONTHLY EXDATE:20260201'
2026-03-01
2026-01-01
$ isodate expand-repeat 'DTSTART:20260101T090000Z\nRRULE:FREQ=DAILY;COUNT=1\nEXDATE:20260101T080000Z'
2026-01-01T09:00:00Z
! 0 removes nothing
$ isodate expand-repeat 'DTSTART:20260302 RRULE:FREQ=DAILY;COUNT=3 EXDATE:20260303T230000Z'
2026-03-02
2026-03-03
$ printf 'DTSTART:20260101\nDTEND:20260102\n' | isodate expand-repeat
! 1 needs its rule
$ printf 'DTSTART:20260101\n' | isodate expand-repeat
! 1 needs its rule
$ printf 'DTSTART:20260101\nRRULE:FREQ=DAILY\nEXDATE:20260230\n' | isodate expand-repeat
! 1 valid date
$ printf 'DTSTART:20260101\nRRULE:FREQ=DAILY\nEXRULE:FREQ=WEEKLY\n' | isodate expand-repeat
! 1 EXRULE is not read
$ isodate filter --in='DTSTART:20260101 RRULE:FREQ=DAILY EXDATE:20260102' 2026-01-02
! 2 only expand-repeat
END
}

@test "seeded sets of rules agree with dateutil" {
    needs_python dateutil
    /usr/bin/python3 - <<'END'
import datetime, random, subprocess
from dateutil import rrule

random.seed(5)
blocks, wanted = [], []
for _ in range(300):
    start = datetime.datetime(2024, 1, 1, 9) + datetime.timedelta(days=random.randrange(900))
    near = lambda: ",".join(f"{start + datetime.timedelta(days=random.randrange(30)):%Y%m%dT%H%M%S}Z" for _ in range(3))
    rule = lambda: f"RRULE:FREQ={random.choice(['DAILY', 'WEEKLY'])};INTERVAL={random.randint(1, 3)};COUNT={random.randint(4, 9)}"
    lines = [rule()] + random.sample([rule(), rule(), "RDATE:" + near(), "EXDATE:" + near()], random.randint(0, 4))
    random.shuffle(lines)
    blocks.append("\n".join([f"DTSTART:{start:%Y%m%dT%H%M%S}Z"] + lines))
    wanted += [str(int(time.timestamp())) for time in rrule.rrulestr(blocks[-1], forceset=True)]
got = subprocess.run(["isodate", "expand-repeat", "-tepoch"], input="\n".join(blocks), capture_output=True, text=True, check=True)
assert len(wanted) > 2000 and got.stdout.split() == wanted
END
}
