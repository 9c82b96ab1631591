/* RDKit's hybridization: by bonds and lone pairs, and planar where a lone pair is conjugated. */
#include "chem/perceive/hybridization.h"

#include "chem/perceive/aromaticity.h"

static bool
can_conjugate(const Draft *draft, int atom)
{
	int element = draft->atoms[atom].element;
	int outer = elements[element].outer_electrons;
	int connections = draft_connections(draft, atom);

	if (element > NEON && (outer == 5 || (outer == 6 && connections >= 2)))
		return false;
	return connections <= 3 && pi_electrons(draft, atom) > 0;
}

static bool
is_pi_bond(const Draft *draft, int bond)
{
	return draft->bonds[bond].kind >= BOND_DOUBLE && draft->bonds[bond].kind <= BOND_AROMATIC;
}

/* Whether two bonds that meet at "centre", the first of them multiple, are conjugated. */
static bool
are_conjugated(const Draft *draft, int centre, int multiple, const Link *other)
{
	return multiple != other->edge && is_pi_bond(draft, multiple) && can_conjugate(draft, centre) &&
		   can_conjugate(draft, other->node);
}

static bool
is_conjugated_at(const Draft *draft, int centre, const Link *link)
{
	for_each_link (other, &draft->graph, centre)
	{
		if (are_conjugated(draft, centre, other->edge, link) ||
			are_conjugated(draft, centre, link->edge, other))
			return true;
	}
	return false;
}

bool *
find_conjugated_bonds(const Draft *draft)
{
	bool *conjugated = ARENA_ZEROS(draft->arena, bool, draft->graph.edge_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		for_each_link (link, &draft->graph, atom)
			conjugated[link->edge] |= draft->bonds[link->edge].kind == BOND_AROMATIC ||
									  is_conjugated_at(draft, atom, link);
	}
	return conjugated;
}

static bool
has_conjugated_bond(const Draft *draft, int atom)
{
	if (draft->atoms[atom].aromatic)
		return true;
	for_each_link (link, &draft->graph, atom)
	{
		Link back = {atom, link->edge};

		/* A saturated neighbour, the usual case, ends the matter. */
		if (draft_connections(draft, link->node) <= 3 && is_conjugated_at(draft, link->node, &back))
			return true;
		if (is_pi_bond(draft, link->edge) && is_conjugated_at(draft, atom, link))
			return true;
	}
	return false;
}

static inline Hybridization
work_out_hybridization(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	int connections = draft_connections(draft, i);
	int orbitals = connections;

	if (atom->element > HYDROGEN && atom->element < ACTINIUM)
	{
		int electrons = elements[atom->element].outer_electrons - atom->charge;
		int unpaired = atom->valence + electrons < 8 ? atom->radicals : 0;

		orbitals += (electrons - atom->valence - unpaired) / 2 + unpaired;
	}
	if (atom->element == WILDCARD)
		return HYBRID_UNKNOWN;
	if (UNLIKELY(orbitals != 4 && atom->parity != PARITY_NONE) && connections == 4)
		return HYBRID_SP3;
	if ((orbitals == 4) & (connections < 4) && has_conjugated_bond(draft, i))
		return HYBRID_SP2;
	return orbitals < 0 || orbitals > 6 ? HYBRID_UNKNOWN : (Hybridization) MAX_OF(orbitals, 1);
}

Hybridization
hybridization_of(const Draft *draft, int atom)
{
	return work_out_hybridization(draft, atom);
}

void
assign_hybridization(Draft *draft)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		draft->atoms[atom].hybridization = work_out_hybridization(draft, atom);
}
