# `make test-install` installs from a tarball and from a clone, and tries what was installed.

.PHONY: setup-install test-install

setup-install:
	@src/install-packages git man-db dpkg-dev

test-install: dist setup-install
	@TARBALL=$(abspath $(BUILD))/morita-$(VERSION).tar.gz tests/run tests/install/install.sh

# The example of libmorita(3), which tests/lua/c_manual.lua runs.
test test-programs: $(BUILD)/examples/morita_class

$(BUILD)/examples/morita_class: $(BUILD)/examples/morita_class.o $(BUILD)/libmorita.a
	$(LINK) $^ $(LIBRARY_LIBS) -o $@

$(BUILD)/examples/morita_class.o: $(wildcard include/morita/*.h)
