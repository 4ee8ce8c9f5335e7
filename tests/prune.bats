#!/usr/bin/env bats
# unit/retention.c has the property that pruning each day loses nothing.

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

@test "it keeps what restic's dry run keeps" {
    [ -n "${ISODATE_TEST_SLOW:-}" ] || skip 'this takes half a minute; set ISODATE_TEST_SLOW'
    needs restic
    export RESTIC_REPOSITORY=$PWD/repository RESTIC_PASSWORD=test RESTIC_CACHE_DIR=$PWD/cache
    restic -q init
    echo data >data
    # Ever further apart, over three years. No rule reaches the oldest, which later restics keep.
    awk 'BEGIN { for (i = 0; i < 26; i++) printf "@%d\n", 1773000000 - int(900 * 1.59 ^ i) }' | isodate format '%F %T' >made
    while read -r time; do restic -q backup --time "$time" data </dev/null; done <made
    while read -ra rules; do
        restic forget --dry-run --json "${rules[@]}" </dev/null | jq -r '.[].remove[].time' | isodate format '%F %T' | sort >wanted
        [ -s wanted ]
        isodate prune "${rules[@]}" <made | sort | cmp - wanted
    done <<'END'
--keep-last=3 --keep-yearly=2
--keep-hourly=6 --keep-weekly=5
--keep-daily=7 --keep-weekly=4 --keep-monthly=6
--keep-within=10d --keep-monthly=3
--keep-within=1y2d5h
END
}
