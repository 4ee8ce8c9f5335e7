# The goals that test the program. The Makefile includes this.

.PHONY: check check-unit check-idle lint sanitize fuzz fuzz-here coverage bench cross ports

# brew keeps its llvm off PATH.
# "make deps" may have put newer programs than the system's in build/tools.
export PATH := $(subst : ,:,$(addsuffix :,$(abspath $(wildcard build/tools/*/bin))))$(PATH)$(addprefix :,$(wildcard /opt/homebrew/opt/llvm/bin /usr/local/opt/llvm/bin))

programs_of = $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard $(1))))
UNIT_TESTS = $(call programs_of,tests/unit/*.c)
FAST_FUZZER = $(BUILD)/tests/fuzz/fast
FUZZERS = $(filter-out $(if $(FAST_OBJECTS),,$(FAST_FUZZER)),$(call programs_of,tests/fuzz/*.c))
GENERATOR = $(BUILD)/tests/bench/generate
STUTTERING = $(BUILD)/tests/stuttering/isodate
GENERAL = $(BUILD)/tests/general/isodate
COUNTING = $(if $(FAST_OBJECTS),$(BUILD)/tests/counting/isodate)

$(UNIT_TESTS) $(FUZZERS): %: %.o $(LIBRARY_OBJECTS)
	$(LINK) $(OWN_LIBS) $(LDLIBS)

$(FAST_FUZZER): $(filter-out $(BUILD)/src/main.o,$(PROGRAM_OBJECTS))
$(FAST_FUZZER): OWN_LIBS = $(POPT_LIBS)
$(FAST_FUZZER).o $(BUILD)/tests/support/small_popt.o: OWN_CPPFLAGS = $(POPT_CFLAGS)

$(GENERATOR): %: %.o
	$(LINK) $(LDLIBS)

$(STUTTERING): $(BUILD)/tests/support/stutter.o $(PROGRAM_OBJECTS) $(LIBRARY_OBJECTS)
	@mkdir -p $(@D)
	$(LINK) $(POPT_LIBS) $(LDLIBS)

$(GENERAL): $(BUILD)/tests/support/no_fast.o $(LIBRARY_OBJECTS) \
	$(filter-out $(FAST_OBJECTS) $(WIDE_OBJECTS),$(PROGRAM_OBJECTS))
	@mkdir -p $(@D)
	$(LINK) $(POPT_LIBS) $(LDLIBS)

$(BUILD)/tests/counting/fast.o: src/fast/fast.c $(BUILD)/src/fast/fast.o
	@mkdir -p $(@D)
	$(call quietly,CC)$(CC) $(ALL_CPPFLAGS) $(FAST_CPPFLAGS) -Dadd_fast_path=add_counted_fast_path $(ALL_CFLAGS) -c -o $@ $<

$(COUNTING): $(BUILD)/tests/support/count_fast.o $(BUILD)/tests/counting/fast.o $(LIBRARY_OBJECTS) \
	$(filter-out $(BUILD)/src/fast/fast.o,$(PROGRAM_OBJECTS))
	$(LINK) $(POPT_LIBS) $(LDLIBS)

# The general reader, compiled again to count the steps that it takes.
TRACED = $(BUILD)/tests/traced/isodate
READER_OBJECTS = $(filter $(BUILD)/src/find/% $(BUILD)/src/read/%,$(LIBRARY_OBJECTS))

$(BUILD)/%.traced.o: %.c $(BUILD)/%.o
	$(call quietly,CC)$(CC) $(ALL_CPPFLAGS) -std=c11 -fsanitize-coverage=trace-pc -c -o $@ $<

$(TRACED): $(BUILD)/tests/support/count_steps.o $(READER_OBJECTS:.o=.traced.o) $(PROGRAM_OBJECTS) \
	$(filter-out $(READER_OBJECTS),$(LIBRARY_OBJECTS))
	@mkdir -p $(@D)
	$(LINK) $(POPT_LIBS) $(LDLIBS)

# Not written $(MAKE), which would run the tests under "make -n".
THIS_MAKE := $(MAKE)
RUN_TESTS = MAKE='$(THIS_MAKE)' ISODATE_BUILD="$(abspath $(BUILD))" sh tests/run
TESTS ?= $(filter-out $(if $(FAST_OBJECTS),,tests/fast.bats tests/work.bats),$(sort $(wildcard tests/*.bats)))

TEST_PROGRAMS = $(UNIT_TESTS) $(GENERATOR) $(STUTTERING) $(GENERAL) $(COUNTING) $(TRACED) $(COMPLETER)

check: all $(TEST_PROGRAMS)
	@$(RUN_TESTS) $(TESTS)

# project.bats tests the source tree, and never runs the program.
check-idle: all $(TEST_PROGRAMS)
	@MAKE='$(THIS_MAKE)' sh tests/run-idle "$(abspath $(BUILD))" $(filter-out tests/project.bats,$(TESTS))

# These need no popt, so they also run with CC=musl-gcc.
check-unit: $(UNIT_TESTS)
	@$(RUN_TESTS) tests/unit.bats

bench: all $(GENERATOR)
	@MAKE='$(MAKE)' bash tests/bench/run "$(abspath $(BUILD))"

# For another system, $*. Warnings fail, since no other build shows these. This machine has no popt
# for it, so only popt's header is taken, apart from the other headers of this system.
SMALL_POPT = $(BUILD)/$*/tests/support/small_popt.o
FOREIGN = BUILD=$(BUILD)/$* WARNINGS='-Wall -Wextra -Werror' POPT_CFLAGS='-isystem $(BUILD)/popt' \
	POPT_LIBS=$(SMALL_POPT)

$(BUILD)/popt/popt.h: | $(BUILD)/popt.mark
	@mkdir -p $(@D)
	cp "$$(echo | $(CC) $(POPT_CFLAGS) -include popt.h -M -x c - | tr ' ' '\n' | grep '/popt\.h$$')" $@

cross: cross-s390x cross-i686 cross-aarch64

# Emulation is slow, so the runs are shorter.
cross-%: $(BUILD)/popt/popt.h
	$(MAKE) $(SMALL_POPT) $(FOREIGN) CC=$*-linux-gnu-gcc
	ISODATE_RUNNER=qemu-$(subst i686,i386,$*) FAST_LINES=400 FAST_DAYS=97 \
		$(MAKE) check $(FOREIGN) CC=$*-linux-gnu-gcc STATIC=1 TESTS='tests/unit.bats tests/fast.bats'

# Without zig this is skipped, except where CI is set.
ports: | $(FIRST)
	@if command -v zig >/dev/null; then $(MAKE) port-macos port-freebsd port-netbsd; \
	else echo 'zig is missing, so nothing is built for macOS and the BSDs' >&2; [ -z "$$CI" ]; fi

port-%: $(BUILD)/popt/popt.h
	$(MAKE) $(SMALL_POPT) $(FOREIGN) CC='zig cc -target aarch64-$*'
	$(MAKE) all $(FOREIGN) CC='zig cc -target aarch64-$*'

SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all

# This also covers the code for processors without AVX2.
sanitize: | $(FIRST)
	ISODATE_SANITIZED=1 ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 \
		$(MAKE) check BUILD=$(BUILD)/sanitize CC=clang CFLAGS='-O1 -g $(SANITIZERS)' \
		CPPFLAGS=-DPORTABLE_CODE_ONLY WIDE=0

# libFuzzer's flags for each target. CI asks for a fixed number of runs instead.
FUZZ_FLAGS ?= -max_total_time=300

fuzz: | $(FIRST)
	$(MAKE) fuzz-here BUILD=$(BUILD)/fuzz CC=clang LDLIBS=-fsanitize=fuzzer \
		CFLAGS='-O1 -g $(SANITIZERS) -fsanitize=fuzzer-no-link'

fuzz-here: $(FUZZERS:=.run)

$(BUILD)/tests/fuzz/%.run: $(BUILD)/tests/fuzz/%
	@sh tests/fuzz/run $< $(FUZZ_FLAGS)

coverage: | $(FIRST)
	rm -rf $(BUILD)/coverage
	$(MAKE) check BUILD=$(BUILD)/coverage CC=gcc CFLAGS='-O0 --coverage'
	gcovr --filter src/ --print-summary --fail-under-line 95 \
		--output $(BUILD)/coverage/lines.txt $(BUILD)/coverage

C_FILES = $(wildcard src/*.[ch] src/*/*.[ch] src/*/*/*.[ch] tests/*/*.[ch])
SHELL_FILES = .ci/run $(wildcard src/package/* tests/run* tests/*/run tests/*.bats tests/*/*.bash \
	completions/*.bash)
STRICT = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wformat=2 -Wcast-qual -Wvla -Wundef -Wwrite-strings -Werror
TIDIED = $(patsubst %,$(BUILD)/tidy/%.mark,$(filter %.c,$(C_FILES)))

$(BUILD)/tidy/%.mark: % $(filter %.h,$(C_FILES)) .clang-tidy | $(FIRST)
	$(call quietly,TIDY)clang-tidy --quiet $< -- -std=c11 $(ALL_CPPFLAGS) $(POPT_CFLAGS) 2>/dev/null
	@mkdir -p $(@D) && touch $@

lint: $(TIDIED)
	clang-format --dry-run --Werror $(C_FILES)
	shellcheck --external-sources $(SHELL_FILES)
	mandoc -Tlint man/*
	$(MAKE) all BUILD=$(BUILD)/strict-gcc CC=gcc CFLAGS=-O2 WARNINGS='$(STRICT)'
	$(MAKE) all BUILD=$(BUILD)/strict-clang CC=clang CFLAGS=-O0 WARNINGS='$(STRICT)'
