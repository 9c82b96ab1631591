#include "unit.h"

#include "base/popcount.h"
#include "fingerprint/fingerprint.h"
#include "screen/screen.h"

#define WORDS (DEFAULT_SIGNATURE_BYTES / 8)
#define POOL 300
#define FINGERPRINT_BYTES 125

typedef struct SignedMolecule
{
	Molecule molecule;
	uint8_t signature[8 * WORDS];
	uint8_t fingerprints[2][FINGERPRINT_BYTES];
} SignedMolecule;

static void
fill_row(SignedMolecule *row, Molecule molecule, Arena *arena)
{
	Arena mark = *arena;
	uint64_t words[WORDS];

	*row = (SignedMolecule){molecule};
	expect(molecule_signature(&molecule, arena, words, WORDS), "a small molecule is too rich");
	for (size_t i = 0; i < WORDS; i++)
		store_word(row->signature + 8 * i, words[i]);
	fill_tree_fingerprint(&molecule, arena, row->fingerprints[0], 8 * FINGERPRINT_BYTES);
	fill_path_fingerprint(&molecule, arena, row->fingerprints[1], 8 * FINGERPRINT_BYTES);
	arena_rewind(arena, &mark);
}

static SignedMolecule *
make_pool(Random *random, Arena *arena)
{
	SignedMolecule *pool = ARENA_ARRAY(arena, SignedMolecule, POOL);

	for (int i = 0; i < POOL; i++)
		fill_row(&pool[i], random_molecule(random, arena), arena);
	return pool;
}

typedef struct Tally
{
	int hits;
	int rejected;
} Tally;

/* "query" is the row that the plan was made from, if any. */
static void
screen_pool(const SearchPlan *plan, const SignedMolecule *query, const char *name,
			const SignedMolecule *pool, Tally *tally, Arena *arena)
{
	Screen screen = screen_for_pattern(&plan->pattern, &plan->profile, WORDS, arena);
	Matcher *matcher = matcher_create(plan);

	for (const SignedMolecule *row = pool; row < pool + POOL; row++)
	{
		bool passes = screen_passes(&screen, row->signature);

		tally->rejected += !passes;
		if (!matcher_finds(matcher, row->molecule.bytes, row->molecule.size))
			continue;
		tally->hits++;
		passes &= search_plan_may_match(plan, row->molecule.bytes);
		if (query != NULL)
			passes &= bits_contain(row->signature, query->signature,
								   (size_t) 8 * signature_forgiving_words(WORDS)) &&
					  bits_contain(row->fingerprints[0], query->fingerprints[0],
								   sizeof(row->fingerprints)) &&
					  summary_covers(summary_load(row->molecule.bytes + MOLECULE_SUMMARY_AT),
									 summary_load(query->molecule.bytes + MOLECULE_SUMMARY_AT));
		if (!passes)
			expect(false, "%s loses %s", name, molecule_to_smiles(&row->molecule, arena));
	}
}

static void
patterns_lose_no_hit(Arena *arena)
{
	Random random = {8};
	const SignedMolecule *pool = make_pool(&random, arena);
	Arena mark = *arena;
	Tally tally = {0, 0};

	for (int round = 0; round < rounds(5000); round++, arena_rewind(arena, &mark))
	{
		const char *smarts = mutated(sample_smarts, sample_smarts_count, &random, arena);
		Problem problem;
		Pattern pattern;

		if (pattern_from_smarts(smarts, arena, &problem, &pattern))
			screen_pool(plan_of_pattern(&pattern), NULL, smarts, pool, &tally, arena);
	}
	expect(tally.hits > 10000 && tally.rejected > tally.hits, "%d hits, %d rows rejected",
		   tally.hits, tally.rejected);
}

static void
molecules_lose_no_hit(Arena *arena)
{
	static const char *const pieces[] = {"CC",		  "C*N",	"c1ccccc1", "C=N",
										 "[H]/N=C/C", "[2H]C",	"N->[Pt]",	"[O-]",
										 "C1CCC1",	  "FP(F)F", "[H]*",		"C(=O)O"};
	Random random = {9};
	const SignedMolecule *pool = make_pool(&random, arena);
	Arena mark = *arena;
	Tally tally = {0, 0};

	for (int round = 0; round < rounds(3000); round++, arena_rewind(arena, &mark))
	{
		const char *smiles = round % 2
								 ? mutated(pieces, COUNT_OF(pieces), &random, arena)
								 : mutated(sample_smiles, sample_smiles_count, &random, arena);
		Molecule molecule;
		Problem problem;
		SignedMolecule query;

		if (!molecule_from_smiles(smiles, arena, &problem, &molecule))
			continue;
		fill_row(&query, molecule, arena);
		screen_pool(plan_of_molecule(&molecule, arena), &query, smiles, pool, &tally, arena);
	}
	expect(tally.hits > 10000 && tally.rejected > tally.hits, "%d hits, %d rows rejected",
		   tally.hits, tally.rejected);
}

UNIT_SUITE(screen)
{
	run_test("no summary or screen of a pattern loses a hit", patterns_lose_no_hit);
	run_test("nor does a molecule's, in either direction, or a fingerprint", molecules_lose_no_hit);
}
