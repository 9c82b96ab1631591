/* Two bonds that meet are conjugated if one is multiple and the other leads to pi electrons. */
#include "chem/derive/conjugation.h"

#include "chem/perceive/aromaticity.h"

static bool
offers_pi_electrons(const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;
	int connections = draft_connections(draft, atom);
	int outer = element > NEON ? elements[element].outer_electrons : 0;

	return connections <= (outer == 6 ? 1 : 3) && outer != 5 && pi_electrons(draft, atom) > 0;
}

static void
mark_pairs_at(const Draft *draft, int atom, bool *conjugated)
{
	for_each_link (multiple, &draft->graph, atom)
	{
		int kind = draft->bonds[multiple->edge].kind;

		if (kind < BOND_DOUBLE || kind > BOND_AROMATIC)
			continue;
		conjugated[multiple->edge] |= kind == BOND_AROMATIC;
		for_each_link (other, &draft->graph, atom)
		{
			if (other != multiple && offers_pi_electrons(draft, atom) &&
				offers_pi_electrons(draft, other->node))
				conjugated[multiple->edge] = conjugated[other->edge] = true;
		}
	}
}

bool *
find_conjugated_bonds(const Draft *draft)
{
	bool *conjugated = ARENA_ZEROS(draft->arena, bool, draft->graph.edge_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		mark_pairs_at(draft, atom, conjugated);
	return conjugated;
}
