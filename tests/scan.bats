#!/usr/bin/env bats

load support/helpers

leaves_alone() {
    isodate "${@:2}" <"$1" >scanned
    cmp scanned "$1"
}

@test "the timestamps that are found" {
    table convert -S -u <<'END'
{"a":"2024-01-31T10:00:00+01:00","b":"20240131T1000-01"} => {"a":"2024-01-31T09:00:00Z","b":"2024-01-31T11:00:00Z"}
(2024-W05-3T10:00Z) 2024031T10Z. => (2024-01-31T10:00:00Z) 2024-01-31T10:00:00Z.
Date: Wed, 31 Jan 2024 10:00:00 +0100 (CET) => Date: 2024-01-31T09:00:00Z (CET)
at Wednesday, 31-Jan-24 10:00:00 GMT. => at 2024-01-31T10:00:00Z.
[Wed Jan 31 10:00:00.5 2024] [error] => [2024-01-31T10:00:00.5Z] [error]
on Wed Jan  3 10:00:00 PM UTC 2024 we => on 2024-01-03T22:00:00Z we
::1 - - [31/Jan/2024:10:00:00 -0500] "GET" => ::1 - - [2024-01-31T15:00:00Z] "GET"
12:2024-01-31 10:00:00 +0100 CET up => 12:2024-01-31T09:00:00Z up
2024-01-31 03:04:05 PM done => 2024-01-31T15:04:05Z done
2024-01-31T10:00−01:00 x => 2024-01-31T11:00:00Z x
2024-01-31T10:00[Europe/Paris][pid=7] => 2024-01-31T09:00:00Z[pid=7]
END
}

@test "what follows a timestamp is left to the line" {
    table convert -S -u <<'END'
2024-01-31 10:00:00 INFO z => 2024-01-31T10:00:00Z INFO z
2024-01-31 10:00:00 -5 degrees => 2024-01-31T10:00:00Z -5 degrees
2024-01-31 10:00:00 -12 degrees => 2024-01-31T10:00:00Z -12 degrees
2024-01-31 10:00:00.5 +03 [77] LOG => 2024-01-31T07:00:00.5Z [77] LOG
2024-01-31, 10:00 or 2024-01-31 at 10:00 => 2024-01-31T10:00:00Z or 2024-01-31T10:00:00Z
1, 2024-01-31, 10:00, 200 => 1, 2024-01-31, 10:00, 200
2024-01-31 10:00:00 -1234 errors => 2024-01-31T10:00:00Z -1234 errors
2024-01-31T10:00:00Z[main/INFO]: => 2024-01-31T10:00:00Z[main/INFO]:
2024-01-31T10:00:00: up => 2024-01-31T10:00:00Z: up
2024-01-31 10:00:00,123] => 2024-01-31T10:00:00.123Z]
2024-01-31 10:00:00,123456+01:00 => 2024-01-31T09:00:00.123456Z
2024-01-31 10:00:00,123,4 => 2024-01-31T10:00:00Z,123,4
2024-01-31 10:00:00,12 x => 2024-01-31T10:00:00Z,12 x
END
    table add-duration -S P1D <<<'app-2024-01-31.log 2024-01-31 10 files => app-2024-02-01.log 2024-02-01 10 files'
}

@test "a tab parts columns" {
    printf '2024-01-31\t10:00:00\t2024-01-31T10:00:00\tUTC\t2024-01-31T10:00:00\t+0100\n' >log
    leaves_alone log convert -S
}

@test "look-alikes stay" {
    cat >log <<'END'
v2024-01-31 2024-01-311 12024-01-31 2024-01-31x id_2024-01-31 1.2024-01-31 2024-01-31-01
2023-02-29 2024-01-31T25:00 2024-01-31 25:00:00 2024-01-31T10:00:00Zulu 2024-01-31T10:00+99:00
Thu, 31 Jan 2024 10:00:00 GMT; 20240131 2024-031 x 10:00:00 y 5 Jan 2024 2024/01/31 1706695200
Jan 31 10:00:00 host 2024
END
    leaves_alone log add-duration -S P1D
}

@test "every other byte stays" {
    printf '\xef\xbb\xbf\xe9\0 \e[32m2024-01-31\e[m\r\n\n2024-01-31\r2024-01-31' | isodate add-duration -S P1D |
        cmp - <(printf '\xef\xbb\xbf\xe9\0 \e[32m2024-02-01\e[m\r\n\n2024-02-01\r2024-02-01')
}

@test "-i says what to look for" {
    table convert -S -i epoch <<<'ts=1000000000 status=200 id=12345678901 => ts=2001-09-09T01:46:40Z status=200 id=12345678901'
    table convert -S -i syslog <<<'Jan  5 10:00:00 host up => 2026-01-05T10:00:00 host up'
    table convert -S -i %d/%m/%Y -i auto <<<'a-1/2/2024, 31/02/2024, 20240101T10 => a-2024-02-01, 31/02/2024, 2024-01-01T10:00:00'
    table convert -S -i '[%d %b %Y]' <<<'x[1 Feb 2024]y => x2024-02-01y'
}

@test "a timestamp that cannot be resolved is reported, and stays unless asked otherwise" {
    printf 'a 2024-01-31 10:00:00 CST b\n2024-01-31T10:00+01:00\n' >log
    transcript <<'END'
$ isodate convert -Su <log
a 2024-01-31 10:00:00 CST b
2024-01-31T09:00:00Z
! 1 line 1: '2024-01-31 10:00:00 CST'
$ for how in skip blank stop; do isodate convert -Su --on-error=$how <log; done
2024-01-31T09:00:00Z
a  b
2024-01-31T09:00:00Z
! 1 --from-zone
$ isodate convert -S log
! 2 write < log
END
}

@test "a timestamp is taken whole" {
    table convert -S -u <<'END'
at Wed 2024-01-31 10:00:00 GMT. => at 2024-01-31T10:00:00Z.
Mon 2024-01-31 10:00:00 => Mon 2024-01-31T10:00:00Z
2024-01-31   10:00:00  +0200 x => 2024-01-31T08:00:00Z x
2024-01-31 10:00:00,25+01:00 x => 2024-01-31T09:00:00.25Z x
2024-01-31 10:00:00,250|x => 2024-01-31T10:00:00.250Z|x
2024-01-31 10:5:7 x => 2024-01-31T10:05:07Z x
2024-01-31 10:00:00:250 x => 2024-01-31T10:00:00.250Z x
2024-01-31 10:00:00 Asia/Tokyo x => 2024-01-31T01:00:00Z x
2024-01-31 10:00:00 am-web1 UTC_DIFF=1 => 2024-01-31T10:00:00Z am-web1 UTC_DIFF=1
until Jan 31 10:00:00 2024 GMT => until 2024-01-31T10:00:00Z
END
    table convert -S -i epoch <<<'id(1000000000.5:77) => id(2001-09-09T01:46:40.5Z:77)'
    table convert -S -i %T -i '%d.%m.%Y %T' <<<'x 31.01.2024 10:00:00 => x 2024-01-31T10:00:00'
    table convert -S -u -i syslog <<'END'
Jan  5 10:00:00 a Wed Jan 31 10:00:00 2024 => 2026-01-05T10:00:00Z a Wed Jan 31 10:00:00 2024
Jan  5 10:00:00.5 +0100 a => 2026-01-05T09:00:00.5Z a
END
}

@test "what is left says why" {
    transcript <<'END'
$ echo 'a 2024-01-31 10:00:00 UTC-10 b' | isodate convert -Su
a 2024-01-31 10:00:00 UTC-10 b
! 1 UTC-10 could be east or west
$ echo '2024-01-31 10:00:00 PT' | isodate convert -Su
2024-01-31 10:00:00 PT
! 1 PT is not in use
$ echo '2024-01-31T10:00Z[!a=b]' | isodate convert -Su
2024-01-31T10:00Z[!a=b]
! 1 unknown critical tag
$ echo '[2024-01-31] [10:05:07]' | isodate add-duration -S 1h
[2024-01-31] [10:05:07]
! 1 --log
$ echo 'Thu, 31 Jan 2024 10:00:00 GMT 2024-01-31' | isodate convert -S
Thu, 31 Jan 2024 10:00:00 GMT 2024-01-31
! 0 that date is a Wednesday
$ echo 'nothing' | isodate convert -S
nothing
! 0 no timestamp was found; --log
$ echo 'nothing' | isodate convert -Sq
END
}

@test "a file's name starts no entry, and what cannot be judged is not selected" {
    transcript <<'END'
$ printf '%s\n' a-2020-01-01.tar README '2020-01-02 x' more | isodate filter -S --before=2021
a-2020-01-01.tar
2020-01-02 x
more
$ printf '%s\n' '2020-01-02 10:00 PT' more | isodate filter -S --before=2021
! 2 PT
$ printf '%s\n' '2020-01-02 10:00 PT' more | isodate filter -S --before=2021 --on-error=keep
2020-01-02 10:00 PT
more
! 2 PT
END
}

@test "a line of near misses that is twice as long takes twice the work, and stays as it is" {
    for piece in 1 2024-01- '1 Jan ' '2024-01-31T10:00[a=' ' ' 1: 'Mon 9:05 '; do
        awk -v piece="$piece" 'BEGIN { for (i = 0; i < 8000; i++) printf "%s", piece }' >line
        short=$(steps_of convert -S <line)
        long=$(cat line line | steps_of convert -S)
        echo "$piece: $short, then $long"
        [ "$long" -gt $((short + 100)) ]
        [ "$long" -lt $((short * 23 / 10)) ]
        awk -v piece="$piece" 'BEGIN { for (i = 0; i < 20; i++) piece = piece piece; print substr(piece, 1, 2000000) }' >line
        leaves_alone line convert -S -p minute
    done
}
