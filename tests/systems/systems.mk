# Checks on systems other than this one. Both take their packages from conda-forge, and need
# micromamba.
#   make test-conda   builds in the environment of src/install/environment.yml, with the newest
#                     FLINT, gcc and Lua, and runs the quick tests there
#   make test-macos   compiles and links for macOS with zig. Nothing is run.

.PHONY: setup-conda test-conda test-macos

MICROMAMBA ?= micromamba
ENVIRONMENTS ?= $(abspath $(BUILD))/environments
CREATE_ENVIRONMENT = rm -rf $(@D) && $(MICROMAMBA) create -q -y -p $(@D)

setup-conda: $(ENVIRONMENTS)/morita/complete $(ENVIRONMENTS)/zig/complete

$(ENVIRONMENTS)/morita/complete: src/install/environment.yml
	$(CREATE_ENVIRONMENT) -f $<
	touch $@

# One after the other, as they share micromamba's cache.
$(ENVIRONMENTS)/zig/complete: | $(ENVIRONMENTS)/morita/complete
	$(CREATE_ENVIRONMENT) --override-channels -c conda-forge 'zig=0.15'
	touch $@

# The environment has another version of make, which is given none of this one's state.
test-conda: $(ENVIRONMENTS)/morita/complete
	MAKEFLAGS= MAKELEVEL= $(MICROMAMBA) run -p $(ENVIRONMENTS)/morita \
		make -s -k test BUILD=$(BUILD)/conda CFLAGS='-O1 -Werror'

# The headers of the libraries are those for Linux, and empty symbols stand in for their code. So
# all that must come from the system is looked for in macOS's own headers and C library.
MACOS := $(BUILD)/macos
ZIG = $(ENVIRONMENTS)/zig/bin/zig
MACOS_CC = $(ZIG) cc -target aarch64-macos

$(MACOS)/libraries/complete: tests/systems/stand-ins $(ENVIRONMENTS)/morita/complete \
		$(ENVIRONMENTS)/zig/complete
	CC='$(MACOS_CC)' AR='$(ZIG) ar' $< $(ENVIRONMENTS)/morita $(@D)
	touch $@

# zig's linker does not take Apple's option for the list of exports, which is left out here.
test-macos: $(MACOS)/libraries/complete
	CONDA_PREFIX=$(abspath $(MACOS))/libraries $(MAKE) --no-print-directory BUILD=$(MACOS) \
		SYSTEM=Darwin CC='$(MACOS_CC)' AR='$(ZIG) ar' CFLAGS='-O0 -g0 -fno-sanitize=undefined -Werror' \
		only_exports= all module library test-programs
