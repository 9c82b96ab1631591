#include "edit/forbidden/mutable_graph.h"

MutableGraph
mutable_edgeless(const Graph *like, Arena *arena)
{
	int node_count = like->node_count;
	MutableGraph graph = {.arena = arena,
						  .node_count = node_count,
						  .lists = ARENA_ZEROS(arena, Neighbours, node_count),
						  .row_words = WORDS_FOR_BITS(node_count)};

	if (node_count <= MATRIX_NODES || (int64_t) node_count * graph.row_words <= like->edge_count)
		graph.matrix = ARENA_ZEROS(arena, uint64_t, node_count * graph.row_words);
	return graph;
}

MutableGraph
mutable_copy(const Graph *graph, Arena *arena)
{
	MutableGraph copy = mutable_edgeless(graph, arena);
	uint32_t ticks = 0;

	for (int e = 0; e < graph->edge_count; e++)
	{
		host_tick(&ticks);
		mutable_flip(&copy, graph->edges[e]);
	}
	return copy;
}

static void
flip_one_way(MutableGraph *graph, int from, int to)
{
	Neighbours *list = &graph->lists[from];
	int position = neighbours_position(list, to);
	size_t tail = sizeof(int) * (list->count - position);

	if (tail > 0 && list->nodes[position] == to)
	{
		memmove(&list->nodes[position], &list->nodes[position + 1], tail - sizeof(int));
		list->count--;
	}
	else
	{
		(void) ARENA_PUSH(graph->arena, list->nodes, list->count, list->capacity);
		memmove(&list->nodes[position + 1], &list->nodes[position], tail);
		list->nodes[position] = to;
	}
	if (graph->matrix != NULL)
		mutable_row(graph, from)[to / 64] ^= bit_at(to);
}

void
mutable_flip(MutableGraph *graph, Edge pair)
{
	flip_one_way(graph, pair.from, pair.to);
	flip_one_way(graph, pair.to, pair.from);
}

void
mutable_fill(MutableGraph *graph, const Graph *sources, int count)
{
	uint32_t ticks = 0;

	/* In this order, lists change only at their ends. */
	for (int node = 0; node < graph->node_count; node++)
	{
		for (const Graph *source = sources; source < sources + count; source++)
		{
			for_each_link (link, source, node)
			{
				host_tick(&ticks);
				flip_one_way(graph, link->node, node);
			}
		}
	}
}
