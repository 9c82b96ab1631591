# motif-load.  It takes the readers that it needs from an archive of the core, and so depends on
# none of the extension's libraries.
LOADER_OBJS = $(call objects_of,$(filter src/load/%,$(SOURCES)))

# Debian keeps PostgreSQL's programs off the PATH, so "make install" links the loader from here.
LOADER_LINK_DIR = /usr/local/bin
loader_needs_link = [ -z '$(DESTDIR)' ] && [ -w '$(LOADER_LINK_DIR)' ] && \
	case ":$$PATH:" in *':$(bindir):'*) false ;; esac

# glibc has iconv built in.  Where the header is GNU libiconv's, its library must be linked.
ICONV_LIBS = $(shell $(CC) $(CPPFLAGS) -I$(includedir) -E -dM -include iconv.h -x c /dev/null | \
	grep -qw _LIBICONV_VERSION && echo -liconv)

$(LOADER_OBJS): override CPPFLAGS += -I$(includedir) -DMOTIF_VERSION='"$(MOTIF_VERSION)"'
$(LOADER_OBJS): override CFLAGS += -pthread

build/core.a: $(CORE_OBJS)
	@mkdir -p build
	rm -f $@
	$(AR) rcs $@ $^

build/motif-load: $(LOADER_OBJS) build/core.a
	$(CC) $(CFLAGS) -pthread -o $@ $^ $(LDFLAGS) $(LDFLAGS_EX) -L$(libdir) -lpq -lz -lm $(ICONV_LIBS)

.PHONY: install-loader uninstall-loader clean-loader
install-loader: build/motif-load
	$(MKDIR_P) '$(DESTDIR)$(bindir)'
	$(INSTALL_PROGRAM) $< '$(DESTDIR)$(bindir)/motif-load'
	if $(loader_needs_link); then ln -sf '$(bindir)/motif-load' '$(LOADER_LINK_DIR)/motif-load'; fi

uninstall-loader:
	rm -f '$(DESTDIR)$(bindir)/motif-load'
	if [ "$$(readlink '$(DESTDIR)$(LOADER_LINK_DIR)/motif-load')" = '$(bindir)/motif-load' ]; then \
		rm -f '$(DESTDIR)$(LOADER_LINK_DIR)/motif-load'; fi

clean-loader:
	rm -f build/motif-load build/core.a

# Without the server's headers there is no PGXS, and the Makefile says what is missing.
ifdef INSTALL_PROGRAM
all: build/motif-load
install: install-loader
uninstall: uninstall-loader
clean: clean-loader
endif

-include $(LOADER_OBJS:.o=.d)
