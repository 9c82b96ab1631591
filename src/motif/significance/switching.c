#include "motif/significance/switching.h"

#include "base/assertion.h"
#include "base/progress.h"

/* Without "by_label", only its direction. */
static LinkColour
pool_key(const LinkGraph *graph, int node, int position, bool by_label)
{
	if (by_label)
		return link_colour(graph, node, position);
	return (LinkColour){bundles_of_kind(graph->kinds[position]), NO_LABEL, NO_LABEL};
}

/* Each link is taken from one end, so that all in a pool face the same way.  An arc's is its
 * source. */
static bool
is_taken_here(LinkColour key, int node, int neighbour)
{
	if (key.bundles.out != key.bundles.in)
		return key.bundles.out > key.bundles.in;
	if (key.near_label != key.far_label)
		return key.near_label < key.far_label;
	return node < neighbour;
}

static int
find_pool(StringTable *keys, LinkColour key)
{
	return string_table_add(keys, (Span){(const char *) &key, sizeof(key)});
}

/* Gives each pool its first link, and leaves it empty. */
static void
plan_pools(Switcher *switcher, StringTable *keys, bool by_label, Arena *arena)
{
	const LinkGraph *graph = switcher->graph;
	uint32_t ticks = 0;
	int capacity = 0;
	int count = 0;

	for (int node = 0; node < graph->node_count; node++)
	{
		for (int i = graph->adjacency.first[node]; i < graph->adjacency.first[node + 1]; i++)
		{
			LinkColour key = pool_key(graph, node, i, by_label);
			int pool;

			host_tick(&ticks);
			if (!is_taken_here(key, node, graph->adjacency.nodes[i]))
				continue;
			pool = find_pool(keys, key);
			if (pool == count)
				*ARENA_PUSH(arena, switcher->pools, count, capacity) = (LinkPool){
					0, 0, graph->kinds[i],
					key.bundles.out == key.bundles.in && key.near_label == key.far_label};
			/* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): the first pool is a new one */
			switcher->pools[pool].count++;
		}
	}
	for (int pool = 0, first = 0; pool < count; pool++)
	{
		switcher->pools[pool].first = first;
		first += switcher->pools[pool].count;
		switcher->pools[pool].count = 0;
	}
}

Switcher
switcher_start(const LinkGraph *graph, bool by_label, Arena *arena)
{
	int count = link_graph_link_count(graph);
	Switcher switcher = {graph, count};
	StringTable keys = {.arena = arena};
	uint32_t ticks = 0;

	if (count > MAX_SWITCHED_LINKS)
		host_refuse("network is too large for switching",
					"It can have at most " SPELLED(MAX_SWITCHED_LINKS) " linked pairs of nodes.");
	switcher.links = ARENA_ARRAY(arena, SwitchedLink, count);
	switcher.pairs = pair_set_create(graph->node_count, count, arena);
	if (graph->bundles != NULL)
		switcher.bundles = ARENA_ARRAY(arena, LinkBundles, count);
	plan_pools(&switcher, &keys, by_label, arena);
	for (int node = 0; node < graph->node_count; node++)
	{
		for (int i = graph->adjacency.first[node]; i < graph->adjacency.first[node + 1]; i++)
		{
			LinkColour key = pool_key(graph, node, i, by_label);
			int pool;
			int link;

			host_tick(&ticks);
			if (!is_taken_here(key, node, graph->adjacency.nodes[i]))
				continue;
			pool = find_pool(&keys, key);
			link = switcher.pools[pool].first + switcher.pools[pool].count++;
			switcher.links[link] = (SwitchedLink){node, graph->adjacency.nodes[i], pool};
			if (graph->bundles != NULL)
				switcher.bundles[link] = graph->bundles[i];
			pair_set_add(&switcher.pairs, node, graph->adjacency.nodes[i]);
		}
	}
	return switcher;
}

/* In a pool whose links are never turned round, each keeps its "from", so they stay sorted by it.
 */
static SwitchedLink *
find_link(const Switcher *switcher, const LinkPool *pool, int from, int to)
{
	SwitchedLink *links = &switcher->links[pool->first];
	int high = pool->count;
	int low = 0;

	while (low < high)
	{
		int middle = (low + high) / 2;

		if (links[middle].from < from)
			low = middle + 1;
		else
			high = middle;
	}
	host_check_cancel();
	for (; low < pool->count && links[low].from == from; low++)
	{
		if (links[low].to == to)
			return &links[low];
	}
	return NULL;
}

/* No series of switches reverses a cycle of three arcs, so that is a step of its own. */
static void
try_reversal(Switcher *switcher, SwitchedLink *first, SwitchedLink *second)
{
	SwitchedLink *third =
		find_link(switcher, &switcher->pools[first->pool], second->to, first->from);

	if (third == NULL)
		return;
	first->to = third->from;
	second->to = first->from;
	third->to = second->from;
}

static inline void
try_switch(Switcher *switcher, SwitchedLink *first, Random *random)
{
	const LinkPool *pool = &switcher->pools[first->pool];
	uint64_t draw = random_next(random);
	SwitchedLink *second = &switcher->links[pool->first + hash_reduce(draw, pool->count)];
	int turn = -(int) (draw & pool->is_symmetric) & (second->from ^ second->to);
	int a = first->from;
	int b = first->to;
	int c = second->from ^ turn;
	int d = second->to ^ turn;
	PairSet *pairs = &switcher->pairs;

	if (UNLIKELY(c == b) && !pool->is_symmetric && pair_set_has(pairs, a, d))
		try_reversal(switcher, first, second);
	if (a == d || c == b || pair_set_has(pairs, a, d) || pair_set_has(pairs, c, b))
		return;
	ASSERT(pair_set_has(pairs, a, b) && pair_set_has(pairs, c, d));
	pair_set_remove(pairs, a, b);
	pair_set_remove(pairs, c, d);
	pair_set_add(pairs, a, d);
	pair_set_add(pairs, c, b);
	first->to = d;
	second->from = c;
	second->to = b;
}

/* A refused switch counts as a step.  Otherwise networks that allow many would be favoured. */
void
switcher_run(Switcher *switcher, int switches, Random *random, const char *task)
{
	Progress progress = progress_start(task);
	uint32_t ticks = 0;

	for (int round = 0; round < switches; round++)
	{
		host_check_cancel();
		for (int i = 0; i < switcher->link_count; i++)
		{
			host_tick(&ticks);
			try_switch(switcher, &switcher->links[random_below(random, switcher->link_count)],
					   random);
		}
		progress_update(&progress, round + 1, switches);
	}
}

/* For each node, its links in no order: twice a link's number, plus one at its "to" end. */
static int *
list_link_ends(const Switcher *switcher, int *ends, Arena *arena)
{
	int *lists = ARENA_ARRAY(arena, int, 2 * switcher->link_count);
	uint32_t ticks = 0;

	memcpy(ends, switcher->graph->adjacency.first, sizeof(int) * switcher->graph->node_count);
	for (int i = 0; i < switcher->link_count; i++)
	{
		host_tick(&ticks);
		lists[ends[switcher->links[i].from]++] = 2 * i;
		lists[ends[switcher->links[i].to]++] = 2 * i + 1;
	}
	return lists;
}

LinkGraph
switcher_graph(const Switcher *switcher, Arena *arena)
{
	LinkGraph graph = *switcher->graph;
	int count = 2 * switcher->link_count;
	int *ends = ARENA_ARRAY(arena, int, graph.node_count);
	const int *lists = list_link_ends(switcher, ends, arena);
	int *nodes = ARENA_ARRAY(arena, int, count);
	uint8_t *kinds = ARENA_ARRAY(arena, uint8_t, count);
	LinkBundles *bundles = graph.bundles != NULL ? ARENA_ARRAY(arena, LinkBundles, count) : NULL;
	uint32_t ticks = 0;

	/* The lists are read in the order of their nodes, so those that are written come out sorted. */
	memcpy(ends, graph.adjacency.first, sizeof(int) * graph.node_count);
	for (int i = 0; i < count; i++)
	{
		const SwitchedLink *link = &switcher->links[lists[i] / 2];
		LinkKind kind = switcher->pools[link->pool].kind;
		bool is_forward = lists[i] % 2;
		int position = ends[is_forward ? link->from : link->to]++;

		host_tick(&ticks);
		nodes[position] = is_forward ? link->to : link->from;
		kinds[position] = is_forward ? kind : link_reversed(kind);
		if (bundles != NULL)
			bundles[position] = is_forward ? switcher->bundles[lists[i] / 2]
										   : bundles_reversed(switcher->bundles[lists[i] / 2]);
	}
	graph.adjacency.nodes = nodes;
	graph.kinds = kinds;
	graph.bundles = bundles;
	return graph;
}

static void
build_bundle(NetworkBuilder *builder, const Network *network, int source, int target, int bundle)
{
	for (int i = 0; i < bundle_size(network, bundle); i++)
		builder_edge(builder, source, target, bundle_label(network, bundle, i));
}

void
switcher_build(const Switcher *switcher, const Network *network, NetworkBuilder *builder,
			   Arena *arena)
{
	builder_init_from_nodes(builder, network, arena);
	for (int node = 0; node < network->node_count; node++)
		build_bundle(builder, network, node, node, network_loop(network, node));
	for (int i = 0; i < switcher->link_count; i++)
	{
		const SwitchedLink *link = &switcher->links[i];
		int from = switcher->graph->originals[link->from];
		int to = switcher->graph->originals[link->to];
		LinkBundles bundles = switcher->bundles != NULL
								  ? switcher->bundles[i]
								  : bundles_of_kind(switcher->pools[link->pool].kind);

		build_bundle(builder, network, from, to, bundles.out);
		if (network->is_directed)
			build_bundle(builder, network, to, from, bundles.in);
	}
}
