/*
 * We forget the rules and the number of hydrogens, and let any sites hold them that leave a Kekulé
 * form.  Those sets of sites form a delta-matroid: if two of them differ at a site, then changing
 * that site and one more of their differences leads to a third.  So the greedy method, which gives
 * each site in turn its wish if a later site can pay for it, ends at the same set from any start
 * (Bouchet).  A peptide ends with all its carbonyl groups and benzene rings, and no other double
 * bond.
 *
 * Each later step depends only on the placement and the ranks.  Pairs of sites give or take
 * hydrogens, those that score best first, until each circuit has its own number again.  Then the
 * best move by the rules is made until none raises the score.
 */
#include "standardize/tautomer/large_region.h"

#include "base/merge_sort.h"
#include "standardize/tautomer/score.h"

/* A change to these changes canonical tautomers. */
#define CLIMBING_BUDGET (1 << 24)  /* each move costs the square of the region's size */
#define RESTORING_BUDGET (1 << 26) /* each pair of hydrogens costs the cube */

/* In the order of their turns.  All but the carbons of chains wish for a double bond. */
typedef enum SiteTurn
{
	TURN_AMIDE_OXYGEN, /* or that of an acid or an ester, or a sulfur in its place */
	TURN_RING_CARBON,
	TURN_RING_NITROGEN,
	TURN_CHAIN_CARBON,
	TURN_CHALCOGEN,
	TURN_OTHER,
} SiteTurn;

typedef struct SiteOrder
{
	TautomerSpace *space;
	const TautomerRegion *region;
	uint64_t *keys; /* a turn, a rank and a node */
	int count;
	int *surplus; /* by circuit: the hydrogens that it has gained */
} SiteOrder;

/* What a partner must be. */
enum
{
	PARTNER_PAIRED = 1,
	PARTNER_UNPAIRED = 2,
};

static int
site_at(const SiteOrder *order, int position)
{
	return (int) (uint32_t) order->keys[position];
}

static SiteTurn
site_turn(const TautomerSpace *space, int node, bool may_be_aromatic)
{
	uint32_t classes = space->pi.nodes[node].classes;
	int neighbour = graph_links(&space->pi.graph, node)->node;

	if ((classes & SITE_CARBON) != 0)
		return may_be_aromatic ? TURN_RING_CARBON : TURN_CHAIN_CARBON;
	if ((classes & (SITE_OXYGEN | SITE_SULFUR)) == 0)
		return may_be_aromatic ? TURN_RING_NITROGEN : TURN_OTHER;
	return (space->pi.nodes[neighbour].classes & SITE_CARBON) != 0 &&
				   count_hetero_neighbours(&space->given.draft, neighbour) > 1
			   ? TURN_AMIDE_OXYGEN
			   : TURN_CHALCOGEN;
}

static SiteOrder
order_sites(TautomerSpace *space, const TautomerRegion *region, const int *ranks)
{
	SiteOrder order = {space, region, ARENA_ARRAY(space->arena, uint64_t, region->node_count), 0,
					   ARENA_ZEROS(space->arena, int, space->pi.graph.node_count)};
	bool *in_ring = ARENA_ZEROS(space->arena, bool, space->pi.graph.node_count);

	for (int ring = 0; ring < region->rings.count; ring++)
	{
		for (int i = 0; i < region->rings.rings[ring].size; i++)
			in_ring[region->rings.rings[ring].atoms[i]] = true;
	}
	for (int i = 0; i < region->node_count; i++)
	{
		int node = region->nodes[i];

		if (graph_degree(&space->shifts.graph, node) > 0)
			order.keys[order.count++] = (uint64_t) site_turn(space, node, in_ring[node]) << 56 |
										(uint64_t) ranks[node] << 32 | (uint32_t) node;
	}
	merge_sort(order.keys, order.count, NULL, NULL, space->arena);
	return order;
}

/* The reached node that would lose its mate for a partner to change: itself, or a neighbour. */
static int
way_to_partner(const TautomerSpace *space, const bool *reached, int partner, int kinds)
{
	if (reached[partner])
		return (kinds & PARTNER_PAIRED) != 0 ? partner : -1;
	if (space->mates[partner] >= 0 || (kinds & PARTNER_UNPAIRED) == 0)
		return -1;
	for_each_link (link, &space->pi.graph, partner)
	{
		if (space->shifts.is_open[link->edge] && reached[link->node])
			return link->node;
	}
	return -1;
}

static void
pair(int *mates, int a, int b)
{
	mates[a] = b;
	mates[b] = a;
}

/* A site without its mate, and the paths from the node that now lacks one. */
typedef struct SiteChange
{
	int site;
	int root; /* the site, or its old mate */
	const bool *reached;
} SiteChange;

static SiteChange
begin_change(TautomerSpace *space, int site)
{
	int root = space->mates[site] < 0 ? site : space->mates[site];

	space->mates[site] = space->mates[root] = -1;
	return (SiteChange){site, root, alternating_tree_grow(space->tree, space->mates, root)};
}

static void
abandon_change(TautomerSpace *space, SiteChange change)
{
	if (change.root != change.site)
		pair(space->mates, change.site, change.root);
}

static bool
finish_change(TautomerSpace *space, SiteChange change, int partner, int kinds)
{
	int way = partner == change.site ? -1 : way_to_partner(space, change.reached, partner, kinds);

	if (way < 0)
		return false;
	alternating_tree_free_node(space->tree, way, space->mates);
	if (way != partner)
		pair(space->mates, way, partner);
	return true;
}

static void
count_change(SiteOrder *order, int site, int partner)
{
	const int *mates = order->space->mates;

	order->surplus[order->space->circuit_of[site]] +=
		(mates[site] < 0 ? 1 : -1) + (mates[partner] < 0 ? 1 : -1);
}

/* Changes a site along with the last one from "first" on that can change with it, if any. */
static void
change_with_partner(SiteOrder *order, int site, int first, int kinds)
{
	SiteChange change = begin_change(order->space, site);
	int i = order->count - 1;

	while (i >= first && !finish_change(order->space, change, site_at(order, i), kinds))
		i--;
	if (i >= first)
		count_change(order, site, site_at(order, i));
	else
		abandon_change(order->space, change);
}

static void
grant_wishes(SiteOrder *order)
{
	for (int i = 0; i < order->count; i++)
	{
		bool wants_hydrogen = order->keys[i] >> 56 == TURN_CHAIN_CARBON;

		if ((order->space->mates[site_at(order, i)] < 0) != wants_hydrogen)
			change_with_partner(order, site_at(order, i), i + 1, PARTNER_PAIRED | PARTNER_UNPAIRED);
	}
}

/* The partner with which a site's change would bring its circuit nearer to its count; 0 for none.
 */
static int
restoring_partner(const SiteOrder *order, int site)
{
	int surplus = order->surplus[order->space->circuit_of[site]];

	if (order->space->mates[site] < 0)
		return surplus > 0 ? PARTNER_UNPAIRED : 0;
	return surplus < 0 ? PARTNER_PAIRED : 0;
}

typedef struct ScoredPair
{
	int64_t score;
	int site; /* -1 for none */
	int partner;
} ScoredPair;

static void
score_partners(SiteOrder *order, int position, int *saved, ScoredPair *best)
{
	TautomerSpace *space = order->space;
	int site = site_at(order, position);
	int kinds = restoring_partner(order, site);
	SiteChange change;

	if (kinds == 0)
		return;
	change = begin_change(space, site);
	space_save(space, order->region, saved);
	for (int i = position - 1; i >= 0; i--)
	{
		ScoredPair scored = {0, site, site_at(order, i)};

		if (!finish_change(space, change, scored.partner, kinds))
			continue;
		scored.score = score_region(space, order->region);
		*best = scored.score > best->score ? scored : *best;
		space_restore(space, order->region, saved);
	}
	abandon_change(space, change);
}

static bool
restore_best_pair(SiteOrder *order, int *saved)
{
	ScoredPair best = {INT64_MIN, -1, -1};

	for (int i = order->count - 1; i >= 0; i--)
		score_partners(order, i, saved, &best);
	if (best.site < 0)
		return false;
	finish_change(order->space, begin_change(order->space, best.site), best.partner,
				  PARTNER_PAIRED | PARTNER_UNPAIRED);
	count_change(order, best.site, best.partner);
	return true;
}

/* Past the budget, the last sites change.  One that finds no partner would find none later. */
static void
restore_hydrogen_counts(SiteOrder *order, int *saved)
{
	int size = order->region->node_count;
	int steps = RESTORING_BUDGET / size / size / size;

	while (steps > 0 && restore_best_pair(order, saved))
		steps--;
	for (int i = order->count - 1; i >= 0; i--)
	{
		int kinds = restoring_partner(order, site_at(order, i));

		if (kinds != 0)
			change_with_partner(order, site_at(order, i), 0, kinds);
	}
}

typedef struct ScoredMove
{
	int64_t score;
	int64_t order;	   /* by the ranks */
	const Link *shift; /* NULL for no move */
} ScoredMove;

static ScoredMove
find_best_move(TautomerSpace *space, const TautomerRegion *region, const int *ranks, int *saved)
{
	ScoredMove best = {score_region(space, region), -1, NULL};

	space_save(space, region, saved);
	for (int i = 0; i < region->node_count; i++)
	{
		int donor = region->nodes[i];

		if (!space_can_give(space, donor))
			continue;
		for_each_link (link, &space->shifts.graph, donor)
		{
			ScoredMove move = {0, (int64_t) ranks[donor] << 32 | ranks[link->node], link};

			if (!space_may_move(space, link) || !space_move(space, link))
				continue;
			move.score = score_region(space, region);
			space_restore(space, region, saved);
			if (move.score > best.score || (move.score == best.score && move.order < best.order))
				best = move;
		}
	}
	return best;
}

void
move_to_good_placement(TautomerSpace *space, const TautomerRegion *region, const int *ranks)
{
	SiteOrder order = order_sites(space, region, ranks);
	int *saved = ARENA_ARRAY(space->arena, int, region->node_count);

	grant_wishes(&order);
	restore_hydrogen_counts(&order, saved);
	for (int steps = CLIMBING_BUDGET / region->node_count / region->node_count; steps > 0; steps--)
	{
		ScoredMove move = find_best_move(space, region, ranks, saved);

		if (move.shift == NULL)
			break;
		space_move(space, move.shift);
	}
}
