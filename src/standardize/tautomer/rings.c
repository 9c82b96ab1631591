#include "standardize/tautomer/rings.h"

#include "base/merge_sort.h"

/* In place of a number of electrons. */
#define CANNOT_JOIN (-1)

/* Larger rings may share an atom besides their bond. */
#define LARGEST_FUSED_RING 8

static bool
is_chalcogen(int element)
{
	return element == OXYGEN || element == SULFUR || element == SELENIUM || element == TELLURIUM;
}

static int
unpaired_electrons(const Draft *draft, const PiGraph *pi, int i)
{
	const Atom *atom = &draft->atoms[i];
	bool is_saturated = atom->valence == draft_connections(draft, i);

	if ((pi->nodes[i].classes & SITE_NITROGEN) != 0)
		return 2;
	if (pi->nodes[i].is_present || !is_saturated)
		return CANNOT_JOIN;
	if (atom->element == NITROGEN && atom->charge <= 0 && atom->valence == 3 + atom->charge)
		return 2;
	if (is_chalcogen(atom->element) && atom->charge == 0 && atom->valence == 2)
		return 2;
	if (atom->element == CARBON && atom->valence == 3 && (atom->charge == 1 || atom->charge == -1))
		return 1 - atom->charge;
	return CANNOT_JOIN;
}

static bool
joins_when_paired(const Atom *atom, uint32_t classes)
{
	return (classes & (SITE_CARBON | SITE_NITROGEN | SITE_CATION_NITROGEN)) != 0 ||
		   (is_chalcogen(atom->element) && atom->charge == 1 && atom->valence == 3);
}

/* A ring atom with room for a double bond has at most one neighbour outside the rings. */
static int
draining_mate(const Draft *draft, int atom)
{
	int own = elements[draft->atoms[atom].element].outer_electrons;

	for_each_link (link, &draft->graph, atom)
	{
		if (!draft->bonds[link->edge].in_ring &&
			elements[draft->atoms[link->node].element].outer_electrons > own)
			return link->node;
	}
	return -1;
}

RingState
ring_state_create(const Draft *draft, const PiGraph *pi, const Shifts *shifts)
{
	Arena *arena = draft->arena;
	int atoms = draft->graph.node_count;
	RingState state = {draft,
					   ARENA_ARRAY(arena, int8_t, atoms),
					   ARENA_ARRAY(arena, int, atoms),
					   ARENA_ZEROS(arena, bool, atoms),
					   ARENA_ARRAY(arena, int, draft->ring_count),
					   ARENA_ZEROS(arena, bool, pi->graph.node_count),
					   ARENA_ZEROS(arena, bool, draft->graph.edge_count)};

	for (int i = 0; i < atoms; i++)
	{
		if (draft->atoms[i].ring_count == 0)
			continue;
		state.unpaired_electrons[i] = (int8_t) unpaired_electrons(draft, pi, i);
		state.draining_mates[i] = draining_mate(draft, i);
		state.may_join[i] = shifts->may_be_paired[i]
								? joins_when_paired(&draft->atoms[i], pi->nodes[i].classes)
								: state.unpaired_electrons[i] >= 0;
	}
	return state;
}

bool
ring_may_be_aromatic(const RingState *state, const Ring *ring)
{
	for (int i = 0; i < ring->size; i++)
	{
		if (!state->may_join[ring->atoms[i]])
			return false;
	}
	return true;
}

static int
count_shared_bonds(const Ring *a, const Ring *b)
{
	int count = 0;

	for (int i = 0; i < a->size; i++)
	{
		for (int j = 0; j < b->size; j++)
			count += a->bonds[i] == b->bonds[j];
	}
	return count;
}

void
ring_set_find_fusions(RingSet *set, Arena *arena)
{
	uint64_t *uses = ARENA_ARRAY(arena, uint64_t, set->count * LARGEST_FUSED_RING);
	int use_count = 0;
	int capacity = 0;

	for (int ring = 0; ring < set->count; ring++)
	{
		for (int i = 0; set->rings[ring].size <= LARGEST_FUSED_RING && i < set->rings[ring].size;
			 i++)
			uses[use_count++] = (uint64_t) set->rings[ring].bonds[i] << 32 | (uint32_t) ring;
	}
	merge_sort(uses, use_count, NULL, NULL, arena);
	for (int i = 0; i < use_count; i++)
	{
		for (int j = i + 1; j < use_count && uses[j] >> 32 == uses[i] >> 32; j++)
		{
			RingFusion fusion = {{(int) (uint32_t) uses[i], (int) (uint32_t) uses[j]},
								 (int) (uses[i] >> 32)};

			if (count_shared_bonds(&set->rings[fusion.rings[0]], &set->rings[fusion.rings[1]]) == 1)
				*ARENA_PUSH(arena, set->fusions, set->fusion_count, capacity) = fusion;
		}
	}
}

static inline int
atom_electrons(const RingState *state, const int *mates, int atom)
{
	return mates[atom] < 0 ? state->unpaired_electrons[atom]
						   : mates[atom] != state->draining_mates[atom];
}

static inline bool
obeys_hueckel(int electrons)
{
	return electrons > 0 && electrons % 4 == 2;
}

static inline void
mark_ring(RingState *state, const Ring *ring, int but_bond)
{
	for (int i = 0; i < ring->size; i++)
	{
		state->aromatic_atoms[ring->atoms[i]] = true;
		state->aromatic_bonds[ring->bonds[i]] |= ring->bonds[i] != but_bond;
	}
}

static inline int
count_ring_electrons(const RingState *state, const Ring *ring, const int *mates)
{
	int sum = 0;
	int signs = 0;

	for (int i = 0; i < ring->size; i++)
	{
		int electrons = atom_electrons(state, mates, ring->atoms[i]);

		sum += electrons;
		signs |= electrons;
	}
	return signs < 0 ? CANNOT_JOIN : sum;
}

static inline void
clear_ring(RingState *state, const Ring *ring)
{
	for (int i = 0; i < ring->size; i++)
		state->aromatic_atoms[ring->atoms[i]] = state->aromatic_bonds[ring->bonds[i]] = false;
}

void
ring_set_perceive(const RingSet *set, const int *mates, RingState *state)
{
	int *electrons = state->ring_electrons;

	for (int i = 0; i < set->count; i++)
	{
		electrons[i] = count_ring_electrons(state, &set->rings[i], mates);
		clear_ring(state, &set->rings[i]);
	}
	for (int i = 0; i < set->count; i++)
	{
		if (obeys_hueckel(electrons[i]))
			mark_ring(state, &set->rings[i], -1);
	}
	for (const RingFusion *fusion = set->fusions; fusion < set->fusions + set->fusion_count;
		 fusion++)
	{
		Edge shared = state->draft->graph.edges[fusion->bond];
		int a = electrons[fusion->rings[0]];
		int b = electrons[fusion->rings[1]];

		if (a < 0 || b < 0 ||
			!obeys_hueckel(a + b - atom_electrons(state, mates, shared.from) -
						   atom_electrons(state, mates, shared.to)))
			continue;
		mark_ring(state, &set->rings[fusion->rings[0]], fusion->bond);
		mark_ring(state, &set->rings[fusion->rings[1]], fusion->bond);
	}
}
