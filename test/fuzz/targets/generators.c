/* The fingerprints and countprints of a molecule, and the environments of its Morgan features. */
#include "../fuzz.h"

#include "chem/smiles/smiles.h"
#include "fingerprint/fingerprint.h"
#include "fingerprint/morgan_environment.h"
#include "match/pattern.h"

#define BITS 1001

/* More would let the subgraphs of one input take seconds. */
#define MOST_BONDS 80
#define MOST_NEIGHBOURS 8

static bool
is_quick(const Draft *draft)
{
	for (int atom = 0; atom < draft->graph.node_count; atom++)
	{
		if (graph_degree(&draft->graph, atom) > MOST_NEIGHBOURS)
			return false;
	}
	return draft->graph.edge_count <= MIN_OF(MOST_BONDS, draft->graph.node_count + 8);
}

static void
check_environments(const Draft *draft)
{
	MorganFeatures features = find_morgan_features(draft, morgan_atom_codes(draft), 2);
	EnvironmentWriter *writer = environment_writer_create(draft);

	for (int i = 0; i < features.count; i++)
	{
		const char *smarts = morgan_environment_smarts(writer, features.items[i]);
		Problem problem;
		Pattern pattern;

		fuzz_expect(pattern_from_smarts(smarts, draft->arena, &problem, &pattern),
					"%s is not a SMARTS", smarts);
	}
}

static void
check_counts(const Molecule *molecule, CountprintKind kind, Arena *arena)
{
	FeatureTally tally = {arena};
	Problem problem;
	Countprint print;

	tally_molecule(&tally, molecule, kind);
	fuzz_expect(tally_pack(&tally, kind, &problem, &print), "no countprint");
}

FUZZ_TARGET(generators)
{
	Problem problem;
	Molecule molecule;
	Draft draft;

	if (!molecule_from_smiles(input.chars, arena, &problem, &molecule))
		return false;
	draft = molecule_unpack(&molecule, arena);
	if (!is_quick(&draft))
		return false;
	for (Scheme scheme = SCHEME_MORGAN; scheme <= SCHEME_LAYERED; scheme++)
		fill_molecule_fingerprint(&molecule, scheme, 3, arena,
								  ARENA_ZEROS(arena, uint8_t, (BITS + 7) / 8), BITS);
	check_counts(&molecule, (CountprintKind){SCHEME_MORGAN, 3, UNFOLDED_SIZE}, arena);
	check_counts(&molecule, (CountprintKind){SCHEME_ATOM_PAIR, 0, BITS}, arena);
	check_environments(&draft);
	return true;
}
