/*
 * A graph has no induced path of four exactly if merging twins shrinks it to one node.
 *
 * Each node has a random weight, and twins are found by the sum over their neighbours.  A node that
 * absorbs its twin takes over its weight, so no other node's sum changes.
 */
#include "edit/forbidden/cograph.h"

#include "base/hash.h"

typedef struct CographNode
{
	uint64_t weight;
	uint64_t neighbour_weight;
	int marked_by; /* a neighbour */
	bool is_absorbed;
} CographNode;

/* Item 2n stands for the neighbours of node n, and 2n + 1 for those with n itself. */
typedef struct Merger
{
	const Graph *graph;
	CographNode *members;
	int *buckets; /* the first item, or -1; there are as many as items */
	int *next;	  /* by item */
	uint32_t ticks;
} Merger;

static uint64_t
item_sum(const Merger *merger, int item)
{
	const CographNode *member = &merger->members[item / 2];

	return member->neighbour_weight + (item % 2 == 1 ? member->weight : 0);
}

static int *
bucket_of(const Merger *merger, int item)
{
	return &merger->buckets[hash_reduce(item_sum(merger, item), 2 * merger->graph->node_count)];
}

static void
list_node(Merger *merger, int node)
{
	for (int item = 2 * node; item < 2 * node + 2; item++)
	{
		merger->next[item] = *bucket_of(merger, item);
		*bucket_of(merger, item) = item;
	}
}

static void
unlist_node(Merger *merger, int node)
{
	for (int item = 2 * node; item < 2 * node + 2; item++)
	{
		int *link = bucket_of(merger, item);

		while (*link != item)
			link = &merger->next[*link];
		*link = merger->next[item];
	}
}

/* Equal sums are no proof. */
static bool
are_twins(Merger *merger, int a, int b)
{
	CographNode *members = merger->members;
	int unmatched = 0;

	for_each_link (link, merger->graph, a)
	{
		members[link->node].marked_by = a;
		unmatched += link->node != b && !members[link->node].is_absorbed;
	}
	for_each_link (link, merger->graph, b)
	{
		host_tick(&merger->ticks);
		if (link->node == a || members[link->node].is_absorbed)
			continue;
		if (members[link->node].marked_by != a)
			return false;
		unmatched--;
	}
	return unmatched == 0;
}

/* The item of a listed twin, or -1. */
static int
find_twin(Merger *merger, int node)
{
	for (int item = 2 * node; item < 2 * node + 2; item++)
	{
		for (int other = *bucket_of(merger, item); other >= 0; other = merger->next[other])
		{
			if (other % 2 == item % 2 && item_sum(merger, other) == item_sum(merger, item) &&
				are_twins(merger, node, other / 2))
				return other;
		}
	}
	return -1;
}

/* Returns the one that stays: that with the shorter list, so no long one is read again and again.
 */
static int
merge(Merger *merger, int a, int b, bool adjacent)
{
	int kept = graph_degree(merger->graph, a) < graph_degree(merger->graph, b) ? a : b;
	CographNode *absorbed = &merger->members[kept == a ? b : a];

	absorbed->is_absorbed = true;
	merger->members[kept].weight += absorbed->weight;
	if (adjacent)
		merger->members[kept].neighbour_weight -= absorbed->weight;
	return kept;
}

bool
is_cograph(const Graph *graph, Arena *arena)
{
	Merger merger = {.graph = graph,
					 .members = ARENA_ARRAY(arena, CographNode, graph->node_count),
					 .buckets = ARENA_UNSET(arena, 2 * graph->node_count),
					 .next = ARENA_ARRAY(arena, int, 2 * graph->node_count)};
	int left = graph->node_count;

	for (int node = 0; node < graph->node_count; node++)
	{
		host_tick(&merger.ticks);
		merger.members[node] = (CographNode){.weight = hash_chain(0, node), .marked_by = -1};
		for_each_link (link, graph, node)
			merger.members[node].neighbour_weight += hash_chain(0, link->node);
	}
	for (int node = 0; node < graph->node_count; node++)
	{
		int kept = node;

		host_tick(&merger.ticks);
		for (int twin; (twin = find_twin(&merger, kept)) >= 0; left--)
		{
			unlist_node(&merger, twin / 2);
			kept = merge(&merger, kept, twin / 2, twin % 2 == 1);
		}
		list_node(&merger, kept);
	}
	return left <= 1;
}
