# Fuzzing with libFuzzer, for example: make fuzz TARGETS="smiles smarts" DURATION=60
FUZZ_CC = clang
FUZZ_FLAGS = -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ_TARGET_SOURCES := $(sort $(wildcard test/fuzz/*.c test/fuzz/targets/*.c))
FUZZ_LOADER_SOURCES = src/load/buffer.c src/load/format.c src/load/structure_kind.c \
	$(filter src/load/read/%,$(SOURCES))
FUZZ_SERVER_SOURCES := $(sort $(wildcard test/fuzz/server/*.c)) $(addprefix src/pg/,$(addsuffix .c, \
	fingerprint/fingerprint_type mol/molgraph_type mol/molpattern_type ordering problems values wire))
FUZZ_OBJS = $(patsubst %.c,build/fuzz/%.o,$(CORE_SOURCES) $(FUZZ_TARGET_SOURCES) \
	$(FUZZ_LOADER_SOURCES) $(FUZZ_SERVER_SOURCES) test/fuzz/engine/libfuzzer.c)

.PHONY: fuzz
fuzz:
	@scripts/fuzz $(if $(DURATION),--seconds $(DURATION)) $(TARGETS)

build/fuzz/%.o: %.c
	@mkdir -p $(@D)
	$(FUZZ_CC) -std=gnu11 -MMD -MP $(FUZZ_FLAGS) -fsanitize=fuzzer-no-link -DARENA_BLOCK_FOR_EACH \
		-Isrc $(LIBRARY_CPPFLAGS) -c -o $@ $<

$(FUZZ_SERVER_SOURCES:%.c=build/fuzz/%.o): FUZZ_FLAGS += -D_GNU_SOURCE -isystem $(includedir_server)

build/fuzz/fuzzer: $(FUZZ_OBJS)
	$(FUZZ_CC) $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $^ $(LIBRARY_LIBS) \
		-lz -L$(pkglibdir) -lpgcommon -lpgport

# The unit tests replay the seeds of the targets that need no stubs of the server.
REPLAY_OBJS = $(patsubst %.c,build/sanitized/%.o,$(FUZZ_TARGET_SOURCES) $(FUZZ_LOADER_SOURCES))
build/unit: $(REPLAY_OBJS)
build/unit: private LIBRARY_LIBS += -lz

-include $(FUZZ_OBJS:.o=.d) $(REPLAY_OBJS:.o=.d)
