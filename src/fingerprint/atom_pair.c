/*
 * Atom pairs (Carhart, Smith and Venkataraghavan 1985), hashed as RDKit does.  A breadth-first
 * search from each atom meets the others in order of distance.  In a molecule of up to 64 atoms,
 * each layer of that search is one machine word.
 */
#include "fingerprint/atom_pair.h"

#include "base/bits.h"
#include "fingerprint/atom_types.h"
#include "fingerprint/rdkit_hash.h"

#define MAX_PAIR_DISTANCE 30

typedef struct PairCounter
{
	const Graph *graph;
	const uint32_t *types;
	int32_t *counts;
	uint32_t size;
} PairCounter;

static inline void
count_pair(PairCounter counter, int a, int b, int distance)
{
	uint32_t low = MIN_OF(counter.types[a], counter.types[b]);
	uint32_t high = MAX_OF(counter.types[a], counter.types[b]);
	uint32_t hash = boost_combine(boost_combine(boost_combine(0, low), distance), high);

	counter.counts[fold_hash(hash, counter.size)]++;
}

/* What lies within d + 1 bonds of an atom is what lies within d of its neighbours. */
static void
count_in_small_molecule(PairCounter counter)
{
	const Graph *graph = counter.graph;
	uint64_t within[64];
	uint64_t wider[64];
	uint64_t gained = 1;

	for (int atom = 0; atom < graph->node_count; atom++)
		within[atom] = wider[atom] = bit_at(atom);
	for (int distance = 1; distance <= MAX_PAIR_DISTANCE && gained != 0; distance++)
	{
		gained = 0;
		for (const Edge *edge = graph->edges; edge < graph->edges + graph->edge_count; edge++)
		{
			wider[edge->from] |= within[edge->to];
			wider[edge->to] |= within[edge->from];
		}
		for (int atom = 0; atom < graph->node_count; atom++)
		{
			uint64_t layer = wider[atom] & ~within[atom];

			gained |= layer;
			within[atom] = wider[atom];
			for (layer &= bit_at(atom) - 1; layer != 0; layer &= layer - 1)
				count_pair(counter, atom, lowest_bit(layer), distance);
		}
	}
}

/* "reached_from" has the root of the last search that met each atom. */
static void
count_from(PairCounter counter, int root, int *queue, int *reached_from)
{
	int head = 0;
	int tail = 1;

	queue[0] = reached_from[root] = root;
	for (int distance = 1; distance <= MAX_PAIR_DISTANCE && head < tail; distance++)
	{
		for (int layer_end = tail; head < layer_end; head++)
		{
			for_each_link (link, counter.graph, queue[head])
			{
				if (reached_from[link->node] == root)
					continue;
				reached_from[link->node] = root;
				queue[tail++] = link->node;
				if (link->node < root)
					count_pair(counter, root, link->node, distance);
			}
		}
	}
}

static void
count_in_large_molecule(PairCounter counter, Arena *arena)
{
	int *queue = ARENA_ARRAY(arena, int, counter.graph->node_count);
	int *reached_from = ARENA_UNSET(arena, counter.graph->node_count);

	for (int root = 0; root < counter.graph->node_count; root++)
	{
		host_check_cancel();
		count_from(counter, root, queue, reached_from);
	}
}

void
count_atom_pairs(const Draft *draft, int32_t *counts, uint32_t size)
{
	PairCounter counter = {&draft->graph, carhart_atom_types(draft), counts, size};

	if (draft->graph.node_count <= 64)
		count_in_small_molecule(counter);
	else
		count_in_large_molecule(counter, draft->arena);
}
