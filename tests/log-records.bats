#!/usr/bin/env bats
# Logs whose timestamps are under keys. unit/records.c has the rule for their order as a property.

load support/helpers

@test "a usual key comes first, then a nested one, then a whole value, then text in a string" {
    lines convert -Lo <<'END'
{"a":"2020-01-01T00:00Z","b":{"time":"2020-01-02T00:00Z"},"ts":1700000000} => 2023-11-14T22:13:20Z
{"a":"2020-01-01T00:00Z","b":{"time":"2020-01-02T00:00Z"}} => 2020-01-02T00:00:00Z
{"b":{"c":"2020-01-02T00:00Z"},"a":"2020-01-01T00:00Z"} => 2020-01-01T00:00:00Z
{"args":"-Start 4/25/2021 7:00:00 AM","made":"2024-05-01T10:00:00"} => 2024-05-01T10:00:00
{"id":1700000000,"log":"2024-05-01 10:00:00Z up"} => 2024-05-01T10:00:00Z
{"id":1600000000,"created_at":1700000000} => 2023-11-14T22:13:20Z
{"time":12.5,"timestamp":"2024-05-01T10:00Z"} => 2024-05-01T10:00:00Z
app[7]: {"b":"2020-01-02T00:00Z"} => 2020-01-02T00:00:00Z
END
}

@test "among keys that are not usual, the one that earlier records used comes first" {
    transcript <<'END'
$ printf '%s\n' '{"b":"2020-01-01T01:00Z"}' '{"a":"2020-01-01T09:00Z","b":"2020-01-01T02:00Z"}' '{"a":"2020-01-01T03:00Z"}' | isodate format -Lo %H | xargs
01 02 03
END
}

@test "a record without a timestamp is an entry that no condition selects" {
    printf '%s\n' '{"id":0}' '{"id":1,"ts":"2026-03-13T09:30Z"}'{,,} '{"id":2,"ts":null}' '  trace' '{"id":3,"ts":"2026-03-01T00:00Z"}' >log
    transcript <<'END'
$ isodate filter --key=ts --before=2026-03-14 log | cut -c7 | xargs
1 1 1 3
$ isodate filter -v --key=ts --before=2026-03-14 log | cut -c7 | xargs
0 2 e
$ isodate filter --key=ts log | cmp - log
$ isodate sort -L log | cut -c7 | xargs
3 1 1 1 0 2 e
! 0 a record has no timestamp
END
}

@test "below a line of text, a record with no usual key belongs to that line" {
    printf '%s\n' '2026-03-13 09:30:00 got' '{"expires":"2027-01-01T00:00Z"}' '{"id":2}' >log
    transcript <<'END'
$ isodate filter -L --before=2026-03-14 log | cmp - log
$ cat log log log | isodate convert -Lo | uniq
2026-03-13T09:30:00
! 0 under an unusual key
END
}

@test "a date, a time and a zone under keys of their own are one timestamp" {
    lines convert -Lou <<'END'
date=2024-05-21 time=14:07:21 tz="-0500" act=deny => 2024-05-21T19:07:21Z
{"zone":"Asia/Tokyo","time":"2:00 PM","date":"2026-03-04"} => 2026-03-04T05:00:00Z
{"date":"2026-03-04","time":"14:00","zone":"dmz"} => 2026-03-04T14:00:00Z
{"a":{"date":"2020-01-01"},"b":{"time":"14:00","date":"2026-03-04"}} => 2026-03-04T14:00:00Z
{"timestamp":{"nanos":500000000,"seconds":1772589601}} => 2026-03-04T02:00:01.500Z
{"instant":{"epochSecond":1772589601,"nanoOfSecond":1000}} => 2026-03-04T02:00:01.000001Z
<![LOG[done]LOG]!><time="09:10:00.000+300" date="03-14-2026"> => ! 1 give a pattern
{"date":"14 Brumaire","time":"09:10"} => ! 1 cannot be joined
END
    transcript <<'END'
$ echo 'date=2024-05-21 a=1 time=22:07:21 tz=-0500' | isodate convert -L -t same -z +09:00
date=2024-05-22 a=1 time=12:07:21 tz=+0900
$ echo 'date=2024-05-21 time=14:07:21 a=1' | isodate convert -Lu
date=2024-05-21T14:07:21Z a=1
! 0 -t same
$ printf '2024-05-21\t14:07:21\tGET\n' | isodate convert -Lu >/dev/null
! 0 -t same
$ echo '2024-05-21 14:07:21,250 GET' | isodate convert -Lu
2024-05-21T14:07:21.250Z GET
END
}

@test "a zone beside a whole timestamp gets a note, however late it comes" {
    printf '{"time":"2026-03-04 10:30:10"}\n%.0s' {1..50} >log
    echo '{"time":"2026-03-04 10:30:10","timezone":"Asia/Tokyo"}' >>log
    transcript <<'END'
$ isodate convert -Lo log | uniq
2026-03-04T10:30:10
! 0 'Asia/Tokyo' under the key timezone
$ isodate convert -Lou -Z Asia/Tokyo log | uniq
2026-03-04T01:30:10Z
$ echo '{"time":"2026-03-04 10:30:10","zone":"us-east-1a"}' | isodate convert -Lo
2026-03-04T10:30:10
END
}

@test "--key follows its path whatever the order of the keys" {
    printf '{"res":{"at":1600000000},"req":{"at":1700000000}}\n{"req":{"at":1700000000},"res":{"at":1600000000}}\n%.0s' {1..20} >log
    [ "$(isodate convert -o --key=req.at -t epoch log | uniq -c | xargs)" = '40 1700000000' ]
}

@test "a key that outranks the one of earlier records gets a note, however late it comes" {
    printf '{"ts":1773482400}\n%.0s' {1..50} >log
    echo '{"ts":1773482402,"time":1500000000}' >>log
    printf '{"received":"2026-03-14T10:00:00Z"}\n%.0s' {1..50} >audit
    echo '{"object":{"time":"2020-01-01T00:00:00Z"},"received":"2026-03-14T10:00:02Z"}' >>audit
    transcript <<'END'
$ isodate convert -Lo -t epoch log | tail -n 1
1500000000
! 0 add --key=ts
$ isodate convert -o --key=ts -t epoch log | tail -n 1
1773482402
$ isodate convert -Lo audit | tail -n 1
2020-01-01T00:00:00Z
! 0 add --key=received
END
}

@test "the parameters of a URL are not keys of the line" {
    printf 'Started GET "%s" for 10.0.0.1 at 2026-03-14 10:00:0%s +0000\n' / 0 / 1 / 1 '/a?t=1700000000' 2 >rails
    printf 'ts=2026-03-14T10:00:00Z\n%.0s' {1..20} >log
    printf 'url=/a?b=1&ts=1700000000 ts=2026-03-14T10:00:01Z\nGET /a?t=1700000000123\n' >>log
    transcript <<'END'
$ isodate convert -Lou rails | tail -n 1
2026-03-14T10:00:02Z
$ isodate convert -Lo log | uniq
2026-03-14T10:00:00Z
2026-03-14T10:00:01Z
$ isodate convert -o --key=ts log | sed -n 21p
2026-03-14T10:00:01Z
$ echo 'GET /a?ts=1700000000 status=200' | isodate convert -o --key=ts
2023-11-14T22:13:20Z
END
}
