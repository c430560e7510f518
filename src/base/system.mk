# The options of compiler and linker that differ between Linux and macOS.
#   $(call library_name,.1)      the shared library's name, with this version
#   $(call export_list)          a filter from names, one to a line, to the linker's list of exports
#   $(call shared_flags,N,LIST)  link a library that programs find as N, and that exports LIST
#   $(call module_flags,LIST)    link a Lua module: it takes Lua from the interpreter that loads it

ifeq ($(SYSTEM),Darwin)
NO_INTERPOSITION :=
LDCONFIG ?= true
library_name = libmorita$1.dylib
export_list = sed 's/^/_/'
only_exports = -Wl,-exported_symbols_list,$1
shared_flags = -dynamiclib -Wl,-install_name,"$(LIBDIR)/$1" -Wl,-headerpad_max_install_names \
	$(call only_exports,$2)
module_flags = -dynamiclib -Wl,-undefined,dynamic_lookup $(call only_exports,$1)
# macOS records a library's folder in the library, and PREFIX may have changed since it was linked.
set_library_folder = install_name_tool -id "$(LIBDIR)/$1" "$(DESTDIR)$(LIBDIR)/$1"
else
NO_INTERPOSITION := -fno-semantic-interposition
LDCONFIG ?= ldconfig
library_name = libmorita.so$1
export_list = { echo '{ global:'; sed 's/$$/;/'; echo 'local: *; };'; }
shared_flags = -shared -Wl,-soname,$1,--version-script,$2 -Wl,--as-needed
# The module stays loaded, as the catalogue's groups do. macOS never unloads a library that has
# thread-local variables.
module_flags = -shared -Wl,--version-script,$1 -Wl,-z,nodelete
set_library_folder =
endif
