#!/usr/bin/env bats

load support/helpers

@test "the largest unit" {
    transcript <<'END'
$ for u in year month day hour minute second; do isodate diff --largest=$u 2023-01-01 2024-02-02T03:04:05.5; done
P1Y1M1DT3H4M5.5S
P13M1DT3H4M5.5S
P397DT3H4M5.5S
PT9531H4M5.5S
PT571864M5.5S
PT34311845.5S
$ printf '2024-01-01\n2023-12-31\n' | isodate diff 2024-01-01
PT0S
-P1D
$ isodate diff -999999-01-01 +999999-12-31; isodate diff 09:00 17:30
P730484633D
PT8H30M
END
}

@test "month ends, as in Temporal" {
    table diff --largest=year 2024-01-31 <<'END'
2024-02-29 => P29D
2024-03-01 => P1M1D
2024-03-31 => P2M
2023-11-30 => -P2M
END
    table diff --largest=year -p year 2000-02-29 <<<'2023-02-28 => P22Y'
}

@test "END is moved to the clock of START" {
    table diff '2025-03-29T12:00[Europe/Berlin]' <<'END'
2025-03-30T10:00Z => P1D
2025-03-30T09:00Z => PT22H
END
    table diff 2025-03-29T12:00+01:00 <<<'2025-03-30T10:00Z => PT23H'
    table diff '2025-10-26T02:45+02:00[Europe/Berlin]' <<<'2025-10-26T02:15+01:00 => PT30M'
    TZ=Asia/Tokyo table diff 2024-01-01T09:00 <<<'2024-01-01T00:00Z => PT0S'
    table diff -Z America/Sao_Paulo 2015-10-18 <<<'2015-10-19 => P1D'
}

@test "a total is measured from START" {
    transcript <<'END'
$ for t in hours days; do isodate diff -Z Europe/Berlin -t $t 2025-10-26 2025-10-27 2025-10-26T11:30; done
25
12.5
1
0.5
$ isodate diff -t weeks 2024-01-01 2024-01-11T12:00 2023-12-18
1.5
-2
END
}

@test "leap seconds and business days" {
    echo 2024-01-01 >off
    transcript <<'END'
$ isodate diff --leap-seconds -t seconds 1972-01-01 2017-01-01; isodate diff -t seconds 1972-01-01 2017-01-01
1420156827
1420156800
$ isodate diff --leap-seconds 2016-12-31T23:59:00Z 2016-12-31T23:59:60Z 2017-01-01T00:00Z
PT1M
PT1M1S
$ isodate diff --business 2024-01-05 2024-01-06 2024-01-08T18:00 2024-01-09 2024-01-03 | xargs
P1D P1D P2D -P2D
$ isodate diff --business --holidays=off -t days 2024 2025
261
END
}

@test "START" {
    transcript <<'END'
$ isodate diff -i epoch 100 160; isodate diff -i %d/%m/%Y today 16/03/2026
PT1M
P1D
$ isodate diff
! 2 needs a START
$ isodate diff 2023-02-29 now
! 2 START '2023-02-29': February
$ isodate diff 2024/2025
! 2 use convert
$ isodate diff now P1D
! 1 this is a duration
END
}

@test "now has as many decimals as the other time" {
    transcript <<'END'
$ isodate diff --now=2026-03-15T12:00:00.987654Z 2026-03-15T12:00:00.90Z now
PT0.08S
END
}

@test "--overnight takes an earlier END to be a day later" {
    printf '%s\n' d,in,out 2026-03-02,22:00,06:00 2026-03-03,09:00,17:00 2026-03-28,22:00,06:00 >sheet
    transcript <<'END'
$ isodate diff --fields=d+in,d+out --overnight -o -t hours sheet | xargs
8 8 8
$ TZ=Europe/Berlin isodate diff --fields=d+in,d+out --overnight -u -o -t hours sheet | xargs
8 8 7
$ isodate diff --fields=d+in,d+out -o -t hours sheet | xargs
-16 8 -16
! 0 add --overnight
$ isodate diff --overnight --consecutive 22:00 06:00 14:00 | xargs
PT0S PT8H PT8H
$ isodate diff --overnight '2026-03-10 22:00' 06:00 23:00 | xargs
PT8H PT1H
$ isodate diff --overnight 2026-03-03T22:00 2026-03-01T06:00
! 1 over a day
END
}

@test "--overnight finds the end's offset on its own day, and a time alone has the clock of START" {
    printf '%s\n' d,in,out 2026-03-29,18:00,02:00 2026-03-29,03:00,02:45 2026-03-29,01:00,02:30 >sheet
    transcript <<'END'
$ for zone in -Z -z; do TZ=Europe/Berlin isodate diff $zone Europe/Berlin --fields=d+in,d+out --overnight -o sheet; done | xargs
PT8H PT23H45M PT1H30M PT8H PT23H45M PT1H30M
$ isodate diff --overnight -Z America/Santiago 2026-09-06T16:00 00:00 24:00 | xargs
PT8H PT8H
$ isodate diff --overnight '2026-03-13 22:00 America/Chicago' 06:00; isodate diff --overnight 2026-03-13T09:00-05:00 17:00 17:00Z
PT8H
PT8H
PT3H
$ isodate diff --overnight -Z Europe/Berlin 2026-03-29T02:30 03:15
-PT15M
$ isodate diff --overnight -Z America/New_York 2026-03-14T02:00Z 23:00
PT1H
$ isodate diff --overnight --consecutive -Z Europe/Berlin 2026-03-28T22:00 01:00 04:00 | xargs
PT0S PT3H PT2H
$ isodate diff --overnight --consecutive 22:00 06:00 22:00 06:00 05:00 | xargs
PT0S PT8H PT16H PT8H PT23H
$ isodate diff --overnight --calendar=360day 2000-02-30T22:00 06:00
PT8H
END
}
