# `make bench` installs GAP, builds the first release from the git history, and times morita beside
# both. Run it on an idle machine. ROWS="..." picks among the files of tests/bench/sections.

.PHONY: bench

RELEASED_COMMIT := d22b320
RELEASED_PROGRAM := $(BUILD)/released/build/morita

bench: $(BUILD)/morita $(RELEASED_PROGRAM)
	@src/install-packages gap-core gap-libs gap-smallgrp gap-hap gap-autpgrp gap-polycyclic \
		hyperfine time
	@MORITA=$(abspath $(BUILD)/morita) MORITA_RELEASED=$(abspath $(RELEASED_PROGRAM)) \
		$(BUILD)/morita tests/bench/bench.lua $(ROWS)

$(RELEASED_PROGRAM):
	@mkdir -p $(BUILD)/released
	git archive -o $(BUILD)/released.tar $(RELEASED_COMMIT)
	tar -xf $(BUILD)/released.tar -C $(BUILD)/released
	$(MAKE) -s -C $(BUILD)/released BUILD=build
