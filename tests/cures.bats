#!/usr/bin/env bats
# Messages name the cause and a cure that works. The cures are listed in data/cures.

load support/helpers

@test "each message that offers a cure is provoked, and its cure gives what was meant" {
    needs python3
    needs iconv
    python3 "$ROOT/tests/support/every_cure.py"
}

@test "an unknown option gets advice by its meaning, or none" {
    transcript <<'END'
$ isodate diff --log --gaps 30m
! 2 that is a command: isodate gaps DURATION
$ isodate convert --business
! 2 it goes with add-duration, diff
$ for option in --is --date --line --gap; do isodate convert $option; done 2>&1 | grep -c 'did you mean'
0
! 1
END
}

@test "the ordinary use beside each note is silent" {
    echo '2024-01-31 10:00:00 up' | tee a.log >b.log
    cat >commands <<'END'
isodate round --last month today; isodate round --last month today +%F; isodate round --last day now -t epoch
isodate diff 06:00 22:00; isodate diff now 13:00; isodate diff now 2020-01-01; isodate diff 2024-01-02T06:00 2024-01-01T06:00
isodate filter --from=today --until=today now; isodate filter --since=0s --until=now now; isodate filter --from=2026-03-15T11:00 --until=today now
isodate filter -q --on=sun today; true | isodate filter -q; isodate filter -qL; isodate parse -q; echo done
isodate convert -i epoch 1700000000 32503680000; isodate convert @1700000000123
isodate format YYYY-MM-DDThh:mm now; isodate format 'hh DD.MM' now; isodate format YYYYMMDDhh now
printf '%s\n' 2023-10-29T0{1,2,3}:{00,30} | isodate convert -Z Europe/Berlin -u
printf '%s\n' 2023-10-29T0{3,2,1}:{30,00} | isodate convert -Z Europe/Berlin -u
printf '%s\n' 2023-10-29T02:{00,30,00,30} | TZ=Europe/Berlin isodate parse
printf '%s\n' 2023-10-29T02:{00,30,00,30} | isodate convert -Z Europe/Berlin -u --dst=earlier
isodate sort -L -Z UTC a.log b.log; isodate sort -L -Z Asia/Tokyo -Z UTC a.log
isodate parse 2024-01-31+10:30 '2024-01-31 -05:00' 2024-01-31T10:00-05:00
for zone in UTC America/Chicago; do TZ=$zone isodate parse 'Wed, 31 Jan 2024 10:00:00 CST'; done
isodate -d 11/14/23; isodate -d 3/3/24; isodate -d 2024/3/4; isodate -j -v-1d +%F; isodate parse -j -f %F now
END
    bash commands </dev/null >out 2>errors
    diff /dev/null errors
    [ "$(wc -l <out)" -gt 45 ]
    isodate -d 3/4/24 2>&1 | grep 'if the day is first, write 3 April'
}

@test "a message names the real cause" {
    table parse <<'END'
3. März 2024 => ! the English name of a month
25/12/2024 => ! needs its order stated
13/13/2024 => ! no order of day, month and year
00:00+00:00[-08:00] => ! the offset +00:00 contradicts the -08:00 in brackets
END
    transcript <<'END'
$ isodate diff -f %F 10:00 12:30
! 1 the result is a duration
$ isodate parse --json=no now
! 2 does not take an argument
END
}

@test "a first try gets its cure" {
    echo '2024-01-31T10:00Z up' >app.log
    transcript <<'END'
$ isodate convert -u app.log
! 1 write < app.log
$ isodate convert -u <app.log
! 1 for a log use --log
$ echo id,when | isodate convert -k 2
id,when
! 1 add --header
$ isodate convert -t Asia/Tokyo now
! 2 a zone with --zone
$ isodate convert -z PST now
! 2 give a name such as
$ isodate convert -z UTC+2 now
! 2 an offset such as
$ isodate round 15 now
! 2 a duration such as 15m
END
}
