#!/usr/bin/env bats
# --log, and the options that came with it.

load support/helpers

@test "each kind of line gives its own timestamp, and comes back byte for byte" {
    count=0
    while IFS='|' read -r name wanted line; do
        echo "$name"
        printf '%s\n' "$line" "$line" "$line" "$line" >log
        [ "$(isodate convert -L -o -u log | uniq -c | xargs)" = "4 $wanted" ]
        isodate convert -L -t same log | cmp - log
        isodate add-duration -L -t same -- -2d log | isodate add-duration -L -t same 2d |
            isodate convert -Lou -p ns | uniq | cmp - <(isodate convert -p ns "$wanted")
        count=$((count + 1))
    done < <(tail -n +2 "$ROOT/tests/data/log_lines")
    [ "$count" -gt 60 ]
}

@test "only an entry's own timestamp is worked on" {
    cat >log <<'END'
-- Logs begin at Mon 2020-01-06 00:00:00 UTC. --
2024-01-31 10:00:00 saved 2020-01-01T00:00:00Z as 1700000000
Traceback, since 2020-01-01 00:00:00:
  2020-01-01 00:00:00
12:00:00 is noon
2024-01-31 11:00:00 done
END
    transcript <<'END'
$ isodate convert -L -t epoch log | grep -vxFf log | sed 's/^/> /'
> 1706695200 saved 2020-01-01T00:00:00Z as 1700000000
> 1706698800 done
$ isodate filter -L --until=2024-01-31T10:30 log | wc -l | xargs
4
$ isodate filter -Lv --until=2024-01-31T10:30 log | cut -c1-13
-- Logs begin
2024-01-31 11
END
}

@test "a timestamp in the file's name before each line is not the entry's" {
    printf '%s 2024-03-05 20:07:09.008 7 INFO up\n' api.log.2024-03-01_13:53:08 api.log.1.2024-03-02_13:13:08 \
        compute.log.1.2024-03-02_13:55:31 api.log.2024-03-01_13:53:08 >log
    for first in 1 2 3; do
        [ "$(tail -n +$first log | cat - log | isodate convert -Lo | uniq -c | xargs)" = "$((9 - first)) 2024-03-05T20:07:09.008" ]
    done
}

@test "a literal under the first entry does not move the place of timestamps" {
    printf '%s\n' '# Time: 2024-03-05T20:07:09Z' "select '2020-01-01 00:00:00';" '# Time: 2024-03-05T20:08:09Z' >log
    [ "$(isodate format -Lo %R log | xargs)" = '20:07 20:08' ]
}

@test "an order that is open is refused with each pattern that fits, and a known one holds" {
    transcript <<'END'
$ echo '[04.02.2024 10:00] x' | isodate convert -L
! 2 -i '%d.%m.%Y %H:%M' -i auto or -i '%m.%d.%Y %H:%M' -i auto
$ echo '240131 10:00:00 x' | isodate convert -L
! 2 -i '%y%m%d %H:%M:%S'
$ printf '%s 10:00:00\n' 31/01/2024 01/02/2024 02/13/2024 | isodate convert -L
2024-01-31T10:00:00
2024-02-01T10:00:00
02/13/2024 10:00:00
! 1 line 3
$ echo '[    1.000000] boot' | isodate filter -L --from=2024
! 2 seconds since boot
END
}

@test "files each have their layout, and messages name them" {
    printf '2024-01-31 10:00:00 a' >a
    printf '%s\n' 'x [31/Jan/2024:11:00:00 +0000] b' 'x [30/Feb/2024:11:00:00 +0000] c' >b
    gzip -c b >b.gz
    transcript <<'END'
$ echo 'Jan  5 10:00:00 in' | isodate format -L %R a - b
10:00 a
10:00 in
x [11:00] b
x [30/Feb/2024:11:00:00 +0000] c
! 1 b: line 2: '30/Feb/2024:11:00:00 +0000': February 2024 has 29 days
$ isodate convert -Lo missing a
2024-01-31T10:00:00
! 2 missing: No such file
$ cat b.gz | isodate convert -L
! 2 this is packed, not text; unpack it with zcat
END
}

@test "keys" {
    transcript <<'END'
$ echo '{"a":{"ts":1700000001},"ts":1700000000}' | isodate convert -L
{"a":{"ts":1700000001},"ts":"2023-11-14T22:13:20Z"}
$ echo '{"a":{"ts":4000000000},"ts":1700000000}' | isodate convert -L --key=a.ts -t epoch-ms
{"a":{"ts":4000000000000},"ts":1700000000}
$ echo '{"time":"2024-01-31T10:00Z"}' | isodate format -L '"%Y"%t' | jq -c .
{"time":"\"2024\"\t"}
$ echo 'msg="at ts=2020-01-01T00:00Z" ts=2024-01-31T10:00Z' | isodate format -L '%F %R'
msg="at ts=2020-01-01T00:00Z" ts="2024-01-31 10:00"
$ printf '%s\n' 'a=2024-01-31T10:00Z' a=soon b=1 | isodate convert -L --key=a -t epoch
a=1706695200
a=soon
b=1
! 1 line 2: 'soon'
END
}

@test "years and days come from the clock, the file, or the base" {
    printf '%s x\n' 'Mar 16 11:00:00' 'Mar 17 11:00:00' 'Feb 29 00:00:00' >log
    transcript <<'END'
$ cat log | isodate format -Lo %F
2026-03-16
2025-03-17
2024-02-29
$ touch -t 202103161200 log; isodate format -Lo %Y log | xargs
2019 2019 2020
$ printf '%s x\n' 'Nov  1 00:00:00' 'Jan  1 00:00:01' 'Dec 31 23:59:59' 'Jan  1 00:00:02' 'Oct  1 00:00:00' | isodate format -Lo --base=1999 %Y | xargs
1999 2000 1999 2000 2000
$ echo '31-Jan-99 10:00:00 x' | isodate convert -Lo
1999-01-31T10:00:00
$ printf '%s x\n' 23:59:58 00:00:01 | isodate diff -Lo --consecutive -t seconds | xargs
0 3
END
}

# New York's clocks went from 02:00 back to 01:00 on that day, at 06:00 UTC.
@test "a repeated hour is told by the order" {
    while read -r times wanted; do
        got=$(tr , '\n' <<<"$times" | sed 's/^/2024-11-03 /' | isodate format -Z America/New_York --dst=order -u %T | paste -sd, -)
        echo "$times: $got"
        [ "$got" = "$wanted" ]
    done <<'END'
01:10:00,01:50:00,01:20:00,02:00:00 05:10:00,05:50:00,06:20:00,07:00:00
01:10:05,01:10:01,01:10:05,01:30:00 05:10:05,05:10:01,05:10:05,05:30:00
01:59:58,01:00:01,01:59:59,01:00:02 05:59:58,06:00:01,05:59:59,06:00:02
00:00:00,01:00:00,01:00:00,02:00:00 04:00:00,05:00:00,06:00:00,07:00:00
00:00:00,00:00:00,01:00:00,01:00:00,01:00:00,01:00:00 04:00:00,04:00:00,05:00:00,05:00:00,06:00:00,06:00:00
00:59:00,01:00:00,01:00:00,01:01:00 04:59:00,05:00:00,05:00:00,05:01:00
01:40:00,01:20:00,02:10:00,00:10:00,01:40:00 05:40:00,06:20:00,07:10:00,04:10:00,05:40:00
END
}

seeded_log() {
    "$BUILD/tests/bench/generate" "$1" 600000 "$2" "$3 {l} {u}" "$3 {i} {c}" "$3 x" '  at line {n}' >log
}

@test "nothing is lost from damaged logs, however they are read" {
    for stamp in '%F %T,{3}' '%b %e %T' '{i} [%d/%b/%Y:%T +0100]' '{"ts":{s}.{3}}'; do
        seeded_log 1200 11 "$stamp"
        { isodate convert -L -t same <log || true; } 2>/dev/null | cmp - log
        { isodate sort -L <log || true; } 2>/dev/null | LC_ALL=C tr '\r' '\n' | LC_ALL=C sort | LC_ALL=C uniq -c | grep -av '^ *[0-9]* $' |
            cmp - <(LC_ALL=C tr '\r' '\n' <log | LC_ALL=C sort | LC_ALL=C uniq -c | grep -av '^ *[0-9]* $')
        cmp <(isodate convert -L -z Asia/Tokyo <log 2>/dev/null) <("$BUILD/tests/stuttering/isodate" convert -L -z Asia/Tokyo <log 2>/dev/null)
    done
}

@test "--sorted agrees with a full read" {
    for stamp in '%F %T' '%b %e %T' '{l} %FT%TZ'; do
        seeded_log 30000 0 "$stamp"
        for window in 2025-10-26T02:30/PT1H 2025-12 2026-03-15T06:00Z/now 2025-08-01/2025-08-20; do
            isodate filter -L -Z Europe/Berlin --in=$window log >wanted
            isodate filter -L -Z Europe/Berlin --in=$window --sorted log | cmp - wanted
        done
    done
    seeded_log 30000 0 '%F %T'
    echo '2026-02-30 00:00:00' >>log
    transcript <<'END'
$ isodate filter -L --sorted --from=2026-03-16 log
! 2 line 30001
$ { isodate expand-repeat -n all R/2024-01-01T00:00/PT1H || true; } | isodate filter --sorted --after=2024-01-01T00:00 --before=2024-01-01T02:00
2024-01-01T01:00:00
END
}

@test "an entry is written before the next line comes" {
    mkfifo in out
    isodate convert -L -u <in >out &
    exec 5>in 6<out
    for second in 1 2 3; do
        echo "Jan  5 10:00:0$second x" >&5
        read -r -t 20 line <&6
        [ "$line" = "2026-01-05T10:00:0${second}Z x" ]
    done
    exec 5>&- 6<&-
    wait $!
}

@test "a host is no year, and a compiler's version is no clock" {
    transcript <<'END'
$ printf 'Mar 14 10:00:05 %s sshd[1]: x\n' 2001:db8::1 2024-build | isodate convert -L --now=2026-03-15T00:00Z
2026-03-14T10:00:05 2001:db8::1 sshd[1]: x
2026-03-14T10:00:05 2024-build sshd[1]: x
$ printf 'gcc (GCC) 11.4.1 20231218 (Red Hat)\n2026-03-14 10:00:00 a\n' | isodate convert -Lo
2026-03-14T10:00:00
END
}

@test "a timestamp that goes on in words or escapes is reported" {
    transcript <<'END'
$ echo "<Mar 14, 2026 1:00:00 o'clock PM CET> up" | isodate convert -Lo
! 1 goes on in words
$ echo 'Thu Mar 14 10:00:00 Pacific Daylight Time 2019 up' | isodate convert -Lo
! 1 goes on in words
$ echo '2026-03-14 10:00:00 Eastern Standard Time up' | isodate convert -Lo
2026-03-14T10:00:00
! 0 'Eastern Standard Time', is not read
$ echo 'GET /?from=2026-03-14T10%3A30%3A00Z' | isodate convert -S -t epoch
GET /?from=2026-03-14T10%3A30%3A00Z
! 1 escape of a URL
END
}

@test "a whole second starts an entry among Unix times with fractions" {
    [ "$(printf '%s x\n' 1773482400.25 1773482400.5 1773482401 | isodate convert -Lo | wc -l)" -eq 3 ]
}

@test "the GLOB of -Z matches a name that opens with ./" {
    mkdir a
    echo '2026-01-14 10:00:00 x' >a/app.log
    [ "$(isodate convert -Lou -Z 'a/*=Europe/Berlin' ./a/app.log)" = 2026-01-14T09:00:00Z ]
}

@test "a clock beside an address still counts, and one inside it does not" {
    printf '%s\n' '2026-03-01 10:00:00 a' '2026-03-01 10:00:01 b' 'Mar  1 lladdr 00:11:22:33:44:55 via fe80::10:20:30' \
        '2001:db8::7 - - [01/Mar/2026:10:00:02 +0000] c' 'Mar  1 10:00:03:: d 00:11:22:33:44:55' >app.log
    [ "$(isodate format -Lo %S app.log | xargs)" = '00 01 02 03' ]
}
