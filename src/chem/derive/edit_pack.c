/* From an edit to a molecule.  An atom's "position" is its number in the edit, from 1. */
#include <stdlib.h>

#include "chem/derive/edit_stereo.h"
#include "chem/derive/follow_sgroups.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/perceive.h"

static void
copy_atoms_left(const Edit *edit, Remainder *remainder)
{
	Draft *draft = &remainder->draft;

	for (int i = 0; i < edit->draft.graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[draft->graph.node_count];

		remainder->numbers[i] = edit->atoms[i].removed ? -1 : draft->graph.node_count++;
		if (edit->atoms[i].removed)
			continue;
		*atom = edit->draft.atoms[i];
		atom->position = i + 1;
		atom->ring_bonds = 0;
		atom->ring_count = atom->smallest_ring = 0;
		draft->has_stereo_groups |= atom->group != 0;
	}
}

static void
copy_bonds_left(const Edit *edit, Remainder *remainder)
{
	Graph *graph = &remainder->draft.graph;

	for (int i = 0; i < edit->draft.graph.edge_count; i++)
	{
		Edge edge = edit->draft.graph.edges[i];
		const Bond *bond = &edit->draft.bonds[i];

		if (!edit_has_bond(edit, i))
			continue;
		remainder->edited_bonds[graph->edge_count] = i;
		remainder->draft.bonds[graph->edge_count] =
			(Bond){.kind = bond->kind, .parity = bond->parity};
		graph->edges[graph->edge_count++] =
			(Edge){remainder->numbers[edge.from], remainder->numbers[edge.to]};
	}
	graph_link(graph, remainder->draft.arena);
}

static Remainder
what_is_left(const Edit *edit, Problem *problem)
{
	Arena *arena = edit->draft.arena;
	const Graph *graph = &edit->draft.graph;
	Remainder remainder = {{.arena = arena,
							.problem = problem,
							.graph.edges = ARENA_ARRAY(arena, Edge, graph->edge_count),
							.atoms = ARENA_ARRAY(arena, Atom, graph->node_count),
							.bonds = ARENA_ARRAY(arena, Bond, graph->edge_count)},
						   ARENA_ARRAY(arena, int, graph->node_count),
						   ARENA_ARRAY(arena, int, graph->edge_count)};

	copy_atoms_left(edit, &remainder);
	copy_bonds_left(edit, &remainder);
	return remainder;
}

static void
copy_sgroups_left(const Edit *edit, Remainder *remainder)
{
	bool *is_new = ARENA_ARRAY(edit->draft.arena, bool, edit->draft.graph.edge_count);

	for (int bond = 0; bond < edit->draft.graph.edge_count; bond++)
		is_new[bond] = edit->bonds[bond].is_new;
	follow_sgroups((MoleculeChange){&edit->draft, remainder->numbers, is_new}, &remainder->draft);
}

static bool
report_limit(const Draft *draft, int limit, const char *what)
{
	return problem_report(draft->problem, PROBLEM_TOO_LARGE,
						  "The changed molecule passes the limit of %d %s.", limit, what);
}

/* What the readers check as they go, and perception relies on. */
static bool
check_limits(const Edit *edit, const Draft *draft)
{
	if (draft->graph.node_count > MAX_ATOMS)
		return report_limit(draft, MAX_ATOMS, "atoms");
	if (draft->graph.edge_count > MAX_BONDS)
		return report_limit(draft, MAX_BONDS, "bonds");
	if (edit->draft.sgroup_count > MAX_SGROUPS)
		return report_limit(draft, MAX_SGROUPS, "structural groups");
	if (edit->stereo_group_count > MAX_STEREO_GROUP_NUMBER)
		return report_limit(draft, MAX_STEREO_GROUP_NUMBER, "stereo groups");
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];

		if (graph_degree(&draft->graph, i) > MAX_DEGREE)
			return report_limit(draft, MAX_DEGREE, "bonds at one atom");
		if (abs(atom->charge) > MAX_CHARGE)
			return report_limit(draft, MAX_CHARGE, "charges on one atom");
		if (atom->hydrogens < 0)
			return problem_report(draft->problem, PROBLEM_INVALID,
								  "Atom %d loses a hydrogen that it does not have.",
								  atom->position);
	}
	return true;
}

bool
edit_pack(const Edit *edit, Problem *problem, Molecule *molecule, int *numbers)
{
	Remainder remainder = what_is_left(edit, problem);
	Draft *draft = &remainder.draft;
	OutputOrder output;

	if (!check_limits(edit, draft))
		return false;
	follow_ligands(edit, &remainder);
	if (edit->draft.sgroup_count > 0)
		copy_sgroups_left(edit, &remainder);
	if (!draft_perceive(draft, &output))
		return false;
	*molecule = molecule_pack(draft, &output);
	for (int i = 0; numbers != NULL && i < edit->draft.graph.node_count; i++)
		numbers[i] = -1;
	for (int i = 0; numbers != NULL && i < draft->graph.node_count; i++)
		numbers[draft->atoms[i].position - 1] = output.numbers[i];
	return true;
}
