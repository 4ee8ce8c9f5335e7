#!/usr/bin/env bats

load support/helpers

HARD_ZONES=(America/New_York Africa/Casablanca America/Nuuk Asia/Jerusalem Pacific/Chatham Europe/Dublin
    Australia/Lord_Howe Antarctica/Troll Africa/Monrovia America/Sao_Paulo Pacific/Apia)

# zdump prints both sides of each change: "ZONE  TIME UT = TIME ABBREVIATION isdst=N gmtoff=N".
agrees_with_zdump() {
    zdump -V -c "$2,2200" "$1" | awk '{ $1 = $1 } / UT = /' >changes
    [ -s changes ] || return 0
    diff <(cut -d' ' -f9-14 changes) \
        <(cut -d' ' -f2-6 changes | TZ=$1 isodate format -Z UTC -z local '%a %b %-d %T %Y %Z')
    compared=$((compared + 1))
}

@test "zones agree with zdump on both sides of each change from 1850 to 2200" {
    needs zdump
    names=("${HARD_ZONES[@]}")
    if [ -n "${ISODATE_TEST_SLOW:-}" ]; then
        read -ra names -d '' < <(awk '$1 == "Z" { print $2 }' "$ZONES/tzdata.zi") || true
    fi
    compared=0
    for zone in "${names[@]}"; do
        agrees_with_zdump "$zone" 1850
    done
    [ "$compared" -ge "${#HARD_ZONES[@]}" ]
}

@test "rules in TZ agree with zdump" {
    needs zdump
    compared=0
    for rule in CET-1CEST,M3.5.0,M10.5.0/3 '<-02>2<-01>,M3.5.0/-1,M10.5.0/0' \
        '<+1245>-12:45<+1345>,M9.5.0/2:45,M4.1.0/3:45' AAA3BBB1:30:15,J60/26,300; do
        agrees_with_zdump "$rule" 1971
    done
    [ "$compared" = 4 ]
}

@test "slim files give what fat ones give" {
    PATH=$PATH:/usr/sbin
    needs zic
    zic -b slim -d slim "$ZONES/tzdata.zi" 2>/dev/null || skip 'zic makes no slim files here'
    isodate expand-repeat R40000/2000-01-01T00:00Z/PT11H >instants
    [ "$(wc -l <instants)" -eq 40000 ]
    for zone in "${HARD_ZONES[@]}" America/Ojinaga; do
        isodate convert -z "$zone" <instants >fat
        TZDIR=slim isodate convert -z "$zone" <instants | cmp - fat
    done
}

@test "rules hold to the ends of the range" {
    table convert -z America/New_York <<'END'
+999999-07-01T12:00Z => +999999-07-01T08:00:00-04:00
+999999-01-01T12:00Z => +999999-01-01T07:00:00-05:00
-999999-07-01T12:00Z => -999999-07-01T07:03:58-04:56:02
-999999-01-01T00:00Z => ! out of range
END
}

@test "TZ in all its forms" {
    transcript <<'END'
$ for z in '' : UTC0 :Asia/Tokyo "$ZONES/Asia/Tokyo" ":$ZONES/Asia/Tokyo" JST-9 '<+0330>-3:30' AAA5BBB EST5EDT,0/0,J365/25; do TZ=$z isodate convert -z local 1800-07-01T12:00Z; done
1800-07-01T12:00:00Z
1800-07-01T12:00:00Z
1800-07-01T12:00:00Z
1800-07-01T21:18:59+09:18:59
1800-07-01T21:18:59+09:18:59
1800-07-01T21:18:59+09:18:59
1800-07-01T21:00:00+09:00
1800-07-01T15:30:00+03:30
1800-07-01T08:00:00-04:00
1800-07-01T08:00:00-04:00
$ ln -s "$ZONES/Asia/Tokyo" link; TZ=$PWD/link isodate convert -t rfc9557 2024-01-01
2024-01-01T00:00:00+09:00[Asia/Tokyo]
$ TZ=Europe/Berln isodate parse now
! 2 TZ: unknown zone 'Europe/Berln'; did you mean Europe/Berlin?
$ TZ=AAA1BBB,M13.1.0,M1.1.0 isodate parse today
! 2 TZ: unknown zone
$ TZ=/no/such/file isodate convert -u 2024-01-31T10:00
! 2 cannot read /no/such/file
$ TZ=Europe/Berln isodate convert -u 2024-01-31T10:00+01:00
2024-01-31T09:00:00Z
END
}

@test "names, offsets and UTC" {
    transcript <<'END'
$ for z in EUROPE/london etc/utc utc +00:00 -0330 +9; do isodate convert -z $z @0; done
1970-01-01T01:00:00+01:00
1970-01-01T00:00:00Z
1970-01-01T00:00:00Z
1970-01-01T00:00:00+00:00
1969-12-31T20:30:00-03:30
1970-01-01T09:00:00+09:00
$ isodate convert -z Asia/Tokyo 2024-01-31 '2024-01-31T20:00[Europe/Paris]' 20:00Z 2024-01-31T20:00/PT1H
2024-01-31
2024-02-01T04:00:00+09:00
05:00:00+09:00
2024-02-01T05:00:00+09:00/PT1H
$ isodate convert -z tokyo now
! 2 did you mean Asia/Tokyo?
$ isodate parse '10:00[Asia/Tokio]' '10:00[Europe/Rom]' '10:00[Asia/Tokio]' 2>&1 | sed 's/.*mean //'
Asia/Tokyo?
Europe/Rome?
Asia/Tokyo?
! 1
$ isodate convert -z Mars/Olympus_Mons now
! 2 give a name such as
$ isodate convert -z +24:00 now
! 2 -23:59 to +23:59
$ isodate convert -z Europe now
! 2 unknown zone
$ isodate convert -z zone.tab now
! 2 is not a zone file
$ mkdir zones; cp "$ZONES/Asia/Tokyo" Outside; TZDIR=zones isodate parse '2024-01-31T10:00[../Outside]'
! 1 unknown zone
END
}

@test "gaps and folds" {
    transcript <<'END'
$ for d in compatible earlier later; do isodate convert -Z America/New_York --dst=$d 2024-03-10T02:30 2024-11-03T01:30; done
2024-03-10T03:30:00-04:00
2024-11-03T01:30:00-04:00
2024-03-10T01:30:00-05:00
2024-11-03T01:30:00-04:00
2024-03-10T03:30:00-04:00
2024-11-03T01:30:00-05:00
$ isodate convert -Z America/New_York --dst=reject 2024-11-03T01:30
! 1 01:30 happens twice in America/New_York
$ isodate convert -Z Pacific/Apia 2011-12-30T12:00
2011-12-31T12:00:00+14:00
$ isodate convert -Z America/Sao_Paulo --dst=reject -t rfc3339 2015-10-18
2015-10-18T01:00:00-02:00
END
}

@test "without tzdata, UTC and offsets still work" {
    TZDIR=$PWD/none transcript <<'END'
$ isodate convert -z +01:00 now; TZ=Etc/UTC isodate convert -t tai now
2026-03-15T13:00:00+01:00
2026-03-15T12:00:37
$ isodate convert -z Europe/Paris now
! 2 install tzdata
END
}

@test "a zone file cut off at any length is refused" {
    mkdir cut
    size=$(wc -c <"$ZONES/Asia/Kathmandu")
    for ((length = 4; length < size; length += length + 7 < size ? 7 : 1)); do
        head -c $length "$ZONES/Asia/Kathmandu" >cut/Zone
        TZDIR='cut' run isodate convert -z Zone now
        [ "$status" = 2 ]
        [[ $output == *'damaged or cut off' ]]
    done
}

@test "a zone that counts leap seconds is refused" {
    [ -e "$ZONES/right/Europe/Paris" ] || skip 'right/ is not installed'
    transcript <<'END'
$ isodate convert -z right/Europe/Paris now
! 2 counts leap seconds
END
}

@test "a newer leap-seconds.list extends the table" {
    mkdir newer broken
    # 1 January 2030 and 2040, in seconds from 1900.
    printf '#@\t4417977600\n3692217600\t37\n4102444800\t38\t# 1 Jan 2030\n' >newer/leap-seconds.list
    printf '#@\t4417977600\n4102444800\t40\n' >broken/leap-seconds.list
    transcript <<'END'
$ TZDIR=newer isodate convert -t tai 2029-12-31T23:59:60Z 2030-01-01T00:00Z
2030-01-01T00:00:37
2030-01-01T00:00:38
$ TZDIR=newer isodate parse 2030-06-30T23:59:60Z
! 1 leap second
$ TZDIR=broken isodate convert -t tai 2031-01-01T00:00Z
2031-01-01T00:00:37
END
}

@test "the built-in leap seconds are those of the system's list" {
    [ -e "$ZONES/leap-seconds.list" ] || skip 'there is no leap-seconds.list'
    awk '/^[0-9]/ && $2 <= 37 { printf "@%.0f %d\n", $1 - 2208988800, $2 }' "$ZONES/leap-seconds.list" >list
    [ "$(wc -l <list)" -eq 28 ]
    diff <(cut -d' ' -f2 list) <(cut -d' ' -f1 list | TZDIR=none isodate convert -t tai | cut -d: -f3)
}

@test "a link serves without its file, and no hint is another place" {
    mkdir -p folder/Asia
    cp "$ZONES/Asia/Kolkata" folder/Asia
    echo 'L Asia/Kolkata Asia/Calcutta' >folder/tzdata.zi
    transcript <<'END'
$ TZDIR=folder isodate convert -t rfc9557 -z asia/calcutta @0
1970-01-01T05:30:00+05:30[Asia/Calcutta]
$ TZDIR=nowhere TZ=GMT isodate format '%R %Z' now
12:00 GMT
$ for name in Asia/Beijing America/Boston Europe/Tokyo Europe/Bern; do isodate convert -z $name now; done 2>&1 | grep -c 'see .isodate zones'
4
! 2
END
}

@test "a zone's name is a real one, or is left out" {
    mkdir -p other/zoneinfo/Europe
    cp "$ZONES/Asia/Tokyo" other/zoneinfo/Europe/Paris
    ln -s "$ZONES//Asia/Tokyo" doubled
    transcript <<'END'
$ TZ=$PWD/other/zoneinfo/Europe/Paris isodate convert -t rfc9557 now
2026-03-15T21:00:00+09:00
$ TZ=$PWD/doubled isodate convert -t rfc9557 now
2026-03-15T21:00:00+09:00[Asia/Tokyo]
$ mkdir -p f/posix/Asia; cp "$ZONES/Asia/Tokyo" f/posix/Asia; cp "$ZONES/Asia/Tokyo" f/localtime; for name in posix/Asia/Tokyo localtime; do TZDIR=f isodate convert -t rfc9557 -z $name now; done
2026-03-15T21:00:00+09:00[Asia/Tokyo]
2026-03-15T21:00:00+09:00
END
}

@test "where local time is unknown, no wall time is placed" {
    table convert -Z Antarctica/Rothera -t epoch <<<$'1970-01-01T00:00 => ! no known local time\n1970-01-01 => ! no known local time'
}

@test "the zones command" {
    transcript <<'END'
$ isodate zones -f %R 'los angeles' KOLK UTC | tr '\t' ' '
America/Los_Angeles 05:00
Asia/Kolkata 17:30
UTC 12:00
$ isodate zones --changes -n 3 -u America/New_York | cut -f2 | xargs
2026-11-01T06:00:00Z 2027-03-14T07:00:00Z 2027-11-07T06:00:00Z
$ isodate zones --changes --in=2011 Pacific/Apia | cut -f2 | tail -1
2011-12-31T00:00:00+14:00
$ isodate zones --changes Asia/Tokyo
! 0 no change
$ isodate zones | cut -f1 | grep -cx 'Europe/Oslo\|UTC\|US/Eastern\|Asia/Calcutta'
2
$ isodate zones atlantis
! 1 'atlantis'
END
}

@test "--to-zone moves the result, and a note says when that matters" {
    transcript <<'END'
$ isodate add-duration 1d -Z Europe/Berlin --to-zone=UTC 2025-03-29T12:00
2025-03-30T10:00:00Z
$ isodate add-duration 1d -Z Europe/Berlin -u 2025-03-29T12:00
2025-03-30T11:00:00Z
! 0 --to-zone
$ isodate add-duration 1d -Z Europe/Berlin -u 2025-03-28T12:00
2025-03-29T11:00:00Z
END
}

@test "an abbreviation with one meaning is read, and others name their zones" {
    table convert -u <<'END'
Wed Jan 31 10:00:00 CET 2024 => 2024-01-31T09:00:00Z
2024-07-01 10:00 EDT => 2024-07-01T14:00:00Z
2024-07-01 10:00 WEST => 2024-07-01T09:00:00Z
2024-07-01 10:00 JST => 2024-07-01T01:00:00Z
2024-01-31 10:00 CST => ! Asia/Shanghai
2024-07-01 10:00 CDT => ! America/Havana
2024-01-31 10:00 AST => ! Asia/Riyadh
2024-01-31 10:00 SST => ! Asia/Singapore
2024-07-01 10:00 CET => ! --from-zone
2024-07-01 10:00 PST => ! --from-zone
END
    transcript <<'END'
$ isodate convert -u '2024-01-31 10:00 PST'
2024-01-31T18:00:00Z
! 0 Asia/Manila
$ isodate convert -u -Z Asia/Manila '2024-01-31 10:00 PST'
2024-01-31T02:00:00Z
END
}

@test "an abbreviation counts only where the input zone uses it" {
    table parse -Z Europe/Berlin <<'END'
Sun Oct 26 02:30:00 CEST 2025 => 2025-10-26T02:30:00+02:00
Sun Oct 26 02:30:00 CET 2025 => 2025-10-26T02:30:00+01:00
2025-07-01 12:00 CET => ! write CEST
Tue Jul  1 12:00:00 EST 2025 => ! --from-zone
END
    table parse -Z Asia/Shanghai <<'END'
Tue Jul  1 12:00:00 CST 2025 => 2025-07-01T12:00:00+08:00
Tue, 1 Jul 2025 12:00:00 CST => 2025-07-01T12:00:00+08:00
Tue, 1 Jul 2025 12:00:00 EST => 2025-07-01T12:00:00-05:00
END
    [ "$(TZ=Asia/Shanghai isodate parse 'Tue, 1 Jul 2025 12:00:00 CST')" = 2025-07-01T12:00:00-06:00 ]
    TZ=Asia/Shanghai table parse <<'END'
Tue 1 Jul 2025 12:00:00 CST => 2025-07-01T12:00:00+08:00
01-Jul-2025 12:00:00 CST => 2025-07-01T12:00:00+08:00
END
}

@test "there is no leap second after those of the table" {
    table parse --profile=rfc3339 <<'END'
2016-12-31T23:59:60Z => 2016-12-31T23:59:60Z
2030-03-31T23:59:60Z => ! leap second
2030-12-31T23:59:60Z => ! leap second
END
}

@test "abbreviations and the list of zones need no zone.tab" {
    cp -RL "$ZONES" bare 2>/dev/null || true
    rm -rf bare/*.tab bare/tzdata.zi
    TZDIR=bare transcript <<'END'
$ isodate '2026-07-15 10:00 HST' '2026-07-15 10:00 CEST'
2026-07-15T10:00:00-10:00
2026-07-15T10:00:00+02:00
$ isodate '2026-01-15 10:00 IST'
! 1 --from-zone=Asia/Kolkata
$ isodate zones | grep -c 'Kolkata\|Calcutta\|Eastern'
1
END
}
