# The manual and lua/ are built into the program. `make module` builds the same commands and objects
# for a stock Lua interpreter.

.PHONY: module

MANUAL_TEXTS := $(patsubst man/%,$(BUILD)/manual/%,$(sort $(wildcard man/*.[1-9])))
EMBEDDED_OBJECTS := $(BUILD)/generated/mt_manual_pages.o $(BUILD)/generated/mt_lua_modules.o

# Without the overstrikes, the running head and the foot.
$(BUILD)/manual/%: man/% $(CONFIGURATION)
	@mkdir -p $(@D)
	@$(FOUND_FORMATTER) $< >$@.raw
	@sed "s/.$$(printf '\b')//g; 1,2d; \$$d" $@.raw | sed '$$d' >$@
	@rm $@.raw

# A folder changes when a file is taken from it.
$(BUILD)/generated/mt_manual_pages.c: $(MANUAL_TEXTS) man
$(BUILD)/generated/mt_lua_modules.c: $(sort $(wildcard lua/*.lua)) $(wildcard lua)
$(EMBEDDED_OBJECTS:.o=.c): src/shell/embed
	@mkdir -p $(@D)
	@src/shell/embed $(basename $(@F)) $(filter $(BUILD)/manual/% lua/%.lua,$^) >$@

$(EMBEDDED_OBJECTS): %.o: %.c $(CONFIGURATION)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/morita: $(EMBEDDED_OBJECTS)

MODULE_OBJECTS := $(call objects,$(call sources,call command shell/lua shell/render))

module: $(BUILD)/morita.so
test: $(BUILD)/morita.so

$(BUILD)/module.map: src/base/system.mk
	@mkdir -p $(@D)
	echo luaopen_morita | $(export_list) >$@

$(BUILD)/morita.so: $(MODULE_OBJECTS) $(EMBEDDED_OBJECTS) $(BUILD)/libmorita.a $(BUILD)/module.map
	$(LINK) $(call module_flags,$(BUILD)/module.map) $(filter %.o %.a,$^) $(LIBRARY_LIBS) -o $@

-include $(EMBEDDED_OBJECTS:.o=.d)
