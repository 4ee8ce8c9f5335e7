#!/usr/bin/env bats
# isodate without a command.

load support/helpers

@test "values are converted, and the options of date(1) work" {
    touch -t 202401311000 file
    transcript <<'END'
$ isodate 2024-031; isodate -z Asia/Tokyo now; isodate 2024-031 +%A; echo 'x;2024-031' | isodate -k 2 -d ';'
2024-01-31
2026-03-15T21:00:00+09:00
Wednesday
x;2024-01-31
$ export TZ=Asia/Tokyo; isodate -u; isodate -I; isodate -Ihours; isodate -Ins; isodate --rfc-3339=s; isodate -R -r file
2026-03-15T12:00:00Z
2026-03-15
2026-03-15T21+09:00
2026-03-15T21:00:00,000000000+09:00
2026-03-15 21:00:00+09:00
Wed, 31 Jan 2024 19:00:00 +0900
$ TZ=Asia/Tokyo isodate -u -d '2024-01-31 10:00' +%s
1706695200
$ isodate -d '2024-01-31 + 1 month' -I; isodate -d '10:00 -2 hours' +%R
2024-02-29
08:00
$ isodate -d 2024
! 1 date(1) would read this differently
$ isodate -d next friday
! 2 in quotes
$ isodate prase now
! 2 did you mean parse?
$ isodate format +%F
! 0 write 'now'
END
}

@test "-d answers as GNU date does, or not at all" {
    needs_gnu_date
    needs faketime
    export TZ=America/New_York ISODATE_NOW=2026-03-10T12:34:56
    for base in now today yesterday 'next friday' 'last sunday' 'last month' 'next week' 'this year' 2024-01-15 20240115 \
        'Jan 5 2024' '2024-03-09T12:00Z' 'tomorrow 09:00 UTC' '3 days ago' '2 weeks 1 day ago' '-3 days' '1 day 2 hours' 3d 0830 \
        2024-031 20240115T10:00Z '90 min ago' 'Wed, 17 Jan 2024 10:00:00 -0800' '10:00 (EST) UTC'; do
        printf '%s\n' "$base"{,' + 1 day',' - 1 month',' + 1 week - 2 hours',' + 2 hours + 7 days',' + 1 day + 1 month'}
    done >texts
    # shellcheck disable=SC2016
    faketime -f '2026-03-10 12:34:56' sh -c 'while read -r text; do date -d "$text" +%FT%T%z || echo; done' <texts >answers 2>/dev/null
    same=0
    while read -r text && read -r wanted <&4; do
        got=$(isodate -d "$text" +%FT%T%z 2>/dev/null) && [ -n "$wanted" ] || continue
        echo "$text: $got, and GNU date says $wanted"
        [ "$got" = "$wanted" ]
        same=$((same + 1))
    done <texts 4<answers
    [ "$same" -gt 50 ]
}
