/*
 * A feature through a wildcard says nothing, so one set of exact features leaves most SMARTS with
 * few bits (Kriege §4.3).  We enumerate the same graph under several views, each of which forgets
 * something that patterns tend to leave open.  An atom or bond that a view cannot label from the
 * invariants is simply left out of it.
 */
#include "screen/signature.h"

#include "base/hash.h"
#include "screen/features.h"
#include "screen/invariants.h"

/* In one view.  A peptide of 2,000 atoms stays below it. */
#define MAX_FEATURES 65536

/* Repeats are counted by slot.  Features that share one only raise each other's counts. */
#define TALLY_SLOTS 2048
#define MARKED_COUNTS (1 << 2 | 1 << 3 | 1 << 4 | 1 << 6 | 1 << 8 | 1 << 12 | 1 << 16)
#define HIGHEST_COUNT 17

typedef enum AtomLabels
{
	BY_ELEMENT,
	BY_TYPE, /* element and aromaticity */
	BY_FAMILY,
	CARBON_OR_HETERO,
	BY_BRANCHING, /* two neighbours, or more */
	ANY_ATOM,
	ATOM_LABELLING_COUNT,
} AtomLabels;

typedef enum BondLabels
{
	BY_KIND,
	BY_ORDER, /* single and aromatic alike, as in a SMARTS bond that is not written */
	RING_OR_CHAIN,
	RING_ONLY,
	CHAIN_BY_ORDER,
	BETWEEN_LIKE_BRANCHING,
	BOND_LABELLING_COUNT,
} BondLabels;

typedef struct View
{
	AtomLabels atoms;
	BondLabels bonds;
	uint8_t max_bonds;
	bool paths_only;
	uint8_t doubled_up_to; /* small features get two bits, as a small query may have no others */
	uint8_t counted_up_to; /* at most doubled_up_to */
	bool has_cycles;
} View;

static const View forgiving_view = {BY_ELEMENT, BY_KIND, 5, false, 3, 2, true};

static const View strict_views[] = {
	{BY_TYPE, BY_ORDER, 3, false, 3, 0, true},
	{BY_FAMILY, BY_ORDER, 4, false, 3, 0, true},
	{CARBON_OR_HETERO, RING_OR_CHAIN, 3, false, 1, 0, true},
	{ANY_ATOM, RING_ONLY, 6, false, 3, 3, true},
	{ANY_ATOM, BY_ORDER, 2, false, 2, 0, false},
	{ANY_ATOM, CHAIN_BY_ORDER, 6, true, 6, 0, false},
	{BY_BRANCHING, BETWEEN_LIKE_BRANCHING, 5, true, 5, 0, true},
};

#define HYDROGEN_PROPERTIES                                                                        \
	(PROPERTY(HAS_NO_HYDROGEN) | PROPERTY(HAS_HYDROGEN) | PROPERTY(HAS_ONE_HYDROGEN) |             \
	 PROPERTY(HAS_TWO_HYDROGENS))

/* The properties that are signed together with each neighbour, with hetero neighbours, and counted.
 */
#define PAIRED_PROPERTIES                                                                          \
	(HYDROGEN_PROPERTIES | PROPERTY(IS_CATION) | PROPERTY(IS_ANION) | PROPERTY(IS_IN_CHAIN) |      \
	 PROPERTY(HAS_DEGREE_1) | PROPERTY(HAS_1_CONNECTION) | PROPERTY(HAS_2_CONNECTIONS) |           \
	 PROPERTY(HAS_3_CONNECTIONS) | PROPERTY(HAS_4_CONNECTIONS))
#define CROWDED_PROPERTIES (HYDROGEN_PROPERTIES | PROPERTY(HAS_4_CONNECTIONS))
#define COUNTED_PROPERTIES                                                                         \
	(PROPERTY(HAS_NO_HYDROGEN) | PROPERTY(HAS_HYDROGEN) | PROPERTY(HAS_DEGREE_1))

/* These are signed twice, since a list of ions may have nothing else to go by. */
#define RARE_PROPERTIES (PROPERTY(IS_CATION) | PROPERTY(IS_ANION) | PROPERTY(HAS_ISOTOPE))

typedef enum Salt
{
	SALT_ELEMENT = 1,
	SALT_FAMILY,
	SALT_PROPERTY,
	SALT_PAIR,
	SALT_CROWD,
	SALT_CHAIN_CROWD,
	SALT_FORGIVING_VIEW,
	SALT_STRICT_VIEWS,
} Salt;

typedef struct MoleculeSigner
{
	const Invariants *invariants;
	uint8_t *atom_labels[ATOM_LABELLING_COUNT];
	uint8_t *bond_labels[BOND_LABELLING_COUNT];
	Features features;
	Cycles cycles;

	/* The part of the signature that is being filled, a byte for each bit: stores are cheaper than
	 * ORs. */
	uint8_t *marks;
	uint32_t bit_count;
	uint8_t tallies[TALLY_SLOTS];
} MoleculeSigner;

static inline uint64_t
stir(uint64_t hash)
{
	return (hash ^ hash >> 31) * 0x94d049bb133111eb;
}

static inline uint64_t
small_feature(Salt salt, unsigned a, unsigned b, unsigned c)
{
	return stir(stir((uint64_t) salt << 48 | (uint64_t) a << 32 | b << 16 | c));
}

static inline void
set_bit(const MoleculeSigner *signer, uint64_t hash, bool wanted)
{
	signer->marks[hash_reduce(hash, signer->bit_count)] |= wanted;
}

static inline void
set_two_bits(const MoleculeSigner *signer, uint64_t hash)
{
	set_bit(signer, hash, true);
	set_bit(signer, stir(hash), true);
}

/* All features mark the same counts, or sharing a slot could make a molecule skip a mark. */
static inline void
count_repeat(MoleculeSigner *signer, uint64_t hash)
{
	uint32_t slot = (uint32_t) (hash >> 20) % TALLY_SLOTS;
	int count = signer->tallies[slot] += signer->tallies[slot] < HIGHEST_COUNT;

	set_bit(signer, small_feature(0, 0, slot, count), MARKED_COUNTS >> count & 1);
}

static void
label_atoms(MoleculeSigner *signer, Arena *arena)
{
	const Invariants *invariants = signer->invariants;
	int count = invariants->skeleton.graph->node_count;
	uint8_t **labels = signer->atom_labels;

	labels[BY_ELEMENT] = invariants->skeleton.elements;
	for (int labelling = BY_ELEMENT + 1; labelling < ATOM_LABELLING_COUNT; labelling++)
		labels[labelling] = arena_fill(arena, count, 1);
	for (int i = 0; i < count; i++)
	{
		uint32_t properties = invariants->properties[i];
		int element = invariants->skeleton.elements[i];
		int family = invariants->families[i];
		bool aromatic = properties & PROPERTY(IS_AROMATIC);
		bool typed = element != WILDCARD && (aromatic || (properties & PROPERTY(IS_ALIPHATIC)));

		labels[BY_TYPE][i] = (uint8_t) (typed ? element + aromatic * AROMATIC_TYPE : 0);
		labels[BY_FAMILY][i] = (uint8_t) (family == FAMILY_HETERO ? FAMILY_UNKNOWN : family);
		labels[CARBON_OR_HETERO][i] = (uint8_t) MIN_OF(family, FAMILY_CARBON + 1);
		labels[BY_BRANCHING][i] =
			(properties >> HAS_DEGREE_2 & 1) | (properties >> HAS_DEGREE_3_OR_MORE & 1) << 1;
	}
}

static void
label_bonds(MoleculeSigner *signer, Arena *arena)
{
	const Invariants *invariants = signer->invariants;
	const Graph *graph = invariants->skeleton.graph;
	const uint8_t *branching = signer->atom_labels[BY_BRANCHING];
	uint8_t **labels = signer->bond_labels;

	labels[BY_KIND] = invariants->skeleton.kinds;
	for (int labelling = BY_KIND + 1; labelling < BOND_LABELLING_COUNT; labelling++)
		labels[labelling] = ARENA_ARRAY(arena, uint8_t, graph->edge_count);
	for (int i = 0; i < graph->edge_count; i++)
	{
		bool chain = (invariants->bonds[i] & BONDS_IN_RINGS) == 0;
		bool ring = (invariants->bonds[i] & BONDS_IN_CHAINS) == 0;
		bool alike = branching[graph->edges[i].from] == branching[graph->edges[i].to];

		labels[BY_ORDER][i] = bond_set_order(invariants->bonds[i]);
		labels[RING_OR_CHAIN][i] = chain | ring << 1;
		labels[RING_ONLY][i] = ring;
		labels[CHAIN_BY_ORDER][i] = chain * labels[BY_ORDER][i];
		labels[BETWEEN_LIKE_BRANCHING][i] = alike * labels[RING_OR_CHAIN][i];
	}
}

/* Moves the features of up to that many bonds to the front, and returns their number. */
static int
keep_small(Feature *items, int count, int max_bonds)
{
	int kept = 0;

	for (int i = 0; i < count && max_bonds > 0; i++)
	{
		items[kept] = items[i];
		kept += feature_size(items[i]) <= max_bonds;
	}
	return kept;
}

ALWAYS_INLINE void
set_feature_bits(const MoleculeSigner *signer, const Feature *restrict items, int count,
				 uint64_t seed, bool second)
{
	uint8_t *restrict marks = signer->marks;
	uint32_t bit_count = signer->bit_count;

	for (int i = 0; i < count; i++)
	{
		uint64_t hash = stir(items[i] + seed);

		marks[hash_reduce(second ? stir(hash) : hash, bit_count)] = 1;
	}
}

static void
sign_view(MoleculeSigner *signer, const View *view, int salt)
{
	LabelledGraph graph = {signer->invariants->skeleton.graph, signer->atom_labels[view->atoms],
						   signer->bond_labels[view->bonds]};
	Features *features = &signer->features;
	uint64_t seed = hash_mix(salt);
	int count;

	features->count = 0;
	find_subtrees(&graph, view->max_bonds, view->paths_only, features);
	set_feature_bits(signer, features->items, features->count, seed, false);
	count = keep_small(features->items, features->count, view->doubled_up_to);
	set_feature_bits(signer, features->items, count, seed, true);
	count = keep_small(features->items, count, view->counted_up_to);
	for (int i = 0; i < count; i++)
		count_repeat(signer, stir(features->items[i] + seed));

	features->count = 0;
	if (view->has_cycles)
		add_cycles(&graph, &signer->cycles, features);
	for (int i = 0; i < features->count; i++)
	{
		set_two_bits(signer, stir(features->items[i] + seed));
		count_repeat(signer, stir(features->items[i] + seed));
	}
}

static void
sign_elements(MoleculeSigner *signer)
{
	const Skeleton *skeleton = &signer->invariants->skeleton;

	for (int atom = 0; atom < skeleton->graph->node_count; atom++)
	{
		uint64_t hash = small_feature(SALT_ELEMENT, skeleton->elements[atom], 0, 0);

		if (skeleton->elements[atom] == WILDCARD)
			continue;
		set_two_bits(signer, hash);
		set_bit(signer, stir(stir(hash)), skeleton->elements[atom] > FLUORINE);
		count_repeat(signer, hash);
	}
}

static void
sign_properties(const MoleculeSigner *signer, Salt salt, int element, uint32_t properties,
				int detail)
{
	for (; properties != 0; properties &= properties - 1)
		set_two_bits(signer, small_feature(salt, element, lowest_bit(properties), detail));
}

/* An atom's properties: alone, with each neighbour, and with its number of hetero neighbours. */
static void
sign_atom(MoleculeSigner *signer, int atom, int element)
{
	const Invariants *invariants = signer->invariants;
	uint32_t properties = invariants->properties[atom];
	int hetero = 0;
	int chain_hetero = 0;

	if (element == CARBON)
		properties &= PROPERTY(HAS_VALENCE_2) - 1;
	sign_properties(signer, SALT_PROPERTY, element, properties, 0);
	sign_properties(signer, SALT_PROPERTY, element, properties & RARE_PROPERTIES, 1);
	for (uint32_t rest = properties & COUNTED_PROPERTIES; element != CARBON && rest != 0;
		 rest &= rest - 1)
		count_repeat(signer, small_feature(SALT_PROPERTY, element, lowest_bit(rest), 0));
	for_each_link (link, invariants->skeleton.graph, atom)
	{
		int neighbour = invariants->skeleton.elements[link->node];
		int order = signer->bond_labels[BY_ORDER][link->edge];

		if (neighbour != WILDCARD && order != BOND_NONE)
			sign_properties(signer, SALT_PAIR, element, properties & PAIRED_PROPERTIES,
							neighbour << 8 | order);
		if (invariants->families[link->node] <= FAMILY_CARBON)
			continue;
		if (++hetero > 1)
			sign_properties(signer, SALT_CROWD, element, properties & CROWDED_PROPERTIES, hetero);
		if ((invariants->bonds[link->edge] & BONDS_IN_RINGS) == 0 && ++chain_hetero > 1)
			sign_properties(signer, SALT_CHAIN_CROWD, element, properties & CROWDED_PROPERTIES,
							chain_hetero);
	}
}

static void
sign_atoms(MoleculeSigner *signer)
{
	const Invariants *invariants = signer->invariants;
	uint32_t ticks = 0;

	for (int atom = 0; atom < invariants->skeleton.graph->node_count; atom++)
	{
		int family = invariants->families[atom];

		host_tick(&ticks);
		if (family == FAMILY_HALOGEN || family == FAMILY_EXOTIC)
		{
			set_two_bits(signer, small_feature(SALT_FAMILY, family, 0, 0));
			count_repeat(signer, small_feature(SALT_FAMILY, family, 0, 0));
		}
		if (invariants->skeleton.elements[atom] != WILDCARD)
			sign_atom(signer, atom, invariants->skeleton.elements[atom]);
	}
}

static void
start_region(MoleculeSigner *signer, uint8_t *marks, int word_count)
{
	signer->marks = marks;
	signer->bit_count = 64 * word_count;
	memset(signer->tallies, 0, sizeof(signer->tallies));
}

static bool
sign(const Invariants *invariants, Arena *arena, uint64_t *words, int word_count)
{
	int forgiving_words = signature_forgiving_words(word_count);
	uint8_t *marks = ARENA_ZEROS(arena, uint8_t, 64 * word_count);
	MoleculeSigner signer;

	signer.invariants = invariants;
	signer.features = features_start(arena, MAX_FEATURES);
	signer.cycles = find_cycles(invariants->skeleton.graph, MAX_FEATURES, arena);
	label_atoms(&signer, arena);
	label_bonds(&signer, arena);

	start_region(&signer, marks, forgiving_words);
	sign_elements(&signer);
	sign_view(&signer, &forgiving_view, SALT_FORGIVING_VIEW);

	start_region(&signer, marks + 64 * forgiving_words, word_count - forgiving_words);
	sign_atoms(&signer);
	for (int i = 0; i < COUNT_OF(strict_views) && !signer.features.overflowed; i++)
		sign_view(&signer, &strict_views[i], SALT_STRICT_VIEWS + i);
	/* The product gathers the low bits of eight bytes in its top byte. */
	for (int i = 0; i < 8 * word_count; i++)
		words[i / 8] |= load_word(marks + 8 * i) * 0x0102040810204080 >> 56 << i % 8 * 8;
	return !signer.features.overflowed && !signer.cycles.overflowed;
}

bool
molecule_signature(const Molecule *molecule, Arena *arena, uint64_t *words, int word_count)
{
	Invariants invariants = invariants_of_molecule(molecule, arena);

	memset(words, 0, sizeof(uint64_t) * word_count);
	return sign(&invariants, arena, words, word_count);
}

void
add_part_signature(const PatternPart *part, const PartProfile *profile, Arena *arena,
				   uint64_t *words, int word_count)
{
	Arena mark = *arena;
	Invariants invariants = invariants_of_part(part, profile, arena);

	sign(&invariants, arena, words, word_count);
	arena_rewind(arena, &mark);
}
