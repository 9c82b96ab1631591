/* A connection table taken as a query, and spelled as SMARTS. */
#include "chem/molfile/molfile.h"

#include "chem/molfile/ctab.h"
#include "chem/perceive/output_order.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/smarts_write.h"

/* The highest count of each kind means "at least". */
#define MOST_SUBSTITUENTS 6
#define MOST_RING_BONDS 4

static void
add_count(TextBuffer *text, const char *primitive, int asked, int drawn, int most)
{
	int count = asked == COUNT_AS_DRAWN ? drawn : MAX_OF(asked, 0);

	if (asked == 0)
		return;
	text_add(text, primitive);
	text_add(text, asked >= most ? "{" : "");
	text_add_number(text, count);
	text_add(text, asked >= most ? "-}" : "");
}

static int
count_drawn_hydrogens(const Draft *draft, int atom)
{
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		count += draft->atoms[link->node].element == HYDROGEN;
	return count;
}

/* The format counts hydrogens beyond the drawn ones. */
static void
add_hydrogen_count(TextBuffer *text, int asked, int drawn)
{
	if (asked == 0)
		return;
	text_add(text, asked == COUNT_ZERO ? ";H{-" : ";H{");
	text_add_number(text, drawn + MAX_OF(asked, 0));
	text_add(text, asked == COUNT_ZERO ? "}" : "-}");
}

static const char *
atom_conditions(const Ctab *ctab, int i)
{
	const Draft *draft = &ctab->draft;
	const CtabAtom *atom = &ctab->atoms[i];
	int hydrogens = count_drawn_hydrogens(draft, i);
	TextBuffer text = {draft->arena};

	if (atom->choices != NULL && strcmp(atom->choices, "*") != 0)
	{
		text_add_char(&text, ';');
		text_add(&text, atom->choices);
	}
	add_hydrogen_count(&text,
					   atom->least_hydrogens != 0 ? atom->least_hydrogens : atom->stated_hydrogens,
					   hydrogens);
	add_count(&text, ";d", atom->substituents, graph_degree(&draft->graph, i) - hydrogens,
			  MOST_SUBSTITUENTS);
	add_count(&text, ";x", atom->ring_bonds, draft->atoms[i].ring_bonds, MOST_RING_BONDS);
	add_count(&text, ";v", atom->valence, 0, INT32_MAX);
	if (atom->unsaturated)
		text_add(&text, ";$(*=,#,:*)");
	if (atom->smarts != NULL)
	{
		text_add(&text, ";$(");
		text_add(&text, atom->smarts);
		text_add_char(&text, ')');
	}
	return text_finish(&text);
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

char *
smarts_from_molfile(const char *text, SmartsCheck check, Arena *arena, Problem *problem)
{
	Conditions conditions;
	uint8_t *aromaticity;
	OutputOrder layout;
	Ctab ctab;
	Draft *draft = &ctab.draft;

	if (!ctab_read(text, 1, arena, problem, &ctab) || !check_attached_smarts(&ctab, check) ||
		!ctab_assign_stereo(&ctab) || !open_grouped_centres(draft))
		return NULL;
	clean_up_groups(draft);
	aromaticity = ARENA_ARRAY(arena, uint8_t, draft->graph.edge_count);
	if (!ctab_find_aromatic_bonds(&ctab, aromaticity))
		return NULL;

	conditions = (Conditions){ARENA_ARRAY(arena, const char *, draft->graph.node_count),
							  ARENA_ARRAY(arena, const char *, draft->graph.edge_count)};
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		conditions.of_atom[atom] = atom_conditions(&ctab, atom);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		conditions.of_bond[bond] = bond_conditions(&ctab, bond, (Aromaticity) aromaticity[bond]);
	drop_unmeant_geometry(&ctab);
	layout = output_order(draft, atoms_by_component(draft));
	return smarts_from_draft(draft, &layout, &conditions);
}
