/*
 * A stored molecule has no atom for an implicit hydrogen, so a drawn "[H,F]" cannot be a step of
 * the search.  It is left out of the pattern's graph, which also keeps it out of every screen, and
 * is looked for once all other atoms are placed.
 *
 * No two may take the same atom or hydrogen: C([H,F])([H,Cl]) matches CH2 and CHF, but not CF2.
 * That is a bipartite matching, found by augmenting paths.  A bearer's hydrogens get numbers past
 * the molecule's atoms.
 */
#include "match/pendants.h"

#include "match/recursion.h"

#define FREE (-1)
#define MAPPED (-2)

typedef struct PendantSearch
{
	Matcher *matcher;
	const PartPlan *part;
	const int *images;
	int *holders;  /* by atom or hydrogen: a pendant, FREE or MAPPED */
	int *asked_in; /* likewise: the last round that tried to take it */
	int round;
} PendantSearch;

static bool place_pendant(PendantSearch *search, int number);

static bool
try_to_take(PendantSearch *search, int number, int place)
{
	int holder = search->holders[place];

	if (holder == MAPPED || search->asked_in[place] == search->round)
		return false;
	search->asked_in[place] = search->round;
	if (holder != FREE && !place_pendant(search, holder))
		return false;
	search->holders[place] = number;
	return true;
}

static bool
place_pendant(PendantSearch *search, int number)
{
	Matcher *matcher = search->matcher;
	const PatternPart *part = search->part->part;
	const Pendant *pendant = &part->pendants[number];
	int bearer = search->images[search->part->step_of_atom[pendant->bearer]];
	int hydrogens = molecule_fact(&matcher->molecule, bearer, FACT_HYDROGENS);
	int first = number;

	host_check_stack();
	while (first > 0 && part->pendants[first - 1].bearer == pendant->bearer)
		first--;
	for (int i = first; i < MIN_OF(first + hydrogens, part->pendant_count); i++)
	{
		if (part->pendants[i].bearer == pendant->bearer &&
			try_to_take(search, number, matcher->molecule.atom_count + i))
			return true;
	}
	for_each_link (link, &matcher->graph, bearer)
	{
		BondSet accepts = matcher->graph.edges[link->edge].from == bearer
							  ? pendant->accepts
							  : bond_set_reversed(pendant->accepts);

		if ((accepts >> (matcher->bond_bytes[link->edge] & BOND_CODE_MASK) & 1) != 0 &&
			matcher_atom_fits(matcher, pendant->expr, link->node) &&
			try_to_take(search, number, link->node))
			return true;
	}
	return false;
}

bool
pendants_fit(Matcher *matcher, const PartPlan *part, const int *images)
{
	int count = matcher_graph(matcher)->node_count + part->part->pendant_count;
	PendantSearch search = {matcher, part, images};

	/* Recursions allocate there too, so this is kept for the molecule rather than given back. */
	if (matcher->pendant_places == NULL)
		matcher->pendant_places = ARENA_ARRAY(&matcher->scratch, int, 2 * count);
	search.holders = memset(matcher->pendant_places, 0xff, 2 * sizeof(int) * count);
	search.asked_in = search.holders + count;
	for (int step = 0; step < part->step_count; step++)
		search.holders[images[step]] = MAPPED;
	for (; search.round < part->part->pendant_count; search.round++)
	{
		host_check_cancel();
		if (!place_pendant(&search, search.round))
			return false;
	}
	return true;
}
