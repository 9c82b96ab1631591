#include "motif/class_table.h"

#include "base/bits.h"
#include "base/merge_sort.h"
#include "net/canon/small_network.h"

#define FEWEST_SLOTS 128
#define MOST_SLOTS (1 << 21)
#define MOST_SPELLINGS (1 << 18)

/* A graph as bytes.  It has labels for its nodes, then for its arcs, or else none at all. */
typedef struct GraphKey
{
	uint64_t arcs;
	int node_count;
	int labels[SMALL_MAX_NODES + SMALL_MAX_NODES * SMALL_MAX_NODES];
} GraphKey;

static Span
spell_graph(GraphKey *key, int node_count, uint64_t arcs, const SmallLabels *labels)
{
	int *next = key->labels;

	key->arcs = arcs;
	key->node_count = node_count;
	if (labels != NULL)
	{
		memcpy(next, labels->nodes, sizeof(labels->nodes));
		next += node_count;
		for (uint64_t rest = arcs; rest != 0; rest &= rest - 1)
			*next++ = labels->bundles[lowest_bit(rest) / SMALL_MAX_NODES]
									 [lowest_bit(rest) % SMALL_MAX_NODES];
	}
	return (Span){(const char *) key, (int) ((char *) next - (char *) key)};
}

/* A full cache starts afresh.  That is simpler than moving its entries, and costs little more. */
static void
reset_cache(ClassTable *table, uint32_t slot_count)
{
	arena_release(&table->cache_arena);
	table->slots = ARENA_ZEROS(&table->cache_arena, RawClass, slot_count);
	table->slot_mask = slot_count - 1;
	table->used_slots = 0;
	table->spellings = (StringTable){.arena = &table->cache_arena};
	table->spelling_capacity = 0;
}

ClassTable *
class_table_create(const Network *network, Arena *arena)
{
	ClassTable *table = ARENA_ARRAY(arena, ClassTable, 1);

	*table = (ClassTable){.network = network, .arena = arena, .keys = {.arena = arena}};
	arena_init(&table->cache_arena, arena->owner);
	reset_cache(table, FEWEST_SLOTS);
	return table;
}

void
class_table_close(ClassTable *table)
{
	arena_release(&table->cache_arena);
	table->slots = NULL;
}

static int
class_of_form(ClassTable *table, int node_count, const SmallForm *form, const SmallLabels *placed)
{
	GraphKey key;
	int number = string_table_add(&table->keys, spell_graph(&key, node_count, form->arcs, placed));

	host_check_cancel();
	if (number < table->class_count)
		return number;
	if (number == MAX_MOTIF_CLASSES)
		host_refuse("too many classes of subgraphs",
					"A result can have at most " SPELLED(MAX_MOTIF_CLASSES) " classes.");
	*ARENA_PUSH(table->arena, table->classes, table->class_count, table->class_capacity) =
		(MotifClass){form->arcs, 0, node_count, form->automorphism_count};
	return number;
}

RawClass
class_table_remember(ClassTable *table, int node_count, uint64_t arcs)
{
	SmallForm form = small_canonical(node_count, arcs, NULL);
	RawClass raw = {arcs, class_of_form(table, node_count, &form, NULL), 0};
	uint64_t place = hash_mix(arcs);

	for (int node = 0; node < node_count; node++)
		raw.orbits |= (uint32_t) form.orbits[form.places[node]] << 4 * node;
	if (table->used_slots > table->slot_mask / 2)
		reset_cache(table, MIN_OF(4 * (table->slot_mask + 1), MOST_SLOTS));
	while (table->slots[place & table->slot_mask].arcs != 0)
		place++;
	table->slots[place & table->slot_mask] = raw;
	table->used_slots++;
	return raw;
}

static int
remember_spelling(ClassTable *table, Span spelling, int node_count, uint64_t arcs,
				  const SmallLabels *labels)
{
	SmallForm form = small_canonical(node_count, arcs, labels);
	SmallLabels placed = small_labels_in_form(node_count, labels, &form);
	int number = class_of_form(table, node_count, &form, &placed);
	int known;

	if (table->spellings.count == MOST_SPELLINGS)
		reset_cache(table, table->slot_mask + 1);
	known = string_table_add(&table->spellings, spelling);
	*ARENA_PUSH(&table->cache_arena, table->spelling_classes, known, table->spelling_capacity) =
		number;
	return number;
}

int
class_table_find(ClassTable *table, int node_count, uint64_t arcs, const SmallLabels *labels)
{
	GraphKey key;
	Span spelling;
	int known;

	if (labels == NULL)
		return class_table_lookup(table, node_count, arcs).number;
	spelling = spell_graph(&key, node_count, arcs, labels);
	known = string_table_find(&table->spellings, spelling);
	if (known >= 0)
		return table->spelling_classes[known];
	return remember_spelling(table, spelling, node_count, arcs, labels);
}

const SmallLabels *
class_table_labels(const ClassTable *table, int number, SmallLabels *labels)
{
	Span spelling = table->keys.strings[number];
	GraphKey key = {0};
	const int *next = key.labels;

	if (spelling.length == offsetof(GraphKey, labels))
		return NULL;
	memcpy(&key, spelling.chars, spelling.length);
	memset(labels, 0, sizeof(*labels));
	for (int node = 0; node < key.node_count; node++)
		labels->nodes[node] = *next++;
	for (uint64_t rest = key.arcs; rest != 0; rest &= rest - 1)
		labels->bundles[lowest_bit(rest) / SMALL_MAX_NODES][lowest_bit(rest) % SMALL_MAX_NODES] =
			*next++;
	return labels;
}

Network
class_table_motif(const ClassTable *table, int number, Arena *arena)
{
	const MotifClass *class = &table->classes[number];
	SmallLabels labels;

	return small_network(class->node_count, class->arcs, table->network->is_directed,
						 class_table_labels(table, number, &labels), table->network, arena);
}

static int
compare_classes(uint64_t a, uint64_t b, const void *context)
{
	const ClassTable *table = context;
	const MotifClass *first = &table->classes[a];
	const MotifClass *second = &table->classes[b];
	const Span *keys = table->keys.strings;

	if (first->count != second->count)
		return first->count > second->count ? -1 : 1;
	if (first->arcs != second->arcs)
		return first->arcs < second->arcs ? -1 : 1;
	return memcmp(keys[a].chars, keys[b].chars, MIN_OF(keys[a].length, keys[b].length));
}

int *
class_table_order(const ClassTable *table, Arena *arena)
{
	int *order = ARENA_ARRAY(arena, int, table->class_count);
	Arena mark = *arena;
	uint64_t *numbers = ARENA_ARRAY(arena, uint64_t, table->class_count);

	for (int i = 0; i < table->class_count; i++)
		numbers[i] = i;
	merge_sort(numbers, table->class_count, compare_classes, table, arena);
	for (int i = 0; i < table->class_count; i++)
		order[i] = (int) numbers[i];
	arena_rewind(arena, &mark);
	return order;
}

double
class_table_total(const ClassTable *table)
{
	double total = 0;

	for (int i = 0; i < table->class_count; i++)
		total += (double) table->classes[i].count;
	return total;
}

void
refuse_count_overflow(void)
{
	host_refuse("count of subgraphs is out of range",
				"A class occurs more than 9223372036854775807 times, the limit of bigint.");
}
