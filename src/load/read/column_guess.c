#include "load/read/column_guess.h"

#include <stdlib.h>

#include "chem/molfile/sdf.h"
#include "load/read/names.h"
#include "load/read/structure.h"

/* A column of flags such as N, B or CO is worth less than one of real molecules. */
#define MOST_ATOMS_SCORED 8

/* How surely a header's cell names the structures. */
typedef enum Rank
{
	RANK_NONE,
	RANK_POSSIBLE,
	RANK_LIKELY,
	RANK_CERTAIN,
	RANK_WITH_STEREO,
} Rank;

int
numbered_field(const char *option)
{
	if (option == NULL || strlen(option) > 6 || option[strspn(option, "0123456789")] != '\0')
		return -1;
	return (int) strtol(option, NULL, 10) - 1;
}

static bool
is_one_of(const char *name, const char *const *list)
{
	while (*list != NULL && strcmp(name, *list) != 0)
		list++;
	return *list != NULL;
}

static Rank
rank_name(const char *name)
{
	static const char *const with_stereo[] = {"isomeric_smiles", "isomericsmiles", "isosmiles",
											  "cxsmiles", NULL};
	static const char *const certain[] = {"smiles", "canonical_smiles", "canonicalsmiles", "smi",
										  NULL};
	static const char *const possible[] = {"structure", "mol",	"molecule", "molfile",
										   "molblock",	"ctab", "smile",	NULL};

	if (is_one_of(name, with_stereo))
		return RANK_WITH_STEREO;
	if (is_one_of(name, certain))
		return RANK_CERTAIN;
	if (strstr(name, "smiles") != NULL)
		return RANK_LIKELY;
	return is_one_of(name, possible) ? RANK_POSSIBLE : RANK_NONE;
}

static Rank
rank_cell(Span cell, const char *wanted, Arena *arena)
{
	Arena mark = *arena;
	const char *name = column_name(cell, arena);
	Rank rank;

	if (wanted != NULL && numbered_field(wanted) < 0)
		rank = strcmp(name, column_name(span_of(wanted), arena)) == 0 ? RANK_CERTAIN : RANK_NONE;
	else
		rank = rank_name(name);
	arena_rewind(arena, &mark);
	return rank;
}

static int
score_cell(Span cell, Arena *arena)
{
	Arena mark = *arena;
	Problem problem;
	Molecule molecule;
	bool ok = !span_has(cell, '\0') && structure_read(cell, arena, &problem, &molecule);

	arena_rewind(arena, &mark);
	return ok ? MIN_OF(molecule.atom_count, MOST_ATOMS_SCORED) : 0;
}

static void
score_columns(LeadingRows *sample, Arena *arena)
{
	sample->scores = ARENA_ZEROS(arena, int, sample->width);
	sample->first_structures = ARENA_ARRAY(arena, int, sample->width);
	for (int column = 0; column < sample->width; column++)
	{
		sample->first_structures[column] = SAMPLE_ROWS;
		for (int row = sample->row_count - 1; row >= 0; row--)
		{
			const CsvRow *cut = &sample->rows[row];
			int score = column < cut->count ? score_cell(cut->cells[column], arena) : 0;

			sample->scores[column] += score;
			if (score > 0)
				sample->first_structures[column] = row;
		}
	}
}

static LeadingRows *
take_sample(Span text, char delimiter, Arena *arena)
{
	LeadingRows *sample = ARENA_ZEROS(arena, LeadingRows, 1);

	sample->delimiter = delimiter;
	for (size_t at = 0; at < text.length && sample->row_count < SAMPLE_ROWS;)
	{
		Span rest = span_after(text, at);
		size_t length = row_measure(rest, delimiter).length;
		CsvRow *row = &sample->rows[sample->row_count];

		at += length;
		if (row_is_blank((Span){rest.chars, length}, delimiter))
			continue;
		*row = row_split(rest, delimiter, MAX_DATA_FIELDS, arena);
		sample->width = MAX_OF(sample->width, row->count);
		sample->ends[sample->row_count++] = at;
	}
	score_columns(sample, arena);
	return sample;
}

static bool
is_wordwise(const LeadingRows *sample)
{
	return sample->delimiter == DELIMITER_BLANKS || sample->delimiter == DELIMITER_SMILES;
}

static int
filled_cells(const CsvRow *row)
{
	int count = 0;

	for (int i = 0; i < row->count; i++)
		count += row->cells[i].length > 0;
	return count;
}

/* A SMILES file seldom has a header, so there "not_a_smiles" is a bad record. */
static bool
may_be_smiles_file(const LeadingRows *sample, int column, Format format)
{
	return is_wordwise(sample) ||
		   (sample->delimiter == '\t' && column == 0 && format != FORMAT_CSV && sample->width <= 2);
}

/* How well a cell does as the heading of the structures; 0 if it is none. */
static int64_t
heading_merit(const LeadingRows *sample, int row, int column, Rank rank, Format format)
{
	bool has_structures = sample->scores[column] > 0;
	bool is_sure = rank >= RANK_CERTAIN;

	if (rank == RANK_NONE || sample->first_structures[column] < row ||
		(rank == RANK_LIKELY && may_be_smiles_file(sample, column, format)) ||
		(!has_structures && !is_sure))
		return 0;

	/* A title may speak of SMILES too, but it comes first and fills fewer cells. */
	return (int64_t) has_structures << 40 | (int64_t) rank << 32 |
		   (is_wordwise(sample) ? row : filled_cells(&sample->rows[row]));
}

static bool
is_allowed(int column, const ReadOptions *options)
{
	int number = numbered_field(options->structure_field);

	return number < 0 || column == number;
}

static Guess
guess_by_header(const LeadingRows *sample, Format format, const ReadOptions *options, Arena *arena)
{
	int rows = options->header_line == 0 ? SAMPLE_ROWS : options->header_line > 0;
	Guess best = {0};
	int64_t best_merit = 0;

	for (int row = 0; row < MIN_OF(rows, sample->row_count); row++)
	{
		for (int column = 0; column < sample->rows[row].count; column++)
		{
			Rank rank = rank_cell(sample->rows[row].cells[column], options->structure_field, arena);
			int64_t merit = heading_merit(sample, row, column, rank, format);

			if (merit > best_merit && is_allowed(column, options))
			{
				best = (Guess){sample, row, column};
				best_merit = merit;
			}
		}
	}
	return best;
}

/* Whether a cell that is no structure is words, rather than a SMILES gone wrong. */
static bool
is_wording(Span cell)
{
	size_t lower_case = 0;
	size_t foreign = 0;

	for (size_t i = 0; i < cell.length; i++)
	{
		if (strchr("[]=@\\", cell.chars[i]) != NULL)
			return false;
		lower_case += strchr("adefghijkmqtuvwxyz", cell.chars[i] | 0x20) != NULL;
		foreign += (unsigned char) cell.chars[i] > 127;
	}
	return foreign > 0 || (lower_case >= 2 && 4 * lower_case >= cell.length);
}

/* A header whose names mean nothing to us: the fullest early row, with words over the column. */
static int
find_unknown_header(const LeadingRows *sample, int column)
{
	int first = sample->first_structures[column];
	int fullest = 0;
	const CsvRow *header;

	for (int row = 1; row < first; row++)
	{
		if (filled_cells(&sample->rows[row]) > filled_cells(&sample->rows[fullest]))
			fullest = row;
	}
	header = &sample->rows[fullest];
	if (first == 0 || column >= header->count ||
		filled_cells(header) < MIN_OF(2, filled_cells(&sample->rows[first])))
		return NO_HEADER;
	return is_wording(header->cells[column]) ? fullest : NO_HEADER;
}

static Guess
guess_by_content(const LeadingRows *sample, const ReadOptions *options)
{
	Guess best = {0};

	for (int column = 0; column < sample->width; column++)
	{
		if (sample->scores[column] > 0 && is_allowed(column, options) &&
			(sample->delimiter != DELIMITER_SMILES || column == 0) &&
			(best.sample == NULL || sample->scores[column] > sample->scores[best.column]))
			best = (Guess){sample, NO_HEADER, column};
	}
	if (best.sample != NULL && options->header_line > 0)
		best.header = 0;
	else if (best.sample != NULL && options->header_line == 0 && !is_wordwise(sample))
		best.header = find_unknown_header(sample, best.column);
	return best;
}

static int
score_of(Guess guess)
{
	return guess.sample != NULL ? guess.sample->scores[guess.column] : -1;
}

/* The earlier wins a tie, but not if its delimiter never occurs. */
static Guess
better(Guess earlier, Guess later)
{
	if (earlier.sample != NULL && later.sample != NULL && score_of(later) == score_of(earlier) &&
		earlier.sample->width == 1 && later.sample->width > 1 && !is_wordwise(later.sample))
		return later;
	return score_of(later) > score_of(earlier) ? later : earlier;
}

/* Whether a header over the lines of a SMILES file says nothing about the rest of each line. */
static bool
is_mere_heading(Guess guess, Format format, const LeadingRows *lines)
{
	const LeadingRows *sample = guess.sample;
	int named = sample->rows[guess.header].count;
	int first = sample->first_structures[guess.column];

	if (format == FORMAT_CSV || guess.column > 0 || lines->scores[0] < score_of(guess))
		return false;
	return named == 1 ||
		   (is_wordwise(sample) && first < SAMPLE_ROWS && sample->rows[first].count < named);
}

static const char *
delimiters_to_try(Format format, const ReadOptions *options, Arena *arena)
{
	if (options->delimiter != '\0')
		return span_copy((Span){&options->delimiter, 1}, arena);
	return format == FORMAT_CSV ? "\t,;|\n " : "\n\t,;| ";
}

Guess
guess_columns(Span text, Format format, const ReadOptions *options, Arena *arena)
{
	const LeadingRows *lines = NULL;
	Guess named = {0};
	Guess unnamed = {0};

	for (const char *next = delimiters_to_try(format, options, arena); *next != '\0'; next++)
	{
		const LeadingRows *sample = take_sample(text, *next, arena);

		if (sample->row_count == 0)
			continue;
		if (*next == DELIMITER_SMILES)
			lines = sample;
		else
			named = better(named, guess_by_header(sample, format, options, arena));
		if (*next != DELIMITER_SMILES || options->header_line <= 0)
			unnamed = better(unnamed, guess_by_content(sample, options));
	}
	if (named.sample != NULL && lines != NULL && lines->width > 0 &&
		is_mere_heading(named, format, lines))
		return (Guess){lines, named.header, 0};
	if (options->structure_field != NULL && numbered_field(options->structure_field) < 0)
		return named;
	if (score_of(named) > 0 || (named.sample != NULL && !is_wordwise(named.sample)))
		return named;
	if (unnamed.sample == NULL && format == FORMAT_SMILES && lines != NULL && lines->width > 0)
		return (Guess){lines, NO_HEADER, 0};
	return unnamed;
}
