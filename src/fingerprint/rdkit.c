/*
 * The RDKit fingerprint.  Each subgraph of up to six bonds is hashed by its bonds' types and the
 * types and degrees of their atoms.  It sets two bits: that of its hash, and that of the first
 * random number which the hash seeds.
 */
#include "fingerprint/rdkit.h"

#include "fingerprint/subgraphs.h"

static uint32_t
atom_type(const Draft *draft, int atom)
{
	return (uint32_t) draft->atoms[atom].element << 1 | draft->atoms[atom].aromatic;
}

/* The label has a byte each for the higher atom type, the lower one and the bond type. */
static LabelledBond
label_bond(const Draft *draft, int bond)
{
	Edge edge = draft->graph.edges[bond];

	if (atom_type(draft, edge.from) < atom_type(draft, edge.to))
		edge = (Edge){edge.to, edge.from};
	return (LabelledBond){(uint16_t) edge.from, (uint16_t) edge.to,
						  atom_type(draft, edge.from) | atom_type(draft, edge.to) << 8 |
							  rdkit_bond_type(draft->bonds[bond].kind) << 16};
}

ALWAYS_INLINE uint32_t
bond_code(uint32_t label, uint32_t from_degree, uint32_t to_degree)
{
	uint32_t from_type = label & 0xff;
	uint32_t to_type = label >> 8 & 0xff;
	uint32_t higher = MAX_OF(from_degree, to_degree);
	uint32_t first_degree = from_type == to_type ? higher : from_degree;
	uint32_t code = boost_combine(from_degree + to_degree - 2, label >> 16);

	code = boost_combine(boost_combine(code, from_type), first_degree);
	return boost_combine(boost_combine(code, to_type), from_degree + to_degree - first_degree);
}

/*
 * The first number below 2^31 from RDKit's Mersenne twister, which has four words of state and
 * otherwise the parameters of Matsumoto and Nishimura's MT19937.
 */
ALWAYS_INLINE uint32_t
first_random_number(uint32_t seed)
{
	uint32_t second = 1812433253U * (seed ^ seed >> 30) + 1;
	uint32_t third = 1812433253U * (second ^ second >> 30) + 2;
	uint32_t joined = (seed & 0x80000000) | (second & 0x7fffffff);
	uint32_t word = third ^ joined >> 1 ^ (-(joined & 1) & 0x9908b0df);

	word ^= word >> 11;
	word ^= word << 7 & 0x9d2c5680;
	word ^= word << 15 & 0xefc60000;
	return (word ^ word >> 18) >> 1;
}

ALWAYS_INLINE void
hash_subgraphs(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count)
{
	Lanes codes[MAX_SUBGRAPH_BONDS];
	Lanes hashes;

	for (int i = 0; i < batch->bond_count; i++)
	{
		for_each_lane (lane)
			codes[i][lane] = bond_code(batch->labels[i][lane], batch->from_degrees[i][lane],
									   batch->to_degrees[i][lane]);
	}
	if (batch->bond_count == 1)
		memcpy(hashes, codes[0], sizeof(Lanes));
	else
		hash_bond_codes(batch, codes, hashes);
	set_hashed_bits(hashes, batch->count, bits, bit_count);
	for_each_lane (lane)
		hashes[lane] = first_random_number(hashes[lane]);
	set_hashed_bits(hashes, batch->count, bits, bit_count);
}

DEFINE_FOR_BEST_VECTORS(hash_batch, hash_subgraphs,
						(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count),
						(batch, bits, bit_count))

void
fill_rdkit_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits, int bit_count)
{
	static const SubgraphScheme scheme = {6, false, label_bond, hash_batch};
	Draft draft = molecule_unpack(molecule, arena);

	fill_subgraph_fingerprint(&draft, &scheme, bits, bit_count);
}
