/*
 * A pattern is laid out as the plainest molecule that it describes.  A bond that may be of several
 * kinds is drawn dashed, with the initials that drawing programs use: "S/D" is single or double.
 */
#include "picture/pattern_figure.h"

#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"

/* In units of the font's size. */
#define WIDEST_INNER_SYMBOL 2.8
#define WIDEST_END_SYMBOL 7.0
#define WIDEST_NOTE 6.5

#define KIND(kind) (1 << (kind))
#define SINGLE_OR_AROMATIC (KIND(BOND_SINGLE) | KIND(BOND_AROMATIC))

/* In a ring or outside. */
static int
kinds_in(BondSet set)
{
	int kinds = 0;

	for (int kind = 0; kind < BOND_KIND_COUNT; kind++)
		kinds |= (set & BONDS_OF_KIND(kind)) != 0 ? KIND(kind) : 0;
	return kinds;
}

static bool
may_be_aromatic(const QueryLabel *label)
{
	return !label->is_aliphatic &&
		   (label->atom.element == WILDCARD || element_has_aromatic_symbol(label->atom.element));
}

/* SMARTS with no symbol for a bond means single or aromatic, but its atoms usually tell which. */
static int
possible_kinds(const PatternPart *part, const Draft *draft, const QueryLabel *labels, int bond)
{
	int kinds = kinds_in(part->bonds[bond].accepts);
	const QueryLabel *from = &labels[part->graph.edges[bond].from];
	const QueryLabel *to = &labels[part->graph.edges[bond].to];

	if (kinds != SINGLE_OR_AROMATIC)
		return kinds;
	if (!may_be_aromatic(from) || !may_be_aromatic(to))
		return KIND(BOND_SINGLE);
	return draft->bonds[bond].in_ring && (from->atom.aromatic || to->atom.aromatic)
			   ? KIND(BOND_AROMATIC)
			   : kinds;
}

static BondKind
drawn_kind(int kinds)
{
	for (int kind = 0; kind < BOND_KIND_COUNT; kind++)
	{
		if (kinds == KIND(kind))
			return (BondKind) kind;
	}
	return (kinds & KIND(BOND_DOUBLE)) && !(kinds & KIND(BOND_QUADRUPLE)) ? BOND_DOUBLE
																		  : BOND_SINGLE;
}

static void
write_kinds(TextBuffer *text, int kinds)
{
	static const char *const initials[BOND_KIND_COUNT] = {"0", "S", "D", "T", "Q", "A", "->", "<-"};
	int all = kinds_in(BONDS_IN_CHAINS) & ~KIND(BOND_ZERO);
	bool is_most = __builtin_popcount(kinds) > BOND_KIND_COUNT / 2;
	const char *joint = is_most ? "not " : "";

	if ((kinds & all) == all || kinds == 0)
	{
		text_add(text, kinds == 0 ? "none" : "any");
		return;
	}
	for (int kind = 0; kind < BOND_KIND_COUNT; kind++)
	{
		if (((is_most ? all & ~kinds : kinds) & KIND(kind)) == 0)
			continue;
		text_add_format(text, "%s%s", joint, initials[kind]);
		joint = "/";
	}
}

static FigureBond
describe_bond(BondSet accepts, int kinds, Arena *arena)
{
	bool is_open = kinds != KIND(drawn_kind(kinds));
	TextBuffer note = {arena};

	if (is_open)
		write_kinds(&note, kinds);
	if (accepts != 0 && ((accepts & BONDS_IN_RINGS) == 0 || (accepts & BONDS_IN_CHAINS) == 0))
		text_add_format(&note, "%s%s", is_open ? " " : "",
						(accepts & BONDS_IN_RINGS) != 0 ? "ring" : "chain");
	return (FigureBond){note.length > 0 ? text_finish(&note) : NULL, is_open};
}

/* Restated for the lowest-numbered substituents.  None where a drawing could not show it. */
static Parity
bond_parity(const PatternPart *part, const Draft *draft, int bond)
{
	const PatternBond *asked = &part->bonds[bond];
	int ends[] = {part->graph.edges[bond].from, part->graph.edges[bond].to};
	int swaps = 0;

	if (draft->bonds[bond].kind != BOND_DOUBLE ||
		(draft->bonds[bond].in_ring &&
		 draft->bonds[bond].smallest_ring < SMALLEST_RING_WITH_TRANS_BOND))
		return PARITY_NONE;
	for (int i = 0; i < 2; i++)
	{
		int degree = graph_degree(&part->graph, ends[i]);

		if (degree < 2 || degree > 3)
			return PARITY_NONE;
		swaps += asked->references[i] != first_substituent(&part->graph, bond, ends[i], NULL);
	}
	return parity_after((Parity) asked->parity, swaps);
}

/* They come after the other atoms, and after their bonds. */
static const PatternPart *
with_pendants(const PatternPart *part, Arena *arena)
{
	PatternPart *whole = ARENA_ZEROS(arena, PatternPart, 1);
	Graph *graph = &whole->graph;

	whole->atoms = ARENA_ARRAY(arena, PatternAtom, part->graph.node_count + part->pendant_count);
	whole->bonds = ARENA_ARRAY(arena, PatternBond, part->graph.edge_count + part->pendant_count);
	graph->edges = ARENA_ARRAY(arena, Edge, part->graph.edge_count + part->pendant_count);
	for (; graph->node_count < part->graph.node_count; graph->node_count++)
		whole->atoms[graph->node_count] = part->atoms[graph->node_count];
	for (; graph->edge_count < part->graph.edge_count; graph->edge_count++)
	{
		whole->bonds[graph->edge_count] = part->bonds[graph->edge_count];
		graph->edges[graph->edge_count] = part->graph.edges[graph->edge_count];
	}
	for (int i = 0; i < part->pendant_count; i++)
	{
		Pendant pendant = part->pendants[i];

		whole->bonds[graph->edge_count] = (PatternBond){pendant.accepts};
		graph->edges[graph->edge_count++] = (Edge){pendant.bearer, graph->node_count};
		whole->atoms[graph->node_count++] =
			(PatternAtom){pendant.expr, {pendant.expr, pendant.expr}};
	}
	graph_link(graph, arena);
	return whole;
}

/* A pendant's list mostly names the hydrogen already.  "Any atom" does not. */
static void
allow_hydrogen(QueryLabel *label)
{
	if (label->symbol == NULL && label->atom.element == WILDCARD)
	{
		label->symbol = "AH";
		label->rest = strcmp(label->rest, "#1,!#1") == 0 ? "" : label->rest;
	}
}

/* Wedges turn edges round, so the draft has its own. */
static bool
make_draft(const PatternPart *part, const QueryLabel *labels, Draft *draft)
{
	Graph *graph = &draft->graph;

	*graph = part->graph;
	graph->edges = ARENA_ARRAY(draft->arena, Edge, graph->edge_count);
	draft->atoms = ARENA_ARRAY(draft->arena, Atom, graph->node_count);
	draft->bonds = ARENA_ZEROS(draft->arena, Bond, graph->edge_count);
	for (int atom = 0; atom < graph->node_count; atom++)
		draft->atoms[atom] = labels[atom].atom;
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		graph->edges[bond] = part->graph.edges[bond];
		draft->bonds[bond].kind = BOND_SINGLE;
	}
	if (!find_rings(draft))
		return false;
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		draft->bonds[bond].kind = drawn_kind(possible_kinds(part, draft, labels, bond));
		draft->bonds[bond].parity = bond_parity(part, draft, bond);
	}
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		if (graph_degree(graph, atom) > 4 || draft_count_bonds(draft, atom, BOND_SINGLE) == 0)
			draft->atoms[atom].parity = PARITY_NONE;
	}
	return true;
}

/* The text itself, or the number of a footnote that has it. */
static const char *
fit_text(Scene *scene, const char *text, double widest)
{
	TextBuffer mark = {scene->arena};

	if (text_width(span_of(text)) <= widest)
		return text;
	text_add_format(&mark, "(%d)", scene_add_footnote(scene, text));
	return text_finish(&mark);
}

static void
label_atom(Figure *figure, int i, const QueryLabel *label, Scene *scene)
{
	const Draft *draft = &figure->depiction.draft;
	const Atom *atom = &label->atom;
	int degree = graph_degree(&draft->graph, i);

	if (label->symbol != NULL)
		figure->atoms[i].symbol =
			fit_text(scene, label->symbol, degree > 1 ? WIDEST_INNER_SYMBOL : WIDEST_END_SYMBOL);
	else if (atom->element != CARBON || atom->charge != 0 || atom->isotope != 0 || degree == 0 ||
			 draft_is_cumulated(draft, i))
		figure->atoms[i].symbol = elements[atom->element].symbol;
	if (atom->aromatic && draft_count_bonds(draft, i, BOND_AROMATIC) == 0)
		figure_add_note(figure, i, "a");
	if (label->rest[0] != '\0')
		figure_add_note(figure, i, fit_text(scene, label->rest, WIDEST_NOTE));
}

bool
figure_of_pattern(const Pattern *pattern, Recursions recursions, const Alignment *alignment,
				  Scene *scene, Problem *problem, Figure *figure)
{
	Arena *arena = scene->arena;
	const PatternPart *part = with_pendants(pattern_whole(pattern), arena);
	Draft *draft = &figure->depiction.draft;
	QueryLabel *labels = ARENA_ARRAY(arena, QueryLabel, part->graph.node_count);

	if (!check_depictable(part->graph.node_count, problem))
		return false;
	for (int atom = 0; atom < part->graph.node_count; atom++)
	{
		host_check_cancel();
		labels[atom] = query_label(pattern, &part->atoms[atom], recursions, arena);
		if (atom >= pattern_whole(pattern)->graph.node_count)
			allow_hydrogen(&labels[atom]);
	}
	*figure = (Figure){.depiction.draft = {arena, problem},
					   .atoms = ARENA_ZEROS(arena, FigureAtom, part->graph.node_count),
					   .bonds = ARENA_ARRAY(arena, FigureBond, part->graph.edge_count),
					   .bond_pixels = LONG_BOND_PIXELS};
	if (!make_draft(part, labels, draft) ||
		!depict_draft(&figure->depiction,
					  alignment != NULL ? alignment : &(Alignment){.aspect = USUAL_ASPECT}))
		return false;
	for (int atom = 0; atom < part->graph.node_count; atom++)
		label_atom(figure, atom, &labels[atom], scene);
	for (int bond = 0; bond < part->graph.edge_count; bond++)
		figure->bonds[bond] = describe_bond(part->bonds[bond].accepts,
											possible_kinds(part, draft, labels, bond), arena);
	return true;
}
