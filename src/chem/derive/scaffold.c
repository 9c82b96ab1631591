#include "chem/derive/scaffold.h"

#include "chem/derive/pieces.h"

static bool
is_doubly_bonded_to(const Draft *whole, int atom, const bool *core)
{
	for_each_link (link, &whole->graph, atom)
	{
		if (core[link->node] && whole->bonds[link->edge].kind == BOND_DOUBLE)
			return true;
	}
	return false;
}

void
keep_scaffold_atoms(const Draft *whole, bool *kept)
{
	const Graph *graph = &whole->graph;
	bool *core =
		memcpy(ARENA_ARRAY(whole->arena, bool, graph->node_count), kept, graph->node_count);
	int *degrees = ARENA_ZEROS(whole->arena, int, graph->node_count);
	int *loose = ARENA_ARRAY(whole->arena, int, graph->node_count + 1);
	int loose_count = 0;

	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		degrees[graph->edges[bond].from] += kept[graph->edges[bond].to];
		degrees[graph->edges[bond].to] += kept[graph->edges[bond].from];
	}
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		loose[loose_count] = atom;
		loose_count += kept[atom] & (degrees[atom] <= 1);
	}
	for (int i = 0; i < loose_count; i++)
	{
		core[loose[i]] = false;
		for_each_link (link, graph, loose[i])
		{
			if (kept[link->node] && --degrees[link->node] == 1)
				loose[loose_count++] = link->node;
		}
	}
	for (int i = 0; i < loose_count; i++)
		kept[loose[i]] = is_doubly_bonded_to(whole, loose[i], core);
}

bool
molecule_scaffold(const Molecule *molecule, Arena *arena, Problem *problem, Molecule *scaffold)
{
	Draft whole = molecule_unpack(molecule, arena);
	bool *kept = arena_fill(arena, molecule->atom_count, true);

	keep_scaffold_atoms(&whole, kept);
	return molecule_piece(&whole, kept, problem, scaffold);
}

bool
scaffold_tree_leaf(const Molecule *molecule, Arena *arena, Problem *problem, Molecule *scaffold)
{
	Draft whole = molecule_unpack(molecule, arena);
	bool *kept = largest_fragment_atoms(&whole, true);

	keep_scaffold_atoms(&whole, kept);
	return molecule_piece(&whole, kept, problem, scaffold);
}
