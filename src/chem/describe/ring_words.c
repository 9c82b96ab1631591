/*
 * A stored molecule does not list its rings, and to find them again in general takes longer than
 * all the rest of a ring count.  So they are guessed, and the guess is checked.
 *
 * Each ring closure makes a cycle with the stored spanning tree, and these cycles are a basis.  A
 * cycle is replaced by its sum with another while that is shorter: naphthalene's rim of ten bonds,
 * plus one ring, gives the other ring.
 *
 * Perception stored the number of rings, and how many pass through each atom.  If there is one ring
 * for each closure, the rings are the only shortest basis, and the atoms' counts add up to its
 * length.  So a basis of that length is the rings.
 */
#include "chem/describe/ring_words.h"

#include "chem/describe/composition.h"

static inline void
note_bond(const Molecule *molecule, RingWords *words, int bit, int from, int to, int bond_byte)
{
	bool has_heteroatom = (molecule_fact(molecule, from, FACT_ELEMENT) != CARBON) |
						  (molecule_fact(molecule, to, FACT_ELEMENT) != CARBON);

	words->of_kind[bond_byte & BOND_KIND_MASK] |= bit_at(bit);
	words->at_heteroatom |= (uint64_t) has_heteroatom << bit;
}

static void
find_closure_cycles(const Molecule *molecule, RingWords *words)
{
	uint64_t from_root[RING_WORD_BONDS];
	const uint8_t *closure = molecule->closures;

	memset(words->of_kind, 0, sizeof(words->of_kind));
	words->at_heteroatom = 0;
	words->count = molecule->closure_count;
	for (int atom = 0; atom < molecule->atom_count; atom++)
	{
		int parent = molecule->parents[atom];

		from_root[atom] = bit_at(atom);
		from_root[atom] |= from_root[parent];
		note_bond(molecule, words, atom, parent, atom, molecule->parent_bonds[atom]);
	}
	for (int i = 0; i < words->count; i++, closure += 3)
	{
		int bit = molecule->atom_count + i;

		words->rings[i] = (from_root[closure[0]] ^ from_root[closure[1]]) | bit_at(bit);
		note_bond(molecule, words, bit, closure[0], closure[1], closure[2]);
	}
}

/* Returns how many bonds one pass saves. */
static int
shorten_cycles(RingWords *words)
{
	int saved = 0;

	for (int i = 0; i < words->count; i++)
	{
		for (int j = 0; j < words->count; j++)
		{
			uint64_t sum = words->rings[i] ^ words->rings[j];
			int saving;

			if (i == j || (words->rings[i] & words->rings[j]) == 0)
				continue;
			saving = count_bits(words->rings[i]) - count_bits(sum);
			if (saving > 0)
			{
				words->rings[i] = sum;
				saved += saving;
			}
		}
	}
	return saved;
}

bool
find_ring_words(const Molecule *molecule, RingWords *words)
{
	int excess = 0;

	if (molecule->atom_count + molecule->closure_count > RING_WORD_BONDS ||
		molecule_ring_count(molecule) != molecule->closure_count)
		return false;
	find_closure_cycles(molecule, words);
	for (int i = 0; i < words->count; i++)
		excess += count_bits(words->rings[i]);
	for (int atom = 0; atom < molecule->atom_count; atom++)
		excess -= molecule_fact(molecule, atom, FACT_RING_COUNT);
	for (int saved = 1; excess > 0 && saved > 0; excess -= saved)
		saved = shorten_cycles(words);
	return excess == 0;
}
