#!/usr/bin/env bats
# A timestamp in text is read whole or not at all. unit/whole.c has the same rule as a property.

load support/helpers

# For each line "TEXT => RESULT", gives TEXT to isodate with the arguments as its standard input.
lines() {
    local line
    while IFS= read -r line; do
        printf '$ printf "%%b\\n" %q | isodate %s\n' "${line%% => *}" "$*"
        printf '%b\n' "${line#* => }"
    done | transcript
}

@test "further spellings of a value" {
    table parse <<'END'
2024年3月5日 20:07:09 => 2024-03-05T20:07:09
2024년 3월 5일 오후 8:07:09 => 2024-03-05T20:07:09
5. Mar 2024 => 2024-03-05
5th of March 2024 => 2024-03-05
1850-1-1 0:0:0 => 1850-01-01T00:00:00
2024-03-05 Tue 15:00:00 => 2024-03-05T15:00:00
2024-03-05 Wed 15:00:00 => ! Tuesday
2024-03-05 PM 03:00:00 => 2024-03-05T15:00:00
08:15:52 12 Feb 2020 => 2020-02-12T08:15:52
20240131-10:30:00 => 2024-01-31T10:30:00
2024-01-31-10:30 CET => 2024-01-31T10:30:00+01:00
2024-03-05 20.07.09 => 2024-03-05T20:07:09
5 Mär 2024 => ! --locale
END
}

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

@test "a file's name has all that a log's timestamp has" {
    table convert -i name -Z America/Los_Angeles -u <<'END'
db_2024-03-05_03-00-00_PM.sql => 2024-03-05T23:00:00Z
a_2024-03-05T20-04-05-123Z.log => 2024-03-05T20:04:05.123Z
b_2024-03-05_9-04-05.tar => 2024-03-05T17:04:05Z
c_2024-03-05_20:07:09-0500.tar => 2024-03-06T01:07:09Z
d_2024-03-05_20-07-09_JST.tar => 2024-03-05T11:07:09Z
e_20240305_200709_+0900.tar => 2024-03-05T11:07:09Z
f_03-Jan-2026-05-08-56.sql => 2026-01-03T13:08:56Z
g_2024-03-05_20-07-09_IST.tar => ! Asia/Kolkata
END
}

@test "an abbreviation with one meaning is read, and others name their zones" {
    table convert -u <<'END'
Wed Jan 31 10:00:00 CET 2024 => 2024-01-31T09:00:00Z
2024-07-01 10:00 EDT => 2024-07-01T14:00:00Z
2024-07-01 10:00 WEST => 2024-07-01T09:00:00Z
2024-07-01 10:00 JST => 2024-07-01T01:00:00Z
2024-01-31 10:00 CST => ! Asia/Shanghai
2024-07-01 10:00 CDT => ! America/Havana
2024-01-31 10:00 AST => ! Asia/Riyadh
2024-01-31 10:00 SST => ! Asia/Singapore
2024-07-01 10:00 CET => ! --from-zone
2024-07-01 10:00 PST => ! --from-zone
END
    transcript <<'END'
$ isodate convert -u '2024-01-31 10:00 PST'
2024-01-31T18:00:00Z
! 0 Asia/Manila
$ isodate convert -u -Z Asia/Manila '2024-01-31 10:00 PST'
2024-01-31T02:00:00Z
END
}

@test "--locale gives a log its month names" {
    needs localedef
    localedef -i de_DE -f UTF-8 ./de_DE.UTF-8 2>/dev/null || skip 'there is no source of de_DE'
    # With LOCPATH set, glibc leaks a copy of it.
    export LOCPATH=$PWD ASAN_OPTIONS=exitcode=99:detect_leaks=0
    lines convert -Lo --locale=de_DE.UTF-8 <<'END'
Mär 01 11:30:00 host old => 2026-03-01T11:30:00
END
}
