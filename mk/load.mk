# motif-load and motif-dump.  They take the readers that they need from an archive of the core, and
# so depend on none of the extension's libraries.
CLIENTS = motif-load motif-dump
LOADER_OBJS = $(call objects_of,$(filter src/load/%,$(SOURCES)))
DUMP_ONLY = build/obj/load/dump.o build/obj/load/write/%
LOAD_ONLY = $(addprefix build/obj/load/,main.o options.o store/%)

# Debian keeps PostgreSQL's programs off the PATH, so "make install" links them from here.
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

build/motif-load: $(filter-out $(DUMP_ONLY),$(LOADER_OBJS))
build/motif-dump: $(filter-out $(LOAD_ONLY),$(LOADER_OBJS))
$(CLIENTS:%=build/%): build/core.a
	$(CC) $(CFLAGS) -pthread -o $@ $(filter %.o,$^) build/core.a $(LDFLAGS) $(LDFLAGS_EX) \
		-L$(libdir) -lpq -lz -lm $(ICONV_LIBS)

.PHONY: install-loader uninstall-loader clean-loader
install-loader: $(CLIENTS:%=build/%)
	$(MKDIR_P) '$(DESTDIR)$(bindir)'
	$(INSTALL_PROGRAM) $^ '$(DESTDIR)$(bindir)'
	if $(loader_needs_link); then ln -sf $(CLIENTS:%='$(bindir)/%') '$(LOADER_LINK_DIR)'; fi

uninstall-loader:
	for program in $(CLIENTS); do \
		link='$(DESTDIR)$(LOADER_LINK_DIR)'/$$program; \
		rm -f '$(DESTDIR)$(bindir)'/$$program; \
		if [ "$$(readlink "$$link")" = '$(bindir)'/$$program ]; then rm -f "$$link"; fi; \
	done

clean-loader:
	rm -f $(CLIENTS:%=build/%) build/core.a

# Without the server's headers there is no PGXS, and the Makefile says what is missing.
ifdef INSTALL_PROGRAM
all: $(CLIENTS:%=build/%)
install: install-loader
uninstall: uninstall-loader
clean: clean-loader
endif

-include $(LOADER_OBJS:.o=.d)
