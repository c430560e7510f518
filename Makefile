# make              builds build/morita, on all cores
# make setup run    installs the missing packages, builds, and classifies orders 2 to 31
# make setup test   the same set-up, and the tests
#
# `setup` uses apt or Homebrew. Without root, see src/install/environment.yml instead.
# CC, CFLAGS, CPPFLAGS, LDFLAGS, PREFIX and DESTDIR are honoured, and V=1 prints every command.
# Everything built goes to $(BUILD). The *.mk files in src/ and tests/ hold the rules of their
# folders. They keep to what GNU make 3.81 knows, which is the version on macOS.

# Only the command line may change BUILD: conda's compilers export it with another meaning.
BUILD := build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

PACKAGES := gcc libc6-dev make pkg-config libflint-dev libgmp-dev libmpfr-dev liblua5.4-dev \
	lua5.4 libreadline-dev libjansson-dev libnauty-dev zlib1g-dev libcmocka-dev mandoc

SYSTEM := $(shell uname -s)
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
$(V).SILENT:

# A -j on the command line wins. `clean` must not run beside other goals.
ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS))$(filter clean,$(MAKECMDGOALS)),0)
MAKEFLAGS += -j$(shell src/install/cores)
endif

# What src/install/configure found. It is read when a recipe first needs it, so after `setup`.
CONFIGURATION := $(BUILD)/configuration
found = $(eval FOUND_$1 := $$(shell sed -n 's/^$1=//p' $(CONFIGURATION) 2>/dev/null))$(FOUND_$1)
$(foreach key,CFLAGS LDFLAGS LUA_LIBS LUA_VERSION LUA FORMATTER, \
	$(eval FOUND_$(key) = $$(call found,$(key))))

LIBRARY_LIBS = $(FOUND_LDFLAGS) -lflint -lmpfr -lgmp -ljansson -lnauty -lz -lm -pthread
SHELL_LIBS = $(FOUND_LUA_LIBS) -lreadline

WARNINGS := -Wall -Wextra -Wconversion
SOURCE_FLAGS = -std=gnu11 -D_GNU_SOURCE -Iinclude -Isrc -I$(BUILD)/generated $(FOUND_CFLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC $(NO_INTERPOSITION) -ftree-vectorize \
	$(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

include src/base/system.mk

LIBRARY_LAYERS := base arith group cohomology character category centre module equivalence io
sources = $(sort $(wildcard $(foreach layer,$1,src/$(layer)/*.c src/$(layer)/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$1)
LIBRARY_SOURCES := $(call sources,$(LIBRARY_LAYERS))
SHELL_SOURCES := $(call sources,call command shell)
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES))
SHELL_OBJECTS := $(call objects,$(SHELL_SOURCES))

.PHONY: all setup run clean always
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/morita

# With `setup` among the goals nothing is compiled before it has finished, also under -j.
SETUP := $(filter setup,$(MAKECMDGOALS))

setup:
	src/install-packages $(PACKAGES)

run: $(BUILD)/morita
	$(BUILD)/morita classify 2..31

# The file changes, and so all is built again, only when other libraries are found.
CONFIGURE = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' src/install/configure
$(CONFIGURATION): always | $(SETUP)
	mkdir -p $(@D)
	$(CONFIGURE) $@

# It empties itself, so that only the first file to be compiled prints it.
ANNOUNCE = $(eval ANNOUNCE :=)$(if $(SILENT),,echo 'Compiling in $(BUILD)/')

$(BUILD)/%.o: %.c Makefile $(CONFIGURATION)
	@$(ANNOUNCE)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/libmorita.a: $(LIBRARY_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/morita: $(SHELL_OBJECTS) $(BUILD)/libmorita.a
	$(LINK) $^ $(SHELL_LIBS) $(LIBRARY_LIBS) -o $@
	@$(if $(SILENT),,echo 'Built $@')

clean:
	rm -rf $(BUILD)

include $(filter-out src/base/system.mk,$(wildcard src/*/*.mk tests/*.mk tests/*/*.mk))
-include $(LIBRARY_OBJECTS:.o=.d) $(SHELL_OBJECTS:.o=.d)
