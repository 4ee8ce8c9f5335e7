#!/usr/bin/env bats
# The C tests in unit/.

load support/helpers

unit() {
    ${ISODATE_RUNNER:-} "$BUILD/tests/unit/$1" "$2" | tee output
    grep -qx "$2 holds" output
}

@test "every day of 13 cycles agrees with plain counting" {
    unit calendar cycles
}

@test "so does every day of 26 centuries in each model calendar" {
    unit calendar model-years
}

@test "business days agree with plain counting" {
    unit calendar business-days
}

@test "working time agrees with plain counting of minutes" {
    unit working_time counting
}

@test "adding the working time up to an end in working hours leads to that end" {
    unit working_time there-and-back
}

@test "start plus the difference is the end" {
    unit arithmetic start-plus-difference
}

@test "rounding twice changes nothing" {
    unit arithmetic rounding-twice
}

@test "a repeat selects exactly its occurrences" {
    unit arithmetic membership
}

@test "skipping through a repeat finds what stepping finds" {
    unit arithmetic skipping
}

@test "the pieces of an interval cover it exactly, forwards and backwards" {
    unit pieces cover
}

@test "normalized text reads back as itself in every notation" {
    unit text every-form
}

@test "every form of an instant reads back" {
    unit text instants
}

@test "a pattern reads what it writes" {
    unit text patterns
}

@test "in any spelling, between any neighbours, a scan gives what parse gives or says why not" {
    unit scan by-default
}

@test "the same by a pattern that stops short of the timestamp's end" {
    unit scan by-pattern
}

@test "each date of the grammar is read in the contexts that its row names" {
    unit grammar dates
}

@test "so is each clock" {
    unit grammar clocks
}

@test "so is each joiner" {
    unit grammar joiners
}

@test "so is every date with every joiner and every clock, but for the listed exceptions" {
    unit grammar combinations
}

@test "a value in any form gives the right instant or a message" {
    unit whole values
}

@test "so does a timestamp in a scan, and no other byte is taken" {
    unit whole scans
}

@test "so does one in a log" {
    unit whole logs
}

@test "so does one in a file's name" {
    unit whole names
}

@test "interleaving two logs changes no line's timestamp" {
    unit entries bare
}

@test "nor does it behind the names of services" {
    unit entries named
}

@test "neither the order of a record's keys nor the other lines change its timestamp" {
    unit records any-order
}

@test "an abbreviation is read whenever its main zone used it, or has a cure that is right" {
    unit abbreviations every-day
}

@test "pruning after each backup keeps all that one pruning at the end would" {
    unit retention daily-pruning
}

@test "under any naming scheme, prune keeps what the rules want and lists the rest or says why not" {
    unit backups one-scheme
}

@test "so it does in a folder with two schemes" {
    unit backups two-schemes
}
