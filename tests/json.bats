#!/usr/bin/env bats

load support/helpers

@test "a point" {
    transcript <<'END'
$ isodate convert -j -z Asia/Tokyo 2021-01-02T23:00:00.5Z
{"input":"2021-01-02T23:00:00.5Z","kind":"datetime","text":"2021-01-03T08:00:00.5+09:00","precision":"ms","year":2021,"month":1,"day":3,"hour":8,"minute":0,"second":0,"nanosecond":500000000,"offset_seconds":32400,"zone":"Asia/Tokyo","week_year":2020,"week":53,"weekday":7,"day_of_year":3,"epoch_seconds":1609628400}
$ isodate parse -j 20 2021 2021-02 2020-W53 --12-25 -W-3 -088 T-30 10:00Z | jq -c 'del(.input, .text, .conforms) | with_entries(select(.value != null))'
{"kind":"date","precision":"century"}
{"kind":"date","precision":"year","year":2021}
{"kind":"date","precision":"month","year":2021,"month":2}
{"kind":"date","precision":"week","week_year":2020,"week":53}
{"kind":"date","precision":"day","month":12,"day":25}
{"kind":"date","precision":"day","weekday":3}
{"kind":"date","precision":"day","day_of_year":88}
{"kind":"time","precision":"minute","minute":30,"second":0,"nanosecond":0}
{"kind":"time","precision":"minute","hour":10,"minute":0,"second":0,"nanosecond":0,"offset_seconds":0,"zone":"UTC"}
END
}

@test "durations, intervals and repeats" {
    transcript <<'END'
$ isodate convert -j -P1Y2DT0.5S
{"input":"-P1Y2DT0.5S","kind":"duration","text":"-P1Y2DT0.5S","negative":true,"years":1,"months":0,"weeks":0,"days":2,"hours":0,"minutes":0,"seconds":0.5}
$ isodate parse -j P1M/2024-03-31 2024-01-01/03 --12-24/26 | jq -c '[.start.text, .end.day, .duration.text]'
["2024-02-29",31,"P1M"]
["2024-01-01",3,"P2D"]
["--12-24",26,null]
$ isodate parse -j R2/2024-01/2024-03 R/P1D | jq -c '[.kind, .count, .start.text, .end.text, .duration.text]'
["repeat",2,"2024-01","2024-03","P2M"]
["repeat",null,null,null,"P1D"]
END
}

@test "text is what would have been printed" {
    transcript <<'END'
$ isodate weekday -j 2024-01-31 | jq -r .text; isodate diff -j -t hours 2024-01-01 2024-01-02 | jq -r .text
Wednesday
24
$ isodate expand-repeat -j R2/2024/P1Y | jq -c '[.input, .year]'
["R2/2024/P1Y",2024]
["R2/2024/P1Y",2025]
$ printf 'at 20240131T1000Z.\nnone\n' | isodate convert -Sj | jq -c '[.kind, .text, .hour]'
["datetime","at 2024-01-31T10:00:00Z.",10]
[null,"none",null]
$ printf 'id,when\n1,2024-031\n2,2024-13\n' | isodate convert -jk when 2>/dev/null | jq -c '[.text, .day, .column]'
["id,when",null,null]
["1,2024-01-31",31,null]
[null,null,8]
! 1
END
}

@test "parse tells the profiles" {
    transcript <<'END'
$ isodate parse -j 2024-01-31 20240131 --01-31 today | jq -c .conforms
["iso8601","rfc3339","iso8601-1988"]
["iso8601","iso8601-1988"]
["iso8601-1988"]
[]
END
}

@test "a bad value gives an object in its place" {
    transcript <<'END'
$ isodate parse -j ' 2023-02-29'
{"input":" 2023-02-29","error":"February 2023 has 28 days","column":10}
! 1 28 days
$ isodate parse -j '10:00−01:99' '' 2>/dev/null | jq .column
6
null
! 1
END
}

@test "JSON is valid UTF-8 for any bytes" {
    for ((byte = 1; byte < 256; byte++)); do
        printf -v hex '\\x%02x' $byte
        printf '%b' "x${hex}abcdefg\xe2$hex\x80\xf4$hex\x80\x80\xed$hex\x80\xc0$hex\n"
    done >bytes
    isodate convert -Sj <bytes >scanned
    run isodate parse -j <bytes
    grep -av '^isodate: ' <<<"$output" >refused
    for file in scanned refused; do
        jq -e .input $file >/dev/null
        iconv -f UTF-8 -t UTF-16 $file >/dev/null
        [ "$(LC_ALL=C tr -dc '\0-\11\13-\37' <$file | wc -c)" -eq 0 ]
    done
    transcript <<'END'
$ printf 'é"\\\t\0\xff\n' | isodate convert -Sj
{"input":"é\"\\\t\u0000\ufffd","kind":null,"text":"é\"\\\t\u0000\ufffd"}
! 0 no timestamp
END
}
