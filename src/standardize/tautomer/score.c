/*
 * The points are RDKit's, which follow Sitzmann, Ihlenfeldt and Nicklaus.  Where they tie, RDKit
 * takes the first SMILES; we prefer amides and esters, as in guanine and warfarin, and then the
 * most conjugated form, so that an enone stays one.  We differ in two places where RDKit's winner
 * would surprise a chemist, and often lose a stereo centre: some rings earn nothing although their
 * electrons add up, and an N-acyl imine loses points.
 *
 * A bond outside the rings is the same in all Kekulé forms of a placement, but a ring bond is not.
 * So of a ring atom we ask only whether it has a double bond in the rings, and not to which atom.
 */
#include "standardize/tautomer/score.h"

enum
{
	POINTS_AROMATIC_RING = 100,
	POINTS_ALL_CARBON = 150, /* for such a ring, besides */
	POINTS_QUINONE = 25,
	POINTS_OXIME = 4,
	POINTS_ACI_NITRO = -4,
	POINTS_OXO = 2,
	POINTS_CARBON_HETERO_DOUBLE_BOND = 1,
	POINTS_FURTHER_HETERO_NEIGHBOUR = 2, /* of that carbon */
	POINTS_IMINE_ON_AROMATIC_RING = -1,
	POINTS_ACYL_IMINE = -4,
	POINTS_TERMINAL_GUANIDINE = 1,
	POINTS_CYCLIC_GUANIDINE = 2,
	POINTS_METHYL = 1,
	POINTS_HYDROGEN_ON_HEAVY_ATOM = -1,
};

/* Each is more than a region can collect of the next. */
#define POINT ((int64_t) 1 << 40)
#define ACYL ((int64_t) 1 << 20)

static bool
has_class(const TautomerSpace *space, int node, uint32_t classes)
{
	return node >= 0 && (space->pi.nodes[node].classes & classes) != 0;
}

static bool
has_double_bond_in_ring(const TautomerSpace *space, int node)
{
	for_each_link (link, &space->pi.graph, node)
	{
		if (link->node == space->mates[node])
			return space->pi.edges[link->edge].in_ring;
	}
	return false;
}

static bool
is_quinone(const TautomerSpace *space, const Ring *ring)
{
	int oxo = 0;

	for (int i = 0; i < ring->size; i++)
	{
		int atom = ring->atoms[i];
		int mate = space->mates[atom];

		if (mate < 0 || space->aromaticity.aromatic_atoms[atom])
			return false;
		if (mate == space->aromaticity.draining_mates[atom])
			oxo |= 1 << i;
		else if (!has_double_bond_in_ring(space, atom))
			return false;
	}
	return oxo == 011 || oxo == 022 || oxo == 044;
}

/* An o-quinodimethane, or the enol of a succinimide or a hydantoin. */
static bool
is_aromatic_in_name_only(const TautomerSpace *space, const Ring *ring)
{
	for (int i = 0; i < ring->size; i++)
	{
		int atom = ring->atoms[i];
		int outside = space->aromaticity.draining_mates[atom];

		if (has_class(space, space->mates[atom], SITE_CARBON) &&
			!has_double_bond_in_ring(space, atom))
			return true;
		if (ring->size == 5 && has_class(space, outside, SITE_OXYGEN) &&
			space->mates[outside] < 0 && space->region_of[outside] == space->region_of[atom])
			return true;
	}
	return false;
}

static int
ring_points(const TautomerSpace *space, const Ring *ring)
{
	bool is_aromatic = true;
	bool is_carbon = true;

	for (int i = 0; i < ring->size; i++)
	{
		is_aromatic &= space->aromaticity.aromatic_bonds[ring->bonds[i]];
		is_carbon &= space->given.draft.atoms[ring->atoms[i]].element == CARBON;
	}
	if (is_aromatic && !is_aromatic_in_name_only(space, ring))
		return POINTS_AROMATIC_RING + (is_carbon ? POINTS_ALL_CARBON : 0);
	return is_carbon && ring->size == 6 && is_quinone(space, ring) ? POINTS_QUINONE : 0;
}

static int
guanidine_points(const Draft *draft, int carbon, int imine)
{
	int tertiary = 0;

	for_each_link (link, &draft->graph, carbon)
	{
		if (draft->atoms[link->node].element != NITROGEN)
			return 0;
		tertiary += link->node != imine && graph_degree(&draft->graph, link->node) == 3;
	}
	if (draft->atoms[imine].ring_count == 0)
		return tertiary * POINTS_TERMINAL_GUANIDINE;
	return draft->atoms[carbon].ring_count > 0 ? POINTS_CYCLIC_GUANIDINE : 0;
}

/* By the skeleton alone, as the acyl group may lie in another region. */
static bool
is_acylated(const TautomerSpace *space, int nitrogen, int but)
{
	for_each_link (link, &space->pi.graph, nitrogen)
	{
		if (link->node == but || !has_class(space, link->node, SITE_CARBON))
			continue;
		for_each_link (next, &space->pi.graph, link->node)
		{
			if (has_class(space, next->node, SITE_OXYGEN))
				return true;
		}
	}
	return false;
}

static int
carbon_hetero_points(const TautomerSpace *space, int carbon, int hetero)
{
	const Draft *draft = &space->given.draft;
	bool is_imine = draft->atoms[hetero].element == NITROGEN;
	int others;

	if (!has_class(space, carbon, SITE_CARBON | SITE_KETENE_MIDDLE))
		return 0;
	if (space->aromaticity.aromatic_atoms[carbon])
		return is_imine ? POINTS_IMINE_ON_AROMATIC_RING : 0;
	others = count_hetero_neighbours(draft, carbon) - 1;
	if (is_imine && others == 0 && is_acylated(space, hetero, carbon))
		return POINTS_ACYL_IMINE;
	return POINTS_CARBON_HETERO_DOUBLE_BOND + others * POINTS_FURTHER_HETERO_NEIGHBOUR +
		   (is_imine && others == 2 ? guanidine_points(draft, carbon, hetero) : 0);
}

static int
paired_heteroatom_points(const TautomerSpace *space, int node)
{
	int best = INT32_MIN;

	if (space->aromaticity.aromatic_atoms[node])
		return 0;
	if (!has_double_bond_in_ring(space, node))
		return (has_class(space, node, SITE_OXYGEN) ? POINTS_OXO : 0) +
			   carbon_hetero_points(space, space->mates[node], node);
	for_each_link (link, &space->pi.graph, node)
	{
		if (space->pi.edges[link->edge].in_ring && space->shifts.is_open[link->edge] &&
			has_double_bond_in_ring(space, link->node))
			best = MAX_OF(best, carbon_hetero_points(space, link->node, node));
	}
	return best == INT32_MIN ? 0 : best;
}

static int
hydrogen_holder_points(const TautomerSpace *space, int node)
{
	int neighbour = graph_links(&space->pi.graph, node)->node;

	if (has_class(space, node, SITE_CARBON))
		return graph_degree(&space->given.draft.graph, node) == 1 ? POINTS_METHYL : 0;
	if (has_class(space, node, SITE_SULFUR | SITE_PHOSPHORUS_PAIR))
		return POINTS_HYDROGEN_ON_HEAVY_ATOM;

	/* HCN is the usual form, not HNC. */
	if (has_class(space, node, SITE_CYANIDE))
		return space->given.draft.atoms[node].element == CARBON;
	if (!has_class(space, node, SITE_OXYGEN))
		return 0;
	if (has_class(space, neighbour, SITE_NITRO_NITROGEN))
		return POINTS_ACI_NITRO;
	return has_class(space, neighbour, SITE_OXIME_NITROGEN) &&
				   has_class(space, space->mates[neighbour], SITE_CARBON)
			   ? POINTS_OXIME
			   : 0;
}

static bool
is_amide_nitrogen(const TautomerSpace *space, int node)
{
	if (!has_class(space, node, SITE_NITROGEN))
		return false;
	for_each_link (link, &space->pi.graph, node)
	{
		if (space->region_of[link->node] == space->region_of[node] &&
			has_class(space, space->mates[link->node], SITE_OXYGEN | SITE_SULFUR))
			return true;
	}
	return false;
}

static bool
is_ester_oxygen(const TautomerSpace *space, int node)
{
	const Draft *draft = &space->given.draft;

	if (!has_class(space, node, SITE_OXYGEN) || !has_class(space, space->mates[node], SITE_CARBON))
		return false;
	for_each_link (link, &draft->graph, space->mates[node])
	{
		if (is_heteroatom(&draft->atoms[link->node]) && !space->pi.nodes[link->node].is_present)
			return true;
	}
	return false;
}

/* Counts each bond twice.  The placements of other regions must not matter. */
static int
conjugation(const TautomerSpace *space, int node)
{
	int count = 0;

	for_each_link (link, &space->pi.graph, node)
	{
		int region = space->region_of[link->node];

		if (space->mates[link->node] >= 0)
			count += region < 0 ? 2 : region == space->region_of[node];
	}
	return count;
}

int64_t
score_region(TautomerSpace *space, const TautomerRegion *region)
{
	int points = 0;
	int acyls = 0;
	int conjugated = 0;

	space_perceive(space, region);
	for (int i = 0; i < region->rings.count; i++)
		points += ring_points(space, &region->rings.rings[i]);
	for (int i = 0; i < region->node_count; i++)
	{
		int node = region->nodes[i];

		if (space->mates[node] < 0)
		{
			points += hydrogen_holder_points(space, node);
			acyls += is_amide_nitrogen(space, node);
			continue;
		}
		acyls += is_ester_oxygen(space, node);
		conjugated += conjugation(space, node);
		if (has_class(space, node,
					  SITE_NITROGEN | SITE_CATION_NITROGEN | SITE_OXYGEN | SITE_SULFUR))
			points += paired_heteroatom_points(space, node);
	}
	return points * POINT + acyls * ACYL + conjugated;
}
