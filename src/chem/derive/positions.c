/* One bond is placed at a time, in place of a hydrogen, and the result is searched for the next. */
#include "chem/derive/positions.h"

#include "chem/derive/edit.h"
#include "chem/sgroup_input.h"

static const Sgroup *
first_variable_bond(const Draft *draft)
{
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		const Sgroup *sgroup = &draft->sgroups[i];

		if (sgroup->kind == SGROUP_MULTICENTRE && !sgroup_is_haptic(draft, sgroup))
			return sgroup;
	}
	return NULL;
}

static bool
place_bond(const Draft *draft, int anchor, int atom, Problem *problem, Molecule *isomer)
{
	const Link *link = graph_links(&draft->graph, anchor);
	Edit edit = edit_empty(draft->arena);

	if (graph_degree(&draft->graph, anchor) != 1 || draft->bonds[link->edge].kind != BOND_SINGLE ||
		draft->atoms[atom].hydrogens == 0 || link->node == atom ||
		graph_find_edge(&draft->graph, link->node, atom) >= 0)
		return problem_report(problem, PROBLEM_UNSUPPORTED,
							  "A bond of variable position must be one single bond that takes the "
							  "place of a hydrogen, which it cannot be at atom %d.",
							  atom + 1);
	edit_add_molecule(&edit, draft);
	edit_remove_atom(&edit, anchor);
	edit_add_bond(&edit, link->node, atom, BOND_SINGLE);
	edit.draft.atoms[atom].hydrogens--;
	return edit_pack(&edit, problem, isomer, NULL);
}

/* No molecule has a further bond there, so the position is passed over. */
static bool
is_full_carbon(const Atom *atom)
{
	return atom->element == CARBON && atom->hydrogens == 0 && atom->valence == 4;
}

bool
molecule_visit_positions(const Molecule *molecule, Arena *arena, Problem *problem,
						 IsomerVisitor visit, void *state)
{
	Draft draft = molecule_unpack(molecule, arena);
	const Sgroup *variable = first_variable_bond(&draft);
	Arena mark = *arena;

	if (variable == NULL)
		visit(state, molecule);
	for (int i = 0; variable != NULL && i < variable->atom_count; i++)
	{
		Molecule isomer;

		host_check_cancel();
		if (is_full_carbon(&draft.atoms[variable->atoms[i]]))
			continue;
		if (!place_bond(&draft, variable->anchor, variable->atoms[i], problem, &isomer) ||
			!molecule_visit_positions(&isomer, arena, problem, visit, state))
			return false;
		arena_rewind(arena, &mark);
	}
	return true;
}
