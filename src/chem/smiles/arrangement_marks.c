/*
 * A mark names one way to put the ligands, in the order of the text, on a shape.  Hydrogens and
 * empty places count as standing right after the atom's predecessor, as in RDKit.  So in
 * "F[Pt@SP1](Cl)Br" the square reads F, nothing, Cl, Br, and the fluorine is opposite the chlorine.
 *
 * An allene's mark is on its middle atom, and lists the substituents of one end and then the
 * other's.  As in OpenSMILES, a plain "@" there, or at five or six ligands, is the first of its
 * kind.
 */
#include "chem/smiles/arrangement_marks.h"

#include "chem/perceive/arrangements.h"

static bool
list_ligands(const Draft *draft, TextOrder order, int atom, int axis_bond, int *ligands, int count)
{
	const Graph *graph = &draft->graph;
	int unwritten = count - graph_degree(graph, atom) + (axis_bond >= 0);
	int first_unwritten = 0;

	if (unwritten < draft->atoms[atom].hydrogens)
		return false;
	for_each_link (link, graph, atom)
	{
		int slot = order.slot(order.text, atom, link);
		int place = slot > 0 ? unwritten : 0;

		if (link->edge == axis_bond)
			continue;
		for_each_link (other, graph, atom)
			place += other->edge != axis_bond && order.slot(order.text, atom, other) < slot;
		ligands[place] = link->node;
		first_unwritten += slot <= 0;
	}
	for (int i = 0; i < draft->atoms[atom].hydrogens; i++)
		ligands[first_unwritten + i] = LIGAND_HYDROGEN;
	return true;
}

/* Fills in the ligands in the order of the text.  False if they are too many. */
static bool
list_as_written(const Draft *draft, TextOrder order, Arrangement *written)
{
	int bonds[2];

	if (written->shape != SHAPE_AXIS)
		return list_ligands(draft, order, written->ends[0], -1, written->ligands,
							shape_place_count(written->shape));
	return find_axis_bonds(draft, written->ends, bonds) &&
		   list_ligands(draft, order, written->ends[0], bonds[0], written->ligands, 2) &&
		   list_ligands(draft, order, written->ends[1], bonds[1], written->ligands + 2, 2);
}

bool
mark_is_arrangement(const Draft *draft, int atom, int mark)
{
	return mark > PARITY_CLOCKWISE || draft_connections(draft, atom) > 4 ||
		   draft_is_cumulated(draft, atom);
}

static int
slot_in_notation(const void *notation, int atom, const Link *link)
{
	return notation_slot(notation, link->edge, atom);
}

/* The mark of an allene counts only at its very middle. */
static bool
find_allene_ends(const Draft *draft, int middle, int ends[2])
{
	int lengths[2] = {0};

	host_check_cancel();
	if (!draft_is_cumulated(draft, middle))
		return false;
	for (int end = 0; end < 2; end++)
		ends[end] =
			end_of_cumulene(draft, graph_links(&draft->graph, middle)[end], &lengths[end]).node;
	return lengths[0] == lengths[1] && ends[0] != ends[1] && !draft_is_cumulated(draft, ends[0]) &&
		   graph_find_edge(&draft->graph, ends[0], ends[1]) < 0;
}

void
read_arrangement_mark(const Notation *notation, Draft *draft, int atom, int mark)
{
	int connections = draft_connections(draft, atom);
	Arrangement written;

	if (mark <= PARITY_CLOCKWISE)
		mark = shape_mark(connections < 5	 ? SHAPE_AXIS
						  : connections == 5 ? SHAPE_BIPYRAMID
											 : SHAPE_OCTAHEDRON,
						  mark);
	written = arrangement_empty(shape_of_mark(mark), atom, atom);
	if (number_of_mark(mark) == 0 ||
		(written.shape == SHAPE_AXIS && !find_allene_ends(draft, atom, written.ends)) ||
		!list_as_written(draft, (TextOrder){slot_in_notation, notation}, &written))
		return;
	offer_arrangement(draft, arrangement_isomer(&written, number_of_mark(mark) - 1));
}

void
orient_wedged_ring_bonds(const Notation *notation, Draft *draft, int first)
{
	for (int i = first; i < draft->arrangement_count; i++)
	{
		Arrangement *axis = &draft->arrangements[i];

		if (notation->bonds[graph_find_edge(&draft->graph, axis->ends[0], axis->ends[1])]
				.opens_bare)
			*axis = arrangement_mirrored(axis);
	}
}

int
arrangement_mark(const Draft *draft, TextOrder order, const Arrangement *arrangement)
{
	Arrangement written =
		arrangement_empty(arrangement->shape, arrangement->ends[0], arrangement->ends[1]);

	list_as_written(draft, order, &written);
	for (int i = 0; i < shape_isomer_count(written.shape); i++)
	{
		Arrangement isomer = arrangement_isomer(&written, i);

		if (arrangements_agree(&isomer, arrangement))
			return shape_mark(written.shape, i + 1);
	}
	return PARITY_NONE;
}
