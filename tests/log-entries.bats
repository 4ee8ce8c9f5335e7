#!/usr/bin/env bats
# Which lines of a log start an entry, and the parts that their timestamps leave out.

load support/helpers

@test "one stream may mix formats" {
    cat >log <<'END'
2026/03/15 10:00:00 [notice] start
2026/03/15 10:00:01 [notice] worker
192.0.2.1 - - [15/Mar/2026:11:40:00 +0000] "GET /" 500
00:00:05 elapsed
1500000001 rows
Caused by: the lease ran out at 2026-03-15 11:50:00
api-1 | {"ts":1773575100.5,"msg":"boom"}
api-1 |   2020-01-01 00:00:00
[1773575200] ALERT: the cert expires 2027-03-04 10:00:00
END
    [ "$(isodate format -Lo %T log | xargs)" = '10:00:00 10:00:01 11:40:00 11:45:00 11:46:40' ]
    isodate filter -L --since=1h log | cmp - <(tail -n +3 log)
}

@test "a line's own timestamp comes before others" {
    transcript <<'END'
$ echo 'web-1 | {"a":{"time":"2025-05-26T11:20:00Z"},"ts":"2025-05-26T11:29:18Z"}' | isodate convert -Lo
2025-05-26T11:29:18Z
$ echo '2026-03-15 order 1500000001 shipped' | isodate convert -Lo
2026-03-15
$ printf '%s\n' '5.3.2026 10h a' '2026-03-15 11:00:00 b' | isodate convert -Lo -i '%d.%m.%Y %Hh' -i auto
2026-03-05T10:00:00
2026-03-15T11:00:00
END
}

@test "a time takes its date from a key, or from a W3C header" {
    transcript <<'END'
$ printf '{"date":"2026-03-%s","time":"11:31:00"}\n' 14 15 | isodate filter -L --since=1h
{"date":"2026-03-15","time":"11:31:00"}
$ printf '%s\n' '#Date: 2026-03-01 10:00:00' '#Fields: time c-ip' '11:30:00 192.0.2.1' | isodate convert -Lo
2026-03-01T11:30:00
END
}

@test "a stray line does not move the years, and a weekday or 29 February chooses one" {
    printf '%s x\n' 'Feb 28 23:00:00' 'Feb 29 10:00:00' 'Mar  1 10:00:00' >leap.log
    transcript <<'END'
$ printf '%s x\n' 'Feb 21 12:00:00' 'Jan  1 00:00:01' 'Feb 21 12:00:01' | isodate format -Lo %Y --base=2015 | tail -n 1
2015
$ printf '%s x\n' 'Mar  5 10:00:00' 'Mar  5 10:00:01' '2019-03-05 10:00:02' 'Mar  5 10:00:03' | isodate format -Lo %Y --base=2024 | xargs
2024 2024 2019 2024
$ echo 'Fri Feb 16 01:43:31 a' | isodate convert -Lo
2024-02-16T01:43:31
$ isodate format -Lo %Y leap.log | xargs
2024 2024 2024
END
}

@test "a log of times alone does not start in the future" {
    printf '%s\n' '23:59:00 a' '00:01:00 b' '11:30:00 c' >log
    transcript <<'END'
$ isodate filter -L --since=1h <log
11:30:00 c
$ isodate filter -L --from=23:59:30 <log
00:01:00 b
11:30:00 c
END
}

@test "later entries settle the order of day and month in a file, and in sort" {
    printf '%s 10:00:00\n' 03/02/2026 03/01/2026 03/14/2026 >log
    transcript <<'END'
$ isodate format -Lo %F log | xargs
2026-03-02 2026-03-01 2026-03-14
$ cat log | isodate sort -L | cut -c4-5 | xargs
01 02 14
$ cat log | isodate convert -L
! 2 either order
$ echo '03/03/2026 10:00:00' | isodate convert -L
2026-03-03T10:00:00
END
}

@test "diff measures elapsed time across a change of the clock" {
    transcript <<'END'
$ printf '%s\n' 'Oct 26 02:50:00 a' 'Oct 26 02:05:00 b' | TZ=Europe/Berlin isodate diff -Lo --consecutive
PT0S
PT15M
END
}

@test "a file that is not understood is reported, and the others are done" {
    echo nothing >a.log
    echo '2026-03-15 11:30:00 up' >b.log
    transcript <<'END'
$ isodate filter -L --since=1h a.log b.log
2026-03-15 11:30:00 up
! 2 a.log: no timestamp was found
END
}
