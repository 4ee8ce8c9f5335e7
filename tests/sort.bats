#!/usr/bin/env bats

load support/helpers

@test "values keep their text, equal times their order, and the rest comes last" {
    printf '%s\n' bad 2024-01-31T01:00+01:00 '' 1999 2024-01-31 -0044-03-15 2016-12-31T23:59:60Z 2017-01-01T00:00Z 2016-12-31T23:59:59.5Z >values
    transcript <<'END'
$ isodate sort <values | paste -sd' ' -
-0044-03-15 1999 2016-12-31T23:59:59.5Z 2016-12-31T23:59:60Z 2017-01-01T00:00Z 2024-01-31T01:00+01:00 2024-01-31 bad 
! 0 line 1: 'bad'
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

@test "when memory runs out, it names --merge, which needs little" {
    [ -z "${ISODATE_SANITIZED:-}" ] || skip 'sanitizers need more address space'
    (ulimit -v 16000) 2>/dev/null || skip 'memory cannot be capped here'
    isodate expand-repeat R1000000/2000-01-01T00:00Z/PT1S >values
    transcript <<'END'
$ ulimit -v 16000; isodate sort <values
! 2 --merge
$ ulimit -v 16000; isodate sort --merge values values | wc -l | xargs
2000000
END
}
