#!/usr/bin/env bats
# expand-repeat -i cron.

load support/helpers

runs() {
    isodate expand-repeat -i cron "$@" | xargs
}

@test "fields, names and nicknames" {
    [ "$(runs -n 3 -f %a%R '15,45 8-12/4 * MAR-apr Sun')" = 'Sun12:15 Sun12:45 Sun08:15' ]
    [ "$(runs -n 2 @monthly)" = '2026-04-01T00:00:00Z 2026-05-01T00:00:00Z' ]
    [ "$(runs -n 1 '0 0 29 2 * /bin/leap')" = 2028-02-29T00:00:00Z ]
    [ "$(runs --reverse -f %d --from=2024-01-30 --until=2024-02-01 @daily)" = '01 31 30' ]
    [ "$(runs --intervals -n 1 -f %R -Z Asia/Tokyo -u '0 9,17 * * *')" = 00:00/08:00 ]
    [ -z "$(runs -n 1 --on=sat '0 0 * * 1')" ]
}

@test "either day will do, unless one starts with a star" {
    [ "$(runs -n 4 -f %m-%d '0 0 1 * fri')" = '03-20 03-27 04-01 04-03' ]
    [ "$(runs -n 2 -f %m-%d '0 0 */2 * fri')" = '03-27 04-03' ]
}

# cron(8): fixed times that a change skips run just after it, and those that it repeats run once.
# Jobs with a wildcard in the hour or the minute go by the new time.
@test "clock changes" {
    export TZ=America/New_York
    [ "$(runs --from=2026-03-08 -n 2 -f %d-%R '15,45 2 * * *')" = '08-03:00 09-02:15' ]
    [ "$(runs --from=2026-03-08T01:00 -n 2 -f %R '30 * * * *')" = '01:30 03:30' ]
    [ "$(runs --from=2026-03-08 -n 1 -f %d '*/30 2 * * *')" = 09 ]
    [ "$(runs --from=2026-11-01 -n 2 -f %d-%R%z '30 1 * * *')" = '01-01:30-0400 02-01:30-0500' ]
    [ "$(runs --from=2026-11-01T01:00-05:00 -n 1 -f %d '30 1 * * *')" = 02 ]
    [ "$(runs --from=2026-11-01T01:00 -n 3 -f %R%z @hourly)" = '01:00-0400 01:00-0500 02:00-0500' ]
}

@test "what is no schedule, or never runs" {
    table expand-repeat -i cron <<'END'
0 24 * * * => ! the hour runs from 0 to 23
0 0 * * => ! five fields
0 0 12 * * ? => ! five fields
0 0 * * fri-mon => ! write 5-6,0-1
30 0 12 * * MON-FRI => ! Quartz, Spring or AWS
0 12 * * ? 2027 => ! five fields
0 0 L * * => ! L is Quartz
0 0 15W * * => ! W is Quartz
0 0 * * 2#1 => ! --on
cron(0 12 * * ? *) => ! AWS
H/15 3 * * * => ! Jenkins
0~30 3 * * * => ! at random
@every 90m => ! R/now/90m
CRON_TZ=Mars/Olympus 0 0 * * * => ! zone
0 0 31 4,6 * => ! never runs
@reboot => ! no time
END
    table convert <<<'0 0 * * * => ! expand-repeat -i cron'
}

@test "steps from a number, weekends, question marks and prefixes, without -i" {
    table expand-repeat -n 1 --after=2026-03-16T09:50 <<'END'
5/10 * * * * => 2026-03-16T09:55:00Z
0 0 * * sat-sun => 2026-03-21T00:00:00Z
0 0 * * 2-0 => 2026-03-17T00:00:00Z
0 0 ? * wed => 2026-03-18T00:00:00Z
0 0 1 1 1 => 2027-01-01T00:00:00Z
@weekly sync --all => 2026-03-22T00:00:00Z
0 3 * * * 7z a x.7z => 2026-03-17T03:00:00Z
0 3 * * * root FREQ=5 ~/bin/job => 2026-03-17T03:00:00Z
CRON_TZ=Asia/Tokyo 0 9 * * * => 2026-03-17T09:00:00+09:00
TZ="America/Denver" @daily => 2026-03-17T00:00:00-06:00
H 3 * * * => ! Jenkins
END
    [ "$(runs -n 4 -f %a '0 0 * * 1/2')" = 'Mon Wed Fri Mon' ]
    [ "$(runs -n 3 -f %a '0 0 * * 6-0')" = 'Sat Sun Sat' ]
    [ "$(runs -n 1 -f %R "0 3 * * * echo $(printf 'é%.0s' {1..900})")" = 03:00 ]
}

@test "a whole crontab, however it is saved" {
    cat >plain <<'END'
# m h dom mon dow command
PATH = /bin:/usr/bin
MAILTO=""

  30 4 * * *	backup # nightly
CRON_TZ="Asia/Tokyo"
-0 9 * * mon report
CRON_TZ=
@monthly bill
END
    printf '%s\t%s\n' 2026-03-16T04:30:00Z $'30 4 * * *\tbackup # nightly' \
        2026-03-16T09:00:00+09:00 '-0 9 * * mon report' 2026-04-01T00:00:00Z '@monthly bill' >wanted
    { printf '\xef\xbb\xbf' && sed 's/$/\r/' plain; } >windows
    isodate expand-repeat -n 1 --with-input <plain | cmp - wanted
    isodate expand-repeat -n 1 --with-input -i cron <windows | cmp - wanted
    isodate expand-repeat -n 1 <plain | cmp - <(cut -f 1 wanted)
}

@test "no line of a crontab is misread in silence" {
    transcript <<'END'
$ printf '%s\n' CRON_TZ=Asia/Tokio @daily | isodate expand-repeat -n 1
! 1 line 2: '@daily': the CRON_TZ above it names no zone
$ printf '%s\n' TZ=Asia/Tokyo @daily | isodate expand-repeat -n 1
2026-03-16T00:00:00Z
! 0 CRON_TZ does
$ printf '%s\n' '@reboot start' @daily | isodate expand-repeat -n 1
2026-03-16T00:00:00Z
! 1 line 1: '@reboot start'
$ echo 'FREQ=DAYLY' | isodate expand-repeat
! 1 FREQ is YEARLY
$ echo '# empty' | isodate expand-repeat
! 0 no schedule
$ isodate expand-repeat -n 1 $'0 1 * * * one\n0 2 * * * two'
! 1 several lines
END
}

@test "seeded schedules agree with croniter" {
    needs_python croniter
    /usr/bin/python3 - <<'END'
import datetime, random
from croniter import croniter

def field(least, most):
    first = random.randint(least, most)
    last = random.randint(first, most)
    return random.choice(["*", str(first), f"{first}-{last}", f"{first}-{last}/3,{most}"])

random.seed(1)
with open("schedules", "w") as schedules, open("wanted", "w") as wanted:
    for _ in range(300):
        # croniter takes a range of all days for a star, which cron does not.
        schedule = " ".join([field(0, 59), field(0, 23), field(2, 28), field(1, 12), field(1, 6)])
        times = croniter(schedule, datetime.datetime(2026, 3, 15, 12, 0, 1))
        print(schedule, file=schedules)
        for _ in range(8):
            print(times.get_next(datetime.datetime).strftime("%FT%TZ"), file=wanted)
END
    isodate expand-repeat -i cron -n 8 --now=2026-03-15T12:00:01Z <schedules | cmp - wanted
}
