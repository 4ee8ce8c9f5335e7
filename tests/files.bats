#!/usr/bin/env bats
# Files as input: compressed ones, several at once, and one that is also the output.

load support/helpers

@test "a compressed file gives what the plain one does, whatever its name" {
    "$BUILD/tests/bench/generate" 5000 1000 0 '%F %T {l} {u}' >log
    isodate convert -Lu log >wanted
    [ "$(grep -c '^[-0-9]*T[:0-9]*Z ' wanted)" = 5000 ]
    local name="-a \$(b); c"
    for program in gzip bzip2 zstd xz; do
        needs $program
        $program </dev/null >empty || skip "this $program only decompresses"
        $program <log >"$name"
        isodate convert -Lu -- "$name" | cmp - wanted
        isodate convert -Lu <"$name" | cmp - wanted
        isodate convert -L empty | cmp - /dev/null
    done
}

@test "years and the order of day and month are as in a plain file, and so are holidays" {
    echo 'Jun  1 10:00:00 h up' | gzip >old.gz
    touch -t 202306020000 old.gz
    { yes '03/01/2026 10:00:00 up' | head -n 9000 || true; echo '03/14/2026 10:00:00 up'; } | gzip >open.gz
    echo 2026-03-16 | gzip >off.gz
    transcript <<'END'
$ isodate convert -Lo old.gz
2023-06-01T10:00:00
$ isodate format -Lo %F open.gz | uniq
2026-03-01
2026-03-14
$ isodate weekday --next=business --holidays=off.gz today
2026-03-17
END
}

@test "a damaged archive or a missing program is an error, and the other files are done" {
    seq 9999 | sed 's/^/2026-03-15 10:00:00 /' | gzip >whole.gz
    head -c 9000 whole.gz >cut.gz
    echo '2026-03-15 11:00:00 up' >plain
    transcript <<'END'
$ isodate convert -Lo cut.gz plain >got; echo $?; tail -n 1 got
2
2026-03-15T11:00:00
! 0 cut.gz: it is damaged or cut short
$ PATH=$BUILD isodate convert -Lo whole.gz plain
2026-03-15T11:00:00
! 2 gzip is not installed
$ trap '' CHLD; isodate convert -Lq cut.gz
! 2 damaged
END
}

@test "the decompressor gets no name, and does not outlive the run" {
    mkdir bin
    printf '#!/bin/sh\necho "$*" >words; echo $$ >pid; exec yes "2026-03-15 10:00:00 up"\n' >bin/gzip
    chmod +x bin/gzip
    echo up | gzip >log.gz
    PATH=$PWD/bin:$PATH isodate filter -L --sorted --until=2020 log.gz || [ $? = 1 ]
    [ "$(<words)" = -dc ]
    fails kill -0 "$(<pid)"
}

@test "a file that is also the output is refused, and the others are done" {
    echo '2026-03-15 11:00:00 up' | tee a.log >out.log
    ulimit -f 100
    transcript <<'END'
$ isodate filter -L a.log out.log >>out.log
! 2 out.log: the input file is also the output
$ isodate sort -mL out.log >>out.log
! 2 also the output
$ isodate convert -S <out.log >>out.log
! 2 also the output
$ wc -l <out.log | xargs
2
END
}

@test "-H puts the file's name before each line" {
    printf '2026-03-14 20:00:00 old\n  more\n%.0s' 1 2 3 4 | gzip >a.log.1.gz
    printf '2026-03-15 10:00:00 new' >a.log
    transcript <<'END'
$ isodate sort -LH a.log* | sort | uniq -c | awk '{ $1 = $1 } 1'
4 a.log.1.gz: more
4 a.log.1.gz:2026-03-14 20:00:00 old
1 a.log:2026-03-15 10:00:00 new
$ isodate format -LHo %d a.log* | uniq
a.log:15
a.log.1.gz:14
$ isodate filter -LH --from=today <a.log; echo
(standard input):2026-03-15 10:00:00 new
$ isodate convert -LHj a.log | jq -r '.file, .text'
a.log
2026-03-15T10:00:00 new
END
}

@test "with --field, an operand may be a file" {
    printf 'id,day\n1,2024-031\n' | tee a.csv 2024.csv | gzip >b.csv.gz
    touch 2024-032
    transcript <<'END'
$ isodate parse -k day a.csv 2024.csv b.csv.gz
id,day
1,2024-01-31
1,2024-01-31
1,2024-01-31
$ isodate parse -k 1 2024-032 2024-033,x
2024-02-01
2024-02-02,x
$ isodate parse -k day missing.csv
! 2 missing.csv: No such file
END
}

@test "a decompressor's warning is a note, and its error is passed on" {
    echo '2026-03-15 10:00:00 a' | gzip >whole.gz
    gzip --version 2>&1 | grep -q 'Free Software' || skip 'gzip is not GNU gzip'
    { cat whole.gz && echo garbage; } >more.gz
    head -c 30 whole.gz >less.gz
    transcript <<'END'
$ isodate sort -L more.gz
2026-03-15 10:00:00 a
! 0 trailing garbage
$ isodate sort -L less.gz >/dev/null
! 2 unexpected end of file
END
}

@test "a zstd file may open with any skippable frame" {
    needs zstd
    for mark in '\120' '\125' '\137'; do
        { printf '%b' "${mark/\\/\\0}\\0052\\0115\\0030\\0001\\0000\\0000\\0000x" && echo 2026-03-15 | zstd; } >list.zst
        [ "$(isodate weekday <list.zst)" = Sunday ]
    done
}
