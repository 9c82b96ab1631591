/*
 * What stereo.c does for parities, for arrangements.  Readers add every arrangement that the input
 * might mean, since rings and hydrogens are not known yet: a wedge at a ring atom is offered to
 * each of its other single bonds.  Most are dropped here.
 *
 * In "F[S@OH1](F)(F)(F)(F)c1ccccc1" five ligands are alike, so all 30 marks give one molecule.  The
 * six nitrogens of a tris-chelate are alike too, yet it has two enantiomers, because rings pair
 * them up.  Symmetry classes cannot tell those cases apart, so such marks are left to
 * void_arrangements.c.
 */
#include "chem/perceive/arrangements.h"

#include "chem/perceive/valence.h"

Link
end_of_cumulene(const Draft *draft, Link step, int *length)
{
	int first_bond = step.edge;

	for (++*length; draft_is_cumulated(draft, step.node); ++*length)
	{
		const Link *links = graph_links(&draft->graph, step.node);
		Link onward = links[links[0].edge == step.edge];

		if (onward.edge == first_bond)
			break;
		step = onward;
	}
	return step;
}

bool
find_axis_bonds(const Draft *draft, const int ends[2], int bonds[2])
{
	bonds[0] = bonds[1] = graph_find_edge(&draft->graph, ends[0], ends[1]);
	if (bonds[0] >= 0)
		return true;
	for_each_link (link, &draft->graph, ends[0])
	{
		int length = 0;
		Link last;

		if (draft->bonds[link->edge].kind != BOND_DOUBLE)
			continue;
		last = end_of_cumulene(draft, *link, &length);
		bonds[0] = link->edge;
		bonds[1] = last.edge;
		if (last.node == ends[1])
			return length % 2 == 0;
	}
	return false;
}

/* A nitrogen is flat beside a double bond, as in a pyrrole or an amide. */
static bool
is_trigonal(const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;
	bool is_flat = element == BORON || draft_is_unsaturated(draft, atom);

	if (graph_degree(&draft->graph, atom) != 3 || element > NEON)
		return false;
	for_each_link (link, &draft->graph, atom)
		is_flat |= element == NITROGEN && draft_is_unsaturated(draft, link->node);
	return is_flat;
}

bool
can_be_atropisomer_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];

	return (bond->kind == BOND_SINGLE || (bond->kind == BOND_AROMATIC && !bond->in_ring)) &&
		   (!bond->in_ring || bond->smallest_ring >= SMALLEST_RING_WITH_AXIS) &&
		   is_trigonal(draft, draft->graph.edges[i].from) &&
		   is_trigonal(draft, draft->graph.edges[i].to);
}

Arrangement
axis_between(const Graph *graph, const int ends[2], const int bonds[2])
{
	Arrangement axis = arrangement_empty(SHAPE_AXIS, ends[0], ends[1]);

	for (size_t end = 0; end < 2; end++)
	{
		int *pair = &axis.ligands[2 * end];

		for_each_link (link, graph, ends[end])
		{
			if (link->edge == bonds[end])
				continue;
			pair[1] = MAX_OF(pair[0], link->node);
			pair[0] = MIN_OF(pair[0], link->node);
		}
	}
	return axis;
}

int
allene_centre(const Draft *draft, const Arrangement *arrangement)
{
	int bonds[2];
	int length = 0;
	Link step;

	if (arrangement->shape != SHAPE_AXIS || !find_axis_bonds(draft, arrangement->ends, bonds) ||
		bonds[0] == bonds[1])
		return -1;
	step = (Link){edge_other_end(draft->graph.edges[bonds[0]], arrangement->ends[0]), bonds[0]};
	end_of_cumulene(draft, step, &length);
	for (; length > 2; length -= 2)
	{
		const Link *links = graph_links(&draft->graph, step.node);

		step = links[links[0].edge == step.edge];
	}
	return step.node;
}

void
offer_arrangement(Draft *draft, Arrangement arrangement)
{
	const int *ends = arrangement.ends;

	host_check_cancel();
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const int *taken = draft->arrangements[i].ends;

		if (taken[taken[0] != ends[0]] == ends[0] && taken[taken[0] == ends[0]] == ends[1])
			return;
	}

	/* A hydrogen atom may become a count, and is no centre. */
	if (draft->atoms[ends[0]].element != HYDROGEN && draft->atoms[ends[1]].element != HYDROGEN)
		draft_add_arrangement(draft, arrangement);
}

/* The places must hold the atom's other neighbours, and then its hydrogens, if it has any. */
static bool
fill_places(const Draft *draft, int atom, int axis_bond, int *ligands, int count, bool is_query)
{
	int hydrogens = draft->atoms[atom].hydrogens;
	int bonded = 0;
	int named = 0;

	for (int i = 0; i < count; i++)
	{
		int bond =
			ligand_is_atom(ligands[i]) ? graph_find_edge(&draft->graph, atom, ligands[i]) : 0;

		if (bond < 0 || (ligand_is_atom(ligands[i]) && bond == axis_bond))
			return false;
		for (int j = 0; j < i; j++)
		{
			if (ligand_is_atom(ligands[i]) && ligands[j] == ligands[i])
				return false;
		}
		bonded += ligand_is_atom(ligands[i]);
		named += ligands[i] == LIGAND_HYDROGEN;
	}
	if (bonded == 0 || bonded != graph_degree(&draft->graph, atom) - (axis_bond >= 0))
		return false;
	if (is_query || named == hydrogens)
		return true;
	for (int i = 0; i < count; i++)
	{
		if (!ligand_is_atom(ligands[i]))
			ligands[i] = hydrogens > 0 ? LIGAND_HYDROGEN : LIGAND_LONE_PAIR;
	}
	return hydrogens == 0 || hydrogens == count - bonded;
}

static bool
can_be_axis(const Draft *draft, Arrangement *axis, bool is_query)
{
	int bonds[2];
	const Bond *bond;

	if (!find_axis_bonds(draft, axis->ends, bonds))
		return false;
	bond = &draft->bonds[bonds[0]];
	if (bonds[0] == bonds[1] ? !can_be_atropisomer_bond(draft, bonds[0])
							 : bond->in_ring && bond->smallest_ring < SMALLEST_RING_WITH_AXIS)
		return false;
	return fill_places(draft, axis->ends[0], bonds[0], axis->ligands, 2, is_query) &&
		   fill_places(draft, axis->ends[1], bonds[1], axis->ligands + 2, 2, is_query);
}

void
drop_impossible_arrangements(Draft *draft, bool is_query)
{
	int count = 0;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		Arrangement arrangement = draft->arrangements[i];

		host_check_cancel();
		if (arrangement.shape == SHAPE_AXIS
				? !can_be_axis(draft, &arrangement, is_query)
				: !fill_places(draft, arrangement.ends[0], -1, arrangement.ligands,
							   shape_place_count(arrangement.shape), is_query))
			continue;
		draft->atoms[arrangement.ends[0]].parity = PARITY_NONE;
		draft->atoms[arrangement.ends[1]].parity = PARITY_NONE;
		draft->arrangements[count++] = arrangement;
	}
	draft->arrangement_count = count;
}

static bool
is_on_ring(const Draft *draft, const Arrangement *arrangement, int place)
{
	int ligand = arrangement->ligands[place];

	return ligand_is_atom(ligand) &&
		   draft
			   ->bonds[graph_find_edge(&draft->graph, arrangement_bearer(arrangement, place),
									   ligand)]
			   .in_ring;
}

bool
arrangement_is_tied_by_ring(const Draft *draft, const Arrangement *arrangement, const int *classes)
{
	for (int a = 1; a < MAX_PLACES; a++)
	{
		for (int b = 0; b < a && is_on_ring(draft, arrangement, a); b++)
		{
			if (arrangement_bearer(arrangement, a) == arrangement_bearer(arrangement, b) &&
				is_on_ring(draft, arrangement, b) &&
				classes[arrangement->ligands[a]] == classes[arrangement->ligands[b]])
				return true;
		}
	}
	return false;
}

void
drop_symmetric_arrangements(Draft *draft, const int *classes)
{
	int count = 0;

	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const Arrangement *arrangement = &draft->arrangements[i];
		Arrangement by_class = arrangement_renumbered(arrangement, classes);
		bool is_symmetric = arrangement_is_symmetric(&by_class);

		if (is_symmetric && !arrangement_is_tied_by_ring(draft, arrangement, classes))
			continue;
		draft->has_doubtful_arrangements |= is_symmetric;
		draft->arrangements[count++] = *arrangement;
	}
	draft->arrangement_count = count;
}

#define SHARED (-2)

int *
settle_arrangement_groups(Draft *draft)
{
	int *owners = ARENA_UNSET(draft->arena, draft->graph.node_count);

	/* A square is its own mirror image, and an atom at the end of two axes speaks for neither. */
	for (int i = 0; i < 2 * draft->arrangement_count; i++)
	{
		int *owner = &owners[draft->arrangements[i / 2].ends[i % 2]];

		if (draft->arrangements[i / 2].shape != SHAPE_SQUARE)
			*owner = *owner == -1 || *owner == i / 2 ? i / 2 : SHARED;
	}
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		const int *ends = draft->arrangements[i].ends;
		int middle = allene_centre(draft, &draft->arrangements[i]);
		uint16_t group = middle >= 0 ? draft->atoms[middle].group : 0;

		for (int end = 0; end < 2; end++)
			group = owners[ends[end]] == i ? MAX_OF(group, draft->atoms[ends[end]].group) : group;
		for (int end = 0; end < 2; end++)
		{
			if (owners[ends[end]] == i)
				draft->atoms[ends[end]].group = group;
			else if (owners[ends[end]] == SHARED)
				owners[ends[end]] = -1;
		}
	}
	return owners;
}
