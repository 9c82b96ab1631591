/*
 * Colour refinement, the inner step of canonical.c.  Atoms start in cells by their own properties.
 * A cell is split when its atoms differ in how many bonds of each kind they have into some other
 * cell, or in their parities once the cells tell their ligands apart.  This goes on until nothing
 * splits.
 *
 * In heptane, the two methyl groups start in one cell and the five CH2 in another.  The methyls
 * split off their two neighbours, and those split off the next two, which leaves the middle atom
 * alone.  The three pairs that remain are true symmetries.
 *
 * A cell is a run of positions in "order", named by its first.  Splitting only cuts a run into
 * shorter ones, so a split is undone by forgetting the cuts made since a level.  Parts are ordered
 * by their counts and never by atom numbers, which makes a position a canonical rank.
 */
#include "chem/perceive/partition.h"

#include <stdlib.h>

#include "base/hash.h"
#include "base/sort.h"
#include "chem/perceive/stereo.h"

#define ATOM_BITS 16
#define SHORT_TOUCH_LIST 12

/* An atom that a split sets apart from the rest of its cell. */
typedef struct Touch
{
	int cell;
	int atom;
	uint64_t weight;
} Touch;

static inline void
touch(Partition *partition, int atom, uint64_t weight)
{
	if (partition_is_alone(partition, atom))
		return;
	if (partition->weights[atom] == 0)
		partition->touches[partition->touch_count++] = (Touch){partition->cell[atom], atom, 0};
	partition->weights[atom] += weight;
}

static inline int
compare_touches(const void *a, const void *b)
{
	const Touch *x = a;
	const Touch *y = b;

	if (x->cell != y->cell)
		return x->cell - y->cell;
	return (x->weight > y->weight) - (x->weight < y->weight);
}

static void
sort_touches(Touch *touches, int count)
{
	if (count > SHORT_TOUCH_LIST)
	{
		qsort(touches, count, sizeof(Touch), compare_touches);
		return;
	}
	for (int i = 1; i < count; i++)
	{
		Touch moved = touches[i];
		int j = i;

		for (; j > 0 && compare_touches(&touches[j - 1], &moved) > 0; j--)
			touches[j] = touches[j - 1];
		touches[j] = moved;
	}
}

static inline void
enqueue(Partition *partition, int cell)
{
	partition->queue[partition->queue_length] = cell;
	partition->queue_length += !partition->queued[cell];
	partition->queued[cell] = true;
}

/* What the largest part would split follows from the other parts (Hopcroft). */
static void
enqueue_parts(Partition *partition, int start, int end)
{
	const int *cell_end = partition->cell_end;
	int largest = start;

	for (int cell = start; cell < end && !partition->queued[start]; cell = cell_end[cell])
	{
		if (cell_end[cell] - cell > cell_end[largest] - largest)
			largest = cell;
	}
	for (int cell = start; cell < end; cell = cell_end[cell])
	{
		if (cell != largest)
			enqueue(partition, cell);
	}
}

/* Moves the touched atoms to the end of their cell, and starts a cell for each weight. */
static void
split_cell(Partition *partition, const Touch *touches, int count)
{
	int start = touches[0].cell;
	int end = partition->cell_end[start];
	int cell = start;

	if (count == end - start && touches[0].weight == touches[count - 1].weight)
		return;
	for (int i = 0; i < count; i++)
	{
		int atom = touches[i].atom;
		int position = end - count + i;
		int displaced = partition->order[position];

		partition->order[partition->place[atom]] = displaced;
		partition->place[displaced] = partition->place[atom];
		partition->order[position] = atom;
		partition->place[atom] = position;
		if (position > start && (i == 0 || touches[i].weight != touches[i - 1].weight))
		{
			partition->cell_end[cell] = position;
			cell = position;
			partition->made_at[cell] = partition->level;
			partition->trace =
				hash_chain(partition->trace + touches[i].weight, cell - partition->start);
		}
		partition->cell[atom] = cell;
	}
	partition->cell_end[cell] = end;
	enqueue_parts(partition, start, end);
}

static void
split_touched_cells(Partition *partition)
{
	Touch *touches = partition->touches;
	int count = partition->touch_count;

	for (int i = 0; i < count; i++)
	{
		touches[i].weight = partition->weights[touches[i].atom];
		partition->weights[touches[i].atom] = 0;
	}
	sort_touches(touches, count);
	for (int first = 0, next = 0; first < count; first = next)
	{
		while (next < count && touches[next].cell == touches[first].cell)
			next++;
		split_cell(partition, touches + first, next - first);
	}
	partition->touch_count = 0;
}

static void
refine_by_neighbours(Partition *partition)
{
	const Draft *draft = partition->draft;

	while (partition->queue_length > 0)
	{
		int cell = partition->queue[--partition->queue_length];

		partition->queued[cell] = false;
		for (int position = cell; position < partition->cell_end[cell]; position++)
		{
			int atom = partition->order[position];

			/* A byte for each kind of bond, which MAX_DEGREE cannot overflow. */
			for_each_link (link, &draft->graph, atom)
				touch(partition, link->node,
					  (uint64_t) 1 << 8 * draft_kind_from(draft, link->edge, atom));
		}
		if (partition->touch_count > 0)
			split_touched_cells(partition);
	}
}

/* The parities at an atom whose ligands the cells tell apart. */
static uint64_t
stereo_label(const Partition *partition, int atom)
{
	const Draft *draft = partition->draft;
	uint64_t label = centre_parity_under(draft, atom, partition->cell);

	for_each_link (link, &draft->graph, atom)
	{
		Parity parity = bond_parity_under(draft, link->edge, partition->cell);

		if (parity != PARITY_NONE)
			label += (uint64_t) 1 << 8 * parity;
	}
	return label;
}

Arrangement
partition_locate(const Partition *partition, const Arrangement *arrangement, const int *positions)
{
	Arrangement located = arrangement_renumbered(arrangement, positions);

	located.ends[0] -= partition->start;
	located.ends[1] -= partition->start;
	for (int place = 0; place < MAX_PLACES; place++)
		located.ligands[place] -= ligand_is_atom(located.ligands[place]) ? partition->start : 0;
	return arrangement_normal_form(&located);
}

/* As with a parity, one whose ligands are too much alike has no label. */
static void
touch_arrangements(Partition *partition)
{
	const Draft *draft = partition->draft;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft->arrangements[i];
		Arrangement by_cell;
		uint64_t label;

		if (!partition_has_in_focus(partition, arrangement->ends[0]))
			continue;
		by_cell = partition_locate(partition, arrangement, partition->cell);
		if (arrangement_is_symmetric(&by_cell))
			continue;
		label = by_cell.shape;
		for (int place = 0; place < MAX_PLACES; place++)
			label = hash_chain(label, by_cell.ligands[place]);
		partition->trace += hash_chain(label, by_cell.ends[0]);
		touch(partition, arrangement->ends[0], label >> 8 | 1);
		touch(partition, arrangement->ends[1], label >> 8 | 1);
	}
}

static void
refine(Partition *partition)
{
	do
	{
		host_check_cancel();
		refine_by_neighbours(partition);
		for (int i = 0; i < partition->stereo_count; i++)
		{
			int atom = partition->stereo_atoms[i];
			uint64_t label;

			/* Nothing compares the traces of level 0. */
			if (partition->level == 0 && partition_is_alone(partition, atom))
				continue;
			label = stereo_label(partition, atom);
			partition->trace += hash_chain(label, partition->cell[atom] - partition->start);
			if (label != 0)
				touch(partition, atom, label);
		}
		if (UNLIKELY(partition->draft->arrangement_count > 0))
			touch_arrangements(partition);
		split_touched_cells(partition);
	} while (partition->queue_length > 0);
}

/* Hashes of each atom's surroundings, which tell most atoms apart before any cell is split. */
static uint64_t *
hash_surroundings(const Draft *draft, const uint64_t *keys)
{
	const Graph *graph = &draft->graph;
	uint64_t *near = ARENA_ZEROS(draft->arena, uint64_t, graph->node_count);
	uint64_t *far = ARENA_ZEROS(draft->arena, uint64_t, graph->node_count);

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];
		uint64_t kind = MIN_OF(draft->bonds[bond].kind, BOND_DONATES);

		near[edge.from] += hash_mix(keys[edge.to] + (kind << 32));
		near[edge.to] += hash_mix(keys[edge.from] + (kind << 32));
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];

		far[edge.from] += hash_mix(near[edge.to] + keys[edge.to]);
		far[edge.to] += hash_mix(near[edge.from] + keys[edge.from]);
	}
	return far;
}

/* Keys that sort each component's atoms, with the atom in the low bits. */
static uint64_t *
sorted_atom_keys(const Draft *draft, int *component_ends)
{
	const int *component_of = draft->blocks.component_of_node;
	int count = draft->graph.node_count;
	uint64_t *own = ARENA_ARRAY(draft->arena, uint64_t, count);
	uint64_t *keys = ARENA_ARRAY(draft->arena, uint64_t, count);
	const uint64_t *surroundings;

	for (int atom = 0; atom < count; atom++)
	{
		own[atom] = atom_sort_key(draft, atom);
		component_ends[component_of[atom] + 1]++;
	}
	for (int i = 0; i < draft->blocks.component_count; i++)
		component_ends[i + 1] += component_ends[i];
	surroundings = hash_surroundings(draft, own);
	for (int atom = 0; atom < count; atom++)
		keys[component_ends[component_of[atom]]++] =
			own[atom] << 33 | surroundings[atom] >> 47 << ATOM_BITS | (uint64_t) atom;
	for (int i = 0, start = 0; i < draft->blocks.component_count; start = component_ends[i++])
		sort_distinct_keys(keys + start, component_ends[i] - start);
	return keys;
}

void
partition_init(Partition *partition, const Draft *draft)
{
	Arena *arena = draft->arena;
	int count = draft->graph.node_count;
	int *component_ends = ARENA_ZEROS(arena, int, draft->blocks.component_count + 1);
	const uint64_t *keys = sorted_atom_keys(draft, component_ends);

	*partition = (Partition){.draft = draft,
							 .order = ARENA_ARRAY(arena, int, count),
							 .place = ARENA_ARRAY(arena, int, count),
							 .cell = ARENA_ARRAY(arena, int, count),
							 .cell_end = ARENA_ARRAY(arena, int, count),
							 .made_at = ARENA_ZEROS(arena, int, count),
							 .stereo_atoms = ARENA_ARRAY(arena, int, count),
							 .queue = ARENA_ARRAY(arena, int, count + 1),
							 .queued = ARENA_ZEROS(arena, bool, count),
							 .weights = ARENA_ZEROS(arena, uint64_t, count),
							 .touches = ARENA_ARRAY(arena, Touch, count)};
	for (int i = 0, position = 0; i < draft->blocks.component_count; i++)
	{
		for (int cell = position; position < component_ends[i]; position++)
		{
			int atom = (uint16_t) keys[position];

			cell = keys[position] >> ATOM_BITS == keys[cell] >> ATOM_BITS ? cell : position;
			partition->order[position] = atom;
			partition->place[atom] = position;
			partition->cell[atom] = cell;
			partition->cell_end[cell] = position + 1;
		}
	}
}

static bool
has_stereo(const Draft *draft, int atom)
{
	bool found = draft->atoms[atom].parity != PARITY_NONE;

	if (draft->has_stereo_bonds)
	{
		for_each_link (link, &draft->graph, atom)
			found |= draft->bonds[link->edge].parity != PARITY_NONE;
	}
	return found;
}

void
partition_focus(Partition *partition, int start)
{
	const Draft *draft = partition->draft;
	const int *component_of = draft->blocks.component_of_node;
	int component = component_of[partition->order[start]];
	int end = start;

	partition->level = 0;
	partition->stereo_count = 0;
	for (; end < draft->graph.node_count && component_of[partition->order[end]] == component; end++)
	{
		partition->stereo_atoms[partition->stereo_count] = partition->order[end];
		partition->stereo_count += has_stereo(draft, partition->order[end]);
	}
	partition->start = start;
	partition->end = end;
}

void
partition_refine(Partition *partition)
{
	const Draft *draft = partition->draft;

	/* Only the neighbours of tied atoms can split anything.  They are queued in order. */
	for (int position = partition->start; position < partition->end; position++)
	{
		int atom = partition->order[position];
		uint64_t label = atom_label_key(&draft->atoms[atom]);

		if (partition_is_alone(partition, atom))
			continue;
		for_each_link (link, &draft->graph, atom)
			partition->queued[partition->cell[link->node]] = true;
		if (label != 0)
			touch(partition, atom, label);
	}
	for (int position = partition->start; position < partition->end; position++)
	{
		partition->queue[partition->queue_length] = position;
		partition->queue_length += partition->queued[position];
	}
	split_touched_cells(partition);
	refine(partition);
}

void
partition_single_out(Partition *partition, int atom)
{
	partition->level++;
	partition->trace = 0;
	touch(partition, atom, 1);
	split_touched_cells(partition);
	refine(partition);
}

void
partition_split_all(Partition *partition)
{
	partition->level++;
	for (int position = partition->start; position < partition->end; position++)
	{
		while (partition->cell_end[position] > position + 1)
		{
			touch(partition, partition->order[position], 1);
			split_touched_cells(partition);
			refine_by_neighbours(partition);
		}
	}
}

void
partition_restore(Partition *partition, int level)
{
	int cell = partition->start;

	for (int position = partition->start; position < partition->end; position++)
	{
		int atom = partition->order[position];

		if (partition->cell[atom] == position && partition->made_at[position] <= level)
			cell = position;
		partition->cell[atom] = cell;
		partition->cell_end[cell] = position + 1;
	}
	partition->level = level;
}
