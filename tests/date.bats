#!/usr/bin/env bats
# isodate without a command.
# shellcheck disable=SC2030,SC2031 # each test has an environment of its own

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

@test "-d takes GNU's items in any order, and adds up the offsets" {
    table +%FT%T -d <<'END'
2026-03-10 1 day ago => 2026-03-09T00:00:00
-1 day -1 hour => 2026-03-14T11:00:00
1 day 2 hours ago => 2026-03-16T10:00:00
2026-01-31 +1 month +1 month => 2026-03-31T00:00:00
1970-01-01 UTC 125 seconds => 1970-01-01T00:02:05
TZ="Asia/Tokyo" 2026-03-10 09:00 => 2026-03-10T00:00:00
TZ="EST5" 09:00 => 2026-03-15T14:00:00
sunday => 2026-03-15T00:00:00
3pm next sunday => 2026-03-22T15:00:00
Dec 25 => 2026-12-25T00:00:00
11/14/23 => 2023-11-14T00:00:00
11/11/69 => 1969-11-11T00:00:00
next hour => 2026-03-15T13:00:00
Wed, 17 Jan 2024 10:00:00 CST + 1 day => 2024-01-18T16:00:00
2 weeks from now => 2026-03-29T12:00:00
TZ="Asia/Tokio" 09:00 => ! did you mean Asia/Tokyo
2/30/24 => ! February 2024 has 29 days
999999999 years => ! out of range 
END
    transcript <<'END'
$ isodate +%FT%T -d 'end of month'
2026-03-31T00:00:00
! 0 round --last
END
}

@test "where GNU date is misled, -d gives what was meant or nothing" {
    table +%FT%T -d <<'END'
2024-01-31 10:00 +1 day => 2024-02-01T10:00:00
1 day ago Jan 15 2024 => 2024-01-14T00:00:00
5 Nov 10 days ago => 2026-10-26T00:00:00
Tue Jan 15 2024 => ! that date is a Monday
3d => ! date(1) would read this differently
2024-01-31T10 => ! date(1) would read this differently
END
}

@test "--file, --iso, --universal and an empty +" {
    printf '\357\273\277yesterday\r\n\r\nnever\r\n2024-01-31 1 day' >dates
    transcript <<'END'
$ isodate --file=dates +%F
2026-03-14

2024-02-01
! 1 dates: line 3: 'never'
$ echo @0 | TZ=Asia/Tokyo isodate --universal --file=- --iso=min; isodate --iso; isodate +
1970-01-01T00:00+00:00
2026-03-15

$ isodate --file=absent
! 2 No such file
END
}

@test "seeded texts for -d agree with GNU date, in several zones and at month ends" {
    needs_gnu_date
    needs faketime
    # Month steps start before the 29th, since GNU date does not clamp. A signed offset never
    # follows a time, where GNU date takes it for a zone.
    awk -v count="${ROUNDS:-400}" '
        function one(list, parts) { return parts[1 + int(rand() * split(list, parts, "|"))] }
        function offset(units) {
            return one("1 |2 |30 |+7 |- 400 |next |last |this ") one(units) (rand() < 0.3 ? " ago" : "")
        }
        BEGIN {
            srand(21)
            for (line = 0; line < count; line++) {
                units = "fortnight|week|days|hour|min|seconds"
                kind = rand()
                if (kind < 0.3) {
                    day = one("2024-01-15|3/10/24|2024/11/3|9 Mar 2024|Oct 27, 2024|6-Apr-2024|24sep72")
                    units = units "|month|years"
                } else if (kind < 0.5) day = one("2024-01-31|2024-02-29|12/31|Mar 31, 2024")
                else if (kind < 0.7) day = one("monday|next tue|last Sunday|this fri|third wed")
                else day = ""
                n = 0
                item[++n] = day
                if (rand() < 0.5) item[++n] = one("10:00 UTC now|JST 23:59:59.5 today|3pm|12:05 a.m.|10:00+0530|7:5 now")
                for (k = int(rand() * 4); k > 0 || n == 1; k--) item[++n] = rand() < 0.2 ? one("yesterday|tomorrow") : offset(units)
                text = rand() < 0.1 ? "TZ=\"Asia/Tokyo\"" : ""
                for (; n > 0; n--) { k = 1 + int(rand() * n); text = text " " item[k]; item[k] = item[n] }
                print text
            }
        }' >texts
    while read -r TZ ISODATE_NOW; do
        faketime -f "$ISODATE_NOW" date -f texts +%FT%T.%N%z >wanted
        isodate --file=texts +%FT%T.%N%z 2>notes | paste - texts | diff - <(paste wanted texts)
    done <<'END'
UTC 2026-01-31 12:34:56
America/New_York 2026-03-07 12:34:56
Europe/Berlin 2026-10-24 23:30:00
Australia/Lord_Howe 2026-03-31 23:00:00
END
}

@test "BSD's -v sets and moves, in order" {
    # The first five are the examples of FreeBSD's date(1).
    export TZ=Europe/London ISODATE_NOW=1997-08-04T04:15:24
    while IFS='|' read -r adjustments result; do
        # shellcheck disable=SC2086 # it is several words
        [ "$(isodate $adjustments '+%F %T %Z')" = "$result" ]
    done <<'END'
-v1m -v+1y|1998-01-04 04:15:24 GMT
-v1d -v3m -v0y -v-1d|2000-02-29 04:15:24 GMT
-v3m -v30d -v0y -v-1m|2000-02-29 04:15:24 GMT
-v1d -v+1m -v-1d -v-fri|1997-08-29 04:15:24 BST
-v2000y -v3m -v26d -v0H -v30M -v0S -v+1H|2000-03-26 02:30:00 BST
-v2000y -v3m -v26d -v1H|2000-03-26 02:15:24 BST
-v +mon -v -August|1997-08-04 04:15:24 BST
-v+jul -v-90M|1998-07-04 02:45:24 BST
-vsun -v+2w|1997-08-17 04:15:24 BST
-v6w -v99y|1999-08-09 04:15:24 BST
-v0y -v2m -v29d -v+1y|2001-03-01 04:15:24 GMT
END
    transcript <<'END'
$ isodate -v9m -v31d
! 1 the day runs from 1 to 30
$ isodate -v-1h
! 2 H, M (minutes)
END
}

@test "BSD's -r SECONDS and -j -f, where -j does nothing" {
    touch -t 202401311000 1234
    transcript <<'END'
$ isodate -j -r 86400 +%F; isodate -r 1234 +%F; isodate -r 0x10 -v+1S +%T
1970-01-02
2024-01-31
00:00:17
$ TZ=Asia/Tokyo isodate -j -f %d/%m/%y 10/03/68 +%FT%T%z; TZ=Asia/Tokyo isodate -juf '%F %R' '2026-03-10 09:00' +%s
2068-03-10T00:00:00+0900
1773133200
$ isodate -j -v+1d -f %F 2026-03-10; isodate -j -f '%b %d' 'Jan 5' -I; isodate -j -v-1d -f %d
2026-03-11T00:00:00Z
2026-01-05
14
$ isodate -j -f %F 10/03/2026 +%s || isodate -d 2026-03-10 +%s
1773100800
! 0 '10/03/2026'
$ isodate -j -f %F 2026-03-10 | cut -c1-9; isodate -j -r 1234 | cut -c1-9
{"input":
{"input":
! 0 +FORMAT
END
}

@test "the idioms for the ends of months and weeks agree with GNU date on every day of a leap year" {
    needs_gnu_date
    isodate expand-repeat 2024 +'%F %Y-%m %d %u' | while read -r day month number weekday; do
        printf '%s\n' "$day -$number days +1 month" "$day +1 month -$number days" "$day -$number days" \
            "$day -$((10#$number - 1)) days +1 month" "$day -$((10#$number - 1)) days -1 month" \
            "$day -1 month -$number days" "$month-01 +1 month -1 day" "$month-15 last month" "$day tomorrow" \
            "$day -$weekday days" "$day +$((7 - weekday)) days" "$day -$((weekday - 1)) days -1 week" \
            "$day -$number days +1 year"
    done >idioms
    [ "$(wc -l <idioms)" -eq $((13 * 366)) ]
    isodate --file=idioms +%F | diff - <(date -f idioms +%F)
}

@test "hyphens in an offset, a doubled sign, and a zone a whole day behind" {
    transcript <<'END'
$ for text in last-day next-month 2-days-ago last-friday '20260315 --1 days' '+ -2 days'; do isodate -d "$text" +%F; done | xargs
2026-03-14 2026-04-15 2026-03-13 2026-03-13 2026-03-14 2026-03-13
$ TZ=GMT+24 isodate +%F; TZ=GMT-24 isodate +%F; TZ=GMT+24 isodate -t rfc3339 now
2026-03-14
2026-03-16
2026-03-15T12:00:00Z
$ isodate -d '2026-01-31 +1 month -1 day' +%F
2026-02-28
END
}
