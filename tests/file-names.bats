#!/usr/bin/env bats
# -i name and -i mtime.

load support/helpers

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

@test "file names and times" {
    table parse -i name <<'END'
a.20240131.b => 2024-01-31
2023-05-06/v1.2.3_20240131235959.tgz => 2024-01-31T23:59:59
20240131/notes-12345678.txt => 2024-01-31
x-2024_01_31-1030.log => 2024-01-31T10:30:00
x-2024-01-31-9999.log => 2024-01-31
x20240131T1030+0100.log => 2024-01-31T10:30:00+01:00
Shot 2024-01-31 at 1.02.03 PM.png => 2024-01-31T13:02:03
2024-01-31_copy_of_20240131 => 2024-01-31
2024-01-01-2024-01-31.csv => ! two different dates
x-20240230.log => ! has no date
END
    touch -t 202401311000 'a b'
    transcript <<'END'
$ TZ=Asia/Tokyo isodate convert -i mtime 'a b'
2024-01-31T19:00:00+09:00
$ isodate filter -v -i mtime --from=2025 'a b' gone
a b
! 2 'gone': No such file
END
}
