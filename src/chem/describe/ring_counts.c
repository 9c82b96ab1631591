#include "chem/describe/ring_counts.h"

#include "chem/describe/ring_words.h"

static unsigned
ring_kinds(bool is_aromatic, bool is_saturated, bool has_heteroatom)
{
	return (is_aromatic ? RING_AROMATIC : RING_ALIPHATIC) | (is_saturated ? RING_SATURATED : 0) |
		   (has_heteroatom ? RING_HETEROCYCLE : RING_CARBOCYCLE);
}

static unsigned
kinds_of_ring(const Draft *draft, const Ring *ring)
{
	unsigned bond_kinds = 0;
	bool has_heteroatom = false;

	for (int i = 0; i < ring->size; i++)
	{
		bond_kinds |= 1U << draft->bonds[ring->bonds[i]].kind;
		has_heteroatom |= draft->atoms[ring->atoms[i]].element != CARBON;
	}
	return ring_kinds(bond_kinds == BY_AROMATIC, bond_kinds == BY_SINGLE, has_heteroatom);
}

static unsigned
kinds_of_ring_word(const RingWords *words, uint64_t ring)
{
	return ring_kinds((ring & ~words->of_kind[BOND_AROMATIC]) == 0,
					  (ring & ~words->of_kind[BOND_SINGLE]) == 0,
					  (ring & words->at_heteroatom) != 0);
}

int
describe_ring_count(Description *description, unsigned kinds)
{
	RingWords words;
	const Draft *draft;
	int count = 0;

	if (find_ring_words(description->molecule, &words))
	{
		for (int i = 0; i < words.count; i++)
			count += (kinds_of_ring_word(&words, words.rings[i]) & kinds) == kinds;
		return count;
	}
	draft = description_draft_with_rings(description);
	for (int i = 0; i < draft->ring_count; i++)
		count += (kinds_of_ring(draft, &draft->rings[i]) & kinds) == kinds;
	return count;
}

/* One of the rings through an atom. */
typedef struct RingVisit
{
	const Ring *ring;
	const struct RingVisit *next;
} RingVisit;

/* What a ring shares with the one that is marked. */
typedef struct RingOverlap
{
	int atoms;
	int bonds;
	int bonds_at_atom;
} RingOverlap;

typedef bool (*OverlapTest)(RingOverlap overlap);

typedef struct RingMarks
{
	const Ring **of_atom; /* the last ring to be marked that has it */
	const Ring **of_bond;
} RingMarks;

static RingOverlap
find_overlap(const Draft *draft, const RingMarks *marks, const Ring *marked, const Ring *ring,
			 int atom)
{
	RingOverlap overlap = {0};

	for (int i = 0; i < ring->size; i++)
	{
		Edge edge = draft->graph.edges[ring->bonds[i]];
		bool is_shared = marks->of_bond[ring->bonds[i]] == marked;

		overlap.atoms += marks->of_atom[ring->atoms[i]] == marked;
		overlap.bonds += is_shared;
		overlap.bonds_at_atom += is_shared && (edge.from == atom || edge.to == atom);
	}
	return overlap;
}

static bool
has_overlap(Description *description, const RingMarks *marks, int atom, const RingVisit *visits,
			OverlapTest test)
{
	for (const RingVisit *a = visits; a != NULL && a->next != NULL; a = a->next)
	{
		description_spend(description, a->ring->size);
		for (int i = 0; i < a->ring->size; i++)
			marks->of_atom[a->ring->atoms[i]] = marks->of_bond[a->ring->bonds[i]] = a->ring;
		for (const RingVisit *b = a->next; b != NULL; b = b->next)
		{
			description_spend(description, b->ring->size);
			if (test(find_overlap(&description->draft, marks, a->ring, b->ring, atom)))
				return true;
		}
	}
	return false;
}

static bool
has_junction(const Molecule *molecule, int ring_bonds)
{
	bool found = false;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		found |= molecule_fact(molecule, atom, FACT_RING_BONDS) >= ring_bonds;
	return found;
}

/* Atoms with that many ring bonds or more, at which two rings overlap as the test asks. */
static int
count_junctions(Description *description, int ring_bonds, OverlapTest test)
{
	Arena *arena = description->arena;
	const Draft *draft;
	const RingVisit **visits;
	RingMarks marks;
	int count = 0;

	if (!has_junction(description->molecule, ring_bonds))
		return 0;
	draft = description_draft_with_rings(description);
	visits = ARENA_ZEROS(arena, const RingVisit *, draft->graph.node_count);
	marks = (RingMarks){ARENA_ZEROS(arena, const Ring *, draft->graph.node_count),
						ARENA_ZEROS(arena, const Ring *, draft->graph.edge_count)};
	for (const Ring *ring = draft->rings; ring < draft->rings + draft->ring_count; ring++)
	{
		description_spend(description, ring->size);
		for (int i = 0; i < ring->size; i++)
		{
			int atom = ring->atoms[i];
			RingVisit *visit;

			if (draft->atoms[atom].ring_bonds < ring_bonds)
				continue;
			visit = ARENA_ARRAY(arena, RingVisit, 1);
			*visit = (RingVisit){ring, visits[atom]};
			visits[atom] = visit;
		}
	}
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		count += has_overlap(description, &marks, atom, visits[atom], test);
	return count;
}

static bool
is_spiro_union(RingOverlap overlap)
{
	return overlap.atoms == 1;
}

static bool
is_end_of_bridge(RingOverlap overlap)
{
	return overlap.bonds >= 2 && overlap.bonds_at_atom == 1;
}

int
describe_spiro_atom_count(Description *description)
{
	return count_junctions(description, 4, is_spiro_union);
}

static bool
may_have_bridge(const Molecule *molecule)
{
	RingWords words;

	if (!find_ring_words(molecule, &words))
		return true;
	for (int i = 0; i < words.count; i++)
	{
		for (int j = 0; j < i; j++)
		{
			uint64_t shared = words.rings[i] & words.rings[j];

			if ((shared & (shared - 1)) != 0)
				return true;
		}
	}
	return false;
}

int
describe_bridgehead_atom_count(Description *description)
{
	if (!may_have_bridge(description->molecule))
		return 0;
	return count_junctions(description, 3, is_end_of_bridge);
}

static bool
ring_has_atom(Description *description, const Ring *ring, int atom)
{
	bool found = false;

	description_spend(description, ring->size);
	for (int i = 0; i < ring->size; i++)
		found |= ring->atoms[i] == atom;
	return found;
}

static bool
is_bridged_at(Description *description, const Ring *ring, int atom)
{
	const Draft *draft = &description->draft;

	for (const Ring *other = draft->rings; other < draft->rings + draft->ring_count; other++)
	{
		int shared = 0;

		if (other == ring || !ring_has_atom(description, other, atom))
			continue;
		for (int i = 0; i < ring->size; i++)
		{
			description_spend(description, other->size);
			for (int j = 0; j < other->size; j++)
				shared += ring->bonds[i] == other->bonds[j];
		}
		if (shared >= 2)
			return true;
	}
	return false;
}

bool
all_rings_are_bridged_at(Description *description, int atom)
{
	const Draft *draft = description_draft_with_rings(description);

	for (const Ring *ring = draft->rings; ring < draft->rings + draft->ring_count; ring++)
	{
		if (ring_has_atom(description, ring, atom) && !is_bridged_at(description, ring, atom))
			return false;
	}
	return true;
}
