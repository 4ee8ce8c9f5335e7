#!/usr/bin/env bats
# expand-repeat on the calendar events of systemd.time(7).

load support/helpers

runs() {
    isodate expand-repeat -i systemd "$@" | xargs
}

@test "weekdays, dates, times, words and zones" {
    table expand-repeat -n 1 <<'END'
Tue..Fri 9:30 => 2026-03-17T09:30:00Z
Sat,Sunday *-*-1..7 18:00:05 => 2026-04-04T18:00:05Z
*:0/15 => 2026-03-15T12:15:00Z
*-02~01 => 2027-02-28T00:00:00Z
Mon *-05~07/1 => 2026-05-25T00:00:00Z
28..30-02-29 => 2028-02-29T00:00:00Z
OnCalendar=quarterly => 2026-04-01T00:00:00Z
Weekly Pacific/Auckland => 2026-03-23T00:00:00+13:00
END
    [ "$(runs -n 3 -f %T.%6N '*:*:20.25/0.5000004')" = '12:00:20.250000 12:00:20.750000 12:00:21.250000' ]
    [ "$(runs 'Mon 2026-03-16..24 09:00')" = '2026-03-16T09:00:00Z 2026-03-23T09:00:00Z' ]
    [ "$(runs --reverse -f %Y --from=2020 '2019..2022-06-01')" = '2022 2021 2020' ]
    [ "$(runs @1800000000)" = 2027-01-15T08:00:00Z ]
}

@test "what is no event, or could be something else" {
    table expand-repeat <<'END'
Mon 09:00 => ! -i systemd
Mon,Tue 09:00 => ! -i systemd
09:00..17:00 => ! -i systemd
*-*-* 24:00 => ! the hour runs from 0 to 23
Sat..Mon 09:00 => ! forward from Monday
*:*/5 => ! write 0/5
*:50/20 => ! never repeats
*-02-30 => ! never runs
2020-*-* => ! add --from
daily CEST => ! zone
END
}

@test "a skipped time is lost, and a repeated one runs once" {
    export TZ=Europe/Berlin
    [ "$(runs --now=2026-03-28T12:00 -n 1 -f %d 02:30)" = 30 ]
    [ "$(runs --now=2026-10-25T01:30 -n 2 -f %R%z hourly)" = '02:00+0200 03:00+0100' ]
}

@test "seeded events agree with systemd-analyze" {
    needs systemd-analyze
    needs python3
    python3 - <<'END'
import os, random, re, subprocess

def field(least, most):
    def item():
        first = random.randint(least, most)
        last = random.randint(first, most + 1)
        step = random.randint(1, 9)
        return random.choice([f"{first}", f"{first:02}", f"{first}..{last}", f"{first}/{step}", f"{first}..{last}/{step}"])
    return random.choice(["*", "*", item(), item(), f"{item()},{item()}"])

def event():
    days = random.choice(["", "", "", "Mon", "tue,Saturday", "Wed..Sun", "Mon-Tue,Fri,"])
    # systemd 252 lowers its limit of 28 by three for each further item of a list.
    day = random.choice(["-" + field(1, 31), "~" + field(1, 24)])
    date = random.choice(["", "", "*-*-*", field(1, 12) + day, f"{field(2025, 2040)}-{field(1, 12)}{day}"])
    time = field(0, random.choice([3, 23])) + ":" + field(0, 59) + random.choice(["", "", ":" + field(0, 59)])
    # After it has worked out a ~, chance decides which of two equal times systemd gets from mktime.
    zone = random.choice(["", "UTC"] + ["Europe/Berlin", "America/New_York"] * ("~" not in date))
    return " ".join(filter(None, [days, date, random.choice([time, time, "" if days or date else "hourly"]), zone]))

def output(*command):
    return subprocess.run(command, capture_output=True, text=True, env=dict(os.environ, LC_ALL="C")).stdout

random.seed(1)
changes = [1774746000, 1792890000, 1772953200, 1793512800]  # of those two zones in 2026
cases = {}
for _ in range(int(os.environ.get("ROUNDS", 400))):
    spec, now = event(), random.choice(changes) - random.choice([-1200, 30, 1800, 4000, 90000])
    cases.setdefault(now, []).append(spec)

# systemd-analyze is slow to start, so it gets many events at once, with this one between them.
DIVIDER = "1971-01-01 00:00:00"
compared = 0
for now, specs in cases.items():
    answers = output("systemd-analyze", "calendar", f"--base-time=@{now}", "--iterations=6",
                     *[word for spec in specs for word in (spec, DIVIDER)]).split(DIVIDER)
    assert len(answers) == len(specs) + 1
    for spec, theirs in zip(specs, answers):
        wanted = re.findall(r"(?:elapse|#\d+): \w+ (\S+ \S+) UTC", theirs)
        got = output("isodate", "expand-repeat", "-isystemd", "-un6", "-f%F %T", f"--now=@{now}", spec).splitlines()
        assert got == wanted, (spec, now, got, wanted)
        if "*" in spec:
            unnamed = output("isodate", "expand-repeat", "-un6", "-f%F %T", f"--now=@{now}", spec)
            assert unnamed.splitlines() == wanted, spec
        compared += bool(wanted)
assert compared > 200
END
}

@test "a timer's OnCalendar lines are its schedules" {
    printf '%s\r\n' '; rotation' '[Unit]' 'Description=Rotate 2026-01-01' '' '[Timer]' OnCalendar= 'OnCalendar = Mon 13:00' \
        '#OnCalendar=hourly' OnCalendar=monthly 'OnBootSec=15 min' >50-rotate.timer
    printf '%s\n' '[Timer]' OnBootSec=15min >boot.timer
    printf '%s\n' CRON_TZ=Asia/Tokyo '0 9 * * * report' >tokyo
    echo '0 9 * * * report' | tee here >daily
    transcript <<'END'
$ isodate expand-repeat -n 1 50-rotate.timer tokyo here daily
2026-03-16T13:00:00Z
2026-04-01T00:00:00Z
2026-03-16T09:00:00+09:00
2026-03-16T09:00:00Z
2026-03-16T00:00:00Z
$ printf '[Timer]\nOnCalendar=daily\nOnUnitActiveSec=1h\n' | isodate expand-repeat -n 1
2026-03-16T00:00:00Z
! 0 also runs by OnUnitActiveSec
$ isodate expand-repeat <boot.timer
! 0 no schedule
$ printf '[Timer]\nOnCalendar=daily\nOnCalendar=\n' | isodate expand-repeat -n 1
2026-03-16T00:00:00Z
! 0 cancels the events above
END
}
