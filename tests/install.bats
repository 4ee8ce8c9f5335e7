#!/usr/bin/env bats
# make install.

load support/helpers

@test "install and uninstall honour PREFIX and DESTDIR" {
    project_make install BUILD="$BUILD" -o "$BUILD/isodate" PREFIX=/opt/x DESTDIR="$PWD/a stage"
    diff <(cd 'a stage/opt/x' && find . -type f | LC_ALL=C sort) - <<'END'
./bin/isodate
./share/bash-completion/completions/isodate
./share/fish/vendor_completions.d/isodate.fish
./share/man/man1/isodate.1
./share/man/man7/isodate-backups.7
./share/man/man7/isodate-calendars.7
./share/man/man7/isodate-date.7
./share/man/man7/isodate-durations.7
./share/man/man7/isodate-logs.7
./share/man/man7/isodate-recipes.7
./share/man/man7/isodate-schedules.7
./share/man/man7/isodate-syntax.7
./share/man/man7/isodate-tables.7
./share/zsh/site-functions/_isodate
END
    [ "$('a stage/opt/x/bin/isodate' weekday 2000-01-01)" = Saturday ]
    project_make uninstall PREFIX=/opt/x DESTDIR="$PWD/a stage"
    [ -z "$(find 'a stage' -type f)" ]
}

@test "install-strip leaves out the symbols, and prefix may be in lower case" {
    project_make install-strip BUILD="$BUILD" -o "$BUILD/isodate" prefix="$PWD/here"
    [ "$(wc -c <here/bin/isodate)" -lt "$(wc -c <"$BUILD/isodate")" ]
    [ "$(here/bin/isodate weekday 2000-01-01)" = Saturday ]
}
