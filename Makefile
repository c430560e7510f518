# make              builds build/morita
# make setup run    installs the missing Debian packages, builds, and classifies orders 2 to 31
# make setup test   the same set-up, and the tests
#
# CC, CFLAGS, CPPFLAGS, LDFLAGS, PREFIX and DESTDIR are honoured. Everything built goes to $(BUILD).
# The *.mk files in src/ and tests/ hold the rules of their folders.

BUILD ?= build
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

PACKAGES := gcc libc6-dev make pkg-config libflint-dev libgmp-dev libmpfr-dev \
	liblua5.4-dev lua5.4 libreadline-dev libjansson-dev libnauty-dev zlib1g-dev libcmocka-dev mandoc

# Asked of pkg-config when first used, so that `make setup` can install them first.
lazy = $(eval $1 := $$(shell pkg-config $2))$($1)
PACKAGE_CFLAGS = $(call lazy,PACKAGE_CFLAGS,--cflags lua5.4 jansson nauty | sed 's/-I/-isystem /g')
LUA_LIBS = $(call lazy,LUA_LIBS,--libs lua5.4)
LIBRARY_LIBS := -lflint -lmpfr -lgmp -ljansson -lnauty -lz -pthread
SHELL_LIBS = $(LUA_LIBS) -lreadline -lm

WARNINGS := -Wall -Wextra -Wconversion
SOURCE_FLAGS = -std=gnu11 -D_GNU_SOURCE -Iinclude -Isrc -I$(BUILD)/generated $(PACKAGE_CFLAGS)
COMPILE = $(CC) $(SOURCE_FLAGS) $(WARNINGS) -pthread -fPIC -fno-semantic-interposition \
	-ftree-vectorize $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

LIBRARY_LAYERS := base arith group cohomology character category centre module equivalence io
sources = $(sort $(wildcard $(foreach layer,$1,src/$(layer)/*.c src/$(layer)/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$1)
LIBRARY_SOURCES := $(call sources,$(LIBRARY_LAYERS))
SHELL_SOURCES := $(call sources,call command shell)
LIBRARY_OBJECTS := $(call objects,$(LIBRARY_SOURCES))
SHELL_OBJECTS := $(call objects,$(SHELL_SOURCES))

.PHONY: all setup run clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/morita

# With `setup` among the goals nothing is compiled before it has finished, also under -j.
SETUP := $(filter setup,$(MAKECMDGOALS))

setup:
	@src/install-packages $(PACKAGES)

run: $(BUILD)/morita
	@$(BUILD)/morita classify 2..31

$(BUILD)/%.o: %.c Makefile | $(SETUP)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/libmorita.a: $(LIBRARY_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/morita: $(SHELL_OBJECTS) $(BUILD)/libmorita.a
	$(LINK) $^ $(SHELL_LIBS) $(LIBRARY_LIBS) -o $@

clean:
	rm -rf $(BUILD)

include $(wildcard src/*.mk src/*/*.mk tests/*.mk tests/*/*.mk)
-include $(LIBRARY_OBJECTS:.o=.d) $(SHELL_OBJECTS:.o=.d)
