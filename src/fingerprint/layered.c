/*
 * The layered fingerprint.  Each subgraph of up to seven bonds between heavy atoms sets a bit for
 * each of six layers, and a layer sees only one aspect of the bonds.
 */
#include "fingerprint/layered.h"

#include "fingerprint/stored_rings.h"
#include "fingerprint/subgraphs.h"

/* The numbers are hashed. */
typedef enum FingerprintLayer
{
	LAYER_SHAPE = 1,
	LAYER_BOND_ORDERS,
	LAYER_ELEMENTS,
	LAYER_RING_BONDS,
	LAYER_RING_SIZES,
	LAYER_AROMATICITY,
} FingerprintLayer;

/* Where a bond's label has its parts. */
#define ELEMENTS_AT 0		/* the higher and the lower, in 7 bits each */
#define ORDER_AT 14			/* 3 bits */
#define RING_SIZE_AT 17		/* 3 bits */
#define AROMATIC_ENDS_AT 20 /* 2 bits: 0, 1 or 3 */
#define IN_RING_AT 22

static LabelledBond
label_bond(const Draft *draft, int i)
{
	const Bond *bond = &draft->bonds[i];
	Edge edge = draft->graph.edges[i];
	uint32_t order = bond->kind == BOND_AROMATIC ? 1 : rdkit_bond_type(bond->kind) % 8;
	const Atom *from;
	const Atom *to;

	if (draft->atoms[edge.from].element < draft->atoms[edge.to].element)
		edge = (Edge){edge.to, edge.from};
	from = &draft->atoms[edge.from];
	to = &draft->atoms[edge.to];
	return (LabelledBond){(uint16_t) edge.from, (uint16_t) edge.to,
						  (from->element | to->element << 7) << ELEMENTS_AT | order << ORDER_AT |
							  bond->smallest_ring % 8 << RING_SIZE_AT |
							  ((1 << (from->aromatic + to->aromatic)) - 1) << AROMATIC_ENDS_AT |
							  bond->in_ring << IN_RING_AT};
}

ALWAYS_INLINE uint32_t
bond_code(FingerprintLayer layer, uint32_t label, uint32_t from_degree, uint32_t to_degree)
{
	uint32_t neighbours = (from_degree + to_degree - 2) % 8;
	uint32_t degrees = MAX_OF(from_degree, to_degree) | MIN_OF(from_degree, to_degree) << 3;
	uint32_t shape = neighbours | degrees << 3;
	uint32_t ends = label >> ELEMENTS_AT & 0x3fff;

	switch (layer)
	{
		case LAYER_BOND_ORDERS:
			return (label >> ORDER_AT & 7) | shape << 3;
		case LAYER_ELEMENTS:
			degrees = (ends & 127) == ends >> 7 ? degrees : from_degree | to_degree << 3;
			return ends | degrees << 14 | neighbours << 20;
		case LAYER_RING_SIZES:
			return label >> RING_SIZE_AT & 7;
		case LAYER_AROMATICITY:
			return (label >> AROMATIC_ENDS_AT & 3) | neighbours << 5;
		default:
			return shape;
	}
}

ALWAYS_INLINE void
hash_layer(const SubgraphBatch *batch, FingerprintLayer layer, uint8_t *bits, uint32_t bit_count)
{
	Lanes codes[MAX_SUBGRAPH_BONDS];
	Lanes hashes;

	for (int i = 0; i < batch->bond_count; i++)
	{
		for_each_lane (lane)
			codes[i][lane] = bond_code(layer, batch->labels[i][lane], batch->from_degrees[i][lane],
									   batch->to_degrees[i][lane]);
	}
	hash_bond_codes(batch, codes, hashes);
	for_each_lane (lane)
		hashes[lane] = boost_combine(hashes[lane], layer);
	set_hashed_bits(hashes, batch->count, bits, bit_count);
}

/* This layer hashes a 1 for each ring bond, and passes over a subgraph that has none. */
ALWAYS_INLINE void
hash_ring_bonds(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count)
{
	Lanes ones = {0};
	Lanes hashes;
	int count = 0;

	for (int i = 0; i < batch->bond_count; i++)
	{
		for_each_lane (lane)
			ones[lane] ^= (ones[lane] ^ boost_combine(ones[lane], 1)) &
						  -(batch->labels[i][lane] >> IN_RING_AT);
	}
	for (int lane = 0; lane < batch->count; lane++)
	{
		hashes[count] =
			boost_combine(boost_combine(ones[lane], batch->atom_counts[lane]), LAYER_RING_BONDS);
		count += ones[lane] != 0;
	}
	set_hashed_bits(hashes, count, bits, bit_count);
}

ALWAYS_INLINE void
hash_layers(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count)
{
	hash_layer(batch, LAYER_SHAPE, bits, bit_count);
	hash_layer(batch, LAYER_BOND_ORDERS, bits, bit_count);
	hash_layer(batch, LAYER_ELEMENTS, bits, bit_count);
	hash_ring_bonds(batch, bits, bit_count);
	hash_layer(batch, LAYER_RING_SIZES, bits, bit_count);
	hash_layer(batch, LAYER_AROMATICITY, bits, bit_count);
}

DEFINE_FOR_BEST_VECTORS(hash_batch, hash_layers,
						(const SubgraphBatch *batch, uint8_t *bits, uint32_t bit_count),
						(batch, bits, bit_count))

void
fill_layered_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits, int bit_count)
{
	static const SubgraphScheme scheme = {MAX_SUBGRAPH_BONDS, true, label_bond, hash_batch};
	Draft draft = molecule_unpack(molecule, arena);

	find_stored_rings(&draft);
	fill_subgraph_fingerprint(&draft, &scheme, bits, bit_count);
}
