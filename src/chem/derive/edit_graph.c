/* Thawing, adding and removing.  What is removed is only marked, so that no number changes. */
#include "chem/derive/edit.h"

#include "chem/derive/edit_stereo.h"
#include "chem/perceive/kekulize.h"

/* Most edits add a few atoms at most. */
#define SPARE_ITEMS 8

static void *
moved(Arena *arena, const void *items, int count, int capacity, size_t item_size)
{
	void *larger = arena_alloc(arena, item_size * (size_t) capacity);

	return count > 0 ? memcpy(larger, items, item_size * (size_t) count) : larger;
}

#define MOVE_ARRAY(arena, items, count, capacity)                                                  \
	((items) = moved(arena, items, count, capacity, sizeof(*(items))))

static void
make_room(Edit *edit, int more_atoms, int more_bonds)
{
	Draft *draft = &edit->draft;
	int atoms = draft->graph.node_count;
	int bonds = draft->graph.edge_count;

	if (atoms + more_atoms > edit->atom_capacity)
	{
		edit->atom_capacity = 2 * atoms + more_atoms + SPARE_ITEMS;
		MOVE_ARRAY(draft->arena, draft->atoms, atoms, edit->atom_capacity);
		MOVE_ARRAY(draft->arena, edit->atoms, atoms, edit->atom_capacity);
	}
	if (bonds + more_bonds > edit->bond_capacity)
	{
		edit->bond_capacity = 2 * bonds + more_bonds + SPARE_ITEMS;
		MOVE_ARRAY(draft->arena, draft->graph.edges, bonds, edit->bond_capacity);
		MOVE_ARRAY(draft->arena, draft->bonds, bonds, edit->bond_capacity);
		MOVE_ARRAY(draft->arena, edit->bonds, bonds, edit->bond_capacity);
	}
	edit->is_linked = false;
}

Edit
edit_empty(Arena *arena)
{
	return (Edit){.draft.arena = arena};
}

Edit
edit_thaw(const Molecule *molecule, BondForm form, Arena *arena)
{
	Draft unpacked = molecule_unpack(molecule, arena);
	Edit edit = edit_empty(arena);

	if (form == FORM_KEKULE)
		restore_kekule_form(&unpacked);
	edit_add_molecule(&edit, &unpacked);
	edit.draft.graph.first_link = unpacked.graph.first_link;
	edit.draft.graph.links = unpacked.graph.links;
	edit.is_linked = true;
	return edit;
}

static void
renumber_stereo_groups(Edit *edit, int first_atom)
{
	int taken = edit->stereo_group_count;

	for (int i = first_atom; i < edit->draft.graph.node_count; i++)
	{
		Atom *atom = &edit->draft.atoms[i];
		int number = taken + stereo_group_number(atom->group);

		if (atom->group == 0)
			continue;
		atom->group = (uint16_t) stereo_group(stereo_group_is_or(atom->group), number);
		edit->stereo_group_count = MAX_OF(edit->stereo_group_count, number + 1);
	}
}

static void
add_annex(Edit *edit, const Draft *unpacked, int first_atom)
{
	Draft *draft = &edit->draft;
	int *numbers = ARENA_ARRAY(draft->arena, int, unpacked->graph.node_count);

	for (int i = 0; i < unpacked->graph.node_count; i++)
		numbers[i] = first_atom + i;
	for (int i = 0; i < unpacked->arrangement_count; i++)
		draft_add_arrangement(draft, arrangement_renumbered(&unpacked->arrangements[i], numbers));
	for (int i = 0; i < unpacked->sgroup_count; i++)
		draft_add_sgroup(draft, sgroup_renumbered(&unpacked->sgroups[i], numbers, draft->arena));
}

int
edit_add_molecule(Edit *edit, const Draft *unpacked)
{
	Graph *graph = &edit->draft.graph;
	int first_atom = graph->node_count;
	int first_bond = graph->edge_count;

	make_room(edit, unpacked->graph.node_count, unpacked->graph.edge_count);
	for (int i = 0; i < unpacked->graph.node_count; i++)
	{
		edit->draft.atoms[graph->node_count] = unpacked->atoms[i];
		edit->atoms[graph->node_count++] = (EditedAtom){false};
	}
	for (int i = 0; i < unpacked->graph.edge_count; i++)
	{
		Edge edge = unpacked->graph.edges[i];

		graph->edges[graph->edge_count] = (Edge){first_atom + edge.from, first_atom + edge.to};
		edit->draft.bonds[graph->edge_count] = unpacked->bonds[i];
		edit->bonds[graph->edge_count++] = (EditedBond){false};
	}
	note_ligands(edit, unpacked, first_atom, first_bond);
	if (draft_has_annex(unpacked))
		add_annex(edit, unpacked, first_atom);
	if (unpacked->has_stereo_groups)
		renumber_stereo_groups(edit, first_atom);
	return first_atom;
}

int
edit_add_atom(Edit *edit, Atom atom)
{
	int number = edit->draft.graph.node_count;

	make_room(edit, 1, 0);
	edit->draft.atoms[number] = atom;
	edit->atoms[number] = (EditedAtom){false};
	return edit->draft.graph.node_count++;
}

int
edit_add_bond(Edit *edit, int from, int to, BondKind kind)
{
	int number = edit->draft.graph.edge_count;

	make_room(edit, 0, 1);
	edit->draft.graph.edges[number] = (Edge){from, to};
	edit->draft.bonds[number] = (Bond){.kind = kind};
	edit->bonds[number] = (EditedBond){.is_new = true};
	return edit->draft.graph.edge_count++;
}

void
edit_remove_atom(Edit *edit, int atom)
{
	edit->atoms[atom].removed = true;
	edit->is_linked = false;
}

void
edit_remove_bond(Edit *edit, int bond)
{
	edit->bonds[bond].removed = true;
	edit->is_linked = false;
}

void
edit_imply_hydrogens(Edit *edit, int atom)
{
	edit->draft.atoms[atom].hydrogens = 0;
	edit->draft.atoms[atom].hydrogens_fixed = false;
}

const Graph *
edit_linked_graph(Edit *edit)
{
	Graph *graph = &edit->draft.graph;
	Graph left = {.node_count = graph->node_count};
	int *bonds;

	if (edit->is_linked)
		return graph;
	left.edges = ARENA_ARRAY(edit->draft.arena, Edge, graph->edge_count);
	bonds = ARENA_ARRAY(edit->draft.arena, int, graph->edge_count);
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		bonds[left.edge_count] = bond;
		left.edges[left.edge_count] = graph->edges[bond];
		left.edge_count += edit_has_bond(edit, bond);
	}
	graph_link(&left, edit->draft.arena);
	for (int i = 0; i < 2 * left.edge_count; i++)
		left.links[i].edge = bonds[left.links[i].edge];
	graph->first_link = left.first_link;
	graph->links = left.links;
	edit->is_linked = true;
	return graph;
}
