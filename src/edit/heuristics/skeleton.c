/*
 * After Brandes, Hamann, Strasser and Wagner.  As in recognition, each node by falling degree
 * adopts its later neighbours.  Where they are not its siblings, the edge that is in the middle of
 * fewer paths and squares wins.
 */
#include "edit/heuristics/skeleton.h"

#include "edit/forbidden/families.h"

typedef struct SkeletonNode
{
	bool done;
	int depth;
	int64_t fractionality; /* in the edge to its parent */
	int near;			   /* the last node in turn of which it is a neighbour, plus one */
	int triangles;		   /* on the edge to that node */
	int votes;			   /* for it as that node's parent */
} SkeletonNode;

typedef struct SkeletonBuilder
{
	const Graph *graph;
	SkeletonNode *members;
	int *parents;
	uint32_t ticks;
} SkeletonBuilder;

static void
count_triangles(SkeletonBuilder *builder, int node)
{
	for_each_link (link, builder->graph, node)
		builder->members[link->node].near = node + 1;
	for_each_link (link, builder->graph, node)
	{
		SkeletonNode *member = &builder->members[link->node];

		if (member->done)
			continue;
		host_tick(&builder->ticks);
		member->triangles = 0;
		for_each_link (onward, builder->graph, link->node)
			member->triangles += builder->members[onward->node].near == node + 1;
	}
}

static int64_t
edge_doubt(const SkeletonBuilder *builder, int node, int neighbour)
{
	int shared = builder->members[neighbour].triangles + 1;

	return (int64_t) (graph_degree(builder->graph, node) - shared) *
		   (graph_degree(builder->graph, neighbour) - shared);
}

/* "leeway" is 1 to let ties count. */
static bool
may_adopt(const SkeletonBuilder *builder, int node, int neighbour, int leeway)
{
	const SkeletonNode *member = &builder->members[neighbour];

	return !member->done &&
		   (builder->parents[node] == builder->parents[neighbour] ||
			(edge_doubt(builder, node, neighbour) - leeway < member->fractionality &&
			 member->depth - leeway <= member->triangles));
}

/* The parent that most of the node's likely children have. */
static int
elect_parent(SkeletonBuilder *builder, int node)
{
	int elected = builder->parents[node];

	for_each_link (link, builder->graph, node)
	{
		int parent = builder->parents[link->node];

		if (may_adopt(builder, node, link->node, 1) &&
			++builder->members[parent].votes > builder->members[elected].votes)
			elected = parent;
	}
	for_each_link (link, builder->graph, node)
		builder->members[builder->parents[link->node]].votes = 0;
	return elected;
}

int *
first_skeleton(const Graph *graph, Arena *arena)
{
	const int *by_degree = nodes_by_degree(graph, arena);
	SkeletonBuilder builder = {.graph = graph,
							   .members = ARENA_ARRAY(arena, SkeletonNode, graph->node_count + 1),
							   .parents = ARENA_ARRAY(arena, int, graph->node_count + 1)};

	for (int node = 0; node <= graph->node_count; node++)
	{
		builder.members[node] = (SkeletonNode){.fractionality = INT64_MAX};
		builder.parents[node] = graph->node_count;
	}
	for (int i = 0; i < graph->node_count; i++)
	{
		int node = by_degree[i];

		builder.members[node].done = true;
		count_triangles(&builder, node);
		builder.parents[node] = elect_parent(&builder, node);
		for_each_link (link, graph, node)
		{
			if (!may_adopt(&builder, node, link->node, 0))
				continue;
			builder.parents[link->node] = node;
			builder.members[link->node].depth++;
			builder.members[link->node].fractionality = edge_doubt(&builder, node, link->node);
		}
	}
	return builder.parents;
}
