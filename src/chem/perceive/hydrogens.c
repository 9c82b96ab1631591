#include "chem/perceive/hydrogens.h"

#include "chem/perceive/stereo.h"

/* An imine's hydrogen is the only substituent that its stereo can refer to. */
static bool
carries_stereo(const Draft *draft, int bearer)
{
	if (graph_degree(&draft->graph, bearer) != 2 || draft->atoms[bearer].element == CARBON ||
		draft->atoms[bearer].hydrogens > 0)
		return false;
	for_each_link (link, &draft->graph, bearer)
	{
		if (draft->bonds[link->edge].parity != PARITY_NONE)
			return true;
	}
	return false;
}

/* The hydrogen that ends a polymer shows where its bracket is crossed. */
static bool
bounds_sgroup(const Draft *draft, Edge bond)
{
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (sgroup_is_crossed_by(&draft->sgroups[i], bond))
			return true;
	}
	return false;
}

static bool
is_foldable(const Draft *draft, int atom)
{
	const Atom *hydrogen = &draft->atoms[atom];
	const Link *link = graph_links(&draft->graph, atom);

	return hydrogen->element == HYDROGEN && hydrogen->isotope == 0 && hydrogen->charge == 0 &&
		   hydrogen->hydrogens == 0 && graph_degree(&draft->graph, atom) == 1 &&
		   draft->bonds[link->edge].kind == BOND_SINGLE &&
		   draft->atoms[link->node].element > HYDROGEN && !carries_stereo(draft, link->node) &&
		   !bounds_sgroup(draft, (Edge){atom, link->node});
}

/* Folded hydrogens have the highest numbers, which is where a Parity expects a count. */
static void
restate_stereo(Draft *draft, const int *numbers)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		draft->atoms[atom].parity = centre_parity_under(draft, atom, numbers);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		draft->bonds[bond].parity = bond_parity_under(draft, bond, numbers);
}

static void
restate_annex(Draft *draft, const int *numbers)
{
	const Sgroup *sgroups = draft->sgroups;

	for (int i = 0; i < draft->arrangement_count; i++)
		draft->arrangements[i] = arrangement_renumbered(&draft->arrangements[i], numbers);
	draft->sgroups = ARENA_ARRAY(draft->arena, Sgroup, draft->sgroup_count);
	draft->sgroup_capacity = draft->sgroup_count;
	for (int i = 0; i < draft->sgroup_count; i++)
		draft->sgroups[i] = sgroup_renumbered(&sgroups[i], numbers, draft->arena);
}

bool
fold_hydrogens(Draft *draft)
{
	Graph *graph = &draft->graph;
	int *numbers = ARENA_ARRAY(draft->arena, int, graph->node_count);
	int atom_count = 0;
	int bond_count = 0;

	for (int atom = 0; atom < graph->node_count; atom++)
		numbers[atom] = is_foldable(draft, atom) ? LIGAND_HYDROGEN : atom_count++;
	if (atom_count == graph->node_count)
		return false;

	restate_stereo(draft, numbers);
	if (draft_has_annex(draft))
		restate_annex(draft, numbers);
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];

		if (numbers[edge.from] == LIGAND_HYDROGEN || numbers[edge.to] == LIGAND_HYDROGEN)
		{
			Atom *bearer =
				&draft->atoms[numbers[edge.from] == LIGAND_HYDROGEN ? edge.to : edge.from];

			bearer->hydrogens++;
			bearer->drawn_hydrogens++;
			continue;
		}
		draft->bonds[bond_count] = draft->bonds[bond];
		graph->edges[bond_count++] = (Edge){numbers[edge.from], numbers[edge.to]};
	}
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (numbers[atom] != LIGAND_HYDROGEN)
			draft->atoms[numbers[atom]] = draft->atoms[atom];
	}
	graph->node_count = atom_count;
	graph->edge_count = bond_count;
	graph_link(graph, draft->arena);
	return true;
}
