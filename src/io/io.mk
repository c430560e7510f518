# The test of faults makes allocations fail.
$(BUILD)/tests/unit/faults: LIBRARY_LIBS += -Wl,--wrap=mt_arena_alloc
