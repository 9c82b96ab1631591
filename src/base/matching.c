#include "base/matching.h"

/* Outer nodes are those an even path from the root reaches. */
struct AlternatingTree
{
	const Graph *graph;
	const uint8_t *roles;
	const bool *usable_edges;
	int *mates;
	int *came_from;
	int *base; /* of the blossom that holds the node */
	bool *outer;
	int *marks;
	int mark;
	int *queue;
	int queued;
	int *members; /* all nodes in the tree, so that the work follows its size */
	int member_count;
	bool augments; /* else it passes by the other nodes that have no mate */
};

static bool
may_pair(const AlternatingTree *tree, const Link *link)
{
	return tree->usable_edges[link->edge] && tree->roles[link->node] != MATCHING_EXCLUDED;
}

static void
make_outer(AlternatingTree *tree, int node)
{
	tree->outer[node] = true;
	tree->queue[tree->queued++] = node;
}

static int
common_base(AlternatingTree *tree, int a, int b)
{
	tree->mark++;
	for (a = tree->base[a];; a = tree->base[tree->came_from[tree->mates[a]]])
	{
		tree->marks[a] = tree->mark;
		if (tree->mates[a] < 0)
			break;
	}
	for (b = tree->base[b]; tree->marks[b] != tree->mark;)
		b = tree->base[tree->came_from[tree->mates[b]]];
	return b;
}

static void
mark_blossom_side(AlternatingTree *tree, int node, int across, int base)
{
	while (tree->base[node] != base)
	{
		int mate = tree->mates[node];

		tree->marks[tree->base[node]] = tree->marks[tree->base[mate]] = tree->mark;
		tree->came_from[node] = across;
		across = mate;
		node = tree->came_from[mate];
	}
}

static void
shrink_blossom(AlternatingTree *tree, int a, int b)
{
	int base = common_base(tree, a, b);

	host_check_cancel();
	tree->mark++;
	mark_blossom_side(tree, a, b, base);
	mark_blossom_side(tree, b, a, base);
	for (int i = 0; i < tree->member_count; i++)
	{
		int node = tree->members[i];

		if (tree->marks[tree->base[node]] != tree->mark)
			continue;
		tree->base[node] = base;
		if (!tree->outer[node])
			make_outer(tree, node);
	}
}

static void
flip_path(const AlternatingTree *tree, int node, int *mates)
{
	while (node >= 0)
	{
		int partner = tree->came_from[node];
		int next = mates[partner];

		mates[node] = partner;
		mates[partner] = node;
		node = next;
	}
}

void
alternating_tree_free_node(const AlternatingTree *tree, int node, int *mates)
{
	int mate = mates[node];

	mates[node] = -1;
	flip_path(tree, mate, mates);
}

static bool
grow_tree(AlternatingTree *tree, int root)
{
	tree->members[tree->member_count++] = root;
	make_outer(tree, root);
	for (int head = 0; head < tree->queued; head++)
	{
		int node = tree->queue[head];

		/* An optional node gives its mate up to the path that leads to it. */
		if (tree->roles[node] == MATCHING_OPTIONAL)
		{
			alternating_tree_free_node(tree, node, tree->mates);
			return true;
		}
		for_each_link (link, tree->graph, node)
		{
			int next = link->node;

			if (!may_pair(tree, link) || tree->base[node] == tree->base[next] ||
				tree->mates[node] == next)
				continue;
			if (tree->outer[next])
				shrink_blossom(tree, node, next);
			else if (tree->came_from[next] < 0 && (tree->augments || tree->mates[next] >= 0))
			{
				tree->came_from[next] = node;
				tree->members[tree->member_count++] = next;
				if (tree->mates[next] < 0)
				{
					flip_path(tree, next, tree->mates);
					return true;
				}
				tree->members[tree->member_count++] = tree->mates[next];
				make_outer(tree, tree->mates[next]);
			}
		}
	}
	return false;
}

static void
allocate_tree(AlternatingTree *tree, Arena *arena)
{
	int count = tree->graph->node_count;

	tree->came_from = ARENA_UNSET(arena, count);
	tree->base = ARENA_ARRAY(arena, int, count);
	tree->outer = ARENA_ZEROS(arena, bool, count);
	tree->marks = ARENA_ZEROS(arena, int, count);
	tree->queue = ARENA_ARRAY(arena, int, count);
	tree->members = ARENA_ARRAY(arena, int, count);
	for (int node = 0; node < count; node++)
		tree->base[node] = node;
}

static bool
regrow_tree(AlternatingTree *tree, int root)
{
	host_check_cancel();
	while (tree->member_count > 0)
	{
		int node = tree->members[--tree->member_count];

		tree->came_from[node] = -1;
		tree->base[node] = node;
		tree->outer[node] = false;
	}
	tree->queued = 0;
	return grow_tree(tree, root);
}

static bool
augment(AlternatingTree *tree, int root, Arena *arena)
{
	if (tree->base == NULL)
		allocate_tree(tree, arena);
	return regrow_tree(tree, root);
}

AlternatingTree *
alternating_tree_create(const Graph *graph, const uint8_t *roles, const bool *usable_edges,
						Arena *arena)
{
	AlternatingTree *tree = ARENA_ARRAY(arena, AlternatingTree, 1);

	*tree = (AlternatingTree){.graph = graph, .roles = roles, .usable_edges = usable_edges};
	allocate_tree(tree, arena);
	return tree;
}

const bool *
alternating_tree_grow(AlternatingTree *tree, int *mates, int root)
{
	tree->mates = mates;
	regrow_tree(tree, root);
	return tree->outer;
}

static bool
pair_greedily(AlternatingTree *tree, int node)
{
	for_each_link (link, tree->graph, node)
	{
		if (may_pair(tree, link) && tree->mates[link->node] < 0)
		{
			tree->mates[node] = link->node;
			tree->mates[link->node] = node;
			return true;
		}
	}
	return false;
}

int
matching_cover(const Graph *graph, const uint8_t *roles, const bool *usable_edges, int *mates,
			   Arena *arena)
{
	AlternatingTree tree = {.graph = graph,
							.roles = roles,
							.usable_edges = usable_edges,
							.mates = mates,
							.augments = true};

	for (int node = 0; node < graph->node_count; node++)
	{
		if (roles[node] == MATCHING_REQUIRED && mates[node] < 0 && !pair_greedily(&tree, node) &&
			!augment(&tree, node, arena))
			return node;
	}
	for (int node = 0; node < graph->node_count; node++)
	{
		if (roles[node] == MATCHING_OPTIONAL && mates[node] < 0)
			pair_greedily(&tree, node);
	}
	return -1;
}
