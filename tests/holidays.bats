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
    gives 25 <<<$'dtstart,name\n2024-12-25,Christmas'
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

@test "a line may be an RRULE" {
    gives '26 31' <<'END'
FREQ=YEARLY;BYMONTH=12;BYDAY=4TH Fourth Thursday
DTSTART:20241203 RRULE:FREQ=WEEKLY;INTERVAL=4  # stocktaking
END
    refuses 'FREQ=YEARLY' DTSTART
    refuses 'FREQ=DAILY;BYHOUR=9' 'no time of day'
    refuses 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30' never
}

@test "--holidays-with keeps the lines and events that contain a text" {
    gives '25 01' --holidays-with='JOUR FÉRIÉ' --holidays-with=выходной <<'END'
date,name
2024-12-24,Réveillon
2024-12-25,"Noël, jour férié"
2025-01-01,ВЫХОДНОЙ
END
    gives '25' --holidays-with='public holiday, national' --holidays-with=PUBLIC <<'END'
BEGIN:VCALENDAR
BEGIN:VEVENT
DTSTART;VALUE=DATE:20241224
CLASS:PUBLIC
DESCRIPTION:Observance
END:VEVENT
BEGIN:VEVENT
DTSTART;VALUE=DATE:20241225
DESCRIPTION:Pub
 lic holiday\, national
END:VEVENT
END:VCALENDAR
END
    [ "$(days_off clean --holidays-with='holiday, nat')" = 25 ]
    [ "$(days_off clean --holidays-with=class:public)" = 24 ]
    transcript <<'END'
$ isodate weekday --next=business --holidays=clean --holidays-with=bank 2024-12-23
2024-12-24
! 0 no holidays in it with the text
$ isodate weekday --next=business --holidays-with=bank 2024-12-23
! 2 needs --holidays
END
}

@test "a file with over 30 weekdays off in a year gets a note" {
    { echo R30/2020-01-06/P1W closed && echo R52/2020-01-04/P1W Saturday; } >thirty
    { cat thirty && echo 2020-12-01 observance; } >longer
    transcript <<'END'
$ isodate weekday --next=business --holidays=thirty 2020-01-03
2020-01-07
$ isodate weekday --next=business --holidays=longer 2020-01-03
2020-01-07
! 0 longer has 31 weekdays off in 2020, so it probably lists observances too; to keep only some, add --holidays-with
$ isodate weekday --next=business --holidays=longer --holidays-with=closed 2020-01-03
2020-01-07
END
}

@test "a result after the last year of the files gets a note" {
    echo 2026-12-25 >one
    echo R2/2026-01-01/P1Y >two
    echo 'DTSTART:20201225 RRULE:FREQ=YEARLY;COUNT=9' >counted
    echo --12-25 >endless
    transcript <<'END'
$ isodate add-duration --business --holidays=one 1d 2026-12-30
2026-12-31
$ isodate add-duration --business --holidays=one 1d 2026-12-31
2027-01-01
! 0 the holidays end with 2026
$ isodate diff --business --holidays=one 2026-12-31 2027-01-01
P1D
$ isodate diff --business --holidays=one 2027-01-05 2026-12-31
-P3D
! 0 the holidays end with 2026
$ isodate weekday --next=business --holidays=one --holidays=two 2027-06-01
2027-06-02
$ isodate weekday --next=business --holidays=two --holidays=one 2028-06-01
2028-06-02
! 0 the holidays end with 2027
$ isodate filter --on=business --holidays=counted 2029-12-25
2029-12-25
! 0 the holidays end with 2028
$ isodate filter --on=business --holidays=one --holidays=endless 2099-12-24
2099-12-24
$ isodate expand-repeat --on=business --until=2026 --holidays=one R/2026-12-31/P1D
2026-12-31
$ isodate filter --on=mon --holidays=one 2029-12-24 2>&1 | grep -v 'changes nothing'
2029-12-24
END
}

@test "-q still tells of holidays that are missing, and of nothing else" {
    echo 2025-12-25 >old
    echo 2026-06-01/2026-09-01 >summer
    : >empty
    transcript <<'END'
$ isodate filter -q --on=business --holidays=old 2026-12-25
! 0 the holidays end with 2025
$ isodate filter -q --on=business --holidays=empty 2026-12-25
! 0 has no holidays
$ isodate filter -q --on=business --holidays=summer 2026-12-25 && echo open
open
END
}

@test "with columns of times, only the days that a row covers whole are off" {
    printf '%s\r\n' '"Subject","Start Date","Start Time","End Date","End Time","All day event","Reminder Date"' \
        '"Closed","4/13/2026","12:00:00 AM","4/14/2026","12:00:00 AM","True","4/10/2026"' \
        '"Trip","4/15/2026","1:00:00 PM","4/17/2026","9:00:00 AM","False",' \
        '"Fair","4/20/2026","00:00","4/20/2026","23:59","False",' \
        '"Plain","4/22/2026",,"4/23/2026",,,' >outlook.csv
    printf '%s\n' 'Date,Start time,End time' 2026-04-13,09:00,10:00 2026-04-14,, >meetings.csv
    printf '%s\n' Start,End '2026-04-13 13:00,2026-04-15 00:00' '2026-04-16 00:00,2026-04-17 00:00' >joined.csv
    printf '%s\n' StartDate,StartTime,EndDate,EndTime 2026-04-20,00:00,2026-04-21,00:00 >camel.csv
    transcript <<'END'
$ isodate expand-repeat --on=business --holidays=joined.csv --holidays=camel.csv 2026-04-13 2026-04-21
2026-04-13
2026-04-15
2026-04-21
$ isodate expand-repeat --on=business --holidays=outlook.csv -i %m/%d/%Y -i auto 2026-04-10 2026-04-24
2026-04-10
2026-04-14
2026-04-15
2026-04-17
2026-04-21
2026-04-24
$ isodate filter --on=business --holidays=meetings.csv 2026-04-13 2026-04-14
2026-04-13
! 0 line 2 of meetings.csv
END
}

# open_under HEADER ROW...: the business days from 21 to 25 December.
open_under() {
    printf '%s\n' "$@" >off.csv
    isodate expand-repeat --on=business --holidays=off.csv -f %d 2026-12-21 2026-12-25 | xargs
}

@test "a range and its times are found under other headers than Outlook's English ones" {
    transcript <<'END'
$ open_under 'Asunto,Fecha de comienzo,Comienzo,Fecha de finalización,Finalización,Fecha del aviso' Cierre,2026-12-22,0:00:00,2026-12-25,0:00:00,2026-12-21
21 25
$ open_under Objet,Début,Début,Fin,Fin H,2026-12-22,00:00:00,2026-12-23,00:00:00
21 23 24 25
$ for header in 'First date,Last date' 'Datum von,Datum bis' 'Date,Last day'; do open_under "Name,$header" H,2026-12-22,2026-12-24; done | uniq
21 25
$ open_under Subject,Date,Start,End M,2026-12-22,10:00,11:00 H,2026-12-23,00:00,24:00
21 22 24 25
! 0 cover no whole day
$ open_under 'Subject,Start,End,All day event' 'X,2026-12-22 12:00 AM,2026-12-23 12:00 AM,Yes'
21 23 24 25
$ open_under 'Name,Date,Date added' H,2026-12-22,2026-12-24
21 23 25
! 0 two columns of dates
$ for header in Start,Finish From,Thru DTSTART,DTEND; do open_under "Name,$header" H,2026-12-22,2026-12-24; done | uniq
21 25
$ for column in 'Moved to' 'Day in lieu'; do open_under "Name,Date,$column" H,2026-12-22,2026-12-24; done | uniq
21 23 24 25
! 0 a column that is not read
$ for line in 2026-12-22,23,24 '--12-22; 23 Closed'; do open_under "$line"; done | uniq
21 23 24 25
! 0 the 23 after the date on line 1
$ open_under 2026-12-22,Closed,52 2026-12-01,2nd --12-22,3
21 23 24 25
$ open_under Name,Date,Created H,2026-12-22,2025-01-01
21 23 24 25
$ open_under Name,Date,Observed H,2026-12-22,2026-12-24
21 23 25
$ open_under '2026-12-24T13:00/2026-12-24T17:00 half day'
21 22 23 25
! 0 counts as a whole day off
END
}
