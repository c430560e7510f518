# `make test-install` installs from a tarball and from a clone, and tries what was installed.

.PHONY: test-install

test-install: dist
	@src/install-packages git man-db dpkg-dev
	@TARBALL=$(abspath $(BUILD))/morita-$(VERSION).tar.gz tests/run tests/install/install.sh

# The example of libmorita(3), which tests/lua/c_manual.lua runs.
test: $(BUILD)/examples/morita_class

$(BUILD)/examples/morita_class: $(BUILD)/examples/morita_class.o $(BUILD)/libmorita.a
	$(LINK) $^ $(LIBRARY_LIBS) -o $@

$(BUILD)/examples/morita_class.o: $(wildcard include/morita/*.h)
