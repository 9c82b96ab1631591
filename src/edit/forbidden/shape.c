/*
 * A plan orders a shape's nodes, those with most edges to earlier ones first.  To find each
 * occurrence once, a node must have a higher number than any earlier one that an automorphism can
 * exchange it with while the nodes before that stay put (Grochow and Kellis).  So the leaves of a
 * claw ascend.  Of the ways to choose the given nodes, only one of each orbit gets a plan.
 */
#include "edit/forbidden/shape.h"

#include "base/bits.h"

SmallGraph
shape_of_graph(const Graph *graph)
{
	SmallGraph shape = {.size = graph->node_count};

	for (int node = 0; node < shape.size; node++)
	{
		for_each_link (link, graph, node)
			shape.adjacent[node] |= 1 << link->node;
	}
	return shape;
}

Graph
shape_graph(const SmallGraph *shape, Arena *arena)
{
	Graph graph = {.node_count = shape->size, .edges = ARENA_ARRAY(arena, Edge, SHAPE_MAX_PAIRS)};

	for (int a = 0; a < shape->size; a++)
	{
		for (int b = a + 1; b < shape->size; b++)
		{
			if (mask_has(shape->adjacent[a], b))
				graph.edges[graph.edge_count++] = (Edge){a, b};
		}
	}
	graph_link(&graph, arena);
	return graph;
}

static int
pair_kind(const SmallGraph *shape, int a, int b)
{
	return a == b ? 3 : mask_has(shape->either[a], b) ? 2 : mask_has(shape->adjacent[a], b);
}

/* Whether an automorphism takes order[i] to images[i] for the first "given" nodes. */
static bool
has_automorphism(const SmallGraph *shape, const int *order, int *images, int given, int depth)
{
	if (depth == shape->size)
		return true;
	for (int image = 0; image < shape->size; image++)
	{
		bool fits = (depth >= given || image == images[depth]) &&
					count_bits(shape->adjacent[image]) == count_bits(shape->adjacent[order[depth]]);

		for (int i = 0; fits && i < depth; i++)
			fits = pair_kind(shape, order[i], order[depth]) == pair_kind(shape, images[i], image);
		if (!fits)
			continue;
		images[depth] = image;
		if (has_automorphism(shape, order, images, given, depth + 1))
			return true;
	}
	return false;
}

/* Continues an order with the nodes that have most neighbours before them, then most in all. */
static void
complete_order(const SmallGraph *shape, int *order, int given)
{
	unsigned placed = 0;

	for (int depth = 0; depth < shape->size; depth++)
	{
		int best = -1;

		for (int node = 0; depth >= given && node < shape->size; node++)
		{
			int rank = count_bits(shape->adjacent[node] & placed) * SHAPE_MAX_NODES +
					   count_bits(shape->adjacent[node]);

			if (!mask_has(placed, node) && rank > best)
			{
				best = rank;
				order[depth] = node;
			}
		}
		placed |= 1U << order[depth];
	}
}

static ShapePlan
plan_in_order(const SmallGraph *shape, const int *order, int given)
{
	ShapePlan plan = {.size = shape->size};

	for (int depth = 0; depth < shape->size; depth++)
	{
		ShapeStep *step = &plan.steps[depth];

		step->degree = count_bits(shape->adjacent[order[depth]]);
		for (int earlier = 0; earlier < depth; earlier++)
		{
			int images[SHAPE_MAX_NODES];

			step->adjacent |= mask_has(shape->adjacent[order[depth]], order[earlier]) << earlier;
			step->either |= mask_has(shape->either[order[depth]], order[earlier]) << earlier;
			memcpy(images, order, sizeof(images));
			images[earlier] = order[depth];
			if (earlier >= given && has_automorphism(shape, order, images, earlier + 1, 0))
				step->above |= 1 << earlier;
		}
	}
	return plan;
}

/* Choices of the given nodes are numbered.  Of symmetric ones, the first serves. */
static bool
is_first_of_its_kind(const SmallGraph *shape, const int *order, int given, int choice)
{
	for (int earlier = 0; earlier < choice; earlier++)
	{
		int images[SHAPE_MAX_NODES] = {earlier % shape->size, earlier / shape->size};

		if (has_automorphism(shape, order, images, given, 0))
			return false;
	}
	return true;
}

void
shape_add_plans(const SmallGraph *shape, int given, ShapePlans *plans, Arena *arena)
{
	int choices = given == 0 ? 1 : given == 1 ? shape->size : shape->size * shape->size;

	for (int choice = 0; choice < choices; choice++)
	{
		int order[SHAPE_MAX_NODES] = {choice % shape->size, choice / shape->size};

		host_check_cancel();
		if (given == 2 && order[0] == order[1])
			continue;
		complete_order(shape, order, given);
		if (is_first_of_its_kind(shape, order, given, choice))
			*ARENA_PUSH(arena, plans->items, plans->count, plans->capacity) =
				plan_in_order(shape, order, given);
	}
}
