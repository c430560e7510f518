# Every test is a program that prints "ok" or "not ok" lines (TAP); tests/run counts them.
#   tests/unit/*.c     cmocka programs, linked with tests/support
#   tests/lua/*.lua    scripts that morita runs
#   tests/shell/*.sh   scripts that run $MORITA
#   tests/slow/*       any of the three kinds, for `make test-slow`

.PHONY: setup-test test test-programs test-sanitize test-threads test-slow

TEST_PACKAGES += parallel
SUPPORT_OBJECTS := $(call objects,$(wildcard tests/support/*.c))
programs = $(patsubst %.c,$(BUILD)/%,$(wildcard $1))
TESTS ?= $(call programs,tests/unit/*.c) $(wildcard tests/lua/*.lua tests/shell/*.sh)
SLOW_TESTS ?= $(call programs,tests/slow/*.c) $(wildcard tests/slow/*.lua tests/slow/*.sh)
RUN_TESTS = BUILD=$(BUILD) LUA=$(FOUND_LUA) MORITA=$(abspath $(BUILD)/morita) tests/run

# cmocka 2 deprecates assertions for which cmocka 1 has no replacement.
$(BUILD)/tests/%.o: WARNINGS := -Wall -Wextra -Itests -Wno-deprecated-declarations

$(call objects,$(wildcard tests/support/*.c tests/unit/*.c tests/slow/*.c)): | $(BUILD)/tests/configured

$(BUILD)/tests/configured: $(CONFIGURATION)
	@mkdir -p $(@D)
	$(CONFIGURE) $@ tests
	touch $@

$(call programs,tests/unit/*.c tests/slow/*.c): %: %.o $(BUILD)/tests/libsupport.a $(BUILD)/libmorita.a
	$(LINK) $(filter %.o,$^) $(filter %.a,$^) -lcmocka $(LIBRARY_LIBS) -o $@

$(BUILD)/tests/libsupport.a: $(SUPPORT_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

setup: PACKAGES += $(if $(filter test%,$(MAKECMDGOALS)),$(TEST_PACKAGES))

setup-test:
	src/install-packages $(TEST_PACKAGES)

test: $(BUILD)/tests/configured $(BUILD)/morita $(TESTS)
	@$(RUN_TESTS) $(TESTS)

test-programs: $(call programs,tests/unit/*.c tests/slow/*.c)

test-slow: $(BUILD)/morita $(SLOW_TESTS)
	@$(RUN_TESTS) $(SLOW_TESTS)

test-sanitize:
	@MORITA_SANITIZED=1 $(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize \
		CFLAGS='-O1 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all'

# ThreadSanitizer needs its own place in memory, so addresses are not randomised.
test-threads:
	@MORITA_SANITIZED=1 setarch -R $(MAKE) --no-print-directory test BUILD=$(BUILD)/threads \
		CFLAGS='-O1 -fsanitize=thread' TESTS='$(BUILD)/threads/tests/unit/base tests/lua/threads.lua'

-include $(wildcard $(BUILD)/tests/*/*.d)
