/* molreaction in the indexes: a signature of each role's molecules, and of the centre. */
#include "pg/index/types/define.h"

#include "pg/index/types/native.h"
#include "pg/reaction/molreaction_query.h"
#include "react/search/signature.h"

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define REACTIONS_TRIED 64
#define QUERIES_TRIED 4

static void
sign_molreaction(Datum value, uint8_t *bits, int word_count)
{
	Reaction reaction = molreaction_view(value);
	StackArena stack;

	reaction_signature(&reaction, arena_on_stack(&stack), bits, word_count);
	arena_release(&stack.arena);
}

static Condition
make_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	size_t size = (size_t) 8 * word_count;
	size_t forgiving = (size_t) 8 * reaction_forgiving_words(word_count);
	uint8_t *bits = arena_alloc(arena, size);
	ReactionQuery query;
	StackArena stack;

	if (strategy == STRATEGY_WITHIN)
	{
		sign_molreaction(argument, bits, word_count);
		memset(bits + forgiving, 0xff, size - forgiving);
		return (Condition){CONDITION_WITHIN, .bits = bits};
	}
	query = reaction_query_of_datum(argument, strategy, MEANING_WHOLE, arena_on_stack(&stack));
	reaction_query_signature(&query, &stack.arena, bits, word_count);
	arena_release(&stack.arena);
	return (Condition){CONDITION_SCREEN, screen_for_bits(bits, word_count, arena)};
}

static RoleSummaries
summaries_of(Datum value)
{
	Reaction reaction = molreaction_view(value);

	return reaction_summaries(&reaction);
}

static void *
collect_summaries(const ColumnSample *sample)
{
	RoleSummaries *summaries = palloc(sizeof(RoleSummaries) * sample->count);

	for (int i = 0; i < sample->count; i++)
		summaries[i] = summaries_of(sample->values[i]);
	return summaries;
}

static ReactionSearch *
compile_search(Datum value, Strategy kind, Arena *arena)
{
	ReactionQuery query = reaction_query_of_datum(value, kind, MEANING_WHOLE, arena);

	return reaction_search_compile(&query, arena);
}

/* The summaries of the whole sample are tested, and a few of the values that pass are searched. */
static double
estimate_hits(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	const RoleSummaries *rows = sample->digest;
	bool is_within = strategy == STRATEGY_WITHIN;
	ReactionSearch *search = is_within ? NULL : compile_search(argument, strategy, arena);
	RoleSummaries given = is_within ? summaries_of(argument) : reaction_search_summaries(search);
	int *passing = ARENA_ARRAY(arena, int, sample->count);
	int passing_count = 0;
	int tried;
	int hits = 0;

	for (int i = 0; i < sample->count; i++)
	{
		passing[passing_count] = i;
		passing_count += is_within ? role_summaries_cover(&given, &rows[i])
								   : role_summaries_cover(&rows[i], &given);
	}
	if (passing_count == 0)
		return 0;
	tried = Min(passing_count, is_within ? QUERIES_TRIED : REACTIONS_TRIED);
	for (int i = 0; i < tried; i++)
	{
		Datum row = sample->values[passing[spread_position(i, tried, passing_count)]];
		Reaction whole = molreaction_view(is_within ? argument : row);

		hits += reaction_search_probably_finds(
			is_within ? compile_search(row, STRATEGY_CONTAINS, arena) : search, &whole);
	}
	return Max(hits, UNSEEN_HITS) * passing_count / tried;
}

const IndexedType indexed_molreaction = {
	.strategies = 1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN | 1 << STRATEGY_PATTERN,
	.signature_scheme = REACTION_SIGNATURE_SCHEME,
	.fill_bits = sign_molreaction,
	.make_condition = make_condition,
	.digest_sample = collect_summaries,
	.estimate_hits = estimate_hits,
};

DEFINE_INDEXED_TYPE(molreaction, &indexed_molreaction);
