/*
 * Most reactions hold a carbonyl group and an alcohol, but few turn the one into the other.  So a
 * signature has the events at each mapped atom, each together with what is around the atom on
 * either side.  A Suzuki coupling has "a carbon that bore a boron is joined to another molecule".
 *
 * An event must follow from a query for every hit.  A bond that the query lacks may still be in the
 * row, so a bond counts as made or broken only where its atoms are in two molecules on the other
 * side.  An unmapped atom of the query may stay, so a lost neighbour is no event.  For that, each
 * neighbour before is signed with each unlike neighbour after.
 */
#include "react/search/signature_centre.h"

typedef enum CentreEvent
{
	EVENT_JOINED = 1, /* to another molecule; on the side of the reactants, parted from it */
	EVENT_BOND_CHANGED,
	EVENT_PROPERTY_CHANGED,
	EVENT_NEIGHBOURS,
} CentreEvent;

/* Properties that no atom has together. */
static const Property opposites[][2] = {
	{HAS_NO_HYDROGEN, HAS_HYDROGEN},
	{HAS_ONE_HYDROGEN, HAS_TWO_HYDROGENS},
	{HAS_DEGREE_1, HAS_DEGREE_2},
	{HAS_DEGREE_1, HAS_DEGREE_3_OR_MORE},
	{HAS_DEGREE_2, HAS_DEGREE_3_OR_MORE},
	{IS_AROMATIC, IS_ALIPHATIC},
	{IS_IN_CHAIN, IS_IN_RING},
};

#define NAMED_PROPERTIES                                                                           \
	(PROPERTY(IS_AROMATIC) | PROPERTY(IS_ALIPHATIC) | PROPERTY(HAS_TWO_HYDROGENS) |                \
	 PROPERTY(IS_IN_RING))
#define HALOGEN_LABEL ELEMENT_COUNT

/* A pair's atom in a reactant, and in a product. */
typedef struct PairSites
{
	const SignedMolecule *molecules[2];
	int atoms[2];
} PairSites;

/* What an atom is called by: its element, and "halogen".  Returns how many of these are known. */
static int
label_atom(const Invariants *invariants, int atom, int labels[2])
{
	int count = 0;

	if (invariants->skeleton.elements[atom] != WILDCARD)
		labels[count++] = invariants->skeleton.elements[atom];
	if (invariants->families[atom] == FAMILY_HALOGEN)
		labels[count++] = HALOGEN_LABEL;
	return count;
}

/* The same for a neighbour, with the order of the bond to it. */
static int
label_link(const Invariants *invariants, const Link *link, int labels[2])
{
	int order = bond_set_order(invariants->bonds[link->edge]);
	int count = order == BOND_NONE ? 0 : label_atom(invariants, link->node, labels);

	for (int i = 0; i < count; i++)
		labels[i] = labels[i] << 8 | order;
	return count;
}

static void
sign_surroundings(BitRegion region, uint64_t event, const Invariants *invariants, int atom)
{
	uint64_t seed = hash_chain(event, invariants->skeleton.elements[atom]);

	if (invariants->skeleton.elements[atom] == WILDCARD)
		return;
	region_mark(region, seed);
	for (uint32_t rest = invariants->properties[atom] & NAMED_PROPERTIES; rest != 0;
		 rest &= rest - 1)
		region_mark(region, hash_chain(seed, lowest_bit(rest)));
	for_each_link (link, invariants->skeleton.graph, atom)
	{
		int labels[2];

		for (int i = label_link(invariants, link, labels) - 1; i >= 0; i--)
			region_mark(region, hash_chain(seed, labels[i]));
	}
}

static void
sign_event(BitRegion region, const PairSites *pair, CentreEvent kind, int detail)
{
	uint64_t event = hash_chain(kind, detail);

	region_mark(region, event);
	for (int side = 0; side < 2; side++)
		sign_surroundings(region, hash_chain(event, side), &pair->molecules[side]->invariants,
						  pair->atoms[side]);
}

static unsigned
kinds_of(BondSet set)
{
	set |= bond_set_reversed(set);
	return (set | set >> 8) & 0xff;
}

static void
sign_bond(BitRegion region, const PairSites *pair, const PairSites *other, int side,
		  const Link *link)
{
	const Invariants *here = &pair->molecules[side]->invariants;
	const Invariants *there = &pair->molecules[!side]->invariants;
	int element = here->skeleton.elements[link->node];
	BondSet set = here->bonds[link->edge];
	int bond;

	if (pair->molecules[!side] != other->molecules[!side])
	{
		sign_event(region, pair, EVENT_JOINED, side);
		if (element != WILDCARD)
			sign_event(region, pair, EVENT_JOINED, element << 8 | side);
		return;
	}
	bond = side == 0 ? graph_find_edge(there->skeleton.graph, pair->atoms[1], other->atoms[1]) : -1;
	if (bond < 0 || (kinds_of(set) & kinds_of(there->bonds[bond])) != 0)
		return;
	sign_event(region, pair, EVENT_BOND_CHANGED, 0);
	if (bond_set_order(set) != BOND_NONE && bond_set_order(there->bonds[bond]) != BOND_NONE)
		sign_event(region, pair, EVENT_BOND_CHANGED,
				   (int) (bond_set_order(set) << 8 | bond_set_order(there->bonds[bond])));
}

static void
sign_properties(BitRegion region, const PairSites *pair)
{
	uint32_t before = pair->molecules[0]->invariants.properties[pair->atoms[0]];
	uint32_t after = pair->molecules[1]->invariants.properties[pair->atoms[1]];

	for (int i = 0; before != after && i < 2 * COUNT_OF(opposites); i++)
	{
		if (before >> opposites[i / 2][i % 2] & after >> opposites[i / 2][!(i % 2)] & 1)
			sign_event(region, pair, EVENT_PROPERTY_CHANGED, i);
	}
}

static void
sign_neighbours(BitRegion region, const PairSites *pair)
{
	const Invariants *before = &pair->molecules[0]->invariants;
	const Invariants *after = &pair->molecules[1]->invariants;
	int element = before->skeleton.elements[pair->atoms[0]];
	uint64_t seed = hash_chain(EVENT_NEIGHBOURS, element);

	if (element == WILDCARD)
		return;
	for_each_link (a, before->skeleton.graph, pair->atoms[0])
	{
		int old[2];
		int old_count = label_link(before, a, old);

		for_each_link (b, after->skeleton.graph, pair->atoms[1])
		{
			int new[2];
			int new_count = label_link(after, b, new);

			for (int i = 0; i < old_count * new_count; i++)
			{
				if (old[i % old_count] != new[i / old_count])
					region_mark(region,
								hash_chain(seed, old[i % old_count] << 16 | new[i / old_count]));
			}
		}
	}
}

static bool
find_sites(const SignedMolecule *molecules, int count, PairSites *pairs)
{
	bool is_one_to_one = true;

	for (const SignedMolecule *molecule = molecules; molecule < molecules + count; molecule++)
	{
		int side = molecule->role == ROLE_PRODUCT;
		int atom_count = molecule->invariants.skeleton.graph->node_count;

		for (int atom = 0; molecule->role != ROLE_AGENT && atom < atom_count; atom++)
		{
			PairSites *pair = &pairs[molecule->pairs[atom]];

			is_one_to_one &= pair == pairs || pair->molecules[side] == NULL;
			pair->molecules[side] = molecule;
			pair->atoms[side] = atom;
		}
	}
	return is_one_to_one;
}

bool
sign_centre(const SignedMolecule *molecules, int count, int pair_count, Arena *arena,
			BitRegion region)
{
	PairSites *pairs = ARENA_ZEROS(arena, PairSites, pair_count + 1);
	uint32_t ticks = 0;

	if (!find_sites(molecules, count, pairs))
		return false;
	for (const PairSites *pair = pairs + 1; pair <= pairs + pair_count; pair++)
	{
		host_tick(&ticks);
		sign_properties(region, pair);
		sign_neighbours(region, pair);
		for (int side = 0; side < 2; side++)
		{
			const SignedMolecule *molecule = pair->molecules[side];

			for_each_link (link, molecule->invariants.skeleton.graph, pair->atoms[side])
			{
				if (molecule->pairs[link->node] != 0)
					sign_bond(region, pair, &pairs[molecule->pairs[link->node]], side, link);
			}
		}
	}
	return true;
}
