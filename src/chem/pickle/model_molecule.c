/*
 * From a molecule to a Model.  RDKit does not sanitize what it unpickles, so the Model must hold
 * all that sanitizing would find: valences, hybridization, conjugation and rings.  It does assign
 * stereo again, from the directions of single bonds, so a double bond has those as well as its tag.
 */
#include "base/text_buffer.h"
#include "chem/perceive/aromaticity.h"
#include "chem/perceive/kekulize.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"
#include "chem/pickle/model_stereo.h"
#include "chem/sgroup_input.h"
#include "chem/smiles/bond_directions.h"

/* Where a SMILES needs no brackets, RDKit's reactions and editors expect to adjust the count. */
static bool
has_implied_hydrogens(const Draft *draft, int i)
{
	Atom bare = draft->atoms[i];
	Valence valence;

	if (!element_is_organic(bare.element) || bare.charge != 0 || count_radicals(&bare) != 0 ||
		bare.parity != PARITY_NONE || draft_count_idle_bonds(draft, i) > 0)
		return false;
	bare.hydrogens = 0;
	bare.hydrogens_fixed = false;
	valence = work_out_valence(draft, i, &bare);
	return valence.allowed && valence.implied_hydrogens == draft->atoms[i].hydrogens;
}

static ModelAtom
model_atom(const Draft *draft, int i)
{
	static const int chiral_tags[] = {
		[PARITY_ANTICLOCKWISE] = CHIRAL_ANTICLOCKWISE, [PARITY_CLOCKWISE] = CHIRAL_CLOCKWISE};
	const Atom *atom = &draft->atoms[i];
	bool is_implied = has_implied_hydrogens(draft, i);
	int implied = is_implied ? atom->hydrogens : 0;
	bool is_bound_metal =
		elements[atom->element].valence_count == 0 && graph_degree(&draft->graph, i) > 0;
	int swaps = atom->parity != PARITY_NONE ? link_order_swaps(&draft->graph, i) : 0;

	return (ModelAtom){.element = atom->element,
					   .charge = atom->charge,
					   .isotope = atom->isotope,
					   .map = atom->map,
					   .radicals = is_bound_metal ? 0 : count_radicals(atom),
					   .explicit_hydrogens = atom->hydrogens - implied,
					   .implicit_hydrogens = implied,
					   .explicit_valence = atom->valence - implied,
					   .hybridization = rdkit_hybridization(atom->hybridization),
					   .chirality = chiral_tags[parity_after((Parity) atom->parity, swaps)],
					   .aromatic = atom->aromatic,
					   .implies_no_hydrogens = !is_implied};
}

static IndexList
substituent_pair(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];
	int *atoms = ARENA_ARRAY(draft->arena, int, 2);

	atoms[0] = first_substituent(&draft->graph, bond, edge.from, NULL);
	atoms[1] = first_substituent(&draft->graph, bond, edge.to, NULL);
	return (IndexList){atoms, 2};
}

static ModelBond
model_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	ModelBond result = {.ends = bond->kind == BOND_ACCEPTS ? (Edge){edge.to, edge.from} : edge,
						.order = order_of_kind((BondKind) bond->kind),
						.aromatic = bond->kind == BOND_AROMATIC,
						.conjugated = bond->kind == BOND_AROMATIC};

	if (bond->parity != PARITY_NONE)
	{
		result.stereo = bond->parity == PARITY_CIS ? STEREO_TAG_CIS : STEREO_TAG_TRANS;
		result.stereo_atoms = substituent_pair(draft, i);
	}
	return result;
}

static bool
offers_pi_electrons(const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;
	int outer = elements[element].outer_electrons;
	int connections = draft_connections(draft, atom);

	return connections <= 3 &&
		   (element <= NEON || (outer != 5 && (outer != 6 || connections < 2))) &&
		   pi_electrons(draft, atom) > 0;
}

static void
mark_conjugation_at(const Draft *draft, int atom, Model *model)
{
	for_each_link (multiple, &draft->graph, atom)
	{
		int kind = draft->bonds[multiple->edge].kind;

		if (kind < BOND_DOUBLE || kind > BOND_AROMATIC || !offers_pi_electrons(draft, atom) ||
			!offers_pi_electrons(draft, multiple->node))
			continue;
		for_each_link (other, &draft->graph, atom)
		{
			if (other != multiple && offers_pi_electrons(draft, other->node))
				model->bonds[multiple->edge].conjugated = model->bonds[other->edge].conjugated =
					true;
		}
	}
}

static void
add_directions(const Draft *draft, Model *model)
{
	BondDirections directions = choose_directions(draft, false);

	for (int i = 0; i < model->bond_count; i++)
	{
		if (directions.of_bond[i] != 0)
			model->bonds[i].direction = directions.of_bond[i] > 0 ? DIRECTION_UP : DIRECTION_DOWN;
		if (directions_surround(draft, &directions, i))
			model->bonds[i].stereo = STEREO_TAG_ANY;
	}
}

/* RDKit has no stereo for an allene. */
static void
add_axis(const Draft *draft, const Arrangement *axis, Model *model)
{
	int bond = graph_find_edge(&draft->graph, axis->ends[0], axis->ends[1]);
	Arrangement anticlockwise;

	if (bond < 0)
		return;
	anticlockwise = anticlockwise_axis(&draft->graph, bond);
	model->bonds[bond].stereo = arrangements_agree(axis, &anticlockwise)
									? STEREO_TAG_AXIS_ANTICLOCKWISE
									: STEREO_TAG_AXIS_CLOCKWISE;
	model->bonds[bond].stereo_atoms = substituent_pair(draft, bond);
}

static void
add_centre(const Draft *draft, const Arrangement *centre, Model *model)
{
	StereoShape shape = (StereoShape) centre->shape;
	Arrangement listed = ligands_in_link_order(draft, centre->ends[0], shape);
	ModelAtom *atom = &model->atoms[centre->ends[0]];

	atom->chirality = CHIRAL_SQUARE + (int) shape - SHAPE_SQUARE;
	atom->hybridization = SQUARE_HYBRIDIZATION + (int) shape - SHAPE_SQUARE;
	for (int i = 0; i < shape_isomer_count(shape) && atom->permutation == 0; i++)
	{
		Arrangement isomer = arrangement_isomer(&listed, i);

		if (arrangements_agree(&isomer, centre))
			atom->permutation = i + 1;
	}
}

/* RDKit takes an atropisomer into a group by its bond. */
static IndexList
axes_in_group(const Draft *draft, const Model *model, int code)
{
	IndexList bonds = {0};
	int capacity = 0;

	for (int i = 0; draft->arrangement_count > 0 && i < model->bond_count; i++)
	{
		Edge ends = model->bonds[i].ends;

		if (model->bonds[i].stereo >= STEREO_TAG_AXIS_CLOCKWISE &&
			draft->atoms[ends.from].group == code && draft->atoms[ends.to].group == code)
			*ARENA_PUSH(draft->arena, bonds.items, bonds.count, capacity) = i;
	}
	return bonds;
}

static void
add_stereo_groups(const Draft *draft, Model *model)
{
	int count = model->atom_count;
	bool *is_taken = ARENA_ZEROS(draft->arena, bool, count);
	int *next = ARENA_ARRAY(draft->arena, int, count);
	int capacity = 0;

	for (int first = 0; first < count; first++)
	{
		int code = draft->atoms[first].group;
		IndexList atoms = {next};

		if (code == 0 || is_taken[first])
			continue;
		host_check_cancel();
		for (int atom = first; atom < count; atom++)
		{
			if (draft->atoms[atom].group == code)
				is_taken[atoms.items[atoms.count++] = atom] = true;
		}
		next += atoms.count;
		*ARENA_PUSH(draft->arena, model->stereo_groups, model->stereo_group_count, capacity) =
			(ModelStereoGroup){stereo_group_is_or(code) ? GROUP_TAG_OR : GROUP_TAG_AND, atoms,
							   axes_in_group(draft, model, code)};
	}
}

static void
add_end_points(const Draft *draft, const Sgroup *sgroup, Model *model)
{
	ModelBond *bond = &model->bonds[graph_links(&draft->graph, sgroup->anchor)->edge];
	TextBuffer text = {draft->arena};

	text_add_format(&text, "(%d", sgroup->atom_count);
	for (int i = 0; i < sgroup->atom_count; i++)
		text_add_format(&text, " %d", sgroup->atoms[i] + 1);
	text_add_char(&text, ')');
	bond->end_points = span_of(text_finish(&text));
	bond->attachment = span_of(sgroup_is_haptic(draft, sgroup) ? "ALL" : "ANY");
}

static ModelSgroup
model_bracket(const Draft *draft, const Sgroup *sgroup)
{
	static const char *const linkages[LINKAGE_COUNT] = {"EU", "HT", "HH"};
	const SgroupNames *names = &sgroup_names[sgroup->kind];
	const char *label = sgroup->kind == SGROUP_REPEAT ? sgroup_subscript(sgroup) : sgroup->label;
	ModelSgroup group = {{span_of(names->type), span_of(names->subtype), span_of(label),
						  span_of(linkages[sgroup->linkage])},
						 .atoms = {sgroup->atoms, sgroup->atom_count}};

	group.bonds.count =
		sgroup_crossing_bonds(sgroup, &draft->graph, draft->arena, &group.bonds.items);
	return group;
}

static void
add_annex(const Draft *draft, Model *model)
{
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		if (draft->arrangements[i].shape == SHAPE_AXIS)
			add_axis(draft, &draft->arrangements[i], model);
		else
			add_centre(draft, &draft->arrangements[i], model);
	}
	model->sgroups = ARENA_ARRAY(draft->arena, ModelSgroup, draft->sgroup_count);
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind == SGROUP_MULTICENTRE)
			add_end_points(draft, &draft->sgroups[i], model);
		else
			model->sgroups[model->sgroup_count++] = model_bracket(draft, &draft->sgroups[i]);
	}
}

static void
add_rings(Draft *draft, Model *model)
{
	Problem problem;

	/* They were found once before, when the molecule was read. */
	draft->problem = &problem;
	find_rings(draft);
	draft->problem = NULL;
	model->rings = draft->rings;
	model->ring_count = draft->ring_count;
}

/* As in a SMILES, they do not if a reader would put the double bonds elsewhere. */
static bool
aromatic_bonds_read_back(const Draft *draft)
{
	bool all_do = true;

	for (int i = 0; i < draft->graph.node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];
		Valence read =
			atom->aromatic ? work_out_valence(draft, i, atom) : (Valence){true, atom->valence};

		all_do &= read.allowed && read.total == atom->valence;
	}
	return all_do;
}

Model
model_from_molecule(const Molecule *molecule, bool kekulized, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);
	Model model = {ARENA_ARRAY(arena, ModelAtom, draft.graph.node_count), draft.graph.node_count,
				   ARENA_ARRAY(arena, ModelBond, draft.graph.edge_count), draft.graph.edge_count};

	for (int i = 0; i < model.bond_count; i++)
		model.bonds[i] = model_bond(&draft, i);
	for (int i = 0; i < model.atom_count; i++)
	{
		model.atoms[i] = model_atom(&draft, i);
		mark_conjugation_at(&draft, i, &model);
	}
	if (draft.has_stereo_bonds)
		add_directions(&draft, &model);
	if (draft_has_annex(&draft))
		add_annex(&draft, &model);
	if (draft.has_stereo_groups)
		add_stereo_groups(&draft, &model);
	if (molecule->closure_count > 0)
		add_rings(&draft, &model);
	if (kekulized || !aromatic_bonds_read_back(&draft))
	{
		restore_kekule_form(&draft);
		for (int i = 0; i < model.bond_count; i++)
			model.bonds[i].order = order_of_kind((BondKind) draft.bonds[i].kind);
	}
	return model;
}
