#!/usr/bin/env bats
# The examples and lists in README, man/ and --help.

load support/helpers

plain_text() {
    sed -e 's/\\f[BIR]//g; s/\\-/-/g; s/\\&//g; s/\\(ha/^/g; s/\\(ti/~/g' -e "s/\\\\(aq/'/g" \
        -e 's/\\e/\\/g' "$ROOT/man/$1"
}

# An example is a line that starts with the indent and "$ ", and what follows it up to a blank line
# or the end of its display. Documents show errors among the output, and no status.
run_examples() {
    awk -v indent="$1" '
        index($0, indent "$ ") == 1 { inside = 1; print "$ { " substr($0, length(indent) + 3) "; } 2>&1 || true"; next }
        /^$/ || /^\.EE/ { inside = 0 }
        inside { print substr($0, length(indent) + 1) }' | transcript
}

@test "the examples in README" {
    run_examples '    ' <"$ROOT/README"
}

@test "the examples in the manual" {
    for page in "$ROOT"/man/*; do
        plain_text "${page##*/}" | sed '/^\$ parallel/,/^\.EE/d' | run_examples ''
    done
}

@test "the recipe for several cores" {
    parallel --version 2>/dev/null | grep -q GNU || skip 'GNU parallel is not installed'
    export HOME=$PWD
    plain_text isodate-recipes.7 | sed -n '/>app.log[.1gz]*$/p; /^\$ parallel/,/^\.EE/p' | run_examples ''
    "$BUILD/tests/bench/generate" 20000 0 0 '%FT%T{o} {l} {p}' >app.log
    parallel --pipepart -k -a app.log --block 200k isodate convert -Su </dev/null |
        cmp - <(isodate convert -Su <app.log)
}

@test "the examples in --help" {
    for command in '' $(commands); do
        isodate help ${command:+"$command"} | run_examples '  '
    done
}

@test "the spellings that the manual lists are read" {
    plain_text isodate-syntax.7 | sed -n '/^These are read as well/,/^\.EE/p' | sed '1,/^\.EX/d; $d' |
        sed 's/   */\n/g' | grep '[0-9]' >spellings
    [ "$(wc -l <spellings)" -gt 10 ]
    [ "$(isodate parse <spellings | wc -l)" -eq "$(wc -l <spellings)" ]
}

@test "the isodate lines of the table for other tools work" {
    plain_text isodate-recipes.7 | sed -n '/^\.SH COMING/,$s/^d.*  isodate/isodate/p' >lines
    [ "$(bash -e lines | xargs)" = "2024-02-29 2024-02-01 2026-03-15T21:00:00+09:00 2026-03-16 31 \
2024-01-30 2024-01-31 2024-01-31" ]
}

@test "the crontab lines work under /bin/sh, and have no percent sign" {
    plain_text isodate-recipes.7 | sed -n 's/^[0-9]* [0-9]* \* \* \* //p' >entries
    fails grep % entries
    mkdir bin
    for job in close-books payroll patch-servers start-sprint archive; do
        printf '#!/bin/sh\necho %s "$@"\n' $job >bin/$job
        chmod +x bin/$job
    done
    while read -r day jobs; do
        [ "$(env -i TZ=UTC PATH="$PWD/bin:$BUILD" ISODATE_NOW="$day" /bin/sh entries | xargs)" = "$jobs" ]
    done <<'END'
2026-05-29 payroll archive access-20260528.log
2026-05-31 close-books archive access-20260530.log
2026-06-09 patch-servers archive access-20260608.log
2027-01-04 start-sprint archive access-20270103.log
2027-01-11 archive access-20270110.log
END
}

# The words in bold in the heading of each of the manual's list items, or with a pattern, in the
# items whose heading has it.
bold_words() {
    awk -v wanted="${1:-}" '
        /^\.(TP|SH|SS)/ { inside = 0 }
        heading { gsub(/\\-/, "-"); inside = wanted != "" && index($0, wanted); if (wanted == "") print }
        inside { print }
        { heading = $0 == ".TP" }' "$ROOT/man/isodate.1" |
        sed 's/\\-/-/g' | grep -o '\\fB[^\\]*' | cut -c 4- | tr ' ,=|' '\n' | sort -u
}

@test "the manual has a section for every command, and an item for every option" {
    commands >names
    [ "$(wc -l <names)" -ge 15 ]
    plain_text isodate.1 | sed -n 's/^\.SS //p' >sections
    fails grep -vxFf sections names
    bold_words >items
    for command in -I $(commands); do
        options_of "$command" >options
        fails grep -vxFf items options
    done
}

@test "each choice is in its option's own item of the manual, and in its own line of --help" {
    while read -r command option; do
        choices_of "$command" "$option" >choices
        [ "$(wc -l <choices)" -ge 3 ]
        # The forms have an item each.
        if [ "$option" = --to ]; then bold_words; else bold_words "$option="; fi >words
        fails grep -vxFf words choices
        isodate "$command" --help | sed -n "/^  .\{4\}$option=/,/^  .\{4\}--/p" | sed '$d' | tr -cs 'a-z0-9_-' '\n' >words
        fails grep -vxFf words choices
    done < <(options_with_choices)
}
