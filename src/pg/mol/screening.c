#include "pg/mol/screening.h"

#include "utils/rel.h"

#include "base/popcount.h"

void
sign_molgraph(Bytes molgraph, uint8_t *signature, int word_count)
{
	uint64_t words[MAX_SIGNATURE_WORDS];
	StackArena stack;
	Molecule molecule;
	bool complete;

	molecule_view(molgraph.data, molgraph.size, &molecule);
	complete = molecule_signature(&molecule, arena_on_stack(&stack), words, word_count);
	arena_release(&stack.arena);
	for (int i = 0; i < word_count; i++)
		store_word(signature + (size_t) 8 * i, complete ? words[i] : UINT64_MAX);
}

void
query_prepare_for_index(MolQuery *query, int signature_words)
{
	if (query->kind == STRATEGY_WITHIN)
	{
		size_t size = (size_t) 8 * signature_words;
		size_t forgiving = (size_t) 8 * signature_forgiving_words(signature_words);

		query->signature = arena_alloc(query->arena, size);
		sign_molgraph(query->value, query->signature, signature_words);
		memset(query->signature + forgiving, 0xff, size - forgiving);
	}
	else
		query->screen =
			screen_for_pattern(&query->pattern, &query->profile, signature_words, query->arena);
	query->signature_words = signature_words;
}

bool
may_lie_within(const uint8_t *whole, const uint8_t *row, int word_count)
{
	size_t size = (size_t) 8 * word_count;

	return bits_contain(whole, row, size) ||
		   (load_word(row) == UINT64_MAX && count_string_bits(row, size) == 8 * size);
}

bool
query_admits(const MolQuery *query, const uint8_t *signature)
{
	if (query->kind == STRATEGY_WITHIN)
		return may_lie_within(query->signature, signature, query->signature_words);
	return screen_passes(&query->screen, signature);
}

void
warn_of_signature_scheme(Relation index)
{
	ereport(WARNING, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
			errmsg("index \"%s\" holds signatures of another release of motif",
				   RelationGetRelationName(index)),
			errdetail("Searches stay exact, but must test every row."), errhint("REINDEX it."));
}
