#include "base/hash_table.h"

#define FEWEST_SLOTS 64

void
hash_table_clear(HashTable *table)
{
	if (table->slots != NULL)
		memset(table->slots, 0xff, sizeof(HashSlot) * table->slot_count);
	table->item_count = 0;
}

void
hash_table_reserve(HashTable *table, size_t item_count, Arena *arena)
{
	HashTable grown = {.item_count = table->item_count};
	size_t slot_count = FEWEST_SLOTS;
	uint32_t ticks = 0;

	while (slot_count / 4 * 3 < item_count)
		slot_count *= 2;
	if (slot_count <= table->slot_count)
		return;
	grown.slots = arena_fill(arena, sizeof(HashSlot) * slot_count, 0xff);
	grown.slot_count = (uint32_t) slot_count;
	for (uint32_t i = 0; i < table->slot_count; i++)
	{
		uint32_t place = table->slots[i].hash;

		host_tick(&ticks);
		if (table->slots[i].item < 0)
			continue;
		while (grown.slots[place & (slot_count - 1)].item >= 0)
			place++;
		grown.slots[place & (slot_count - 1)] = table->slots[i];
	}
	*table = grown;
}
