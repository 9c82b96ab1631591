/*
 * RDKit's aromaticity model.  Each atom gives a number of electrons; a ring, or the rim of up to
 * six fused rings, is aromatic if its atoms give 4n + 2.
 *
 * A carbon with a double bond in a ring gives one, the NH of pyrrole two, and the carbon of a C=O
 * none, so 2-pyridone has six.  Neither ring of azulene has 4n + 2, but its rim has ten.  The rim's
 * bonds become aromatic, and the bond that the rings share stays single.
 *
 * The draft must be in a Kekulé form, with its rings and valences known.
 */
#include "chem/perceive/aromaticity.h"

#define MAX_FUSED_RINGS 6
#define MAX_FUSED_RING_SIZE 24

/* In a system with more rings than this, only single rings and pairs are tried. */
#define LARGE_SYSTEM 300

typedef enum Donation
{
	DONATES_ZERO,
	DONATES_ONE,
	DONATES_TWO,
	DONATES_ONE_OR_TWO,
	CANNOT_JOIN,
	NOT_ASKED_YET,
} Donation;

typedef struct Perceiver
{
	Draft *draft;
	uint8_t *donations;
	bool *aromatic_bonds;
	const Ring **rings; /* those whose atoms can all join */
	int ring_count;

	/* For fused systems. */
	Graph fusions;
	uint8_t *atom_uses; /* by the chosen rings */
	uint8_t *bond_uses;
	int *nearby; /* by ring: how many chosen rings it is or touches */
	const Ring *chosen[MAX_FUSED_RINGS];
	uint32_t ticks;
} Perceiver;

static int
usual_valence(int element)
{
	if (element < 0 || element >= ELEMENT_COUNT || elements[element].valence_count == 0)
		return -1;
	return elements[element].valences[0];
}

static int
pi_electrons_given(const Draft *draft, int i, int idle_bonds)
{
	const Atom *atom = &draft->atoms[i];
	int usual = usual_valence(atom->element);
	int ligands = draft_connections(draft, i) - idle_bonds;
	int lone = MAX_OF(elements[atom->element].outer_electrons - usual - atom->charge, 0);
	int electrons = usual - ligands + lone - atom->radicals;

	if (usual <= 1 || ligands > 3)
		return -1;

	/* Only one pair of a triple bond lies in the pi system. */
	return electrons > 1 && atom->valence - draft_connections(draft, i) > 1 ? 1 : electrons;
}

int
pi_electrons(const Draft *draft, int atom)
{
	return pi_electrons_given(draft, atom, draft_count_idle_bonds(draft, atom));
}

static bool
is_more_electronegative(int a, int b)
{
	int difference = elements[a].outer_electrons - elements[b].outer_electrons;

	return difference > 0 || (difference == 0 && a < b);
}

static bool
may_be_aromatic(const Atom *atom)
{
	int usual = usual_valence(atom->element);

	return (atom->element <= ARGON || atom->element == SELENIUM || atom->element == TELLURIUM) &&
		   (usual <= 0 || atom->valence <= usual_valence(atom->element - atom->charge)) &&
		   (atom->radicals == 0 || (atom->element == CARBON && atom->charge == 0));
}

static Donation
work_out_donation(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	int multiple_bonds = 0;
	int idle_bonds = 0;
	int exocyclic = -1;
	int electrons;
	bool drained;

	for_each_link (link, &draft->graph, i)
	{
		BondKind kind = draft_kind_from(draft, link->edge, i);
		bool multiple = (kind >= BOND_DOUBLE) & (kind <= BOND_QUADRUPLE);

		multiple_bonds += multiple;
		idle_bonds += bond_kind_is_idle(kind);
		exocyclic = (multiple & !draft->bonds[link->edge].in_ring) ? link->node : exocyclic;
	}
	if (multiple_bonds > 1 || !may_be_aromatic(atom))
		return CANNOT_JOIN;
	if (atom->element == WILDCARD)
		return multiple_bonds > 0 && exocyclic < 0 ? DONATES_ONE : DONATES_ONE_OR_TWO;

	electrons = pi_electrons_given(draft, i, idle_bonds);
	drained =
		exocyclic >= 0 && is_more_electronegative(draft->atoms[exocyclic].element, atom->element);
	if (electrons >= 2)
		return (electrons - drained) % 2 == 1 ? DONATES_ONE : DONATES_TWO;
	if (electrons < 0)
		return CANNOT_JOIN;
	if (multiple_bonds > 0)
		return drained || (electrons == 0 && exocyclic >= 0) ? DONATES_ZERO : DONATES_ONE;
	return electrons == 1 && atom->charge == 1 ? DONATES_ZERO : CANNOT_JOIN;
}

static bool
all_atoms_can_join(Perceiver *perceiver, const Ring *ring)
{
	bool has_element = false;

	for (int i = 0; i < ring->size; i++)
	{
		int atom = ring->atoms[i];

		if (perceiver->donations[atom] == NOT_ASKED_YET)
			perceiver->donations[atom] = work_out_donation(perceiver->draft, atom);
		if (perceiver->donations[atom] == CANNOT_JOIN)
			return false;
		has_element |= perceiver->draft->atoms[atom].element != WILDCARD;
	}
	return has_element;
}

/* "atoms" counts the atoms of each Donation. */
static bool
obeys_hueckel(const int *atoms)
{
	int most = atoms[DONATES_ONE] + 2 * atoms[DONATES_TWO] + 2 * atoms[DONATES_ONE_OR_TWO];

	if (atoms[DONATES_ONE_OR_TWO] > 1)
		return false;
	return most % 4 == 2 || (atoms[DONATES_ONE_OR_TWO] == 1 && most > 6 && most % 4 == 3);
}

static void
mark_ring(Perceiver *perceiver, const Ring *ring)
{
	for (int i = 0; i < ring->size; i++)
	{
		perceiver->draft->atoms[ring->atoms[i]].aromatic = true;
		if (perceiver->bond_uses == NULL || perceiver->bond_uses[ring->bonds[i]] == 1)
			perceiver->aromatic_bonds[ring->bonds[i]] = true;
	}
}

static bool
try_single_ring(Perceiver *perceiver, const Ring *ring)
{
	int atoms[CANNOT_JOIN] = {0};

	for (int i = 0; i < ring->size; i++)
		atoms[perceiver->donations[ring->atoms[i]]]++;
	if (!obeys_hueckel(atoms))
		return false;
	mark_ring(perceiver, ring);
	return true;
}

/* Adds a ring to the chosen ones or takes it away.  An atom in three of them is not on the rim. */
static void
count_ring(Perceiver *perceiver, int index, int change, int *rim_atoms)
{
	const Ring *ring = perceiver->rings[index];

	for (int i = 0; i < ring->size; i++)
	{
		int before = perceiver->atom_uses[ring->atoms[i]];
		int after = before + change;

		rim_atoms[perceiver->donations[ring->atoms[i]]] +=
			(after == 1 || after == 2) - (before == 1 || before == 2);
		perceiver->atom_uses[ring->atoms[i]] = (uint8_t) after;
		perceiver->bond_uses[ring->bonds[i]] += change;
	}
	perceiver->nearby[index] += change;
	for_each_link (link, &perceiver->fusions, index)
		perceiver->nearby[link->node] += change;
}

/* Visits each connected set of rings once, from its lowest member (Wernicke's ESU). */
static void
try_fused_sets(Perceiver *perceiver, int lowest, int *options, int option_count, int chosen_count,
			   int limit, int *rim_atoms)
{
	for (int i = 0; i < option_count; i++)
	{
		int ring = options[i];
		int end = option_count;

		host_tick(&perceiver->ticks);
		for_each_link (link, &perceiver->fusions, ring)
		{
			if (link->node > lowest && perceiver->nearby[link->node] == 0)
				options[end++] = link->node;
		}
		perceiver->chosen[chosen_count] = perceiver->rings[ring];
		count_ring(perceiver, ring, 1, rim_atoms);
		for (int j = 0; obeys_hueckel(rim_atoms) && j <= chosen_count; j++)
			mark_ring(perceiver, perceiver->chosen[j]);
		if (chosen_count + 1 < limit)
			try_fused_sets(perceiver, lowest, options + i + 1, end - i - 1, chosen_count + 1, limit,
						   rim_atoms);
		count_ring(perceiver, ring, -1, rim_atoms);
	}
}

/* Rings are fused if they share exactly one bond. */
static void
link_fused_rings(Perceiver *perceiver)
{
	Arena *arena = perceiver->draft->arena;
	Graph *fusions = &perceiver->fusions;
	int *latest_ring = ARENA_UNSET(arena, perceiver->draft->graph.edge_count);
	int capacity = 0;

	fusions->node_count = perceiver->ring_count;
	for (int a = 0; a < perceiver->ring_count; a++)
	{
		const Ring *ring = perceiver->rings[a];
		const int *block_of = perceiver->draft->blocks.of_edge;

		host_check_cancel();
		for (int i = 0; i < ring->size; i++)
			latest_ring[ring->bonds[i]] = a;
		for (int b = a - 1; b >= 0 && ring->size <= MAX_FUSED_RING_SIZE; b--)
		{
			const Ring *other = perceiver->rings[b];
			int shared = 0;

			if (block_of[other->bonds[0]] != block_of[ring->bonds[0]])
				break;
			for (int i = 0; other->size <= MAX_FUSED_RING_SIZE && i < other->size; i++)
				shared += latest_ring[other->bonds[i]] == a;
			if (shared == 1)
				*ARENA_PUSH(arena, fusions->edges, fusions->edge_count, capacity) = (Edge){a, b};
		}
	}
	graph_link(fusions, arena);
}

static void
try_fused_rings(Perceiver *perceiver)
{
	Arena *arena = perceiver->draft->arena;
	int count = perceiver->ring_count;
	int *options = ARENA_ARRAY(arena, int, count);
	int *system_sizes = ARENA_ZEROS(arena, int, count);
	bool *unfinished = ARENA_ZEROS(arena, bool, count);
	int rim_atoms[CANNOT_JOIN] = {0};
	const int *system_of;

	link_fused_rings(perceiver);
	if (perceiver->fusions.edge_count == 0)
		return;
	system_of = graph_blocks(&perceiver->fusions, arena).component_of_node;
	perceiver->atom_uses = ARENA_ZEROS(arena, uint8_t, perceiver->draft->graph.node_count);
	perceiver->bond_uses = ARENA_ZEROS(arena, uint8_t, perceiver->draft->graph.edge_count);
	perceiver->nearby = ARENA_ZEROS(arena, int, count);
	for (int ring = 0; ring < count; ring++)
	{
		system_sizes[system_of[ring]]++;
		for (int i = 0; i < perceiver->rings[ring]->size; i++)
			unfinished[system_of[ring]] |=
				!perceiver->aromatic_bonds[perceiver->rings[ring]->bonds[i]];
	}
	for (int ring = 0; ring < count; ring++)
	{
		int limit = system_sizes[system_of[ring]] > LARGE_SYSTEM ? 2 : MAX_FUSED_RINGS;

		options[0] = ring;
		if (unfinished[system_of[ring]])
			try_fused_sets(perceiver, ring, options, 1, 0, limit, rim_atoms);
	}
}

void
perceive_aromaticity(Draft *draft)
{
	Perceiver perceiver = {
		.draft = draft,
		.donations = arena_fill(draft->arena, draft->graph.node_count, NOT_ASKED_YET),
		.aromatic_bonds = ARENA_ZEROS(draft->arena, bool, draft->graph.edge_count),
		.rings = ARENA_ARRAY(draft->arena, const Ring *, draft->ring_count)};
	bool all_aromatic = true;

	for (int i = 0; i < draft->ring_count; i++)
	{
		if (!all_atoms_can_join(&perceiver, &draft->rings[i]))
			continue;
		perceiver.rings[perceiver.ring_count++] = &draft->rings[i];
		all_aromatic &= try_single_ring(&perceiver, &draft->rings[i]);
	}
	if (!all_aromatic && perceiver.ring_count > 1)
		try_fused_rings(&perceiver);

	for (int i = 0; i < draft->graph.edge_count; i++)
	{
		Bond *bond = &draft->bonds[i];
		bool becomes_aromatic = perceiver.aromatic_bonds[i] &
								((bond->kind == BOND_SINGLE) | (bond->kind == BOND_DOUBLE));

		bond->kind = becomes_aromatic ? BOND_AROMATIC : bond->kind;
	}
}
