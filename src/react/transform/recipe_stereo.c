/*
 * What the marks of a transform order for stereo.
 *
 * An "@" on the reactant side alone loses a centre, and one on the product side alone makes one.
 * With one on both, the centre is inverted if they differ, whichever form the molecule has.  Marks
 * with three or four written neighbours are compared as arrangements, through the map numbers, so
 * "[C@:1]([F:2])([Cl:3])[Br:4]>>[C@:1]([Cl:3])([F:2])[Br:4]" inverts.  Others are compared as
 * they are spelled.
 */
#include "react/transform/recipe_stereo.h"

static Parity
written_mark(const TransformMolecule *molecule, int atom)
{
	int parity = stated_fact(molecule, atom, FACT_PARITY);

	return parity != UNSTATED ? (Parity) parity : PARITY_NONE;
}

Parity
ascending_parity(const TransformMolecule *molecule, int atom)
{
	return parity_after(written_mark(molecule, atom),
						count_written_swaps(&molecule->written, atom));
}

/* The map numbers of three or four written neighbours, ascending by atom; -1 for a missing one. */
static bool
list_ligand_maps(const PartReader *written, int atom, int maps[4])
{
	const Graph *graph = &written->notation.graph;

	if (graph_degree(graph, atom) < 3 || graph_degree(graph, atom) > 4)
		return false;
	maps[0] = maps[1] = maps[2] = maps[3] = -1;
	for_each_link (link, graph, atom)
		maps[ascending_place(graph, atom, link->node)] = written->atoms[link->node].map;
	return true;
}

/* Exchanges between two orders of ligands.  Those that are not in both replace each other in turn.
 */
static int
count_ligand_swaps(const int before[4], const int after[4])
{
	int places[4] = {-1, -1, -1, -1};
	bool taken[4] = {false};
	int swaps = 0;

	for (int pass = 0; pass < 2; pass++)
	{
		for (int i = 0; i < 4; i++)
		{
			for (int j = 0; j < 4 && places[i] < 0; j++)
			{
				if (taken[j] || (pass == 0 && (before[i] != after[j] || before[i] == 0)))
					continue;
				places[i] = j;
				taken[j] = true;
			}
		}
	}
	for (int i = 0; i < 4; i++)
	{
		for (int j = 0; j < i; j++)
			swaps += places[j] > places[i];
	}
	return swaps;
}

bool
like_marks_invert(const TransformMolecule *reactant, int from, const TransformMolecule *product,
				  int to)
{
	int before[4];
	int after[4];
	int swaps;

	if (!list_ligand_maps(&reactant->written, from, before) ||
		!list_ligand_maps(&product->written, to, after))
		return false;
	swaps = count_written_swaps(&reactant->written, from) + count_ligand_swaps(before, after) +
			count_written_swaps(&product->written, to);
	return swaps % 2 != 0;
}

CentreChange
centre_change(const TransformMolecule *reactant, int from, const TransformMolecule *product, int to)
{
	Parity before = written_mark(reactant, from);
	Parity after = written_mark(product, to);

	if (before == PARITY_NONE)
		return after == PARITY_NONE ? CENTRE_KEPT : CENTRE_MADE;
	if (after == PARITY_NONE)
		return CENTRE_LOST;
	return (before == after) == like_marks_invert(reactant, from, product, to) ? CENTRE_INVERTED
																			   : CENTRE_KEPT;
}

/* Whether an atom has a written neighbour with that map number. */
static bool
has_neighbour_mapped(const PartReader *written, int atom, int map)
{
	for_each_link (link, &written->notation.graph, atom)
	{
		if (map != 0 && written->atoms[link->node].map == map)
			return true;
	}
	return false;
}

/* RDKit numbers the bonds of a SMARTS in their order, but ring closures last, by their digits. */
static int
bonds_before(const Notation *notation, int atom, int bond)
{
	int closure = notation->bonds[bond].closure;
	int count = 0;

	for_each_link (link, &notation->graph, atom)
	{
		int other = notation->bonds[link->edge].closure;

		count += other != closure ? other < closure : link->edge < bond;
	}
	return count;
}

/*
 * Where no marks say otherwise, RunReactants lists a new fourth neighbour where the product writes
 * it, and not last, where the hydrogen stood.  Transforms are written against those results.
 */
bool
gained_ligand_inverts(const TransformMolecule *reactant, int from, const TransformMolecule *product,
					  int to)
{
	const Notation *notation = &product->written.notation;
	int degree = graph_degree(&reactant->written.notation.graph, from);

	if (graph_degree(&notation->graph, to) != degree + 1 ||
		(degree >= 3 && written_mark(reactant, from) != PARITY_NONE))
		return false;
	for_each_link (link, &notation->graph, to)
	{
		if (!has_neighbour_mapped(&reactant->written, from, product->written.atoms[link->node].map))
			return bonds_before(notation, to, link->edge) % 2 == 0;
	}
	return false;
}

/* 0 if no bond at that end has one. */
static int
direction_at(const Notation *notation, int bond, int end, int *reference)
{
	for_each_link (link, &notation->graph, end)
	{
		*reference = link->node;
		if (link->edge != bond && notation->bonds[link->edge].direction != 0)
			return notation_direction_from(notation, link->edge, end);
	}
	return 0;
}

void
state_geometry(const Notation *notation, int i, ProductBond *bond)
{
	Edge edge = notation->graph.edges[i];
	int agreement = direction_at(notation, i, edge.from, &bond->references[0]) *
					direction_at(notation, i, edge.to, &bond->references[1]);

	bond->states_parity = graph_degree(&notation->graph, edge.from) > 1 &&
						  graph_degree(&notation->graph, edge.to) > 1;
	if (agreement != 0)
		bond->parity = agreement > 0 ? PARITY_CIS : PARITY_TRANS;
}
