#include "unit.h"

#include "base/hash_table.h"
#include "base/matching.h"

#define NODES 10

static Graph
random_graph(Random *random, Arena *arena)
{
	Graph graph = {.node_count = NODES, .edges = ARENA_ARRAY(arena, Edge, NODES * NODES)};
	int percent = 10 + random_below(random, 30);

	for (int pair = 0; pair < NODES * NODES; pair++)
	{
		if (pair / NODES < pair % NODES && random_below(random, 100) < percent)
			graph.edges[graph.edge_count++] = (Edge){pair / NODES, pair % NODES};
	}
	graph_link(&graph, arena);
	return graph;
}

static bool
can_cover(const Graph *graph, const uint8_t *roles, unsigned taken)
{
	int node = 0;

	while (node < NODES && (roles[node] != MATCHING_REQUIRED || (taken >> node & 1)))
		node++;
	if (node == NODES)
		return true;
	for_each_link (link, graph, node)
	{
		if (roles[link->node] != MATCHING_EXCLUDED && !(taken >> link->node & 1) &&
			can_cover(graph, roles, taken | 1U << node | 1U << link->node))
			return true;
	}
	return false;
}

static void
matching_equals_brute_force(Arena *arena)
{
	Random random = {1};

	for (int round = 0; round < rounds(20000); round++, arena_release(arena))
	{
		Graph graph = random_graph(&random, arena);
		int *mates = ARENA_UNSET(arena, NODES);
		uint8_t roles[NODES];
		bool covered;

		for (int node = 0; node < NODES; node++)
			roles[node] = random_below(&random, 4) ? MATCHING_REQUIRED : random_below(&random, 3);
		covered = matching_cover(&graph, roles, arena_fill(arena, graph.edge_count, true), mates,
								 arena) < 0;
		expect(covered == can_cover(&graph, roles, 0), "round %d", round);
		for (int node = 0; covered && node < NODES; node++)
			expect(mates[node] < 0 ? roles[node] != MATCHING_REQUIRED
								   : mates[mates[node]] == node &&
										 graph_find_edge(&graph, node, mates[node]) >= 0,
				   "round %d, node %d", round, node);
	}
}

static bool
is_connected_without(const Graph *graph, int edge)
{
	int parents[NODES];

	for (int node = 0; node < NODES; node++)
		parents[node] = node;
	for (int other = 0; other < graph->edge_count; other++)
	{
		if (other != edge)
			parents[find_root(parents, graph->edges[other].from)] =
				find_root(parents, graph->edges[other].to);
	}
	return find_root(parents, graph->edges[edge].from) == find_root(parents, graph->edges[edge].to);
}

static void
blocks_hold_the_edges_on_cycles(Arena *arena)
{
	Random random = {2};

	for (int round = 0; round < rounds(2000); round++, arena_release(arena))
	{
		Graph graph = random_graph(&random, arena);
		Blocks blocks = graph_blocks(&graph, arena);

		for (int edge = 0; edge < graph.edge_count; edge++)
			expect((blocks.of_edge[edge] >= 0) == is_connected_without(&graph, edge), "round %d",
				   round);
	}
}

/* Seven keys share each hash, and the first hashes lie at the table's end, so probes wrap round. */
static void
hash_table_equals_array(Arena *arena)
{
	enum
	{
		KEYS = 3000
	};
	int *numbers = ARENA_UNSET(arena, KEYS);
	int *keys = ARENA_ARRAY(arena, int, KEYS);
	HashTable table = {0};
	Random random = {3};

	for (int round = 0; round < 3 * KEYS; round++)
	{
		int key = random_below(&random, KEYS);
		HashProbe probe = hash_table_probe(&table, (uint64_t) (key / 7 - 3), arena);
		int item = hash_table_next(&table, &probe);

		while (item >= 0 && keys[item] != key)
			item = hash_table_next(&table, &probe);
		expect(item == numbers[key], "round %d", round);
		if (item >= 0)
			continue;
		numbers[key] = (int) table.item_count;
		keys[numbers[key]] = key;
		hash_table_add(&table, probe, numbers[key]);
	}
}

UNIT_SUITE(base)
{
	run_test("a matching is found whenever brute force finds one", matching_equals_brute_force);
	run_test("blocks hold exactly the edges that lie on cycles", blocks_hold_the_edges_on_cycles);
	run_test("a hash table finds what was added, as it grows", hash_table_equals_array);
}
