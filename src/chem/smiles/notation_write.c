/*
 * A stored molecule has its atoms in the order of its SMILES, so writing is one loop without a
 * search.  An atom's first link leads to its parent.  If the parent is not the atom before it, a
 * branch has just ended; if the parent has a later child, a branch starts.  The last edges are the
 * ring closures, and each takes the lowest free number.
 */
#include "chem/smiles/notation_write.h"

#include <stdlib.h>

#include "chem/perceive/arrangements.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/arrangement_marks.h"
#include "chem/smiles/notation.h"

typedef struct RingNumbers
{
	int *of_bond;
	bool *in_use;
	int bonds_written;
} RingNumbers;

static bool
is_closure(const NotationWriter *writer, int bond)
{
	return bond >= writer->draft->graph.edge_count - writer->closure_count;
}

const char *
bond_symbol(BondKind kind)
{
	static const char *const symbols[BOND_KIND_COUNT] = {"~", "-", "=", "#", "$", ":", "->", "<-"};

	return symbols[kind];
}

void
write_charge(TextBuffer *text, int charge)
{
	if (charge != 0)
		text_add_char(text, charge > 0 ? '+' : '-');
	if (abs(charge) > 1)
		text_add_number(text, abs(charge));
}

void
write_map_and_close(TextBuffer *text, int map)
{
	if (map != 0)
	{
		text_add_char(text, ':');
		text_add_number(text, map);
	}
	text_add_char(text, ']');
}

/* Neighbours are written as the parent, then ring closures, then children. */
static int
written_slot(const void *writer, int atom, const Link *link)
{
	if (is_closure(writer, link->edge))
		return link->edge;
	return link->node < atom ? -1 : MAX_BONDS + link->node;
}

static int *
choose_arrangement_marks(const NotationWriter *writer)
{
	const Draft *draft = writer->draft;
	int *marks = ARENA_ZEROS(draft->arena, int, draft->graph.node_count);

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft->arrangements[i];
		int atom = arrangement->shape == SHAPE_AXIS ? allene_centre(draft, arrangement)
													: arrangement->ends[0];

		host_check_cancel();
		if (atom >= 0)
			marks[atom] = arrangement_mark(draft, (TextOrder){written_slot, writer}, arrangement);
	}
	return marks;
}

/* More programs read an allene's "@" than its "@AL1". */
static void
write_arrangement_mark(TextBuffer *text, int mark)
{
	if (shape_of_mark(mark) == SHAPE_AXIS)
		text_add(text, number_of_mark(mark) == PARITY_CLOCKWISE ? "@@" : "@");
	else
		text_add_format(text, "@%s%d", shape_names[shape_of_mark(mark)], number_of_mark(mark));
}

void
write_chirality(NotationWriter *writer, int atom, bool shows_hydrogen)
{
	const Graph *graph = &writer->draft->graph;
	Parity parity = (Parity) writer->draft->atoms[atom].parity;
	bool starts_chain = true;
	int closures = 0;
	int swaps = 0;

	if (writer->marks != NULL && writer->marks[atom] != PARITY_NONE)
		write_arrangement_mark(&writer->text, writer->marks[atom]);
	if (parity == PARITY_NONE)
		return;
	for_each_link (a, graph, atom)
	{
		starts_chain &= a->node > atom;
		closures += is_closure(writer, a->edge);
		for (const Link *b = graph_links(graph, atom); b < a; b++)
			swaps += (a->node < b->node) !=
					 (written_slot(writer, atom, a) < written_slot(writer, atom, b));
	}
	if (graph_degree(graph, atom) == 3)
		swaps += notation_fourth_ligand_is_odd(starts_chain, shows_hydrogen, closures,
											   draft_is_unsaturated(writer->draft, atom));
	text_add(&writer->text, parity_after(parity, swaps) == PARITY_CLOCKWISE ? "@@" : "@");
}

static void
write_ring_number(TextBuffer *text, int number)
{
	text_add(text, number > 99 ? "%(" : number > 9 ? "%" : "");
	text_add_number(text, number);
	if (number > 99)
		text_add_char(text, ')');
}

static void
write_closures(NotationWriter *writer, int atom, RingNumbers *rings)
{
	for_each_link (link, &writer->draft->graph, atom)
	{
		int number = 1;

		if (!is_closure(writer, link->edge))
			continue;
		if (link->node > atom)
		{
			while (rings->in_use[number])
				number++;
			rings->in_use[number] = true;
			rings->of_bond[link->edge] = number;
			writer->write_bond(writer, link->edge);
		}
		else
			writer->bond_numbers[link->edge] = rings->bonds_written++;
		write_ring_number(&writer->text, rings->of_bond[link->edge]);
	}
	for_each_link (link, &writer->draft->graph, atom)
	{
		if (is_closure(writer, link->edge) && link->node < atom)
			rings->in_use[rings->of_bond[link->edge]] = false;
	}
}

static bool
has_later_child(const NotationWriter *writer, int parent, int child)
{
	for_each_link (link, &writer->draft->graph, parent)
	{
		if (link->node > child && !is_closure(writer, link->edge))
			return true;
	}
	return false;
}

void
notation_write(NotationWriter *writer)
{
	const Graph *graph = &writer->draft->graph;
	Arena *arena = writer->draft->arena;
	TextBuffer *text = &writer->text;
	RingNumbers rings = {ARENA_ARRAY(arena, int, graph->edge_count),
						 ARENA_ZEROS(arena, bool, writer->closure_count + 2), 0};
	uint32_t ticks = 0;

	*text = (TextBuffer){arena, ARENA_ARRAY(arena, char, 128), 0, 128};
	writer->bond_numbers = ARENA_ARRAY(arena, int, graph->edge_count);
	writer->marks = writer->draft->arrangement_count > 0 ? choose_arrangement_marks(writer) : NULL;
	for (int atom = 0; atom < graph->node_count; atom++)
	{
		const Link *up = graph_links(graph, atom);

		host_tick(&ticks);
		if (graph_degree(graph, atom) > 0 && up->node < atom)
		{
			if (up->node != atom - 1)
				text_add_char(text, ')');
			if (has_later_child(writer, up->node, atom))
				text_add_char(text, '(');
			writer->write_bond(writer, up->edge);
			writer->bond_numbers[up->edge] = rings.bonds_written++;
		}
		else if (atom > 0)
			text_add_char(text, '.');
		writer->write_atom(writer, atom);
		write_closures(writer, atom, &rings);
		if (writer->directions.of_hydrogen[atom] != 0)
			text_add(text, writer->directions.of_hydrogen[atom] > 0 ? "(/[H])" : "(\\[H])");
	}
}
