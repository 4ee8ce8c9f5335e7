#!/usr/bin/env bats
# Shapes of log that could be slow, guarded by a count of the general reader's steps. Each limit
# is two or three times the count under gcc. A timestamp that the fast path declines costs thousands.

load support/helpers

# costs_at_most STEPS TEMPLATE...: for each line of a log that has the templates in turns. The cost
# of starting, and of learning the log, is left out.
costs_at_most() {
    local limit=$1 template column columns=()
    shift
    for template; do
        column=column${#columns[@]}
        columns+=("$column")
        "$BUILD/tests/bench/generate" 2000 9000 0 "$template" >"$column"
    done
    paste -d '\n' "${columns[@]}" >log
    [ "$(isodate convert -Lo log | wc -l)" -ge 2000 ]
    local first whole
    first=$(head -n $((1000 * $#)) log | steps_of convert -Lu)
    whole=$(steps_of convert -Lu <log)
    echo "$(((whole - first) / (1000 * $#))) steps a line, of $limit: $*"
    [ $((whole - first)) -le $((1000 * $# * limit)) ]
}

@test "a timestamp late in the line, or with numbers or colours beside it" {
    local dim=$'\e[2m' reset=$'\e[0m'
    costs_at_most 600 'nova-api.log.1.2026-03-01_13:55:31 %F %T.{3} {n} {l} nova.osapi [req-{u}] {i}'
    costs_at_most 600 '- {s} %Y.%m.%d node{3} %b %e %T node/node crond[{n}]: session opened'
    costs_at_most 600 '{n} node-{3} unix.hw state_change.unavailable {s} 1 Component is down'
    costs_at_most 600 '%m-%d %T.{3}  {n} {n} D PowerManager: acquire lock={n}'
    costs_at_most 600 '%b %e %T Tims-Laptop2 syslogd[{n}]: sender statistics'
    costs_at_most 600 '1,%Y/%m/%d %T,{n},TRAFFIC,end,{i},{i}'
    costs_at_most 600 "$dim%FT%T.{3}Z$reset {l} started {p}"
    costs_at_most 600 "$dim%F$reset $dim%T$reset started {p}"
}

@test "times without a date" {
    costs_at_most 2000 '%T.{3} [pool-1-thread-2] {l} request {u} served'
    costs_at_most 2000 '[%T INF] Got {3} rows'
    costs_at_most 2000 '%T.{6} IP {i}.22 > {i}.{n}: Flags [P.]'
}

@test "several lines to an entry" {
    local entry='%F %T.{3} {l} request {u} failed'
    costs_at_most 300 "$entry" 'Caused by: timeout' $'\tat org.example.Main.run(Main.java:{3})'
    costs_at_most 1500 "$entry" 'link/ether 00:11:22:33:44:55 brd ff:ff:ff:ff:ff:ff' 'inet6 fe80::12:34:56:78/64 scope link'
    costs_at_most 600 "$entry" "DBID:[10] '4{9}'" 'order 77{9} failed'
    costs_at_most 80000 "$entry" "<list>$(printf '<a>1</a><b>22</b>%.0s' {1..40})<v>1.02.03-2024</v></list>"
    costs_at_most 9000 "$entry" 'SELECT id FROM orders WHERE total > {n}' 'job took {c}'
    costs_at_most 2000 '{' '    "offset": {n},' '    "eventTime": {s}{3},' '    "user": "{u}",' '    "since": {s}' '}'
}

@test "records and long lines" {
    local keys='"id":"{u}","peer":"{i}","path":"{p}","bytes":{n}'
    costs_at_most 300 "{\"ts\":{s}.{6},$keys}"
    costs_at_most 4000 "{$keys,\"a\":{$keys},\"b\":{$keys},\"c\":{$keys},\"CreationTime\":\"%FT%T\"}"
    costs_at_most 13000 "{\"event\":{$keys,\"time\":\"%FT%TZ\"},$keys}" "{\"event\":{$keys}}"
    costs_at_most 1500 'date=%F time=%T dev="a" eventtime={s} tz="+0100" src={i} dst={i}'
    costs_at_most 1500 'dev="a" date=%F time=%T eventtime={s}{9} tz="+0100" src={i} dst={i}'
    costs_at_most 1500 'date=%F time=%T dev="a" eventtime={s}{9} tz="+0100" src={i} dst={i}'
}
