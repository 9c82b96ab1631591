/*
 * SMILES puts the stereo of a double bond on the single bonds beside it, so one "/" may speak for
 * two double bonds, or seem to speak for one that has no stereo.  In "C/C=C/C=C/C" the middle mark
 * serves both; if a plain double bond stood between those two, their marks would make it cis or
 * trans.
 *
 * First each end of a stereo bond chooses a carrier: the bond beside it whose mark disturbs least.
 * Then the directions are settled.  The first is free, each double bond fixes those of its other
 * carriers, and so on along a polyene.  Round a ring the demands may contradict each other.
 *
 * The result says whether every parity was written, and whether more might be read than was meant.
 * The caller then tries hydrogens as carriers, and at last a CXSMILES block.
 */
#include "chem/smiles/bond_directions.h"

#include "chem/perceive/stereo.h"

/* How much a direction on a bond disturbs the atom at its far end. */
typedef enum Harm
{
	HARM_NONE,
	HARM_TIES_STEREO_BONDS,
	HARM_HALF_MARKS_PLAIN_BOND,
	HARM_MARKS_PLAIN_BOND,
	HARM_TAKES_NO_DIRECTION,
} Harm;

static bool
has_direction(const Draft *draft, const BondDirections *directions, int atom)
{
	bool found = directions->of_hydrogen[atom] != 0;

	for_each_link (link, &draft->graph, atom)
		found |= directions->of_bond[link->edge] != 0;
	return found;
}

static Harm
harm_of_direction(const Draft *draft, const BondDirections *directions, const Link *carrier)
{
	BondKind kind = (BondKind) draft->bonds[carrier->edge].kind;
	Harm harm = HARM_NONE;

	if (kind != BOND_SINGLE && kind != BOND_AROMATIC)
		return HARM_TAKES_NO_DIRECTION;
	for_each_link (link, &draft->graph, carrier->node)
	{
		if (draft->bonds[link->edge].parity != PARITY_NONE)
			harm = MAX_OF(harm, HARM_TIES_STEREO_BONDS);
		else if (draft->bonds[link->edge].kind != BOND_DOUBLE ||
				 graph_degree(&draft->graph, link->node) == 1)
			continue;
		else if (has_direction(draft, directions, link->node))
			harm = HARM_MARKS_PLAIN_BOND;
		else
			harm = MAX_OF(harm, HARM_HALF_MARKS_PLAIN_BOND);
	}
	return harm;
}

static void
choose_carrier(const Draft *draft, BondDirections *directions, int end, bool spare_hydrogens)
{
	Harm least = HARM_TAKES_NO_DIRECTION;
	int carrier = -1;

	if (has_direction(draft, directions, end))
		return;
	for_each_link (link, &draft->graph, end)
	{
		Harm harm = harm_of_direction(draft, directions, link);

		if (harm < least)
		{
			least = harm;
			carrier = link->edge;
		}
	}
	if (spare_hydrogens && least != HARM_NONE && draft->atoms[end].hydrogens == 1 &&
		graph_degree(&draft->graph, end) == 2)
		directions->of_hydrogen[end] = 1;
	else if (carrier >= 0)
		directions->of_bond[carrier] = 1;
	else
		directions->complete = false;
}

/* Setting one direction settles all others at its double bonds, and so on along a polyene. */
typedef struct Spread
{
	const Draft *draft;
	BondDirections *directions;
	bool *settled; /* by bond, for carriers and double bonds alike */
	int *queue;
	int queued;
} Spread;

/* The direction of a carrier, leaving an end, if the double bond's first substituent is "up". */
static int
relative_direction(const Draft *draft, int bond, int end, int substituent)
{
	bool far_end = draft->graph.edges[bond].to == end;
	bool opposite = far_end && draft->bonds[bond].parity == PARITY_TRANS;

	opposite ^= substituent != first_substituent(&draft->graph, bond, end, NULL);
	return opposite ? -1 : 1;
}

static int
leaving(const Draft *draft, int carrier, int end)
{
	return draft->graph.edges[carrier].from == end ? 1 : -1;
}

static void
settle_end(Spread *spread, int bond, int end, int up)
{
	const Draft *draft = spread->draft;
	BondDirections *directions = spread->directions;

	if (directions->of_hydrogen[end] != 0)
		directions->of_hydrogen[end] = (int8_t) (up * relative_direction(draft, bond, end, -1));
	for_each_link (link, &draft->graph, end)
	{
		int direction =
			up * relative_direction(draft, bond, end, link->node) * leaving(draft, link->edge, end);

		if (directions->of_bond[link->edge] == 0)
			continue;
		if (spread->settled[link->edge])
			directions->complete &= directions->of_bond[link->edge] == direction;
		else
		{
			directions->of_bond[link->edge] = (int8_t) direction;
			spread->settled[link->edge] = true;
			spread->queue[spread->queued++] = link->edge;
		}
	}
}

static void
settle_double_bond(Spread *spread, int bond, int up)
{
	spread->settled[bond] = true;
	settle_end(spread, bond, spread->draft->graph.edges[bond].from, up);
	settle_end(spread, bond, spread->draft->graph.edges[bond].to, up);
}

static void
settle_beside(Spread *spread, int carrier, int end)
{
	const Draft *draft = spread->draft;
	int substituent = edge_other_end(draft->graph.edges[carrier], end);
	int direction = spread->directions->of_bond[carrier] * leaving(draft, carrier, end);

	for_each_link (link, &draft->graph, end)
	{
		if (draft->bonds[link->edge].parity != PARITY_NONE && !spread->settled[link->edge])
			settle_double_bond(spread, link->edge,
							   direction * relative_direction(draft, link->edge, end, substituent));
	}
}

static void
settle_all(const Draft *draft, BondDirections *directions)
{
	int bond_count = draft->graph.edge_count;
	Spread spread = {draft, directions, ARENA_ZEROS(draft->arena, bool, bond_count),
					 ARENA_ARRAY(draft->arena, int, bond_count), 0};

	for (int bond = 0; bond < bond_count; bond++)
	{
		if (draft->bonds[bond].parity != PARITY_NONE && !spread.settled[bond])
			settle_double_bond(&spread, bond, -1);
		while (spread.queued > 0)
		{
			int carrier = spread.queue[--spread.queued];

			settle_beside(&spread, carrier, draft->graph.edges[carrier].from);
			settle_beside(&spread, carrier, draft->graph.edges[carrier].to);
		}
	}
}

bool
directions_surround(const Draft *draft, const BondDirections *directions, int bond)
{
	return draft->bonds[bond].kind == BOND_DOUBLE && draft->bonds[bond].parity == PARITY_NONE &&
		   has_direction(draft, directions, draft->graph.edges[bond].from) &&
		   has_direction(draft, directions, draft->graph.edges[bond].to);
}

BondDirections
choose_directions(const Draft *draft, bool spare_hydrogens)
{
	BondDirections directions = {ARENA_ZEROS(draft->arena, int8_t, draft->graph.edge_count),
								 ARENA_ZEROS(draft->arena, int8_t, draft->graph.node_count), true,
								 false};

	if (!draft->has_stereo_bonds)
		return directions;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		if (draft->bonds[bond].parity == PARITY_NONE)
			continue;
		choose_carrier(draft, &directions, draft->graph.edges[bond].from, spare_hydrogens);
		choose_carrier(draft, &directions, draft->graph.edges[bond].to, spare_hydrogens);
	}
	settle_all(draft, &directions);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		directions.may_say_more |= directions_surround(draft, &directions, bond);
	return directions;
}
