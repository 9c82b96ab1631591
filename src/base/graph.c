#include "base/graph.h"

void
graph_link(Graph *graph, Arena *arena)
{
	/* Counted two places up, so that filling leaves each start where it belongs. */
	int *first = ARENA_ZEROS(arena, int, graph->node_count + 2);
	Link *links = ARENA_ARRAY(arena, Link, 2 * graph->edge_count);

	for (int e = 0; e < graph->edge_count; e++)
	{
		first[graph->edges[e].from + 2]++;
		first[graph->edges[e].to + 2]++;
	}
	for (int node = 0; node < graph->node_count; node++)
		first[node + 2] += first[node + 1];
	for (int e = 0; e < graph->edge_count; e++)
	{
		Edge edge = graph->edges[e];

		links[first[edge.from + 1]++] = (Link){edge.to, e};
		links[first[edge.to + 1]++] = (Link){edge.from, e};
	}
	graph->first_link = first;
	graph->links = links;
}

int
graph_find_edge(const Graph *graph, int from, int to)
{
	for_each_link (link, graph, from)
	{
		if (link->node == to)
			return link->edge;
	}
	return -1;
}

/* A breadth-first spanning forest. */
typedef struct SpanningForest
{
	Link *up; /* by node: towards the root */
	int *depth;
	int *chords; /* the edges outside the forest */
	int chord_count;
} SpanningForest;

static void
span_component(const Graph *graph, int root, int *queue, SpanningForest *forest, Blocks *blocks)
{
	int tail = 1;

	queue[0] = root;
	forest->depth[root] = 0;
	forest->up[root] = (Link){root, -1};
	for (int head = 0; head < tail; head++)
	{
		int node = queue[head];

		blocks->component_of_node[node] = blocks->component_count;
		for_each_link (link, graph, node)
		{
			if (forest->depth[link->node] < 0)
			{
				forest->depth[link->node] = forest->depth[node] + 1;
				forest->up[link->node] = (Link){node, link->edge};
				queue[tail++] = link->node;
			}
			else if (link->edge != forest->up[node].edge && node < link->node)
				forest->chords[forest->chord_count++] = link->edge;
		}
	}
	blocks->component_count++;
}

/* Fundamental cycles that share an edge lie in one block, so join the chords that they start from.
 */
static void
join_fundamental_cycles(const Graph *graph, const SpanningForest *forest, int *chord_of_edge,
						int *parents)
{
	for (int chord = 0; chord < forest->chord_count; chord++)
	{
		Edge ends = graph->edges[forest->chords[chord]];

		if (chord % 256 == 255)
			host_check_cancel();
		parents[chord] = chord;
		chord_of_edge[forest->chords[chord]] = chord;
		while (ends.from != ends.to)
		{
			bool from_deeper = forest->depth[ends.from] > forest->depth[ends.to];
			Link up = forest->up[from_deeper ? ends.from : ends.to];

			if (chord_of_edge[up.edge] >= 0)
				parents[find_root(parents, chord_of_edge[up.edge])] = chord;
			chord_of_edge[up.edge] = chord;
			ends = (Edge){up.node, from_deeper ? ends.to : ends.from};
		}
	}
}

static void
list_blocks(const Graph *graph, int chord_count, int *parents, Blocks *blocks, Arena *arena)
{
	int *block_of_chord = ARENA_ARRAY(arena, int, chord_count);
	int *first = ARENA_ZEROS(arena, int, chord_count + 2);

	/* A chord's parent is a later chord. */
	for (int chord = chord_count - 1; chord >= 0; chord--)
		block_of_chord[chord] =
			parents[chord] == chord ? blocks->count++ : block_of_chord[parents[chord]];
	for (int e = 0; e < graph->edge_count; e++)
	{
		if (blocks->of_edge[e] >= 0)
		{
			blocks->of_edge[e] = block_of_chord[blocks->of_edge[e]];
			first[blocks->of_edge[e] + 2]++;
		}
	}
	for (int block = 0; block < blocks->count; block++)
		first[block + 2] += first[block + 1];
	for (int e = 0; e < graph->edge_count; e++)
	{
		if (blocks->of_edge[e] >= 0)
			blocks->edges[first[blocks->of_edge[e] + 1]++] = e;
	}
	blocks->first_edge = first;
}

Blocks
graph_blocks(const Graph *graph, Arena *arena)
{
	Blocks blocks = {.edges = ARENA_ARRAY(arena, int, graph->edge_count),
					 .of_edge = ARENA_UNSET(arena, graph->edge_count),
					 .component_of_node = ARENA_ARRAY(arena, int, graph->node_count)};
	SpanningForest forest = {.up = ARENA_ARRAY(arena, Link, graph->node_count),
							 .depth = ARENA_UNSET(arena, graph->node_count),
							 .chords = ARENA_ARRAY(arena, int, graph->edge_count)};
	int *queue = ARENA_ARRAY(arena, int, graph->node_count);
	int *parents;

	for (int node = 0; node < graph->node_count; node++)
	{
		if (forest.depth[node] < 0)
			span_component(graph, node, queue, &forest, &blocks);
	}
	parents = ARENA_ARRAY(arena, int, forest.chord_count);
	join_fundamental_cycles(graph, &forest, blocks.of_edge, parents);
	list_blocks(graph, forest.chord_count, parents, &blocks, arena);
	return blocks;
}
