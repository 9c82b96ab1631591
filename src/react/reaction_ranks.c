/*
 * Canonical molecules do not make a canonical reaction.  A molecule may be symmetric or stand
 * twice, and then only the whole mapped graph tells its like atoms apart.  In the hydrolysis of one
 * end of a diester, the two ends differ by what becomes of them.
 *
 * So the reaction is restated as a single draft, and canonical.c orders that.  The draft is the
 * condensed graph of reaction (Fujita 1986; Varnek 2005): an atom that goes from a reactant to a
 * product is one node, and a bond that it keeps is one edge.  A phenyl group that is carried over
 * is then no harder than in a molecule.  All else that must be kept becomes a node of its own:
 *
 * - a bond between two such atoms that is not the same on the other side;
 * - a map number that is anything but one reactant atom and one product atom;
 * - a molecule of several components, joined to all its atoms;
 * - a stereo centre, joined to its ligands, since a condensed atom has two sets of those;
 * - each pair of substituents across a double bond with stereo;
 * - each turn of an arrangement, with its places, and each structural group;
 * - each orientation of a stereo group, with a copy of its centres, so that neither comes first.
 *
 * The invariant: two reactions give isomorphic drafts if and only if they are equal.
 */
#include "react/reaction_ranks.h"

#include "chem/perceive/canonical.h"
#include "chem/perceive/stereo.h"
#include "react/reaction_reorder.h"

typedef enum CondensedKind
{
	CONDENSED_ATOM,
	CONDENSED_LONE_ATOM, /* with a map number that no other atom has */
	CONDENSED_BOND,
	CONDENSED_MAP,
	CONDENSED_MOLECULE,
	CONDENSED_CENTRE,
	CONDENSED_ANCHOR, /* between a centre and its atom, which might tie with a ligand */
	CONDENSED_CIS,
	CONDENSED_TRANS,
	CONDENSED_TURN,
	CONDENSED_PLACE,
	CONDENSED_SGROUP,
	CONDENSED_AND_GROUP,
	CONDENSED_OR_GROUP,
} CondensedKind;

/* Where the two atoms of a condensed node are: in a reactant, and in a product. */
typedef struct AtomPair
{
	int node;
	const RankedMolecule *molecules[2];
	int atoms[2];
} AtomPair;

typedef struct Condenser
{
	Draft draft;
	int atom_capacity;
	int edge_capacity;
	int bond_capacity;
	const MapClass *classes;
	AtomPair *pairs; /* by class; any other class has only a node */
	uint32_t ticks;
} Condenser;

/* The canonical order sees a node's isotope and map, so these carry its labels. */
static int
add_node(Condenser *condenser, CondensedKind kind, int label)
{
	Draft *draft = &condenser->draft;

	*ARENA_PUSH(draft->arena, draft->atoms, draft->graph.node_count, condenser->atom_capacity) =
		(Atom){.isotope = kind, .map = label};
	return draft->graph.node_count - 1;
}

/* Ring bonds keep the canonical order from dropping a centre whose ligands tie. */
static void
add_edge(Condenser *condenser, int from, int to, BondKind kind)
{
	Draft *draft = &condenser->draft;
	int count = draft->graph.edge_count;

	*ARENA_PUSH(draft->arena, draft->bonds, count, condenser->bond_capacity) =
		(Bond){.kind = kind, .in_ring = true};
	*ARENA_PUSH(draft->arena, draft->graph.edges, draft->graph.edge_count,
				condenser->edge_capacity) = (Edge){from, to};
}

static bool
is_pair(const Condenser *condenser, int class)
{
	const int *counts = condenser->classes[MAX_OF(class, 0)].counts;

	return class >= 0 && counts[ROLE_REACTANT] == 1 && counts[ROLE_PRODUCT] == 1 &&
		   counts[ROLE_AGENT] == 0;
}

static uint64_t
own_properties(const Atom *atom)
{
	return (uint64_t) atom->isotope << 48 | (uint64_t) (uint16_t) atom->valence << 32 |
		   (uint64_t) (uint8_t) atom->charge << 24 | (uint64_t) atom->hydrogens << 16 |
		   (uint64_t) atom->aromatic << 8 | atom->element;
}

/* By atom: a small number for its own properties, from "*next" on. */
static int *
label_atoms(Condenser *condenser, const Draft *molecule, int *next)
{
	int *labels = ARENA_ARRAY(molecule->arena, int, molecule->graph.node_count);
	uint64_t *seen = ARENA_ARRAY(molecule->arena, uint64_t, molecule->graph.node_count);
	int count = 0;

	for (int atom = 0; atom < molecule->graph.node_count; atom++)
	{
		int i = 0;

		host_tick(&condenser->ticks);
		seen[count] = own_properties(&molecule->atoms[atom]);
		while (seen[i] != seen[count])
			i++;
		count += i == count;
		labels[atom] = *next + i;
	}
	*next += count;
	return labels;
}

static void
join_class(Condenser *condenser, int class, int node)
{
	AtomPair *hub = &condenser->pairs[class];

	if (map_class_size(&condenser->classes[class]) == 1)
	{
		condenser->draft.atoms[node].isotope = CONDENSED_LONE_ATOM;
		return;
	}
	if (hub->node < 0)
		hub->node = add_node(condenser, CONDENSED_MAP, 0);
	add_edge(condenser, hub->node, node, BOND_SINGLE);
}

static int
add_atom(Condenser *condenser, const RankedMolecule *molecule, int i, int label)
{
	const Atom *atom = &molecule->draft.atoms[i];
	int class = molecule->classes[i];
	bool is_product = molecule->role == ROLE_PRODUCT;
	bool is_paired = is_pair(condenser, class);
	int node = is_paired && is_product ? condenser->pairs[class].node
									   : add_node(condenser, CONDENSED_ATOM, 0);
	Atom *condensed = &condenser->draft.atoms[node];

	/* The label implies these two, but they speed the first sort. */
	condensed->element = atom->element;
	condensed->hydrogens = atom->hydrogens;
	condensed->map = condensed->map << 16 | label;
	if (is_paired)
	{
		AtomPair *pair = &condenser->pairs[class];

		pair->node = node;
		pair->molecules[is_product] = molecule;
		pair->atoms[is_product] = i;
	}
	else if (class >= 0)
		join_class(condenser, class, node);
	return node;
}

/* Whether two condensed atoms have a bond of that kind on one side. */
static bool
has_bond_on_side(const AtomPair *from, const AtomPair *to, bool is_product, BondKind kind)
{
	const Draft *draft = &from->molecules[is_product]->draft;
	int bond;

	if (from->molecules[is_product] != to->molecules[is_product])
		return false;
	bond = graph_find_edge(&draft->graph, from->atoms[is_product], to->atoms[is_product]);
	return bond >= 0 && draft_kind_from(draft, bond, from->atoms[is_product]) == kind;
}

static void
add_bond(Condenser *condenser, const RankedMolecule *molecule, int bond)
{
	Edge edge = molecule->draft.graph.edges[bond];
	BondKind kind = (BondKind) molecule->draft.bonds[bond].kind;
	int from_class = molecule->classes[edge.from];
	int to_class = molecule->classes[edge.to];
	int from = molecule->ranks[edge.from];
	bool is_product = molecule->role == ROLE_PRODUCT;

	if (is_pair(condenser, from_class) && is_pair(condenser, to_class))
	{
		const AtomPair *pairs = condenser->pairs;

		if (!has_bond_on_side(&pairs[from_class], &pairs[to_class], !is_product, kind))
		{
			int middle = add_node(condenser, CONDENSED_BOND, molecule->role);

			add_edge(condenser, from, middle, kind);
			from = middle;
		}
		else if (is_product)
			return;
	}
	add_edge(condenser, from, molecule->ranks[edge.to], kind);
}

/* Returns the anchor.  As the last neighbour, it stands where a hydrogen would. */
static int
add_centre(Condenser *condenser, const RankedMolecule *molecule, int atom, bool inverted)
{
	Parity parity = centre_parity_under(&molecule->draft, atom, molecule->ranks);
	int centre = add_node(condenser, CONDENSED_CENTRE, molecule->role);
	int anchor = add_node(condenser, CONDENSED_ANCHOR, 0);

	condenser->draft.atoms[centre].parity = parity_after(parity, inverted);
	for_each_link (link, &molecule->draft.graph, atom)
		add_edge(condenser, centre, molecule->ranks[link->node], BOND_SINGLE);
	add_edge(condenser, centre, anchor, BOND_SINGLE);
	add_edge(condenser, anchor, molecule->ranks[atom], BOND_SINGLE);
	return anchor;
}

static void
add_place(Condenser *condenser, const RankedMolecule *molecule, int turn, int place, int ligand)
{
	int node = add_node(condenser, CONDENSED_PLACE, 2 * place + (ligand == LIGAND_HYDROGEN));

	add_edge(condenser, turn, node, BOND_SINGLE);
	if (ligand_is_atom(ligand))
		add_edge(condenser, node, molecule->ranks[ligand], BOND_SINGLE);
}

/* Returns an anchor, which is joined to all its turns. */
static int
add_arrangement(Condenser *condenser, const RankedMolecule *molecule, Arrangement arrangement)
{
	int anchor = add_node(condenser, CONDENSED_ANCHOR, molecule->role);

	for (int rotation = 0; rotation < shape_rotation_count(arrangement.shape); rotation++)
	{
		Arrangement turned = arrangement_rotated(&arrangement, rotation);
		int turn = add_node(condenser, CONDENSED_TURN, arrangement.shape);

		add_edge(condenser, anchor, turn, BOND_SINGLE);
		add_place(condenser, molecule, turn, MAX_PLACES, turned.ends[0]);
		for (int place = 0; place < shape_place_count(arrangement.shape); place++)
			add_place(condenser, molecule, turn, place, turned.ligands[place]);
	}
	return anchor;
}

/* Joins a stereo element's two forms to the two orientations of its group. */
static void
join_group(Condenser *condenser, int *orientations, int group, int as_stored, int inverted)
{
	CondensedKind kind = stereo_group_is_or(group) ? CONDENSED_OR_GROUP : CONDENSED_AND_GROUP;
	int *first = &orientations[stereo_group_number(group)];

	if (*first < 0)
	{
		*first = add_node(condenser, kind, 0);
		add_edge(condenser, *first, add_node(condenser, kind, 0), BOND_SINGLE);
	}
	add_edge(condenser, *first, as_stored, BOND_SINGLE);
	add_edge(condenser, *first + 1, inverted, BOND_SINGLE);
}

static void
add_chirality(Condenser *condenser, const RankedMolecule *molecule)
{
	const Draft *draft = &molecule->draft;
	int *orientations =
		ARENA_UNSET(draft->arena, draft->has_stereo_groups ? MAX_GROUPED_CENTRES + 1 : 0);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int anchor;

		if (draft->atoms[atom].parity == PARITY_NONE)
			continue;
		anchor = add_centre(condenser, molecule, atom, false);
		if (draft->atoms[atom].group != 0)
			join_group(condenser, orientations, draft->atoms[atom].group, anchor,
					   add_centre(condenser, molecule, atom, true));
	}
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft->arrangements[i];
		int group = group_of_arrangement(draft, arrangement);
		int anchor = add_arrangement(condenser, molecule, *arrangement);

		if (group != 0)
			join_group(condenser, orientations, group, anchor,
					   add_arrangement(condenser, molecule, arrangement_mirrored(arrangement)));
	}
}

static void
add_sgroup(Condenser *condenser, const RankedMolecule *molecule, const Sgroup *sgroup)
{
	int first_alike = 0;
	int node;

	while (sgroup_compare_descriptions(&molecule->draft.sgroups[first_alike], sgroup) != 0)
		first_alike++;
	node = add_node(condenser, CONDENSED_SGROUP, first_alike * REACTION_ROLES + molecule->role);
	for (int i = 0; i < sgroup->atom_count; i++)
		add_edge(condenser, node, molecule->ranks[sgroup->atoms[i]], BOND_SINGLE);
	if (sgroup->anchor != NO_ANCHOR)
		add_edge(condenser, node, molecule->ranks[sgroup->anchor], BOND_TRIPLE);
}

static void
add_stereo_bond(Condenser *condenser, const RankedMolecule *molecule, int bond)
{
	const Graph *graph = &molecule->draft.graph;
	Edge edge = graph->edges[bond];

	for_each_link (a, graph, edge.from)
	{
		for_each_link (b, graph, edge.to)
		{
			int swaps = (a->node != first_substituent(graph, bond, edge.from, NULL)) +
						(b->node != first_substituent(graph, bond, edge.to, NULL));
			Parity parity = parity_after((Parity) molecule->draft.bonds[bond].parity, swaps);
			int node;

			if (a->edge == bond || b->edge == bond)
				continue;
			node = add_node(condenser, parity == PARITY_CIS ? CONDENSED_CIS : CONDENSED_TRANS,
							molecule->role);
			add_edge(condenser, node, molecule->ranks[a->node], BOND_SINGLE);
			add_edge(condenser, node, molecule->ranks[b->node], BOND_SINGLE);
			add_edge(condenser, node, molecule->ranks[edge.from], BOND_TRIPLE);
			add_edge(condenser, node, molecule->ranks[edge.to], BOND_TRIPLE);
		}
	}
}

static void
add_structure(Condenser *condenser, const RankedMolecule *molecule)
{
	const Draft *draft = &molecule->draft;
	int hub = molecule->component_count > 1 ? add_node(condenser, CONDENSED_MOLECULE, 0) : -1;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		add_bond(condenser, molecule, bond);
		if (draft->bonds[bond].parity != PARITY_NONE)
			add_stereo_bond(condenser, molecule, bond);
	}
	for (int atom = 0; hub >= 0 && atom < draft->graph.node_count; atom++)
		add_edge(condenser, hub, molecule->ranks[atom], BOND_SINGLE);
	for (int i = 0; i < draft->sgroup_count; i++)
		add_sgroup(condenser, molecule, &draft->sgroups[i]);
	add_chirality(condenser, molecule);
}

/* Until the order is known, a molecule's ranks are its nodes. */
static void
condense(Condenser *condenser, RankedMolecule *molecules, int count)
{
	const int *labels = NULL;
	int next_label = 1;

	for (RankedMolecule *molecule = molecules; molecule < molecules + count; molecule++)
	{
		int atom_count = molecule->draft.graph.node_count;

		if (labels == NULL || !molecule->repeats_previous)
			labels = label_atoms(condenser, &molecule->draft, &next_label);
		molecule->ranks = ARENA_ARRAY(condenser->draft.arena, int, atom_count);
		for (int atom = 0; atom < atom_count; atom++)
			molecule->ranks[atom] = add_atom(condenser, molecule, atom, labels[atom]);
	}
	for (int i = 0; i < count; i++)
		add_structure(condenser, &molecules[i]);
}

static Condenser
start_condenser(const MapClass *classes, int class_count, Arena *arena)
{
	int room = 2 * class_count + 16;
	Condenser condenser = {.draft = {.arena = arena,
									 .graph.edges = ARENA_ARRAY(arena, Edge, room),
									 .atoms = ARENA_ARRAY(arena, Atom, room),
									 .bonds = ARENA_ARRAY(arena, Bond, room)},
						   .atom_capacity = room,
						   .edge_capacity = room,
						   .bond_capacity = room,
						   .classes = classes,
						   .pairs = ARENA_ARRAY(arena, AtomPair, class_count)};

	for (int i = 0; i < class_count; i++)
		condenser.pairs[i].node = -1;
	return condenser;
}

bool
rank_reaction_atoms(RankedMolecule *molecules, int count, const MapClass *classes, int class_count,
					Arena *arena, Problem *problem)
{
	Condenser condenser = start_condenser(classes, class_count, arena);
	Draft *draft = &condenser.draft;
	const int *order;
	int *ranks;

	condense(&condenser, molecules, count);
	if (draft->graph.node_count > MAX_ATOMS)
		return problem_report(problem, PROBLEM_TOO_LARGE,
							  "The atoms, changes and stereo of the reaction together pass the "
							  "limit of %d.",
							  MAX_ATOMS);
	graph_link(&draft->graph, arena);
	draft->blocks = graph_blocks(&draft->graph, arena);
	order = canonical_order(draft);
	ranks = ARENA_ARRAY(arena, int, draft->graph.node_count);
	for (int rank = 0; rank < draft->graph.node_count; rank++)
		ranks[order[rank]] = rank;
	for (RankedMolecule *molecule = molecules; molecule < molecules + count; molecule++)
	{
		for (int atom = 0; atom < molecule->draft.graph.node_count; atom++)
			molecule->ranks[atom] = ranks[molecule->ranks[atom]];
	}
	return true;
}
