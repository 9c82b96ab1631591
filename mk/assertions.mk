# The core cannot read pg_config.h, so it is told when the server has assertions.
ifneq ($(findstring --enable-cassert,$(shell $(PG_CONFIG) --configure 2>/dev/null)),)
override CPPFLAGS += -DMOTIF_ASSERTIONS
endif
