# The catalogue of small groups is committed as text, and compiled into the library.
# `make catalogue` writes that text again from GAP's Small Groups Library, in about an hour.

.PHONY: catalogue

CATALOGUE := src/group/catalogue

$(BUILD)/$(CATALOGUE)/catalogue.o: $(BUILD)/generated/catalogue.inc

$(BUILD)/generated/catalogue.inc: $(CATALOGUE)/embed.awk $(CATALOGUE)/groups.txt
	@mkdir -p $(@D)
	awk -f $^ >$@

$(BUILD)/catalogue/export.txt: $(CATALOGUE)/tools/export.g
	@mkdir -p $(@D)
	@src/install-packages gap-core gap-libs gap-smallgrp
	gap -q -b --quitonbreak -c 'orders := [1 .. 255];' $< </dev/null >$@

$(BUILD)/catalogue/compile: $(call objects,$(CATALOGUE)/tools/compile.c $(CATALOGUE)/decode.c \
		$(wildcard src/base/*.c src/group/*.c src/group/search/*.c) src/arith/integer.c)
	@mkdir -p $(@D)
	$(LINK) $^ $(LIBRARY_LIBS) -o $@

catalogue: $(BUILD)/catalogue/compile $(BUILD)/catalogue/export.txt
	$< <$(BUILD)/catalogue/export.txt >$(BUILD)/catalogue/groups.txt
	cp $(BUILD)/catalogue/groups.txt $(CATALOGUE)/groups.txt

-include $(BUILD)/$(CATALOGUE)/tools/compile.d
