/*
 * mol, qmol and reaction in the indexes.  Their rows have the signatures of motif's own types, and
 * a condition asks only what holds under every setting.  A row that is itself a query gets all
 * bits, and so is always left to the operator.
 */
#include "pg/index/types/define.h"

#include "pg/index/types/native.h"
#include "pg/rdkit/mol_query.h"
#include "pg/rdkit/reaction_value.h"
#include "pg/reaction/molreaction_query.h"
#include "react/search/signature.h"

/* These take numbers that only fingerprints use otherwise. */
#define STRATEGY_EQUAL STRATEGY_BALL  /* @= */
#define STRATEGY_SCREEN STRATEGY_DICE /* ?> */

static bool
is_query_mol(Datum value)
{
	Molecule molecule = molgraph_view(value);

	return mol_attachment(&molecule) == ATTACHED_SMARTS;
}

static void
set_all_bits(Datum value, uint8_t *bits, int word_count)
{
	memset(bits, 0xff, (size_t) 8 * word_count);
}

static Condition
admit_all(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	return (Condition){CONDITION_SCREEN};
}

static double
decline_to_estimate(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	return NO_ESTIMATE;
}

static void
sign_mol(Datum value, uint8_t *bits, int word_count)
{
	(is_query_mol(value) ? set_all_bits : indexed_molgraph.fill_bits)(value, bits, word_count);
}

/* A molecule asks no less as the cartridge's query than as motif's, and no less of its equal. */
static Condition
mol_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	Pattern *pattern = ARENA_ARRAY(arena, Pattern, 1);
	PatternProfile profile;

	if (strategy == STRATEGY_PATTERN)
		rdkit_pattern(molpattern_bytes(argument), QUERY_IS_QMOL, arena, pattern);
	else if (strategy == STRATEGY_CONTAINS && is_query_mol(argument))
		rdkit_pattern(molgraph_bytes(argument), 0, arena, pattern);
	else
		return indexed_molgraph.make_condition(
			strategy == STRATEGY_EQUAL ? STRATEGY_CONTAINS : strategy, argument, word_count, arena);
	profile = profile_pattern(pattern, arena);
	return (Condition){CONDITION_SCREEN, screen_for_pattern(pattern, &profile, word_count, arena)};
}

static void *
digest_mols(const ColumnSample *sample)
{
	return indexed_molgraph.digest_sample(sample);
}

static double
estimate_mols(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	return strategy == STRATEGY_EQUAL
			   ? 0
			   : indexed_molgraph.estimate_hits(sample, strategy, argument, arena);
}

static const IndexedType indexed_mol = {
	.strategies =
		1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN | 1 << STRATEGY_PATTERN | 1 << STRATEGY_EQUAL,
	.signature_scheme = SIGNATURE_SCHEME,
	.fill_bits = sign_mol,
	.make_condition = mol_condition,
	.digest_sample = digest_mols,
	.estimate_hits = estimate_mols,
};

static const IndexedType indexed_qmol = {
	.strategies = 1 << STRATEGY_WITHIN,
	.signature_scheme = SIGNATURE_SCHEME,
	.fill_bits = set_all_bits,
	.make_condition = admit_all,
	.estimate_hits = decline_to_estimate,
};

static void
sign_reaction(Datum value, uint8_t *bits, int word_count)
{
	bool is_smarts = reaction_is_smarts(molreaction_bytes(value));

	(is_smarts ? set_all_bits : indexed_molreaction.fill_bits)(value, bits, word_count);
}

/* Agents may be ignored, and of several molecules on a side any one may be the one that is found.
 */
static Condition
reaction_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	uint8_t *bits = ARENA_ZEROS(arena, uint8_t, 8 * word_count);
	Strategy kind =
		reaction_is_smarts(molreaction_bytes(argument)) ? STRATEGY_PATTERN : STRATEGY_CONTAINS;
	ReactionQuery query;
	int kept = 0;

	if (strategy == STRATEGY_WITHIN)
		return admit_all(strategy, argument, word_count, arena);
	query = reaction_query_of_datum(argument, kind, MEANING_SIDES_APART, arena);
	query.role_counts[ROLE_AGENT] = 0;
	for (int i = 0; i < query.count; i++)
	{
		int count = query.role_counts[query.molecules[i].role];

		if (count == 1 || (count > 1 && strategy == STRATEGY_EQUAL))
			query.molecules[kept++] = query.molecules[i];
	}
	query.count = kept;
	reaction_query_signature(&query, arena, bits, word_count);
	return (Condition){CONDITION_SCREEN, screen_for_bits(bits, word_count, arena)};
}

static const IndexedType indexed_reaction = {
	.strategies =
		1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN | 1 << STRATEGY_SCREEN | 1 << STRATEGY_EQUAL,
	.signature_scheme = REACTION_SIGNATURE_SCHEME,
	.fill_bits = sign_reaction,
	.make_condition = reaction_condition,
	.estimate_hits = decline_to_estimate,
};

DEFINE_INDEXED_TYPE(motif_rdkit_mol, &indexed_mol);
DEFINE_INDEXED_TYPE(motif_rdkit_qmol, &indexed_qmol);
DEFINE_INDEXED_TYPE(motif_rdkit_reaction, &indexed_reaction);
