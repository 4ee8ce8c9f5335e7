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
x-2024-01-31-2004_Crm_15e6.gz => 2024-01-31T20:04:00
x-2024-01-31-1030ab7f.log => 2024-01-31
x-2024-01-31-103000F => 2024-01-31T10:30:00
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

@test "a name has one reading, or is refused with the format of each" {
    table convert -i name <<'END'
db-15-03-2026-01-30.sql => ! use --name-format=%d-%m-%Y-%H-%M or --name-format=%Y-%m-%d
web01-15-03-2026-01-30.sql => ! could start the date or end it
db_15_03_2026_01_30_4711.sql => ! could start the date or end it
db-15.03.2026-01-30.sql => ! could start the date or end it
db-15-03-2026-18-30.sql => 2026-03-15T18:30:00
db-15-03-2026-01-30-10.sql => 2026-03-15T01:30:10
21_02_2025_18_30_05_shop.zip => 2025-02-21T18:30:05
Jul-18-2025-03-17.tgz => 2025-07-18T03:17:00
18Jul2025-03-17.tgz => 2025-07-18T03:17:00
web-mar-01_2026-03-14.sql => 2026-03-14
ubuntu-22.04-2026-03-14.img => 2026-03-14
ip-10-0-1-12-2026-03-14.tar => 2026-03-14
ec2-01-2026-03-14.tar => 2026-03-14
node-01-02-2026-03-14-02-00-00.tar => 2026-03-14T02:00:00
node-01-02-2026-03-14_0200.tar => 2026-03-14T02:00:00
db-04-03-2026.sql => ! use --name-format=%d-%m-%Y or --name-format=%m-%d-%Y
sql2019_03_14_2026.bak => ! use --name-format=%Y_%m_%d_%H%M or --name-format=%m_%d_%Y
SQL-2019-03-14-2026-02-00-00.bak => ! either of two numbers could be the year
db_2026_03_14_2000.bak => 2026-03-14T20:00:00
db_2019_03_14_2030.bak => 2019-03-14T20:30:00
db_2019-03-14_2026.bak => 2019-03-14T20:26:00
END
    transcript <<'END'
$ isodate convert -i name shard-1-15-03-2026-01-30.sql
2026-01-30
! 0 if it ends there
END
}

@test "ten digits are an hour only from 2000 up to now, and only for want of another date" {
    table convert -i name <<'END'
app.log-2026030102.gz => 2026-03-01T02:00:00
app.log-2026031512 => 2026-03-15T12:00:00
app.log-2026031513 => ! has no date
app.log-1999030102 => ! has no date
app.log-2026030124 => ! has no date
db-20Apr2023111304 => ! has no date
order-2012030102-2026-03-01.pdf => 2026-03-01
2026-03-01/order-2012030102.pdf => 2026-03-01
old-2020-01-01/app.log-2026030102 => 2026-03-01T02:00:00
END
}

@test "digits in a UUID or a hash are no date, and hide none" {
    local md5=9fa20190131c0ffee12ab34cd56ef78a
    table convert -i name <<END
2026-03-14/$md5.bin => 2026-03-14
2026-03-14/$md5$md5 => 2026-03-14
2026-03-14/${md5}0a1b2c3d => 2026-03-14
2026-03-14_20190314-9a4d-4e2f-8b1c-ab2c2401e1cd.tar => 2026-03-14
2026-03-14/3f2b8c1e-9a4d-4e2f-8b1c-201901311030.tar => 2026-03-14
2025-01-01/9fa1773453601c0ffee12ab34cd56ef7 => 2025-01-01
db-3f2b8c1e-9a4d-4e2f-8b1c-ab20240131cd.tar => ! has no date
db-3f2b8c1e-2019-0314-8b1c-ab2c2401e1cd.tar => ! for another spelling
db20240131a.sql => 2024-01-31
20240131103000d41d8cd98f00b204e9800998ecf8427e => 2024-01-31T10:30:00
END
    [ "$(isodate convert --name-format=%y%m%d --pivot=2000 260314/9fa190131c0ffee12ab34cd56ef78a9b)" = 2026-03-14 ]
}

@test "--name-format finds the timestamp anywhere in the path, but not inside a number" {
    transcript <<'END'
$ isodate convert --name-format=%d-%m-%Y-%H-%M /b/db_15-03-2026-01-30.sql 01-02-2026-03-04/db.sql
2026-03-15T01:30:00
2026-02-01T03:04:00
$ isodate convert --name-format=DDMMYYYY --name-format=epoch-ms a14032026b v2_1741053601000.unf
2026-03-14
2025-03-04T02:00:01.000Z
$ isodate convert --name-format=%Y/%d/%m --name-format=.to.%F b/2026/14/03/x 2026-03-01.to.2026-03-02
2026-03-14
2026-03-02
$ isodate convert --name-format=%d%m%Y a140320261 a114032026
! 1 nothing in the name fits
$ isodate convert --name-format=%F 2026-01-01/db-2026-02-30.sql
! 1 28 days
$ isodate convert --name-format=epoch a_1741053601_1741153601
! 1 two different dates
$ isodate convert -i name --name-format=%y%m%d --pivot=2000 a-260102 b-2026-03-14 c-20260314-021015
2026-01-02
2026-03-14
! 1 give different dates
$ isodate convert --name-format=%d%m a-1403
! 2 needs a year
$ isodate convert --name-format=mtime a
! 2 expected a pattern
$ isodate convert --name-format=%F -S 'a 2026-03-14'
! 2 give the format to -i
END
}

@test "neither a folder nor a month makes a new name pass for an old one" {
    transcript <<'END'
$ isodate convert -i name since-2025-01-01/db-{1773453601,14032026}.sql
! 1 use --name-format=epoch or --name-format=%Y-%m-%d
$ isodate convert -i name 2026-03-14/db-{1773453601,01022020,12345678,9999999999}.sql | uniq
2026-03-14
$ isodate convert --name-format=%Y-%m db-2026-02.tar db-2026-03-14.tar
2026-02
! 1 add -i name
$ isodate convert --name-format=%Y-%m -i name db-2026-02.tar db-2026-03-14.tar 2026-03/db-20260314
2026-02
2026-03-14
2026-03-14
$ isodate convert --name-format=%F 2025-01-01/db-20260315.sql 2025-01-01/IMG_20200101.jpg
2025-01-01
! 1 a later or fuller date
$ isodate convert --name-format=%F/ --name-format=%Y-%m- 2025-01-01/db-20260315.sql part-2026-03-01
2025-01-01
2026-03
END
}

@test "the --name-format that a message offers first reads the name" {
    while IFS='|' read -r name meant; do
        message=$(isodate convert -i name "$name" 2>&1) || true
        cure=${message#*use --name-format}
        cure=${cure%% or *}
        [ "$(eval "isodate convert -i name --name-format${cure%%;*} \"\$name\"")" = "$meant" ]
    done <<'END'
chat_1741053601.tgz|2025-03-04T02:00:01Z
site-260314-0200.tar|2026-03-14T02:00:00
db-14032026_021500.sql|2026-03-14T02:15:00
db-14Mar26.zip|2026-03-14
db-2026-W11.tar|2026-W11
db-2026-02.tar|2026-02
db-Sat_Mar_07_23:00:01_UTC_2026.sql|2026-03-07T23:00:01Z
it's 04.03.2026 10.15.zip|2026-03-04T10:15:00
inc.20260313T020000Z.to.20260314T020000Z.gz|2026-03-13T02:00:00Z
END
}

@test "a name past the limit is refused" {
    printf '1.1.%.0s' {1..1021} >name
    transcript <<'END'
$ isodate convert -i name "$(cat name)x-2026-03-14"
2026-03-14
$ isodate convert -i name "$(cat name)xy-2026-03-14"
! 1 4,096 bytes
$ isodate convert --name-format=%F "$(cat name)xy-2026-03-14"
! 1 4,096 bytes
END
}
