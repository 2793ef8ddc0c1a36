PREFIX ?= /usr/local
MANPREFIX ?= $(PREFIX)/share/man
EXAMPLES_TO ?= $(PREFIX)/share/doc/datumpipe/examples
COMPLETIONS ?= $(PREFIX)/share/bash-completion/completions
# Without the alignment, the order of linking can make the loop over a CSV file a fifth slower.
CFLAGS ?= -O3 -falign-loops=32

# Where a build goes. Other compilers and sanitizers get folders of their own.
BUILD = .build/default
BIN = bin
TESTS = tests

VERSION := $(shell sed -n 's/.*DATUMPIPE_VERSION "\(.*\)"/\1/p' lib/cli/version.h)

# No contraction, so that every machine gives the same bits. The other two change no value, and
# let loops with a square root or a choice vectorise.
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64 -Ilib -I$(BUILD) \
	-ffp-contract=off -fno-math-errno -fno-trapping-math
# An enum constant is an int in C, so C++'s rule against mixing it with a double is left out.
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wwrite-strings -Wcast-qual -Wvla -Wformat=2 -Wno-enum-float-conversion
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(LIBRARY) $(LDLIBS) -lm

TOOLS := $(basename $(notdir $(wildcard bin/*.c)))
PROGRAMS = $(addprefix $(BIN)/,$(TOOLS))
LIBRARY = $(BUILD)/libdatumpipe.a
LIB_FILES := $(wildcard lib/*/*.[ch] lib/*/*/*.[ch])
OBJECTS = $(patsubst %.c,$(BUILD)/%.o,$(filter %.c,$(LIB_FILES)))
TABLES = $(patsubst %.tsv,$(BUILD)/%.inc,$(notdir $(wildcard lib/*/*.tsv lib/*/*/*.tsv)))
PAGES := $(notdir $(wildcard man/*.[157]))
DRIVERS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/properties/*.c tests/tools/*.c))

all: $(PROGRAMS)

# Rewritten only when the compiler or a flag changes, which rebuilds everything. But a plain
# `make install` installs what was built, with whatever flags.
FLAGS_GIVEN = $(filter command,$(foreach name,CC CPPFLAGS CFLAGS LDFLAGS,$(origin $(name))))
$(BUILD)/flags: $(if $(filter install,$(MAKECMDGOALS)),$(if $(FLAGS_GIVEN),FORCE),FORCE)
	@mkdir -p $(@D)
	@printf '%s\n' '$(subst ','\'',$(COMPILE) $(LDFLAGS) $(LDLIBS))' >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(BUILD)/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# A tool carries only the tables that it refers to.
$(OBJECTS): | $(TABLES)

vpath %.tsv lib/epsg lib/epsg/outlines lib/grid
$(BUILD)/%.inc: %.tsv
	@mkdir -p $(@D)
	LC_ALL=C sed -e '/^#/d' -e 's/[\\"?]/\\&/g' -e 's/.*/"&",/' $< >$@

$(LIBRARY): $(OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(PROGRAMS): $(BIN)/%: $(BUILD)/bin/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK)

$(DRIVERS): %: %.o $(LIBRARY)
	$(LINK)

# The tests and the other checks find the tools and the drivers on this path.
CHECKED = PATH="$(abspath $(BIN)):$(abspath $(BUILD))/tests/tools:$(abspath $(BUILD))/tests/properties:$$PATH"

# With GNU parallel, bats runs two test files at a time.
BATSFLAGS ?= $(if $(findstring GNU,$(shell parallel --version 2>/dev/null)),$(TWO_FILES))
TWO_FILES = --jobs 2 --no-parallelize-within-files

test: all $(DRIVERS)
	@command -v bats >/dev/null || { echo "The tests need bats-core 1.5 or later:" \
		"apt-get install bats, brew install bats-core, or npm install -g bats" >&2; exit 1; }
	$(CHECKED) bats $(BATSFLAGS) $(TESTS)

# The fitters' statistics need thousands of trials, which would add a minute to `make test`.
SHOW_FIGURES = --show-output-of-passing-tests
simulate:
	$(MAKE) test TESTS=tests/properties/statistics.bats BATSFLAGS="$(SHOW_FIGURES)"

# PROJ is the folder in which the peer is installed with its grids, unless both are found anyway.
crosscheck bench: export PATH := $(if $(PROJ),$(abspath $(PROJ))/bin:)$(PATH)
ifdef PROJ
crosscheck bench: export PROJ_DATA := $(abspath $(PROJ))/share/proj
endif

crosscheck: all $(DRIVERS)
	$(CHECKED) bats $(BATSFLAGS) tests/crosscheck

# libFuzzer needs clang. Each target runs for FUZZ_SECONDS; `make -j2 fuzz` runs two at a time.
FUZZ_SECONDS = 600
FUZZ_TARGETS := $(basename $(notdir $(wildcard tests/fuzz/*.c)))
FUZZ_FLAGS = -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

fuzz: $(addprefix fuzz-,$(FUZZ_TARGETS))

$(addprefix fuzz-,$(FUZZ_TARGETS)): fuzz-%: fuzzers all $(DRIVERS)
	$(CHECKED) tests/fuzz/run.sh .build/fuzz $* $(FUZZ_SECONDS)

fuzzers:
	$(MAKE) BUILD=.build/fuzz CC=clang CPPFLAGS=-Dexit=leave_tool \
		CFLAGS='$(FUZZ_FLAGS) -fsanitize=fuzzer-no-link' $(addprefix .build/fuzz/fuzz-,$(FUZZ_TARGETS))

$(BUILD)/fuzz-%: $(BUILD)/tests/fuzz/%.o $(TOOLS:%=$(BUILD)/mains/%.o) $(LIBRARY)
	$(LINK) -fsanitize=fuzzer

$(BUILD)/mains/%.o: bin/%.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(COMPILE) -Dmain=$*_main -Wno-missing-prototypes -MMD -MP -c -o $@ $<

bench: all $(DRIVERS)
	$(CHECKED) tests/bench.sh

SOURCES = $(wildcard bin/*.c tests/*/*.c) $(filter %.c,$(LIB_FILES))
SCRIPTS = $(wildcard .ci/run examples/*.sh lib/*/*.sh tests/*.sh tests/*.ba* tests/*/*.sh tests/*/*.ba*)

lint: $(addprefix $(BUILD)/tidy/,$(SOURCES))
	clang-format --dry-run -Werror $(SOURCES) $(filter %.h,$(LIB_FILES)) $(wildcard tests/*.h tests/*/*.h)
	tests/layers.sh $(CC) $(LANGUAGE) $(WARNINGS)
	shellcheck -x $(SCRIPTS)
	cd man && mandoc -Tlint $(PAGES)
	for compiler in gcc clang; do \
		$$compiler $(LANGUAGE) $(WARNINGS) -Werror -fsyntax-only $(SOURCES) || exit; \
	done

$(BUILD)/tidy/%: % $(TABLES) FORCE
	@clang-tidy --quiet $< -- $(LANGUAGE) $(TIDYFLAGS) 2>/dev/null || { echo "clang-tidy: $<" >&2; exit 1; }

install: all
	mkdir -p "$(DESTDIR)$(PREFIX)/bin" "$(DESTDIR)$(COMPLETIONS)" "$(DESTDIR)$(EXAMPLES_TO)"
	cp examples/* "$(DESTDIR)$(EXAMPLES_TO)"
	for tool in $(TOOLS); do install -m 644 lib/cli/completion.sh "$(DESTDIR)$(COMPLETIONS)/$$tool" || exit; done
	install -m 755 $(PROGRAMS) "$(DESTDIR)$(PREFIX)/bin"
	for page in $(PAGES); do \
		folder="$(DESTDIR)$(MANPREFIX)/man$${page##*.}"; \
		mkdir -p "$$folder" && install -m 644 man/$$page "$$folder" || exit; \
	done

uninstall:
	for file in $(notdir $(wildcard examples/*)); do rm -f "$(DESTDIR)$(EXAMPLES_TO)/$$file"; done
	for tool in $(TOOLS); do rm -f "$(DESTDIR)$(PREFIX)/bin/$$tool" "$(DESTDIR)$(COMPLETIONS)/$$tool"; done
	for page in $(PAGES); do rm -f "$(DESTDIR)$(MANPREFIX)/man$${page##*.}/$$page"; done

RELEASE = datumpipe-$(VERSION)

dist:
	rm -rf .build/$(RELEASE)
	mkdir -p .build/$(RELEASE)/bin
	cp -pR Makefile README.md lib man tests examples .ci .clang-format .clang-tidy .build/$(RELEASE)
	cp -p bin/*.c .build/$(RELEASE)/bin
	tar -czf $(RELEASE).tar.gz -C .build $(RELEASE)

clean:
	rm -rf .build $(PROGRAMS) datumpipe-*.tar.gz

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)

.PHONY: all test simulate crosscheck fuzz fuzzers bench lint install uninstall dist clean FORCE
.DELETE_ON_ERROR:
.SECONDARY:
