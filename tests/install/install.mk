# `make test-install` installs from a tarball and from a clone, and tries what was installed.

.PHONY: test-install

test-install: dist
	@src/install-packages git man-db dpkg-dev
	@TARBALL=$(abspath $(BUILD))/morita-$(VERSION).tar.gz tests/run tests/install/install.sh
