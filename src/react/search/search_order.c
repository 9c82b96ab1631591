/*
 * Rows that hold a query's molecules mostly fail it at the reaction centre.  So the order starts at
 * an atom whose bonds change, and spreads from there breadth first on both sides at once: an atom
 * is followed at once by the others of its pair.
 */
#include "react/search/search_order.h"

#include <math.h>

#include "base/hash.h"

typedef struct PairMember
{
	int molecule;
	int atom;
	int next; /* of the same pair; 0 after the last */
} PairMember;

typedef struct Orderer
{
	const ReactionQuery *query;
	Arena *arena;
	SearchOrder order;
	int **placements; /* by molecule and atom; -1 before its turn */
	int *atoms_left;  /* by molecule */
	PairMember *members;
	int *first_members; /* by pair */
	uint64_t *changes;	/* by pair: 0 if its atoms have like bonds on both sides */
} Orderer;

static uint64_t
hash_bonds(const QueryMolecule *molecule, int atom)
{
	const PatternPart *part = pattern_whole(&molecule->pattern);
	uint64_t hash = 0;

	for_each_link (link, &part->graph, atom)
		hash += hash_chain(molecule->pairs[link->node], part->bonds[link->edge].accepts);
	return hash;
}

/* Returns the number of placements. */
static int
list_members(Orderer *orderer)
{
	const ReactionQuery *query = orderer->query;
	int member_count = 0;
	int capacity = 0;
	int total = 0;

	*ARENA_PUSH(orderer->arena, orderer->members, member_count, capacity) = (PairMember){0};
	for (int i = 0; i < query->count; i++)
	{
		const QueryMolecule *molecule = &query->molecules[i];
		int atom_count = query_molecule_graph(molecule)->node_count;

		orderer->placements[i] = ARENA_UNSET(orderer->arena, atom_count);
		for (int atom = 0; atom < atom_count; atom++)
		{
			int pair = molecule->pairs[atom];

			if (pair == 0)
				continue;
			*ARENA_PUSH(orderer->arena, orderer->members, member_count, capacity) =
				(PairMember){i, atom, orderer->first_members[pair]};
			orderer->first_members[pair] = member_count - 1;
			orderer->changes[pair] ^= hash_bonds(molecule, atom);
			orderer->atoms_left[i] = atom_count;
		}
		total += orderer->atoms_left[i] + 1;
	}
	return total;
}

static void
place_atom(Orderer *orderer, int i, int atom, int partner)
{
	const QueryMolecule *molecule = &orderer->query->molecules[i];
	const PatternPart *part = pattern_whole(&molecule->pattern);
	SearchOrder *order = &orderer->order;
	SearchPlacement *placement;

	if (order->homes[i] < 0)
	{
		order->homes[i] = order->count;
		order->placements[order->count++] = (SearchPlacement){i, WHOLE_MOLECULE};
	}
	orderer->placements[i][atom] = order->count;
	placement = &order->placements[order->count++];
	*placement = (SearchPlacement){
		i,
		atom,
		molecule->pairs[atom],
		partner,
		--orderer->atoms_left[i] == 0,
		.bonds = ARENA_ARRAY(orderer->arena, PlacedBond, graph_degree(&part->graph, atom))};
	for_each_link (link, &part->graph, atom)
	{
		int earlier = orderer->placements[i][link->node];

		if (earlier >= 0)
			placement->bonds[placement->bond_count++] =
				(PlacedBond){earlier, part_bond_from(part, link->edge, link->node)};
	}
	conflict_set_add(&placement->sources, order->homes[i]);
	conflict_set_add(&placement->sources, partner < 0 && placement->bond_count > 0
											  ? placement->bonds[0].placement
											  : partner);
}

static void
place_with_partners(Orderer *orderer, int molecule, int atom)
{
	int pair = orderer->query->molecules[molecule].pairs[atom];

	if (orderer->placements[molecule][atom] >= 0)
		return;
	place_atom(orderer, molecule, atom, -1);
	for (int i = orderer->first_members[pair]; i != 0; i = orderer->members[i].next)
	{
		PairMember member = orderer->members[i];

		if (orderer->placements[member.molecule][member.atom] < 0)
			place_atom(orderer, member.molecule, member.atom, orderer->placements[molecule][atom]);
	}
}

static void
spread_from(Orderer *orderer, int molecule, int atom)
{
	int next = orderer->order.count;

	place_with_partners(orderer, molecule, atom);
	for (; next < orderer->order.count; next++)
	{
		const SearchPlacement *from = &orderer->order.placements[next];

		if (from->atom == WHOLE_MOLECULE)
			continue;
		for_each_link (link, query_molecule_graph(&orderer->query->molecules[from->molecule]),
					   from->atom)
			place_with_partners(orderer, from->molecule, link->node);
	}
}

/* The rarest atom of a product, and one whose bonds change if there is any. */
static PairMember
choose_start(const Orderer *orderer)
{
	PairMember best = {0};
	double least = INFINITY;

	for (int pair = 1; pair <= orderer->query->pair_count; pair++)
	{
		PairMember member = orderer->members[orderer->first_members[pair]];
		const QueryMolecule *molecule = &orderer->query->molecules[member.molecule];
		const PartProfile *whole = &molecule->profile.parts[molecule->pattern.part_count - 1];
		double cost = profile_frequency(&whole->atoms[member.atom]) + (orderer->changes[pair] == 0);

		if (cost < least)
			best = member;
		least = MIN_OF(least, cost);
	}
	return best;
}

SearchOrder
search_order(const ReactionQuery *query, Arena *arena)
{
	Orderer orderer = {.query = query,
					   .arena = arena,
					   .order.homes = ARENA_UNSET(arena, query->count),
					   .placements = ARENA_ARRAY(arena, int *, query->count),
					   .atoms_left = ARENA_ZEROS(arena, int, query->count),
					   .first_members = ARENA_ZEROS(arena, int, query->pair_count + 1),
					   .changes = ARENA_ZEROS(arena, uint64_t, query->pair_count + 1)};

	PairMember start;

	orderer.order.placements = ARENA_ARRAY(arena, SearchPlacement, list_members(&orderer));
	start = choose_start(&orderer);
	spread_from(&orderer, start.molecule, start.atom);
	for (int i = 0; i < query->count; i++)
	{
		for (int atom = 0; orderer.atoms_left[i] > 0; atom++)
			spread_from(&orderer, i, atom);
	}
	return orderer.order;
}
