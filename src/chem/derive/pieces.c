#include "chem/derive/pieces.h"

#include "base/matching.h"
#include "chem/derive/follow_sgroups.h"
#include "chem/perceive/perceive.h"
#include "chem/perceive/valence.h"

static void
copy_kept_bonds(const Draft *whole, const int *numbers, Draft *piece)
{
	Graph *graph = &piece->graph;

	for (int bond = 0; bond < whole->graph.edge_count; bond++)
	{
		Edge edge = {numbers[whole->graph.edges[bond].from], numbers[whole->graph.edges[bond].to]};

		if (edge.from < 0 || edge.to < 0)
			continue;
		piece->bonds[graph->edge_count] = (Bond){.kind = whole->bonds[bond].kind};

		/* Atoms that keep all their neighbours keep their hydrogen count too. */
		if (piece->atoms[edge.from].hydrogens_fixed && piece->atoms[edge.to].hydrogens_fixed)
			piece->bonds[graph->edge_count].parity = whole->bonds[bond].parity;
		graph->edges[graph->edge_count++] = edge;
	}
	graph_link(graph, piece->arena);
}

/* Gives as many atoms their double bond as still can have one. */
static void
kekulize_what_is_left(Draft *piece)
{
	const Graph *graph = &piece->graph;
	uint8_t *roles = ARENA_ARRAY(piece->arena, uint8_t, graph->node_count);
	bool *usable = ARENA_ARRAY(piece->arena, bool, graph->edge_count);
	int *mates = ARENA_UNSET(piece->arena, graph->node_count);
	int unmatched;

	for (int bond = 0; bond < graph->edge_count; bond++)
		usable[bond] = piece->bonds[bond].kind == BOND_AROMATIC;
	for (int i = 0; i < graph->node_count; i++)
		roles[i] = piece->atoms[i].needs_double_bond ? MATCHING_REQUIRED : MATCHING_EXCLUDED;
	while ((unmatched = matching_cover(graph, roles, usable, mates, piece->arena)) >= 0)
	{
		roles[unmatched] = MATCHING_EXCLUDED;
		piece->atoms[unmatched].hydrogens += piece->atoms[unmatched].hydrogens_fixed;
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		if (usable[bond])
			piece->bonds[bond].kind =
				mates[graph->edges[bond].from] == graph->edges[bond].to ? BOND_DOUBLE : BOND_SINGLE;
	}
}

static Atom
kept_atom(const Draft *whole, const bool *kept, int i)
{
	Atom atom = whole->atoms[i];
	bool is_whole = true;

	for_each_link (link, &whole->graph, i)
		is_whole &= kept[link->node];
	atom.needs_double_bond = atom.aromatic && atom.valence > valence_without_aromatic_pi(whole, i);
	atom.aromatic = false;
	atom.smallest_ring = 0;
	atom.position = i + 1;
	if (!is_whole)
	{
		atom.radicals = (uint8_t) count_radicals(&atom);
		atom.hydrogens = 0;
		atom.hydrogens_fixed = false;
		atom.parity = PARITY_NONE;
	}
	return atom;
}

static void
copy_kept_annex(const Draft *whole, const int *numbers, Draft *piece)
{
	for (int i = 0; i < whole->arrangement_count; i++)
	{
		Arrangement kept = arrangement_renumbered(&whole->arrangements[i], numbers);
		bool is_whole = kept.ends[0] >= 0 && kept.ends[1] >= 0;

		for (int place = 0; place < MAX_PLACES; place++)
			is_whole &= kept.ligands[place] >= 0;
		if (is_whole)
			draft_add_arrangement(piece, kept);
	}
	follow_sgroups((MoleculeChange){whole, numbers}, piece);
}

bool
molecule_piece(const Draft *whole, const bool *kept, Problem *problem, Molecule *molecule)
{
	Arena *arena = whole->arena;
	int *numbers = ARENA_ARRAY(arena, int, whole->graph.node_count);
	Draft piece = {.arena = arena,
				   .problem = problem,
				   .graph.edges = ARENA_ARRAY(arena, Edge, whole->graph.edge_count),
				   .atoms = ARENA_ARRAY(arena, Atom, whole->graph.node_count),
				   .bonds = ARENA_ARRAY(arena, Bond, whole->graph.edge_count),
				   .has_stereo_groups = whole->has_stereo_groups};

	for (int i = 0; i < whole->graph.node_count; i++)
	{
		numbers[i] = kept[i] ? piece.graph.node_count++ : -1;
		if (kept[i])
			piece.atoms[numbers[i]] = kept_atom(whole, kept, i);
	}
	copy_kept_bonds(whole, numbers, &piece);
	if (draft_has_annex(whole))
		copy_kept_annex(whole, numbers, &piece);
	kekulize_what_is_left(&piece);
	return molecule_from_draft(&piece, molecule);
}

bool
molecule_strip_stereo(const Molecule *molecule, Arena *arena, Problem *problem, Molecule *stripped)
{
	Draft draft = molecule_unpack(molecule, arena);
	bool has_stereo = draft.has_stereo_bonds || draft.arrangement_count > 0;

	for (int i = 0; i < draft.graph.node_count; i++)
	{
		has_stereo |= draft.atoms[i].parity != PARITY_NONE;
		draft.atoms[i].parity = PARITY_NONE;
		draft.atoms[i].group = 0;
	}
	for (int bond = 0; bond < draft.graph.edge_count; bond++)
		draft.bonds[bond].parity = PARITY_NONE;
	draft.has_stereo_groups = false;
	draft.arrangement_count = 0;
	*stripped = *molecule;
	return !has_stereo || molecule_piece(&draft, arena_fill(arena, draft.graph.node_count, true),
										 problem, stripped);
}

typedef struct Fragment
{
	bool has_ring;
	int heavy_atoms;
	int64_t weight; /* in whole units, so that no order of adding decides a tie */
} Fragment;

static void
join_atoms(int *firsts, int a, int b)
{
	a = find_root(firsts, a);
	b = find_root(firsts, b);
	firsts[MAX_OF(a, b)] = MIN_OF(a, b);
}

int *
first_atoms_of_fragments(const Draft *whole)
{
	int *firsts = ARENA_ARRAY(whole->arena, int, whole->graph.node_count);

	for (int atom = 0; atom < whole->graph.node_count; atom++)
		firsts[atom] = atom;
	for (int bond = 0; bond < whole->graph.edge_count; bond++)
		join_atoms(firsts, whole->graph.edges[bond].from, whole->graph.edges[bond].to);
	for (int i = 0; i < whole->sgroup_count; i++)
	{
		const Sgroup *sgroup = &whole->sgroups[i];

		for (int end = 0; sgroup->kind == SGROUP_MULTICENTRE && end < sgroup->atom_count; end++)
			join_atoms(firsts, sgroup->anchor, sgroup->atoms[end]);
	}
	for (int atom = 0; atom < whole->graph.node_count; atom++)
		firsts[atom] = firsts[firsts[atom]];
	return firsts;
}

static void
add_to_fragment(Fragment *fragment, const Atom *atom)
{
	fragment->has_ring |= atom->ring_bonds > 0;
	fragment->heavy_atoms += atom->element != HYDROGEN;
	fragment->weight += (int64_t) (1000 * elements[atom->element].weight) +
						atom->hydrogens * (int64_t) (1000 * elements[HYDROGEN].weight);
}

static bool
is_larger(const Fragment *a, const Fragment *b, bool cyclic)
{
	if (cyclic && a->has_ring != b->has_ring)
		return a->has_ring;
	return a->heavy_atoms != b->heavy_atoms ? a->heavy_atoms > b->heavy_atoms
											: a->weight > b->weight;
}

bool *
largest_fragment_atoms(const Draft *whole, bool cyclic)
{
	int count = whole->graph.node_count;
	const int *firsts = first_atoms_of_fragments(whole);
	Fragment *fragments = ARENA_ZEROS(whole->arena, Fragment, count); /* by first atom */
	bool *kept = ARENA_ARRAY(whole->arena, bool, count);
	int largest = 0;

	for (int atom = 0; atom < count; atom++)
		add_to_fragment(&fragments[firsts[atom]], &whole->atoms[atom]);
	for (int atom = 1; atom < count; atom++)
	{
		if (firsts[atom] == atom && is_larger(&fragments[atom], &fragments[largest], cyclic))
			largest = atom;
	}
	for (int atom = 0; atom < count; atom++)
		kept[atom] = firsts[atom] == largest;
	return kept;
}

bool
molecule_largest_fragment(const Molecule *molecule, Arena *arena, Problem *problem,
						  Molecule *fragment)
{
	Draft whole = molecule_unpack(molecule, arena);

	*fragment = *molecule;
	return molecule_component_count(molecule, &whole) <= 1 ||
		   molecule_piece(&whole, largest_fragment_atoms(&whole, false), problem, fragment);
}
