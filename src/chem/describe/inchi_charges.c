/*
 * An InChI does not say where a zwitterion's charges are, and the library may then give five bonds
 * to a nitrogen, or seven to a sulfonate's sulfur.  A pair of electrons is pushed away from such an
 * atom, along double and single bonds in turn, to the atom that takes it best: N=C-C=O becomes
 * [N+]-C=C-[O-].
 */
#include "chem/describe/inchi_charges.h"

#include "chem/perceive/valence.h"

/* How gladly an atom takes a pair of electrons. */
static int
affinity(const Atom *atom)
{
	if (atom->charge != 0)
		return atom->charge > 0 ? 5 : 0;
	if (atom->element == OXYGEN || atom->element == SULFUR)
		return atom->element == OXYGEN ? 4 : 3;
	return atom->element == NITROGEN ? 2 : 1;
}

static bool
is_overbonded(const Draft *draft, int atom)
{
	const Atom *centre = &draft->atoms[atom];

	if (centre->element == NITROGEN && (centre->charge == 0 || centre->charge == -1))
		return valence_without_aromatic_pi(draft, atom) == 5 + centre->charge;
	return centre->element == SULFUR && centre->charge == -1 &&
		   valence_without_aromatic_pi(draft, atom) == 7;
}

/* Breadth first.  Fills in the bond by which each atom was reached, and returns the best or -1. */
static int
find_acceptor(const Draft *draft, int donor, int *reached_by)
{
	int *queue = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	int count = 1;
	int best = -1;

	queue[0] = donor;
	for (int i = 0; i < count; i++)
	{
		int atom = queue[i];
		bool wants_double = i == 0 || draft->bonds[reached_by[atom]].kind == BOND_SINGLE;

		if (!wants_double && !is_overbonded(draft, atom) &&
			(best < 0 || affinity(&draft->atoms[atom]) > affinity(&draft->atoms[best])))
			best = atom;
		for_each_link (link, &draft->graph, atom)
		{
			if (link->node == donor || reached_by[link->node] >= 0 ||
				draft->bonds[link->edge].kind != (wants_double ? BOND_DOUBLE : BOND_SINGLE))
				continue;
			reached_by[link->node] = link->edge;
			queue[count++] = link->node;
		}
	}
	return best;
}

static void
push_electrons(Draft *draft, int donor)
{
	int *reached_by = ARENA_UNSET(draft->arena, draft->graph.node_count);
	int atom = find_acceptor(draft, donor, reached_by);

	if (atom < 0)
		return;
	draft->atoms[donor].charge++;
	draft->atoms[atom].charge--;
	for (; atom != donor; atom = edge_other_end(draft->graph.edges[reached_by[atom]], atom))
	{
		Bond *bond = &draft->bonds[reached_by[atom]];

		bond->kind = bond->kind == BOND_DOUBLE ? BOND_SINGLE : BOND_DOUBLE;
	}
}

void
mend_overbonded_atoms(Draft *draft)
{
	/* Nitro groups, N-oxides and azides have rules of their own. */
	clean_up_groups(draft);
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (is_overbonded(draft, atom))
			push_electrons(draft, atom);
	}
}
