/*
 * Writing a template so that equal centres give equal text.
 *
 * The chosen atoms of each molecule are packed as a fragment: a stored molecule that is never
 * perceived, since it may hold half of an aromatic ring.  The fragments and their maps then go
 * through the builder of stored reactions, which orders them and numbers the maps canonically. What
 * the template says of an atom beyond its element, charge and hydrogens rides in its isotope, so
 * that the canonical order sees it.
 *
 * A centre that is kept, inverted or lost is written as "@,@@".  That matches either form, so the
 * reactions of two enantiomers have one template.
 */
#include "react/template/template.h"

#include "chem/perceive/canonical.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/smiles/notation_write.h"
#include "react/reaction_build.h"
#include "react/template/template_atoms.h"
#include "react/transform/transform_amend.h"

#define LARGEST_LABEL_ISOTOPE 511
#define LAST_PLAIN_SYMBOL 103 /* SMARTS reads the symbols of some later elements otherwise */

/* Values of AtomLabel's "degree" that are none. */
#define DEGREE_OF_SURROUNDING 15 /* nothing is said but the element and aromaticity */
#define DEGREE_UNSAID 14

typedef struct AtomLabel
{
	int isotope;
	TemplateMark mark;
	int degree;
} AtomLabel;

static uint16_t
label_code(AtomLabel label)
{
	return (uint16_t) (label.isotope << 7 | label.mark << 4 | label.degree);
}

static AtomLabel
label_of(const Atom *atom)
{
	return (AtomLabel){atom->isotope >> 7, (TemplateMark) (atom->isotope >> 4 & 7),
					   atom->isotope & 15};
}

static Atom
fragment_atom(const TemplateMolecule *molecule, int i)
{
	const Atom *atom = &molecule->draft.atoms[i];
	const TemplateAtom *chosen = &molecule->atoms[i];
	int degree = graph_degree(&molecule->draft.graph, i);
	bool is_made = molecule->role == ROLE_PRODUCT && atom->parity != PARITY_NONE &&
				   (chosen->mark == TEMPLATE_MAKES || chosen->part == PART_ONE_SIDED);
	AtomLabel label = {atom->isotope, is_made ? TEMPLATE_MAKES : chosen->mark,
					   chosen->part == PART_CHANGING ? MIN_OF(degree, DEGREE_UNSAID)
													 : DEGREE_UNSAID};

	if (chosen->part == PART_SURROUNDING)
		return (Atom){.element = atom->element,
					  .aromatic = atom->aromatic,
					  .isotope = label_code((AtomLabel){.degree = DEGREE_OF_SURROUNDING})};
	return (Atom){.element = atom->element,
				  .aromatic = atom->aromatic,
				  .parity = is_made ? atom->parity : PARITY_NONE,
				  .charge = atom->charge,
				  .hydrogens = atom->hydrogens,
				  .isotope = label_code(label)};
}

/* An atom outside has the number INT32_MAX, and so is the last substituent. */
static Parity
fragment_geometry(const Draft *whole, int bond, const int *numbers)
{
	Edge edge = whole->graph.edges[bond];

	if (whole->bonds[bond].kind != BOND_DOUBLE || whole->bonds[bond].parity == PARITY_NONE ||
		numbers[first_substituent(&whole->graph, bond, edge.from, numbers)] == INT32_MAX ||
		numbers[first_substituent(&whole->graph, bond, edge.to, numbers)] == INT32_MAX)
		return PARITY_NONE;
	return bond_parity_under(whole, bond, numbers);
}

static void
mark_end_of_geometry(Atom *atom)
{
	AtomLabel label = label_of(atom);

	if (label.mark == TEMPLATE_UNMARKED)
		label.mark = TEMPLATE_ENDS_GEOMETRY;
	atom->isotope = label_code(label);
}

static void
copy_fragment_bonds(const Draft *whole, const int *numbers, Draft *fragment)
{
	Graph *graph = &fragment->graph;

	for (int bond = 0; bond < whole->graph.edge_count; bond++)
	{
		Edge edge = {numbers[whole->graph.edges[bond].from], numbers[whole->graph.edges[bond].to]};
		Parity parity;

		if (edge.from == INT32_MAX || edge.to == INT32_MAX)
			continue;
		parity = fragment_geometry(whole, bond, numbers);
		if (parity != PARITY_NONE)
		{
			fragment->has_stereo_bonds = true;
			mark_end_of_geometry(&fragment->atoms[edge.from]);
			mark_end_of_geometry(&fragment->atoms[edge.to]);
		}
		fragment->bonds[graph->edge_count] =
			(Bond){.kind = whole->bonds[bond].kind, .parity = parity};
		graph->edges[graph->edge_count++] = edge;
	}
	graph_link(graph, fragment->arena);
}

static bool
add_fragment(ReactionBuilder *builder, const TemplateMolecule *molecule)
{
	const Graph *whole = &molecule->draft.graph;
	Arena *arena = builder->arena;
	int *numbers = ARENA_ARRAY(arena, int, whole->node_count);
	int *maps = ARENA_ARRAY(arena, int, whole->node_count);
	Draft fragment = {.arena = arena,
					  .problem = builder->problem,
					  .graph.edges = ARENA_ARRAY(arena, Edge, whole->edge_count),
					  .atoms = ARENA_ARRAY(arena, Atom, whole->node_count),
					  .bonds = ARENA_ARRAY(arena, Bond, whole->edge_count)};
	OutputOrder output;
	Molecule packed;

	for (int i = 0; i < whole->node_count; i++)
	{
		TemplatePart part = molecule->atoms[i].part;

		if (part > PART_SURROUNDING && molecule->draft.atoms[i].isotope > LARGEST_LABEL_ISOTOPE)
			return problem_report(builder->problem, PROBLEM_TOO_LARGE,
								  "An atom that changes has an isotope above the limit of %d.",
								  LARGEST_LABEL_ISOTOPE);
		numbers[i] = part != PART_OUTSIDE ? fragment.graph.node_count++ : INT32_MAX;
		if (part != PART_OUTSIDE)
			fragment.atoms[numbers[i]] = fragment_atom(molecule, i);
	}
	if (fragment.graph.node_count == 0)
		return true;
	copy_fragment_bonds(&molecule->draft, numbers, &fragment);
	if (!find_rings(&fragment))
		return false;
	output = output_order(&fragment, canonical_order(&fragment));
	packed = molecule_pack(&fragment, &output);
	for (int i = 0; i < whole->node_count; i++)
	{
		if (numbers[i] != INT32_MAX)
			maps[output.numbers[numbers[i]]] = molecule->atoms[i].map;
	}
	return reaction_add(builder, molecule->role, &packed, maps);
}

typedef struct TemplateWriter
{
	NotationWriter writer;
	ReactionRole role;
	ReactionMolecule member;
	TemplateMark *marks; /* by map number */
} TemplateWriter;

static void
write_element(TextBuffer *text, const Atom *atom)
{
	const char *symbol = elements[atom->element].symbol;

	if (atom->element <= HYDROGEN || atom->element > LAST_PLAIN_SYMBOL ||
		(atom->aromatic && !element_has_aromatic_symbol(atom->element)))
	{
		text_add_format(text, "#%d%s", atom->element, atom->aromatic ? ";a" : "");
		return;
	}
	text_add_char(text, (char) (atom->aromatic ? symbol[0] - 'A' + 'a' : symbol[0]));
	text_add(text, symbol + 1);
}

/* A count of hydrogens would include those that are atoms in a query, but not in a product. */
static void
write_details(TemplateWriter *out, int i, AtomLabel label)
{
	const Draft *draft = out->writer.draft;
	const Atom *atom = &draft->atoms[i];
	TextBuffer *text = &out->writer.text;
	bool shows_hydrogens = draft_all_hydrogens(draft, i) == atom->hydrogens;

	/* Ligands that are alike in the template match both ways round, so any mark gives both forms.
	 */
	if (out->role == ROLE_PRODUCT && label.mark == TEMPLATE_MAKES && atom->parity == PARITY_NONE)
		text_add_char(text, '@');
	write_chirality(&out->writer, i, shows_hydrogens && atom->hydrogens == 1);
	if (shows_hydrogens && atom->element != HYDROGEN)
		text_add_format(text, ";H%d", atom->hydrogens);
	if (label.degree != DEGREE_UNSAID)
		text_add_format(text, ";D%d", label.degree);
	if (atom->charge != 0 || reaction_map(&out->member, i) != 0)
		text_add(text, atom->charge != 0 ? ";" : ";+0");
	write_charge(text, atom->charge);
}

static void
write_atom(NotationWriter *writer, int i)
{
	TemplateWriter *out = (TemplateWriter *) writer;
	const Atom *atom = &writer->draft->atoms[i];
	AtomLabel label = label_of(atom);
	int map = reaction_map(&out->member, i);

	text_add_char(&writer->text, '[');
	if (label.isotope != 0)
		text_add_number(&writer->text, label.isotope);
	write_element(&writer->text, atom);
	if (label.degree != DEGREE_OF_SURROUNDING)
		write_details(out, i, label);
	write_map_and_close(&writer->text, map);
	out->marks[map] = label.mark;
}

static void
write_bond(NotationWriter *writer, int bond)
{
	int direction = (int) writer->directions.of_bond[bond];

	/* Directions bind only a bond that starts with "=". */
	if (directions_surround(writer->draft, &writer->directions, bond))
		text_add(&writer->text, "!-&");
	if (direction != 0)
		text_add_char(&writer->text, direction_symbol(direction));
	else
		text_add(&writer->text, bond_symbol((BondKind) writer->draft->bonds[bond].kind));
}

/* As at a centre, substituents that are alike in the template match both ways round. */
static Draft
with_any_geometry(Draft draft)
{
	for (int i = 0; i < draft.graph.edge_count; i++)
	{
		Edge edge = draft.graph.edges[i];

		if (draft.bonds[i].kind != BOND_DOUBLE || draft.bonds[i].parity != PARITY_NONE ||
			label_of(&draft.atoms[edge.from]).mark != TEMPLATE_ENDS_GEOMETRY ||
			label_of(&draft.atoms[edge.to]).mark != TEMPLATE_ENDS_GEOMETRY)
			continue;
		draft.bonds[i].parity = PARITY_TRANS;
		draft.has_stereo_bonds = true;
	}
	return draft;
}

static void
write_fragment(TextBuffer *text, const Reaction *fragments, int i, TemplateMark *marks)
{
	ReactionMolecule member = reaction_molecule(fragments, i);
	Draft draft = with_any_geometry(molecule_unpack(&member.molecule, text->arena));
	TemplateWriter out = {{.draft = &draft,
						   .closure_count = member.molecule.closure_count,
						   .directions = choose_directions(&draft, false),
						   .write_atom = write_atom,
						   .write_bond = write_bond},
						  reaction_role_of(fragments, i),
						  member};

	out.marks = marks;
	notation_write(&out.writer);
	if (i > 0)
		text_add(text, i == reaction_role_start(fragments, ROLE_PRODUCT) ? ">>" : ".");
	text_add_format(text, molecule_component_count(&member.molecule, &draft) > 1 ? "(%s)" : "%s",
					text_finish(&out.writer.text));
}

static Amendment
state_centre(const MappedPair *pair, const void *state)
{
	switch (((const TemplateMark *) state)[pair->map])
	{
		case TEMPLATE_KEEPS:
			return marks_for_change(pair, CENTRE_KEPT, false);
		case TEMPLATE_INVERTS:
			return marks_for_change(pair, CENTRE_INVERTED, false);
		case TEMPLATE_LOSES:
			return marks_for_change(pair, CENTRE_LOST, false);
		default:
			return (Amendment){NULL};
	}
}

bool
reaction_template(const Reaction *reaction, int radius, Arena *arena, Problem *problem,
				  const char **smarts)
{
	const TemplateMolecule *molecules = choose_template_atoms(reaction, radius, arena);
	ReactionBuilder builder = {arena, problem};
	TextBuffer text = {arena};
	Reaction fragments;
	Transform transform;
	TemplateMark *marks;

	*smarts = NULL;
	for (int i = 0; i < reaction->count; i++)
	{
		if (!add_fragment(&builder, &molecules[i]))
			return false;
	}
	if (builder.count == 0)
		return true;
	if (!reaction_finish(&builder, &fragments))
		return false;
	marks = ARENA_ZEROS(arena, TemplateMark, fragments.map_count + 1);
	for (int i = 0; i < fragments.count; i++)
		write_fragment(&text, &fragments, i, marks);
	if (!transform_from_smarts(text_finish(&text), arena, problem, &transform))
		return false;
	*smarts = transform_amended(&transform, state_centre, marks, arena);
	return true;
}
