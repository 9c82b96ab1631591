# The libraries that motif links.  An optional one is used if its header is found; to leave it out
# all the same, run for example: make WITH_GLPK=no
PKG_CONFIG ?= pkg-config

has_header = $(shell $(CC) $(CPPFLAGS) -M -include $(1) -x $(2) /dev/null >/dev/null 2>&1 && echo yes || echo no)
WITH_GLPK := $(call has_header,glpk.h,c)
WITH_INCHI := $(call has_header,inchi_api.h,c)
WITH_COORDGEN := $(call has_header,coordgen/CoordgenConfig.hpp,c++)

# As system headers, so that their warnings are not ours.
LIBRARY_CPPFLAGS := $(patsubst -I%,-isystem%,$(shell $(PKG_CONFIG) --cflags nauty libxml-2.0 2>/dev/null))
LIBRARY_LIBS := $(shell $(PKG_CONFIG) --libs nauty libxml-2.0 2>/dev/null) -lm

ifeq ($(WITH_GLPK),yes)
LIBRARY_CPPFLAGS += -DMOTIF_WITH_GLPK
LIBRARY_LIBS += -lglpk
endif
ifeq ($(WITH_INCHI),yes)
LIBRARY_CPPFLAGS += -DMOTIF_WITH_INCHI
HELPER_LIBS += -linchi
endif
ifeq ($(WITH_COORDGEN),yes)
LIBRARY_CPPFLAGS += -DMOTIF_WITH_COORDGEN
HELPER_LIBS += -lcoordgen -lstdc++
LAYOUT_OBJS = build/obj/chem/helper/layout.o
endif
