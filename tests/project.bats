#!/usr/bin/env bats
# The source tree and its build, apart from the program.

load support/helpers

# Prints the folders that src/README lists, from the top down: base/, or read/iso/.
listed_folders() {
    awk '/^    [a-z]+\/  / { print top = $1 } /^      [a-z]+\/  / { print top $1 }' "$ROOT/src/README"
}

@test "includes point down the list in src/README" {
    cd "$ROOT/src"
    above=''
    for folder in $(listed_folders); do
        for upper in $above; do
            fails grep -sE "#include \"${upper}[a-z0-9_]+\.h" "$folder"*.[ch]
        done
        above+=" $folder"
    done
    [ "$(listed_folders | LC_ALL=C sort)" = "$(printf '%s\n' */ find/*/ read/*/ | LC_ALL=C sort)" ]
}

@test "no folders include each other, however far round" {
    cd "$ROOT/src"
    grep -r '^#include "[a-z]*/' . | sed -E 's,^\./([a-z/]*/)?[^/:]*:#include "(.*/).*,./\1 ./\2,' >"$SCRATCH/edges"
    grep -qx './read/text/ ./read/parts/' "$SCRATCH/edges"
    tsort "$SCRATCH/edges" 2>"$SCRATCH/loops"
    [ ! -s "$SCRATCH/loops" ]
}

@test "the tables are up to date; if not, run make completions" {
    for script in "$ROOT"/completions/*; do
        grep -q '|input-format|' "$script"
        "$BUILD/src/complete/main" <"$script" >written
        cmp written "$script"
    done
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

# Prints how many files make compiles or links, with a compiler that only creates its output.
files_made() {
    cat >compiler <<'END'
#!/bin/sh
while [ $# -gt 1 ] && [ "$1" != -o ]; do shift; done
[ "$1" != -o ] || { : >"$2" && echo "$2"; }
END
    chmod +x compiler
    # A file's time may count only whole seconds.
    sleep 1
    project_make BUILD="$PWD/build" CC="$PWD/compiler" DESTDIR="$PWD/stage" "$@" | awk 'END { print NR }'
}

@test "a change of settings rebuilds what it must, and install takes what was built" {
    unset CFLAGS FAST WIDE STATIC LDFLAGS
    [ "$(files_made)" -gt 100 ]
    [ "$(files_made)" = 0 ]
    [ "$(files_made STATIC=1)" = 1 ]
    [ "$(files_made FAST=0)" -gt 100 ]
    [ "$(files_made install)" = 0 ]
    [ "$(files_made FAST=0 CFLAGS="-O1 -DNAME='a b'")" -gt 100 ]
    [ "$(files_made FAST=0 CFLAGS="-O1 -DNAME='a b'")" = 0 ]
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
