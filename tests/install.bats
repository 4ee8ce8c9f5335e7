#!/usr/bin/env bats
# Installing, and installing what is needed first.

load support/helpers

project_make() {
    MAKEFLAGS='' "${MAKE:-make}" -s -C "$ROOT" "$@"
}

@test "install and uninstall honour PREFIX and DESTDIR" {
    project_make install BUILD="$BUILD" -o "$BUILD/isodate" PREFIX=/opt/x DESTDIR="$PWD/a stage"
    diff <(cd 'a stage/opt/x' && find . -type f | LC_ALL=C sort) - <<'END'
./bin/isodate
./share/bash-completion/completions/isodate
./share/fish/vendor_completions.d/isodate.fish
./share/man/man1/isodate.1
./share/man/man7/isodate-calendars.7
./share/man/man7/isodate-date.7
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

@test "without popt, make says what to run" {
    run project_make "$PWD/build/popt.mark" BUILD="$PWD/build" POPT_LIBS=-lno-such-popt
    [ "$status" != 0 ]
    [[ $output == *"Run 'make deps'"* ]]
}

@test "POPT_LIBS may name an archive" {
    archive=$(${CC:-cc} -print-file-name=libpopt.a)
    [ -f "$archive" ] || skip 'there is no libpopt.a'
    project_make "$PWD/build/popt.mark" BUILD="$PWD/build" POPT_LIBS="$archive"
    build/popt.probe
}

# A machine that has one package manager, which only says what it is asked, and one kind of user.
deps_with() {
    rm -rf bin && mkdir bin
    for tool in mktemp rm env true; do ln -s "$(type -P $tool)" bin; done
    printf '#!/bin/sh\necho %s "$@"\n' "$1" >"bin/$1"
    printf '#!/bin/sh\necho %s\n' "$2" >bin/id
    printf '#!/bin/sh\nprintf "sudo "; "$@"\n' >bin/sudo
    chmod +x "bin/$1" bin/id bin/sudo
    PATH=$PWD/bin CC=true /bin/sh "$ROOT/src/package/deps" "${@:3}" | tail -n 1
}

@test "deps installs only what is missing, with sudo only when not root" {
    export HAS_POPT=''
    [ "$(deps_with apt-get 0 all)" = 'apt-get install -qy --no-install-recommends libpopt-dev' ]
    [ "$(deps_with dnf 1000 check)" = 'sudo dnf install -y popt-devel bats jq' ]
    [ "$(deps_with apk 0 all)" = 'apk add popt-dev' ]
    [ "$(STATIC=1 deps_with apk 0 all)" = 'apk add popt-dev popt-static' ]
    [ "$(deps_with pkg 0 check)" = 'pkg install -y popt pkgconf bats-core jq' ]
    [ "$(deps_with brew 1000 check)" = 'brew install popt pkgconf bats-core jq' ]
    [ -z "$(HAS_POPT=yes deps_with apt-get 1000 all)" ]
}
