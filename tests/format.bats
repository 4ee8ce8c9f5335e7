#!/usr/bin/env bats

load support/helpers

@test "every directive, flag and width agrees with GNU date" {
    needs_gnu_date
    [ "$(date -d 2005-03-06 +%+12F%-D)" = +02005-03-0603/06/5 ] || skip 'this GNU date pads otherwise'
    format=''
    for letter in a A b B c C d D e F g G h H I j k l m M n N p P q r R s S t T u U V w W x X y Y z :z ::z :::z Z; do
        for flags in '' - _ 0 ^ '#' + '^#'; do
            format+="%$flags$letter|%${flags}1$letter|%${flags}5$letter|%${flags}12$letter%n"
        done
    done
    for zone in UTC Asia/Kolkata America/St_Johns Africa/Monrovia; do
        for instant in @0 @45000000 @1110073089.0123 @1609675200.123456789 @1735603200 @400000000000 @-61000000000; do
            diff <(TZ=$zone LC_ALL=C date -d $instant "+$format%%") \
                <(isodate format -z $zone "$format%%" $instant)
        done
    done
}

@test "directives on what GNU date does not have" {
    transcript <<'END'
$ isodate format '%T %s' 2016-12-31T23:59:60Z
23:59:60 1483228799
$ isodate format %Z 10:00+05:30 10:00-03:00 10:00+00:00
+0530
-03
UTC
$ TZ=Asia/Tokyo isodate format '%F %T %z %EY %Od' 2024-02
2024-02-01 00:00:00 +0900 2024 01
$ isodate format '%Y %C %y' -0249-10-15
-249 -2 49
$ isodate format %d.%m. 2024-01-31/2024-02-02 R2/2024-01-31/P1D
31.01./02.02.
R2/31.01./P1D
$ isodate format %F P1D
! 1 this is a duration
END
}

@test "templates" {
    transcript <<'END'
$ for t in CCYY-MM-DD YYMMDD YYYY-DDD YYYY-Www-D YYWww +XCCYY; do isodate format $t 2024-12-30; done
2024-12-30
241230
2024-365
2025-W01-1
25W01
+002024
$ for t in hh.mm.ss hh:mm:ss.sss hh,ii hhmm.nn ss,tt Thh+hh:mm hh+hhmm hh+hh DDThhmmZ; do isodate format $t 2024-12-30T04:30:36.45+05:30; done
04.30.36
04:30:36.450
04,510125
0430.6075
36,45
T04+05:30
04+0530
04+05:30
29T2300Z
$ isodate format YYYY/MM +12024-01-31
+012024/01
$ isodate format week 2024-12-30
2025-W01-1
END
}

@test "a bad FORMAT is wrong usage" {
    transcript <<'END'
$ isodate format %Y%Q now
! 2 unknown directive %Q
$ isodate format %S.%f now
! 2 a fraction of a second is %N
$ isodate format 50% now
! 2 write %%
$ isodate format %:Y now
! 2 unknown directive %:Y
$ isodate format %99999Y now
! 2 at most 4 digits
$ isodate format yyy now
! 2 'yyy' is not a form
$ isodate format MMMM now
! 2 'MMMM'
$ isodate format 2024-01-31
! 2 needs a part of a date
$ isodate format
! 2 needs a FORMAT
$ isodate format -t week %F now
! 2 give one
END
}

@test "offsets in templates" {
    transcript <<'END'
$ for f in hh:mm-hh:mm hhmm-hhmm hh±hh CC-hh; do isodate format $f 2024-01-31T10:20-03:00; done | xargs
10:20-03:00 1020-0300 10-03 20-10
$ isodate format DDThh:mm-0500 2024-01-31T02:20Z; isodate format DD-hhmm-05 2024-01-31T02:20Z
30T21:20-0500
31-0220-05
$ isodate convert -u -i YYYYMMDDThh+09 20240131T10+09
2024-01-31T01:00:00Z
$ isodate format DD.mm.YYYY 2024-01-31T10:20
31.20.2024
! 0 the month is MM
END
}

@test "+FORMAT is -f on every command whose operands are values" {
    transcript <<'END'
$ isodate parse 2024-01-31 +%d; isodate format 2024-01-31 +%d; isodate add-duration +%d +1d 2024-01-30; isodate weekday 2024-01-31 +%d
31
31
31
31
$ isodate round day 2024-01-31T01 +%d; isodate diff 2024-01-01 2024-02-01 +%d; isodate filter 2024-01-31 +%d; echo 2024-01-31 | isodate sort +%d
31
31
31
31
$ isodate count day 2024-01-31 +%d | xargs; isodate zones Asia/Tokyo +%H | xargs
31 1
Asia/Tokyo 21
$ isodate convert -S -t ordinal '+5% on 2024-01-31'; isodate sort -i name '+5%-2024-01-31'
+5% on 2024-031
+5%-2024-01-31
$ isodate parse -j 2024-01-31 +%d | grep -o '"text":"31"'
"text":"31"
! 0 writes JSON
END
}

@test "templates take the letters of Java" {
    transcript <<'END'
$ isodate format 'yyyy-MM-dd HH:mm:ss.SSS' 2026-03-05T14:07:09.25
2026-03-05 14:07:09.250
$ isodate format "yyMMdd'T'HHmmssSSS'Z' 'at' ''" 2026-03-05T14:07:09.25+01:00
260305T130709250Z at '
$ isodate -i dd/MM/yyyy 01/02/2024
2024-02-01
$ isodate format mm:ss.SSS 10:07:09
07:09.000
$ isodate format yyyy-mm-dd today
! 2 the month is MM
$ isodate -i mm/dd/yyyy 01/02/2024
! 2 the month is MM
$ isodate format 'yyyy-mm HH:mm' today
! 2 the month is MM
END
}
