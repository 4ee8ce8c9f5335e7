#!/usr/bin/env bats
# The fast paths against the general code, which "-i auto" selects.

load support/helpers

# Seeded lines of one shape, in which every so often one is unusual or invalid.
make_input() {
    "$BUILD/tests/bench/generate" "$1" 6000 | awk '
        NR % 101 == 0 { sub(/T/, " ") }
        NR % 103 == 0 { sub(/Z|[-+]..:00/, "") }
        NR % 107 == 0 { sub(/-..T/, "-31T") }
        NR % 109 == 0 { sub(/T[^ ,]*/, "") }
        NR % 113 == 0 { sub(/(19|20)[0-9][0-9]-/, NR % 2 ? "1850-" : "9999-") }
        NR % 127 == 0 { $0 = $0 "\r" }
        NR % 131 == 0 { $0 = $0 " 2024-01-31" }
        NR % 137 == 0 { sub(/:..[-+Z.]/, ":60Z") }
        NR % 5 == 0 && NR > 3000 { sub(/(Z|[-+]..:..) /, NR % 4 ? " " : NR % 8 ? " UTC " : " PM ") }
        NR % 7 == 0 && NR > 4000 { sub(/(Z|[-+]..:..)? /, NR % 2 ? ",123 " : ",12 ") }
        NR % 139 == 0 { $0 = "" }
        NR % 149 == 0 { $0 = "x\r\"" $0 "\"" }
        NR > 5000 && NR < 5100 { sub(/T[^ ,]*/, "") }
        { print }' >input
}

agrees() {
    local fast=0 general=0
    isodate "$@" <input >fast 2>&1 || fast=$?
    isodate "$@" -i auto <input >general 2>&1 || general=$?
    [ "$(wc -l <fast)" -gt 5000 ] && [ $fast = $general ] && cmp fast general
}

agrees_for_each_job() {
    agrees parse "$@"
    agrees convert -u "$@"
    agrees convert -z America/New_York "$@"
    agrees convert -Z Europe/Berlin --dst=reject -z -09:30 "$@"
    agrees format '%d %b, %Y %T' "$@"
    agrees convert -t http "$@"
    agrees diff 2000-01-01 "$@"
    for duration in P1M -P1Y13M40DT30H PT1S P0.5D P200Y; do
        agrees add-duration $duration "$@"
    done
    agrees add-duration P1M --overflow=reject "$@"
}

@test "values" {
    make_input mixed
    agrees_for_each_job
}

@test "values with fractions" {
    make_input fraction
    agrees_for_each_job --on-error=keep
}

@test "log lines" {
    make_input log
    agrees_for_each_job -S
}

@test "rows" {
    make_input csv
    agrees_for_each_job -k 2
}

@test "the results of a repeat" {
    for repeat in R100/1999-12-31T23:00:00.5+01:00/PT7M R100/9990-01-31/P2M R100/2024-01/P1M; do
        diff <(isodate expand-repeat $repeat) <(isodate expand-repeat -j $repeat | jq -r .text)
    done
}

@test "many instants agree with GNU date" {
    needs_gnu_date
    "$BUILD/tests/bench/generate" mixed 20000 >input
    cmp <(isodate convert -z Australia/Sydney <input) <(TZ=Australia/Sydney date -f input +%FT%T%:z)
}
