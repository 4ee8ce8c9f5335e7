#!/usr/bin/env bats
# Lines, encodings, limits and faults.

load support/helpers

@test "a bad line gets its message and the rest go on" {
    printf '2024-031\n\n  \nbad\n2024-032' >values
    transcript <<'END'
$ isodate parse 2024 - 2025 <values 2>&1 | cut -c1-22
2024
2024-01-31


isodate: line 4: 'bad'
2024-02-01
2025
! 1
$ for how in keep blank stop; do isodate parse --on-error=$how <values 2>/dev/null | tr '\n' '|'; echo; done
2024-01-31|||bad|2024-02-01|
2024-01-31||||2024-02-01|
2024-01-31|||
$ isodate parse -q <values
! 1
$ isodate parse ''
! 1 the value is empty
END
}

# Writes the file "clean" again as each of the files "saved-*".
save_in_every_way() {
    sed 's/$/\r/' clean >saved-crlf
    tr '\n' '\r' <clean >saved-cr
    { printf '\xef\xbb\xbf' && cat saved-crlf; } >saved-bom
    { printf '\xff\xfe' && iconv -f UTF-8 -t UTF-16LE saved-crlf; } >saved-utf16le
    { printf '\xfe\xff' && iconv -f UTF-8 -t UTF-16BE clean; } >saved-utf16be
}

same_however_saved_or_read() {
    save_in_every_way
    isodate "$@" <clean >wanted
    [ -s wanted ]
    fails cmp -s clean wanted
    for file in saved-*; do
        isodate "$@" <"$file" >got
        if [ "$file" = saved-cr ]; then tr '\r' '\n'; else tr -d '\r'; fi <got |
            LC_ALL=C sed $'1s/^\xef\xbb\xbf//' | cmp - wanted
        "$BUILD/tests/stuttering/isodate" "$@" <"$file" | cmp - got
    done
}

@test "values, however saved, and however reads and writes are split or interrupted" {
    printf '2024-01-31T10:00:00+01:00\n\n\xc2\xa05 Jan 2024 \n2024-01-31T10:00:00.5Z\n2024-01-31\n' >clean
    same_however_saved_or_read convert -u
}

@test "a log, likewise" {
    printf 'é 😀 2024-01-31T10:00:00+01:00\n\n2024-01-31 10:00:00,123 日本\n' >clean
    same_however_saved_or_read convert -S -u
}

@test "a table, likewise" {
    printf 'Report\nnote;when\n"é\n😀";2024-01-31T10:00:00+01:00\n;2024-031\n' >clean
    same_however_saved_or_read convert -u -k when
}

@test "entries, and two columns with a third added, likewise" {
    printf 'Jan  5 10:00:00 é\n  日本\nJan  5 09:00:00 x\nJan  5 11:00:00 y\n' >clean
    same_however_saved_or_read convert -L -u
    same_however_saved_or_read sort -L
    printf 'a;é;b\n2024-031;"x\ny";2024-033\n2024-031\n' >clean
    same_however_saved_or_read diff --fields=a,b --as=days -t days
}

@test "encodings that cannot be read are named" {
    transcript <<'END'
$ echo 2024-01-31 | iconv -t UTF-16LE | isodate convert -S
! 2 iconv -f UTF-16LE
$ printf '\xff\xfe\0\0002\0\0\0' | isodate parse
! 2 UTF-32
$ printf '2024\n20\00024\n' | isodate parse
2024
! 1 NUL byte
$ printf '\xff\xfe\x00\xd8a\0\x00\xdc\n\0b' | isodate convert -S; echo
�a�
�
! 0 no timestamp
END
}

@test "each result is written before the next read blocks" {
    mkfifo in out
    isodate convert -u <in >out &
    exec 5>in 6<out
    for ending in '\n' '\r' '\n'; do
        printf '2024-01-31T10:00:00+01:00%b' "$ending" >&5
        read -r -t 20 line <&6
        [ "$line" = 2024-01-31T09:00:00Z ]
    done
    exec 5>&- 6<&-
    wait $!
}

@test "limits are refused by name" {
    transcript <<'END'
$ printf '%1024s\n%1025s\n2025\n' 2024 2024 | isodate parse
2024
2025
! 1 the limit for a value is 1,024 bytes
$ isodate parse </dev/zero
! 2 line 1: too long: the limit for a line is 64 MiB
$ { echo '1,2024'; echo '"'; yes 'a line inside quotes, of some length'; } 2>/dev/null | isodate parse -k 2
1,2024
! 2 line 2: too long: the limit for a record is 64 MiB
END
}

@test "memory" {
    [ -z "${ISODATE_SANITIZED:-}" ] || skip 'sanitizers need more address space'
    (ulimit -v 16000) 2>/dev/null || skip 'memory cannot be capped here'
    transcript <<'END'
$ ulimit -v 16000; isodate convert -S </dev/zero
! 2 out of memory for a line
$ isodate expand-repeat R2000000/2000-01-01T00:00Z/PT1S | (ulimit -v 16000; isodate convert -z Asia/Tokyo) | tail -1
2000-01-24T12:33:19+09:00
END
}

@test "failed reads and writes" {
    [ -w /dev/full ] || skip 'there is no /dev/full'
    transcript <<'END'
$ isodate expand-repeat -n all R/2024/PT1S >/dev/full
! 2 cannot write: No space left
$ yes 2024-01-31 2>/dev/null | isodate parse >/dev/full
! 2 cannot write: No space left
$ isodate --help >/dev/full
! 2 cannot write: No space left
$ isodate parse now >&-
! 2 cannot write
$ isodate parse <.
! 2 cannot read
END
}

@test "a closed pipe ends it quietly, even where SIGPIPE is ignored" {
    transcript <<'END'
$ { isodate expand-repeat -n all R/2024/PT1S || true; } | head -1
2024-01-01T00:00:00
$ trap '' PIPE; isodate expand-repeat -n all R/2024/PT1S | head -1; echo "${PIPESTATUS[0]}"
2024-01-01T00:00:00
2
END
}

@test "an empty environment" {
    [ "$(env -i "$BUILD/isodate" convert -z Asia/Tokyo @0)" = 1970-01-01T09:00:00+09:00 ]
    before=$(date +%s)
    [ "$(env -i "$BUILD/isodate" convert -t epoch now)" -ge "$before" ]
}

@test "no control byte from input reaches a message" {
    transcript <<'END'
$ printf 'a\e[2J\a\xc2\x9b\xff\xe2\x80\xaeé\n' | isodate parse
! 1 'a\x1b[2J\x07\xc2\x9b\xff\xe2\x80\xaeé':
$ isodate convert -z $'\e[2J' now
! 2 '\x1b[2J'
$ printf 'a\e,b\n' | isodate parse -k c
! 2 a\x1b, b
$ isodate $'\e'
! 2 '\x1b'
$ isodate parse "$(printf 'x%.0s' {1..200})" 2>&1 | grep -c "'x\{80\}\.\.\.': "
1
! 1
END
}

@test "--only and --null" {
    transcript <<'END'
$ printf 'a 2024-01-31 b 2024-02-01\nnone\n' | isodate weekday -So
Wednesday
Thursday
$ printf 'n,d\n1,2024-01-31\n' | isodate weekday -o -k d
Wednesday
$ printf '2024-031\0002024-032' | isodate parse --null | tr '\0' '|'; echo
2024-01-31|2024-02-01|
END
}

@test "no file takes the place of a closed standard stream" {
    awk 'BEGIN { for (i = 40000; i > 0; i--) print i == 20000 ? "oops" : "@" i }' >list
    [ "$(isodate sort --buffer-size=64K <list 2>&- | wc -l)" -eq 40000 ]
    echo '2026-03-15 10:00:00 up' >app.log
    transcript <<'END'
$ isodate sort -L app.log >&-
! 2 cannot write
$ isodate sort -L app.log - <&-
2026-03-15 10:00:00 up
! 2 cannot read
END
}
