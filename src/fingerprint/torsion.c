/*
 * Topological torsions (Nilakantan, Bauman, Dixon and Venkataraghavan 1987), hashed as RDKit does.
 * Each is found once, from its middle bond.
 *
 * RDKit also counts a three-membered ring as one torsion, which starts and ends at the ring's first
 * atom in the input.  So N1CC1 and C1CN1 differ there.  Here the first atom is that of the
 * canonical order, which gives RDKit's answer for the canonical SMILES.
 */
#include "fingerprint/torsion.h"

#include "fingerprint/atom_types.h"
#include "fingerprint/rdkit_hash.h"

/* A type in a torsion counts only the neighbours that are off the path. */
static uint32_t
torsion_hash(const uint32_t *types, int first, Edge middle, int last)
{
	uint32_t codes[] = {types[first] - 1, types[middle.from] - 2, types[middle.to] - 2,
						types[last] - 1};
	int flip = (codes[0] != codes[3] ? codes[0] > codes[3] : codes[1] > codes[2]) ? 3 : 0;
	uint32_t hash = 0;

	for (int i = 0; i < 4; i++)
		hash = boost_combine(hash, codes[i ^ flip]);
	return hash;
}

static bool
is_hydrogen(const Draft *draft, int atom)
{
	return draft->atoms[atom].element == HYDROGEN;
}

static void
count_around(const Draft *draft, const uint32_t *types, Edge middle, int32_t *counts, uint32_t size)
{
	for_each_link (first, &draft->graph, middle.from)
	{
		if (first->node == middle.to || is_hydrogen(draft, first->node))
			continue;
		for_each_link (last, &draft->graph, middle.to)
		{
			if (last->node == middle.from || is_hydrogen(draft, last->node) ||
				(last->node == first->node && first->node > MIN_OF(middle.from, middle.to)))
				continue;
			counts[fold_hash(torsion_hash(types, first->node, middle, last->node), size)]++;
		}
	}
}

void
count_torsions(const Draft *draft, int32_t *counts, uint32_t size)
{
	const uint32_t *types = carhart_atom_types(draft);

	for (int bond = 0; bond < draft->graph.edge_count; bond++)
	{
		Edge middle = draft->graph.edges[bond];

		if (bond % 64 == 63)
			host_check_cancel();
		if (!is_hydrogen(draft, middle.from) && !is_hydrogen(draft, middle.to))
			count_around(draft, types, middle, counts, size);
	}
}
