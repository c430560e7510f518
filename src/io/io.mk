# The test of faults defines mt_arena_alloc itself, to make allocations fail.
$(BUILD)/tests/unit/faults: $(BUILD)/tests/renamed_arena.o

$(BUILD)/tests/renamed_arena.o: $(BUILD)/src/base/arena.o
	@mkdir -p $(@D)
	$(COMPILE) -Dmt_arena_alloc=real_alloc -c src/base/arena.c -o $@

test-slow: $(BUILD)/tests/unit/certificates
