/* The hashes that are counts, and the names of all. */
#include "standardize/hash/molhash.h"

#include "chem/smiles/notation_write.h"
#include "standardize/hash/graph_hashes.h"

static int
count_atoms_of_degree(const Draft *draft, int degree)
{
	int count = 0;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		count += graph_degree(&draft->graph, atom) == degree;
	return count;
}

static bool
hash_counts(Draft *draft, TextBuffer *text)
{
	text_add_format(text, "%d,%d", draft->graph.node_count, draft->graph.edge_count);
	return true;
}

static bool
hash_degrees(Draft *draft, TextBuffer *text)
{
	for (int degree = 4; degree > 0; degree--)
		text_add_format(text, degree > 1 ? "%d," : "%d", count_atoms_of_degree(draft, degree));
	return true;
}

static bool
hash_net_charge(Draft *draft, TextBuffer *text)
{
	text_add_format(text, "%d", draft_net_charge(draft));
	return true;
}

/* RDKit's count of rings assumes one fragment, and wraps round below zero. */
static bool
hash_bonds_and_rings(Draft *draft, TextBuffer *text)
{
	text_add_format(text, "B%dR%u", draft->graph.edge_count,
					(unsigned) (draft->graph.edge_count + 1 - draft->graph.node_count));
	return true;
}

static bool
hash_bonds_rings_and_linkers(Draft *draft, TextBuffer *text)
{
	hash_bonds_and_rings(draft, text);
	text_add_format(text, "L%d", count_atoms_of_degree(draft, 2));
	return true;
}

static const char *
formula_symbol(int element)
{
	return element == WILDCARD ? "X" : elements[element].symbol;
}

/* Writes an element of a formula, and crosses it off. */
static void
write_element(int *counts, int element, TextBuffer *text)
{
	if (counts[element] > 0)
		text_add(text, formula_symbol(element));
	if (counts[element] > 1)
		text_add_number(text, counts[element]);
	counts[element] = 0;
}

/* The first by its symbol of those that are left, or -1. */
static int
next_element(const int *counts)
{
	int first = -1;

	for (int i = 0; i < ELEMENT_COUNT; i++)
	{
		if (counts[i] > 0 && (first < 0 || strcmp(formula_symbol(i), formula_symbol(first)) < 0))
			first = i;
	}
	return first;
}

/* Unlike molecule_formula(), it leaves hydrogen to the alphabet where there is no carbon. */
static bool
hash_formula(Draft *draft, TextBuffer *text)
{
	int counts[ELEMENT_COUNT] = {0};
	int element;

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		counts[draft->atoms[atom].element]++;
		counts[HYDROGEN] += draft->atoms[atom].hydrogens;
	}
	if (counts[CARBON] > 0)
	{
		write_element(counts, CARBON, text);
		write_element(counts, HYDROGEN, text);
	}
	while ((element = next_element(counts)) >= 0)
		write_element(counts, element, text);
	write_charge(text, draft_net_charge(draft));
	return true;
}

/* Arthor's test, in which oxygen and fluorine count only when they are charged. */
static bool
has_odd_valence(const Atom *atom)
{
	int valence = atom->valence;

	switch (atom->element)
	{
		case CARBON:
			return atom->charge == 0 && valence != 4;
		case NITROGEN:
		case PHOSPHORUS:
			return atom->charge == 0 && valence != 3 && valence != 5;
		case OXYGEN:
			return atom->charge != 0 && valence != 2;
		case FLUORINE:
			return atom->charge != 0 && valence != 1;
		case SULFUR:
			return atom->charge == 0 && valence != 2 && valence != 4 && valence != 6;
		default:
			return element_is_organic(atom->element) && element_is_halogen(atom->element) &&
				   atom->charge == 0 && (valence % 2 == 0 || valence > 7);
	}
}

static void
write_hex_field(TextBuffer *text, int digits, int count)
{
	text_add_format(text, "%0*x", digits, (unsigned) MIN_OF(count, (1 << 4 * digits) - 1));
}

/* It sorts a substructure before the molecules that contain it. */
static bool
hash_arthor_order(Draft *draft, TextBuffer *text)
{
	int carbons = 0;
	int heteroatoms = 0;
	int protons = 0;
	int radicals = 0;
	int ions = 0;
	int labelled = 0;

	for (const Atom *atom = draft->atoms; atom < draft->atoms + draft->graph.node_count; atom++)
	{
		carbons += atom->element == CARBON;
		heteroatoms += atom->element > CARBON && element_is_organic(atom->element);
		protons += atom->element;
		radicals += has_odd_valence(atom);
		ions += atom->charge != 0;
		labelled += atom->isotope != 0;
	}
	write_hex_field(text, 4, draft->graph.node_count);
	write_hex_field(text, 4, draft->graph.edge_count);
	write_hex_field(text, 2, graph_blocks(&draft->graph, draft->arena).component_count);
	write_hex_field(text, 4, carbons);
	write_hex_field(text, 4, heteroatoms);
	write_hex_field(text, 6, protons);
	write_hex_field(text, 2, radicals);
	write_hex_field(text, 2, ions);
	write_hex_field(text, 2, labelled);
	return true;
}

MolHash
molhash_named(const char *name)
{
	static const struct
	{
		const char *name;
		MolHash hash;
	} hashes[] = {
		{"AnonymousGraph", hash_anonymous_graph},
		{"ArthorSubstructureOrder", hash_arthor_order},
		{"AtomBondCounts", hash_counts},
		{"CanonicalSmiles", hash_smiles},
		{"DegreeVector", hash_degrees},
		{"ElementGraph", hash_element_graph},
		{"ExtendedMurcko", hash_extended_murcko},
		{"HetAtomProtomer", hash_protomer},
		{"HetAtomTautomer", hash_tautomer},
		{"Mesomer", hash_mesomer},
		{"MolFormula", hash_formula},
		{"MurckoScaffold", hash_murcko_scaffold},
		{"NetCharge", hash_net_charge},
		{"RedoxPair", hash_redox_pair},
		{"Regioisomer", hash_regioisomer},
		{"SmallWorldIndexBR", hash_bonds_and_rings},
		{"SmallWorldIndexBRL", hash_bonds_rings_and_linkers},
	};

	for (int i = 0; i < COUNT_OF(hashes); i++)
	{
		if (strcmp(name, hashes[i].name) == 0)
			return hashes[i].hash;
	}
	return NULL;
}
