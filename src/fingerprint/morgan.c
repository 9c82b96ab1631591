/*
 * Morgan (ECFP) fingerprints, bit for bit RDKit's.  Each round gives every atom a code for its
 * surroundings one bond further out.  A set of bonds is a feature only once, with its lowest code.
 */
#include "fingerprint/morgan.h"

#include "base/hash.h"
#include "base/hash_table.h"
#include "fingerprint/rdkit_hash.h"

/* Only a large radius around atoms of dozens of bonds comes near. */
#define MAX_MORGAN_BYTES ((size_t) 256 << 20)

/* In a molecule with no more bonds than this, a set of them is its own hash, and needs no list. */
#define WORD_BONDS 64

/* The bonds around an atom. */
typedef struct Surroundings
{
	uint16_t *bonds;
	int bond_count;
	uint64_t hash;
} Surroundings;

/* A set of bonds that is a feature, or is about to be. */
typedef struct Seen
{
	Surroundings surroundings;
	int round;
	int atom;
} Seen;

typedef struct Morgan
{
	const Draft *draft;
	const uint32_t *codes;
	Surroundings *around;
	bool *finished;
	int *bond_marks;
	int mark;
	uint16_t *gathered;
	Seen *seen; /* with room for each atom in each round */
	HashTable seen_table;
} Morgan;

static uint32_t
atom_code(const Draft *draft, int i)
{
	const Atom *atom = &draft->atoms[i];
	double extra_mass = atom->isotope != 0 ? isotope_mass(atom->element, atom->isotope) -
												 elements[atom->element].weight
										   : 0;
	int facts[] = {atom->element, draft_connections(draft, i), draft_all_hydrogens(draft, i),
				   atom->charge, (int) extra_mass};
	uint32_t code = 0;

	for (int fact = 0; fact < COUNT_OF(facts); fact++)
		code = boost_combine(code, (uint32_t) facts[fact]);
	return atom->ring_count > 0 ? boost_combine(code, 1) : code;
}

/* Hashes the pairs of a bond type and a neighbour's code, in ascending order. */
static uint32_t
next_code(const Morgan *morgan, int atom, int round)
{
	uint32_t code = boost_combine(round, morgan->codes[atom]);
	uint64_t arms[MAX_DEGREE];
	int count = 0;

	for_each_link (link, &morgan->draft->graph, atom)
	{
		uint64_t arm = (uint64_t) rdkit_bond_type(morgan->draft->bonds[link->edge].kind) << 32 |
					   morgan->codes[link->node];

		for (int i = 0; i < count; i++)
		{
			uint64_t lower = MIN_OF(arms[i], arm);

			arm = MAX_OF(arms[i], arm);
			arms[i] = lower;
		}
		arms[count++] = arm;
	}
	for (int i = 0; i < count; i++)
		code = boost_combine(
			code, boost_combine(boost_combine(0, (uint32_t) (arms[i] >> 32)), (uint32_t) arms[i]));
	return code;
}

static void
gather(Morgan *morgan, Surroundings *result, int bond)
{
	if (morgan->bond_marks[bond] == morgan->mark)
		return;
	morgan->bond_marks[bond] = morgan->mark;
	result->bonds[result->bond_count++] = (uint16_t) bond;
	result->hash += hash_chain(0, bond);
}

static void
gather_all(Morgan *morgan, Surroundings *result, const Surroundings *from)
{
	for (int i = 0; i < from->bond_count; i++)
		gather(morgan, result, from->bonds[i]);
}

/* Leaves the new set's bonds marked.  They last until the next call. */
static Surroundings
widen(Morgan *morgan, int atom)
{
	Surroundings result = {morgan->gathered};

	if (morgan->draft->graph.edge_count <= WORD_BONDS)
	{
		for_each_link (link, &morgan->draft->graph, atom)
			result.hash |= bit_at(link->edge) | morgan->around[link->node].hash;
		result.hash |= morgan->around[atom].hash;
		return result;
	}
	morgan->mark++;
	gather_all(morgan, &result, &morgan->around[atom]);
	for_each_link (link, &morgan->draft->graph, atom)
	{
		gather(morgan, &result, link->edge);
		gather_all(morgan, &result, &morgan->around[link->node]);
	}
	return result;
}

static Surroundings
lasting_copy(Surroundings surroundings, Arena *arena)
{
	size_t size = sizeof(uint16_t) * surroundings.bond_count;

	if (size == 0)
		return surroundings;
	if (arena->held > MAX_MORGAN_BYTES)
		host_refuse("radius is too large for this molecule",
					"The surroundings of its atoms would pass the limit of 256 MB.");
	surroundings.bonds = memcpy(arena_alloc(arena, size), surroundings.bonds, size);
	return surroundings;
}

static bool
equals_marked(const Morgan *morgan, const Surroundings *marked, const Surroundings *other)
{
	if (marked->hash != other->hash || marked->bond_count != other->bond_count)
		return false;
	for (int i = 0; i < other->bond_count; i++)
	{
		if (morgan->bond_marks[other->bonds[i]] != morgan->mark)
			return false;
	}
	return true;
}

/*
 * Of the atoms with the same bonds around them, all but the first with the lowest code finish.
 * Returns the one copy of those bonds.
 */
static Surroundings
record_surroundings(Morgan *morgan, int atom, int round, Surroundings marked, const uint32_t *codes)
{
	HashProbe probe =
		hash_table_probe(&morgan->seen_table, hash_mix(marked.hash), morgan->draft->arena);
	int added = (int) morgan->seen_table.item_count;

	for (int known; (known = hash_table_next(&morgan->seen_table, &probe)) >= 0;)
	{
		Seen *seen = &morgan->seen[known];
		bool wins;

		if (!equals_marked(morgan, &marked, &seen->surroundings))
			continue;
		wins = seen->round == round && codes[atom] < codes[seen->atom];
		morgan->finished[wins ? seen->atom : atom] = true;
		seen->atom = wins ? atom : seen->atom;
		return seen->surroundings;
	}
	hash_table_add(&morgan->seen_table, probe, added);
	morgan->seen[added] = (Seen){lasting_copy(marked, morgan->draft->arena), round, atom};
	return morgan->seen[added].surroundings;
}

static void
run_round(Morgan *morgan, int round)
{
	const Graph *graph = &morgan->draft->graph;
	uint32_t *codes = ARENA_ZEROS(morgan->draft->arena, uint32_t, graph->node_count);
	Surroundings *around = ARENA_ARRAY(morgan->draft->arena, Surroundings, graph->node_count);

	for (int atom = 0; atom < graph->node_count; atom++)
	{
		around[atom] = morgan->around[atom];
		morgan->finished[atom] |= graph_degree(graph, atom) == 0;
		if (morgan->finished[atom])
			continue;
		if (graph->edge_count > WORD_BONDS)
			host_check_cancel();
		codes[atom] = next_code(morgan, atom, round);
		around[atom] = record_surroundings(morgan, atom, round, widen(morgan, atom), codes);
	}
	morgan->codes = codes;
	morgan->around = around;
}

uint32_t *
morgan_atom_codes(const Draft *draft)
{
	uint32_t *codes = ARENA_ARRAY(draft->arena, uint32_t, draft->graph.node_count);

	for (int atom = 0; atom < draft->graph.node_count; atom++)
		codes[atom] = atom_code(draft, atom);
	return codes;
}

MorganFeatures
find_morgan_features(const Draft *draft, const uint32_t *atom_codes, int radius)
{
	Arena *arena = draft->arena;
	int count = draft->graph.node_count;
	MorganFeatures features = {ARENA_ARRAY(arena, MorganFeature, count * (radius + 1))};
	Morgan morgan = {.draft = draft,
					 .codes = atom_codes,
					 .around = ARENA_ZEROS(arena, Surroundings, count),
					 .finished = ARENA_ZEROS(arena, bool, count),
					 .bond_marks = ARENA_ZEROS(arena, int, draft->graph.edge_count),
					 .gathered = ARENA_ARRAY(arena, uint16_t, draft->graph.edge_count),
					 .seen = ARENA_ARRAY(arena, Seen, count * radius)};

	hash_table_reserve(&morgan.seen_table, (size_t) count * radius, arena);
	for (int round = 0; round <= radius; round++)
	{
		for (int atom = 0; atom < count; atom++)
		{
			features.items[features.count] =
				(MorganFeature){morgan.codes[atom], (uint16_t) atom, (uint16_t) round};
			features.count += !morgan.finished[atom];
		}
		if (round < radius)
			run_round(&morgan, round);
	}
	return features;
}
