#!/usr/bin/env bats

load support/helpers

@test "a date as a bound covers its period" {
    printf '%s\n' 2024-01-31T23:59:59.9 2024-02-01 2024-02-29T23:59 2024-03-01 >values
    transcript <<'END'
$ for o in from until after before in; do isodate filter --$o=2024-02 <values | xargs; done
2024-02-01 2024-02-29T23:59 2024-03-01
2024-01-31T23:59:59.9 2024-02-01 2024-02-29T23:59
2024-03-01
2024-01-31T23:59:59.9
2024-02-01 2024-02-29T23:59
$ isodate filter -v --in=2024-02-01/P1M <values | xargs
2024-01-31T23:59:59.9 2024-03-01
END
}

@test "a date-time as a bound is an instant" {
    transcript <<'END'
$ isodate filter --until=2024-01-31T10:00Z 2024-01-31T11:00+01:00 2024-01-31T10:00:01Z
2024-01-31T11:00+01:00
$ isodate filter --in=2024-01-31T10Z 2024-01-31T10:59Z 2024-01-31T11:00Z
2024-01-31T10:59Z
$ isodate filter --in=2024-01-31T10:00:00.5Z 2024-01-31T10:00:00.50Z 2024-01-31T10:00:00.6Z
2024-01-31T10:00:00.50Z
$ isodate filter --in=09:00/17:00 now yesterday
now
! 0 --at
$ isodate filter -i %d/%m/%Y --from=02/01/2024 --before=2024-01-03 01/01/2024 02/01/2024 03/01/2024
02/01/2024
END
}

@test "days are those of the value's wall clock, after --zone" {
    transcript <<'END'
$ isodate filter --in=2024-01-31 --on=wed 2024-01-31T23:00-05:00
2024-01-31T23:00-05:00
$ isodate filter -u --in=2024-02-01 --on=thu 2024-01-31T23:00-05:00
2024-01-31T23:00-05:00
$ isodate filter -u -t week --on=thu 2024-01-31T23:00-05:00
2024-W05-4T04:00:00Z
END
}

@test "lists of days" {
    isodate expand-repeat R29/2024-02-01/P1D >february
    transcript <<'END'
$ for d in SAT-mon 15,last 2-3,-2 2tue,lastfri 1business,-1business; do isodate filter -f %-d --on=$d <february | xargs; done
3 4 5 10 11 12 17 18 19 24 25 26
15 29
2 3 28
13 23
1 29
$ isodate filter --weekend=thu --on=1business <february
2024-02-02
$ for d in '' 0 32 mo mon, 3-2 1x mon-; do isodate filter --on=$d now 2>/dev/null; echo $?; done | uniq
2
END
}

@test "a repeat selects what expand-repeat prints" {
    isodate expand-repeat R1500/2023-12-01/P1D >days
    for repeat in R20/2024-01-31/P1M R9/2024-02-29/P1M3D R30/2024-01-01/P2W; do
        diff <(isodate expand-repeat $repeat) <(isodate filter --in=$repeat <days)
    done
    table filter --in=R/2026-03-01/P2W <<<'now => now'
}

@test "statuses are those of grep" {
    transcript <<'END'
$ printf '\n2024\n' | isodate filter --from=2025
! 1
$ isodate filter --from=2024 2025 soon
2025
! 2 soon
$ isodate filter -q --from=2024 2025
$ isodate filter --from=P1D now
! 2 use --in
$ isodate filter --in=PT1H now
! 2 --since='PT1H'
END
}

@test "lines without a timestamp go with the one before" {
    printf 'head\n2024-01-01 old 2024-03-01\n a\n2024-02-01 new 2024-01-01\n b\n' >log
    transcript <<'END'
$ isodate filter -S --from=2024-02 <log
2024-02-01 new 2024-01-01
 b
$ isodate filter -Sv --from=2024-02 <log
head
2024-01-01 old 2024-03-01
 a
$ isodate filter -S --from=2024-02 --basic <log
20240201 new 20240101
 b
$ isodate filter -S --from=2025 <log
! 1
END
}

@test "rows keep their header" {
    printf 'id,when\n1,2024-01-01\n2,\n3,"Feb 1, 2024"\n' >table
    transcript <<'END'
$ isodate filter -k when --from=2024-02 <table
id,when
3,"Feb 1, 2024"
$ isodate filter -vk when --from=2024-02 <table
id,when
1,2024-01-01
2,
$ isodate filter -k when --from=2025 <table
id,when
! 1
END
}

@test "--sorted does not seek into a quoted cell of several lines" {
    awk 'BEGIN { print "d,note"; for (i = 0; i < 20000; i++)
        printf "%d-01-01,\"%s\"\n", 2000 + i / 100, i < 9000 ? "one line" : "see\n1999-05-01,x\n2300-01-01,y" }' >rows
    for from in 2050 2095 2150; do
        isodate filter -k d --from=$from --until=2160 --sorted <rows >got
        [ "$(grep -c '^2[01]' got)" = $((100 * (2161 - from))) ]
        isodate filter -k d --from=$from --until=2160 <rows | cmp - got
    done
}

@test "--sorted allows for five minutes of disorder, and notes more" {
    awk 'BEGIN { for (i = 0; i < 40000; i++) print 1773000000 + i + i * 7919 % 300 }' |
        isodate format -i epoch '%FT%TZ up' >log
    for hour in 21 22 23; do
        isodate filter -L --sorted --in=2026-03-08T$hour log >got 2>err
        isodate filter -L --in=2026-03-08T$hour log | cmp - got
        [ -s got ]
        [ ! -s err ]
    done
    isodate sort -Lr log >reversed
    transcript <<'END'
$ isodate filter -L --sorted --in=2026-03-08T22 reversed
! 1 reversed is more than five minutes out of order
$ printf '%s\n' 2026-03-15T11:00 2026-03-15T10:54 | isodate filter --sorted --until=today | wc -l | xargs
2
! 0 out of order
END
}

@test "--since, --at, --weekend, nights, and now as an end" {
    transcript <<'END'
$ isodate filter --since=1h 2026-03-15T10:59:59Z 2026-03-15T11:00Z
2026-03-15T11:00Z
$ isodate filter --at=23:30/00:30 2020-01-01T23:30 2021-01-01T00:29:59.9-08:00 2022-01-01T00:30
2020-01-01T23:30
2021-01-01T00:29:59.9-08:00
$ isodate expand-repeat --at=02:00/02:30 -n 3 -f %d-%R%z 'R/2024-10-27T00:00[Europe/Berlin]/PT30M' | xargs
27-02:00+0200 27-02:00+0100 28-02:00+0100
$ isodate expand-repeat --at=02:00/02:30 R/2024-01-01T05:00/P1D --until=2030
$ isodate filter --at=09:00/17:00 today
! 2 this is a date
$ isodate filter --on=weekend --weekend=fri 2026-03-13 2026-03-14
2026-03-13
$ isodate filter --in=22:00/06:00 2026-03-14T22:00 2026-03-15T05:59 2026-03-15T06:00 2026-03-16T05:59
2026-03-14T22:00
2026-03-15T05:59
2026-03-16T05:59
$ isodate filter --until=now 2026-03-15T12:00:00.999Z 2026-03-15T12:00:01Z
2026-03-15T12:00:00.999Z
END
}

@test "--older-than is --before that long ago" {
    transcript <<'END'
$ isodate filter --older-than=30d 2026-02-13T11:59:59 2026-02-13T12:00 2026-03-14
2026-02-13T11:59:59
$ isodate filter --older-than=6m today
! 2 6mo or 6min
$ isodate filter --older-than=0d today
! 2 more than zero
$ isodate filter --older-than=-1d today
! 2 negative
$ isodate filter --before=30d today
! 2 use --older-than='30d', and to count on use --before='in 30d'
END
}

@test "--longer and --shorter select by length" {
    transcript <<'END'
$ printf 'id,took\n1,4h\n2,PT4H1S\n3,\n4,20m\n' | isodate filter -k took --longer=4h
id,took
2,PT4H1S
$ printf '{"t":%s}\n' 59 60 61 | isodate filter -k t -i seconds --shorter=1m
{"t":59}
$ isodate filter --longer=-1s --shorter=1d -1h 0s 24h 2026-03-01T00:00/23:00 2026-03-01/2026-03-03
0s
2026-03-01T00:00/23:00
$ isodate filter -Z Europe/Berlin --shorter=1d 2026-03-28/P1D 2026-03-29/P1D
2026-03-29/P1D
$ isodate filter --base=2026-02-01 --longer=1mo 28d 29d
29d
$ isodate filter --longer=1mo 28d
! 2 --base
$ isodate filter --longer=1h 01:30:00
! 2 -i clock
$ isodate filter --longer=1h --since=1d 2h
! 2 one filter for each
END
}
