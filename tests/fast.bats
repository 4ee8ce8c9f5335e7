#!/usr/bin/env bats
# The fast path against a build without it, on seeded runs with invalid and odd lines inside them.
# ISODATE_RUNNER, if set, is the emulator that runs both.

load support/helpers

generate() {
    ${ISODATE_RUNNER:-} "$BUILD/tests/bench/generate" "${FAST_LINES:-1500}" "$1" 9 "${@:2}" >input
}

# Each test must have had some of its lines done by the fast path.
teardown() {
    local lines
    lines=$(awk '{ sum += $1 } END { print sum + 0 }' fast.lines)
    cd / && rm -rf "$SCRATCH"
    [ -n "${BATS_TEST_SKIPPED:-}" ] || [ "$lines" -gt 0 ]
}

agrees() (
    untrace
    local fast=0 general=0 first
    read -r first <input || true
    echo "isodate $*, on: ${first:0:200}"
    ${ISODATE_RUNNER:-} "$BUILD/tests/counting/isodate" "$@" <input >fast 2>fast.err || fast=$?
    ${ISODATE_RUNNER:-} "$BUILD/tests/general/isodate" "$@" <input >general 2>general.err || general=$?
    cmp -s fast general || diff -a fast general | head -5
    cmp -s fast.err general.err || diff <(sort fast.err) <(sort general.err) | head -5
    [ $fast = $general ]
    [ "$(cat fast fast.err | tr '\0' '\n' | wc -l)" -gt 20 ]
)

agrees_for_each_job() {
    agrees convert -u "$@"
    agrees convert -Z Europe/Berlin --dst=order -z America/St_Johns -t same "$@"
    agrees format '%A %-d %B, %y %l:%M:%S.%3N %p %:z %Z' -z Australia/Lord_Howe "$@"
    agrees filter --from=2007-05 --until=2026-03-14T10:00Z --on=mon-sat "$@"
    agrees sort "$@"
}

ISO=('%FT%T{o}' '%F %T.{6} {z}' '%Y%m%dT%H%M%S' '%G-W%V-%uT%R' '%Y-%jT%H' '%F' '%F %T,{3}' '%a %F %T CET'
    '%F %T +0000 UTC' '%FT%T+05')
WORDS=('%a, %d %b %Y %T {z}' '%a %b %e %T UTC %Y' '%d/%b/%Y:%T {z}' '%B %-d, %Y %-I:%M %p' '%Y/%-m/%-d %-H:%M'
    '%a, %d %b %Y %T EST')

@test "values in each spelling, and all of them mixed" {
    for spelling in "${ISO[@]}" "${WORDS[@]}" '@{s}.{3}'; do
        generate 0 "$spelling"
        agrees_for_each_job
    done
    generate 0 "${ISO[@]}" "${WORDS[@]}"
    agrees_for_each_job --on-error=keep
}

@test "the lines of --file, as date(1) reads them" {
    for spelling in "${ISO[@]}" "${WORDS[@]}" '@{s}' '%F %T +1 day' '%m/%d/%y %R'; do
        generate 0 "$spelling" '%F'
        TZ=Europe/Berlin agrees --file=- '+%s %F %T %Z'
        TZ=Europe/Berlin agrees --file=- -u -v+1m -Iseconds
        TZ=Europe/Berlin agrees --file=- -z Asia/Tokyo
    done
}

@test "in model calendars, where real dates and days of the week are often wrong" {
    for calendar in 360day 365day 366day; do
        export ISODATE_CALENDAR=$calendar
        generate 0 '%FT%T{o}' '%Y-02-30T%R' '%Y-02-29' '%G-W%V-%uT%R' '%Y-%jT%H' '%a, %d %b %Y %T {z}' '@{s}' '0001-01-%d'
        agrees convert -u -t same
        agrees add-duration P1Y1M40DT5H -f '%a %F %T %s'
        agrees add-duration -P13M -j
        agrees convert -t week
        agrees count month
        agrees filter --on=mon,last
        agrees expand-repeat R900/1999-01-30T00Z/P1M
        generate 9000000 '%FT%TZ up {n}' '%d %b %Y %T up'
        agrees add-duration 1d --log
        agrees add-duration 1d --scan
    done
}

@test "each command and form" {
    generate 0 '%FT%T{o}' '%FT%T.{9}{o}' '%F %R' '%F' '1850-%m-%dT%TZ' '9999-%m-%dT%T{z}'
    while read -r -a job; do
        agrees "${job[@]}"
    done <<'END'
parse -j
parse --strict
convert -j -t http
convert -j -p minute -z Asia/Kathmandu
convert -t rfc3339 -Z America/Sao_Paulo --dst=reject
convert -t rfc2822 --to-zone=Europe/Amsterdam
convert -t http
convert --basic -p ms
convert -p minute -z Africa/Monrovia
convert -t epoch-us
convert -t week
format YYYYMMDDThhmmZ
format %C%y|%e|%k|%-m|%q|%u|%:::z|%N
weekday
add-duration -Z Europe/Berlin -u P1M1DT1H
add-duration -t same 90s
round 15m
diff 2000-01-01T00:00:00.5+01:00 -t seconds
diff 2000-01-01 -t seconds
diff 2010-06-01T12:00:00+01:00 -t seconds
convert -t epoch -Z Europe/Berlin
add-duration -u -P1Y13M40DT30H
add-duration P2W
round --up 7.5s
round day -z +05:45
diff 2000-01-01
diff --consecutive
diff --consecutive -t alternative --on-error=keep
filter -j --from=2007-05
filter -f %F --until=2007-05
convert -H
filter -v --at=09:00/17:00 -z Asia/Tokyo
sort --reverse -Z Europe/Berlin
END
}

@test "patterns" {
    for pattern in '%d/%m/%Y %T' '%-m/%-d/%y %-I:%M%p' '%Y%m%d%H%M%S' '%e %b %Y' '%Y %j %H' '[%d.%m.%Y]' '%b %e %T'; do
        generate 0 "$pattern"
        agrees_for_each_job -i "$pattern" --pivot=1950
        generate 0 "$pattern x" "at $pattern, {i}:{n} {c}" "{n} $pattern PM" "Tue $pattern {z}"
        agrees_for_each_job -S -i "$pattern" --base=2000
    done
    generate 0 '%d/%m/%Y' '%m/%d/%Y' '%F'
    agrees_for_each_job -i %d/%m/%Y -i %m/%d/%Y -i auto
    generate 0 '{s}{3}' '{s}{3}.5'
    agrees_for_each_job -i epoch-ms
    generate 0 'audit({s}.{3}:{n}) {s} -{s}'
    agrees_for_each_job -S -i epoch
}

@test "text with timestamps in it" {
    for spelling in "${ISO[@]}" "${WORDS[@]}"; do
        generate 0 "$spelling {l} {c}" "{i} [$spelling] \"{p}\"" "Sun $spelling  PST" "{n} $spelling,{n} $spelling" \
            "$spelling (UTC) {u}" "db-$spelling.sql" "2024 $spelling -0{n}" '  at main' "$spelling [Asia/Tokyo]" \
            "$spelling pm" "$spelling"
        agrees convert -S -u
        agrees convert -S -t same -z Asia/Kolkata
        agrees filter -S --from=2007-05
    done
}

@test "logs, across a change of the clock and a new year" {
    export TZ=Europe/Berlin
    for line in '%b %e %T web sshd[{n}]: {i}' '{i} - - [%d/%b/%Y:%T {z}] {p}' '%F %T,{3} {l} %F %T' \
        'I%m%d %T.{6}   {n} x' '{"id":{s},"ts":{s}{3},"m":"{u}"}' '{l} time="%FT%T{o}" x' '[%m-%d %T.{3}] {l}' \
        '{l} [{n}] %Y.%m.%d-%H.%M.%S:{3} x' '%F%t%T%t{i}'; do
        generate 9000000 "$line"
        awk '{ print (NR % 17 ? "" : "  ") $0 }' input >indented && mv indented input
        agrees_for_each_job -L
        agrees convert -L -o -t epoch --base=2025
        agrees filter -L --sorted --on-error=keep --from=2025-10-20
    done
}

# steady_then_varied STEP FIRST OTHER...: 300 sound lines of one form, then all the forms mixed.
steady_then_varied() {
    generate "$@"
    ${ISODATE_RUNNER:-} "$BUILD/tests/bench/generate" 300 "$1" 0 "$2" | cat - input >varied
    mv varied input
}

# Also fails unless the fast path did most of those first lines.
agrees_after_steady() {
    agrees "$@"
    [ "$(tail -n 1 fast.lines)" -gt 150 ]
}

@test "logs that hold one form for hundreds of lines, and then vary" {
    forms=('%b %e %T web sshd[{n}]: {i}' '{i} - - [%d/%b/%Y:%T {z}] {p}' '%F %T,{3} {l} %F %T'
        '{"id":{s},"ts":{s}{3},"m":"{u}"}' 'api-1 | %Y/%m/%d %T [{l}] x' '{l} time="%FT%T{o}" x' '{s}.{3} {n} x')
    odd=('%T %F up' '%F %T pm-01 x' '%F %I:%M:%S %p CET' '%F %T {n} +0200' 'Mär %d %T x' '{c} elapsed' '{s} rows'
        'it ran at %F %T' '{"ts":{s}{3},"m":"cut' '"ts":{s}{3} x' '%b %e %T 2019 x' '{l} web-02 %b %e %T x')
    for form in "${forms[@]}"; do
        steady_then_varied 900000 "$form" "${forms[@]}" "${odd[@]}"
        agrees_after_steady convert -L -u
        agrees_after_steady filter -L --from=2026-03-08
        agrees_after_steady convert -L -j
        agrees_after_steady count hour -L --skip-empty -Z Europe/Berlin
        agrees gaps 10m -L -z Asia/Tokyo --from=2026-03-01
        agrees filter -LHo --sorted --from=2026-03-08
        agrees diff -L --consecutive -Z Europe/Berlin
        agrees convert -L -o --base=2024
        agrees convert -L -t same -p day
        agrees format -L '%d "%b" %Y'
    done
}

@test "logs with numbers, cells, colours or addresses beside their timestamps" {
    local c=$'\e[2m' reset=$'\e[0m'
    forms=('%b %e %T {i} x' '%m-%d %T.{3}  {n} {n} D x' '%d-%b-%y %T {n} x' '1,%Y/%m/%d %T,{n},{l}' "$c%FT%T.{3}Z$reset {l} x"
        "$c%F$reset $c%T$reset x" "$c%b %e %T$reset web x" '{l}  | run at %d-%m-%Y %T,{3} | x' '{n} node-{3} unix.hw up {s} 1'
        'date=%F time=%T dev="a" eventtime={s} tz="+0100"')
    odd=('%b %e %T 2019 x' '%b %e %T UTC 2019 x' '%b %e %T {3} +0200 x' '%m-%d %T 2019 x' '1,%Y/%m/%d %T,{3} x' '1,%Y/%m/%d %T,{3}Z,x'
        "$c%F %T$reset.{3} x" "$c%F %I:%M:%S$reset PM x" "$c%b %e %T$reset 20${c}19 x" "$c%F %T$reset +0200" 'ether 00:11:22:%T up'
        '{n} node-{3} was at up {s} 1' 'date=%F time=%T dev="a" tz="+0100"' 'time=%T date=%F eventtime={3}' 'time=%T %F ts={s}'
        '%b %e %I:%M:%S nachm. x' '%b %e %I:%M:%S Uhr PM x' "%b %e %I:%M:%S o'clock PM x")
    for form in "${forms[@]}"; do
        steady_then_varied 9000000 "$form" "$form" "${odd[@]}"
        agrees_after_steady convert -L -u
        agrees filter -L --from=2026-03-08
        agrees convert -L -u -t same
        agrees convert -S -u -i auto
    done
}

@test "logs of times alone, which cross midnight, step back and meet dates" {
    local form step forms=('%T.{3} [main] {l} x' '[%T INF] Got {3} rows' '{l} %I:%M:%S %p x' 'api-1 | %R {i}')
    local odd=('%T %F up' '%T on %d %b %Y x' '%T Okt %d %Y x' '%T %B\t%d %Y' '%a %T x' '%F %T up' '%T CET x'
        '%T {z} x' '%I:%M:%S PM x' '{c} elapsed' '{s}.{3} x')
    for form in "${forms[@]}"; do
        for step in 300000 3000000; do
            steady_then_varied "$step" "$form" "$form" "${odd[@]}"
            agrees convert -L -j
            agrees convert -L -o -t epoch -Z Europe/Berlin --base=2025-10-25
            agrees filter -L --from=2026-03-15T13:00
            agrees count hour -L
            agrees sort -L
        done
        steady_then_varied 60000 "$form" "$form" "$form" '#Date: 2026-03-01'
        agrees_after_steady convert -L -u
    done
    printf '%s x\n' 10:{10..59}:00 10:00:00 11:50:00 09:40:00 09:41:00 >input
    agrees convert -L -o -t epoch
}

@test "rows" {
    generate 0 '{n},%FT%T{o},x,"%a, %d %b %Y %T {z}"' '{n},%F %T,,%F' '"a,b",,x,%FT%T{o}' '{n},%F'
    agrees_for_each_job -k 2 -d ,
    agrees convert -u --fields=4,2
    agrees format '%b %d, %Y' --fields=2,4 -d ,
    generate 0 '  {n}   %FT%T{o} x' '{l}%t%F'
    agrees_for_each_job -k 2 -d blank
}

@test "added, joined and paired columns, and records that end in NUL" {
    steady_then_varied 0 '{n},%F,%T,%FT%T{o},%F %R' '"a,b",%F,%R,"%a, %d %b %Y %T {z}",%F' '{n},%F,,%FT%T{o}' '{n},%F,%T,%F,%F,x'
    agrees_after_steady convert -d , -k 4 --as=x -z Asia/Tokyo
    agrees format -d , '%b %d, %Y' --fields=5,2+3 --as=x --as=y
    agrees convert -d , --fields=4,2 -o
    agrees_after_steady diff -d , --fields=2+3,4 --as=x
    agrees diff -d , --fields=5,4 -o -t hours -Z Europe/Berlin
    agrees_after_steady sort -d , --fields=2+3
    for layout in '' -S -L; do
        steady_then_varied 0 '%FT%T{o}'
        tr '\n' '\0' <input >records && mv records input
        agrees_after_steady convert --null -u $layout
        agrees filter --null --from=2007 $layout
    done
}

@test "the results of a repeat" {
    : >input
    for repeat in R300/1999-12-31T23:00:00.5+01:00/PT7M R300/9990-01-31/P2M R300/2024-01/P1M 'R300/2024-01-01T02:30[Europe/Berlin]/P1D'; do
        agrees expand-repeat "$repeat"
        agrees expand-repeat "$repeat" --to-zone=Asia/Tokyo -f '%a %e %b %Y %R %Z'
    done
}

@test "every day that the vectors' calendar holds" {
    isodate() { ${ISODATE_RUNNER:-} "$BUILD/tests/counting/isodate" "$@"; }
    isodate expand-repeat --until=9999 R/0000-12-01/P"${FAST_DAYS:-1}"D >input
    agrees format %F%a
    agrees add-duration P1Y1M
}

@test "many instants agree with GNU date" {
    needs_gnu_date
    [ -z "${ISODATE_RUNNER:-}" ] || skip 'the native build has done this'
    "$BUILD/tests/bench/generate" 20000 0 0 '%FT%T{o}' '%a, %d %b %Y %T {z}' >input
    cmp <("$BUILD/tests/counting/isodate" convert -z Australia/Sydney <input) <(TZ=Australia/Sydney date -f input +%FT%T%:z)
}

@test "JSON Lines" {
    generate 0 '{"id":{n},"a":"%FT%T{o}","b":"%F %T.{3}Z","s":{s}}' '{"b":"%FT%TZ","x":{"a":1},"s":"{s}","a":"%F"}' \
        '{"a":null,"u":1,"s":{s}}'
    agrees_for_each_job -k a
    agrees convert --fields=b,a -t epoch
    agrees add-duration PT1H -k s -i epoch -t same
    agrees convert -k a --as=u -z Asia/Tokyo
    agrees diff --fields=a,b --as='"d"' -t hours
    agrees weekday --number -k a
    agrees format '"%d"' -k a
    agrees format $'%d\x01' --key=b
}
