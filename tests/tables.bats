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

@test "a quote that closes no cell is text" {
    transcript <<'END'
$ printf 'a,d\n"x,2024-031\ny,2024-032\n5" z,2024-033\n"p\nq",2024-034\n' | isodate parse -k d
a,d
"x,2024-01-31
y,2024-02-01
5" z,2024-02-02
"p
q",2024-02-03
END
}

@test "several columns" {
    transcript <<'END'
$ printf 'b,x,a\n2024-031,"1,2",2024-032\n,y,2024-033\nno,z,never\n2024-034\n' | isodate parse --fields=a,b
b,x,a
2024-01-31,"1,2",2024-02-01
,y,2024-02-02
no,z,never
2024-02-03
! 1 (in column 'a')
$ printf 'a,b\n2024-01-31,2024-02-01\n' | isodate weekday --fields=b,a --as=B --as=A
a,b,B,A
2024-01-31,2024-02-01,Thursday,Wednesday
$ echo a,b | isodate parse --fields=a,c
! 2 no column is named 'c'
$ echo a,b | isodate parse --fields=a,1
! 2 given twice
$ echo 2024-031,2024-031 | isodate parse -k 1 -k 2
2024-031,2024-01-31
! 0 --fields=A,B
END
}

@test "joined cells, differences and added columns" {
    transcript <<'END'
$ printf 't;d;e\n23:00;2024-01-31;2024-02-01 00:30\n;2024-01-31;2024-02-01\n;\n' | isodate diff --fields=d+t,e --as='a;b' -t minutes
t;d;e;"a;b"
23:00;2024-01-31;2024-02-01 00:30;90
;2024-01-31;2024-02-01;
;;;
! 1 one of the cells to join is empty
$ printf 'd,t\n2024-01-31,10:00\n2024-01-31,12:00\n' | isodate filter --fields=d+t --from=2024-01-31T11:00
d,t
2024-01-31,12:00
$ printf 'd\nJan 5, 2024\n' | isodate weekday -k d --as=w
d,w
"Jan 5, 2024",Friday
$ isodate convert --fields=d+t
! 2 --as=NAME
$ isodate filter --fields=a,b
! 2 one column
$ printf 't\n10:00\n' | isodate convert -k t -Z Europe/Paris -u
t
09:00:00Z
! 0 --fields=DATE+TIME
END
}

@test "cells between blanks" {
    printf '  n \t d\n  1   2024-031  x\n2\n' | isodate format '%b %d' -d blank -k d |
        cmp - <(printf '  n \t d\n  1   "Jan 31"  x\n2\n')
}

@test "years of two digits, and five digits" {
    transcript <<'END'
$ isodate format %Y --pivot=1930 -i %y-%m 30-01 29-12 00-01 | xargs
1930 2029 2000
$ isodate convert -i %y-%m 30-01
! 1 --pivot=1950
$ isodate convert --base=2000 -i %y-%m 99-01
2099-01
! 0 --pivot
$ echo 1,24031 | isodate parse -k 2 -d ,
1,24031
! 1 -i excel
$ echo 1,24031 | isodate parse -k 2 -d , --profile=iso8601-1988
1,24-031
END
}

@test "an equals sign can be the delimiter" {
    transcript <<'END'
$ echo due=2026-W11-7 | isodate convert -d= -k 2; echo due=2026-W11-7 | isodate convert -k 2 -od=
due=2026-03-15
2026-03-15
$ echo 'due;2026-W11-7' | isodate convert -o '-d=;' -k 2
2026-03-15
END
}
