# motif-helper, which is installed beside the extension's library.  Only it links coordgen and the
# InChI library.
HELPER_OBJS = $(call objects_of,$(HELPER_SOURCES) src/base/arena.c src/base/helper_message.c) $(LAYOUT_OBJS)

build/obj/chem/helper/main.o build/obj/pg/helper_process.o: motif.control
build/obj/chem/helper/main.o build/obj/pg/helper_process.o: override CPPFLAGS += -DMOTIF_VERSION='"$(MOTIF_VERSION)"'

build/motif-helper: $(HELPER_OBJS)
	$(CC) $(CFLAGS) -o $@ $^ $(LDFLAGS) $(LDFLAGS_EX) $(HELPER_LIBS) -lm

.PHONY: install-helper uninstall-helper
install-helper: build/motif-helper
	$(MKDIR_P) '$(DESTDIR)$(pkglibdir)'
	$(INSTALL_PROGRAM) $< '$(DESTDIR)$(pkglibdir)/motif-helper'

uninstall-helper:
	rm -f '$(DESTDIR)$(pkglibdir)/motif-helper'

ifdef INSTALL_PROGRAM
all: build/motif-helper
install: install-helper
uninstall: uninstall-helper
endif

-include $(HELPER_OBJS:.o=.d)
