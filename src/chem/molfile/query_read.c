/* A connection table taken as a query, and spelled as SMARTS. */
#include "chem/molfile/molfile.h"

#include "chem/molfile/ctab.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/output_order.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"
#include "chem/sgroup_input.h"
#include "chem/smiles/smarts_write.h"

/* SMARTS has no word for a radical, but its valence tells it.  A metal's does not. */
static bool
state_radicals_as_valences(Ctab *ctab)
{
	const Draft *draft = &ctab->draft;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];
		int valence;

		if (atom->radicals == 0 || ctab->atoms[i].valence != 0)
			continue;
		if (atom->element == WILDCARD)
			return problem_report(draft->problem, PROBLEM_UNSUPPORTED,
								  "A radical of no one element (line %d) is not supported.",
								  atom->position);
		valence = work_out_valence(draft, i, atom).total;
		if (elements[atom->element].valence_count > 0)
			ctab->atoms[i].valence = valence > 0 ? valence : COUNT_ZERO;
	}
	return true;
}

static const char *
bond_conditions(Ctab *ctab, int i, Aromaticity aromaticity)
{
	static const char *const query_kinds[] = {[TYPE_SINGLE_OR_DOUBLE] = "-,=",
											  [TYPE_SINGLE_OR_AROMATIC] = "-,:",
											  [TYPE_DOUBLE_OR_AROMATIC] = "=,:",
											  [TYPE_ANY] = "~"};
	static const char *const topologies[] = {"", ";@", ";!@"};
	const CtabBond *drawn = &ctab->bonds[i];
	Bond *bond = &ctab->draft.bonds[i];
	TextBuffer text = {ctab->draft.arena};

	if (aromaticity == AROMATIC_ALWAYS)
		bond->kind = BOND_AROMATIC;
	if (drawn->type == TYPE_DOUBLE_OR_AROMATIC)
		bond->kind = BOND_DOUBLE;
	if (is_query_type(drawn->type))
		text_add(&text, query_kinds[drawn->type]);
	else if (bond->kind < BOND_DONATES)
		text_add(&text, bond_symbol((BondKind) bond->kind));
	if (aromaticity == AROMATIC_MAYBE &&
		(drawn->type <= TYPE_DOUBLE || drawn->type == TYPE_SINGLE_OR_DOUBLE))
		text_add(&text, ",:");
	text_add(&text, topologies[drawn->topology]);
	return text_finish(&text);
}

/* Every drawn double bond is cis or trans, so the format has a flag for when that is meant. */
static void
drop_unmeant_geometry(Ctab *ctab)
{
	Draft *draft = &ctab->draft;

	for (int i = 0; i < draft->graph.edge_count; i++)
	{
		Edge edge = draft->graph.edges[i];
		Bond *bond = &draft->bonds[i];
		bool is_meant = ctab->bonds[i].stereo_matters || (ctab->atoms[edge.from].stereo_matters &&
														  ctab->atoms[edge.to].stereo_matters);

		if (!is_meant || bond->kind != BOND_DOUBLE ||
			(bond->in_ring && bond->smallest_ring < SMALLEST_RING_WITH_TRANS_BOND))
			bond->parity = PARITY_NONE;
	}
}

/* The writer takes the components one after another. */
static int *
atoms_by_component(const Draft *draft)
{
	const int *component_of = draft->blocks.component_of_node;
	int *starts = ARENA_ZEROS(draft->arena, int, draft->blocks.component_count + 1);
	int *order = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		starts[component_of[atom] + 1]++;
	for (int i = 0; i < draft->blocks.component_count; i++)
		starts[i + 1] += starts[i];
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		order[starts[component_of[atom]]++] = atom;
	return order;
}

static bool
check_attached_smarts(const Ctab *ctab, SmartsCheck check)
{
	const Draft *draft = &ctab->draft;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Problem cause;

		if (ctab->atoms[i].smarts != NULL && !check(ctab->atoms[i].smarts, draft->arena, &cause))
			return problem_report(draft->problem, cause.kind,
								  "In the SMARTS of the atom at line %d: %s",
								  draft->atoms[i].position, cause.detail);
	}
	return true;
}

static bool
read_query_stereo(Ctab *ctab)
{
	Draft *draft = &ctab->draft;

	ctab_assign_stereo(ctab);
	if (draft->arrangement_count > 0 && !find_rings(draft))
		return false;
	drop_impossible_arrangements(draft, true);
	return open_grouped_centres(draft);
}

static bool *
find_hydrogen_choices(const Ctab *ctab)
{
	bool *flags = ARENA_ARRAY(ctab->draft.arena, bool, ctab->draft.graph.node_count);

	for (int i = 0; i < ctab->draft.graph.node_count; i++)
		flags[i] = annotation_allows_hydrogen(&ctab->draft, i, &ctab->atoms[i]);
	return flags;
}

char *
smarts_from_molfile(const char *text, SmartsCheck check, Arena *arena, Problem *problem)
{
	Conditions conditions;
	uint8_t *aromaticity;
	OutputOrder order;
	Ctab ctab;
	Draft *draft = &ctab.draft;

	if (!ctab_read(text, 1, arena, problem, &ctab) || !check_attached_smarts(&ctab, check) ||
		!read_query_stereo(&ctab) || !drop_sgroups_of_query(draft))
		return NULL;
	clean_up_groups(draft);
	if (!state_radicals_as_valences(&ctab))
		return NULL;
	aromaticity = ARENA_ARRAY(arena, uint8_t, draft->graph.edge_count);
	if (!ctab_find_aromatic_bonds(&ctab, aromaticity))
		return NULL;

	conditions = (Conditions){ARENA_ARRAY(arena, const char *, draft->graph.node_count),
							  ARENA_ARRAY(arena, const char *, draft->graph.edge_count),
							  find_hydrogen_choices(&ctab)};
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		conditions.of_atom[atom] = annotation_conditions(draft, atom, &ctab.atoms[atom]);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		conditions.of_bond[bond] = bond_conditions(&ctab, bond, (Aromaticity) aromaticity[bond]);
	drop_unmeant_geometry(&ctab);
	order = output_order(draft, atoms_by_component(draft));
	return smarts_from_draft(draft, &order, &conditions);
}
