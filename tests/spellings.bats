#!/usr/bin/env bats
# Spellings outside ISO 8601, and -i.

load support/helpers

@test "mail and HTTP dates" {
    table parse <<'END'
Fri, 21 Nov 1997 09:55:06 -0600 => 1997-11-21T09:55:06-06:00
21 Nov 97 09:55 EST => 1997-11-21T09:55:00-05:00
1 Jul 03 10:52:37 +0200 (CEST) => 2003-07-01T10:52:37+02:00
Thu, 13 Feb 1969 23:32 -0000 => 1969-02-13T23:32:00Z
Sun, 06 Nov 1994 08:49:37 GMT => 1994-11-06T08:49:37Z
Sunday, 06-Nov-94 08:49:37 GMT => 1994-11-06T08:49:37Z
Thursday, 06-Nov-70 08:49:37 GMT => 2070-11-06T08:49:37Z
Sun Nov  6 08:49:37 1994 => 1994-11-06T08:49:37
Mon, 06 Nov 1994 08:49:37 GMT => ! that date is a Sunday, not a Monday
31 Nov 1994 08:49:37 GMT => ! November 1994 has 30 days
END
}

@test "what programs print" {
    table parse <<'END'
Tue Jul  1 10:52:37 2003 +0200 => 2003-07-01T10:52:37+02:00
Tue Jul  1 10:52:37 PM UTC 2003 => 2003-07-01T22:52:37Z
Tue  1 Jul 10:52:37 +0545 2003 => 2003-07-01T10:52:37+05:45
[01/Jul/2003:10:52:37 -0700] => 2003-07-01T10:52:37-07:00
2003-07-01 10:52:37.25+02 => 2003-07-01T10:52:37.25+02:00
2003-07-01 10:52:37,250 => 2003-07-01T10:52:37.250
2003-07-01 10:52:37.5 +0200 CEST m=+0.000123 => 2003-07-01T10:52:37.5+02:00
2003-07-01 10:52:37 +0545 +0545 => 2003-07-01T10:52:37+05:45
Tue Jul 01 2003 10:52:37 GMT+0200 (Central European Summer Time) => 2003-07-01T10:52:37+02:00
0044-03-15 BC => -000043-03-15
2003-07-01 10:52:37 +0545 +0100 => ! the two offsets differ
2003-07-01 10:52:37 +0200 UTC => ! contradicts UTC
2003-07-01 10:52:37 GMT+2 => ! east or west
END
}

@test "what people type" {
    table parse <<'END'
2003/7/1 9:05 => 2003-07-01T09:05:00
2003.07.01 => 2003-07-01
2003/07 => 2003-07
2003-Jul-01 => 2003-07-01
1st of JULY, 2003 at 12 a.m. => 2003-07-01T00:00:00
Sept. 30, 2003 12:15pm => 2003-09-30T12:15:00
Jul/2003 => 2003-07
1/Jul 2003 => 2003-07-01
9:05 => 09:05:00
1 Jul 2003 13:00 PM => ! from 1 to 12
1 Jul 03 => ! the century is missing
Jul 1 => ! expected a year
Jul 1 10:52:37 => ! -i syslog
Tue Jul 2003 => ! needs a whole date
13.02.2024 => ! -i %d.%m.%Y
1/2/24 3:04 PM => ! -i '%d/%m/%y %I:%M %p' or -i '%m/%d/%y %I:%M %p'
01-02-2024 10:00:00 => ! -i '%d-%m-%Y %H:%M:%S'
END
}

@test "patterns" {
    transcript <<'END'
$ isodate parse -i '%d/%m/%Y %H:%M' '1/2/2024  9:05'
2024-02-01T09:05:00
$ isodate parse -i '%b %e %Y %l%p %Z' 'FEBRUARY 1 2024 9pm Europe/Oslo' 'feb 1 2024 12AM utc' 'feb 1 2024 1AM +03'
2024-02-01T21:00:00+01:00
2024-02-01T00:00:00Z
2024-02-01T01:00:00+03:00
$ isodate parse -i %G%V%u -i %Y/%j -i %Y-Q%q -i %m/%Y -i %H.%M -i %Cxx 2025011 2024/60 2024-Q3 05/2024 9.05 20xx
2024-12-30
2024-02-29
2024-07
2024-05
09:05:00
20
$ isodate parse -i %s%3N -i %s.%N 1000123 -2.5
1970-01-01T00:16:40.123Z
1969-12-31T23:59:58.5Z
$ isodate parse -i %d/%m/%Y -i %m/%d/%Y 02/13/2024
2024-02-13
$ isodate parse -i '%Y年%m月%d日' -i DD.MM.YYYY -i %a%b%d%Y -i '%F %z' 2024年2月1日 01.02.2024 ThuFeb012024 '2024-02-01 Z'
2024-02-01
2024-02-01
2024-02-01
2024-02-01T00:00:00Z
$ isodate parse -i %d/%m/%y 01/02/24; isodate convert --base=1900 -i %d/%m/%y 01/02/24
24-02-01
1924-02-01
$ isodate convert -i %A -i '%d %b' friday '1 May'
2026-03-13
2026-05-01
END
}

@test "patterns validate as ISO input does" {
    transcript <<'END'
$ isodate parse -i %d/%m/%Y 29/02/2023
! 1 February 2023 has 28 days
$ isodate parse -i %d/%m/%Y 01/02/24
! 1 expected a year of four digits
$ isodate parse -i %Y%m%d 2024115
! 1 expected a day
$ isodate parse -i %d/%m/%Y 01-02-2024
! 1 does not fit %d/%m/%Y: expected '/'
$ isodate parse -i %F '2024-02-01 x'
! 1 expected no more text
$ isodate parse -i '%F %a' '2024-02-01 Fri'
! 1 is a Thursday
$ isodate parse -i '%F %V' '2024-02-01 06'
! 1 by which it is 5
$ isodate parse -i '%F %d' '2024-02-01 02'
! 1 contradicts an earlier one
$ isodate parse -i '%H:%M %p' '03:00 PM'
! 1 use %I
$ isodate parse -i '%F %u' '2024-02-01 8'
! 1 no such day
$ isodate parse -i %C 209
! 1 from 00 to 99
$ isodate parse -i '%d %b' '1 Foo'
! 1 a month's name
END
}

@test "a pattern that cannot make a point is wrong usage" {
    transcript <<'END'
$ isodate parse -i %Y-%M-%d x
! 2 %m is the month
$ isodate parse -i %Y-W%V x
! 2 the year %G
$ isodate parse -i %G-%m-%d x
! 2 use %Y
$ isodate parse -i '%Y %d' x
! 2 missing from the middle
$ isodate parse -i %I:%M x
! 2 need %p
$ isodate parse -i %U x
! 2 need %Y and a day
$ isodate parse -i %% x
! 2 no part of a date
$ isodate parse -i epoc x
! 2 did you mean epoch?
END
}

@test "epochs, Julian days and spreadsheet serials" {
    table parse -i epoch-us <<'END'
1000000000000001 => 2001-09-09T01:46:40.000001Z
-1 => 1969-12-31T23:59:59.999999Z
1e9 => ! unexpected text
x => ! expected a number
END
    table parse -i epoch-ns <<'END'
10000000000000000000 => 2286-11-20T17:46:40.000000000Z
1234567890123456789012345678 => ! out of range
END
    table parse -i jd <<'END'
2451545 => 2000-01-01T12:00:00Z
0 => -004713-11-24T12:00:00Z
END
    table parse -i mjd <<<'51544.333333333 => 2000-01-01T08:00:00Z'
    table parse -i excel <<'END'
1 => 1900-01-01
59 => 1900-02-28
61 => 1900-03-01
36526,75 => 2000-01-01T18:00:00
36526.000005787 => 2000-01-01T00:00:00.500
0.25 => 06:00:00
60 => ! 1900-02-29
0 => ! start at 1
END
}

@test "syslog takes the latest year that is not over a day ahead" {
    table parse -i syslog <<'END'
Mar 16 12:00:00 => 2026-03-16T12:00:00
Mar 16 12:00:01 => 2025-03-16T12:00:01
Feb 29 00:00:00 => 2024-02-29T00:00:00
Feb 30 00:00:00 => ! has 28 days
2026-03-15 => ! expected a syslog time
END
    table parse -i syslog --now=2025-12-31T23:00Z <<<'Jan  1 00:10:00 => 2026-01-01T00:10:00'
    table parse -i syslog --base=1999 <<<'Dec 31 23:59:59.5 => 1999-12-31T23:59:59.5'
}

@test "zones after times and dates, and obsolete mail" {
    table convert -t rfc3339 <<'END'
2024-01-31_10:00+9 => 2024-01-31T10:00:00+09:00
2024-01-31 10:00 -3:30 => 2024-01-31T10:00:00-03:30
31 Jan 2024 10:00 America/Argentina/Salta => 2024-01-31T10:00:00-03:00
2024-01-31 -05:00 => 2024-01-31T00:00:00-05:00
2024-01-31[Asia/Tokyo] => 2024-01-31T00:00:00+09:00
1030-0800 => 2026-03-15T10:30:00-08:00
Wed (a (b)) , 31 Jan 124 10 : 00 (c) +0100 => 2024-01-31T10:00:00+01:00
Sunday, 15-Mar-76 12:00:00 GMT => 2076-03-15T12:00:00Z
15-Mar-76 12:00:01 GMT => 1976-03-15T12:00:01Z
Wednesday, 01-Jan-75 00:00:00 GMT => 1975-01-01T00:00:00Z
END
    table parse <<<'20240131T1000Z/2024-0201T1100Z => 2024-01-31T10:00:00Z/2024-02-01T11:00:00Z'
    table expand-repeat <<<'R1/2024-01-31/P0D => 2024-01-31'
}

@test "further spellings of a value" {
    table parse <<'END'
2024年3月5日 20:07:09 => 2024-03-05T20:07:09
2024년 3월 5일 오후 8:07:09 => 2024-03-05T20:07:09
5. Mar 2024 => 2024-03-05
5th of March 2024 => 2024-03-05
1850-1-1 0:0:0 => 1850-01-01T00:00:00
2024-03-05 Tue 15:00:00 => 2024-03-05T15:00:00
2024-03-05 Wed 15:00:00 => ! Tuesday
2024-03-05 PM 03:00:00 => 2024-03-05T15:00:00
08:15:52 12 Feb 2020 => 2020-02-12T08:15:52
20240131-10:30:00 => 2024-01-31T10:30:00
2024-01-31-10:30 CET => 2024-01-31T10:30:00+01:00
2024-03-05 20.07.09 => 2024-03-05T20:07:09
5 Mär 2024 => ! --locale
END
}

@test "epoch-auto tells the unit from the digits" {
    table convert -i epoch-auto <<'END'
100000000 => 1973-03-03T09:46:40Z
1700000000.5 => 2023-11-14T22:13:20.5Z
1700000000123 => 2023-11-14T22:13:20.123Z
@1700000000123456 => 2023-11-14T22:13:20.123456Z
1700000000123456789 => 2023-11-14T22:13:20.123456789Z
99999999 => ! from 1973 on
17000000001 => ! from 1973 on
-1700000000 => ! from 1973 on
END
    transcript <<'END'
$ echo 'from 1700000000 to 1700000000123, 404' | isodate add-duration 1s -S -t same -i epoch-auto
from 1700000001 to 1700000001123, 404
END
    seq 1700000000 1700000500 >seconds
    sed 'p; s/$/000/' seconds | isodate convert -i epoch-auto -t epoch | uniq | cmp - seconds
}
