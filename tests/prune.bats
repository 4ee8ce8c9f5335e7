#!/usr/bin/env bats
# The properties are in unit/backups.c and unit/retention.c.

load support/helpers

@test "each rule keeps the newest of its periods, and the rest is printed in the order given" {
    transcript <<'END'
$ isodate prune --keep-daily=2 --keep-monthly=2 db-2026-{03-13,01-30,02-01,02-27,03-14,03-15}.sql | xargs
db-2026-03-13.sql db-2026-01-30.sql db-2026-02-01.sql
$ isodate prune --kept --keep-last=1 --keep-weekly=2 --keep-yearly=all 2024-05-01 2026-03-08 2026-03-09 2026-03-14
2024-05-01	yearly
2026-03-08	weekly
2026-03-14	last,weekly,yearly
$ isodate prune --keep-hourly=2 a_20260315_{0900,1000,1030} | xargs
a_20260315_1000
$ isodate prune --keep-within=2d 2026-01-0{1,2,3,4} | xargs
2026-01-01 2026-01-02
$ isodate prune -j --kept --keep-last=1 db-2026-03-14 | jq -c '[.input, .day, .rules]'
["db-2026-03-14",14,["last"]]
$ printf '%s\0' $'a\n2026-03-01' $'a\n2026-03-02' | isodate prune --null --keep-last=1 | tr '\n\0' '+\n'
a+2026-03-01
END
}

@test "it errs toward keeping" {
    transcript <<'END'
$ isodate prune db-2026-03-13.sql
! 2 needs a rule
$ isodate prune --keep-last=0 --keep-within=0d db-2026-03-13.sql
! 2 needs a rule
$ isodate prune --keep-within=6m db-2026-03-13.sql
! 2 write 6mo or 6min
$ isodate prune --keep-within='1y 6 M' db-2026-03-13.sql
! 2 write 6mo or 6min
$ isodate prune --keep-within='1h 30m' db-2026-03-13_{0900,1000,1100}
db-2026-03-13_0900
$ isodate prune --keep-last=1 --on-error=keep notes.txt db-2026-03-13.sql
! 1 notes.txt
$ isodate prune --keep-last=1 --kept db-2026-03-1{3,4}.sql db-2062-03-14.sql
db-2026-03-14.sql	last
db-2062-03-14.sql	future
$ isodate prune --keep-last=1 db-2026-03-14.sql db-2026-03-14.sql
$ printf '%s\n' 'a 2026-03-01' 'a 2026-03-02' 'total 7' | isodate prune -S --keep-last=1
a 2026-03-01
! 1 'total 7'
$ isodate prune --keep-last=1 -t epoch db-2026-03-13.sql
! 2 unchanged
END
}

@test "names that differ outside their timestamps are separate series" {
    touch -t 202603010000 old
    touch -t 202603020000 new
    transcript <<'END'
$ isodate prune --keep-last=1 db-2026-03-1{3,4}.sql www-2026-03-01_0{1,2}00_PM.tar | xargs
db-2026-03-13.sql www-2026-03-01_0100_PM.tar
$ isodate prune --keep-last=1 2026-03-01/db-2026-03-01.sql 2026-03-02/db-2026-03-02.sql
2026-03-01/db-2026-03-01.sql
$ isodate prune --keep-last=1 7f-2026-03-01 9c-2026-03-02
! 0 --one-series
$ isodate prune --keep-last=1 --one-series 7f-2026-03-01 9c-2026-03-02
7f-2026-03-01
$ isodate prune --keep-last=1 -i mtime new old
old
END
}

@test "a rule that has some of its count left keeps the oldest too" {
    transcript <<'END'
$ isodate prune --kept --keep-monthly=3 db-2026-01-{10,20,31} db-2026-02-28
db-2026-01-10	oldest
db-2026-01-31	monthly
db-2026-02-28	monthly
$ isodate prune --keep-monthly=2 db-2026-01-{10,31} db-2026-02-28
db-2026-01-10
$ isodate prune --kept --keep-monthly=all --keep-last=2 db-2026-01-{10,31}
db-2026-01-10	last
db-2026-01-31	last,monthly
END
}

@test "like names are read alike" {
    transcript <<'END'
$ isodate prune --keep-last=1 db-04-03-2026.sql db-13-03-2026.sql db-2-3-2026.sql | xargs
db-04-03-2026.sql db-2-3-2026.sql
$ isodate prune --keep-last=1 db-15-03-2026-01-30 db-14-03-2026-18-30
db-14-03-2026-18-30
$ isodate prune --keep-last=1 --kept db-13-02-2026 db-02-02-2026 db-03-14-2026
! 1 'db-02-02-2026': the names like this one need different orders
$ isodate prune --keep-last=1 db-04-03-2026 www-13-03-2026
! 1 use --name-format=%d-%m-%Y -i name or
$ printf '%s\n' a-13-03-2026 b-04-03-2026 | isodate prune --keep-last=1
! 1 line 2: 'b-04-03-2026'
$ isodate prune --keep-daily=1 cust-2026-03-1{3,4}-{1001,1030,1099}.sql | xargs
cust-2026-03-13-1001.sql cust-2026-03-13-1030.sql cust-2026-03-13-1099.sql
$ isodate prune --keep-daily=1 db-2026-03-14-{10..19}00 db-2026-03-14-7
! 0 'db-2026-03-14-7' has less of a time
END
}

@test "a year in a host's name is not settled by a name that has the same doubt" {
    transcript <<'END'
$ isodate prune --keep-last=1 sql2019_12_31_2019.bak sql2019_03_14_2026.bak
! 1 --name-format=%m_%d_%Y
$ isodate prune --keep-last=1 db_2023_03_14_2025.bak db_2023_03_15_0200.bak
db_2023_03_14_2025.bak
END
}

@test "the files of one backup stay or go together" {
    transcript <<'END'
$ isodate prune --keep-last=2 db-2026031{2,3,4}-020000.00{1,2} db-20260312-020000.003 | xargs
db-20260312-020000.001 db-20260312-020000.002 db-20260312-020000.003
$ isodate prune --keep-last=1 cust-2026-03-13-100{1,2,3} cust-2026-03-14-100{1,3} | xargs
cust-2026-03-13-1001 cust-2026-03-13-1002 cust-2026-03-13-1003
! 0 add --name-format=%Y-%m-%d-%H%M
$ isodate prune --keep-last=1 --name-format=%Y-%m-%d-%H%M snap-2026-03-14-100{1,2}
snap-2026-03-14-1001
$ isodate prune --keep-last=1 a-20260314T100{1,2} b-20260314100{1,2} c-20260314-10-0{1,2} | xargs
a-20260314T1001 b-202603141001 c-20260314-10-01
END
}

@test "a file stays if a volume, a key or a checksum of its backup does" {
    transcript <<'END'
$ isodate prune --keep-last=1 db-2026-03-1{2,3}.7z.00{1,2} db-2026-03-14.7z.001 | xargs
db-2026-03-12.7z.001 db-2026-03-12.7z.002
! 0 'db-2026-03-13.7z.001' stays with another file
$ isodate prune --kept --keep-last=1 db-2026-03-13.tar.{enc,key} db-2026-03-14.tar.key
db-2026-03-13.tar.enc	last
db-2026-03-13.tar.key	companion
db-2026-03-14.tar.key	last
! 0 stays
$ isodate prune --keep-last=1 a-20260313.tar{,.asc} a-20260314.tar b-20260313.part{1,2}.rar b-20260314.part1.rar
! 0 stays
$ isodate prune --keep-last=1 a-2026031{3,4}.tar{,.asc} b-20260313.{sql,tar} b-20260314.tar | xargs
a-20260313.tar a-20260313.tar.asc b-20260313.tar
$ isodate prune --keep-last=1 a-20260313.{z01,zip} a-20260314.z01 b-20260313-part{1,2}.tar b-20260314-part1.tar
! 0 stays
$ isodate prune --keep-last=1 c_{1,2}of2_20260313.bak c_1of2_20260314.bak
! 0 stays
$ touch -t 202603130200 a.7z.00{1,2} a.tar{,.sha256} a.log.2; touch -t 202603140200 b.7z.001 b.tar a.log.1
$ isodate prune -i mtime --keep-last=1 a.* b.*
a.log.2
! 0 stays
$ isodate prune --keep-last=1 20260313.example.{com,org}.tar 20260314.example.com.tar
20260313.example.com.tar
END
}

@test "what may be an id or an address tells series apart, as does a pattern's own text" {
    transcript <<'END'
$ isodate prune --keep-daily=1 acct-1015{01,30}-2026031{3,4}.tar | xargs
acct-101501-20260313.tar acct-101530-20260313.tar
$ isodate prune --keep-daily=1 ip-10-20-30-4{0,5}-2026-03-1{3,4} 2026-03-1{3,4}_10.2{0,1}.30.40 | xargs
ip-10-20-30-40-2026-03-13 ip-10-20-30-45-2026-03-13 2026-03-13_10.20.30.40 2026-03-13_10.21.30.40
$ isodate prune --keep-daily=1 rack-01-02-0{3,4}_2026031{3,4} | xargs
rack-01-02-03_20260313 rack-01-02-04_20260313
$ isodate prune --keep-last=1 -i %Y-db-%m%d -i %Y-www-%m%d 2026-db-031{2,3} 2026-www-0314
2026-db-0312
$ isodate prune --keep-last=1 -i %F -i %d.%m.%Y 2026-03-13 14.03.2026
2026-03-13
END
}

@test "by file time, each ending is a series, and so are folders" {
    mkdir old.d new.d
    touch -t 202603130200 a.tar app.log-20260312 old.d x.7z.001 x.part1.rar
    touch -t 202603130220 a.tar.sha256 x.7z.002 x.part2.rar
    touch -t 202603140200 b.tar app.log.1 new.d
    touch -t 202603140220 b.tar.sha256
    transcript <<'END'
$ isodate prune -i mtime --keep-last=1 {a,b}.tar{,.sha256} app.log{-20260312,.1} {old,new}.d x.* | xargs
a.tar a.tar.sha256 app.log-20260312 old.d
$ isodate prune -i mtime --keep-last=1 a.tar app.log.1
! 0 --one-series
$ isodate prune -i mtime --keep-last=1 --series='[ab].*' a.tar b.tar.sha256
a.tar
! 0 no backup with 'tar'
END
}

@test "by file time, neither a later volume nor a folder that is no backup pushes one out" {
    mkdir -p b/old b/new b/lost+found
    touch -t 202603130200 b/old x.1.dar x.001.gpg y.tar_aa y.tgz-00 db-2026.03.13.sql
    touch -t 202603140200 b/new x.2.dar x.002.gpg y.tar_ab y.tgz-01 db-2026.03.14.sql
    touch -t 202603140205 b b/lost+found
    transcript <<'END'
$ isodate prune -i mtime --keep-last=1 x.* y.* db-*
db-2026.03.13.sql
$ find b -type d | isodate prune -i mtime --keep-last=1
b/old
END
}

@test "a folder stays if a name in it does" {
    transcript <<'END'
$ isodate prune --kept --keep-last=1 b/2026-03-1{2,3,4}/ ./b//2026-03-13/x/only.sql
b/2026-03-13/	contents
b/2026-03-14/	last
./b//2026-03-13/x/only.sql	last
! 0 'b/2026-03-13/' stays
$ isodate prune --keep-last=1 b/2026-03-1{2,3,4} b/2026-03-13/04-03-2026.txt
b/2026-03-12
! 1 either order
$ isodate prune --keep-last=1 snap-2026-03-14/IMG_2020010{1,2}.jpg
snap-2026-03-14/IMG_20200101.jpg
! 0 older than its folder
$ isodate filter -i name --before=2026-02 b/2026-01-01{,/a,/db-2026-03-14} | xargs
b/2026-01-01 b/2026-01-01/a
! 0 not all that is in it
$ isodate prune --keep-last=1 b/2026-03-1{3,4}{,/db.sql} | xargs
b/2026-03-13 b/2026-03-13/db.sql
$ isodate prune --keep-last=1 --series='b/2026-03-1?*[0-9]' b/2026-03-1{3,4}.{1,2} b/2026-03-13.1/only.sql
! 0 stays
END
}

@test "a name that rm would get wrong is not listed" {
    transcript <<'END'
$ isodate prune --keep-last=1 $'keep.sql\ndb-2026-03-1'{3,4}.sql
! 1 use --null
$ isodate filter -i name --before=today $'keep.sql\ndb-2026-03-13.sql' a-2026-03-13
a-2026-03-13
! 2 use --null
$ isodate prune --keep-last=1 -j a-2026-01-0{1,2} README | jq -r .input
a-2026-01-01
! 1 README
$ isodate filter -i name --before=today -j a-2026-01-01 README | jq -r .input
a-2026-01-01
! 2 README
$ printf '%s\n' name,size db-2026-03-1{3,4},1 | isodate prune --keep-last=1 -k name -j | jq -r .input
db-2026-03-13,1
END
}

@test "--series joins what it matches, and the first GLOB counts" {
    transcript <<'END'
$ isodate prune --keep-last=1 --series='*/a*' --series='*.sql' b/a1-2026-03-11.sql b/a2-2026-03-12.sql x-2026-03-1{3,4}.sql c-2026-03-01 | xargs
b/a1-2026-03-11.sql x-2026-03-13.sql
$ isodate prune --keep-last=1 --series='a*' b/a-2026-03-1{3,4}
b/a-2026-03-13
! 0 no name is in the series 'a*'
$ isodate prune --keep-last=1 --series= a-2026-03-13
! 2 unset
$ isodate prune --keep-last=1 --one-series Crm_2026-03-14 Shop_2026-03-13
Shop_2026-03-13
! 0 no backup with 'Shop'
$ isodate prune --keep-last=1 --one-series shop_test-2026-03-14 shop-2026-03-13
shop-2026-03-13
! 0 just the words of 'shop-2026-03-13'
$ isodate prune --keep-last=1 --one-series vm-101-2026-03-14_0200 vm-102-2026-03-14_0300
vm-101-2026-03-14_0200
! 0 no backup with '101'
$ isodate prune --keep-last=1 --one-series app_2026-03-14_Saturday app_2026-03-13_Friday
app_2026-03-13_Friday
END
}

@test "the --series that a note offers can be pasted, and leave other things apart" {
    printf '%s\n' {Crm,"it's [a]",Crm_test}_2026-03-{12_Thursday,13_Friday,14_Saturday}.sql www-2026-03-1{3,4} >names
    note=$(isodate prune --keep-last=1 <names 2>&1 >/dev/null)
    eval "isodate prune --kept --keep-last=1 ${note#* add }" <names 2>errors | cut -f1 >kept
    grep -e Saturday -e www.*14 names | cmp - kept
    [ ! -s errors ]
}

@test "no --series is offered for what may be different things" {
    for names in 'shard-0{1,2}-2026-03-14' 'vm-{100-2026-03-12,101-2026-03-13,102-2026-03-14}' 'Crm_2026-03-13 Shop_2026-03-14' \
        '10.0.0.1-2026-03-13 10.0.0.2-2026-03-14' 'a-2026-03-13-4711.mp3 a-2026-03-14-9021.mp4' \
        'jan-2026-03-13 may-2026-03-14' 'pg-14.2-2026-03-1{1,3} pg-15.1-2026-03-1{2,4}' 'a-2026-03-14-{4711,9021}'; do
        eval "isodate prune --keep-last=9 $names" 2>>notes
    done
    grep -q -e --one-series notes
    fails grep -e --series= notes
}

@test "it keeps what restic's dry run keeps" {
    [ -n "${ISODATE_TEST_SLOW:-}" ] || skip 'this takes half a minute; set ISODATE_TEST_SLOW'
    needs restic
    ! restic version | grep -q '^restic 0\.\(.\|1[0-5]\)\.' || skip 'restic keeps the oldest only from 0.16 on'
    export RESTIC_REPOSITORY=$PWD/repository RESTIC_PASSWORD=test RESTIC_CACHE_DIR=$PWD/cache
    restic -q init
    echo data >data
    # Ever further apart, over three years, and then one just before the oldest of those.
    awk 'BEGIN { for (i = 0; i < 26; i++) printf "@%d\n", last = 1773000000 - int(900 * 1.59 ^ i); printf "@%d\n", last - 60 }' |
        isodate format '%F %T' >made
    while read -r time; do restic -q backup --time "$time" data </dev/null; done <made
    while read -ra rules; do
        restic forget --dry-run --json "${rules[@]/=all/=unlimited}" </dev/null | jq -r '.[].remove[].time' | isodate format '%F %T' | sort >wanted
        [ -s wanted ]
        isodate prune "${rules[@]}" <made | sort | cmp - wanted
    done <<'END'
--keep-last=3 --keep-yearly=2
--keep-hourly=6 --keep-weekly=5
--keep-daily=7 --keep-weekly=4 --keep-monthly=6
--keep-within=10d --keep-monthly=3
--keep-within=1y2d5h
--keep-yearly=4
--keep-yearly=5
--keep-last=2 --keep-monthly=all
--keep-daily=99
END
}

@test "where nothing is listed for an odd reason, a note gives it" {
    transcript <<'END'
$ isodate prune --keep-last=1 db-2569-03-0{1,2}.sql
! 0 dated after now
$ isodate prune --keep-last=1 --one-series db-2026-03-14_{08-00,09-00,10-00,9-30}.sql
! 0 'db-2026-03-14_9-30.sql' has less of a time
$ isodate prune --keep-last=1 sw-001A2B3C4D5E_2026-03-13.cfg sw-001A2B3C4D6F_2026-03-14.cfg 2>&1 | grep -c -e --series=
0
! 1
END
}
