#!/usr/bin/env bats
# No option is ignored in silence.

load support/helpers

@test "each option changes a result, is refused or gets a note, in each command and layout" {
    [ -n "${ISODATE_TEST_SLOW:-}" ] || skip 'this takes half a minute; set ISODATE_TEST_SLOW'
    needs python3
    python3 "$ROOT/tests/support/every_option.py"
}

@test "an option that lacks what it depends on gets a note" {
    echo 2026-03-13 >days-off
    transcript <<'END'
$ isodate filter --holidays=days-off 2026-03-13
2026-03-13
! 0 --holidays changes nothing here
$ isodate --basic -t epoch 1970-01-02
86400
! 0 --basic changes nothing here
$ isodate sort -z Asia/Tokyo 2026-01-01T00:00Z
2026-01-01T00:00Z
! 0 --to-zone
$ isodate count day --to-zone=Asia/Tokyo 2026-01-01T20:00Z
2026-01-01	1
! 0 use -z
$ echo '{"a":1767225600,"b":1767225601}' | isodate convert -o --key=a --key=b
2026-01-01T00:00:01Z
! 0 --fields=A,B
END
}

@test "with what it depends on, or given twice, an option is silent" {
    echo 2026-03-13 >days-off
    transcript <<'END'
$ isodate filter --holidays=days-off --on=business 2026-03-13 2026-03-16
2026-03-16
$ isodate filter --holidays=days-off --from='10th business day of 2026-03' 2026-03-13 2026-03-16
2026-03-16
$ isodate --basic -t week 2026-01-01; isodate -t epoch -t week 2026-01-01
2026W014
2026-W01-4
$ isodate sort -z Asia/Tokyo -t rfc3339 2026-01-01T00:00Z
2026-01-01T09:00:00+09:00
END
}
