#!/usr/bin/env bats
# The files that --holidays takes.

load support/helpers

# The weekdays from Monday 23 December 2024 to the next Friday week that the file makes days off.
days_off() {
    isodate expand-repeat --on=mon-fri R12/"${YEAR_START:-2024-12-23}"/P1D |
        isodate filter -v --on=business --holidays="$1" "${@:2}" | isodate format %d | xargs
}

# The file on standard input gives these days off, however it is saved.
gives() {
    cat >clean
    sed 's/$/\r/' clean >crlf
    tr '\n' '\r' <clean >cr
    { printf '\xef\xbb\xbf' && cat crlf; } >bom
    { printf '\xff\xfe' && iconv -f UTF-8 -t UTF-16LE crlf; } >utf16
    printf '%s' "$(<clean)" >unended
    for file in clean crlf cr bom utf16 unended; do
        echo "$file: $(days_off $file "${@:2}")"
        [ "$(days_off $file "${@:2}")" = "$1" ]
    done
}

refuses() {
    printf '%b\n' "$1" >file
    transcript <<END
\$ isodate filter --on=business --holidays=file now
! 2 $2
END
}

@test "dates with names, yearly dates and repeats" {
    gives '24 25 26 30 01' <<'END'
# Winter
2024-12-24 Christmas Eve  # half a day
Dec 25, 2024 - Noël
--12-26	Boxing Day
R/2024-12-02/P4W
2025-01-01: 1st of the year
END
}

@test "what comes every year has no last year, and no first" {
    printf '%s\n' --12-25 -W01-1 -100 --08 R/2000-07-04/P1Y R/P1Y/2000-07-05 >file
    for year in -012024 2024 +012024; do
        isodate expand-repeat --on=mon-fri --until="$year-12-31" "R/$year-01-01/P1D" |
            isodate filter -v --on=business --holidays=file 2>/dev/null | isodate format %m-%d |
            grep -v ^08 | xargs >>got
    done
    # Python's calendar gives the weekdays of 2376, which has those of -12024, and of 2024.
    printf '%s\n' '04-09 07-05' '01-01 04-09 07-04 12-25 12-30' '01-01 04-09 07-04 12-25 12-30' | cmp - got
    echo R/2024-01-01/P1D >closed
    transcript <<'END'
$ isodate diff --business --holidays=closed 2023-12-27 +020000-01-01 2>&1 | tail -n 1
P3D
$ isodate add-duration --business --holidays=closed 1d 2024-01-01
! 1 range
END
}

@test "CSV" {
    gives '25 01' <<'END'
id;Name;Date;year
20;"Christmas
#1";2024-12-25;2024
;;;
21;New Year;1 Jan 2025;2025
END
    gives '24 25 26 31' <<'END'
Subject,Start Date,End Date
Closed,2024-12-24,2024-12-26
Eve,2024-12-31,
END
    printf 'name,when\nChristmas,25.12.24\n' >file
    [ "$(isodate add-duration --business --holidays=file -i %d.%m.%y --pivot=1950 1d 24.12.24)" = 2024-12-26 ]
}

@test "iCalendar" {
    gives '23 24 26 01' <<'END'
BEGIN:VCALENDAR
BEGIN:VTIMEZONE
BEGIN:STANDARD
DTSTART:19701025T030000
RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10
END:STANDARD
END:VTIMEZONE
BEGIN:VEVENT
DTSTART;VALUE=DATE:2024
 1223
DTEND;VALUE=DATE:20241225
BEGIN:VALARM
DURATION:PT5M
END:VALARM
END:VEVENT
BEGIN:VEVENT
DTSTART;TZID="a:b":20241226T000000
DURATION:P1D
END:VEVENT
BEGIN:VEVENT
DTSTART;VALUE=DATE:20241227
STATUS:CANCELLED
END:VEVENT
BEGIN:VEVENT
DTSTART;VALUE=DATE:19900101
RRULE:FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=1
END:VEVENT
BEGIN:VEVENT
DTSTART;VALUE=DATE:20201231
RRULE:FREQ=YEARLY;COUNT=4
END:VEVENT
END:VCALENDAR
END
}

@test "a line that is not understood is an error with its place" {
    refuses 'Christmas' "'file': line 1"
    refuses '2024-12-24\n2025' 'a whole year'
    refuses '2024-12-24/2024-12-24' 'empty'
    refuses 'name,date\nx,2024-02-30' 'line 2'
    refuses 'name,date\nx,' 'line 2'
    refuses '2024-02-30 Leap' 'February 2024 has 29 days'
    refuses '2024-12-24 - 2024-12-26 Closed' 'two dates'
    refuses '2024-12-24 to 26' 'two dates'
    refuses '2024-12-24,2024-12-26' 'two dates'
    refuses '25/12/2024 Christmas' '-i %d/%m/%Y'
    refuses 'BEGIN:VCALENDAR\nBEGIN:VEVENT\nDTSTART:20241224' 'cut off'
}

@test "a title may stand above the header, but no line after it is passed over" {
    printf '%s\n' 'Days off,' , date,name 2024-12-25,Christmas >titled
    printf '%s\n' day,name Christmas,Day >lost
    echo date,name >empty
    transcript <<'END'
$ isodate weekday --next=business --holidays=titled 2024-12-24
2024-12-26
$ isodate weekday --next=business --holidays=lost 2024-12-24
! 2 line 2: 'Christmas,Day': not a date
$ isodate weekday --next=business --holidays=empty 2024-12-24
2024-12-25
! 0 empty has no holidays in it
END
}
