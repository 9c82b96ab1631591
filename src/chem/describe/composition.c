#include "chem/describe/composition.h"

#include "chem/smiles/notation_write.h"

#define ELECTRON_MASS 0.00054857991

int
molecule_heavy_atom_count(const Molecule *molecule)
{
	int count = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
		count += molecule_fact(molecule, atom, FACT_ELEMENT) != HYDROGEN;
	return count;
}

int
molecule_heavy_bond_count(const Molecule *molecule, Arena *arena)
{
	uint8_t *bond_bytes;
	Graph graph = molecule_graph(molecule, arena, &bond_bytes);
	int count = 0;

	for (int bond = 0; bond < graph.edge_count; bond++)
		count += molecule_fact(molecule, graph.edges[bond].from, FACT_ELEMENT) != HYDROGEN &&
				 molecule_fact(molecule, graph.edges[bond].to, FACT_ELEMENT) != HYDROGEN;
	return count;
}

int
molecule_ring_count(const Molecule *molecule)
{
	return load_u16(molecule->bytes + MOLECULE_RING_COUNT_AT);
}

/* Carbon, then hydrogen, then by symbol.  RDKit keeps hydrogen first even without carbon. */
static bool
comes_before(int a, int b)
{
	if (a == CARBON || b == CARBON)
		return a == CARBON;
	if (a == HYDROGEN || b == HYDROGEN)
		return a == HYDROGEN;
	return strcmp(elements[a].symbol, elements[b].symbol) < 0;
}

char *
molecule_formula(const Molecule *molecule, Arena *arena)
{
	TextBuffer text = {.arena = arena};
	int counts[ELEMENT_COUNT] = {0};
	int present[ELEMENT_COUNT];
	int present_count = 0;
	int charge = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		counts[molecule_fact(molecule, atom, FACT_ELEMENT)]++;
		counts[HYDROGEN] += molecule_fact(molecule, atom, FACT_HYDROGENS);
		charge += molecule_fact(molecule, atom, FACT_CHARGE);
	}
	for (int element = 0; element < ELEMENT_COUNT; element++)
	{
		int place = present_count;

		if (counts[element] == 0)
			continue;
		for (; place > 0 && comes_before(element, present[place - 1]); place--)
			present[place] = present[place - 1];
		present[place] = element;
		present_count++;
	}
	for (int i = 0; i < present_count; i++)
	{
		text_add(&text, elements[present[i]].symbol);
		if (counts[present[i]] > 1)
			text_add_number(&text, counts[present[i]]);
	}
	write_charge(&text, charge);
	return text_finish(&text);
}

static double
element_mass(int element, bool exact)
{
	return exact ? elements[element].exact_mass : elements[element].weight;
}

static double
sum_masses(const Molecule *molecule, bool exact)
{
	double sum = 0;

	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		int element = molecule_fact(molecule, atom, FACT_ELEMENT);
		int isotope = molecule_fact(molecule, atom, FACT_ISOTOPE);

		sum += isotope != 0 ? isotope_mass(element, isotope) : element_mass(element, exact);
		sum += molecule_fact(molecule, atom, FACT_HYDROGENS) * element_mass(HYDROGEN, exact);
		if (exact)
			sum -= molecule_fact(molecule, atom, FACT_CHARGE) * ELECTRON_MASS;
	}
	return sum;
}

/* Rounded to the tables' precision, so that aspirin weighs 180.159 and not 180.15899999999996. */
static double
without_rounding_noise(double mass)
{
	return mass > 1e6 || mass < 0 ? mass : (double) (int64_t) (mass * 1e9 + 0.5) / 1e9;
}

double
molecule_weight(const Molecule *molecule)
{
	return without_rounding_noise(sum_masses(molecule, false));
}

double
molecule_exact_mass(const Molecule *molecule)
{
	return without_rounding_noise(sum_masses(molecule, true));
}
