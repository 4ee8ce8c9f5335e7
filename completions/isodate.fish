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

function __isodate_operands_are_files
    string match -qr -- ' (--log|--merge|-[a-zA-Z]*[Lm][a-zA-Z]*|(-i|--input-format)[ =]*(name|mtime)) ' \
        (commandline -cp)
end

set -l readers parse format convert add-duration expand-repeat weekday diff round filter sort
set -l commands $readers zones
set -l now now today yesterday tomorrow
set -l days mon tue wed thu fri sat sun
set -l inputs auto epoch epoch-ms epoch-us epoch-ns filetime jd mjd excel syslog name mtime seconds clock cron
set -l forms calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns \
    jd mjd filetime excel tai relative same pattern seconds minutes hours days weeks months years \
    clock human alternative start-end start-duration duration-end
set -l as_date "not __fish_seen_subcommand_from $commands help"

complete -c isodate -f
complete -c isodate -n __isodate_operands_are_files -F
complete -c isodate -n __fish_use_subcommand -a "$commands help"
__isodate_for help -a "$commands"

complete -c isodate -s h -l help -d 'Show help'
complete -c isodate -s V -l version -d 'Show the version'
complete -c isodate -s Z -l from-zone -xa '(__isodate_zones)' -d 'Zone of values without an offset'
complete -c isodate -s z -l zone -xa '(__isodate_zones)' -d 'Move into a zone'
complete -c isodate -s u -l utc -d 'Move into UTC'
complete -c isodate -l to-zone -xa '(__isodate_zones)' -d 'Move the result into a zone'
complete -c isodate -l dst -xa 'compatible earlier later reject order' -d 'For a skipped or repeated time'
complete -c isodate -l now -xa "$now" -d 'Pin the clock'
complete -c isodate -s t -l to -xa "$forms" -d 'Write in a form'
complete -c isodate -l basic -d 'Leave out hyphens and colons'
complete -c isodate -s p -l precision -xa 'year month day hour minute second ms us ns' -d 'Cut or pad'
complete -c isodate -s f -l format -xa "$forms" -d 'Write by a pattern or template'
complete -c isodate -l locale -xa '(locale -a 2>/dev/null)' -d 'Names of months and days'
complete -c isodate -s j -l json -d 'Write JSON Lines'
complete -c isodate -s q -l quiet -d 'Write nothing'
complete -c isodate -l on-error -xa 'skip keep blank stop' -d 'What a bad value leaves'

complete -c isodate -n $as_date -s d -l date -xa "$now" -d 'Show this rather than now'
complete -c isodate -n $as_date -s r -l reference -rF -d 'Show the last change of a file'
complete -c isodate -n $as_date -s I -l iso-8601 -d 'As in ISO 8601'
complete -c isodate -n $as_date -l rfc-3339 -xa 'date seconds ns' -d 'With a space'
complete -c isodate -n $as_date -s R -l rfc-email -d 'As in mail'

__isodate_for "$readers" -n 'not __isodate_operands_are_files' -a "$now"
__isodate_for "$readers" -s i -l input-format -xa "$inputs" -d 'Read by a pattern or a name'
__isodate_for "$readers" -l kind -xa 'date time datetime duration interval repeat' -d 'Take only one kind'
__isodate_for "$readers" -l profile -xa 'iso8601 rfc3339 iso8601-1988' -d 'Take only one standard'
__isodate_for "$readers" -l strict -d 'Take only ISO 8601'
__isodate_for "$readers" -l year-digits -x -d 'Digits of a signed year'
__isodate_for "$readers" -l pivot -x -d 'First year that two digits can mean'
__isodate_for "$readers" -l base -xa "$now" -d 'Context for truncated values'
__isodate_for "$readers" -s L -l log -d 'Work on the timestamp of each log entry'
__isodate_for "$readers" -l key -x -d 'Key of the timestamp in a log'
__isodate_for "$readers" -s S -l scan -d 'Work on timestamps inside lines'
__isodate_for "$readers" -s k -l field -x -d 'Work on one column'
__isodate_for "$readers" -l fields -x -d 'Work on several columns'
__isodate_for "$readers" -l as -x -d 'Add the result as a column'
__isodate_for "$readers" -s d -l delimiter -xa 'tab blank' -d 'Delimiter of columns'
__isodate_for "$readers" -l header -d 'Pass the first row through'
__isodate_for "$readers" -s o -l only -d 'Print only the results'
__isodate_for "$readers" -l null -d 'Records end in NUL'

__isodate_for 'filter expand-repeat zones' -l from -l since -l until -xa "$now" -d 'Bound, inclusive'
__isodate_for 'filter expand-repeat zones' -l after -l before -xa "$now" -d 'Bound, exclusive'
__isodate_for 'filter expand-repeat zones' -l in -xa "$now" -d 'In an interval, period or repeat'
__isodate_for 'filter expand-repeat zones' -l on -xa "$days last business weekend" -d 'On certain days'
__isodate_for 'filter expand-repeat zones' -l at -x -d 'Between two times of any day'
__isodate_for 'filter expand-repeat add-duration diff weekday' -l weekend -xa "$days none" -d 'Days off each week'
__isodate_for 'filter expand-repeat add-duration diff weekday' -l holidays -rF -d 'More days off'
__isodate_for 'add-duration diff' -l business -d 'Count business days'
__isodate_for 'add-duration diff' -l leap-seconds -d 'Count real seconds'

__isodate_for add-duration -l subtract -d 'Reverse the sign'
__isodate_for add-duration -l sum -d 'Print the total'
__isodate_for add-duration -l overflow -xa 'clamp roll reject' -d 'For a day that the month lacks'
__isodate_for 'expand-repeat zones' -s n -l count -xa all -d 'Print at most this many'
__isodate_for expand-repeat -l reverse -d 'Print last to first'
__isodate_for expand-repeat -l intervals -d 'Print start/end'
__isodate_for weekday -l number -d 'Print 1 to 7'
__isodate_for weekday -l next -l previous -l in-month -xa "$days last business" -d 'Find a day'
__isodate_for diff -l consecutive -d 'Each value minus the one before'
__isodate_for 'diff convert' -l largest -xa 'year month day hour minute second' -d 'Largest unit'
__isodate_for round -a 'year quarter month week day hour minute second'
__isodate_for round -l down -d 'Start of the period'
__isodate_for round -l up -d 'Start of the next'
__isodate_for round -l last -d 'Its last day or second'
__isodate_for filter -s v -l invert -d 'Print what is not selected'
__isodate_for filter -l sorted -d 'The input is in order'
__isodate_for sort -s r -l reverse -d 'Print the latest first'
__isodate_for sort -s m -l merge -d 'Merge files that are in order'
__isodate_for zones -a '(__isodate_zones)'
__isodate_for zones -l changes -d 'List the changes of offset'
