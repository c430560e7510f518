# make install, make uninstall   under $(DESTDIR)$(PREFIX); the folders below may be set one by one
# make library                   the shared and the static library, in $(BUILD)
# make dist, make deb            a source tarball and a Debian package, in $(BUILD); both need GNU tools

.PHONY: library install uninstall dist deb

BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR ?= $(PREFIX)/share
MANDIR ?= $(DATADIR)/man
DOCDIR ?= $(DATADIR)/doc/morita
LUA_MODULE_DIR ?= $(LIBDIR)/lua/$(FOUND_LUA_VERSION)
COMPLETION_DIR ?= $(DATADIR)/bash-completion/completions

VERSION := $(shell sed -n 's/.*define MT_VERSION "\(.*\)"/\1/p' include/morita/base.h)
SONAME := $(call library_name,.$(firstword $(subst ., ,$(VERSION))))
SHARED_LIBRARY := $(call library_name,.$(VERSION))
PUBLIC_HEADERS := $(wildcard include/morita/*.h)

library: $(BUILD)/libmorita.a $(BUILD)/$(SHARED_LIBRARY)

# The shared library exports what the public headers declare, and nothing else.
$(BUILD)/libmorita.map: src/install/public-functions $(PUBLIC_HEADERS)
	@mkdir -p $(@D)
	$^ | $(export_list) >$@

$(BUILD)/$(SHARED_LIBRARY): $(LIBRARY_OBJECTS) $(BUILD)/libmorita.map
	$(LINK) $(call shared_flags,$(SONAME),$(BUILD)/libmorita.map) $(LIBRARY_OBJECTS) \
		$(LIBRARY_LIBS) -o $@

# What is copied where: $(call installed_files,F) is $(call F,MODE,FOLDER,FILES) for each folder.
define installed_files
$(call $1,755,$(BINDIR),$(BUILD)/morita)
$(call $1,644,$(LIBDIR),$(BUILD)/libmorita.a $(BUILD)/$(SHARED_LIBRARY))
$(call $1,644,$(LIBDIR)/pkgconfig,$(BUILD)/morita.pc)
$(call $1,644,$(LUA_MODULE_DIR),$(BUILD)/morita.so)
$(call $1,644,$(INCLUDEDIR)/morita,$(PUBLIC_HEADERS))
$(call $1,644,$(MANDIR)/man1,$(wildcard man/*.1))
$(call $1,644,$(MANDIR)/man3,$(wildcard man/*.3))
$(call $1,644,$(MANDIR)/man5,$(wildcard man/*.5))
$(call $1,644,$(MANDIR)/man7,$(wildcard man/*.7))
$(call $1,644,$(COMPLETION_DIR),src/install/bash/morita)
$(call $1,644,$(DOCDIR),README.md LICENSE $(wildcard man/*.csv))
endef
copy_files = install -d "$(DESTDIR)$2" && install -m $1 $3 "$(DESTDIR)$2"
remove_files = for f in $(notdir $3); do rm -f "$(DESTDIR)$2/$$f"; done

# The linker's cache and the index of apropos. A staged installation leaves them to its package.
define refresh_caches
@[ -n "$(DESTDIR)" ] || [ "$$(id -u)" != 0 ] || $(LDCONFIG) || true
@[ -n "$(DESTDIR)" ] || ! command -v mandb >/dev/null || mandb -q "$(MANDIR)" || true
endef

# Programs that are linked through morita.pc find the library wherever it is. /usr needs no help.
RPATH_FLAG = -Wl,-rpath,$${libdir}
RPATH = $(if $(filter /usr/lib /usr/lib/% /usr/lib64,$(LIBDIR)),,$(RPATH_FLAG))

# It is written afresh each time, as it holds the folders of this run.
.PHONY: $(BUILD)/morita.pc
$(BUILD)/morita.pc: src/install/morita.pc.in $(CONFIGURATION)
	@mkdir -p $(@D) && rm -f $@
	@sed 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' $< | \
		sed '/=/s/ /\\ /g; s|@VERSION@|$(VERSION)|; s|@RPATH@|$(RPATH)|' | \
		sed 's|@LIBS@|$(LIBRARY_LIBS)|' >$@

install: $(BUILD)/morita $(BUILD)/morita.so $(BUILD)/morita.pc library
	$(call installed_files,copy_files)
	ln -sf $(SHARED_LIBRARY) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/$(call library_name,)"
	$(call set_library_folder,$(SONAME))
	ln -sf morita-center.1 "$(DESTDIR)$(MANDIR)/man1/morita-centre.1"
	find examples -type f | while read -r f; do install -d "$(DESTDIR)$(DOCDIR)/$${f%/*}" && \
		install -m $$([ -x $$f ] && echo 755 || echo 644) $$f "$(DESTDIR)$(DOCDIR)/$$f" || exit; done
	$(refresh_caches)
	[ -n "$(DESTDIR)" ] || \
		src/install/remaining-steps "$(BINDIR)" "$(LIBDIR)" "$(LUA_MODULE_DIR)" $(FOUND_LUA)

uninstall: $(CONFIGURATION)
	$(call installed_files,remove_files)
	$(call remove_files,,$(LIBDIR),$(SONAME) $(call library_name,))
	$(call remove_files,,$(MANDIR)/man1,morita-centre.1)
	find examples -type f | while read -r f; do rm -f "$(DESTDIR)$(DOCDIR)/$$f"; done
	@for d in "$(DESTDIR)$(DOCDIR)" "$(DESTDIR)$(INCLUDEDIR)/morita"; do \
		[ ! -d "$$d" ] || find "$$d" -type d -empty -delete; done
	$(refresh_caches)

# In a clone, the files that git tracks; elsewhere, all that were not built.
dist:
	@mkdir -p $(BUILD)
	if [ -e .git ]; then git ls-files; else find . -path ./build -prune -o -path './$(BUILD)' -prune \
		-o ! -type d -printf '%P\n'; fi | LC_ALL=C sort >$(BUILD)/dist-files
	tar -czf $(BUILD)/morita-$(VERSION).tar.gz --owner=0 --group=0 --numeric-owner \
		--transform 's,^,morita-$(VERSION)/,S' -T $(BUILD)/dist-files
	$(if $(SILENT),,echo 'Built $(BUILD)/morita-$(VERSION).tar.gz')

deb: $(BUILD)/morita $(BUILD)/morita.so library
	rm -rf $(BUILD)/deb
	$(MAKE) --no-print-directory install DESTDIR="$(abspath $(BUILD))/deb/debian/morita" PREFIX=/usr \
		LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH)
	src/install/package $(BUILD)/deb $(VERSION)
	mv $(BUILD)/deb/*.deb $(BUILD)
