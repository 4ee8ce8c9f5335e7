#!/usr/bin/env bats
# --locale.

load support/helpers

@test "--locale serves patterns and logs, and no other locale counts" {
    needs localedef
    mkdir locales
    localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8 2>/dev/null || skip 'there is no source of de_DE'
    localedef -i pl_PL -f UTF-8 locales/pl_PL.UTF-8
    # With LOCPATH set, glibc leaks a copy of it.
    export LOCPATH=$PWD/locales ASAN_OPTIONS=exitcode=99:detect_leaks=0
    transcript <<'END'
$ isodate format --locale=de_DE '%A, %-d. %B %Y|%^B' 2024-03-03
Sonntag, 3. März 2024|MÄRZ
$ isodate convert --locale=de_DE -i '%d. %B %Y' '3. MÄRZ 2024' '3. Okt 2024'
2024-03-03
2024-10-03
$ isodate format --locale=de_DE '%x|%X|%c' 2024-03-03T15:04Z; isodate parse --locale=de_DE -i %x 03.04.2024
03.03.2024|15:04:00|So 03 Mär 2024 15:04:00 UTC
2024-04-03
$ isodate --locale=de_DE -R; isodate convert --locale=de_DE -t http now
Sun, 15 Mar 2026 12:00:00 +0000
Sun, 15 Mar 2026 12:00:00 GMT
$ isodate format --locale=pl_PL '%-d %B|%OB' 2024-01-05; isodate add-duration 1mo -t same --locale=pl_PL -i '%B %Y' 'styczeń 2024' 'stycznia 2024'
5 stycznia|styczeń
luty 2024
lutego 2024
$ LC_ALL=de_DE.UTF-8 isodate format %B 2024-03-03
March
$ isodate format --locale=xx %B now
! 2 locale -a
END
    lines convert -Lo --locale=de_DE.UTF-8 <<'END'
Mär 01 11:30:00 host old => 2026-03-01T11:30:00
END
}
