#!/usr/bin/env bats

load support/helpers

@test "each line gets the time, and keeps its bytes" {
    transcript <<'END'
$ printf 'a\n\nb\n' | TZ=Asia/Tokyo isodate stamp | cut -c12-
21:00:00.000+09:00 a
21:00:00.000+09:00 
21:00:00.000+09:00 b
$ printf '\377\376a\0\rb\r\nc' | isodate stamp -t epoch | cmp - <(printf '1773576000 \377\376a\0\rb\r\n1773576000 c')
$ echo a | isodate stamp '%b %d %T'
Mar 15 12:00:00 a
$ echo a | isodate stamp -p second
2026-03-15T12:00:00Z a
$ isodate stamp app.log
! 2 copies its standard input
$ isodate stamp --elapsed --delta
! 2 do not go together
END
}

@test "a line is put out as it arrives, with the time since the start or the line before" {
    unset ISODATE_NOW
    mkfifo in out
    for measure in --elapsed --delta; do
        isodate stamp $measure -t seconds <in >out &
        exec 5>in 6<out
        for line in a b; do
            echo $line >&5
            read -r -t 20 _ echoed <&6
            [ "$echoed" = $line ]
            sleep 0.2
        done
        # These two come in one read, and so at one time.
        printf 'c\nd\n' | cat >&5
        exec 5>&-
        awk -v measure=$measure 'NR == 1 { c = $1 } NR == 2 { d = $1 }
            END { exit !(measure == "--delta" ? c >= 0.2 && d == 0 : c >= 0.4 && d == c) }' <&6
    done
}
