/*
 * The Quasi-Threshold Mover (Brandes, Hamann, Strasser and Wagner, arXiv 1504.07379).
 *
 * A quasi-threshold graph joins each node of a forest to its ancestors, so a node's place is its
 * parent.  A move takes a node out, then picks its new parent and which of that one's children to
 * adopt.  Against leaving it alone, each relative saves an edit if it is a neighbour in the input,
 * and costs one if not.  Only the neighbours and their ancestors can matter, and only they are
 * seen.
 */
#include "edit/heuristics/mover.h"

#include "edit/heuristics/anneal.h"
#include "edit/heuristics/skeleton.h"

/* Moves between equally good places let later rounds gain where the first ones are stuck. */
#define USUAL_ROUNDS 20

typedef struct TreeNode
{
	int size; /* of its subtree */
	int first_child;
	int next;
	int previous;

	/* Of the node that moves; all zero between moves. */
	bool seen;
	bool is_neighbour;
	int neighbours_below; /* in its subtree */
	int saving_above;	  /* by having it and its ancestors */
	int saving_below;	  /* by adopting its best children */
} TreeNode;

typedef struct MoverForest
{
	Annealer annealer;
	TreeNode *nodes;
	int top;   /* the extra node above the roots */
	int *seen; /* parents before children */
	int seen_count;
	int *orphans; /* the children that the moving node had */
	int orphan_count;
} MoverForest;

static void
attach(MoverForest *forest, int node, int parent)
{
	TreeNode *nodes = forest->nodes;

	forest->annealer.places[node] = parent;
	nodes[node].previous = -1;
	nodes[node].next = nodes[parent].first_child;
	if (nodes[node].next >= 0)
		nodes[nodes[node].next].previous = node;
	nodes[parent].first_child = node;
}

static void
detach(MoverForest *forest, int node)
{
	TreeNode *nodes = forest->nodes;

	if (nodes[node].previous >= 0)
		nodes[nodes[node].previous].next = nodes[node].next;
	else
		nodes[forest->annealer.places[node]].first_child = nodes[node].next;
	if (nodes[node].next >= 0)
		nodes[nodes[node].next].previous = nodes[node].previous;
}

/* Adds to the sizes of a node's ancestors, and returns what they save it. */
static int
resize_ancestors(MoverForest *forest, int node, int change)
{
	const int *parents = forest->annealer.places;
	int saving = 0;

	for (int above = parents[node]; above != forest->top; above = parents[above])
	{
		forest->nodes[above].size += change;
		saving += forest->nodes[above].is_neighbour ? 1 : -1;
	}
	return saving;
}

static void
mark_neighbours(MoverForest *forest, int node, bool mark)
{
	for_each_link (link, &forest->annealer.task->graph, node)
		forest->nodes[link->node].is_neighbour = mark;
}

static void
load_forest(Annealer *annealer)
{
	MoverForest *forest = (MoverForest *) annealer;

	for (int node = 0; node <= forest->top; node++)
		forest->nodes[node] = (TreeNode){.size = 1, .first_child = -1, .seen = node == forest->top};
	annealer->edits = annealer->task->graph.edge_count;
	for (int node = 0; node < forest->top; node++)
	{
		host_tick(&annealer->ticks);
		attach(forest, node, annealer->places[node]);
		mark_neighbours(forest, node, true);
		annealer->edits -= resize_ancestors(forest, node, 1);
		mark_neighbours(forest, node, false);
	}
}

static void
take_out(MoverForest *forest, int node)
{
	int child;

	detach(forest, node);
	forest->orphan_count = 0;
	while ((child = forest->nodes[node].first_child) >= 0)
	{
		detach(forest, child);
		attach(forest, child, forest->annealer.places[node]);
		forest->orphans[forest->orphan_count++] = child;
	}
}

static inline int
adoption_saving(const TreeNode *node)
{
	return 2 * node->neighbours_below - node->size;
}

/* Lists a node and those of its ancestors that are not yet seen, from the top down. */
static void
see_path(MoverForest *forest, int node)
{
	const int *parents = forest->annealer.places;
	int first = forest->seen_count;
	int slot;

	for (int above = node; !forest->nodes[above].seen; above = parents[above])
	{
		forest->nodes[above].seen = true;
		forest->seen_count++;
	}
	for (slot = forest->seen_count; slot > first; node = parents[node])
		forest->seen[--slot] = node;
	for (; slot < forest->seen_count; slot++)
	{
		TreeNode *seen = &forest->nodes[forest->seen[slot]];

		seen->saving_above =
			forest->nodes[parents[forest->seen[slot]]].saving_above + 2 * seen->is_neighbour - 1;
	}
}

static AnnealMove
choose_parent(MoverForest *forest, int node, int temperature)
{
	Random *random = &forest->annealer.task->job->random;
	AnnealMove choice = NO_CHOICE;

	forest->seen_count = 0;
	forest->nodes[forest->top].saving_below = forest->nodes[forest->top].neighbours_below = 0;
	for_each_link (link, &forest->annealer.task->graph, node)
		see_path(forest, link->node);
	for (int i = forest->seen_count - 1; i >= 0; i--)
	{
		TreeNode *seen = &forest->nodes[forest->seen[i]];
		TreeNode *parent = &forest->nodes[forest->annealer.places[forest->seen[i]]];

		seen->neighbours_below += seen->is_neighbour;
		parent->neighbours_below += seen->neighbours_below;
		parent->saving_below += MAX_OF(adoption_saving(seen), 0);
		consider(&choice, forest->seen[i], seen->saving_above + seen->saving_below, random,
				 temperature);
	}
	consider(&choice, forest->top, forest->nodes[forest->top].saving_below, random, temperature);
	return choice;
}

/* Adopts the children that save edits, and by the toss of a coin those that make no difference. */
static void
put_back(MoverForest *forest, int node, int parent)
{
	Random *random = &forest->annealer.task->job->random;

	forest->nodes[node].size = 1;
	for (int i = 0; i < forest->seen_count; i++)
	{
		int other = forest->seen[i];
		TreeNode *seen = &forest->nodes[other];

		if (forest->annealer.places[other] == parent && adoption_saving(seen) >= 0 &&
			(adoption_saving(seen) > 0 || random_below(random, 2) == 0))
		{
			detach(forest, other);
			attach(forest, other, node);
			forest->nodes[node].size += seen->size;
		}
		seen->seen = seen->is_neighbour = false;
		seen->neighbours_below = seen->saving_below = 0;
	}
	attach(forest, node, parent);
	resize_ancestors(forest, node, 1);
}

static void
move_in_forest(Annealer *annealer, int node, int temperature)
{
	MoverForest *forest = (MoverForest *) annealer;
	AnnealMove choice;

	host_tick(&annealer->ticks);
	mark_neighbours(forest, node, true);
	annealer->edits += resize_ancestors(forest, node, -1);
	take_out(forest, node);
	choice = choose_parent(forest, node, temperature);
	for (int i = 0; i < forest->orphan_count; i++)
		annealer->edits += adoption_saving(&forest->nodes[forest->orphans[i]]);
	put_back(forest, node, choice.option);
	annealer->edits -= choice.saving;
}

static MoverForest
first_forest(Task *task)
{
	Arena *arena = task->job->scratch;
	int count = task->graph.node_count;

	return (MoverForest){.annealer = {.task = task,
									  .places = first_skeleton(&task->graph, arena),
									  .load = load_forest,
									  .move = move_in_forest},
						 .nodes = ARENA_ARRAY(arena, TreeNode, count + 1),
						 .top = count,
						 .seen = ARENA_ARRAY(arena, int, count),
						 .orphans = ARENA_ARRAY(arena, int, count)};
}

static void
offer_forest(MoverForest *forest)
{
	Task *task = forest->annealer.task;
	const int *parents = forest->annealer.places;
	Pairs edges = {0};

	for (int node = 0; node < forest->top; node++)
	{
		host_tick(&forest->annealer.ticks);
		for (int above = parents[node]; above != forest->top; above = parents[above])
			pairs_add(&edges, (Edge){above, node}, task->job->scratch);
	}
	task_offer_edges(task, &edges);
}

static void
move_greedily(MoverForest *forest, int rounds)
{
	Task *task = forest->annealer.task;
	Arena mark = *task->job->scratch;

	load_forest(&forest->annealer);
	for (int round = 0;
		 round < rounds && forest->annealer.edits > task->lower_bound && !task_is_over(task);
		 round++)
	{
		const int *order = random_order(forest->top, task->job);

		for (int i = 0; i < forest->top; i++)
			move_in_forest(&forest->annealer, order[i], FROZEN);
		arena_rewind(task->job->scratch, &mark);
	}
}

void
edit_by_moving(Task *task)
{
	int rounds = task->job->options->iterations;
	MoverForest forest = first_forest(task);

	move_greedily(&forest, rounds > 0 ? rounds : USUAL_ROUNDS);
	offer_forest(&forest);
}

/* It goes on from where the Mover ends, so it is never worse. */
void
anneal_forest(Task *task)
{
	MoverForest forest = first_forest(task);

	move_greedily(&forest, USUAL_ROUNDS);
	anneal(&forest.annealer);
	offer_forest(&forest);
}
