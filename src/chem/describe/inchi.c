/*
 * A molecule as the InChI library wants it.  The library itself runs in the helper program.
 *
 * It takes a Kekulé form with hydrogen counts and parities, and two things need translating:
 *
 * Perception stores the oxides of halogens with separated charges, perchloric acid as
 * [O-][Cl+3]([O-])([O-])O.  The library joins such charges in nitro groups, azides and the like,
 * but not at a halogen, so those get their double bonds back.
 *
 * Standard InChI has absolute stereo only.  A centre that is alone in its stereo group says
 * nothing, and is left undefined.  A group of several does say how they lie to each other, so each
 * such group is tried both ways and the isomer with the least key stands for all: racemic
 * trans-3-methylcyclohexylamine gets the key of (R,R) or of (S,S), and never that of a cis isomer.
 */
#include "chem/describe/inchi.h"

#include "chem/helper/inchi_library.h"
#include "chem/helper/tasks.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/kekulize.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"

bool
report_missing_inchi_library(Problem *problem)
{
	problem_report(problem, PROBLEM_UNSUPPORTED, "motif was built without the InChI library.");
	return problem_hint(problem, "Install libinchi-dev and build motif again.");
}

bool
report_inchi_complaint(Problem *problem, ProblemKind kind, const HelperMessage *reply)
{
	const MessagePart *complaint = &reply->parts[INCHI_COMPLAINT];

	return problem_report(problem, kind, "The InChI library says: %s.",
						  complaint->size > 0 ? (const char *) complaint->bytes : "no result");
}

#ifdef MOTIF_WITH_INCHI

#include <inchi_api.h>
#include <math.h>

/* Each doubles the work.  Further groups stay as they are stored, which is canonical too. */
#define MAX_INVERTED_GROUPS 8

typedef struct InchiStructure
{
	inchi_Atom *atoms;
	inchi_Stereo0D *stereo;
	int stereo_count;
	int groups[MAX_INVERTED_GROUPS];
	int group_count;
} InchiStructure;

static bool
is_oxide_of_halogen(const Draft *draft, int atom)
{
	bool is_oxide = element_is_halogen(draft->atoms[atom].element);

	for_each_link (link, &draft->graph, atom)
		is_oxide &= draft->atoms[link->node].element == OXYGEN;
	return is_oxide;
}

static void
join_charges(Draft *draft, int atom)
{
	Atom *centre = &draft->atoms[atom];

	for_each_link (link, &draft->graph, atom)
	{
		Atom *oxygen = &draft->atoms[link->node];

		if (centre->charge <= 0 || oxygen->charge != -1 ||
			draft->bonds[link->edge].kind != BOND_SINGLE)
			continue;
		draft->bonds[link->edge].kind = BOND_DOUBLE;
		oxygen->charge++;
		oxygen->valence++;
		centre->charge--;
		centre->valence++;
	}
}

static bool
report_atom(Problem *problem, int atom, const char *what)
{
	return problem_report(problem, PROBLEM_UNSUPPORTED, "InChI cannot describe the %s of atom %d.",
						  what, atom + 1);
}

static bool
fill_atom(const Draft *draft, int i, inchi_Atom *out)
{
	const Atom *atom = &draft->atoms[i];
	const Element *element = &elements[atom->element];
	int radicals = element->electropositive ? 0 : count_radicals(atom);

	if (graph_degree(&draft->graph, i) > MAXVAL || atom->hydrogens > MAXVAL)
		return report_atom(draft->problem, i, "many bonds");
	if (atom->isotope != 0 && fabs(atom->isotope - element->weight) >= ISOTOPIC_SHIFT_MAX - 1)
		return report_atom(draft->problem, i, "isotope");
	memcpy(out->elname, element->symbol, sizeof(element->symbol));
	out->num_iso_H[0] = (S_CHAR) atom->hydrogens;
	out->isotopic_mass = (AT_NUM) atom->isotope;
	out->charge = (S_CHAR) atom->charge;
	if (element->valence_count > 0 && (radicals == 1 || radicals == 2))
		out->radical = radicals == 1 ? INCHI_RADICAL_DOUBLET : INCHI_RADICAL_TRIPLET;
	for_each_link (link, &draft->graph, i)
	{
		BondKind kind = (BondKind) draft->bonds[link->edge].kind;

		if (kind == BOND_ZERO)
			continue;

		/* Standard InChI cuts all bonds to metals, so the order of those does not matter. */
		out->neighbor[out->num_bonds] = (AT_NUM) link->node;
		out->bond_type[out->num_bonds++] = (S_CHAR) (kind <= BOND_TRIPLE ? kind : BOND_SINGLE);
	}
	return true;
}

/* The centre stands in for its hydrogen or lone pair, and then has to come first. */
static inchi_Stereo0D
centre_stereo(const Draft *draft, int atom)
{
	inchi_Stereo0D stereo = {.central_atom = (AT_NUM) atom, .type = INCHI_StereoType_Tetrahedral};
	int count = 0;
	int swaps = 0;

	if (graph_degree(&draft->graph, atom) == 3)
	{
		stereo.neighbor[count++] = (AT_NUM) atom;
		swaps = 3;
	}
	for_each_link (link, &draft->graph, atom)
	{
		stereo.neighbor[count++] = (AT_NUM) link->node;
		for (const Link *earlier = graph_links(&draft->graph, atom); earlier < link; earlier++)
			swaps += earlier->node > link->node;
	}
	stereo.parity = parity_after((Parity) draft->atoms[atom].parity, swaps) == PARITY_CLOCKWISE
						? INCHI_PARITY_EVEN
						: INCHI_PARITY_ODD;
	return stereo;
}

static inchi_Stereo0D
bond_stereo(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];

	return (inchi_Stereo0D){
		{(AT_NUM) first_substituent(&draft->graph, bond, edge.from, NULL), (AT_NUM) edge.from,
		 (AT_NUM) edge.to, (AT_NUM) first_substituent(&draft->graph, bond, edge.to, NULL)},
		NO_ATOM,
		INCHI_StereoType_DoubleBond,
		draft->bonds[bond].parity == PARITY_TRANS ? INCHI_PARITY_EVEN : INCHI_PARITY_ODD};
}

/* To InChI, an atom with both a hydrogen and a lone pair is no centre. */
static bool
is_centre(const Draft *draft, int atom)
{
	return draft->atoms[atom].parity != PARITY_NONE && graph_degree(&draft->graph, atom) >= 3 &&
		   draft_count_bonds(draft, atom, BOND_ZERO) == 0;
}

static int
count_centres(const Draft *draft, int group, int atom_count)
{
	int count = 0;

	for (int atom = 0; atom < atom_count; atom++)
		count += draft->atoms[atom].group == group &&
				 (is_centre(draft, atom) || draft_is_cumulated(draft, atom));
	return count;
}

static void
add_centre(const Draft *draft, inchi_Stereo0D stereo, InchiStructure *structure)
{
	int atom = stereo.central_atom;
	int group = draft->atoms[atom].group;

	if (group != 0 && count_centres(draft, group, draft->graph.node_count) == 1)
		return;
	if (group != 0 && count_centres(draft, group, atom) == 0 &&
		structure->group_count < MAX_INVERTED_GROUPS)
		structure->groups[structure->group_count++] = group;
	structure->stereo[structure->stereo_count++] = stereo;
}

/* Standard InChI has the stereo of an allene, but not that of an atropisomer or a metal. */
static void
add_allene(const Draft *draft, const Arrangement *axis, InchiStructure *structure)
{
	int middle = allene_centre(draft, axis);
	int first = !ligand_is_atom(axis->ligands[0]);
	int last = !ligand_is_atom(axis->ligands[2]);

	if (middle < 0 || graph_find_edge(&draft->graph, middle, axis->ends[0]) < 0)
		return;
	add_centre(draft,
			   (inchi_Stereo0D){{(AT_NUM) axis->ligands[first], (AT_NUM) axis->ends[0],
								 (AT_NUM) axis->ends[1], (AT_NUM) axis->ligands[2 + last]},
								(AT_NUM) middle,
								INCHI_StereoType_Allene,
								first == last ? INCHI_PARITY_EVEN : INCHI_PARITY_ODD},
			   structure);
}

/* To InChI an allene is a centre at its middle atom, so that takes the stereo group of its ends. */
static void
group_allene_centres(Draft *draft)
{
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const int *ends = draft->arrangements[i].ends;
		int middle = allene_centre(draft, &draft->arrangements[i]);

		if (middle >= 0)
			draft->atoms[middle].group =
				MAX_OF(draft->atoms[ends[0]].group, draft->atoms[ends[1]].group);
	}
}

static bool
fill_structure(Draft *draft, InchiStructure *structure)
{
	const Graph *graph = &draft->graph;

	restore_kekule_form(draft);
	group_allene_centres(draft);
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (draft->atoms[atom].charge > 0 && is_oxide_of_halogen(draft, atom))
			join_charges(draft, atom);
	}
	*structure = (InchiStructure){ARENA_ZEROS(draft->arena, inchi_Atom, graph->node_count),
								  ARENA_ARRAY(draft->arena, inchi_Stereo0D, 2 * graph->node_count)};
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (!fill_atom(draft, atom, &structure->atoms[atom]))
			return false;
		if (is_centre(draft, atom))
			add_centre(draft, centre_stereo(draft, atom), structure);
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		if (draft->bonds[bond].parity != PARITY_NONE)
			structure->stereo[structure->stereo_count++] = bond_stereo(draft, bond);
	}
	for (int i = 0; i < draft->arrangement_count; i++)
		add_allene(draft, &draft->arrangements[i], structure);
	return true;
}

static void
invert_group(const Draft *draft, InchiStructure *structure, int group)
{
	for (int i = 0; i < structure->stereo_count; i++)
	{
		inchi_Stereo0D *stereo = &structure->stereo[i];

		if (stereo->central_atom != NO_ATOM && draft->atoms[stereo->central_atom].group == group)
			stereo->parity =
				stereo->parity == INCHI_PARITY_ODD ? INCHI_PARITY_EVEN : INCHI_PARITY_ODD;
	}
}

static bool
ask_library(const Draft *draft, const InchiStructure *structure, HelperMessage *reply)
{
	HelperMessage request = {
		TASK_WRITE_INCHI,
		{[INCHI_ATOMS] = MESSAGE_ARRAY(structure->atoms, draft->graph.node_count),
		 [INCHI_STEREO] = MESSAGE_ARRAY(structure->stereo, structure->stereo_count)}};

	return host_ask_helper(&request, reply, draft->arena) ||
		   report_inchi_complaint(draft->problem, PROBLEM_UNSUPPORTED, reply);
}

/* Goes through the isomers in the order of a Gray code, which inverts one group at each step. */
static bool
find_least_isomer(const Draft *draft, InchiStructure *structure, HelperMessage *least)
{
	if (!ask_library(draft, structure, least))
		return false;
	for (unsigned step = 1; step < 1U << structure->group_count; step++)
	{
		HelperMessage reply;

		invert_group(draft, structure, structure->groups[__builtin_ctz(step)]);
		if (!ask_library(draft, structure, &reply))
			return false;
		if (strcmp(reply.parts[INCHI_KEY].bytes, least->parts[INCHI_KEY].bytes) < 0)
			*least = reply;
	}
	return true;
}

static bool
has_wildcard(const Molecule *molecule)
{
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		if (molecule_fact(molecule, atom, FACT_ELEMENT) == WILDCARD)
			return true;
	}
	return false;
}

/* Without its brackets a polymer would get the InChI of one of its members. */
static bool
is_polymer(const Draft *draft)
{
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind < SGROUP_COMPONENT)
			return true;
	}
	return false;
}

bool
molecule_to_inchi(const Molecule *molecule, bool as_key, Arena *arena, Problem *problem,
				  const char **inchi)
{
	InchiStructure structure;
	HelperMessage reply;
	Draft draft;

	*inchi = NULL;
	if (molecule->atom_count == 0 || has_wildcard(molecule))
		return true;
	if (molecule->atom_count > MAX_INCHI_ATOMS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "Its %d atoms pass the limit of %d for standard InChI.",
							  molecule->atom_count, MAX_INCHI_ATOMS);
	draft = molecule_unpack(molecule, arena);
	draft.problem = problem;
	if (is_polymer(&draft))
		return true;
	if (!fill_structure(&draft, &structure) || !find_least_isomer(&draft, &structure, &reply))
		return false;
	*inchi = reply.parts[as_key ? INCHI_KEY : INCHI_TEXT].bytes;
	return true;
}

#else

bool
molecule_to_inchi(const Molecule *molecule, bool as_key, Arena *arena, Problem *problem,
				  const char **inchi)
{
	return report_missing_inchi_library(problem);
}

#endif
