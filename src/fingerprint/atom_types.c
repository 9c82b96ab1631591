#include "fingerprint/atom_types.h"

#define ANTIMONY 51
#define OTHER_ELEMENTS 15

static uint32_t
element_class(int element)
{
	static const uint8_t places[ELEMENT_COUNT] = {
		[BORON] = 1,	 [CARBON] = 2,	   [NITROGEN] = 3,	[OXYGEN] = 4,	  [FLUORINE] = 5,
		[SILICON] = 6,	 [PHOSPHORUS] = 7, [SULFUR] = 8,	[CHLORINE] = 9,	  [ARSENIC] = 10,
		[SELENIUM] = 11, [BROMINE] = 12,   [ANTIMONY] = 13, [TELLURIUM] = 14, [IODINE] = 15};

	return places[element] != 0 ? places[element] - 1 : OTHER_ELEMENTS;
}

static uint32_t
pi_electrons(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];

	if (atom->aromatic || atom->hybridization == HYBRID_SP3)
		return atom->aromatic;
	return MAX_OF(atom->valence - draft_connections(draft, i) + draft_count_idle_bonds(draft, i),
				  0);
}

uint32_t *
carhart_atom_types(const Draft *draft)
{
	uint32_t *types = ARENA_ARRAY(draft->arena, uint32_t, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		types[atom] = graph_degree(&draft->graph, atom) % 7 | pi_electrons(draft, atom) % 3 << 3 |
					  element_class(draft->atoms[atom].element) << 5;
	return types;
}
