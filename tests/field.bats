#!/usr/bin/env bats

load support/helpers

@test "the delimiter is detected" {
    for d in ',' ';' $'\t' '|'; do
        printf 'id%s When %snote\n1%s2024-031%sa,b;c\n' "$d" "$d" "$d" "$d" >table
        sed s/2024-031/2024-01-31/ table >wanted
        isodate parse -k when <table | cmp - wanted
        isodate parse -k 2 --header <table | cmp - wanted
    done
    transcript <<'END'
$ echo '1,5;2024-01-31T10:00:00,5;2,5' | isodate parse -k 2
1,5;2024-01-31T10:00:00.5;2,5
$ printf 'when\nJan 5, 2024\n' | isodate parse -k when
when
2024-01-05
$ printf 'sep=:\n1:2024-031\n' | isodate parse -k 2
sep=:
1:2024-01-31
$ echo 'a "b c" 2024-031' | isodate parse -k 3 -d ' '; printf 'a,b\t2024-031\n' | isodate parse -k 2 -d tab | tr '\t' T
a "b c" 2024-01-31
a,bT2024-01-31
END
}

@test "quotes" {
    transcript <<'END'
$ printf '"a ""b""\nc","w ""x"""\n"1,\n2", "Jan 5, 2024" ,5" disk\n3,bad\n' | isodate parse -k 'W "X"'
"a ""b""
c","w ""x"""
"1,
2",2024-01-05,5" disk
3,bad
! 1 line 5: 'bad'
$ echo '1;2024-01-31' | isodate format -k 2 '%d, "%m"%n;'
1;"31, ""01""
;"
$ printf '1,2024-031\n"2,2024-032\n3,2024-033\n' | isodate parse -k 2
1,2024-01-31
"2,2024-02-01
3,2024-02-02
END
}

@test "no row is dropped or shifted" {
    transcript <<'END'
$ printf 'Report, May\n\nid;when\n1;\n2\n3;"";x\n;2024-031;\nid;when\n' | isodate parse -k when
Report, May

id;when
1;
2
3;"";x
;2024-01-31;
id;when
$ printf 'Report\n1;2024-031\n2\n' | isodate parse -k 2
Report
1;2024-01-31
2
$ for how in skip blank; do printf '1,bad,x\n2,2024-031,y\n' | isodate parse -k 2 --on-error=$how; done
2,2024-01-31,y
1,,x
2,2024-01-31,y
! 1 'bad'
END
}

@test "names match in any letter case and code page" {
    printf '\xc4nderung\n2024-031\n' | isodate parse -k Änderung | cmp - <(printf '\xc4nderung\n2024-01-31\n')
    locale -a | grep -qi '^c.utf-\?8' || skip 'there is no C.UTF-8 locale'
    transcript <<'END'
$ printf 'ДАТА\n2024-031\n' | isodate parse -k дата
ДАТА
2024-01-31
END
}

@test "a missing column is an error that lists the columns" {
    transcript <<'END'
$ printf 'Report\nid;date;note\n1;2024;x\n' | isodate parse -k when
! 2 no column is named 'when'; the columns are: id, date, note
$ yes a,b 2>/dev/null | isodate parse -k 3
! 2 no row has a column 3; the columns are: a, b
$ echo when,When | isodate parse -k when
! 2 2 columns are named
$ isodate parse -k when </dev/null
END
}

@test "wrong usage" {
    transcript <<'END'
$ isodate parse -k 0
! 2 from 1
$ isodate parse -k 1 -d ab
! 2 one ASCII character
$ isodate parse -k 1 -S
! 2 do not go together
$ isodate parse --header
! 2 --header needs --field
END
}
