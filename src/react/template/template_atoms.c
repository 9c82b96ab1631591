/*
 * The atoms of a template, after RDChiral (Coley, Green and Jensen 2019).
 *
 * A mapped atom changes if anything about it differs between the sides: its own properties, its
 * bonds, its stereo, or the geometry of its double bond.  The template has those atoms, the mapped
 * atoms within a radius of them, and the whole of each group that leaves or enters.  Stereo can be
 * written only among neighbours, so an atom whose stereo changes brings its own at any radius.
 *
 * The invariant: every other mapped atom has the same bonds on both sides, and so is carried over
 * when the template is applied.
 */
#include "react/template/template_atoms.h"

#include "chem/perceive/stereo.h"
#include "react/transform/recipe.h"

typedef struct AtomPlace
{
	TemplateMolecule *molecule;
	int atom;
	int count; /* of the atoms on this side that have the number */
} AtomPlace;

/* A map number. */
typedef struct MappedPlaces
{
	AtomPlace sides[2]; /* in a reactant, and in a product */
	int distance;		/* from an atom that changes; -1 beyond the radius */
	bool needs_neighbours;
} MappedPlaces;

typedef struct TemplateChooser
{
	Arena *arena;
	TemplateMolecule *molecules;
	MappedPlaces *maps;
	int *queue; /* the map numbers in the template, by distance */
	int queued;
} TemplateChooser;

static TemplateAtom *
template_atom(const AtomPlace *place)
{
	return &place->molecule->atoms[place->atom];
}

static const Atom *
draft_atom(const AtomPlace *place)
{
	return &place->molecule->draft.atoms[place->atom];
}

static void
unpack_molecule(TemplateChooser *chooser, const Reaction *reaction, int i)
{
	ReactionMolecule member = reaction_molecule(reaction, i);
	TemplateMolecule *molecule = &chooser->molecules[i];

	*molecule = (TemplateMolecule){
		reaction_role_of(reaction, i), molecule_unpack(&member.molecule, chooser->arena),
		ARENA_ZEROS(chooser->arena, TemplateAtom, member.molecule.atom_count)};
	for (int atom = 0; molecule->role != ROLE_AGENT && atom < member.molecule.atom_count; atom++)
	{
		int map = reaction_shared_map(reaction, &member, atom);
		AtomPlace *place = &chooser->maps[map].sides[molecule->role == ROLE_PRODUCT];

		*place = (AtomPlace){molecule, atom, place->count + 1};
	}
}

/* The link from an atom to its neighbour with a map number, or NULL. */
static const Link *
link_to_map(const AtomPlace *place, int map)
{
	for_each_link (link, &place->molecule->draft.graph, place->atom)
	{
		if (map != 0 && place->molecule->atoms[link->node].map == map)
			return link;
	}
	return NULL;
}

static bool
structure_changes(const AtomPlace *before, const AtomPlace *after)
{
	const Draft *from = &before->molecule->draft;
	const Draft *to = &after->molecule->draft;
	const Atom *a = draft_atom(before);
	const Atom *b = draft_atom(after);

	if (a->element != b->element || a->aromatic != b->aromatic || a->charge != b->charge ||
		a->hydrogens != b->hydrogens || a->isotope != b->isotope ||
		graph_degree(&from->graph, before->atom) != graph_degree(&to->graph, after->atom))
		return true;
	for_each_link (link, &from->graph, before->atom)
	{
		const Link *kept = link_to_map(after, before->molecule->atoms[link->node].map);

		if (kept == NULL || draft_kind_from(from, link->edge, before->atom) !=
								draft_kind_from(to, kept->edge, after->atom))
			return true;
	}
	return false;
}

/* The place of a product's neighbour among the reactant's ligands; -1 if it is new. */
static int
former_place(const AtomPlace *before, int map)
{
	const Link *link = link_to_map(before, map);

	return link != NULL ? ascending_place(&before->molecule->draft.graph, before->atom, link->node)
						: -1;
}

/* For an atom that is a centre on both sides.  One new ligand stands where the lost one stood. */
static TemplateMark
compare_centres(const AtomPlace *before, const AtomPlace *after)
{
	const Graph *graph = &after->molecule->draft.graph;
	int old_degree = graph_degree(&before->molecule->draft.graph, before->atom);
	int degree = graph_degree(graph, after->atom);
	int places[4] = {-1, -1, -1, old_degree == 3 ? 3 : -1};
	int place_left = 0 + 1 + 2 + 3;
	int new_ligands = 0;
	int swaps = 0;

	if (old_degree < 3 || degree < 3)
		return TEMPLATE_MAKES;
	for_each_link (link, graph, after->atom)
		places[ascending_place(graph, after->atom, link->node)] =
			former_place(before, after->molecule->atoms[link->node].map);
	for (int i = 0; i < 4; i++)
	{
		new_ligands += places[i] < 0;
		place_left -= MAX_OF(places[i], 0);
	}
	if (new_ligands > 1)
		return TEMPLATE_MAKES;
	for (int i = 0; i < 4; i++)
	{
		places[i] = places[i] < 0 ? place_left : places[i];
		for (int j = 0; j < i; j++)
			swaps += places[j] > places[i];
	}
	if (parity_after((Parity) draft_atom(before)->parity, swaps) != draft_atom(after)->parity)
		return TEMPLATE_INVERTS;
	return degree == old_degree ? TEMPLATE_UNMARKED : TEMPLATE_KEEPS;
}

static TemplateMark
centre_mark(const AtomPlace *before, const AtomPlace *after)
{
	const Atom *product = draft_atom(after);

	if (draft_atom(before)->parity == PARITY_NONE)
		return product->parity == PARITY_NONE ? TEMPLATE_UNMARKED : TEMPLATE_MAKES;
	if (product->parity != PARITY_NONE)
		return compare_centres(before, after);
	return product->hybridization == HYBRID_SP3 && product->hydrogens <= 1 ? TEMPLATE_LOSES
																		   : TEMPLATE_UNMARKED;
}

/* Whether the first substituent at one end differs between the sides; -1 if none is in both. */
static int
reference_swaps(const AtomPlace *before, int old_bond, const AtomPlace *after, int bond)
{
	const Graph *old_graph = &before->molecule->draft.graph;
	const Graph *graph = &after->molecule->draft.graph;

	for_each_link (link, graph, after->atom)
	{
		const Link *old = link_to_map(before, after->molecule->atoms[link->node].map);

		if (link->edge != bond && old != NULL)
			return (link->node != first_substituent(graph, bond, after->atom, NULL)) !=
				   (old->node != first_substituent(old_graph, old_bond, before->atom, NULL));
	}
	return -1;
}

/* For a product's double bond, by its link from a mapped atom. */
static bool
geometry_changes(const TemplateChooser *chooser, const AtomPlace *sides, const Link *link)
{
	int map = sides[1].molecule->atoms[link->node].map;
	const AtomPlace *far = chooser->maps[map].sides;
	const Link *old = link_to_map(&sides[0], map);
	Parity parity = (Parity) sides[1].molecule->draft.bonds[link->edge].parity;
	Parity old_parity =
		old != NULL ? sides[0].molecule->draft.bonds[old->edge].parity : PARITY_NONE;
	int near_swaps;
	int far_swaps;

	if (old == NULL || parity == PARITY_NONE || old_parity == PARITY_NONE)
		return parity != old_parity;
	near_swaps = reference_swaps(&sides[0], old->edge, &sides[1], link->edge);
	far_swaps = reference_swaps(&far[0], old->edge, &far[1], link->edge);
	return near_swaps < 0 || far_swaps < 0 ||
		   parity_after(old_parity, near_swaps + far_swaps) != parity;
}

static void
include_map(TemplateChooser *chooser, int map, int distance, TemplatePart part)
{
	MappedPlaces *places = &chooser->maps[map];

	for (int side = 0; side < 2; side++)
	{
		TemplateAtom *atom = template_atom(&places->sides[side]);

		atom->part = MAX_OF(atom->part, part);
	}
	if (places->distance >= 0)
		return;
	places->distance = distance;
	chooser->queue[chooser->queued++] = map;
}

static void
include_if_changing(TemplateChooser *chooser, int map)
{
	MappedPlaces *places = &chooser->maps[map];
	const AtomPlace *sides = places->sides;
	const Draft *product = &sides[1].molecule->draft;
	TemplateMark mark = centre_mark(&sides[0], &sides[1]);

	template_atom(&sides[0])->mark = template_atom(&sides[1])->mark = mark;
	places->needs_neighbours = mark != TEMPLATE_UNMARKED && mark != TEMPLATE_LOSES;
	for_each_link (link, &product->graph, sides[1].atom)
		places->needs_neighbours |= product->bonds[link->edge].kind == BOND_DOUBLE &&
									geometry_changes(chooser, sides, link);
	if (places->needs_neighbours || mark == TEMPLATE_LOSES ||
		structure_changes(&sides[0], &sides[1]))
		include_map(chooser, map, 0, PART_CHANGING);
}

/* The atoms without a map that hang together with this one. */
static void
include_group(TemplateMolecule *molecule, int first, int *stack)
{
	int count = 1;

	stack[0] = first;
	molecule->atoms[first].part = PART_ONE_SIDED;
	while (count > 0)
	{
		int atom = stack[--count];

		for_each_link (link, &molecule->draft.graph, atom)
		{
			TemplateAtom *next = &molecule->atoms[link->node];

			if (next->map != 0 || next->part != PART_OUTSIDE)
				continue;
			next->part = PART_ONE_SIDED;
			stack[count++] = link->node;
		}
	}
}

static void
include_neighbours(TemplateChooser *chooser, int map, int radius, int *stack)
{
	const MappedPlaces *places = &chooser->maps[map];

	for (const AtomPlace *place = places->sides; place < places->sides + 2; place++)
	{
		for_each_link (link, &place->molecule->draft.graph, place->atom)
		{
			const TemplateAtom *next = &place->molecule->atoms[link->node];

			if (next->map == 0 && next->part == PART_OUTSIDE)
				include_group(place->molecule, link->node, stack);
			else if (next->map != 0 && (places->needs_neighbours || places->distance < radius))
				include_map(chooser, next->map, places->distance + 1, PART_SURROUNDING);
		}
	}
}

static bool
is_pair(const MappedPlaces *places)
{
	return places->sides[0].count == 1 && places->sides[1].count == 1;
}

TemplateMolecule *
choose_template_atoms(const Reaction *reaction, int radius, Arena *arena)
{
	TemplateChooser chooser = {arena, ARENA_ARRAY(arena, TemplateMolecule, reaction->count),
							   ARENA_ZEROS(arena, MappedPlaces, reaction->shared_maps + 1),
							   ARENA_ARRAY(arena, int, reaction->shared_maps)};
	int most_atoms = 0;
	int *stack;

	for (int i = 0; i < reaction->count; i++)
	{
		unpack_molecule(&chooser, reaction, i);
		most_atoms = MAX_OF(most_atoms, chooser.molecules[i].draft.graph.node_count);
	}
	for (int map = 1; map <= reaction->shared_maps; map++)
	{
		MappedPlaces *places = &chooser.maps[map];

		places->distance = -1;
		if (is_pair(places))
			template_atom(&places->sides[0])->map = template_atom(&places->sides[1])->map = map;
	}
	for (int map = 1; map <= reaction->shared_maps; map++)
	{
		if (is_pair(&chooser.maps[map]))
			include_if_changing(&chooser, map);
	}
	stack = ARENA_ARRAY(arena, int, most_atoms);
	for (int i = 0; i < chooser.queued; i++)
		include_neighbours(&chooser, chooser.queue[i], radius, stack);
	return chooser.molecules;
}
