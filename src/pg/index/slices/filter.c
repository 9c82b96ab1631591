/*
 * Screening one segment.  The candidates start as its live rows, and each bit of the query ANDs its
 * slice into them: the bit-sliced signature file.  If the query has bits 3 and 9, whose slices are
 * 1011 and 0011, rows 3 and 4 remain.
 *
 * Rare slices go first, and a chunk of 512 rows that has become empty is not read again.  A choice,
 * such as [Cl,Br], tries each option on the rows that failed the options before it.  For "<@", the
 * slices of the bits that the query lacks remove rows instead.
 *
 * Every step only removes rows that cannot match, so stopping early is always safe.
 */
#include "pg/index/slices/filter.h"

#include "miscadmin.h"

/*
 * A slice costs a fraction of what testing one false candidate does.  So a search gives up on the
 * rest after this many in a row have removed nothing, plus some for each chunk that still has rows.
 */
#define IDLE_SLICES 12
#define IDLE_SLICES_PER_CHUNK 3

#define PREFETCHED_CHUNKS 16
#define DENSITY_LEVELS 256

void
select_live_rows(Filter *filter)
{
	const DirectoryEntry *entry = filter->segment.entry;
	RowSet *set = &filter->set;

	set->chunk_count = entry->live_count > 0 ? filter->segment.shape.chunk_count : 0;
	for (int chunk = 0; chunk < set->chunk_count; chunk++)
		set->chunks[chunk] = (uint8_t) chunk;
	if (entry->live_count < entry->row_count)
	{
		copy_live_slice(&filter->segment, set->rows);
		return;
	}
	memset(&set->rows[set->chunk_count - 1], 0, sizeof(Chunk));
	memset(set->rows, 0xff, sizeof(uint64_t) * (entry->row_count / 64));
	if (entry->row_count % 64 != 0)
		slice_words(set->rows)[entry->row_count / 64] = low_bits(entry->row_count % 64);
}

static bool
narrow(Filter *filter, RowSet *set, int slice, bool wanted)
{
	return filter->kernels->narrow(set->rows, segment_slice(&filter->segment, slice, 0), wanted,
								   set->chunks, &set->chunk_count);
}

void
keep_nulls(Filter *filter, bool wanted)
{
	if (filter->segment.header->null_count > 0)
		narrow(filter, &filter->set, NULL_SLICE(filter->segment.header->word_count), wanted);
	else if (wanted)
		filter->set.chunk_count = 0;
}

/* Lists the bits of some words, those with the fewest rows first, and returns their number. */
static int
order_by_density(Filter *filter, const Screen *screen, uint16 **ordered)
{
	uint16 *bits = ARENA_ARRAY(filter->arena, uint16, 64 * screen->word_count);
	uint8_t *densities = ARENA_ARRAY(filter->arena, uint8_t, 64 * screen->word_count);
	uint16 starts[DENSITY_LEVELS + 1] = {0};
	int count = 0;

	for (const ScreenWord *word = screen->words; word < screen->words + screen->word_count; word++)
	{
		int first = 64 * word->index;
		const uint8_t *page = cursor_page(&filter->segment, &filter->segment.densities,
										  DENSITY_PAGE + first / PAYLOAD_BYTES);

		for (uint64_t rest = word->bits; rest != 0; rest &= rest - 1)
		{
			bits[count] = (uint16) (first + lowest_bit(rest));
			densities[count] = page[bits[count] % PAYLOAD_BYTES];
			starts[densities[count++] + 1]++;
		}
	}
	for (int level = 0; level < DENSITY_LEVELS; level++)
		starts[level + 1] += starts[level];
	*ordered = ARENA_ARRAY(filter->arena, uint16, count);
	for (int i = 0; i < count; i++)
		(*ordered)[starts[densities[i]]++] = bits[i];
	return count;
}

/* Keeps the rows that have all the screen's bits, or that have none of them. */
static void
narrow_by_bits(Filter *filter, RowSet *set, const Screen *screen, bool wanted)
{
	Arena mark = *filter->arena;
	uint16 *bits;
	int count = order_by_density(filter, screen, &bits);
	const Chunk *next = NULL;
	int idle = 0;

	CHECK_FOR_INTERRUPTS();
	for (int i = 0; i <= count && set->chunk_count > 0; i++)
	{
		const Chunk *slice = next;

		/* Each slice is fetched from memory while the one before it is used. */
		if (i < count)
			next = segment_slice(&filter->segment, bits[wanted ? i : count - 1 - i], i % 2);
		for (int j = 0; j < Min(set->chunk_count, PREFETCHED_CHUNKS) && i < count; j++)
			__builtin_prefetch(&next[set->chunks[j]]);
		if (slice == NULL)
			continue;
		idle = filter->kernels->narrow(set->rows, slice, wanted, set->chunks, &set->chunk_count)
				   ? 0
				   : idle + 1;
		if (idle > IDLE_SLICES + IDLE_SLICES_PER_CHUNK * set->chunk_count)
			break;
	}
	arena_rewind(filter->arena, &mark);
}

static void
copy_rows(RowSet *to, const RowSet *from)
{
	to->chunk_count = from->chunk_count;
	for (int i = 0; i < from->chunk_count; i++)
	{
		to->chunks[i] = from->chunks[i];
		to->rows[from->chunks[i]] = from->rows[from->chunks[i]];
	}
}

/* Takes the rows of a subset away. */
static void
remove_rows(RowSet *set, const RowSet *subset)
{
	static const Chunk none = {{0}};
	int kept = 0;

	for (int i = 0; i < subset->chunk_count; i++)
	{
		for (int word = 0; word < CHUNK_WORDS; word++)
			set->rows[subset->chunks[i]].words[word] ^= subset->rows[subset->chunks[i]].words[word];
	}
	for (int i = 0; subset->chunk_count > 0 && i < set->chunk_count; i++)
	{
		set->chunks[kept] = set->chunks[i];
		kept += memcmp(&set->rows[set->chunks[i]], &none, sizeof(Chunk)) != 0;
	}
	if (subset->chunk_count > 0)
		set->chunk_count = kept;
}

static void
apply_screen(Filter *filter, RowSet *set, const Screen *screen)
{
	Arena mark = *filter->arena;
	RowSet *failing = screen->choice_count > 0 ? ARENA_ARRAY(filter->arena, RowSet, 2) : NULL;

	narrow_by_bits(filter, set, screen, true);
	for (int i = 0; i < screen->choice_count && set->chunk_count > 0; i++)
	{
		RowSet *passing = failing + 1;

		copy_rows(failing, set);
		for (int option = 0; option < screen->choices[i].option_count && failing->chunk_count > 0;
			 option++)
		{
			copy_rows(passing, failing);
			apply_screen(filter, passing, &screen->choices[i].options[option]);
			remove_rows(failing, passing);
		}
		remove_rows(set, failing);
	}
	arena_rewind(filter->arena, &mark);
}

static void
apply_within(Filter *filter, const Condition *condition)
{
	int word_count = filter->segment.header->word_count;
	uint8_t *lacking = ARENA_ARRAY(filter->arena, uint8_t, 8 * word_count);
	RowSet *failing = ARENA_ARRAY(filter->arena, RowSet, 2);
	RowSet *passing = failing + 1;
	Screen screen;

	for (int i = 0; i < 8 * word_count; i++)
		lacking[i] = ~condition->bits[i];
	screen = screen_for_bits(lacking, word_count, filter->arena);
	copy_rows(failing, &filter->set);
	narrow(filter, failing, FULL_SLICE(word_count), false);
	if (condition->escape_bit != 0)
		narrow(filter, failing, condition->escape_bit, false);
	copy_rows(passing, failing);
	narrow_by_bits(filter, passing, &screen, false);
	remove_rows(failing, passing);
	remove_rows(&filter->set, failing);
}

static void
keep_row(void *state, int row, double similarity)
{
	RowSet *set = state;
	int chunk = row / CHUNK_ROWS;

	if (set->chunk_count == 0 || set->chunks[set->chunk_count - 1] != chunk)
	{
		set->chunks[set->chunk_count++] = (uint8_t) chunk;
		memset(&set->rows[chunk], 0, sizeof(Chunk));
	}
	bits_add(slice_words(set->rows), row);
}

static void
apply_similarity(Filter *filter, const Condition *condition)
{
	RowSet *similar = ARENA_ARRAY(filter->arena, RowSet, 1);

	similar->chunk_count = 0;
	visit_similar_rows(filter, condition, condition->threshold, keep_row, similar);
	copy_rows(&filter->set, similar);
}

void
apply_condition(Filter *filter, const Condition *condition)
{
	Arena mark = *filter->arena;

	if (filter->set.chunk_count == 0)
		return;
	if (condition->kind == CONDITION_SCREEN)
		apply_screen(filter, &filter->set, &condition->screen);
	else if (condition->kind == CONDITION_WITHIN)
		apply_within(filter, condition);
	else
		apply_similarity(filter, condition);
	arena_rewind(filter->arena, &mark);
}

bool
row_meets(const IndexRow *row, const Condition *condition, int word_count)
{
	return row->popcount != NULL_POPCOUNT && condition_admits(condition, row->bits, 8 * word_count);
}
