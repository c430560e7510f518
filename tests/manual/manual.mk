# `make test-formats` installs GAP and LaTeX, and has them read the output of every command.

.PHONY: test-formats

test-formats: $(BUILD)/morita
	@src/install-packages gap-core texlive-latex-base
	@$(RUN_TESTS) tests/manual/formats.lua

# `make index` writes the list of commands in morita(1) again.
.PHONY: index
index: $(BUILD)/morita
	@$(BUILD)/morita tests/manual/index.lua

# The formats of pictures.
TEST_PACKAGES += graphviz librsvg2-bin
