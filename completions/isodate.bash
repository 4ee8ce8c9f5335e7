# shellcheck shell=bash
# Completion for isodate. It works with or without the bash-completion package, from bash 3.2 on.

# "make completions" writes this table; src/complete/main.c explains it.
_isodate_table='
|:|parse|now today yesterday tomorrow|validate and normalize
|:|format|now today yesterday tomorrow|write by pattern, template or form name
|:|convert|now today yesterday tomorrow|change zone, form or unit
|:|add-duration|now today yesterday tomorrow|add or subtract days, months, hours
|:|expand-repeat|now today yesterday tomorrow|list a range of dates, a repeat, a crontab, a timer, an RRULE
|:|weekday|now today yesterday tomorrow|name or find a day of the week
|:|diff|now today yesterday tomorrow|END minus START
|:|round|year quarter month week day hour minute second now today yesterday tomorrow|snap to a period
|:|filter|now today yesterday tomorrow|select log entries, files or dates by time, as grep does
|:|sort|now today yesterday tomorrow|put values, rows or logs in order of time
|:|count|year quarter month week day hour minute second now today yesterday tomorrow|how many entries or values in each hour, day, month
|:|gaps|now today yesterday tomorrow|where a log fell silent, or days are missing
|:|prune|@file|list the backups that may go
|:|stamp|@any|put the time of its arrival before each line, as ts does
|:|zones|@zone|find zones, the time there, and their clock changes
-|d|date|now today yesterday tomorrow|show this rather than now
-|r|reference|@file|show the file'\''s last change, or that Unix time
-||file|@file|as -d, for each line of the file
-|v|adjust|@any|as in BSD
-|I|iso-8601|date hours minutes seconds ns|to the date, hours, minutes, seconds or ns
-||rfc-3339|date seconds ns|with a space, to the date, seconds or ns
-|R|rfc-email||as in mail
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|Z|from-zone|@zone|values without an offset are in ZONE
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|z|zone|@zone|move each value into ZONE
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|u|utc||the same as --zone=UTC
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||to-zone|@zone|move each result, after the command has worked
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||dst|compatible earlier later reject order|for a skipped or repeated time
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||now|now today yesterday tomorrow|pin the clock, as ISODATE_NOW does
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||calendar|gregorian 360day 365day 366day proleptic_gregorian standard 360_day 365_day noleap 366_day all_leap|gregorian, or a model'\''s 360day, 365day or 366day
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|t|to|calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns jd mjd filetime excel tai relative same pattern seconds minutes hours days weeks months years clock short human alternative start-end start-duration duration-end|points
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||basic||leave out hyphens and colons
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|p|precision|year month day hour minute second ms us ns|cut or pad to year, month, day, hour, minute, second, ms, us or ns
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|f|format|calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns jd mjd filetime excel tai relative same pattern seconds minutes hours days weeks months years clock short human alternative start-end start-duration duration-end|write by a pattern
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||locale|@locale|names of months and days in patterns, as in de_DE
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|j|json||write one JSON object a line
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|q|quiet||write no results
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones||on-error|skip keep blank stop|what a bad value leaves
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|h|help||show this help
- parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune stamp zones|V|version||show the version
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|i|input-format|epoch epoch-ms epoch-us epoch-ns filetime jd mjd excel epoch-auto syslog name mtime seconds clock cron systemd rrule auto|read by a % pattern, or as epoch, epoch-ms, epoch-us, epoch-ns, epoch-auto, '\''days since POINT'\'', filetime, jd, mjd, excel, syslog, name
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||name-format|@any|as -i name, with your own pattern or epoch for the timestamp
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||kind|date time datetime duration interval repeat|take only one of date, time, datetime, duration, interval, repeat
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||profile|iso8601 rfc3339 iso8601-1988|take only one of iso8601, rfc3339, iso8601-1988
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||strict||the same as --profile=iso8601
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||year-digits|@any|signed years have N digits
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||pivot|@any|years of two digits run from YEAR
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||base|now today yesterday tomorrow|complete truncated values, and measure months, from POINT
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|L|log||operands are logs
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||key|@any|with --log, the key in JSON or NAME=value lines
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|S|scan||work on all the timestamps inside each line
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|k|field|@any|work on a column of CSV, or a key of JSON Lines
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||fields|@any|work on several
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||as|@any|leave the cells, and add the result as a column
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|d|delimiter|tab blank|the delimiter
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||header||with columns by number, the first row is a header
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|o|only||print only the results, one a line
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune||null||records end in NUL, in and out
parse format convert add-duration expand-repeat weekday diff round filter sort count gaps prune|H|with-filename||put the file'\''s name before each line
convert||largest|year month day hour minute second|carry a duration up to year, month, day, hour, minute or second
add-duration||subtract||reverse the sign of each duration
add-duration||overflow|clamp roll reject|for a day that a month lacks
add-duration||sum||print the total of the durations
add-duration||business||count days as business days
add-duration||business-hours|@any|count only these hours of them
add-duration||leap-seconds||count real seconds, leap seconds too
add-duration expand-repeat weekday diff filter count gaps||weekend|mon tue wed thu fri sat sun last business weekend|the days off each week
add-duration expand-repeat weekday diff filter count gaps||holidays|@file|more days off
add-duration expand-repeat weekday diff filter count gaps||holidays-with|@any|only those of them that contain TEXT
expand-repeat|n|count|all|print at most N occurrences
expand-repeat||previous||list backwards from now, or from --until or --before
expand-repeat||reverse||print a bounded list last to first
expand-repeat||intervals||print each occurrence as start/end
expand-repeat||split|@any|cut an interval at each month, day..., or every D
expand-repeat||with-input||add a tab and the line that it comes from
expand-repeat filter count gaps zones||from|now today yesterday tomorrow|from P on
expand-repeat filter count gaps zones||until|now today yesterday tomorrow|up to and including P, all of it if it is a date
expand-repeat filter count gaps zones||after|now today yesterday tomorrow|after P
expand-repeat filter count gaps zones||before|now today yesterday tomorrow|before P
expand-repeat filter count gaps zones||since|now today yesterday tomorrow|as --from
expand-repeat filter count gaps zones||older-than|@any|before that long ago
expand-repeat filter count gaps zones||in|now today yesterday tomorrow|in an interval, a period
expand-repeat filter count gaps zones||at|@any|between two times of any day
expand-repeat filter count gaps zones||on|mon tue wed thu fri sat sun last business weekend|on mon-fri, weekend, 15, last, 2tue, -1business
weekday||number||print 1 for Monday up to 7 for Sunday
weekday||next|mon tue wed thu fri sat sun last business|print the first such date after the value
weekday||previous|mon tue wed thu fri sat sun last business|print the last such date before the value
weekday||in-month|mon tue wed thu fri sat sun last business|print that day of the value'\''s month
diff||largest|year month day hour minute second|year, month, day
diff||consecutive||no START
diff||overnight||an END before its START is a day later
diff||business||count business days from START up to, but not, END
diff||business-hours|@any|count only these hours of them
diff||leap-seconds||count real seconds, leap seconds too
round||down||give the start of the period
round||up||give the start of the next, unless it is at a start
round||last||give its last day or, for a date-time, its last tick
filter||longer|@any|select durations and intervals longer than D
filter||shorter|@any|select those shorter than D
filter|v|invert||print what is not selected
filter||sorted||the input is in order, so seek and stop early
sort|r|reverse||print the latest first
sort|m|merge||operands are files, each in order already
sort||buffer-size|@any|the memory to use
count||skip-empty||leave out periods with nothing in them
count||chart||draw a bar for each count, as at a terminal
gaps||business||measure in business days
gaps||business-hours|@any|count only these hours of them
prune||keep-last|@any|keep the N newest
prune||keep-hourly|@any|keep the newest of each of the last N hours with one
prune||keep-daily|@any|the same for days
prune||keep-weekly|@any|the same for weeks, from Monday
prune||keep-monthly|@any|the same for months
prune||keep-yearly|@any|the same for years
prune||keep-within|@any|keep all within DURATION of the newest
prune||kept||print those that stay instead, with their rules
prune||series|@any|the names that match are one series
prune||one-series||all the other names are one series
stamp||elapsed||give the time since the start
stamp||delta||give the time since the line before
zones||changes||list the next changes of offset, two unless bounded
zones|n|count|all|list at most N changes of each zone
'

# Takes a kind of row (commands, operands, options or argument), a command, and for the last an
# option. Prints the words of such rows.
_isodate_look_up() {
    local commands letter name words
    while IFS='|' read -r commands letter name words _; do
        if [[ $letter == : ]]; then
            [[ $1 != commands ]] || echo "$name"
            [[ $1 != operands || $2 != "$name" ]] || echo "$words"
        elif [[ " $commands " == *" $2 "* ]]; then
            [[ $1 != options ]] || echo "${letter:+-$letter} --$name"
            [[ $1 != argument || ($3 != "--$name" && $3 != "-${letter:--}") ]] || echo "$words"
        fi
    done <<<"$_isodate_table"
}

_isodate_operands_are_files() {
    local pattern=' (--log|--merge|--fields?[= ].*|-[a-zA-Z]*[Lmk][a-zA-Z]*|(-i|--input-format)[ =]*(name|mtime)) '
    [[ " ${COMP_WORDS[*]} " =~ $pattern ]]
}

_isodate() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local command=${COMP_WORDS[1]} words
    [[ $command != [-+]* ]] || command=-
    [[ $command != add ]] || command=add-duration
    [[ $command != seq ]] || command=expand-repeat
    # From version 4 on, bash splits --option=argument into three words.
    if [[ $current == = ]]; then
        current=''
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $current == --*=* ]]; then
        previous=${current%%=*} current=${current#*=}
    fi

    words=$(_isodate_look_up argument "$command" "$previous")
    if [[ $words == @file || $previous == *[\<\>] || $current == [\<\>]* ]]; then
        words=''
    elif [[ -n $words ]]; then
        compopt +o default 2>/dev/null || true
    elif [[ $current == -* ]]; then
        words=$(_isodate_look_up options "$command")
    elif ((COMP_CWORD == 1)) || [[ $command == help ]]; then
        words="$(_isodate_look_up commands) help"
    elif ! _isodate_operands_are_files; then
        words=$(_isodate_look_up operands "$command")
    fi
    case $words in
    @zone) words="local $(cd "${TZDIR:-/usr/share/zoneinfo}" 2>/dev/null && find -L [[:upper:]]* -type f)" ;;
    @locale) words=$(locale -a 2>/dev/null) ;;
    @*) words='' ;;
    esac
    # With no replies, "-o default" offers files.
    # shellcheck disable=SC2207 # no word has a space, and bash 3 has no mapfile
    COMPREPLY=($(compgen -W "$words" -- "$current")) || true
}

complete -o default -F _isodate isodate
