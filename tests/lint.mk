# `make lint` runs the formatter check, the linters and the type check. A C file is linted again
# only when it, or a header that it includes, has changed.

.PHONY: setup-lint lint lint-format lint-tidy lint-types lint-lua lint-man format

LINT_PACKAGES := clang-format clang-tidy lua-check
# The steps that the static analyser takes in one function. Its own default, 225000, nearly doubles
# the time of `make lint`.
ANALYZER_STEPS ?= 75000
TIDY_FLAGS = $(SOURCE_FLAGS) -Itests -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_STEPS)
C_FILES := $(shell find include src tests examples -name '*.[ch]')

setup-lint:
	@src/install-packages $(LINT_PACKAGES)

lint: lint-format lint-types lint-lua lint-man lint-tidy

format:
	clang-format -i $(C_FILES)

lint-format:
	@clang-format --dry-run --Werror $(C_FILES)

lint-lua:
	@luacheck --quiet .

lint-man:
	@mandoc -T lint -W warning $(wildcard man/*.[1-9])

lint-types: $(patsubst %.c,$(BUILD)/lint/%.types,$(LIBRARY_SOURCES) $(SHELL_SOURCES))
lint-tidy: $(patsubst %.c,$(BUILD)/lint/%.tidy,$(filter %.c,$(C_FILES)))

# Depending on the object brings in its headers, the generated ones too.
$(BUILD)/lint/%.types: $(BUILD)/%.o
	@mkdir -p $(@D)
	@$(CC) $(SOURCE_FLAGS) -Wall -Wextra -Wconversion -Werror -fsyntax-only $*.c
	@touch $@

$(BUILD)/lint/%.tidy: $(BUILD)/%.o .clang-tidy
	@mkdir -p $(@D)
	@clang-tidy --quiet $*.c -- $(TIDY_FLAGS) >$@.log 2>&1 || { cat $@.log; false; }
	@touch $@
