/*
 * Building one product from matched reactants, with the results of RDKit's RunReactants.
 *
 * Each reactant that gives an atom is copied whole into an edit.  Matched atoms that the product
 * lacks are removed, together with all that hung on them alone, and so are the pattern's bonds that
 * the product lacks.  Then the product's atoms and bonds are changed or added.  For
 * "[C:1](=[O:2])O.[N:3]>>[C:1](=[O:2])[N:3]" on an ethyl ester, the oxygen goes and takes the ethyl
 * with it, and one bond is added.  Stereo follows the ligands, as in any edit.
 *
 * Unless the product states a hydrogen count, an atom whose degree or element changes takes what
 * its valence implies.  Any other behaves as its SMILES would: "O" adapts to its bonds and charge,
 * but an atom in brackets, such as "[O-]" or "[C@H]", keeps its count.
 */
#include "chem/perceive/valence.h"
#include "react/transform/recipe.h"

typedef enum AtomFate
{
	FATE_APART, /* in a component that the match does not touch */
	FATE_KEPT,
	FATE_DROPPED,
} AtomFate;

/* Where a source stands in the edit. */
typedef struct PlacedSource
{
	const MatchedReactant *reactant;
	int first_atom;
	int first_bond;
} PlacedSource;

typedef struct ProductBuilder
{
	const Recipe *recipe;
	const ProductRecipe *product;
	bool keeps_other_components;
	Edit edit;
	PlacedSource *sources;
	int *atoms; /* by the product's atom: its number in the edit */
	int *bonds;
} ProductBuilder;

/* Lets an atom's hydrogens follow its valence, unless its SMILES would fix them. */
static void
loosen_hydrogens(Edit *edit, const PlacedSource *source, int i)
{
	const Draft *draft = &source->reactant->draft;
	const Atom *atom = &draft->atoms[i];
	Valence bare;

	if (!element_is_organic(atom->element) || atom->charge != 0 || atom->isotope != 0 ||
		atom->parity != PARITY_NONE)
		return;
	bare =
		work_out_valence(draft, i, &(Atom){.element = atom->element, .aromatic = atom->aromatic});
	if (bare.allowed && bare.implied_hydrogens == atom->hydrogens)
		edit_imply_hydrogens(edit, source->first_atom + i);
}

/* Gives a fate to all that hangs on the matched atoms with that fate, and has none yet. */
static void
spread_fate(const MatchedReactant *reactant, int width, AtomFate fate, uint8_t *fates, int *stack)
{
	int count = 0;

	for (int i = 0; i < width; i++)
	{
		if (fates[reactant->match[i]] == fate)
			stack[count++] = reactant->match[i];
	}
	while (count > 0)
	{
		int atom = stack[--count];

		for_each_link (link, &reactant->draft.graph, atom)
		{
			if (fates[link->node] != FATE_APART)
				continue;
			fates[link->node] = fate;
			stack[count++] = link->node;
		}
	}
}

static void
drop_atoms(ProductBuilder *builder, const ProductSource *source, const PlacedSource *placed)
{
	const MatchedReactant *reactant = placed->reactant;
	const Graph *graph = &reactant->draft.graph;
	int width = builder->recipe->reactants[source->reactant].part->graph.node_count;
	uint8_t *fates = arena_fill(builder->edit.draft.arena, graph->node_count, FATE_APART);
	int *stack = ARENA_ARRAY(builder->edit.draft.arena, int, graph->node_count);

	for (int i = 0; i < width; i++)
		fates[reactant->match[i]] = source->product_atoms[i] >= 0 ? FATE_KEPT : FATE_DROPPED;
	spread_fate(reactant, width, FATE_KEPT, fates, stack);
	spread_fate(reactant, width, FATE_DROPPED, fates, stack);
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (fates[atom] == FATE_KEPT ||
			(fates[atom] == FATE_APART && builder->keeps_other_components))
			continue;
		edit_remove_atom(&builder->edit, placed->first_atom + atom);
		for_each_link (link, graph, atom)
		{
			if (fates[link->node] == FATE_KEPT)
				loosen_hydrogens(&builder->edit, placed, link->node);
		}
	}
}

static void
break_bonds(ProductBuilder *builder, const ProductSource *source, const PlacedSource *placed)
{
	const Graph *pattern = &builder->recipe->reactants[source->reactant].part->graph;
	const MatchedReactant *reactant = placed->reactant;

	for (const Edge *edge = pattern->edges; edge < pattern->edges + pattern->edge_count; edge++)
	{
		int from = source->product_atoms[edge->from];
		int to = source->product_atoms[edge->to];

		if (from >= 0 && to >= 0 && graph_find_edge(&builder->product->graph, from, to) < 0)
			edit_remove_bond(&builder->edit,
							 placed->first_bond + graph_find_edge(&reactant->draft.graph,
																  reactant->match[edge->from],
																  reactant->match[edge->to]));
	}
}

static bool
keeps_substituent(const Edit *edit, const PlacedSource *source, int bond, int end)
{
	for_each_link (link, &source->reactant->draft.graph, end)
	{
		if (link->edge != bond && edit_has_bond(edit, source->first_bond + link->edge))
			return true;
	}
	return false;
}

/* A transform that replaces all the substituents at one end has to say what geometry results. */
static void
drop_unanchored_geometry(Edit *edit, const PlacedSource *source)
{
	const Draft *draft = &source->reactant->draft;

	for (int bond = 0; draft->has_stereo_bonds && bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (draft->bonds[bond].kind == BOND_DOUBLE &&
			!(keeps_substituent(edit, source, bond, edge.from) &&
			  keeps_substituent(edit, source, bond, edge.to)))
			edit->draft.bonds[source->first_bond + bond].parity = PARITY_NONE;
	}
}

static void
place_source(ProductBuilder *builder, int i, const MatchedReactant *reactants)
{
	const ProductSource *source = &builder->product->sources[i];
	PlacedSource *placed = &builder->sources[i];

	host_check_cancel();
	if (builder->edit.draft.arena->held > MAX_MATCH_BYTES)
		report_too_many_outcomes();
	placed->reactant = &reactants[source->reactant];
	placed->first_bond = builder->edit.draft.graph.edge_count;
	placed->first_atom = edit_add_molecule(&builder->edit, &placed->reactant->draft);
	drop_atoms(builder, source, placed);
	break_bonds(builder, source, placed);
	drop_unanchored_geometry(&builder->edit, placed);
}

static int
carry_atom(ProductBuilder *builder, const ProductAtom *wanted)
{
	const PlacedSource *source = &builder->sources[wanted->source];
	int matched = source->reactant->match[wanted->source_atom];
	int number = source->first_atom + matched;
	Atom *atom = &builder->edit.draft.atoms[number];
	bool element_changes = wanted->element != WILDCARD && wanted->element != atom->element;

	if (wanted->frees_hydrogens || element_changes)
		edit_imply_hydrogens(&builder->edit, number);
	else
		loosen_hydrogens(&builder->edit, source, matched);
	if (wanted->gain_inverts && graph_degree(&source->reactant->draft.graph, matched) == 3)
		atom->parity = parity_after((Parity) atom->parity, 1);
	if (element_changes)
	{
		atom->charge = 0;
		atom->isotope = 0;
	}
	atom->map = 0;
	return number;
}

static int
place_atom(ProductBuilder *builder, const ProductAtom *wanted)
{
	int number = wanted->source >= 0 ? carry_atom(builder, wanted)
									 : edit_add_atom(&builder->edit, (Atom){0});
	Atom *atom = &builder->edit.draft.atoms[number];

	if (wanted->element != WILDCARD)
	{
		atom->element = (uint8_t) wanted->element;
		atom->aromatic = wanted->aromatic;
	}
	if (wanted->charge != UNSTATED)
		atom->charge = (int16_t) wanted->charge;
	if (wanted->isotope != UNSTATED)
		atom->isotope = (uint16_t) wanted->isotope;
	if (wanted->hydrogens != UNSTATED)
	{
		atom->hydrogens = (int16_t) MIN_OF(wanted->hydrogens, MAX_HYDROGENS + 1);
		atom->hydrogens_fixed = true;
	}
	return number;
}

/* The bond that two atoms of the product had in their reactant, or -1. */
static int
carried_bond(const ProductBuilder *builder, Edge edge)
{
	const ProductAtom *from = &builder->product->atoms[edge.from];
	const ProductAtom *to = &builder->product->atoms[edge.to];
	const PlacedSource *source;
	int bond;

	if (from->source < 0 || from->source != to->source)
		return -1;
	source = &builder->sources[from->source];
	bond =
		graph_find_edge(&source->reactant->draft.graph, source->reactant->match[from->source_atom],
						source->reactant->match[to->source_atom]);
	return bond >= 0 ? source->first_bond + bond : -1;
}

static int
place_bond(ProductBuilder *builder, int i)
{
	const ProductBond *wanted = &builder->product->bonds[i];
	Edge edge = builder->product->graph.edges[i];
	Draft *draft = &builder->edit.draft;
	int from = builder->atoms[edge.from];
	int bond = carried_bond(builder, edge);

	if (bond < 0)
		return edit_add_bond(&builder->edit, from, builder->atoms[edge.to], wanted->kind);
	if ((wanted->kept_kinds & BONDS_OF_KIND(draft_kind_from(draft, bond, from))) == 0 &&
		draft_kind_from(draft, bond, from) != wanted->kind)
		draft->bonds[bond] = (Bond){.kind = draft->graph.edges[bond].from == from
												? wanted->kind
												: bond_kind_reversed(wanted->kind)};
	return bond;
}

/* The ligands are the written neighbours, ascending, then the others, a hydrogen and a lone pair.
 */
static void
make_centre(ProductBuilder *builder, int i)
{
	const Graph *written = &builder->product->graph;
	const Graph *graph = edit_linked_graph(&builder->edit);
	int atom = builder->atoms[i];
	int degree = graph_degree(graph, atom);
	int ligands[4] = {0, 0, LIGAND_HYDROGEN, degree < 3 ? LIGAND_LONE_PAIR : LIGAND_HYDROGEN};
	int count = graph_degree(written, i);

	if (degree < 2 || degree > 4)
		return;
	for_each_link (link, graph, atom)
	{
		int place = -1;

		for_each_link (neighbour, written, i)
		{
			if (builder->atoms[neighbour->node] == link->node)
				place = ascending_place(written, i, neighbour->node);
		}
		ligands[place >= 0 ? place : count++] = link->node;
	}
	edit_set_centre(&builder->edit, atom, ligands, builder->product->atoms[i].parity);
}

static void
change_centre(ProductBuilder *builder, int i)
{
	CentreChange change = builder->product->atoms[i].centre;
	Atom *atom = &builder->edit.draft.atoms[builder->atoms[i]];

	if (change == CENTRE_INVERTED)
		atom->parity = parity_after((Parity) atom->parity, 1);
	if (change == CENTRE_LOST || change == CENTRE_MADE)
	{
		atom->parity = PARITY_NONE;
		atom->group = 0;
	}
	if (change == CENTRE_MADE)
		make_centre(builder, i);
}

static void
change_geometry(ProductBuilder *builder, int i)
{
	const ProductBond *wanted = &builder->product->bonds[i];
	Draft *draft = &builder->edit.draft;
	int bond = builder->bonds[i];
	bool is_reversed =
		draft->graph.edges[bond].from != builder->atoms[builder->product->graph.edges[i].from];

	draft->bonds[bond].parity = PARITY_NONE;
	if (wanted->parity != PARITY_NONE)
		edit_set_double_bond(&builder->edit, bond, builder->atoms[wanted->references[is_reversed]],
							 builder->atoms[wanted->references[!is_reversed]], wanted->parity);
}

static Edit
build(ProductBuilder *builder, const MatchedReactant *reactants, Arena *arena)
{
	const ProductRecipe *product = builder->product;

	builder->edit = edit_empty(arena);
	builder->sources = ARENA_ARRAY(arena, PlacedSource, product->source_count);
	builder->atoms = ARENA_ARRAY(arena, int, product->graph.node_count);
	builder->bonds = ARENA_ARRAY(arena, int, product->graph.edge_count);
	for (int i = 0; i < product->source_count; i++)
		place_source(builder, i, reactants);
	for (int i = 0; i < product->graph.node_count; i++)
		builder->atoms[i] = place_atom(builder, &product->atoms[i]);
	for (int i = 0; i < product->graph.edge_count; i++)
		builder->bonds[i] = place_bond(builder, i);
	for (int i = 0; i < product->graph.node_count; i++)
		change_centre(builder, i);
	for (int i = 0; i < product->graph.edge_count; i++)
	{
		if (product->bonds[i].states_parity)
			change_geometry(builder, i);
	}
	return builder->edit;
}

Edit
recipe_product(const Recipe *recipe, int product, const MatchedReactant *reactants, Arena *arena)
{
	return build(&(ProductBuilder){recipe, &recipe->products[product], false}, reactants, arena);
}

Edit
recipe_rewrite(const Recipe *recipe, const Molecule *molecule, const int *match, Arena *arena)
{
	MatchedReactant reactant = {molecule_unpack(molecule, arena), match};

	ASSERT(recipe->reactant_count == 1 && recipe->product_count == 1);
	return build(&(ProductBuilder){recipe, recipe->products, true}, &reactant, arena);
}
