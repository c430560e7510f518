# make test-fuzz                  a short seeded run of every parser, under libFuzzer and sanitizers
# make fuzz [FUZZ_SECONDS=60]     a run of so many seconds for each, from a new random seed
#
# Only the parsers and what they build on are compiled again; the rest is the plain library.

.PHONY: fuzz test-fuzz setup-fuzz

FUZZ_SECONDS ?= 60
FUZZ := $(BUILD)/fuzz
FUZZERS := $(patsubst tests/fuzz/seeds/%,$(FUZZ)/%,$(wildcard tests/fuzz/seeds/*))
FUZZ_CC = clang -O1 -gline-tables-only -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZED_OBJECTS := $(patsubst %.c,$(FUZZ)/%.o,tests/fuzz/driver.c src/io/part.c src/shell/line.c \
	src/io/part_file.c src/io/hopf_part.c \
	src/group/group.c src/group/assemble.c src/group/table.c \
	$(call sources,base arith/cyclotomic group/notation io/data io/identify io/read io/verify))

setup-fuzz:
	@src/install-packages clang libclang-rt-dev

$(FUZZ)/%.o: %.c $(CONFIGURATION) | setup-fuzz
	@mkdir -p $(@D)
	$(FUZZ_CC) -fsanitize=fuzzer-no-link -DMT_EXACT_ALLOCATION $(SOURCE_FLAGS) -MMD -MP -c $< -o $@

$(FUZZERS): $(FUZZ)/%: $(FUZZ)/tests/fuzz/%.o $(FUZZED_OBJECTS) $(BUILD)/src/call/table.o \
		$(BUILD)/libmorita.a
	$(FUZZ_CC) -fsanitize=fuzzer -Wl,--wrap=mt_cancel_pending $^ $(LIBRARY_LIBS) -o $@

test-fuzz: $(FUZZERS)
	@tests/fuzz/run $(FUZZ) -seed=1 -runs=3000

fuzz: $(FUZZERS)
	@tests/fuzz/run $(FUZZ) -max_total_time=$(FUZZ_SECONDS)

-include $(FUZZED_OBJECTS:.o=.d) $(wildcard $(FUZZ)/tests/fuzz/*.d)
