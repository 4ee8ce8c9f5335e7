#!/usr/bin/env bats

load support/helpers

@test "names and numbers" {
    transcript <<'END'
$ isodate weekday 1969-07-20 1582-10-15 2000 -0001-12-31 | xargs
Sunday Friday Saturday Friday
$ isodate weekday --number 1969-07-20 1969-07-21 | xargs
7 1
$ isodate weekday 1969-07-20T22:56-04:00; isodate weekday -u -f %a 1969-07-20T22:56-04:00
Sunday
Mon
$ isodate weekday P1D
! 1 this is a duration
$ isodate weekday --number -t week now
! 2 --number
END
}

@test "searches" {
    echo 2024-03-29 >off
    transcript <<'END'
$ for d in fri saturday 31 last -2 2tue business; do isodate weekday --next=$d 2024-02-02T23:00Z; done | xargs
2024-02-09 2024-02-03 2024-03-31 2024-02-29 2024-02-28 2024-02-13 2024-02-05
$ for d in fri 1business 5thu; do isodate weekday --previous $d 2024-02-02; done | xargs
2024-01-26 2024-02-01 2023-11-30
$ for d in 1mon -1fri -1business; do isodate weekday --holidays=off --in-month $d 2024-03-15; done | xargs
2024-03-04 2024-03-29 2024-03-28
! 0 --holidays changes nothing
$ isodate weekday --in-month=5mon 2024-03
! 1 March 2024 has no day that is 5mon
$ isodate weekday --next=mon +999999-12-31
! 1 no such day
$ isodate weekday --next=6mon now
! 2 at most 5
$ isodate weekday --next=mon --previous=mon now
! 2 do not go together
END
}
