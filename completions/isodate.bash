# shellcheck shell=bash
# Completion for isodate. It works with or without the bash-completion package, from bash 3.2 on.

_isodate_zones() {
    echo local
    (cd "${TZDIR:-/usr/share/zoneinfo}" 2>/dev/null && find -L [[:upper:]]* -type f) || true
}

_isodate_options() {
    local selection='--from --until --after --before --since --in --at --on'
    local business='--weekend --holidays'
    echo -Z --from-zone -z --zone -u --utc --to-zone --dst --now -t --to --basic -p --precision \
        -f --format --locale -j --json -q --quiet --on-error -h --help -V --version
    case $1 in
    -* | +*) echo '-d --date -r --reference -I --iso-8601 --rfc-3339 -R --rfc-email' && return ;;
    zones) echo "--changes -n --count $selection" && return ;;
    convert) echo --largest ;;
    add-duration) echo "--subtract --overflow --sum --business --leap-seconds $business" ;;
    expand-repeat) echo "-n --count --reverse --intervals $selection $business" ;;
    weekday) echo "--number --next --previous --in-month $business" ;;
    diff) echo "--largest --consecutive --business --leap-seconds $business" ;;
    round) echo '--down --up --last' ;;
    filter) echo "-v --invert --sorted $selection $business" ;;
    sort) echo '-r --reverse -m --merge' ;;
    esac
    echo -i --input-format --kind --profile --strict --year-digits --pivot --base -L --log --key \
        -S --scan -k --field --fields --as -d --delimiter --header -o --only --null
}

# Takes an option and the command. Fails unless the option takes an argument that is not a file.
_isodate_arguments() {
    case $1 in
    -i | --input-format)
        echo auto epoch epoch-ms epoch-us epoch-ns filetime jd mjd excel syslog name mtime \
            seconds clock cron
        ;;
    --kind) echo date time datetime duration interval repeat ;;
    --profile) echo iso8601 rfc3339 iso8601-1988 ;;
    -Z | --from-zone | -z | --zone | --to-zone) _isodate_zones ;;
    --dst) echo compatible earlier later reject order ;;
    -t | --to | -f | --format)
        echo calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns \
            jd mjd filetime excel tai relative same pattern seconds minutes hours days weeks \
            months years clock human alternative start-end start-duration duration-end
        ;;
    -p | --precision) echo year month day hour minute second ms us ns ;;
    --on-error) echo skip keep blank stop ;;
    --overflow) echo clamp roll reject ;;
    --largest) echo year month day hour minute second ;;
    --iso-8601) echo date hours minutes seconds ns ;;
    --rfc-3339) echo date seconds ns ;;
    --locale) locale -a 2>/dev/null || true ;;
    -n | --count) echo all ;;
    --weekend) echo mon tue wed thu fri sat sun none ;;
    --on | --next | --previous | --in-month) echo mon tue wed thu fri sat sun last business weekend ;;
    --now | --base | --from | --until | --after | --before | --since | --in | --date)
        echo now today yesterday tomorrow
        ;;
    -d | --delimiter) if [[ $2 == [-+]* ]]; then _isodate_arguments --date; else echo tab blank; fi ;;
    --year-digits | --pivot | --key | -k | --field | --fields | --as | --at) ;;
    *) return 1 ;;
    esac
}

# Takes the word before the cursor's, and the command.
_isodate_wants_file() {
    [[ $1 == --holidays || $1 == --reference || $1 == *[\<\>] || ($1 == -r && $2 == [-+]*) ]]
}

_isodate_operands_are_files() {
    local pattern=' (--log|--merge|-[a-zA-Z]*[Lm][a-zA-Z]*|(-i|--input-format)[ =]*(name|mtime)) '
    [[ " ${COMP_WORDS[*]} " =~ $pattern ]]
}

_isodate() {
    local commands='parse format convert add-duration expand-repeat weekday diff round filter sort zones'
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local command=${COMP_WORDS[1]} words
    # From version 4 on, bash splits --option=argument into three words.
    if [[ $current == = ]]; then
        current=''
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $current == --*=* ]]; then
        previous=${current%%=*} current=${current#*=}
    fi

    # With no replies, "-o default" offers files.
    COMPREPLY=()
    if _isodate_wants_file "$previous" "$command" || [[ $current == [\<\>]* ]]; then
        return
    elif words=$(_isodate_arguments "$previous" "$command"); then
        compopt +o default 2>/dev/null || true
    elif [[ $current == -* ]]; then
        words=$(_isodate_options "$command")
    elif ((COMP_CWORD == 1)); then
        words="$commands help"
    elif [[ $command == help ]]; then
        words=$commands
    elif [[ $command == zones ]]; then
        words=$(_isodate_zones)
    elif _isodate_operands_are_files; then
        return
    else
        words='now today yesterday tomorrow'
        [[ $command != round ]] || words+=' year quarter month week day hour minute second'
    fi
    # shellcheck disable=SC2207 # no word has a space, and bash 3 has no mapfile
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}

complete -o default -F _isodate isodate
