/*
 * The chi and kappa indices (Hall and Kier, Rev. Comput. Chem. 1991, 2, 367), as RDKit has them.
 *
 * Both are sums over the paths of some number of bonds.  Chi adds up the product of the weights of
 * each path's atoms, and kappa only counts the paths, as if every weight were 1.
 *
 * RDKit lets a path's last bond return to one of its own atoms.  So the paths of three bonds in
 * methylcyclopropane are the two that end at the methyl group, and the ring itself.  A ring weighs
 * each of its atoms once, but a ring with a tail weighs twice the atom where they meet.  Hydrogen
 * atoms, such as deuterium, are in no path of two bonds or more.
 *
 * Paths are not stored.  They are walked from every atom, so each is met once from either end, a
 * ring with a tail once in either direction, and a ring twice for each of its atoms.
 */
#include "chem/describe/connectivity.h"

#include <math.h>

#include "chem/describe/counts.h"
#include "chem/describe/radii.h"

typedef struct PathWalk
{
	Description *description;
	const double *weights;
	int length;
	int atoms[MAX_CHI_ORDER];
	bool *on_path;
} PathWalk;

/* The weight of all ways to add the last bond to a path. */
static inline double
sum_last_steps(const PathWalk *walk, int atom)
{
	double sum = 0;

	for_each_link (link, &walk->description->draft.graph, atom)
	{
		if (link->node == walk->atoms[walk->length - 2])
			continue;
		sum +=
			UNLIKELY(link->node == walk->atoms[0]) ? 1.0 / walk->length : walk->weights[link->node];
	}
	return sum;
}

static double
sum_paths_from(PathWalk *walk, int atom, int depth)
{
	const Graph *graph = &walk->description->draft.graph;
	double sum = 0;
	int steps = 0;

	walk->atoms[depth] = atom;
	walk->on_path[atom] = true;
	for_each_link (link, graph, atom)
	{
		double weight = walk->weights[link->node];

		if (walk->on_path[link->node] || weight == 0)
			continue;
		steps += graph_degree(graph, link->node);
		sum += weight * (depth + 2 == walk->length ? sum_last_steps(walk, link->node)
												   : sum_paths_from(walk, link->node, depth + 1));
	}
	walk->on_path[atom] = false;
	description_spend(walk->description, steps);
	return sum;
}

/* For two bonds or more.  Sets the weights of hydrogen atoms to 0. */
static double
sum_paths(Description *description, double *weights, int length)
{
	int count = description->molecule->atom_count;
	PathWalk walk = {description, weights, length,
					 .on_path = ARENA_ZEROS(description->arena, bool, count)};
	double sum = 0;

	description_draft(description);
	for (int atom = 0; atom < count; atom++)
		weights[atom] *= description->classes[atom] != IS_H;
	for (int atom = 0; atom < count; atom++)
	{
		if (weights[atom] != 0)
			sum += weights[atom] * sum_paths_from(&walk, atom, 0);
	}
	return sum / 2;
}

static double
sum_bonds(Description *description, const double *weights)
{
	uint8_t *bond_bytes;
	Graph graph = molecule_graph(description->molecule, description->arena, &bond_bytes);
	double sum = 0;

	for (int bond = 0; bond < graph.edge_count; bond++)
		sum += weights[graph.edges[bond].from] * weights[graph.edges[bond].to];
	return sum;
}

static double
chi_weight(const Molecule *molecule, int atom, bool allow_for_core)
{
	int element = molecule_fact(molecule, atom, FACT_ELEMENT);
	int outer = elements[element].outer_electrons;
	int delta = outer - molecule_fact(molecule, atom, FACT_HYDROGENS);

	if (delta <= 0 || (allow_for_core && element == HYDROGEN))
		return 0;
	return sqrt((allow_for_core && element > NEON ? element - outer - 1 : 1.0) / delta);
}

static double
chi(Description *description, int order, bool allow_for_core)
{
	const Molecule *molecule = description->molecule;
	double *weights = ARENA_ARRAY(description->arena, double, molecule->atom_count);
	double sum = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		weights[atom] = chi_weight(molecule, atom, allow_for_core);
		sum += weights[atom];
	}
	if (order == 0)
		return sum;
	return order == 1 ? sum_bonds(description, weights) : sum_paths(description, weights, order);
}

double
describe_chi_n(Description *description, int order)
{
	return chi(description, order, false);
}

double
describe_chi_v(Description *description, int order)
{
	return chi(description, order, true);
}

/* In hundredths: how much larger an atom is than an sp3 carbon. */
static double
atom_alpha(int element, int hybridization)
{
	static const struct
	{
		bool is_listed;
		int8_t sp;
		int8_t sp2;
		int8_t other;
	} alphas[ELEMENT_COUNT] = {
		[WILDCARD] = {true, 0, 0, 0},	   [HYDROGEN] = {true, 0, 0, 0},
		[CARBON] = {true, -22, -13, 0},	   [NITROGEN] = {true, -29, -20, -4},
		[OXYGEN] = {true, -4, -20, -4},	   [FLUORINE] = {true, -7, -7, -7},
		[PHOSPHORUS] = {true, 43, 30, 43}, [SULFUR] = {true, 35, 22, 35},
		[CHLORINE] = {true, 29, 29, 29},   [BROMINE] = {true, 48, 48, 48},
		[IODINE] = {true, 73, 73, 73},
	};

	if (!alphas[element].is_listed)
		return 100 * (bond_radius(element) / bond_radius(CARBON) - 1);
	if (hybridization == HYBRID_SP)
		return alphas[element].sp;
	return hybridization == HYBRID_SP2 ? alphas[element].sp2 : alphas[element].other;
}

double
describe_hall_kier_alpha(Description *description)
{
	const Molecule *molecule = description->molecule;
	double sum = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		sum += atom_alpha(molecule_fact(molecule, atom, FACT_ELEMENT),
						  molecule_fact(molecule, atom, FACT_HYBRIDIZATION));
	return sum / 100;
}

static double
count_paths(Description *description, int length)
{
	const Molecule *molecule = description->molecule;
	uint8_t *bond_bytes;
	double *ones;

	if (length == 1)
		return molecule_graph(molecule, description->arena, &bond_bytes).edge_count;
	ones = ARENA_ARRAY(description->arena, double, molecule->atom_count);
	for (int atom = 0; atom < molecule->atom_count; atom++)
		ones[atom] = 1;
	return round(sum_paths(description, ones, length));
}

double
describe_kappa(Description *description, int order)
{
	int atom_count = describe_heavy_atom_count(description);
	double alpha = describe_hall_kier_alpha(description);
	double atoms = atom_count + alpha;
	double paths = count_paths(description, order) + alpha;

	/* The third index has one formula for an odd number of atoms, and one for an even. */
	int shortfall = order == 3 && atom_count % 2 != 0 ? 1 : order - 1;

	if (paths == 0)
		return 0;
	return (atoms - shortfall) * (atoms - order) * (atoms - order) / (paths * paths);
}

double
describe_phi(Description *description)
{
	int atom_count = describe_heavy_atom_count(description);

	if (atom_count == 0)
		return 0;
	return describe_kappa(description, 1) * describe_kappa(description, 2) / atom_count;
}
