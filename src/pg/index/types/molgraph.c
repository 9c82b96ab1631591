/* molgraph in the indexes: a signature of hashed subtrees and cycles. */
#include "pg/index/types/define.h"

#include "pg/index/types/native.h"
#include "pg/mol/query.h"

/* Planning must cost less than a rare search does, so only this many values are tried. */
#define MOLECULES_TRIED 40
#define PATTERNS_TRIED 6

/*
 * A molecule too rich to enumerate gets all bits.  So it passes every screen, and as a query it
 * admits every row.
 */
static void
sign_molgraph(Datum value, uint8_t *signature, int word_count)
{
	uint64_t words[MAX_SIGNATURE_WORDS];
	StackArena stack;
	Molecule molecule = molgraph_view(value);
	bool complete;

	complete = molecule_signature(&molecule, arena_on_stack(&stack), words, word_count);
	arena_release(&stack.arena);
	for (int i = 0; i < word_count; i++)
		store_word(signature + (size_t) 8 * i, complete ? words[i] : UINT64_MAX);
}

/* All the bits that a substructure of the molecule may have. */
static uint8_t *
bits_of_substructures(Datum molgraph, int word_count, Arena *arena)
{
	size_t size = (size_t) 8 * word_count;
	size_t forgiving = (size_t) 8 * signature_forgiving_words(word_count);
	uint8_t *bits = arena_alloc(arena, size);

	sign_molgraph(molgraph, bits, word_count);
	memset(bits + forgiving, 0xff, size - forgiving);
	return bits;
}

static Condition
make_condition(Strategy strategy, Datum argument, int word_count, Arena *arena)
{
	MolQuery *query;

	if (strategy == STRATEGY_WITHIN)
		return (Condition){CONDITION_WITHIN,
						   .bits = bits_of_substructures(argument, word_count, arena)};
	query = query_parse(query_bytes(argument, strategy), strategy, arena);
	return (Condition){CONDITION_SCREEN,
					   screen_for_pattern(&query->pattern, &query->profile, word_count, arena)};
}

static void *
collect_summaries(const ColumnSample *sample)
{
	Summary *summaries = palloc(sizeof(Summary) * sample->count);

	for (int i = 0; i < sample->count; i++)
		summaries[i] = summary_load(molgraph_bytes(sample->values[i]).data + MOLECULE_SUMMARY_AT);
	return summaries;
}

/* The summaries of the whole sample are tested, and a few of the molecules that pass are matched.
 */
static double
estimate_hits(const ColumnSample *sample, Strategy strategy, Datum argument, Arena *arena)
{
	const Summary *summaries = sample->digest;
	Bytes value = query_bytes(argument, strategy);
	MolQuery *query = strategy == STRATEGY_PATTERN ? query_compile(value, strategy, arena) : NULL;
	Summary summary =
		query != NULL ? query->plan->summary : summary_load(value.data + MOLECULE_SUMMARY_AT);
	int *passing = ARENA_ARRAY(arena, int, sample->count);
	int passing_count = 0;
	int tried;
	int hits = 0;

	for (int i = 0; i < sample->count; i++)
	{
		passing[passing_count] = i;
		passing_count += strategy == STRATEGY_WITHIN ? summary_covers(summary, summaries[i])
													 : summary_covers(summaries[i], summary);
	}
	if (passing_count == 0)
		return 0;
	if (strategy == STRATEGY_CONTAINS)
		query = query_compile(value, strategy, arena);
	tried = Min(passing_count, strategy == STRATEGY_WITHIN ? PATTERNS_TRIED : MOLECULES_TRIED);
	for (int i = 0; i < tried; i++)
	{
		Bytes row =
			molgraph_bytes(sample->values[passing[spread_position(i, tried, passing_count)]]);
		Matcher *matcher =
			(query != NULL ? query : query_compile(row, STRATEGY_CONTAINS, arena))->matcher;
		Bytes whole = query != NULL ? row : value;

		hits += matcher_probably_finds(matcher, whole.data, whole.size);
	}
	return Max(hits, UNSEEN_HITS) * passing_count / tried;
}

const IndexedType indexed_molgraph = {
	.strategies = 1 << STRATEGY_CONTAINS | 1 << STRATEGY_WITHIN | 1 << STRATEGY_PATTERN,
	.signature_scheme = SIGNATURE_SCHEME,
	.fill_bits = sign_molgraph,
	.make_condition = make_condition,
	.digest_sample = collect_summaries,
	.estimate_hits = estimate_hits,
};

DEFINE_INDEXED_TYPE(molgraph, &indexed_molgraph);
