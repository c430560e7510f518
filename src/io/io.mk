# The test of faults makes allocations fail.
$(BUILD)/tests/unit/faults: LIBRARY_LIBS += -Wl,--wrap=mt_arena_alloc

test-slow: $(BUILD)/tests/unit/certificates
