/* Kriege's tree and path fingerprints. */
#include "fingerprint/subtrees.h"

#include "base/hash.h"
#include "screen/features.h"

#define TREE_BONDS 5
#define PATH_BONDS 7

/* A molecule with more has all bits set, and so has any molecule that contains it. */
#define MAX_FEATURES 262144

static void
fill_fingerprint(const Molecule *molecule, int max_bonds, bool paths_only, Arena *arena,
				 uint8_t *bits, int bit_count)
{
	Draft draft = molecule_unpack(molecule, arena);
	Skeleton skeleton = skeleton_of_draft(&draft);
	LabelledGraph graph = {&draft.graph, skeleton.elements, skeleton.kinds};
	Features features = features_start(arena, MAX_FEATURES);
	Cycles cycles = {0};
	int tree_count;

	find_subtrees(&graph, max_bonds, paths_only, &features);
	tree_count = features.count;
	if (!features.overflowed)
		cycles = find_cycles(&draft.graph, MAX_FEATURES, arena);
	add_cycles(&graph, &cycles, &features);
	for (int bit = 0; (features.overflowed || cycles.overflowed) && bit < bit_count; bit++)
		bytes_add_bit(bits, bit);
	for (int atom = 0; atom < draft.graph.node_count; atom++)
	{
		if (skeleton.elements[atom] != WILDCARD)
			bytes_add_bit(bits, hash_reduce(hash_mix(skeleton.elements[atom]), bit_count));
	}
	for (int i = 0; i < features.count; i++)
	{
		uint64_t hash = hash_mix(features.items[i]);

		/* A cycle gets two bits, because rings weigh more with chemists. */
		bytes_add_bit(bits, hash_reduce(hash, bit_count));
		if (i >= tree_count)
			bytes_add_bit(bits, hash_reduce(hash << 32, bit_count));
	}
}

void
fill_tree_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits, int bit_count)
{
	fill_fingerprint(molecule, TREE_BONDS, false, arena, bits, bit_count);
}

void
fill_path_fingerprint(const Molecule *molecule, Arena *arena, uint8_t *bits, int bit_count)
{
	fill_fingerprint(molecule, PATH_BONDS, true, arena, bits, bit_count);
}
