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
