/*
 * Similarity within one segment.  Adding up the query's slices gives each row's common bits.  The
 * sums are bit-sliced too: plane p holds bit p of every row's count, so 512 rows are added at once.
 *
 * A query of q bits and a row of r bits reach a Tanimoto similarity of t only with at least
 * t (q + r) / (1 + t) bits in common.  For q = 40, r = 45 and t = 0.7, that is 35.  Rows are sorted
 * by popcount, so the least popcount of a chunk gives a tight bound for all its rows, and only the
 * few that reach it are looked at one by one.  The bound may be too low, but never too high.
 */
#include "pg/index/slices/filter.h"

#include "miscadmin.h"

typedef struct SimilarScan
{
	Filter *filter;
	const Condition *condition;
	int popcount; /* of the query */
	Counters counters;
} SimilarScan;

static int
least_common_in_chunk(const SimilarScan *search, int chunk, double threshold)
{
	int least_popcount = search->filter->segment.header->least_popcounts[chunk];
	int surplus = search->condition->surplus;
	int least = least_common_bits(search->condition->measure, threshold,
								  search->popcount + least_popcount + 2 * surplus);

	return Max(least - surplus, 0);
}

/* Drops the chunks whose rows all have too few bits or too many. */
static void
prune_chunks(const SimilarScan *search, double threshold)
{
	const Segment *segment = &search->filter->segment;
	RowSet *set = &search->filter->set;
	int kept = 0;

	for (int i = 0; i < set->chunk_count; i++)
	{
		int chunk = set->chunks[i];
		int most_common = search->popcount;

		if (chunk + 1 < segment->shape.chunk_count)
			most_common = Min(most_common, segment->header->least_popcounts[chunk + 1]);
		set->chunks[kept] = (uint8_t) chunk;
		kept += most_common >= least_common_in_chunk(search, chunk, threshold);
	}
	set->chunk_count = kept;
}

static void
count_common_bits(SimilarScan *search)
{
	static const Chunk empty_slice[PAGE_CHUNKS];
	Filter *filter = search->filter;
	const RowSet *set = &filter->set;
	Counters *counters = &search->counters;
	const Chunk *slices[SLICES_PER_ADDITION];
	int count = 0;

	counters->plane_count = Max(LEAST_PLANES, highest_bit(search->popcount | 1) + 1);
	counters->planes = arena_vectors(filter->arena, sizeof(Chunk) * counters->plane_count *
														filter->segment.shape.chunk_count);
	for (int word = 0; word < filter->segment.header->word_count; word++)
	{
		for (uint64_t rest = load_word(search->condition->bits + 8 * word); rest != 0;
			 rest &= rest - 1)
		{
			slices[count] = segment_slice(&filter->segment, 64 * word + lowest_bit(rest), count);
			if (++count < SLICES_PER_ADDITION)
				continue;
			CHECK_FOR_INTERRUPTS();
			filter->kernels->add(*counters, slices, set->chunks, set->chunk_count);
			count = 0;
		}
	}
	if (count == 0)
		return;
	while (count < SLICES_PER_ADDITION)
		slices[count++] = empty_slice;
	filter->kernels->add(*counters, slices, set->chunks, set->chunk_count);
}

static int
read_counter(const Chunk *planes, int plane_count, int row)
{
	int count = 0;

	for (int plane = 0; plane < plane_count; plane++)
		count |= bits_have(planes[plane].words, row % CHUNK_ROWS) << plane;
	return count;
}

void
visit_similar_rows(Filter *filter, const Condition *condition, const double *threshold,
				   SimilarRowVisitor visit, void *state)
{
	Arena mark = *filter->arena;
	RowSet *set = &filter->set;
	SimilarScan search = {
		filter, condition,
		count_string_bits(condition->bits, (size_t) 8 * filter->segment.header->word_count)};

	prune_chunks(&search, *threshold);
	if (set->chunk_count > 0)
		count_common_bits(&search);
	for (int i = 0; i < set->chunk_count; i++)
	{
		int chunk = set->chunks[i];
		int plane_count = search.counters.plane_count;
		const Chunk *planes = &search.counters.planes[chunk * plane_count];

		if (!filter->kernels->keep_at_least(&set->rows[chunk], planes, plane_count,
											least_common_in_chunk(&search, chunk, *threshold)))
			continue;
		for_each_row (row, set->rows, chunk)
		{
			Overlap overlap = {segment_popcount(&filter->segment, row), search.popcount,
							   read_counter(planes, plane_count, row)};
			double value = similarity_of_overlap(condition, overlap);

			if (value >= *threshold)
				visit(state, row, value);
		}
	}
	arena_rewind(filter->arena, &mark);
}
