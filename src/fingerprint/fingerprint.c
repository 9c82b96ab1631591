#include "fingerprint/fingerprint.h"

#include "fingerprint/atom_pair.h"
#include "fingerprint/feature_morgan.h"
#include "fingerprint/layered.h"
#include "fingerprint/rdkit.h"
#include "fingerprint/rdkit_hash.h"
#include "fingerprint/torsion.h"

static MorganFeatures
morgan_features(const Molecule *molecule, Scheme scheme, int radius, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);
	const uint32_t *codes = scheme == SCHEME_MORGAN ? morgan_atom_codes(&draft)
													: feature_morgan_atom_codes(molecule, arena);

	return find_morgan_features(&draft, codes, radius);
}

/* The count at each of "size" places, followed by zeros up to a multiple of 64. */
static const int32_t *
folded_counts(const Molecule *molecule, Scheme scheme, uint32_t size, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);
	int32_t *counts = ARENA_ZEROS(arena, int32_t, 64 * WORDS_FOR_BITS(size));

	if (scheme == SCHEME_ATOM_PAIR)
		count_atom_pairs(&draft, counts, size);
	else
		count_torsions(&draft, counts, size);
	return counts;
}

/* Which of 64 counts are not zero.  Most are, so this is quicker than a branch for each. */
static uint64_t
occupied_places(const int32_t *counts)
{
	uint8_t flags[64];
	uint64_t places = 0;

	for (int i = 0; i < 64; i++)
		flags[i] = counts[i] != 0;

	/* The product gathers the low bits of eight bytes in the highest. */
	for (int i = 0; i < 64; i += 8)
		places |= load_word(flags + i) * 0x0102040810204080 >> 56 << i;
	return places;
}

/* As in RDKit, the four bits of a count say whether it reaches 1, 2, 4 and 8. */
static void
fill_from_counts(const Molecule *molecule, Scheme scheme, Arena *arena, uint8_t *bits,
				 int bit_count)
{
	int size = bit_count / BITS_PER_COUNT;
	const int32_t *counts = folded_counts(molecule, scheme, size, arena);

	for (int first = 0; first < size; first += 64)
	{
		for (uint64_t rest = occupied_places(counts + first); rest != 0; rest &= rest - 1)
		{
			int place = first + lowest_bit(rest);
			int reached = (2 << highest_bit(MIN_OF(counts[place], 8))) - 1;

			bits[place / 2] |= (uint8_t) (reached << place % 2 * BITS_PER_COUNT);
		}
	}
}

static void
fill_from_morgan(MorganFeatures features, uint8_t *bits, int bit_count)
{
	for (int i = 0; i < features.count; i++)
		bytes_add_bit(bits, fold_hash(features.items[i].code, bit_count));
}

void
fill_molecule_fingerprint(const Molecule *molecule, Scheme scheme, int radius, Arena *arena,
						  uint8_t *bits, int bit_count)
{
	if (scheme == SCHEME_TREE)
		fill_tree_fingerprint(molecule, arena, bits, bit_count);
	else if (scheme == SCHEME_PATH)
		fill_path_fingerprint(molecule, arena, bits, bit_count);
	else if (scheme == SCHEME_MACCS)
		fill_maccs_fingerprint(molecule, arena, bits);
	else if (scheme == SCHEME_RDKIT)
		fill_rdkit_fingerprint(molecule, arena, bits, bit_count);
	else if (scheme == SCHEME_LAYERED)
		fill_layered_fingerprint(molecule, arena, bits, bit_count);
	else if (scheme_has_radius(scheme))
		fill_from_morgan(morgan_features(molecule, scheme, radius, arena), bits, bit_count);
	else
		fill_from_counts(molecule, scheme, arena, bits, bit_count);
}

static void
tally_morgan(FeatureTally *tally, MorganFeatures features, uint32_t size)
{
	for (int i = 0; i < features.count; i++)
	{
		uint32_t code = features.items[i].code;

		tally_add(tally, code < size ? code : code % size, 1);
	}
}

static void
tally_counts(FeatureTally *tally, const int32_t *counts, uint32_t size)
{
	for (uint32_t first = 0; first < size; first += 64)
	{
		for (uint64_t rest = occupied_places(counts + first); rest != 0; rest &= rest - 1)
			tally_add(tally, first + lowest_bit(rest), counts[first + lowest_bit(rest)]);
	}
}

void
tally_molecule(FeatureTally *tally, const Molecule *molecule, CountprintKind kind)
{
	Arena *arena = tally->arena;

	if (scheme_has_radius(kind.scheme))
		tally_morgan(tally, morgan_features(molecule, kind.scheme, kind.radius, arena), kind.size);
	else
		tally_counts(tally, folded_counts(molecule, kind.scheme, kind.size, arena), kind.size);
}
