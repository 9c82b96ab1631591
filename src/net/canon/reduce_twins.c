/* Hashes propose twins, and their arcs confirm them. */
#include "net/canon/reduce_twins.h"

#include "base/hash.h"
#include "base/merge_sort.h"

typedef struct TwinReduction
{
	const ColouredGraph *graph;
	uint64_t *hashes; /* of each node's colour and arcs */
	int *heads;		  /* by node, the first of its twins */
	int *next;		  /* by node, another of its twins, or -1 */
	uint64_t *keys;	  /* by head: how many twins it has, and by which link they are joined */
	uint32_t ticks;
} TwinReduction;

static inline uint64_t
hash_arc(Arc arc)
{
	return hash_chain(1, arc);
}

/* Leaves aside the arcs between the two. */
static bool
are_twins(const ColouredGraph *graph, int a, int b)
{
	const Arc *x = graph->arcs + graph->first[a];
	const Arc *y = graph->arcs + graph->first[b];
	const Arc *x_end = graph->arcs + graph->first[a + 1];
	const Arc *y_end = graph->arcs + graph->first[b + 1];
	int link_difference = 0;

	host_check_cancel();
	for (;; x++, y++)
	{
		if (x < x_end && arc_node(*x) == b)
			link_difference += arc_link(*x++);
		if (y < y_end && arc_node(*y) == a)
			link_difference -= arc_link(*y++);
		if (x == x_end || y == y_end || *x != *y)
			return x == x_end && y == y_end && link_difference == 0 &&
				   graph->colours[a] == graph->colours[b];
	}
}

static void
try_twins(TwinReduction *twins, int head, int node, int link)
{
	if (twins->heads[node] != node || !are_twins(twins->graph, head, node))
		return;
	twins->heads[node] = head;
	twins->next[node] = twins->next[head];
	twins->next[head] = node;
	twins->keys[head] = ((twins->keys[head] >> 32) + 1) << 32 | (link + 1);
}

static void
find_joined_twins(TwinReduction *twins)
{
	const ColouredGraph *graph = twins->graph;

	for (int node = 0; node < graph->node_count; node++)
	{
		for (int i = graph->first[node]; i < graph->first[node + 1] && twins->heads[node] == node;
			 i++)
		{
			Arc arc = graph->arcs[i];
			int other = arc_node(arc);

			host_tick(&twins->ticks);
			if (other > node && twins->hashes[node] - hash_arc(arc) ==
									twins->hashes[other] - hash_arc(arc_to(node, arc_link(arc))))
				try_twins(twins, node, other, arc_link(arc));
		}
	}
}

static int
compare_hashes(uint64_t a, uint64_t b, const void *context)
{
	const uint64_t *hashes = context;

	return (hashes[a] > hashes[b]) - (hashes[a] < hashes[b]);
}

static void
find_unjoined_twins(TwinReduction *twins, Arena *scratch)
{
	int count = twins->graph->node_count;
	uint64_t *sorted = ARENA_ARRAY(scratch, uint64_t, count);

	for (int node = 0; node < count; node++)
		sorted[node] = node;
	merge_sort(sorted, count, compare_hashes, twins->hashes, scratch);
	for (int i = 0; i < count; i++)
	{
		int node = (int) sorted[i];

		host_tick(&twins->ticks);
		for (int j = i + 1; j < count && twins->heads[node] == node &&
							twins->hashes[sorted[j]] == twins->hashes[node];
			 j++)
			try_twins(twins, node, (int) sorted[j], -1);
	}
}

static TwinReduction
find_twins(const ColouredGraph *graph, Arena *arena)
{
	TwinReduction twins = {
		.graph = graph,
		.hashes = ARENA_ARRAY(arena, uint64_t, graph->node_count),
		.heads = ARENA_ARRAY(arena, int, graph->node_count),
		.next = ARENA_UNSET(arena, graph->node_count),
		.keys = ARENA_ZEROS(arena, uint64_t, graph->node_count),
	};

	for (int node = 0; node < graph->node_count; node++)
	{
		tick_node(graph, node, &twins.ticks);
		twins.heads[node] = node;
		twins.hashes[node] = hash_chain(2, graph->colours[node]);
		for (int i = graph->first[node]; i < graph->first[node + 1]; i++)
			twins.hashes[node] += hash_arc(graph->arcs[i]);
	}
	find_joined_twins(&twins);
	find_unjoined_twins(&twins, arena);
	return twins;
}

bool
label_without_twins(const ColouredGraph *graph, Labelling labelling, KeyedLabeller label_part,
					Arena *scratch)
{
	TwinReduction twins = find_twins(graph, scratch);
	int *heads = ARENA_ARRAY(scratch, int, graph->node_count);
	int count = 0;
	ColouredGraph quotient;
	Labelling inner;

	for (int node = 0; node < graph->node_count; node++)
	{
		if (twins.heads[node] != node)
			continue;
		twins.keys[count] = twins.keys[node];
		heads[count++] = node;
	}
	if (count == graph->node_count)
		return false;
	quotient =
		coloured_subgraph(graph, heads, count, ARENA_UNSET(scratch, graph->node_count), scratch);
	inner = labelling_for(count, scratch);
	label_part(&quotient, twins.keys, inner, scratch);
	lift_labelling(inner, heads, count, labelling);
	for (int place = 0, next = count; place < count; place++)
	{
		int head = labelling.nodes[place];

		for (int twin = twins.next[head]; twin >= 0; twin = twins.next[twin])
		{
			labelling.nodes[next++] = twin;
			labelling.orbits[twin] = labelling.orbits[head];
		}
	}
	return true;
}
