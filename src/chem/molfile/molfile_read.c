/* A connection table taken as a molecule. */
#include "chem/molfile/molfile.h"

#include "chem/molfile/ctab.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/valence.h"

static bool
report_query(const Ctab *ctab, const char *what, int line)
{
	return problem_report(ctab->draft.problem, PROBLEM_INVALID,
						  "The %s at line %d is a query, which a molecule cannot hold.", what,
						  line);
}

/* Hydrogen counts are let pass, because some programs fill them in for every atom. */
static bool
check_no_query(const Ctab *ctab)
{
	for (int i = 0; i < ctab->draft.graph.node_count; i++)
	{
		const CtabAtom *atom = &ctab->atoms[i];

		if (atom->choices != NULL || atom->smarts != NULL || atom->substituents != 0 ||
			atom->ring_bonds != 0 || atom->unsaturated)
			return report_query(ctab, "atom", ctab->draft.atoms[i].position);
	}
	for (int i = 0; i < ctab->draft.graph.edge_count; i++)
	{
		if (is_query_type(ctab->bonds[i].type) || ctab->bonds[i].topology != TOPOLOGY_EITHER)
			return report_query(ctab, "bond", ctab->bonds[i].line);
	}
	return true;
}

static void
complete_atom(Ctab *ctab, int i)
{
	Draft *draft = &ctab->draft;
	Atom *atom = &draft->atoms[i];
	const CtabAtom *drawn = &ctab->atoms[i];

	if (atom->element == WILDCARD && drawn->r_group != 0)
		atom->isotope = (uint16_t) drawn->r_group;
	atom->aromatic = draft_count_bonds(draft, i, BOND_AROMATIC) > 0;
	if (atom->aromatic)
		atom->hydrogens = (int16_t) drawn->stated_hydrogens;
	if (drawn->valence != 0)
	{
		atom->hydrogens_fixed = true;
		atom->hydrogens +=
			(int16_t) MAX_OF(drawn->valence - work_out_valence(draft, i, atom).total, 0);
	}
}

static bool
all_hydrogens_are_drawn(const Draft *draft)
{
	bool on_carbon = false;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		if (work_out_valence(draft, i, &draft->atoms[i]).implied_hydrogens > 0)
			return false;
		on_carbon |= draft->atoms[i].element == CARBON && draft_all_hydrogens(draft, i) > 0;
	}
	return on_carbon;
}

/* A program that adds every hydrogen has to put an imine's on one side, and means nothing by it. */
static void
drop_imine_stereo(Draft *draft)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Link *links = graph_links(&draft->graph, i);

		for (int side = 0; graph_degree(&draft->graph, i) == 2 && side < 2; side++)
		{
			const Atom *substituent = &draft->atoms[links[side].node];

			if (substituent->element == HYDROGEN && substituent->isotope == 0)
				draft->bonds[links[!side].edge].parity = PARITY_NONE;
		}
	}
}

bool
molecule_from_molfile(const char *text, int first_line, Arena *arena, Problem *problem,
					  Molecule *molecule)
{
	Ctab ctab;

	if (!ctab_read(text, first_line, arena, problem, &ctab) || !check_no_query(&ctab))
		return false;
	for (int atom = 0; atom < ctab.draft.graph.node_count; atom++)
		complete_atom(&ctab, atom);
	if (!ctab_assign_stereo(&ctab))
		return false;
	if (all_hydrogens_are_drawn(&ctab.draft))
		drop_imine_stereo(&ctab.draft);
	return molecule_from_draft(&ctab.draft, molecule);
}
