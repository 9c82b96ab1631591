/*
 * From canonical ranks to the order in which a chemist would like to read the atoms.
 *
 * A depth-first search from the lowest rank picks a spanning tree, whose other bonds become ring
 * closures.  The atoms are then numbered so that at each fork the smaller branches come first, and
 * the largest goes on as the chain: "CC(O)CCC" rather than "CC(CCC)O".
 *
 * Every choice depends on the ranks alone, so the order is canonical.  Each atom comes after its
 * parent and each branch is a run of numbers, which the stored format and notation_write.c rely on.
 */
#include "chem/perceive/output_order.h"

#include <limits.h>

typedef struct DepthFirstWalk
{
	const Draft *draft;
	int *ranks;
	int *visited; /* atoms, in the order of the search */
	int visited_count;
	int *times;		   /* by atom: its place among them */
	int *parent_bonds; /* by atom; UNSEEN before its visit */
	int *parents;
} DepthFirstWalk;

#define UNSEEN (-2)

/* Multiple bonds go first, so that they do not end up as ring closures. */
static const Link *
next_step(const DepthFirstWalk *walk, int atom)
{
	const Link *best = NULL;
	int best_key = INT_MAX;

	for_each_link (link, &walk->draft->graph, atom)
	{
		BondKind kind = (BondKind) walk->draft->bonds[link->edge].kind;
		int key = walk->ranks[link->node] + (kind == BOND_SINGLE) * MAX_ATOMS;
		bool better = (walk->parent_bonds[link->node] == UNSEEN) & (key < best_key);

		best = better ? link : best;
		best_key = better ? key : best_key;
	}
	return best;
}

static void
visit(DepthFirstWalk *walk, int atom, int parent, int bond)
{
	walk->times[atom] = walk->visited_count;
	walk->visited[walk->visited_count++] = atom;
	walk->parents[atom] = parent;
	walk->parent_bonds[atom] = bond;
}

static void
walk_component(DepthFirstWalk *walk, int root)
{
	int atom = root;

	visit(walk, root, -1, -1);
	while (atom >= 0 && walk->visited_count < walk->draft->graph.node_count)
	{
		const Link *step = next_step(walk, atom);

		if (step != NULL)
			visit(walk, step->node, atom, step->edge);
		atom = step != NULL ? step->node : walk->parents[atom];
	}
}

/* Short branches go first, in brackets, and the longest continues the chain. */
static int
atoms_in_earlier_branches(const DepthFirstWalk *walk, const int *sizes, int atom)
{
	int count = 0;

	for_each_link (link, &walk->draft->graph, walk->parents[atom])
	{
		int other = link->node;
		bool earlier = (sizes[other] < sizes[atom]) |
					   ((sizes[other] == sizes[atom]) & (walk->times[other] < walk->times[atom]));

		count += (earlier & (walk->parents[other] == walk->parents[atom])) * sizes[other];
	}
	return count;
}

OutputOrder
output_order(const Draft *draft, const int *order)
{
	Arena *arena = draft->arena;
	int count = draft->graph.node_count;
	DepthFirstWalk walk = {.draft = draft,
						   .ranks = ARENA_ARRAY(arena, int, count),
						   .visited = ARENA_ARRAY(arena, int, count),
						   .times = ARENA_ARRAY(arena, int, count),
						   .parent_bonds = ARENA_ARRAY(arena, int, count),
						   .parents = ARENA_ARRAY(arena, int, count)};
	OutputOrder output = {ARENA_ARRAY(arena, int, count), ARENA_ARRAY(arena, int, count),
						  walk.parent_bonds};
	int *sizes = ARENA_ARRAY(arena, int, count);

	for (int rank = 0; rank < count; rank++)
	{
		walk.ranks[order[rank]] = rank;
		walk.parent_bonds[rank] = UNSEEN;
		sizes[rank] = 1;
	}
	while (walk.visited_count < count)
		walk_component(&walk, order[walk.visited_count]);
	for (int i = count - 1; i > 0; i--)
	{
		if (walk.parents[walk.visited[i]] >= 0)
			sizes[walk.parents[walk.visited[i]]] += sizes[walk.visited[i]];
	}
	for (int i = 0; i < count; i++)
	{
		int atom = walk.visited[i];
		int parent = walk.parents[atom];
		int number = parent < 0 ? i : output.numbers[parent] + 1;

		if (parent >= 0 && sizes[parent] > sizes[atom] + 1)
			number += atoms_in_earlier_branches(&walk, sizes, atom);
		output.numbers[atom] = number;
		output.atoms[number] = atom;
	}
	return output;
}
