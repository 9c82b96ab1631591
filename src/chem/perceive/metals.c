/*
 * Complexes are commonly drawn with plain bonds, which leaves a ligand with a bond too many.  As in
 * current RDKit, such an atom donates one of its single bonds to a metal: "[NH3][Pt]" is read as
 * "[NH3]->[Pt]".  So does an aromatic carbon with four ligands, as in a ferrocene.
 *
 * This runs only on a molecule whose valences were refused, so what was accepted without it stays
 * as it is.  A bridging ligand takes the metal with the fewest dative bonds so far.
 */
#include "chem/perceive/metals.h"

#include "chem/perceive/valence.h"

static bool
is_bond_to_metal(const Draft *draft, const Link *link)
{
	return draft->bonds[link->edge].kind == BOND_SINGLE &&
		   element_is_metal(draft->atoms[link->node].element);
}

static bool
must_donate(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	int like = atom->element - atom->charge;

	if (element_is_metal(atom->element) || atom->element <= HELIUM || atom->element == FLUORINE ||
		atom->element == NEON || like <= WILDCARD || like >= ELEMENT_COUNT)
		return false;
	return !work_out_valence(draft, i, atom).allowed ||
		   (atom->aromatic && like == CARBON && draft_connections(draft, i) == 4);
}

Donors
find_donors(const Draft *draft)
{
	Donors donors = {ARENA_ZEROS(draft->arena, bool, draft->graph.node_count)};

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		int metals = 0;

		for_each_link (link, &draft->graph, atom)
			metals += is_bond_to_metal(draft, link);
		donors.is_donor[atom] = metals > 0 && must_donate(draft, atom);
		donors.count += donors.is_donor[atom];
		donors.has_bridges |= donors.is_donor[atom] && metals > 1;
	}
	return donors;
}

static void
donate(Draft *draft, int donor, int bond)
{
	draft->bonds[bond].kind = draft->graph.edges[bond].from == donor ? BOND_DONATES : BOND_ACCEPTS;
}

void
donate_to_every_metal(Draft *draft, const Donors *donors)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		for_each_link (link, &draft->graph, atom)
		{
			if (donors->is_donor[atom] && is_bond_to_metal(draft, link))
				donate(draft, atom, link->edge);
		}
	}
}

void
donate_to_one_metal(Draft *draft, const Donors *donors, const int *order)
{
	int count = draft->graph.node_count;
	int *loads = ARENA_ARRAY(draft->arena, int, count); /* dative bonds, and then rank */

	for (int rank = 0; rank < count; rank++)
	{
		int atom = order != NULL ? order[rank] : rank;

		loads[atom] = draft_count_bonds(draft, atom, BOND_ACCEPTS) * count + rank;
	}
	for (int rank = 0; rank < count; rank++)
	{
		int atom = order != NULL ? order[rank] : rank;
		const Link *best = NULL;

		for_each_link (link, &draft->graph, atom)
		{
			if (donors->is_donor[atom] && is_bond_to_metal(draft, link) &&
				(best == NULL || loads[link->node] < loads[best->node]))
				best = link;
		}
		if (best == NULL)
			continue;
		donate(draft, atom, best->edge);
		loads[best->node] += count;
	}
}
