#!/usr/bin/env bats

load support/helpers

@test "each period is written as itself, and empty ones have 0" {
    transcript <<'END'
$ isodate count year 2024-03-01 2026 | xargs
2024 1 2025 0 2026 1
$ isodate count quarter 2025-12-31T23:59-05:00 2026-04-01 2026-Q2 | xargs
2025-Q4 1 2026-Q1 0 2026-Q2 2
$ isodate count week 2026-01-01 2025-12-29T10:00 2026-01-05 | xargs
2026-W01 2 2026-W02 1
$ isodate count day 2026-03-01T23:00-08:00 2026-03-01T01:00+09:00 2026-03-03 --skip-empty | xargs
2026-03-01 2 2026-03-03 1
$ isodate count 30m 2026-03-01T11:10+01:00 2026-03-01T10:20Z 2026-03-01T11:00Z | xargs
2026-03-01T10:00:00Z 2 2026-03-01T10:30:00Z 0 2026-03-01T11:00:00Z 1
$ isodate count 250ms 2026-03-01T10:00:00.1Z 2026-03-01T10:00:00.6Z | cut -f2 | xargs
1 0 1
$ isodate count month -f '%d %b' 2026-01-31 | xargs
01 Jan 1
$ isodate count day -z Asia/Tokyo -t epoch 1970-01-01T20:00Z | xargs
54000 1
$ isodate count month -j 2026-01-31 2026-01-01 | jq -c '[.text, .precision, .month, .count]'
["2026-01","month",1,2]
END
}

@test "every layout is counted, after the selection" {
    printf '%s\n' '2026-03-15T09:58:00Z a 2026-03-14' '  at main' '2026-03-15T11:20:00Z b' '2026-02-30T11:20:00Z c' >log
    transcript <<'END'
$ isodate count day --log log
2026-03-15	2
! 1 line 4
$ isodate count day --scan <log | xargs
2026-03-14 1 2026-03-15 2
$ printf 'day,n\n2026-01-31,1\n,2\n2026-03-02,1\n' | isodate count month -k day --on=sat
2026-01	1
END
}

@test "what cannot be counted is refused" {
    transcript <<'END'
$ isodate count second 1970-01-01T00:00Z now
! 2 --skip-empty
$ isodate count 7m now
! 2 must divide a day
$ isodate count day -t same now
! 2 give a pattern with -f
$ isodate count day P1D
! 1 expected a date
END
}

@test "the chart fits the width, with or without UTF-8" {
    set -- 2026-01-01 2026-01-01 2026-01-01 2026-01-01 2026-01-03
    [ "$(LC_ALL=C COLUMNS=33 isodate count day --chart "$@" | cut -f3 | xargs)" = '######## ##' ]
    [ "$(LC_ALL=C.UTF-8 COLUMNS=27 isodate count day --chart "$@" | cut -f3 | xargs)" = '██ ▌' ]
    [ "$(COLUMNS=20 isodate count day --chart "$@")" = "$(isodate count day "$@")" ]
}

@test "shuffled instants across clock changes agree with plain counting" {
    needs_gnu_date
    # Every seventh minute of the days around both changes of 2025.
    for change in 1743296400 1761440400 1743865200 1759591800; do
        awk -v at=$change 'BEGIN { for (i = 0; i < 600; i++) print "@" at - 126000 + i * 7919 % 600 * 420 }' >instants
        for zone in Europe/Berlin Australia/Lord_Howe; do
            TZ=$zone date -f instants +%F | sort | uniq -c | awk '{ print $2 "\t" $1 }' |
                cmp - <(isodate count day -z $zone <instants)
            sort instants | TZ=$zone date -f - '+%FT%H %M %:z' |
                awk '{ printf "%s:%02d:00%s\n", $1, $2 - $2 % 30, $3 }' | uniq -c | awk '{ print $2 "\t" $1 }' |
                cmp - <(isodate count 30m -z $zone <instants)
        done
    done
}

@test "empty periods follow the clock's changes" {
    export TZ=Europe/Berlin
    transcript <<'END'
$ isodate count hour -z local -f %H%z 2025-10-26T01:30 2025-10-26T03:30 | xargs
01+0200 1 02+0200 0 02+0100 0 03+0100 1
$ isodate count hour -f %H 2025-03-30T01:30 2025-03-30T04:30 | xargs
01 1 03 0 04 1
$ isodate count 6h -z local -f %d/%H 2025-10-25T20:00 2025-10-26T13:00 | xargs
25/18 1 26/00 0 26/06 0 26/12 1
END
}
