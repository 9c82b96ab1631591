/*
 * Stereo through an edit.
 *
 * A Parity refers to the order of atom numbers, so any change of a neighbour could silently invert
 * it.  An edit therefore notes the ligands of each mark when it takes a molecule in, and looks at
 * them again only when it is packed.  The order of the changes in between does not matter.
 *
 * In "C[C@H](N)Br" the centre's ligands are 0, 2, 3 and a hydrogen.  Remove the nitrogen and add an
 * oxygen, atom 4: one ligand is lost and one is new, so the list becomes 0, 4, 3, H.  One exchange
 * sorts that, so the parity flips, and the oxygen stands where the nitrogen stood.
 *
 * Marks that the new geometry or symmetry makes void are left for perception to drop.
 */
#include "chem/derive/edit_stereo.h"

#include "chem/perceive/arrangements.h"
#include "chem/perceive/valence.h"

/* Ascending; returns their number, and lists none if there are more than "most". */
static int
list_neighbours(const Graph *graph, int atom, int except_bond, int most, int *neighbours)
{
	int count = 0;

	if (graph_degree(graph, atom) - (except_bond >= 0) > most)
		return 0;
	for_each_link (link, graph, atom)
	{
		int at = count;

		if (link->edge == except_bond)
			continue;
		for (count++; at > 0 && neighbours[at - 1] > link->node; at--)
			neighbours[at] = neighbours[at - 1];
		neighbours[at] = link->node;
	}
	return count;
}

/* Ascending, then LIGAND_HYDROGEN.  False unless that end has one or two other neighbours. */
static bool
list_substituents(const Graph *graph, int bond, int end, int substituents[2])
{
	substituents[0] = substituents[1] = LIGAND_HYDROGEN;
	return list_neighbours(graph, end, bond, 2, substituents) > 0;
}

/* False if they cannot be those of a tetrahedral centre. */
static bool
list_ligands(const Graph *graph, int atom, int hydrogens, int ligands[4])
{
	int count = list_neighbours(graph, atom, -1, 4, ligands);

	if (count < 4 && hydrogens > 0)
		ligands[count++] = LIGAND_HYDROGEN;
	if (count < 4)
		ligands[count++] = LIGAND_LONE_PAIR;
	return count == 4;
}

static void
replace_among(int *ligands, int count, int old_ligand, int new_ligand)
{
	for (int i = 0; i < count; i++)
	{
		if (ligands[i] == old_ligand)
			ligands[i] = new_ligand;
	}
}

static void
shift_ligands(int *ligands, int count, int first_atom)
{
	for (int i = 0; i < count; i++)
		ligands[i] += ligands[i] < LIGAND_HYDROGEN ? first_atom : 0;
}

void
note_ligands(Edit *edit, const Draft *unpacked, int first_atom, int first_bond)
{
	const Graph *graph = &unpacked->graph;

	for (int i = 0; i < graph->node_count; i++)
	{
		int *ligands = edit->atoms[first_atom + i].ligands;

		if (unpacked->atoms[i].parity == PARITY_NONE)
			continue;
		list_ligands(graph, i, unpacked->atoms[i].hydrogens, ligands);
		shift_ligands(ligands, 4, first_atom);
	}
	for (int i = 0; unpacked->has_stereo_bonds && i < graph->edge_count; i++)
	{
		for (int end = 0; end < 2 && unpacked->bonds[i].parity != PARITY_NONE; end++)
		{
			int *substituents = edit->bonds[first_bond + i].substituents[end];

			list_substituents(graph, i, end == 0 ? graph->edges[i].from : graph->edges[i].to,
							  substituents);
			shift_ligands(substituents, 2, first_atom);
		}
	}
}

void
edit_replace_ligand(Edit *edit, int atom, int old_ligand, int new_ligand)
{
	replace_among(edit->atoms[atom].ligands, 4, old_ligand, new_ligand);
	for (int i = 0; i < edit->draft.arrangement_count * MAX_PLACES; i++)
	{
		Arrangement *arrangement = &edit->draft.arrangements[i / MAX_PLACES];

		if (arrangement_bearer(arrangement, i % MAX_PLACES) == atom && ligand_is_atom(old_ligand))
			replace_among(&arrangement->ligands[i % MAX_PLACES], 1, old_ligand, new_ligand);
	}
	for (int bond = 0; bond < edit->draft.graph.edge_count; bond++)
	{
		Edge edge = edit->draft.graph.edges[bond];

		if (edge.from == atom || edge.to == atom)
			replace_among(edit->bonds[bond].substituents[edge.to == atom], 2, old_ligand,
						  new_ligand);
	}
}

void
edit_set_centre(Edit *edit, int atom, const int ligands[4], Parity parity)
{
	memcpy(edit->atoms[atom].ligands, ligands, sizeof(edit->atoms[atom].ligands));
	edit->draft.atoms[atom].parity = parity;
}

void
edit_set_double_bond(Edit *edit, int bond, int from_neighbour, int to_neighbour, Parity parity)
{
	const Graph *graph = edit_linked_graph(edit);
	int(*substituents)[2] = edit->bonds[bond].substituents;

	list_substituents(graph, bond, graph->edges[bond].from, substituents[0]);
	list_substituents(graph, bond, graph->edges[bond].to, substituents[1]);
	edit->draft.bonds[bond].parity = parity_after(parity, (substituents[0][0] != from_neighbour) +
															  (substituents[1][0] != to_neighbour));
}

/* The parity for the present ligands, given that for the noted ones. */
static Parity
parity_among(Parity parity, const int *noted, const int *present, int count, const int *numbers)
{
	int places[4];
	int free_places = (1 << count) - 1;
	int lost = -1;
	int swaps = 0;

	for (int i = 0; i < count; i++)
	{
		int ligand = noted[i] < LIGAND_HYDROGEN ? numbers[noted[i]] : noted[i];

		for (places[i] = 0; places[i] < count && present[places[i]] != ligand;)
			places[i]++;
		if ((free_places >> places[i] & 1) != 0)
			free_places ^= 1 << places[i];
		else if (lost >= 0)
			return PARITY_NONE;
		else
			lost = i;
	}
	if (lost >= 0)
		places[lost] = __builtin_ctz((unsigned) free_places);
	for (int i = 0; i < count; i++)
	{
		for (int j = 0; j < i; j++)
			swaps += places[j] > places[i];
	}
	return parity_after(parity, swaps);
}

static Parity
followed_centre(const EditedAtom *edited, const Remainder *remainder, int i)
{
	const Draft *draft = &remainder->draft;
	const Atom *atom = &draft->atoms[i];
	int hydrogens = atom->hydrogens + work_out_valence(draft, i, atom).implied_hydrogens;
	int present[4];

	if (!list_ligands(&draft->graph, i, hydrogens, present))
		return PARITY_NONE;
	return parity_among((Parity) atom->parity, edited->ligands, present, 4, remainder->numbers);
}

static Parity
followed_bond(const EditedBond *edited, const Remainder *remainder, int bond)
{
	const Graph *graph = &remainder->draft.graph;
	Parity parity = (Parity) remainder->draft.bonds[bond].parity;

	for (int end = 0; end < 2; end++)
	{
		int present[2];

		if (!list_substituents(graph, bond,
							   end == 0 ? graph->edges[bond].from : graph->edges[bond].to, present))
			return PARITY_NONE;
		parity = parity_among(parity, edited->substituents[end], present, 2, remainder->numbers);
	}
	return parity;
}

/* Of the places at one atom, gives one that has lost its ligand to the new neighbour. */
static bool
follow_places(const Draft *draft, int atom, int axis_bond, int *ligands, int count)
{
	int gained = LIGAND_HYDROGEN;
	int gained_count = 0;
	int lost[MAX_PLACES];
	int lost_count = 0;

	for_each_link (link, &draft->graph, atom)
	{
		bool is_new = link->edge != axis_bond;

		for (int i = 0; i < count; i++)
			is_new &= ligands[i] != link->node;
		gained = is_new ? link->node : gained;
		gained_count += is_new;
	}
	for (int i = 0; i < count; i++)
	{
		if (ligand_is_atom(ligands[i]) &&
			(ligands[i] < 0 || graph_find_edge(&draft->graph, atom, ligands[i]) < 0))
			lost[lost_count++] = i;
	}
	for (int i = 0, had_lost = lost_count; i < count && gained_count > had_lost; i++)
	{
		if (ligands[i] == LIGAND_HYDROGEN)
			lost[lost_count++] = i;
	}
	if (lost_count != 1 || gained_count > 1)
		return lost_count + gained_count == 0;
	ligands[lost[0]] = gained;

	/* A metal that only loses a ligand keeps no shape. */
	return gained_count == 1 || axis_bond >= 0 || draft->atoms[atom].hydrogens > 0;
}

static void
follow_arrangement(Draft *draft, Arrangement moved)
{
	int bonds[2];

	if (moved.ends[0] < 0 || moved.ends[1] < 0)
		return;
	if (moved.shape == SHAPE_AXIS
			? find_axis_bonds(draft, moved.ends, bonds) &&
				  follow_places(draft, moved.ends[0], bonds[0], moved.ligands, 2) &&
				  follow_places(draft, moved.ends[1], bonds[1], moved.ligands + 2, 2)
			: follow_places(draft, moved.ends[0], -1, moved.ligands,
							shape_place_count(moved.shape)))
		offer_arrangement(draft, moved);
}

void
follow_ligands(const Edit *edit, Remainder *remainder)
{
	Draft *draft = &remainder->draft;

	for (int i = 0; i < edit->draft.arrangement_count; i++)
		follow_arrangement(
			draft, arrangement_renumbered(&edit->draft.arrangements[i], remainder->numbers));
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		if (atom->parity != PARITY_NONE)
			atom->parity = followed_centre(&edit->atoms[atom->position - 1], remainder, i);
	}
	for (int i = 0; i < draft->graph.edge_count; i++)
	{
		if (draft->bonds[i].parity != PARITY_NONE)
			draft->bonds[i].parity =
				followed_bond(&edit->bonds[remainder->edited_bonds[i]], remainder, i);
	}
}
