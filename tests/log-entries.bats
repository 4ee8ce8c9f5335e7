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

@test "the place of a log's entries comes first, and a date that opens a line before a later one" {
    transcript <<'END'
$ printf '%s\n' '2026-01-01 INFO 2027-05-05 10:00:00' '2026-01-0'{2,3}' INFO ok' '2026-01-04 INFO 2027-05-05 10:00:00' | isodate format -Lo %F | xargs
2026-01-01 2026-01-02 2026-01-03 2026-01-04
$ echo '2026-01-01 web 2026-01-01 10:00:00 up' | isodate convert -Lo
2026-01-01T10:00:00
$ echo '2026-01-01.log:2026-01-05 10:00:00 up' | isodate convert -Lo
2026-01-05T10:00:00
END
}

@test "addresses, versions, comments and the text of dmesg date nothing, and raise no error" {
    while IFS= read -r line; do
        transcript <<END
\$ printf '%s\n' '$line' '2026-01-01 10:00:00 up' | isodate convert -Lo
2026-01-01T10:00:00
END
    done <<'END'
Installed foo-1.2.1900
Installed foo-1.22.2000
MyApp 1.2.2000 starting
version 10.11.2019
libfoo 1:14.0.6-12 amd64
em0: address: 08:00:27:11:aa:bb
08:00:27:11:22:33 joined
peer fe80::10:20:30 left
refused for 10.0.0.1
# exported 2019-07-24 10:00:00
// built 2019-07-24
[    0.000000] Linux version 6.1.0 #1 SMP Thu Aug 11 07:51:15 UTC 2022
END
    lines convert -Lo <<'END'
[   12.345678] 2026-01-01 10:00:00 up => 2026-01-01T10:00:00
[    0.000000] Linux #1 SMP Thu Aug 11 07:51:15 UTC 2022 => ! 2 seconds since boot
END
}

@test "a log that is dated by its text gets a note, unless that recurs or is sure" {
    transcript <<'END'
$ printf '%s\n' 'part: start' 'part: size 1073741824 free' 'part: done' | isodate convert -Lo
2004-01-10T13:37:04Z
! 0 '1073741824'
$ printf '%s\n' 'it was built on 2020-01-01 10:00:00' up | isodate convert -Lo
2020-01-01T10:00:00
! 0 '2020-01-01 10:00:00'
$ printf 'Started GET at 2020-01-01 10:00:0%s\n' 1 2 3 | isodate format -Lo %S | xargs
01 02 03
$ echo 'Started GET at 2020-01-01 10:00:00 +0100' | isodate format -Lo %R
10:00
$ printf 'job 170000000%s done\n' 1 2 | isodate format -Lo %S | xargs
21 22
END
}

@test "under -i alone, a line that auto would date gets a note" {
    printf '%s\n' '5.3.2026 10h '{a,b,c} '  trace' '2026-03-15 11:00:00 b' >log
    transcript <<'END'
$ isodate format -Lo %d -i '%d.%m.%Y %Hh' log | xargs
05 05 05
! 0 add -i auto
$ head -n 4 log | isodate format -Lo %d -i '%d.%m.%Y %Hh' | xargs
05 05 05
END
}

@test "a compressed file gives what the plain file gives, and in sort so does a pipe" {
    for start in 2024-02-29T20:00 2024-02-28T12:00 2023-12-20T00:00 2025-12-20T00:00; do
        for count in 40 40000; do
            isodate expand-repeat -n $count -f '%b %e %T host up' "R/$start/PT$((count > 40 ? 3 : 600))M" >log
            gzip -c log >log.gz
            isodate sort -Lo -t calendar log >wanted
            [ "$(wc -l <wanted)" -eq $count ]
            isodate sort -Lo -t calendar log.gz | cmp - wanted
            isodate sort -Lo -t calendar < <(cat log) | cmp - wanted
            cmp <(isodate convert -Lo log.gz) <(isodate convert -Lo log)
            grep -q '^Feb 29' log || continue
            [ "$(head -n 1 wanted)" = "$start:00" ]
        done
    done
}

@test "-Z GLOB=ZONE gives the zone of some files" {
    mkdir d
    printf '2026-03-15 10:00:00 berlin\n%.0s' {1..40} >d/web.log
    printf '2026-03-15 05:30:00 boston\n%.0s' {1..40} >app.log
    printf '2026-03-15 09:15:00 utc\n%.0s' {1..40} >db.log
    printf 'at\n2026-03-15 10:00\n' >a.csv
    transcript <<'END'
$ isodate sort -L -Z 'web*=Europe/Berlin' -Z app.log=America/New_York -Z 'd/*=+01:00' app.log db.log d/web.log | cut -d' ' -f3 | uniq | xargs
berlin utc boston
$ isodate sort -Lmo -f %R -u -Z 'web*=Europe/Berlin' -Z America/New_York -Z db.log=UTC app.log db.log d/web.log | uniq -c | xargs
40 09:00 40 09:15 40 09:30
$ isodate convert -k at -u -Z '*.csv=Asia/Tokyo' a.csv
at
2026-03-15T01:00:00Z
$ isodate sort -L -Z 'web*=Europe/Berlin' app.log
! 2 'web*=...' matches no file
END
}

@test "a version before a date, and a labelled time, belong to the entry above" {
    printf '2026-03-15 10:00:0%s\n' '0 a' '1 b' >log
    printf '%s\n' 'openjdk 17.0.9 2023-10-17' 'Build time: 2020-01-01T00:00:00Z' >>log
    isodate filter -L --since=3h log | cmp - log
}

@test "a log of times alone that steps back by hours gets a note" {
    transcript <<'END'
$ printf '%s up\n' 21:00:00 20:59:00 08:30:00 | isodate format -Lo '%d %R' | xargs
14 21:00 14 20:59 15 08:30
$ printf '%s up\n' 21:00:00 09:30:00 | isodate format -Lo '%d %R' | xargs
14 21:00 14 09:30
! 0 could be the next
END
}

@test "in a settled log, a long number still starts an entry at any time up to now" {
    printf '2026-03-15 10:00:0%s\n' '0 a' '1 b' >log
    printf '%s\n' '[999999999] c' '[3000000000] d' '20260315100002 e' >>log
    transcript <<'END'
$ isodate format -Lo %Y log | xargs
2026 2026 2001 2026
$ isodate format -Lo %Y --now=2070-01-01 log | xargs
2026 2026 2001 2065 2026
END
}
