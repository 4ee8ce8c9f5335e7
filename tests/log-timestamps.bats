#!/usr/bin/env bats
# A timestamp in text is read whole or not at all. unit/whole.c has the same rule as a property.

load support/helpers

@test "a log's time is not taken without its date, nor its date without its time" {
    lines convert -Lo <<'END'
5th Mar 20:07:09 x => 2026-03-05T20:07:09
Mar 5th 20:07:09 x => 2026-03-05T20:07:09
[ 2/21 07:06:54] a => 2026-02-21T07:06:54
1969/12/25 20.07.09 x => 1969-12-25T20:07:09
[2024-03-05] [20:07:09] x => 2024-03-05T20:07:09
<2020.05.02 13:50:32 907 +0200> a => 2020-05-02T13:50:32.907+02:00
2024-03-05 08:07:09,250_PM x => 2024-03-05T20:07:09.250
[PDT Apr 16 21:05:29] error => 2025-04-16T21:05:29-07:00
{"time":"01\\/Mar\\/2026:11:30:00 +0000"} => 2026-03-01T11:30:00+00:00
Mär 01 11:30:00 host old => ! 1 --locale
1404/12/24 11:30:00 x => ! 1 give a pattern
2024-03-05 13:07:09 AM x => ! 1 from 1 to 12
END
}

@test "what only stands beside a timestamp is left" {
    lines convert -L -t epoch <<'END'
Mar  5 10:00:00 pm-01 sshd: x => 1772704800 pm-01 sshd: x
Mar  5 10:00:00 cet sshd[7]: x => 1772704800 cet sshd[7]: x
web-02 Mar 11 10:00:01 up => web-02 1773223201 up
[3/15] 11:30:00 x => [3/15] 1773574200 x
11:30:00 3/15 tests passed => 1773574200 3/15 tests passed
      2 Mar 11 10:00:01 h b =>       2 1773223201 h b
END
    lines convert -S -u <<'END'
1,2026-03-15T11:30:00,200 => 1,2026-03-15T11:30:00Z,200
2014-05-11 08:20:13,787 => 2014-05-11T08:20:13.787Z
END
}

@test "a reading that could be another gets a note" {
    transcript <<'END'
$ echo '12 Mar 11 10:00:01 h b' | isodate convert -Lo
2011-03-12T10:00:01
! 0 if the 12 is a count
$ echo '2024-03-05 - 200709 rows' | isodate convert -Lo
2024-03-05
! 0 %H%M%S
$ isodate convert -i name db_20240305_200709-0800.sql
2024-03-05T20:07:09
! 0 --from-zone=-0800
$ echo '2024-07-01 10:00:00 WEST wing' | isodate convert -Lo
2024-07-01T10:00:00
! 0 WEST after a time is taken for a word
END
}

@test "colour codes do not split a timestamp, and no colour runs on past it" {
    lines convert -L -t epoch <<'END'
\033[36m2026-03-15\033[0m \033[33m11:30:00\033[0m up => \033[36m1773574200\033[0m up
\033[36m2026-03-15\033[0m 11:30:00 up => \033[36m1773574200\033[0m up
END
}

@test "nothing that belongs to a timestamp is left over" {
    lines convert -Lou <<'END'
2024-03-05 10:00:00 [-1000] up => 2024-03-05T20:00:00Z
2024年5月21日14時07分21.228秒 x => 2024-05-21T14:07:21.228Z
[09/sept./2019:11:31:00 +0000] x => 2019-09-09T11:31:00Z
[09/janv./2019:11:31:00 +0000] x => ! 1 --locale
03-15 10:00:00 UTC 2024 up => ! 1 digits after
2021-04-27 10:35:49 PDT x => 2021-04-27T17:35:49Z
2026-03-31 17:00:00 PST x => ! 1 write PDT
2026-03-04 02:00:01 -11 [1234] x => 2026-03-04T02:00:01Z\n! 0 --from-zone=-11:00
1945-01-04 02:00:01 EWT x => 1945-01-04T02:00:01Z\n! 0 taken for a word
END
    lines convert -Lu <<'END'
audit(2024-05-01T19:00:00.147+09:00:42): x => audit(2024-05-01T10:00:00.147Z:42): x
END
}

@test "what convert --log writes reads back as the same instants" {
    tail -n +2 "$ROOT/tests/data/log_lines" | while IFS='|' read -r name wanted line; do
        echo "$name"
        printf '%s\n' "$line" "$line" "$line" >log
        for zone in Asia/Tokyo America/St_Johns; do
            [ "$(isodate convert -L -z $zone log 2>/dev/null | isodate convert -Lou | uniq -c | xargs)" = "3 $wanted" ]
        done
    done
}

@test "a scan finds a date-time whose clock has no colon, but not in a file's name" {
    lines convert -S -u <<'END'
b 25 Mar 2024 08.07.09, c March 25th, 2024 8 PM => b 2024-03-25T08:07:09Z, c 2024-03-25T20:00:00Z
at 8 PM on 2024-03-25 and 2024-03-25_20-07-09 => at 2024-03-25T20:00:00Z and 2024-03-25T20:07:09Z
db-2024-03-25-20-07-09.sql 2024-03-26 1.10.12 => db-2024-03-25-20-07-09.sql 2024-03-26 1.10.12
END
}

@test "what may have been taken for too much, or too little, gets a note" {
    printf '2026-03-15 10:00:0%s\n' '0 a' '1 b' >dated
    printf 'Mar 15 10:00:0%s\n' '0 a' '1 b' >yearless
    transcript <<'END'
$ { cat dated; echo '2026-03-15 10:00:04 PKT received'; } | isodate convert -Lo | tail -n 1
2026-03-15T10:00:04+05:00
! 0 'PKT' is read as a part
$ { cat dated; echo '2026-03-15 10:00:04 PM: suspend entry'; } | isodate convert -Lo >/dev/null
! 0 'PM' is read as a part
$ { cat yearless; echo 'Mar 15 10:00:03 2000 rows'; } | isodate convert -Lo >/dev/null
! 0 '2000' is read as a part
$ { cat dated; printf '2026-03-15 10:00:04 %s c\n' UTC +0100; } | isodate convert -Lo >/dev/null
$ for gap in '] [' ' | ' , $'\t'; do echo "2026-03-15 10:00:00$gap+0100${gap}x" | isodate convert -Lo 2>&1 | grep -c 'from-zone=+0100'; done | xargs
1 1 1 1
$ printf '[2026-03-15 10:00:00] %s\n' '[INFO] a' '[UTC] c' '+100 b' | isodate convert -Lo | uniq
2026-03-15T10:00:00
$ echo '2026-03-15 INFO 10:00:00 up' | isodate convert -Lo
2026-03-15
! 0 -i '%F INFO %T'
$ echo '1773568800 INFO 2020-01-01 00:00:00 x' | isodate convert -Lo
2020-01-01T00:00:00
! 0 -i epoch
$ echo '1773568800 2026-03-15 10:00:00 x' | isodate convert -Lo
2026-03-15T10:00:00
$ echo '2026-03-15 09:00-09:30 standup' | isodate convert -So
2026-03-15T09:00:00-09:30
! 0 a range of times
$ printf '2026-03-15%s\n' T09:00-09:30 ' 10:00-05:00' ' 03:00:00-05:00' | isodate convert -So >/dev/null
$ { head -n 1 dated; printf '11:00:0%s\n' '1 a' '2 b' '3 c'; } | isodate count day -L
2026-03-15	1
! 0 many lines have a timestamp
$ printf '{\n  "time": "2026-03-15T10:00Z"\n}\n' | tee spread | isodate sort -L >/dev/null
! 0 jq -c
$ isodate convert -Lo spread; isodate count day -L spread
2026-03-15T10:00:00Z
2026-03-15	1
END
}
