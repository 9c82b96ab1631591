/*
 * Each of these hashes erases what its class does not care about, and writes the canonical SMILES
 * of what is left (O'Boyle and Sayle, "Making a hash of it", 2019).  The tautomer hash, for one,
 * erases charges, conjugated bond orders and the hydrogens of heteroatoms, and counts the last:
 * 2-pyridone and 2-hydroxypyridine are both "[O][C]1[CH][CH][CH][CH][N]1_1_0".
 *
 * What is left need not be a molecule, so it is ordered and written without checking its valences
 * or perceiving aromaticity anew.
 */
#include "standardize/hash/graph_hashes.h"

#include "chem/perceive/hybridization.h"
#include "chem/derive/edit.h"
#include "chem/perceive/arrangements.h"
#include "chem/perceive/canonical.h"
#include "chem/perceive/molecule_pack.h"
#include "chem/perceive/rings.h"
#include "chem/perceive/stereo.h"
#include "chem/perceive/valence.h"
#include "chem/smiles/smiles.h"

/* A hash is a plain SMILES, with no block after it. */
static void
forget_extensions(Draft *draft)
{
	int count = 0;

	draft->has_stereo_groups = false;
	draft->sgroup_count = 0;
	for (int atom = 0; atom < draft->graph.node_count; atom++)
		draft->atoms[atom].group = 0;
	for (int i = 0; i < draft->arrangement_count; i++)
	{
		if (draft->arrangements[i].shape != SHAPE_AXIS)
			draft->arrangements[count++] = draft->arrangements[i];
	}
	draft->arrangement_count = count;
}

static bool
renew_rings_and_valences(Draft *draft)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];

		atom->ring_bonds = 0;
		atom->ring_count = atom->smallest_ring = 0;
		if (!atom->aromatic)
			atom->valence = (int16_t) valence_without_aromatic_pi(draft, i);
	}
	for (Bond *bond = draft->bonds; bond < draft->bonds + draft->graph.edge_count; bond++)
		*bond = (Bond){.kind = bond->kind, .parity = bond->parity};
	return find_rings(draft);
}

static void
write_as_it_stands(Draft *draft, TextBuffer *text)
{
	OutputOrder order = output_order(draft, canonical_order(draft));
	Molecule molecule = molecule_pack(draft, &order);

	text_add(text, molecule_to_smiles(&molecule, draft->arena));
}

bool
hash_smiles(Draft *draft, TextBuffer *text)
{
	forget_extensions(draft);
	if (!renew_rings_and_valences(draft))
		return false;
	drop_impossible_stereo(draft);
	if (draft->arrangement_count > 0)
		drop_impossible_arrangements(draft, false);
	write_as_it_stands(draft, text);
	return true;
}

static void
erase_charges_and_aromaticity(Draft *draft)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		draft->atoms[atom].charge = 0;
		draft->atoms[atom].aromatic = false;
	}
}

static void
erase_bond_orders(Draft *draft)
{
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
		draft->bonds[bond] = (Bond){.kind = BOND_SINGLE};
}

bool
hash_redox_pair(Draft *draft, TextBuffer *text)
{
	erase_charges_and_aromaticity(draft);
	erase_bond_orders(draft);
	return hash_smiles(draft, text);
}

bool
hash_mesomer(Draft *draft, TextBuffer *text)
{
	int charge = draft_net_charge(draft);

	if (!hash_redox_pair(draft, text))
		return false;
	text_add_format(text, "_%d", charge);
	return true;
}

/* A centre with four neighbours stays one, though no "*" of a molecule can be. */
bool
hash_anonymous_graph(Draft *draft, TextBuffer *text)
{
	for (int i = 0; i < draft->graph.node_count; i++)
	{
		Atom *atom = &draft->atoms[i];
		uint8_t parity = graph_degree(&draft->graph, i) == 4 ? atom->parity : PARITY_NONE;

		*atom = (Atom){.element = WILDCARD, .parity = parity, .map = atom->map};
	}
	erase_bond_orders(draft);
	forget_extensions(draft);
	draft->arrangement_count = 0;
	if (!renew_rings_and_valences(draft))
		return false;
	write_as_it_stands(draft, text);
	return true;
}

static int
saturating_hydrogens(int element, int degree)
{
	int valence = element_is_organic(element) ? elements[element].valences[0] : 0;

	if (element == WILDCARD)
		return 0;
	if ((element == NITROGEN || element == PHOSPHORUS) && degree == 4)
		return 1;
	return MAX_OF(valence - degree, 0);
}

bool
hash_element_graph(Draft *draft, TextBuffer *text)
{
	for (int i = 0; i < draft->graph.node_count; i++)
		draft->atoms[i].hydrogens =
			(int16_t) saturating_hydrogens(draft->atoms[i].element, graph_degree(&draft->graph, i));
	return hash_redox_pair(draft, text);
}

/* Returns how many hydrogens the heteroatoms had. */
static int
erase_tautomerism(Draft *draft)
{
	const bool *conjugated = find_conjugated_bonds(draft);
	int hydrogens = 0;

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (conjugated[bond] || draft->atoms[edge.from].element != CARBON ||
			draft->atoms[edge.to].element != CARBON)
			draft->bonds[bond] = (Bond){.kind = BOND_SINGLE};
	}
	erase_charges_and_aromaticity(draft);
	for (Atom *atom = draft->atoms; atom < draft->atoms + draft->graph.node_count; atom++)
	{
		if (atom->element == CARBON)
			continue;
		hydrogens += atom->hydrogens;
		atom->hydrogens = 0;
	}
	return hydrogens;
}

bool
hash_tautomer(Draft *draft, TextBuffer *text)
{
	int charge = draft_net_charge(draft);
	int hydrogens = erase_tautomerism(draft);

	if (!hash_smiles(draft, text))
		return false;
	text_add_format(text, "_%d_%d", hydrogens, charge);
	return true;
}

bool
hash_protomer(Draft *draft, TextBuffer *text)
{
	int charge = draft_net_charge(draft);
	int hydrogens = erase_tautomerism(draft);

	if (!hash_smiles(draft, text))
		return false;
	text_add_format(text, "_%d", hydrogens - charge);
	return true;
}

/* Rings and the chains between them: what is left when ends are pruned again and again. */
static bool *
find_framework(const Draft *draft)
{
	const Graph *graph = &draft->graph;
	bool *kept = ARENA_ARRAY(draft->arena, bool, graph->node_count);
	int *degrees = ARENA_ARRAY(draft->arena, int, graph->node_count);
	int *ends = ARENA_ARRAY(draft->arena, int, graph->node_count);
	int count = 0;

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		degrees[atom] = graph_degree(graph, atom);
		kept[atom] = degrees[atom] > 1;
		if (!kept[atom])
			ends[count++] = atom;
	}
	for (int i = 0; i < count; i++)
	{
		for_each_link (link, graph, ends[i])
		{
			if (--degrees[link->node] != 1)
				continue;
			kept[link->node] = false;
			ends[count++] = link->node;
		}
	}
	return kept;
}

/* The other atoms keep their order, so their parities keep their meaning. */
static void
keep_only(Draft *draft, const bool *kept)
{
	Graph *graph = &draft->graph;
	int *numbers = ARENA_ARRAY(draft->arena, int, graph->node_count);
	int atoms = 0;
	int bonds = 0;

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		numbers[atom] = atoms;
		if (kept[atom])
			draft->atoms[atoms++] = draft->atoms[atom];
	}
	for (int bond = 0; bond < graph->edge_count; bond++)
	{
		Edge edge = graph->edges[bond];

		if (!kept[edge.from] || !kept[edge.to])
			continue;
		draft->bonds[bonds] = draft->bonds[bond];
		graph->edges[bonds++] = (Edge){numbers[edge.from], numbers[edge.to]};
	}
	graph->node_count = atoms;
	graph->edge_count = bonds;
	graph_link(graph, draft->arena);
	draft->arrangement_count = 0;
}

/* Hydrogens take the place of a neighbour, and stand last among the ligands. */
static void
replace_by_hydrogens(Draft *draft, int i, const Link *lost)
{
	Atom *atom = &draft->atoms[i];
	int kind = draft->bonds[lost->edge].kind;
	int order = kind <= BOND_QUADRUPLE ? kind : 0;

	/* RDKit writes the carbon of a pyridone as a plain "c". */
	atom->hydrogens += atom->aromatic && atom->element == CARBON ? MIN_OF(order, 1) : order;
	for_each_link (link, &draft->graph, i)
	{
		Bond *bond = &draft->bonds[link->edge];

		atom->parity = parity_after(atom->parity, link->node > lost->node);
		if (bond->parity != PARITY_NONE)
			bond->parity = parity_after(
				bond->parity, first_substituent(&draft->graph, link->edge, i, NULL) == lost->node);
	}
	if (atom->hydrogens > 1)
		atom->parity = PARITY_NONE;
}

bool
hash_murcko_scaffold(Draft *draft, TextBuffer *text)
{
	const bool *kept = find_framework(draft);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		for_each_link (link, &draft->graph, atom)
		{
			if (kept[atom] && !kept[link->node])
				replace_by_hydrogens(draft, atom, link);
		}
	}
	keep_only(draft, kept);
	return hash_smiles(draft, text);
}

bool
hash_extended_murcko(Draft *draft, TextBuffer *text)
{
	const bool *framework = find_framework(draft);
	bool *kept = ARENA_ARRAY(draft->arena, bool, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		kept[atom] = framework[atom];
		for_each_link (link, &draft->graph, atom)
		{
			if (framework[atom] || !framework[link->node])
				continue;
			kept[atom] = true;
			draft->atoms[atom] = (Atom){.element = WILDCARD, .map = draft->atoms[atom].map};
			draft->bonds[link->edge].parity = PARITY_NONE;
		}
	}
	keep_only(draft, kept);
	return hash_smiles(draft, text);
}

/* A ring, or a chain carbon without a double bond that bears a heteroatom. */
static bool
bears_substituent(const Draft *draft, int atom, int other)
{
	if (draft->atoms[atom].ring_bonds > 0)
		return true;
	return draft->atoms[atom].element == CARBON && draft->atoms[other].element != CARBON &&
		   draft->atoms[other].ring_bonds == 0 && draft_count_bonds(draft, atom, BOND_DOUBLE) == 0;
}

/* A bearer gets a hydrogen, which hides the place; a substituent gets a "*". */
static void
cap_end(Edit *edit, const Draft *whole, int atom, int lost)
{
	int star;

	for_each_link (link, &whole->graph, atom)
		edit->draft.bonds[link->edge].parity = PARITY_NONE;
	if (bears_substituent(whole, atom, lost))
	{
		edit->draft.atoms[atom].hydrogens++;
		return;
	}
	star = edit_add_atom(edit, (Atom){.element = WILDCARD, .hydrogens_fixed = true});
	edit_add_bond(edit, atom, star, BOND_SINGLE);
	edit_replace_ligand(edit, atom, lost, star);
}

bool
hash_regioisomer(Draft *draft, TextBuffer *text)
{
	Edit edit = edit_empty(draft->arena);
	Molecule pieces;
	Draft unpacked;

	forget_extensions(draft);
	edit_add_molecule(&edit, draft);
	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge edge = draft->graph.edges[bond];

		if (draft->bonds[bond].kind != BOND_SINGLE || draft->bonds[bond].in_ring ||
			draft->atoms[edge.from].element == WILDCARD ||
			draft->atoms[edge.to].element == WILDCARD ||
			!(bears_substituent(draft, edge.from, edge.to) ||
			  bears_substituent(draft, edge.to, edge.from)))
			continue;
		edit_remove_bond(&edit, bond);
		cap_end(&edit, draft, edge.from, edge.to);
		cap_end(&edit, draft, edge.to, edge.from);
	}
	if (!edit_pack(&edit, draft->problem, &pieces, NULL))
		return false;
	unpacked = molecule_unpack(&pieces, draft->arena);
	unpacked.problem = draft->problem;
	return hash_smiles(&unpacked, text);
}
