/*
 * QED (Bickerton, Paolini, Besnard, Muresan and Hopkins, Nature Chem. 2012, 4, 90).  Each of eight
 * properties goes through a curve that was fitted to its distribution among oral drugs, and the
 * score is the weighted geometric mean of the results.  The weights are the paper's mean ones.
 *
 * Acceptors and aromatic rings have definitions of their own here, which differ from those of the
 * descriptors with the same names.
 */
#include "druglikeness/qed.h"

#include <math.h>

#include "chem/describe/composition.h"
#include "chem/describe/counts.h"
#include "chem/describe/logp.h"
#include "chem/describe/surface.h"
#include "druglikeness/alerts.h"

/* An asymmetric double sigmoid.  The letters are the paper's. */
typedef struct Desirability
{
	double weight;
	double a, b, c, d, e, f;
	double peak;
} Desirability;

/* In the order of the properties in describe_qed(). */
static const Desirability desirabilities[] = {
	{0.66, 2.817065973, 392.5754953, 290.7489764, 2.419764353, 49.22325677, 65.37051707,
	 104.9805561},
	{0.46, 3.172690585, 137.8624751, 2.534937431, 4.581497897, 0.822739154, 0.576295591,
	 131.3186604},
	{0.05, 2.948620388, 160.4605972, 3.615294657, 4.435986202, 0.290141953, 1.300669958,
	 148.7763046},
	{0.61, 1.618662227, 1010.051101, 0.985094388, 1e-9, 0.713820843, 0.920922555, 258.1632616},
	{0.06, 1.876861559, 125.2232657, 62.90773554, 87.83366614, 12.01999824, 28.51324732,
	 104.5686167},
	{0.65, 0.01, 272.4121427, 2.558379970, 1.565547684, 1.271567166, 2.758063707, 105.4420403},
	{0.48, 3.217788970, 957.7374108, 2.274627939, 1e-9, 1.317690384, 0.375760881, 312.3372610},
	{0.95, 0.01, 1199.094025, -0.09002883, 1e-9, 0.185904477, 0.875193782, 417.7253140},
};

static double
desirability_at(const Desirability *curve, double x)
{
	double rise = 1 / (1 + exp(-(x - curve->c + curve->d / 2) / curve->e));
	double fall = 1 - 1 / (1 + exp(-(x - curve->c - curve->d / 2) / curve->f));

	return (curve->a + curve->b * rise * fall) / curve->peak;
}

/* N[C,S]=O */
static bool
is_amide_nitrogen(const Description *description, int atom)
{
	for_each_link (link, &description->draft.graph, atom)
	{
		if (link_is(description, link, BY_PLAIN, IS_C | IS_S) &&
			count_bonded(description, link->node, BY_DOUBLE, IS_O) > 0)
			return true;
	}
	return false;
}

/* RDKit adds up the matches of a list of patterns, so an odd anion can count twice. */
static int
acceptor_matches(const Description *description, int i)
{
	const Atom *atom = &description->draft.atoms[i];
	int hydrogens = draft_all_hydrogens(&description->draft, i);
	int connections = draft_connections(&description->draft, i);

	switch (description->classes[i])
	{
		case IS_AROMATIC_N:
		case IS_AROMATIC_O:
			return hydrogens == 0 && connections == 2;
		case IS_O:
		case IS_S:
			return (atom->charge == -1 && connections == 1) +
				   (atom->valence == 2 && connections <= 2 &&
					hydrogens <= (atom->element == OXYGEN));
		case IS_N:
			return atom->valence == 3 &&
				   (connections == 1 ||
					(connections == 3 && atom->charge == 0 && !is_amide_nitrogen(description, i)));
		default:
			return 0;
	}
}

static int
count_qed_acceptors(Description *description)
{
	int count = 0;

	for (int atom = 0; atom < description->molecule->atom_count; atom++)
	{
		if (description->classes[atom] & (IS_NITROGEN | IS_OXYGEN | IS_S))
			count += acceptor_matches(description, atom);
	}
	return count;
}

/* [A;R][!a] */
static bool
is_in_aliphatic_ring(const Description *description, int atom)
{
	return !description->draft.atoms[atom].aromatic &&
		   count_bonded(description, atom, BY_PLAIN, IS_ALIPHATIC | IS_H) > 0;
}

/* The cycles that are left without the atoms of aliphatic rings.  Fluorene has three. */
static int
count_qed_rings(Description *description)
{
	const Draft *draft = &description->draft;
	int *trees = ARENA_ARRAY(draft->arena, int, draft->graph.node_count);
	int count = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		trees[atom] = atom;
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];
		int from;
		int to;

		if (!draft->bonds[bond].in_ring || is_in_aliphatic_ring(description, edge.from) ||
			is_in_aliphatic_ring(description, edge.to))
			continue;
		from = find_root(trees, edge.from);
		to = find_root(trees, edge.to);
		count += from == to;
		trees[to] = from;
	}
	return count;
}

static double
score_properties(Description *description)
{
	double properties[COUNT_OF(desirabilities)] = {
		molecule_weight(description->molecule),
		describe_logp(description),
		count_qed_acceptors(description),
		describe_donor_count(description),
		describe_tpsa(description),
		describe_rotatable_bond_count(description),
		count_qed_rings(description),
		count_structural_alerts(description->molecule),
	};
	double logarithms = 0;
	double weights = 0;

	for (int i = 0; i < COUNT_OF(desirabilities); i++)
	{
		logarithms +=
			desirabilities[i].weight * log(desirability_at(&desirabilities[i], properties[i]));
		weights += desirabilities[i].weight;
	}
	return exp(logarithms / weights);
}

double
describe_qed(Description *description)
{
	description_draft(description);
	return score_properties(description);
}
