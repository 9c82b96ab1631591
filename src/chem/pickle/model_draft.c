/*
 * From a Model to a molecule.  Only what was given is taken: atoms, hydrogens, bonds, stereo and
 * groups.  Rings, aromaticity and radicals are perceived afresh, so a pickle and the SMILES of one
 * molecule give the same bytes, and no pickle can assert what is not so.
 */
#include "base/text_buffer.h"
#include "chem/labels.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/stereo.h"
#include "chem/pickle/model_stereo.h"
#include "chem/sgroup_input.h"

#define QUOTED_LENGTH 40

bool
refuse_named(Problem *problem, const char *what, Span name, const char *place, int index)
{
	char quoted[QUOTED_LENGTH + 1] = "";

	for (int i = 0; i < MIN_OF(name.length, QUOTED_LENGTH); i++)
		quoted[i] = (char) (name.chars[i] >= ' ' && name.chars[i] <= '~' ? name.chars[i] : '?');
	return problem_report(problem, PROBLEM_UNSUPPORTED, "The %s \"%s\" of %s %d is not supported.",
						  what, quoted, place, index + 1);
}

static bool
report_impossible(Draft *draft, const char *place, int index, const char *what)
{
	return problem_report(draft->problem, PROBLEM_INVALID, "%s %d has %s.", place, index + 1, what);
}

static bool
is_between(int value, int least, int most)
{
	return value >= least && value <= most;
}

/* An atom that RDKit has not yet counted the hydrogens of has no valence either. */
static bool
has_counted_hydrogens(const ModelAtom *atom)
{
	return atom->query == NULL && (atom->implies_no_hydrogens || atom->implicit_hydrogens > 0 ||
								   atom->explicit_valence > 0 || atom->radicals > 0);
}

static bool
take_atom(Draft *draft, const ModelAtom *atom, int i)
{
	if (!is_between(atom->element, 0, ELEMENT_COUNT - 1))
		return report_impossible(draft, "Atom", i, "no known element");
	if (!is_between(atom->charge, -MAX_CHARGE, MAX_CHARGE) ||
		!is_between(atom->isotope, 0, MAX_ISOTOPE) || atom->map < 0)
		return report_impossible(draft, "Atom", i, "a charge, isotope or map that is out of range");
	if (!is_between(atom->explicit_hydrogens, 0, MAX_HYDROGENS) ||
		!is_between(atom->implicit_hydrogens, 0, MAX_HYDROGENS - atom->explicit_hydrogens))
		return report_impossible(draft, "Atom", i, "an impossible number of hydrogens");
	draft->atoms[i] = (Atom){.element = (uint8_t) atom->element,
							 .hydrogens_fixed = has_counted_hydrogens(atom),
							 .charge = (int16_t) atom->charge,
							 .hydrogens = (int16_t) atom->explicit_hydrogens,
							 .isotope = (uint16_t) atom->isotope,
							 .map = atom->map,
							 .position = i + 1};

	/* RDKit 2022.09 leaves the old count on an atom whose hydrogens it has made atoms. */
	if (draft->atoms[i].hydrogens_fixed && !atom->implies_no_hydrogens)
		draft->atoms[i].hydrogens = (int16_t) (atom->explicit_hydrogens + atom->implicit_hydrogens);
	return true;
}

static bool
take_bond(Draft *draft, const ModelBond *bond, int i)
{
	static const char *const names[ORDER_ZERO] = {
		"UNSPECIFIED",	 [5] = "QUINTUPLE", "HEXTUPLE",		"ONEANDAHALF",	"TWOANDAHALF",
		"THREEANDAHALF", "FOURANDAHALF",	"FIVEANDAHALF", [13] = "IONIC", [15] = "THREECENTER",
		"DATIVEONE",	 [18] = "DATIVEL",	"DATIVER",		"OTHER"};
	static const uint8_t kinds[ORDER_ZERO + 1] = {BOND_SINGLE,
												  BOND_SINGLE,
												  BOND_DOUBLE,
												  BOND_TRIPLE,
												  BOND_QUADRUPLE,
												  [ORDER_AROMATIC] = BOND_AROMATIC,
												  [ORDER_HYDROGEN] = BOND_ZERO,
												  [ORDER_DATIVE] = BOND_DONATES,
												  [ORDER_ZERO] = BOND_ZERO};
	bool is_open = bond->order == ORDER_UNSPECIFIED && bond->query != NULL;

	if (!is_between(bond->order, 0, ORDER_ZERO))
		return report_impossible(draft, "Bond", i, "no known type");
	if (bond->order < ORDER_ZERO && names[bond->order] != NULL && !is_open)
		return refuse_named(draft->problem, "type", span_of(names[bond->order]), "bond", i);
	if (bond->ends.from == bond->ends.to)
		return report_impossible(draft, "Bond", i, "one atom at both ends");
	draft->graph.edges[i] = bond->ends;
	draft->bonds[i] = (Bond){.kind = kinds[bond->order]};
	if (bond->order == ORDER_AROMATIC)
		draft->atoms[bond->ends.from].aromatic = draft->atoms[bond->ends.to].aromatic = true;
	return true;
}

static bool
check_neighbours(Draft *draft)
{
	int *last_seen_from = ARENA_UNSET(draft->arena, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (graph_degree(&draft->graph, atom) > MAX_DEGREE)
			return problem_report(draft->problem, PROBLEM_TOO_LARGE,
								  "Atom %d passes the limit of %d bonds.", atom + 1, MAX_DEGREE);
		for_each_link (link, &draft->graph, atom)
		{
			if (last_seen_from[link->node] == atom)
				return report_impossible(draft, "Bond", link->edge, "the atoms of an earlier bond");
			last_seen_from[link->node] = atom;
		}
	}
	return true;
}

/* Without its permutation, which RDKit pickles only among the properties, a shape says nothing. */
static bool
take_chirality(Draft *draft, const ModelAtom *atom, int i)
{
	static const char *const names[] = {"CHI_OTHER", "CHI_TETRAHEDRAL", "CHI_ALLENE"};
	StereoShape shape;
	Arrangement listed;

	if (!is_between(atom->chirality, CHIRAL_NONE, CHIRAL_OCTAHEDRON))
		return report_impossible(draft, "Atom", i, "no known chirality");
	if (is_between(atom->chirality, CHIRAL_CLOCKWISE, CHIRAL_ANTICLOCKWISE))
	{
		if (draft_connections(draft, i) <= 4)
			draft->atoms[i].parity = parity_after(
				atom->chirality == CHIRAL_CLOCKWISE ? PARITY_CLOCKWISE : PARITY_ANTICLOCKWISE,
				link_order_swaps(&draft->graph, i));
		return true;
	}
	if (atom->chirality == CHIRAL_NONE || (atom->chirality != CHIRAL_OTHER && !atom->permutation))
		return true;
	if (atom->chirality < CHIRAL_SQUARE)
		return refuse_named(draft->problem, "chirality",
							span_of(names[atom->chirality - CHIRAL_OTHER]), "atom", i);
	shape = (StereoShape) (SHAPE_SQUARE + atom->chirality - CHIRAL_SQUARE);
	if (!is_between(atom->permutation, 1, shape_isomer_count(shape)) ||
		draft_connections(draft, i) > shape_place_count(shape))
		return report_impossible(draft, "Atom", i, "a chirality that does not fit its ligands");
	listed = ligands_in_link_order(draft, i, shape);
	offer_arrangement(draft, arrangement_isomer(&listed, atom->permutation - 1));
	return true;
}

/* The side of an end's lowest-numbered substituent: 1, -1, or 0 if no direction gives it. */
static int
side_by_directions(const Draft *draft, const Model *model, int bond, int end)
{
	for_each_link (link, &draft->graph, end)
	{
		const ModelBond *other = &model->bonds[link->edge];
		bool is_first = link->node == first_substituent(&draft->graph, bond, end, NULL);

		if (link->edge != bond && is_between(other->direction, DIRECTION_DOWN, DIRECTION_UP))
			return (other->direction == DIRECTION_UP) ^ (other->ends.from == end) ^ is_first ? 1
																							 : -1;
	}
	return 0;
}

static bool
is_substituent(const Graph *graph, int atom, int end, int other_end)
{
	return atom != other_end && graph_find_edge(graph, end, atom) >= 0;
}

static bool
take_cis_or_trans(Draft *draft, const ModelBond *bond, int i)
{
	const Graph *graph = &draft->graph;
	const int *named = bond->stereo_atoms.items;
	bool is_cis = bond->stereo == STEREO_TAG_Z || bond->stereo == STEREO_TAG_CIS;
	Edge ends = bond->ends;

	if (bond->stereo_atoms.count == 2 && !is_substituent(graph, named[0], ends.from, ends.to))
		ends = (Edge){ends.to, ends.from};
	if (bond->stereo_atoms.count != 2 || !is_substituent(graph, named[0], ends.from, ends.to) ||
		!is_substituent(graph, named[1], ends.to, ends.from))
		return report_impossible(draft, "Bond", i, "stereo that names no neighbour of each end");
	draft->bonds[i].parity =
		parity_after(is_cis ? PARITY_CIS : PARITY_TRANS,
					 (first_substituent(graph, i, ends.from, NULL) != named[0]) +
						 (first_substituent(graph, i, ends.to, NULL) != named[1]));
	return true;
}

static bool
take_axis(Draft *draft, const ModelBond *bond, int i)
{
	Arrangement axis;

	if (!is_between(graph_degree(&draft->graph, bond->ends.from), 2, 3) ||
		!is_between(graph_degree(&draft->graph, bond->ends.to), 2, 3))
		return report_impossible(draft, "Bond", i, "an axis that does not fit its atoms");
	axis = anticlockwise_axis(&draft->graph, i);
	offer_arrangement(draft, bond->stereo == STEREO_TAG_AXIS_CLOCKWISE ? arrangement_mirrored(&axis)
																	   : axis);
	return true;
}

static bool
take_bond_stereo(Draft *draft, const Model *model, int i)
{
	const ModelBond *bond = &model->bonds[i];
	int agreement;

	if (!is_between(bond->stereo, STEREO_TAG_NONE, STEREO_TAG_AXIS_ANTICLOCKWISE))
		return report_impossible(draft, "Bond", i, "no known stereo");
	if (bond->stereo >= STEREO_TAG_AXIS_CLOCKWISE)
		return take_axis(draft, bond, i);
	if (bond->order != ORDER_DOUBLE || bond->stereo == STEREO_TAG_ANY)
		return true;
	if (bond->stereo != STEREO_TAG_NONE)
		return take_cis_or_trans(draft, bond, i);

	/* Until RDKit has assigned stereo, the directions alone hold it. */
	agreement = side_by_directions(draft, model, i, bond->ends.from) *
				side_by_directions(draft, model, i, bond->ends.to);
	if (agreement != 0)
		draft->bonds[i].parity = agreement > 0 ? PARITY_CIS : PARITY_TRANS;
	return true;
}

static bool
take_stereo_group(Draft *draft, const ModelStereoGroup *group, int i)
{
	uint16_t code;

	if (!is_between(group->tag, GROUP_TAG_ABSOLUTE, GROUP_TAG_AND))
		return report_impossible(draft, "Stereo group", i, "no known type");
	if (i >= MAX_STEREO_GROUP_NUMBER)
		return problem_report(draft->problem, PROBLEM_TOO_LARGE,
							  "It passes the limit of %d stereo groups.", MAX_STEREO_GROUP_NUMBER);
	if (group->tag == GROUP_TAG_ABSOLUTE)
		return true;
	code = (uint16_t) stereo_group(group->tag == GROUP_TAG_OR, i + 1);
	for (int k = 0; k < group->atoms.count; k++)
		draft->atoms[group->atoms.items[k]].group = code;
	for (int k = 0; k < group->bonds.count; k++)
	{
		Edge edge = draft->graph.edges[group->bonds.items[k]];

		draft->atoms[edge.from].group = draft->atoms[edge.to].group = code;
	}
	draft->has_stereo_groups = true;
	return true;
}

/* As in a molfile, data, abbreviations and multiples only annotate atoms that are all there. */
static bool
take_sgroup(Draft *draft, const ModelSgroup *group, int i)
{
	Span type = group->fields[FIELD_TYPE];
	Span label = group->fields[FIELD_LABEL];
	Sgroup bracket = {.linkage = linkage_named(group->fields[FIELD_LINKAGE]),
					  .anchor = NO_ANCHOR,
					  .atom_count = group->atoms.count,
					  .atoms = group->atoms.items};

	if (span_is(type, "DAT") || span_is(type, "SUP") || span_is(type, "MUL"))
		return true;
	for (SgroupKind kind = SGROUP_REPEAT; kind < SGROUP_KIND_COUNT; kind++)
	{
		if (span_is(type, sgroup_names[kind].type) &&
			span_starts_with(group->fields[FIELD_SUBTYPE], sgroup_names[kind].subtype))
			bracket.kind = kind;
	}
	if (bracket.kind == SGROUP_MULTICENTRE)
		return refuse_named(draft->problem, "type", type, "substance group", i);
	if (bracket.atom_count == 0)
		return bracket.kind >= SGROUP_GENERIC ||
			   report_impossible(draft, "Substance group", i, "no atoms");
	if (bracket.kind == SGROUP_COMPONENT && group->component_number > 0)
	{
		TextBuffer number = {draft->arena};

		text_add_number(&number, group->component_number);
		label = span_of(text_finish(&number));
	}
	return draft_take_sgroup(draft, bracket, label, bracket.atoms[0] + 1);
}

/* The list is a count, and then atoms from 1. */
static bool
take_end_points(Draft *draft, const ModelBond *bond, int i)
{
	Span text = bond->end_points;
	bool ends_at_wildcard = draft->atoms[bond->ends.to].element == WILDCARD;
	Sgroup sgroup = {SGROUP_MULTICENTRE,
					 .anchor = ends_at_wildcard ? bond->ends.to : bond->ends.from};
	int capacity = 0;
	bool has_count = false;

	for (ptrdiff_t at = 0; at < text.length; at++)
	{
		int number = 0;

		if (!is_decimal_digit(text.chars[at]))
			continue;
		for (; at < text.length && is_decimal_digit(text.chars[at]); at++)
			number = MIN_OF(number * 10 + text.chars[at] - '0', MAX_ATOMS + 1);
		if (!is_between(number, 1, draft->graph.node_count) || sgroup.atom_count == MAX_ATOMS)
			return report_impossible(draft, "Bond", i, "an end point that is no atom");
		if (has_count)
			*ARENA_PUSH(draft->arena, sgroup.atoms, sgroup.atom_count, capacity) = number - 1;
		has_count = true;
	}
	return draft_take_sgroup(draft, sgroup, span_of(""), sgroup.anchor + 1);
}

static bool
take_graph(Draft *draft, const Model *model)
{
	draft->graph = (Graph){model->atom_count, model->bond_count,
						   ARENA_ARRAY(draft->arena, Edge, model->bond_count)};
	draft->atoms = ARENA_ARRAY(draft->arena, Atom, model->atom_count);
	draft->bonds = ARENA_ARRAY(draft->arena, Bond, model->bond_count);
	for (int i = 0; i < model->atom_count; i++)
	{
		if (!take_atom(draft, &model->atoms[i], i))
			return false;
	}
	for (int i = 0; i < model->bond_count; i++)
	{
		if (!take_bond(draft, &model->bonds[i], i))
			return false;
	}
	graph_link(&draft->graph, draft->arena);
	return check_neighbours(draft);
}

bool
draft_from_model(const Model *model, Arena *arena, Problem *problem, Draft *draft)
{
	bool ok;

	*draft = (Draft){.arena = arena, .problem = problem, .positions_are_atoms = true};
	if (model->atom_count > MAX_ATOMS || model->bond_count > MAX_BONDS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "It passes the limit of %d atoms or %d bonds.", MAX_ATOMS, MAX_BONDS);
	ok = take_graph(draft, model);
	for (int i = 0; ok && i < model->atom_count; i++)
		ok = take_chirality(draft, &model->atoms[i], i);
	for (int i = 0; ok && i < model->bond_count; i++)
		ok = take_bond_stereo(draft, model, i) && (model->bonds[i].end_points.length == 0 ||
												   take_end_points(draft, &model->bonds[i], i));
	for (int i = 0; ok && i < model->stereo_group_count; i++)
		ok = take_stereo_group(draft, &model->stereo_groups[i], i);
	for (int i = 0; ok && i < model->sgroup_count; i++)
		ok = take_sgroup(draft, &model->sgroups[i], i);
	return ok;
}

/* Labels mean what they do in a CXSMILES. */
static bool
take_labels(Draft *draft, const Model *model)
{
	AtomAnnotation *annotations;
	bool has_labels = false;

	for (int i = 0; i < model->atom_count; i++)
		has_labels |= model->atoms[i].label.length > 0;
	if (!has_labels)
		return true;
	annotations = ARENA_ZEROS(draft->arena, AtomAnnotation, model->atom_count);
	for (int i = 0; i < model->atom_count; i++)
		annotations[i].label = model->atoms[i].label;
	if (!apply_atom_labels(draft, annotations))
		return false;
	for (int i = 0; i < model->atom_count; i++)
	{
		if (model->atoms[i].query != NULL)
			annotations[i].choices = NULL;
	}
	return annotations_apply_to_molecule(draft, annotations);
}

bool
molecule_from_model(const Model *model, Arena *arena, Problem *problem, Molecule *molecule)
{
	Draft draft;

	return draft_from_model(model, arena, problem, &draft) && take_labels(&draft, model) &&
		   molecule_from_draft(&draft, molecule);
}
