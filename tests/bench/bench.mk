# `make bench` installs GAP, and times morita beside the baseline. Run it on an idle machine.

.PHONY: bench

bench: $(BUILD)/morita
	@src/install-packages gap-core gap-libs gap-smallgrp gap-hap gap-autpgrp gap-polycyclic \
		hyperfine time
	@MORITA=$(abspath $(BUILD)/morita) $(BUILD)/morita tests/bench/bench.lua $(ROWS)
