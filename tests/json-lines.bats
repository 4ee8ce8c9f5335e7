#!/usr/bin/env bats
# JSON Lines as a table: --field and --fields by key.

load support/helpers

@test "values change in place, and all other bytes stay" {
    transcript <<'END'
$ echo ' { "b" : "2026-W01-1", "n":12345678901234567890.10,"a":"2026-001" } ' | isodate convert --fields=a,b
 { "b" : "2025-12-29", "n":12345678901234567890.10,"a":"2026-01-01" } 
$ echo '{"x":{"d":"2026-001"},"s":"\"d\":\"2026-002\"","D":"2026-003","\u0064":"2026\u002d004"}' | isodate convert -k d
{"x":{"d":"2026-001"},"s":"\"d\":\"2026-002\"","D":"2026-003","\u0064":"2026-01-04"}
$ printf '%s\n' '{"d":null}' '{"d":""}' '{}' '' '{"d":"31\/01\/2026"}' | isodate convert -k d -i %d/%m/%Y
{"d":null}
{"d":""}
{}

{"d":"2026-01-31"}
END
}

@test "a name is a top-level key, or else a path" {
    transcript <<'END'
$ printf '%s\n' '{"a":{"b":"2026-001"},"a.b":"2026-002"}' '{"x":{"b":"2026-009"},"a":{"b":"2026-003"}}' | isodate convert -o -k a.b
2026-01-02
2026-01-03
$ echo '{"a":{"b.c":{"d":"2026-004"}}}' | isodate convert -o -k a.b.c.d
2026-01-04
$ echo '{"when":"2026-001","req":{}}' | isodate convert -o -k When

! 2 no line has the key 'When'; the first has: when, req.*
$ echo '{"a":"2026"}' | isodate convert --fields=a,a
! 2 given twice
END
}

@test "only counts are numbers" {
    echo '{"d":"1970-01-02T00:00Z","n":86400,"s":"86400"}' >in
    transcript <<'END'
$ isodate convert -k d -t epoch in | jq -c .d; isodate weekday --number -k d in | jq -c .d
86400
5
$ isodate diff 1970-01-01T00:00Z -k d -t hours in | jq -c .d
24
$ isodate format %Y -k d in | jq -c .d; isodate convert -p year -k d in | jq -c .d
"1970"
"1970"
$ isodate add-duration PT1S --fields=n,s -i epoch -t same in | jq -c '[.n, .s]'
[86401,"86401"]
END
}

@test "--as adds a key or replaces one, and has null for no result" {
    transcript <<'END'
$ printf '%s\n' '{"y":[1],"a":"2026-001","b":"2026-002" }' '{ }' '' '{"a":"","y":7}' | isodate convert --fields=a,b --as=x --as=y
{"y":"2026-01-02","a":"2026-001","b":"2026-002","x":"2026-01-01" }
{"x":null,"y":null }

{"a":"","y":null,"x":null}
$ echo '{"d":"soon"}' | isodate convert -k d --as=x
{"d":"soon","x":null}
! 1 line 1
$ echo '{"d":"soon"}' | isodate convert -k d --as=d
{"d":"soon"}
! 1 line 1
$ echo '{"d":"soon"}' | isodate convert -k d --on-error=blank
{"d":null}
! 1 line 1
END
}

@test "jq reads all that is written, whatever the pattern or the name" {
    local text
    printf '{"d":"2026-03-02"}\n%.0s' {1..40} >in
    for text in '"' "\\" $'\t\x01\x1f' $'a\nb' 'é€😀' '{"x":1},' '\u0041'; do
        isodate format "$text%d$text" -k d --as="$text" in >out
        [ "$(jq --arg t "$text" '.[$t] == $t + "02" + $t' out | uniq -c | xargs)" = '40 true' ]
    done
}

@test "what is no value, or no object, is reported and stays" {
    local line
    for line in '{"d":{"a":"2026"}}' '{"d":["2026"]}' '{"d":true}' '{"d":"2026","d":"2027"}' \
        '{"d":"2026-001"' '{"d":"2026-001"},' '{"d":"2026-001"}{}' '2026-001' '"2026-001"'; do
        printf '%s\n' '{"d":"2026-01-01"}' "$line" >in
        run isodate convert -q -k d in
        [ "$status" -eq 1 ]
        isodate convert -k d in >out 2>err || grep -q 'line 2' err
        cmp in out
    done
}

@test "JSON in another shape is refused with its cure, and CSV stays CSV" {
    transcript <<'END'
$ printf '[\n {"d": "2026"}\n]\n' | isodate convert -k d
! 2 jq -c '.[]'
$ echo '[{"d": "2026"}]' | isodate convert -k d
! 2 jq -c '.[]'
$ printf '{\n "d": "2026"\n}\n' | isodate convert -k d
! 2 spread over lines
$ printf '[id],[d]\n1,2026-001\n' | isodate convert -k '[d]'
[id],[d]
1,2026-01-01
$ printf '{"title":1}\nid,d\n1,2026-001\n' | isodate convert -k d -d, | tail -n 1
1,2026-01-01
END
}

@test "nesting is refused past its limit" {
    nested() {
        awk -v n="$1" 'BEGIN { printf "{\"d\":\"2026-001\",\"x\":"
            for (i = 1; i < n; i++) printf "["
            for (i = 1; i < n; i++) printf "]"
            print "}" }'
    }
    [ "$(nested 1024 | isodate convert -o -k d)" = 2026-01-01 ]
    { nested 2 && nested 1025 && nested 500000; } >in
    fails isodate convert -o -k d in 2>err
    [ "$(grep -c 'the limit is 1,024 levels' err)" -eq 2 ]
}

@test "a line is an object just when Python's json says so" {
    needs_python json
    /usr/bin/python3 - <<'END'
import json, random
random.seed(8259)
seeds = ['{"a":[1,-0.5e+3,{"b":null,"c":[]}],"d":true , "e":{ },"f":false}',
         r'{"s":"a\"\\\/\b\f\n\r\t\u00e9\ud83d","n":10E2,"long":"' + 'x' * 70 + r'\\","m":-12.25}']
with open('in', 'w') as lines, open('wanted', 'w') as wanted:
    print('{"k":null}', file=lines)
    for number in range(2, 6000):
        text = list(random.choice(seeds))
        for _ in range(random.randint(1, 2)):
            at = random.randrange(len(text))
            text[at:at + random.randint(0, 2)] = random.choice(['', *'{}[]",:\\ \t\x01-+.019eEutnx'])
        line = ''.join(text)
        print(line, file=lines)
        try:
            json.loads(line).keys()
        except (ValueError, AttributeError):
            print(number, file=wanted)
END
    fails isodate convert -k k <in >out 2>err
    sed 's/^isodate: line \([0-9]*\).*/\1/' err | cmp - wanted
    cmp in out
    [ "$(wc -l <wanted)" -gt 1000 ]
    [ "$(wc -l <wanted)" -lt 5000 ]
}

@test "every command gives the same results as on CSV" {
    "$BUILD/tests/bench/generate" 400 40000000 0 '{n},%FT%T{o},2026-04-1%uT%RZ,R2/%F/P1D' \
        '{n},%F %T +0100,2026-04-01T%T+01:00,R1/%F/P1W' '{n},,2026-04-01T%TZ,' >rows
    { echo id,a,b,r && cat rows; } >csv
    awk -F, '{ m[0] = "\"id\":" $1; m[1] = "\"" (NR % 7 ? "a" : "\\u0061") "\": " ($2 != "" ? "\"" $2 "\"" : NR % 2 ? "null" : "\"\"")
        if (NR % 5 == 0) gsub(/-/, "\\u002d", $3)
        m[2] = "\"b\" :\"" $3 "\""; m[3] = "\"r\":\"" $4 "\""
        m[4] = "\"in\":{\"a\":\"1999-01-01\",\"b\":[{\"a\":1}]}"; m[5] = "\"s\":\"\\\",\\\"a\\\":\\\"1998\\\\\""
        printf "{"; for (i = 0; i < 6; i++) printf "%s%s", m[(i + NR) % 6], i < 5 ? "," : "}\n" }' rows >json
    same_rows() {
        isodate "$@" csv | tail -n +2 | tr -d '"' >wanted
        isodate "$@" json | jq -r '[.id, .a, .b, .r] + if has("x") then [.x] else [] end | map(. // "" | tostring) | join(",")' | cmp - wanted
        [ "$(wc -l <wanted)" -gt 5 ]
    }
    same_rows parse --fields=b,a
    same_rows convert -k a -z Asia/Tokyo
    same_rows convert -k a --as=x -t epoch
    same_rows format '%a %d' -k b --as=x
    same_rows add-duration P1M -k a -t same
    same_rows round hour -k a
    same_rows weekday -k a --as=x
    same_rows diff --fields=a,b --as=x -t seconds
    same_rows diff --fields=a,now --as=x
    same_rows diff --consecutive -k b --as=x
    same_rows expand-repeat -k r --as=x
    same_rows filter -k a --from=2026-01
    same_rows sort -r -k a
    for command in 'count month -k a' 'gaps 1d -k a' 'convert -o --fields=b,a' 'prune --kept --keep-weekly=3 -o -k b'; do
        read -ra words <<<"$command"
        isodate "${words[@]}" csv >wanted
        isodate "${words[@]}" json | cmp - wanted
        [ -s wanted ]
    done
}

@test "--sorted finds a stretch of a long file" {
    "$BUILD/tests/bench/generate" 20000 60000 0 '{"n":"a,\"{n}","at":"%FT%TZ"}' >in
    isodate filter --sorted -k at --in=2026-03-10 in | cmp - <(grep 2026-03-10T in)
}

@test "files as people save them give the same result" {
    printf '{"d":"2026-001"}\n%.0s' 1 2 3 >plain
    printf '{"d":"2026-01-01"}\n%.0s' 1 2 3 >wanted
    { printf '\xef\xbb\xbf\r\n' && sed $'s/$/\r/' plain; } | isodate convert -k d |
        cmp - <(printf '\xef\xbb\xbf\r\n' && sed $'s/$/\r/' wanted)
    { printf '\xff\xfe' && iconv -t UTF-16LE plain; } | isodate convert -k d | cmp - wanted
    gzip <plain >in.jsonl.gz
    isodate convert -k d in.jsonl.gz | cmp - wanted
}

@test "each line is written at once, even before any has the key" {
    mkfifo in out
    isodate convert -k d <in >out &
    exec 5>in 6<out
    for sent in '{"a":1,"b\"":2}' '{"d":"2026-01-01"}'; do
        echo "$sent" >&5
        read -r -t 20 line <&6
        [ "$line" = "$sent" ]
    done
    exec 5>&- 6<&-
    wait $!
}

@test "a column of diff may be now or today, unless there is one of that name" {
    transcript <<'END'
$ printf 'id,d\n7,2026-03-05\n8,\n' | isodate diff --fields=d,today -o
P10D

$ printf '7,2026-03-15T13:00Z\n' | isodate diff --fields=now,2 --as=x
7,2026-03-15T13:00Z,PT1H
$ printf 'd,today\n2026-03-05,2026-03-06\n' | isodate diff --fields=1,today -o
P1D
$ printf '%s\n' '{"d":"2026-03-05","today":"2026-03-06"}' '{"d":"2026-03-05"}' | isodate diff --fields=d,today -o
P1D

$ echo '{"d":1773572400}' | isodate diff --fields=d,now -i epoch -o
PT1H
END
}

@test "a path that is not sure to lead to one value is a bad cell" {
    transcript <<'END'
$ printf '%s\n' '{"a":{"d":"2026"}}' '{"a":{"d":"2027"},"a":null}' | isodate convert -o -k a.d
2026
! 1 more than once
$ printf '%s\n' '{"a":{"d":"2026"}}' '{"a":[{"d":"2027"}]}' | isodate convert -o -k a.d
2026
! 1 an array
$ echo '{"d":null,"e":"2026-03-05"}' | isodate diff --fields=d,e --as=e
{"d":null,"e":null}
END
}

@test "what would leave other than the JSON that was meant gets a note" {
    echo '{"a":{"d":"2026"}}' >in.jsonl
    printf 'a.d\n2027\n' >in.csv
    transcript <<'END'
$ isodate convert -k a.d --as=a.d in.jsonl
{"a":{"d":"2026"},"a.d":"2026"}
! 0 top-level key
$ isodate sort -k a.d in.jsonl in.csv >/dev/null
! 0 the output is neither
$ echo '{"a":[1,20260101,3]}' | isodate convert -o -k 2
2026-01-01
! 0 looks like JSON Lines
$ printf '{},d\n1,2026-001\n' | isodate convert -o -k d
2026-01-01
$ printf '\xef\xbb\xbf{"d":"2026-001"}\n%.0s' 1 2 | isodate convert -o -k d | uniq
2026-01-01
END
}

@test "prune takes no broken line or bad cell for a backup" {
    local bad
    for bad in 'lost at 2026-03-10' '{"t":"2026-03-10","x":' '{"t":{"at":"2026-03-10"}}' \
        '{"t":["2026-03-10"]}' '{"t":"2026-03-10","t":"x"}'; do
        printf '%s\n' '{"t":"2026-02-01"}' "$bad" >list
        transcript <<'END'
$ isodate prune --keep-last=1 --one-series -k t list
! 1 line 2
END
    done
}

@test "names that Python escaped byte by byte stay different" {
    printf '{"n":"caf\\udc%s"}\n' e9-2026-03-01 e8-2026-03-02 e9-2026-03-03 >list
    [ "$(isodate prune --keep-last=1 -k n -o list)" = $'caf\xe9-2026-03-01' ]
}

@test "messages lead to a nested key, and a broken first line is only a bad cell" {
    transcript <<'END'
$ echo '{"a":{"x":1},"fields":{"created":1,"by":{}}}' | isodate convert -o -k fields.creatd >/dev/null
! 2 the first has: fields.created, fields.by.*
$ echo '{"data":[{"d":"20260303"}],"more":false}' | isodate convert -o -k d >/dev/null
! 2 the first has: data[], more; jq -c '.KEY[]'
$ printf '%s\n' '{"x":"a"b","d":"20260301"}' '{"d":"20260302"}' | isodate convert -k d
{"x":"a"b","d":"20260301"}
{"d":"2026-03-02"}
! 1 not valid JSON
END
}
