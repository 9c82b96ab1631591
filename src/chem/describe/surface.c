#include "chem/describe/surface.h"

#include <math.h>

#include "chem/describe/radii.h"

typedef struct PolarGroup
{
	int8_t element;
	int8_t hydrogens;
	int8_t charge;
	int8_t singles; /* bonds to atoms other than hydrogen */
	int8_t doubles;
	int8_t triples;
	int8_t aromatics;
	int8_t others;
} PolarGroup;

/*
 * In hundredths, from Ertl, Rohde and Selzer, J. Med. Chem. 2000, 43, 3714.  Those of each element
 * that are commonest come first.
 */
static const struct
{
	PolarGroup group;
	int area;
	int area_in_three_ring; /* where that differs */
} polar_groups[] = {
	{{OXYGEN, 0, 0, .doubles = 1}, 1707},
	{{OXYGEN, 0, 0, .singles = 2}, 923, 1253},
	{{OXYGEN, 1, 0, .singles = 1}, 2023},
	{{OXYGEN, 0, -1, .singles = 1}, 2306},
	{{OXYGEN, 0, 0, .aromatics = 2}, 1314},
	{{NITROGEN, 1, 0, .singles = 2}, 1203, 2194},
	{{NITROGEN, 0, 0, .aromatics = 2}, 1289},
	{{NITROGEN, 0, 0, .singles = 3}, 324, 301},
	{{NITROGEN, 2, 0, .singles = 1}, 2602},
	{{NITROGEN, 0, 0, .singles = 1, .aromatics = 2}, 493},
	{{NITROGEN, 1, 0, .aromatics = 2}, 1579},
	{{NITROGEN, 0, 0, .singles = 1, .doubles = 1}, 1236},
	{{NITROGEN, 0, 0, .triples = 1}, 2379},
	{{NITROGEN, 0, 0, .aromatics = 3}, 441},
	{{NITROGEN, 1, 0, .doubles = 1}, 2385},
	{{NITROGEN, 0, 0, .doubles = 1, .triples = 1}, 1360},
	{{NITROGEN, 0, 0, .singles = 1, .doubles = 2}, 1168},
	{{NITROGEN, 0, 0, .doubles = 1, .aromatics = 2}, 839},
	{{NITROGEN, 0, 1, .singles = 2, .doubles = 1}, 301},
	{{NITROGEN, 0, 1, .singles = 4}, 0},
	{{NITROGEN, 0, 1, .singles = 1, .triples = 1}, 436},
	{{NITROGEN, 0, 1, .singles = 1, .aromatics = 2}, 388},
	{{NITROGEN, 0, 1, .aromatics = 3}, 410},
	{{NITROGEN, 1, 1, .singles = 3}, 444},
	{{NITROGEN, 1, 1, .singles = 1, .doubles = 1}, 1397},
	{{NITROGEN, 1, 1, .aromatics = 2}, 1414},
	{{NITROGEN, 2, 1, .singles = 2}, 1661},
	{{NITROGEN, 2, 1, .doubles = 1}, 2559},
	{{NITROGEN, 3, 1, .singles = 1}, 2764},
};

static int
polar_area(const Molecule *molecule, const Graph *graph, const uint8_t *bond_bytes, int atom)
{
	int element = molecule_fact(molecule, atom, FACT_ELEMENT);
	int hydrogens = molecule_fact(molecule, atom, FACT_HYDROGENS);
	int heavy = 0;
	int8_t bonds[BOND_KIND_COUNT] = {0};
	PolarGroup group;

	for_each_link (link, graph, atom)
	{
		bool is_heavy = molecule_fact(molecule, link->node, FACT_ELEMENT) != HYDROGEN;

		hydrogens += !is_heavy;
		heavy += is_heavy;
		bonds[bond_bytes[link->edge] & BOND_KIND_MASK] += is_heavy;
	}
	group = (PolarGroup){(int8_t) element,
						 (int8_t) MIN_OF(hydrogens, INT8_MAX),
						 (int8_t) molecule_fact(molecule, atom, FACT_CHARGE),
						 bonds[BOND_SINGLE],
						 bonds[BOND_DOUBLE],
						 bonds[BOND_TRIPLE],
						 bonds[BOND_AROMATIC]};
	group.others =
		(int8_t) (heavy - group.singles - group.doubles - group.triples - group.aromatics);
	for (int row = 0; row < COUNT_OF(polar_groups); row++)
	{
		if (memcmp(&group, &polar_groups[row].group, sizeof(group)) != 0)
			continue;
		if (polar_groups[row].area_in_three_ring != 0 &&
			molecule_fact(molecule, atom, FACT_SMALLEST_RING) == 3)
			return polar_groups[row].area_in_three_ring;
		return polar_groups[row].area;
	}

	/* The authors' estimate for a group that is not in their table. */
	if (element == NITROGEN)
		return MAX_OF(3050 - 820 * heavy + 150 * hydrogens, 0);
	return MAX_OF(2850 - 860 * heavy + 150 * hydrogens, 0);
}

/* Unpacking every atom would take longer than all the rest. */
double
describe_tpsa(Description *description)
{
	const Molecule *molecule = description->molecule;
	uint8_t *bond_bytes;
	Graph graph = molecule_graph(molecule, description->arena, &bond_bytes);
	int64_t sum = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		int element = molecule_fact(molecule, atom, FACT_ELEMENT);

		if (element == NITROGEN || element == OXYGEN)
			sum += polar_area(molecule, &graph, bond_bytes, atom);
	}
	return (double) sum / 100;
}

/* The area, over pi, that two bonded spheres hide of each other, by RDKit's form of the formula. */
static double
hidden_area(double a, double b, double shortening)
{
	double distance = MAX_OF(fabs(a - b), a + b - shortening);

	if (distance <= 0)
		return 0;
	return a * b * (a + b) -
		   (a * (a - distance) * (a - distance) + b * (b - distance) * (b - distance)) / distance;
}

/*
 * Labute, J. Mol. Graph. Model. 2000, 18, 464.  RDKit stands one hydrogen sphere in for all, and
 * bonds it to every atom.
 */
double
describe_labute_asa(Description *description)
{
	static const double shortenings[BOND_KIND_COUNT] = {
		[BOND_AROMATIC] = 0.1, [BOND_DOUBLE] = 0.2, [BOND_TRIPLE] = 0.3};
	const Draft *draft = description_draft(description);
	double hydrogen = bond_radius(HYDROGEN);
	double sum = 4 * hydrogen * hydrogen;
	bool has_size = false;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		double radius = bond_radius(draft->atoms[atom].element);

		sum += 4 * radius * radius - hidden_area(radius, hydrogen, 0);
		has_size |= radius > 0;
	}
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		sum -= hidden_area(bond_radius(draft->atoms[edge.from].element),
						   bond_radius(draft->atoms[edge.to].element),
						   shortenings[draft->bonds[bond].kind]);
	}
	return has_size ? M_PI * sum : 0;
}
