#include "picture/figure.h"

#include "base/text_buffer.h"
#include "chem/perceive/stereo_groups.h"
#include "chem/perceive/valence.h"

static int
shown_radicals(const Atom *atom)
{
	const Element *element = &elements[atom->element];

	return element->valence_count > 0 && !element->electropositive ? count_radicals(atom) : 0;
}

static bool
is_bare_corner(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	return atom->element == CARBON && atom->charge == 0 && atom->isotope == 0 &&
		   graph_degree(&draft->graph, i) > 0 && !draft_is_cumulated(draft, i) &&
		   shown_radicals(atom) == 0;
}

/* A molfile's R1 is stored as [1*]. */
static const char *
symbol_of(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	TextBuffer text = {draft->arena};

	if (atom->element != WILDCARD || atom->isotope == 0)
		return is_bare_corner(draft, i) ? NULL : elements[atom->element].symbol;
	text_add_format(&text, "R%d", atom->isotope);
	return text_finish(&text);
}

/* A stereo group as "&1" or "or1", and an atom map as ":1". */
static const char *
note_of(const Atom *atom, int group_number, Arena *arena)
{
	TextBuffer text = {arena};

	if (atom->group != 0)
		text_add_format(&text, "%s%d", stereo_group_is_or(atom->group) ? "or" : "&", group_number);
	if (atom->map != 0)
		text_add_format(&text, ":%d", atom->map);
	return text.length > 0 ? text_finish(&text) : NULL;
}

/* Brackets need room, and so do the labels round a metal. */
static bool
needs_long_bonds(const Draft *draft)
{
	bool is_crowded = draft->sgroup_count > 0;

	for (int i = 0; i < draft->graph.node_count; i++)
		is_crowded |=
			graph_degree(&draft->graph, i) > (element_is_metal(draft->atoms[i].element) ? 3 : 4);
	return is_crowded;
}

void
figure_label(Figure *figure)
{
	const Draft *draft = &figure->depiction.draft;
	const int *group_numbers = shown_group_numbers(draft);

	figure->bond_pixels = needs_long_bonds(draft) ? LONG_BOND_PIXELS : BOND_PIXELS;
	figure->atoms = ARENA_ARRAY(draft->arena, FigureAtom, draft->graph.node_count);
	figure->bonds = ARENA_ZEROS(draft->arena, FigureBond, draft->graph.edge_count);
	for (int i = 0; i < draft->graph.node_count; i++)
		figure->atoms[i] = (FigureAtom){symbol_of(draft, i),
										note_of(&draft->atoms[i], group_numbers[i], draft->arena),
										shown_radicals(&draft->atoms[i])};
	for (int i = 0; i < draft->sgroup_count; i++)
	{
		if (draft->sgroups[i].kind == SGROUP_MULTICENTRE)
			figure->atoms[draft->sgroups[i].anchor].symbol = NULL;
	}
}

void
bracket_drawn_hydrogens(Draft *draft, const bool *is_stored)
{
	const Graph *graph = &draft->graph;
	Sgroup *groups = ARENA_ARRAY(draft->arena, Sgroup, draft->sgroup_count);

	for (int i = 0; i < draft->sgroup_count; i++)
	{
		groups[i] = draft->sgroups[i];
		groups[i].atoms = ARENA_ARRAY(draft->arena, int, graph->node_count);
		groups[i].atom_count = 0;
		for (int atom = 0; atom < graph->node_count; atom++)
		{
			bool follows = !is_stored[atom] && graph_degree(graph, atom) == 1;

			if (sgroup_has(&draft->sgroups[i], follows ? graph_links(graph, atom)->node : atom))
				groups[i].atoms[groups[i].atom_count++] = atom;
		}
	}
	draft->sgroups = groups;
}

bool
figure_of_molecule(const Molecule *molecule, const Alignment *alignment, Arena *arena,
				   Problem *problem, Figure *figure)
{
	Draft *draft = &figure->depiction.draft;
	bool *is_stored;

	if (!depict_aligned(molecule, alignment, arena, problem, &figure->depiction))
		return false;
	is_stored = ARENA_ARRAY(arena, bool, draft->graph.node_count);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		is_stored[atom] = atom < molecule->atom_count;
	bracket_drawn_hydrogens(draft, is_stored);
	figure_label(figure);
	return true;
}

void
figure_add_note(Figure *figure, int atom, const char *note)
{
	TextBuffer text = {figure->depiction.draft.arena};

	if (figure->atoms[atom].note != NULL)
		text_add_format(&text, "%s ", figure->atoms[atom].note);
	text_add(&text, note);
	figure->atoms[atom].note = text_finish(&text);
}

void
figure_highlight_bond(Figure *figure, int from, int to)
{
	int bond = graph_find_edge(&figure->depiction.draft.graph, from, to);

	if (bond >= 0)
		figure->bonds[bond].is_highlighted = true;
}
