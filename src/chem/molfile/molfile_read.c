/* A connection table taken as a molecule. */
#include "chem/molfile/molfile.h"

#include "chem/molfile/ctab.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/valence.h"

/* RDKit writes the "*" at the end of a polymer or of a multi-centre bond as "not hydrogen". */
static void
settle_open_ends(Ctab *ctab)
{
	for (int i = 0; i < ctab->draft.graph.node_count; i++)
	{
		const char *choices = ctab->atoms[i].choices;

		if (choices != NULL && strcmp(choices, generic_atom_choices(span_of("A"))) == 0 &&
			graph_degree(&ctab->draft.graph, i) == 1)
			ctab->atoms[i].choices = NULL;
	}
}

static bool
check_no_query_bonds(const Ctab *ctab)
{
	for (int i = 0; i < ctab->draft.graph.edge_count; i++)
	{
		if (is_query_type(ctab->bonds[i].type) || ctab->bonds[i].topology != TOPOLOGY_EITHER)
			return report_query(&ctab->draft, "bond", ctab->bonds[i].line);
	}
	return true;
}

/*
 * An ion of the heavier elements in groups 13 to 16 takes the hydrogens of the neutral atom with as
 * many electrons, as in current RDKit: Sn+ is like In, and In+ is like Cd, which takes none.  Nor
 * does thallium, whose usual valence is 1 as often as 3.
 */
static void
imply_ion_hydrogens(Draft *draft, int i)
{
	Atom *atom = &draft->atoms[i];
	int outer_electrons = elements[atom->element].outer_electrons;
	int like = atom->element - atom->charge;
	Atom neutral = {.element = (uint8_t) like, .radicals = atom->radicals};

	if ((atom->charge == 0 && atom->element != THALLIUM) || element_is_organic(atom->element) ||
		elements[atom->element].valence_count == 0 || outer_electrons < 3 || outer_electrons > 6)
		return;
	atom->hydrogens_fixed = true;
	if (like > WILDCARD && like < ELEMENT_COUNT && like != THALLIUM && atom->element != THALLIUM)
		atom->hydrogens =
			(int16_t) MAX_OF(work_out_valence(draft, i, &neutral).implied_hydrogens, 0);
}

static void
complete_atom(Ctab *ctab, int i)
{
	Draft *draft = &ctab->draft;
	Atom *atom = &draft->atoms[i];
	const AtomAnnotation *drawn = &ctab->atoms[i];

	atom->aromatic = draft_count_bonds(draft, i, BOND_AROMATIC) > 0;
	if (atom->aromatic)
		atom->hydrogens = (int16_t) drawn->stated_hydrogens;
	if (drawn->exact_hydrogens != 0)
	{
		atom->hydrogens_fixed = true;
		atom->hydrogens = (int16_t) MAX_OF(drawn->exact_hydrogens, 0);
	}
	else if (drawn->valence != 0)
	{
		atom->hydrogens_fixed = true;
		atom->hydrogens +=
			(int16_t) MAX_OF(drawn->valence - work_out_valence(draft, i, atom).total, 0);
	}
	else if (!atom->aromatic)
		imply_ion_hydrogens(draft, i);
}

/* The field is a query's, but some programs fill it in with what the atom has anyway. */
static bool
check_hydrogen_count(const Ctab *ctab, int i)
{
	const Draft *draft = &ctab->draft;
	const Atom *atom = &draft->atoms[i];
	int asked = MAX_OF(ctab->atoms[i].least_hydrogens, 0);
	int implied;

	if (ctab->atoms[i].least_hydrogens == 0)
		return true;
	implied = MAX_OF(work_out_valence(draft, i, atom).implied_hydrogens, 0);
	return asked == implied + atom->hydrogens || asked == implied + draft_all_hydrogens(draft, i) ||
		   report_query(draft, "hydrogen count", atom->position);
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
ctab_complete_molecule(Ctab *ctab)
{
	if (ctab->draft.sgroup_count > 0)
		settle_open_ends(ctab);
	if (!annotations_apply_to_molecule(&ctab->draft, ctab->atoms) || !check_no_query_bonds(ctab))
		return false;
	for (int atom = 0; atom < ctab->draft.graph.node_count; atom++)
	{
		complete_atom(ctab, atom);
		if (!check_hydrogen_count(ctab, atom))
			return false;
	}
	ctab_assign_stereo(ctab);
	if (all_hydrogens_are_drawn(&ctab->draft))
		drop_imine_stereo(&ctab->draft);
	return true;
}

bool
molecule_from_molfile(const char *text, int first_line, Arena *arena, Problem *problem,
					  Molecule *molecule)
{
	Ctab ctab;

	return ctab_read(text, first_line, arena, problem, &ctab) && ctab_complete_molecule(&ctab) &&
		   molecule_from_draft(&ctab.draft, molecule);
}
