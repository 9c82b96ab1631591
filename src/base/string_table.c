#include "base/string_table.h"

#include "base/bits.h"
#include "base/hash.h"

#define HASHED_KEY ((uint64_t) 1 << 63)

/* Packed, because the slots of a large network do not fit the cache. */
typedef struct __attribute__((packed, aligned(4))) StringSlot
{
	uint64_t key;
	int number; /* -1 if free */
} StringSlot;

/* A string of up to seven bytes is its own key, so finding it reads nothing but its slot. */
static uint64_t
key_of(Span string)
{
	const uint8_t *bytes = (const uint8_t *) string.chars;
	int whole = string.length & ~7;
	uint64_t key = string.length & 7;

	for (int i = whole; i < string.length; i++)
		key = key << 8 | bytes[i];
	for (int i = 0; i < whole; i += 8)
		key = hash_chain(key, load_word(bytes + i)) | HASHED_KEY;
	return key;
}

static StringSlot *
find_slot(const StringTable *table, uint64_t key, Span string)
{
	for (uint64_t place = hash_mix(key);; place++)
	{
		StringSlot *slot = &table->slots[place & (table->slot_count - 1)];

		if (slot->number < 0)
			return slot;
		if (slot->key != key)
			continue;
		if (!(key & HASHED_KEY) ||
			(table->strings[slot->number].length == string.length &&
			 memcmp(table->strings[slot->number].chars, string.chars, string.length) == 0))
			return slot;
	}
}

static void
grow_slots(StringTable *table)
{
	uint32_t ticks = 0;

	table->slot_count = MAX_OF(2 * table->slot_count, 16);
	table->slots = ARENA_ARRAY(table->arena, StringSlot, table->slot_count);
	for (int place = 0; place < table->slot_count; place++)
	{
		host_tick(&ticks);
		table->slots[place] = (StringSlot){.number = -1};
	}
	for (int number = 0; number < table->count; number++)
	{
		uint64_t key = key_of(table->strings[number]);

		host_tick(&ticks);
		*find_slot(table, key, table->strings[number]) = (StringSlot){key, number};
	}
}

int
string_table_add(StringTable *table, Span string)
{
	uint64_t key = key_of(string);
	StringSlot *slot;
	char *copy;

	if (table->count >= table->slot_count / 4 * 3)
		grow_slots(table);
	slot = find_slot(table, key, string);
	if (slot->number >= 0)
		return slot->number;
	copy = arena_alloc(table->arena, (size_t) string.length + 1);
	if (string.length > 0)
		memcpy(copy, string.chars, string.length);
	copy[string.length] = '\0';
	*slot = (StringSlot){key, table->count};
	*ARENA_PUSH(table->arena, table->strings, table->count, table->capacity) =
		(Span){copy, string.length};
	table->bytes += (size_t) string.length + 1;
	return slot->number;
}

int
string_table_find(const StringTable *table, Span string)
{
	return table->count == 0 ? -1 : find_slot(table, key_of(string), string)->number;
}
