# Completion for isodate.

function __isodate_zones
    set -l folder /usr/share/zoneinfo
    test -n "$TZDIR"; and set folder $TZDIR
    echo local
    find -L $folder/ -type f 2>/dev/null | string replace -- $folder/ '' | string match -r '^[A-Z].*'
end

# Takes a list of commands as one word, and then arguments for complete.
function __isodate_for
    complete -c isodate -n "__fish_seen_subcommand_from $argv[1]" $argv[2..-1]
end

set -l commands parse format convert add-duration expand-repeat weekday diff round filter
set -l now now today yesterday tomorrow
set -l days mon tue wed thu fri sat sun
set -l forms calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns \
    jd mjd tai seconds minutes hours days weeks human alternative start-end start-duration duration-end

complete -c isodate -f
complete -c isodate -n __fish_use_subcommand -a "$commands help"
complete -c isodate -s h -l help -d 'Show help'
complete -c isodate -s V -l version -d 'Show the version'
__isodate_for help -a "$commands"

__isodate_for "$commands" -a "$now"
__isodate_for "$commands" -s i -l input-format -xa 'auto epoch epoch-ms epoch-us epoch-ns jd mjd excel syslog' -d 'Read by a pattern or a name'
__isodate_for "$commands" -l kind -xa 'date time datetime duration interval repeat' -d 'Take only one kind'
__isodate_for "$commands" -l profile -xa 'iso8601 rfc3339 iso8601-1988' -d 'Take only one standard'
__isodate_for "$commands" -l strict -d 'Take only ISO 8601'
__isodate_for "$commands" -l year-digits -x -d 'Digits of a signed year'
__isodate_for "$commands" -l now -xa "$now" -d 'Pin the clock'
__isodate_for "$commands" -l base -xa "$now" -d 'Context for truncated values'
__isodate_for "$commands" -s Z -l from-zone -xa '(__isodate_zones)' -d 'Zone of values without an offset'
__isodate_for "$commands" -s z -l zone -xa '(__isodate_zones)' -d 'Move into a zone'
__isodate_for "$commands" -s u -l utc -d 'Move into UTC'
__isodate_for "$commands" -l dst -xa 'compatible earlier later reject' -d 'For a skipped or repeated time'
__isodate_for "$commands" -s t -l to -xa "$forms" -d 'Write in a form'
__isodate_for "$commands" -l basic -d 'Leave out hyphens and colons'
__isodate_for "$commands" -s p -l precision -xa 'year month day hour minute second ms us ns' -d 'Cut or pad'
__isodate_for "$commands" -s f -l format -xa "$forms" -d 'Write by a pattern or template'
__isodate_for "$commands" -s j -l json -d 'Write JSON Lines'
__isodate_for "$commands" -s q -l quiet -d 'Write nothing'
__isodate_for "$commands" -l on-error -xa 'skip keep blank stop' -d 'What a bad value leaves'
__isodate_for "$commands" -s S -l scan -d 'Work on timestamps inside lines'
__isodate_for "$commands" -s k -l field -x -d 'Work on one column'
__isodate_for "$commands" -s d -l delimiter -x -d 'Delimiter of columns'
__isodate_for "$commands" -l header -d 'Pass the first row through'

__isodate_for 'filter expand-repeat' -l from -l until -xa "$now" -d 'Bound, inclusive'
__isodate_for 'filter expand-repeat' -l after -l before -xa "$now" -d 'Bound, exclusive'
__isodate_for 'filter expand-repeat' -l in -xa "$now" -d 'In an interval, period or repeat'
__isodate_for 'filter expand-repeat' -l on -xa "$days last business" -d 'On certain days'
__isodate_for 'filter expand-repeat add-duration diff weekday' -l weekend -xa "$days none" -d 'Days off each week'
__isodate_for 'filter expand-repeat add-duration diff weekday' -l holidays -rF -d 'More days off'
__isodate_for 'add-duration diff' -l business -d 'Count business days'
__isodate_for 'add-duration diff' -l leap-seconds -d 'Count real seconds'

__isodate_for add-duration -l subtract -d 'Reverse the sign'
__isodate_for add-duration -l sum -d 'Print the total'
__isodate_for add-duration -l overflow -xa 'clamp roll reject' -d 'For a day that the month lacks'
__isodate_for expand-repeat -s n -l count -xa all -d 'Print at most this many'
__isodate_for expand-repeat -l reverse -d 'Print last to first'
__isodate_for expand-repeat -l intervals -d 'Print start/end'
__isodate_for weekday -l number -d 'Print 1 to 7'
__isodate_for weekday -l next -l previous -l in-month -xa "$days last business" -d 'Find a day'
__isodate_for diff -l largest -xa 'year month day hour minute second' -d 'Largest unit'
__isodate_for round -a 'year quarter month week day hour minute second'
__isodate_for round -l down -d 'Start of the period'
__isodate_for round -l up -d 'Start of the next'
__isodate_for round -l last -d 'Its last day or second'
__isodate_for filter -s v -l invert -d 'Print what is not selected'
