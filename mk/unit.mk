# The unit tests: the core without a server, under the sanitizers.
SANITIZE = -g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all
UNIT_SOURCES = $(CORE_SOURCES) $(filter-out %/main.c,$(HELPER_SOURCES)) $(sort $(wildcard test/unit/*.c))
UNIT_OBJS = $(patsubst %.c,build/sanitized/%.o,$(UNIT_SOURCES))

build/sanitized/%.o: %.c
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -MMD -MP $(SANITIZE) $(MOTIF_CFLAGS) -Isrc $(LIBRARY_CPPFLAGS) -c -o $@ $<

build/unit: $(UNIT_OBJS) $(LAYOUT_OBJS)
	$(CC) $(SANITIZE) -o $@ $^ $(LIBRARY_LIBS) $(HELPER_LIBS)

-include $(UNIT_OBJS:.o=.d)
