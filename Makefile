EXTENSION = motif motif_rdkit
.DEFAULT_GOAL := all
MOTIF_VERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" motif.control)
PG_CONFIG ?= pg_config

include mk/libraries.mk
include mk/sql.mk

SOURCES := $(sort $(shell find src -name '*.c'))
HELPER_SOURCES := $(filter src/chem/helper/%,$(SOURCES))
CORE_SOURCES := $(filter-out src/pg/% src/load/% $(HELPER_SOURCES),$(SOURCES))
objects_of = $(patsubst src/%.c,build/obj/%.o,$(1))
CORE_OBJS := $(call objects_of,$(CORE_SOURCES))
SERVER_OBJS := $(call objects_of,$(filter src/pg/%,$(SOURCES)))

MODULE_big = motif
OBJS = $(CORE_OBJS) $(SERVER_OBJS)
DATA_built = $(CREATE_SCRIPT) $(UPDATE_SCRIPT) $(RDKIT_SCRIPT)
PG_CPPFLAGS = -Isrc $(LIBRARY_CPPFLAGS)
PG_CFLAGS = -std=gnu11 -MMD -MP -fvisibility=hidden $(MOTIF_CFLAGS)
PG_CXXFLAGS = -std=c++14 -MMD -MP -fvisibility=hidden $(MOTIF_CFLAGS)
REGRESS = setup $(filter-out setup,$(basename $(notdir $(sort $(wildcard test/sql/*.sql)))))
REGRESS_OPTS = --inputdir=test --encoding=UTF8 --no-locale
SHLIB_LINK = $(LIBRARY_LIBS)
EXTRA_CLEAN = build/obj $(DATA_built) build/motif-helper build/unit build/sanitized

# Calls inside the library go straight to their target, and never to a namesake in another library.
ifeq ($(shell uname -s),Linux)
SHLIB_LINK += -Wl,-Bsymbolic
endif

# The JIT has nothing to gain from inlining a matcher, and bitcode would make clang a dependency.
override with_llvm = no

PGXS := $(shell $(PG_CONFIG) --pgxs 2>/dev/null)
ifneq ($(wildcard $(shell $(PG_CONFIG) --includedir-server 2>/dev/null)/postgres.h),)
include $(PGXS)
-include $(OBJS:.o=.d)
else
all install installcheck:
	@echo "PostgreSQL's server headers are missing. Install postgresql-server-dev-15, or run 'make demo'." >&2
	@exit 1
clean:
	rm -rf build
endif

build/obj/%.o: src/%.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(CPPFLAGS) -c -o $@ $<

build/obj/%.o: src/%.cpp
	@mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) $(CPPFLAGS) -c -o $@ $<

include $(filter-out mk/libraries.mk mk/sql.mk,$(sort $(wildcard mk/*.mk)))

# These install what they need first, so they work before PGXS exists.
.PHONY: demo psql test bench lint
export PG_CONFIG
demo:
	@scripts/demo "$$FILE"
psql:
	@scripts/demo --prompt
test:
	@scripts/test
bench:
	@scripts/bench $(ARGS)
lint:
	@scripts/lint

.PHONY: print-library-flags
print-library-flags:
	@echo $(LIBRARY_CPPFLAGS)
