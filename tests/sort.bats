#!/usr/bin/env bats

load support/helpers

@test "values keep their text, equal times their order, and the rest comes last" {
    printf '%s\n' bad 2024-01-31T01:00+01:00 '' 1999 2024-01-31 -0044-03-15 2016-12-31T23:59:60Z 2017-01-01T00:00Z 2016-12-31T23:59:59.5Z >values
    transcript <<'END'
$ isodate sort <values | paste -sd' ' -
-0044-03-15 1999 2016-12-31T23:59:59.5Z 2016-12-31T23:59:60Z 2017-01-01T00:00Z 2024-01-31T01:00+01:00 2024-01-31 bad 
! 1 line 1: 'bad'
$ isodate sort --reverse 1999 bad 2024-01-31T01:00+01:00 2024-01-31
2024-01-31T01:00+01:00
2024-01-31
1999
bad
! 1 'bad'
$ isodate sort -t epoch 1971 1970
0
31536000
END
}

@test "many values agree with sort(1)" {
    "$BUILD/tests/bench/generate" 30000 0 0 '%FT%T.{9}Z' >values
    cmp <(isodate sort <values) <(LC_ALL=C sort values)
    cmp <(isodate sort --reverse <values) <(LC_ALL=C sort -r values)
}

@test "rows, with their header and mark first" {
    printf '\xef\xbb\xbfn;d\r\n1;2025\r\n2;\r\n"3\r\n";2024\r\n' | isodate sort -k d |
        cmp - <(printf '\xef\xbb\xbfn;d\r\n"3\r\n";2024\r\n1;2025\r\n2;\r\n')
}

@test "logs of several kinds, sorted or merged" {
    printf '%s\n' start '2026-03-05 09:00:00 a' '  more' '2026-02-30 00:00:00 bad' '  of bad' '2026-03-05 11:00:00 c' >one
    printf 'Mar  5 10:00:00 b\nMar  5 11:00:00 d' >two
    printf '%s\n' start '2026-03-05 09:00:00 a' '  more' 'Mar  5 10:00:00 b' '2026-03-05 11:00:00 c' 'Mar  5 11:00:00 d' \
        '2026-02-30 00:00:00 bad' '  of bad' >wanted
    transcript <<'END'
$ isodate sort -L one two >got; echo $?; cmp got wanted
1
! 0 one: line 4
$ isodate sort -L --merge one two >got; echo $?; cmp got wanted
1
! 0 one: line 4
END
}

@test "merging tables and values" {
    printf 'd\n2021\n2023\n' >one
    printf 'd\n2022\n' >two
    transcript <<'END'
$ isodate sort --merge -k d one two | xargs
d 2021 2022 2023
$ printf '2023\n2021\n' | isodate sort --merge | xargs
2023 2021
! 0 out of order at line 2
END
}

@test "when memory runs out, it names --buffer-size and --merge, which need little" {
    [ -z "${ISODATE_SANITIZED:-}" ] || skip 'sanitizers need more address space'
    (ulimit -v 16000) 2>/dev/null || skip 'memory cannot be capped here'
    isodate expand-repeat R1000000/2000-01-01T00:00Z/PT1S >values
    transcript <<'END'
$ ulimit -v 16000; isodate sort <values
! 2 --merge
$ ulimit -v 16000; isodate sort --buffer-size=2M <values | cmp - values
$ ulimit -v 16000; isodate sort --merge values values | wc -l | xargs
2000000
END
}

@test "a sort that spills gives what one in memory does, and leaves nothing" {
    "$BUILD/tests/bench/generate" 60000 0 50 '%F %H:00:00 {n} {u}' '%F %H:00:00 {n}' '  at {p}' >log
    mkdir tmp
    for reverse in '' -r; do
        isodate sort -L $reverse log >wanted 2>/dev/null || [ $? = 1 ]
        for size in 64K 1MiB; do
            TMPDIR=tmp isodate sort -L $reverse --buffer-size=$size log >got 2>/dev/null || [ $? = 1 ]
            cmp got wanted
        done
    done
    [ "$(wc -c <got)" -ge "$(wc -c <log)" ]
    rmdir tmp
}

@test "a TMPDIR that is missing or full is an error with no output" {
    isodate expand-repeat R50000/2000-01-01T00:00Z/PT1S >values
    transcript <<'END'
$ TMPDIR=missing isodate sort --buffer-size=64K <values
! 2 cannot write a temporary file in missing
$ trap '' XFSZ; ulimit -f 200; isodate sort --buffer-size=64K <values
! 2 cannot write a temporary file
$ isodate sort --buffer-size=lots now
! 2 expected a size
END
}

@test "a sort that is killed while it spills leaves nothing" {
    mkdir tmp
    mkfifo pipe
    isodate expand-repeat R50000/2000-01-01T00:00Z/PT1S >values
    [ "$(wc -l <values)" -eq 50000 ]
    TMPDIR=tmp isodate sort --buffer-size=64K <pipe &
    exec 5>pipe
    cat values >&5
    kill -KILL $!
    fails wait $!
    rmdir tmp
}

@test "--merge takes more files than may be open, and keeps their order for equal times" {
    for i in $(seq 100 199); do
        printf '2026-03-15 10:00:%s file %s\n  more\n' 00 "$i" "$((10 + i % 7))" "$i" >"$i.log"
    done
    gzip 150.log 199.log
    (ulimit -n 24 && isodate sort -mL 1*.log*) >got
    [ "$(wc -l <got)" -eq 400 ]
    isodate sort -L 1*.log* | cmp - got
}

@test "a last line ends as the others do, and tables with different headers get a note" {
    printf 'd,a\n2021,1\n' >one
    printf 'b,d\n2,2020\n' >two
    transcript <<'END'
$ printf '2024-01-02 10:00:00 a\r\n2024-01-01 10:00:00 b' | isodate sort -L | tr '\r' R
2024-01-01 10:00:00 bR
2024-01-02 10:00:00 aR
$ isodate sort --merge -k d one two | xargs
d,a b,d 2,2020 2021,1
! 0 two has another header
END
}

@test "durations are ordered by length, unless there are points" {
    transcript <<'END'
$ isodate sort 90m PT1H 1d -2s 24h -1.5s 45s | xargs
-2s -1.5s 45s PT1H 90m 1d 24h
$ isodate sort -r 90m 1d -2s 24h | xargs
1d 24h 90m -2s
$ isodate sort --base=2026-02-01 29d 1mo 27d | xargs
27d 1mo 29d
$ isodate sort 1mo 27d | xargs
27d 1mo
! 1 --base
$ isodate sort 2h 1h 2026-02 30m 2026-01 | xargs
2026-01 2026-02 2h 1h 30m
! 1 there are 2 before
$ isodate sort --on-error=skip 2h 2026-02
2026-02
! 1 no place
END
    awk 'BEGIN { for (i = 0; i < 30000; i++) print i * 7919 % 30011 - 9000 }' >seconds
    sort -n seconds >wanted
    isodate sort --input-format=seconds --buffer-size=64K <seconds | cmp - wanted
}
