#include "chem/describe/counts.h"

static inline int
count_element(const Molecule *molecule, int element)
{
	int count = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		count += molecule_fact(molecule, atom, FACT_ELEMENT) == element;
	return count;
}

static inline int
sum_fact(const Molecule *molecule, Fact fact)
{
	int sum = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		sum += molecule_fact(molecule, atom, fact);
	return sum;
}

int
describe_charge(Description *description)
{
	return sum_fact(description->molecule, FACT_CHARGE);
}

int
describe_heavy_atom_count(Description *description)
{
	const Molecule *molecule = description->molecule;

	return molecule->atom_count - count_element(molecule, HYDROGEN) -
		   count_element(molecule, WILDCARD);
}

int
describe_total_atom_count(Description *description)
{
	return description->molecule->atom_count + sum_fact(description->molecule, FACT_HYDROGENS);
}

int
describe_heteroatom_count(Description *description)
{
	const Molecule *molecule = description->molecule;

	return molecule->atom_count - count_element(molecule, HYDROGEN) -
		   count_element(molecule, CARBON);
}

double
describe_fraction_csp3(Description *description)
{
	const Molecule *molecule = description->molecule;
	int carbons = count_element(molecule, CARBON);
	int saturated = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		saturated += (molecule_fact(molecule, atom, FACT_ELEMENT) == CARBON) &
					 (molecule_fact(molecule, atom, FACT_CONNECTIONS) == 4);
	return carbons > 0 ? (double) saturated / carbons : 0;
}

/* Only a molecule with hydrogen atoms, such as deuterium, has to be unpacked for this. */
static inline int
all_hydrogens(Description *description, int atom)
{
	if (UNLIKELY(description->molecule->bytes[MOLECULE_FLAGS_AT] & MOLECULE_HAS_HYDROGEN_ATOMS))
		return draft_all_hydrogens(description_draft(description), atom);
	return molecule_fact(description->molecule, atom, FACT_HYDROGENS);
}

/* [N;!H0;v3], [N;!H0;+;v4], [O,S,n;H1;+0] */
static bool
is_donor(Description *description, int atom)
{
	const Molecule *molecule = description->molecule;
	int type = molecule_fact(molecule, atom, FACT_TYPE);
	int valence;

	if (type == OXYGEN || type == SULFUR || type == AROMATIC_TYPE + NITROGEN)
		return all_hydrogens(description, atom) == 1 &&
			   molecule_fact(molecule, atom, FACT_CHARGE) == 0;
	if (type != NITROGEN || all_hydrogens(description, atom) == 0)
		return false;
	valence = molecule_fact(molecule, atom, FACT_VALENCE);
	return valence == 3 || (valence == 4 && molecule_fact(molecule, atom, FACT_CHARGE) == 1);
}

int
describe_donor_count(Description *description)
{
	int count = 0;

	for (int atom = 0; atom < description->molecule->atom_count; atom++)
		count += is_donor(description, atom);
	return count;
}

#define IS_OXO_LIKE (IS_O | IS_N | IS_P | IS_S)

/* An alcohol's or a thiol's, but not an acid's. */
static bool
is_accepting_hydroxyl(const Description *description, int atom)
{
	for_each_link (link, &description->draft.graph, atom)
	{
		if (link_is(description, link, BY_SINGLE, IS_HEAVY | IS_H) &&
			count_bonded(description, link->node, BY_DOUBLE, IS_OXO_LIKE) == 0)
			return true;
	}
	return false;
}

/* N-*=!@[O,N,P,S] */
static bool
is_amide_like_nitrogen(const Description *description, int atom)
{
	const Draft *draft = &description->draft;

	for_each_link (link, &draft->graph, atom)
	{
		if (draft->bonds[link->edge].kind != BOND_SINGLE)
			continue;
		for_each_link (next, &draft->graph, link->node)
		{
			if (link_is(description, next, BY_DOUBLE, IS_OXO_LIKE) &&
				!draft->bonds[next->edge].in_ring)
				return true;
		}
	}
	return false;
}

static bool
is_acceptor(const Description *description, int i)
{
	const Draft *draft = &description->draft;
	const Atom *atom = &draft->atoms[i];
	unsigned class = description->classes[i];
	int hydrogens;

	if (class == IS_N)
		return atom->valence == 3 && !is_amide_like_nitrogen(description, i);
	if (class & (IS_AROMATIC_O | IS_AROMATIC_S))
		return atom->charge == 0;
	hydrogens = draft_all_hydrogens(draft, i);
	if (class == IS_AROMATIC_N)
		return atom->charge == 0 && hydrogens == 0 && draft_connections(draft, i) == 2;
	if (atom->charge == -1)
		return true;
	return atom->valence == 2 &&
		   (hydrogens == 0 || (hydrogens == 1 && is_accepting_hydroxyl(description, i)));
}

int
describe_acceptor_count(Description *description)
{
	const Draft *draft = description_draft(description);
	int count = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (description->classes[atom] & (IS_NITROGEN | IS_OXYGEN | IS_SULFUR))
			count += is_acceptor(description, atom);
	}
	return count;
}

int
describe_lipinski_donor_count(Description *description)
{
	int count = 0;

	for (int atom = 0; atom < description->molecule->atom_count; atom++)
	{
		int element = molecule_fact(description->molecule, atom, FACT_ELEMENT);

		if (element == NITROGEN || element == OXYGEN)
			count += all_hydrogens(description, atom);
	}
	return count;
}

int
describe_lipinski_acceptor_count(Description *description)
{
	return count_element(description->molecule, NITROGEN) +
		   count_element(description->molecule, OXYGEN);
}

static bool
is_methyl(const Description *description, int atom)
{
	return description->classes[atom] == IS_C &&
		   draft_all_hydrogens(&description->draft, atom) == 3;
}

/* Turning a CF3, CCl3, CBr3 or tert-butyl group makes no new shape. */
static bool
is_symmetric_top(const Description *description, int atom)
{
	int methyls = 0;

	if (description->classes[atom] != IS_C || graph_degree(&description->draft.graph, atom) < 3)
		return false;
	for_each_link (link, &description->draft.graph, atom)
		methyls += link_is(description, link, BY_PLAIN, IS_C) && is_methyl(description, link->node);
	return methyls >= 3 || count_bonded(description, atom, BY_PLAIN, IS_F) >= 3 ||
		   count_bonded(description, atom, BY_PLAIN, IS_CL) >= 3 ||
		   count_bonded(description, atom, BY_PLAIN, IS_BR) >= 3;
}

static bool
can_turn(const Description *description, int atom)
{
	return count_bonded(description, atom, BY_TRIPLE, IS_HEAVY) == 0 &&
		   !is_methyl(description, atom) && !is_symmetric_top(description, atom);
}

/* [CD3](=[N,O,S])-!@[#7,O,S&!D1], as in an amide, an ester or an amidine. */
static bool
is_acyl_linkage(const Description *description, int carbon, int other)
{
	const Graph *graph = &description->draft.graph;
	unsigned class = description->classes[other];

	return description->classes[carbon] == IS_C && graph_degree(graph, carbon) == 3 &&
		   ((class & (IS_NITROGEN | IS_O)) || (class == IS_S && graph_degree(graph, other) != 1)) &&
		   count_bonded(description, carbon, BY_DOUBLE, IS_N | IS_O | IS_S) > 0;
}

static bool
is_in_acyl_linkage(const Description *description, int atom)
{
	for_each_link (link, &description->draft.graph, atom)
	{
		const Bond *bond = &description->draft.bonds[link->edge];

		if (bond->kind == BOND_SINGLE && !bond->in_ring &&
			(is_acyl_linkage(description, atom, link->node) ||
			 is_acyl_linkage(description, link->node, atom)))
			return true;
	}
	return false;
}

/* RDKit's "strict" definition, which is its default. */
static bool
is_rotatable(const Description *description, int bond)
{
	const Draft *draft = &description->draft;
	Edge edge = draft->graph.edges[bond];

	if ((draft->bonds[bond].kind != BOND_SINGLE) | draft->bonds[bond].in_ring |
		(graph_degree(&draft->graph, edge.from) == 1) | (graph_degree(&draft->graph, edge.to) == 1))
		return false;
	return can_turn(description, edge.from) && can_turn(description, edge.to) &&
		   !(is_in_acyl_linkage(description, edge.from) &&
			 is_in_acyl_linkage(description, edge.to));
}

int
describe_rotatable_bond_count(Description *description)
{
	const Draft *draft = description_draft(description);
	int count = 0;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		count += is_rotatable(description, bond);
	return count;
}

/* C(=[O;!R])N, so a urea has two. */
int
describe_amide_bond_count(Description *description)
{
	const Draft *draft = description_draft(description);
	int count = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (description->classes[atom] != IS_O || draft->atoms[atom].ring_bonds > 0)
			continue;
		for_each_link (link, &draft->graph, atom)
		{
			if (link_is(description, link, BY_DOUBLE, IS_C))
				count += count_bonded(description, link->node, BY_PLAIN, IS_N);
		}
	}
	return count;
}
