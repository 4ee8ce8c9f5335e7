# For GNU make. Everything that is built goes under $(BUILD).
#
#   all        the program; STATIC=1 links it statically, and V=1 shows the commands
#   deps       install what the other goals on the command line need
#   check      the tests            bench     the benchmark
#   lint       linters, warnings    sanitize  the tests under ASan and UBSan
#   fuzz       the fuzzers          coverage  lines and branches that the tests reach
#   cross      the C tests and the fast path on ARM, a big-endian and a 32-bit processor
#   ports      compile and link for macOS, FreeBSD and NetBSD on ARM, with zig cc
#   check-idle   proves that no test passes against a program that does nothing
#   completions  write their tables anew, after a change to the options
#   install    what was last built; install-strip leaves out its symbols
#   uninstall    dist    distcheck    deb    clean

VERSION := $(shell sed -n 's/^.define VERSION "\(.*\)"/\1/p' src/version.h)

prefix ?= /usr/local
PREFIX ?= $(prefix)
BINDIR ?= $(PREFIX)/bin
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
BASHDIR ?= $(DATADIR)/bash-completion/completions
ZSHDIR ?= $(DATADIR)/zsh/site-functions
FISHDIR ?= $(DATADIR)/fish/vendor_completions.d
INSTALL ?= install
STRIP ?= strip

BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS ?= -Wall -Wextra
POPT_CFLAGS ?= $(shell pkg-config --cflags popt 2>/dev/null)
POPT_LIBS ?= $(shell pkg-config --libs popt 2>/dev/null || echo -lpopt)

# Each of these is recorded in a file, on which all that it affects depends.
COMPILE_SETTINGS = CC CPPFLAGS CFLAGS WARNINGS POPT_CFLAGS FAST WIDE
LINK_SETTINGS = LDFLAGS LDLIBS POPT_LIBS STATIC
SETTINGS = $(COMPILE_SETTINGS) $(LINK_SETTINGS)
records_of = $(addprefix $(BUILD)/settings/,$(1))
recorded = $(shell cat $(call records_of,$(1)) 2>/dev/null)

# So "make FAST=0 && sudo make install" builds nothing as root. The command line still wins.
ifneq ($(filter install install-strip,$(MAKECMDGOALS)),)
$(foreach name,$(notdir $(wildcard $(call records_of,$(SETTINGS)))),$(eval $(name) := $$(call recorded,$(name))))
endif

ALL_CPPFLAGS = -Isrc -Itests -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -D_TIME_BITS=64 $(CPPFLAGS)
ALL_CFLAGS = -std=c11 $(WARNINGS) $(CFLAGS)
IS_STATIC = $(filter-out 0,$(STATIC))
# Before a command, this prints one short line in its place: none under -s, and the command under V=1.
IS_SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
quietly = $(if $(filter 1,$(V))$(IS_SILENT),,@printf '  %-4s %s\n' $(1) $(if $(filter %.c,$<),$<,$@);)
LINK = $(call quietly,LINK)$(CC) $(ALL_CFLAGS) $(LDFLAGS) $(if $(IS_STATIC),-static) -o $@ $(filter %.o,$^)

objects_of = $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard $(1))))

# FAST=0 leaves out the fast path, as removing its folder does. On x86-64 its loops are compiled a
# second time for AVX2, and the program chooses when it runs; WIDE=0 leaves that copy out.
FAST_OBJECTS := $(if $(filter 0,$(FAST)),,$(call objects_of,src/fast/*.c))
TARGET_IS_WIDE = $(if $(filter x86_64-% amd64-%,$(shell $(CC) -dumpmachine 2>/dev/null)),1,0)
WIDE_OBJECTS := $(if $(FAST_OBJECTS),$(if $(filter 1,$(or $(WIDE),$(TARGET_IS_WIDE))),$(BUILD)/src/fast/batch.wide.o))
FAST_CPPFLAGS = $(if $(FAST_OBJECTS),-DWITH_FAST_PATH) $(if $(WIDE_OBJECTS),-DWITH_WIDE_PATH)
LIBRARY_OBJECTS = $(call objects_of,$(patsubst %,src/%/*.c,base core zone write read read/* find find/* stream holidays backups))
PROGRAM_OBJECTS = $(call objects_of,src/*.c src/cli/*.c src/commands/*.c src/commands/*/*.c src/run/*.c src/run/*/*.c) \
	$(FAST_OBJECTS) $(WIDE_OBJECTS)
TEST_OBJECTS = $(call objects_of,tests/*/*.c)
PROGRAM = $(BUILD)/isodate
COMPLETER = $(BUILD)/src/complete/main

.PHONY: all completions deps install install-strip uninstall dist distcheck deb clean
.DELETE_ON_ERROR:

all: $(PROGRAM)

$(PROGRAM): $(PROGRAM_OBJECTS) $(LIBRARY_OBJECTS) $(call records_of,$(LINK_SETTINGS))
	$(LINK) $(POPT_LIBS) $(LDLIBS)

$(COMPLETER): %: %.o $(filter-out $(BUILD)/src/main.o,$(PROGRAM_OBJECTS)) $(LIBRARY_OBJECTS)
	$(LINK) $(POPT_LIBS) $(LDLIBS)

completions: $(COMPLETER)
	for script in completions/*; do $< <$$script >$(BUILD)/script && cp $(BUILD)/script $$script || exit; done

# A record is written anew only when its setting has changed.
define renew_if_changed
ifneq ($$(strip $$($(1))),$$(call recorded,$(1)))
.PHONY: $(call records_of,$(1))
endif
endef
$(foreach name,$(SETTINGS),$(eval $(call renew_if_changed,$(name))))

$(call records_of,$(SETTINGS)):
	@mkdir -p $(@D) && printf '%s\n' '$(subst ','\'',$(strip $($(@F))))' >$@

$(BUILD)/%.o: %.c $(call records_of,$(COMPILE_SETTINGS))
	@mkdir -p $(@D)
	$(call quietly,CC)$(CC) $(ALL_CPPFLAGS) $(OWN_CPPFLAGS) $(ALL_CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/%.wide.o: %.c $(call records_of,$(COMPILE_SETTINGS))
	@mkdir -p $(@D)
	$(call quietly,CC)$(CC) $(ALL_CPPFLAGS) $(OWN_CPPFLAGS) -DWIDE_PATH $(ALL_CFLAGS) -mavx2 -mbmi -mbmi2 -mpopcnt \
		-MMD -MP -c -o $@ $<

$(PROGRAM_OBJECTS): OWN_CPPFLAGS = $(POPT_CFLAGS) $(FAST_CPPFLAGS)
$(PROGRAM_OBJECTS): | $(BUILD)/popt.mark

HAS_POPT = echo 'int main(void) { return !poptStrerror(0); }' | \
	$(CC) $(CPPFLAGS) $(POPT_CFLAGS) -include popt.h -x c - -x none $(LDFLAGS) -o $(BUILD)/popt.probe \
	$(POPT_LIBS)

$(BUILD)/popt.mark:
	@mkdir -p $(@D)
	@$(HAS_POPT) || { echo "isodate needs a C compiler and popt (libpopt-dev on Debian)." \
		"Run 'make deps' to install what is missing." >&2; exit 1; }
	@touch $@

deps:
	@mkdir -p $(BUILD)
	@CC='$(CC)' STATIC='$(IS_STATIC)' HAS_POPT="$$({ $(HAS_POPT); } 2>/dev/null && echo yes)" \
		sh src/package/deps $(or $(filter-out deps,$(MAKECMDGOALS)),check)

# So that "make -j deps all" installs first.
FIRST = $(filter deps,$(MAKECMDGOALS))
$(call records_of,$(SETTINGS)) $(BUILD)/popt.mark: | $(FIRST)

# Runs "$(1) MODE FILE FOLDER NAME" for each file that is installed.
define each_installed
	$(call $(1),755,$(PROGRAM),$(BINDIR),isodate)
	$(call $(1),644,man/isodate.1,$(MANDIR)/man1,isodate.1)
	$(foreach page,$(wildcard man/*.7),$(call $(1),644,$(page),$(MANDIR)/man7,$(notdir $(page))) &&) :
	$(call $(1),644,completions/isodate.bash,$(BASHDIR),isodate)
	$(call $(1),644,completions/_isodate,$(ZSHDIR),_isodate)
	$(call $(1),644,completions/isodate.fish,$(FISHDIR),isodate.fish)
endef
install_one = mkdir -p "$(DESTDIR)$(3)" && $(INSTALL) -m $(1) $(2) "$(DESTDIR)$(3)/$(4)"
uninstall_one = rm -f "$(DESTDIR)$(3)/$(4)"

install: all
	$(call each_installed,install_one)

install-strip: install
	$(STRIP) "$(DESTDIR)$(BINDIR)/isodate"

uninstall:
	$(call each_installed,uninstall_one)

DIST = isodate-$(VERSION)
DIST_FILES = Makefile README COPYING src man tests completions .ci .clang-format .clang-tidy

dist:
	rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/$(DIST)
	cp -R $(DIST_FILES) $(BUILD)/dist/$(DIST)
	tar -C $(BUILD)/dist -czf $(BUILD)/$(DIST).tar.gz $(DIST)
	rm -rf $(BUILD)/dist

distcheck: dist | $(FIRST)
	MAKE='$(MAKE)' sh src/package/distcheck $(BUILD)/$(DIST).tar.gz

debian_flags = $(1)="$$(DEB_BUILD_MAINT_OPTIONS=hardening=+all dpkg-buildflags --get $(1))"

deb: | $(FIRST)
	rm -rf $(BUILD)/deb/root
	umask 022 && $(MAKE) install BUILD=$(BUILD)/deb/objects DESTDIR="$(abspath $(BUILD))/deb/root" \
		PREFIX=/usr ZSHDIR=/usr/share/zsh/vendor-completions \
		$(foreach flags,CPPFLAGS CFLAGS LDFLAGS,$(call debian_flags,$(flags)))
	sh src/package/deb $(BUILD) $(VERSION)

include tests/tests.mk

clean:
	rm -rf $(BUILD)

-include $(patsubst %.o,%.d,$(LIBRARY_OBJECTS) $(PROGRAM_OBJECTS) $(TEST_OBJECTS) $(COMPLETER).o)
