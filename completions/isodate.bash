# shellcheck shell=bash
# Completion for isodate. It works with or without the bash-completion package.

_isodate_zones() {
    echo local
    (cd "${TZDIR:-/usr/share/zoneinfo}" 2>/dev/null && find -L [[:upper:]]* -type f) || true
}

_isodate_options() {
    local selection='--from --until --after --before --in --on' business='--weekend --holidays'
    echo -i --input-format --kind --profile --strict --year-digits --now --base -Z --from-zone \
        -z --zone -u --utc --dst -t --to --basic -p --precision -f --format -j --json -q --quiet \
        --on-error -S --scan -k --field -d --delimiter --header -h --help -V --version
    case $1 in
    add-duration) echo "--subtract --overflow --sum --business --leap-seconds $business" ;;
    expand-repeat) echo "-n --count --reverse --intervals $selection $business" ;;
    weekday) echo "--number --next --previous --in-month $business" ;;
    diff) echo "--largest --business --leap-seconds $business" ;;
    round) echo '--down --up --last' ;;
    filter) echo "-v --invert $selection $business" ;;
    esac
}

# Fails if the word is not an option that takes an argument.
_isodate_arguments() {
    case $1 in
    -i | --input-format) echo auto epoch epoch-ms epoch-us epoch-ns jd mjd excel syslog ;;
    --kind) echo date time datetime duration interval repeat ;;
    --profile) echo iso8601 rfc3339 iso8601-1988 ;;
    -Z | --from-zone | -z | --zone) _isodate_zones ;;
    --dst) echo compatible earlier later reject ;;
    -t | --to | -f | --format)
        echo calendar week ordinal rfc3339 rfc9557 rfc2822 http epoch epoch-ms epoch-us epoch-ns \
            jd mjd tai seconds minutes hours days weeks human alternative \
            start-end start-duration duration-end
        ;;
    -p | --precision) echo year month day hour minute second ms us ns ;;
    --on-error) echo skip keep blank stop ;;
    --overflow) echo clamp roll reject ;;
    --largest) echo year month day hour minute second ;;
    -n | --count) echo all ;;
    --weekend) echo mon tue wed thu fri sat sun none ;;
    --on | --next | --previous | --in-month) echo mon tue wed thu fri sat sun last business ;;
    --now | --base | --from | --until | --after | --before | --in) echo now today yesterday tomorrow ;;
    --year-digits | -k | --field | -d | --delimiter) ;;
    *) return 1 ;;
    esac
}

_isodate() {
    local commands='parse format convert add-duration expand-repeat weekday diff round filter'
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words
    # bash splits --option=argument into three words.
    if [[ $current == = ]]; then
        current=''
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if ((COMP_CWORD == 1)); then
        words="$commands help --help --version"
    elif [[ ${COMP_WORDS[1]} == help ]]; then
        words=$commands
    elif [[ $previous == --holidays ]]; then
        compopt -o default 2>/dev/null
        words=''
    elif words=$(_isodate_arguments "$previous"); then
        :
    elif [[ $current == -* ]]; then
        words=$(_isodate_options "${COMP_WORDS[1]}")
    else
        words='now today yesterday tomorrow'
        [[ ${COMP_WORDS[1]} != round ]] || words+=' year quarter month week day hour minute second'
    fi
    # shellcheck disable=SC2207 # no word has a space, and bash 3 has no mapfile
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}

complete -F _isodate isodate
