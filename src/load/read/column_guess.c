/*
 * A file's extension says little about its delimiter, and nothing about its header.  So the first
 * rows are cut at each delimiter in turn, and each cell is read as a structure.  A heading such as
 * "SMILES" over a column of structures settles the matter.  Failing that, the column with most
 * atoms wins, and a row of words above it is the header.
 *
 * In "Hits, March\nid;smiles\n7;CCO\n", only the semicolon gives a column of structures.  The
 * second row heads it, and so the first is a title.
 *
 * The rows up to the header are not records.  So a row is never taken for the header if a
 * structure stands above it in its column.
 */
#include "load/read/column_guess.h"

#include "load/buffer.h"
#include "load/read/names.h"
#include "load/read/stereo_column.h"

/* How surely a header's cell names the structures. */
typedef enum Rank
{
	RANK_NONE,
	RANK_POSSIBLE,
	RANK_LIKELY,
	RANK_CERTAIN,
	RANK_WITH_STEREO,
} Rank;

static bool
is_one_of(const char *name, const char *const *list)
{
	while (*list != NULL && strcmp(name, *list) != 0)
		list++;
	return *list != NULL;
}

static Rank
rank_for_molecules(const char *name)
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

static bool
speaks_of_smarts(const char *name)
{
	return strstr(name, "smarts") != NULL || strstr(name, "smirks") != NULL;
}

static Rank
rank_name(const char *name, StructureKind kind)
{
	static const char *const reactions[] = {
		"reaction",	 "reactions",  "rxn",
		"rsmi",		 "rxn_smiles", "reactionsmiles",
		"rxnsmiles", "mapped_rxn", "reactants_reagents_production",
		NULL};
	static const char *const queries[] = {"pattern",   "query",	   "substructure",
										  "transform", "template", NULL};

	if (kind == KIND_MOLECULE)
		return rank_for_molecules(name);
	if (strcmp(name, kind_names[kind].heading) == 0)
		return RANK_WITH_STEREO;
	if ((kind != KIND_REACTION && (speaks_of_smarts(name) || is_one_of(name, queries))) ||
		(kind_has_arrow(kind) && is_one_of(name, reactions)))
		return RANK_CERTAIN;
	return MIN_OF(rank_for_molecules(name), RANK_CERTAIN - (kind == KIND_PATTERN));
}

bool
is_headed_as_smarts(Guess guess, Arena *arena)
{
	Span heading = row_cell(&guess.sample->rows[guess.header], guess.column);

	return speaks_of_smarts(column_name(heading, arena));
}

static Rank
rank_cell(Span cell, StructureKind kind, const char *wanted, Arena *arena)
{
	Arena mark = *arena;
	const char *name = column_name(cell, arena);
	Rank rank;

	if (wanted != NULL && numbered_field(wanted) < 0)
		rank = strcmp(name, column_name(span_of(wanted), arena)) == 0 ? RANK_CERTAIN : RANK_NONE;
	else
		rank = rank_name(name, kind);
	arena_rewind(arena, &mark);
	return rank;
}

static int
filled_cells(const CellRow *row)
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
	if (sample->rows[0].has_quotes)
		return false;
	return is_wordwise(sample->delimiter) ||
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
		   (is_wordwise(sample->delimiter) ? row : filled_cells(&sample->rows[row]));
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
			Rank rank = rank_cell(sample->rows[row].cells[column], sample->kind,
								  options->structure_field, arena);
			int64_t merit = heading_merit(sample, row, column, rank, format);

			if (merit > best_merit && is_allowed(column, options))
			{
				best = (Guess){sample, row, column, true};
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
	const CellRow *header;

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
	else if (best.sample != NULL && options->header_line == 0 &&
			 (!is_wordwise(sample->delimiter) || sample->rows[0].has_quotes))
		best.header = find_unknown_header(sample, best.column);
	return best;
}

/* Whether the first column counts the rows below the first. */
static bool
has_row_numbers(const LeadingRows *sample, Arena *arena)
{
	for (int row = 1; row < sample->row_count; row++)
	{
		if (!span_is(row_cell(&sample->rows[row], 0), arena_printf(arena, "%d", row)))
			return false;
	}
	return true;
}

/* R's write.table() starts each row with its name, and gives that column no heading. */
static bool
lacks_first_heading(const LeadingRows *sample, const char *wanted, Arena *arena)
{
	const CellRow *headings = &sample->rows[0];
	bool is_shifted = false;

	for (int row = 1; row < sample->row_count; row++)
	{
		if (sample->rows[row].count <= headings->count)
			return false;
	}
	for (int i = 0; i < headings->count; i++)
	{
		bool is_ranked = rank_cell(headings->cells[i], sample->kind, wanted, arena) != RANK_NONE;

		if (sample->first_structures[i] == 0 ||
			(is_ranked && sample->scores[i] > sample->scores[i + 1]))
			return false;
		is_shifted |= is_ranked && sample->scores[i] == 0 && sample->scores[i + 1] > 0;
	}
	if (sample->width > headings->count + 1)
		return false;
	return is_shifted || (headings->has_quotes && has_row_numbers(sample, arena) &&
						  count_distinct_cells(sample, 1, headings->count) > 0);
}

static void
add_first_heading(LeadingRows *sample, const ReadOptions *options, Arena *arena)
{
	CellRow *header = &sample->rows[0];
	Span *cells;

	if (sample->delimiter == DELIMITER_SMILES || options->header_line == NO_HEADER ||
		sample->row_count < 2 || !lacks_first_heading(sample, options->structure_field, arena))
		return;
	cells = ARENA_ARRAY(arena, Span, header->count + 1);
	cells[0] = span_of("");
	for (int i = 0; i < header->count; i++)
		cells[i + 1] = header->cells[i];
	header->cells = cells;
	header->count++;
}

/* The earlier wins a tie, but not if its delimiter never occurs. */
static Guess
better(Guess earlier, Guess later)
{
	if (earlier.sample != NULL && later.sample != NULL &&
		guess_score(later) == guess_score(earlier) && earlier.sample->width == 1 &&
		later.sample->width > 1 && !is_wordwise(later.sample->delimiter))
		return later;
	return guess_score(later) > guess_score(earlier) ? later : earlier;
}

/* Whether a header over the lines of a SMILES file says nothing about the rest of each line. */
static bool
is_mere_heading(Guess guess, Format format, const LeadingRows *lines)
{
	const LeadingRows *sample = guess.sample;
	int named = sample->rows[guess.header].count;
	int first = sample->first_structures[guess.column];

	if (format == FORMAT_CSV || guess.column > 0 || lines->scores[0] < guess_score(guess))
		return false;
	return named == 1 || (is_wordwise(sample->delimiter) && first < SAMPLE_ROWS &&
						  sample->rows[first].count < named);
}

static const char *
delimiters_to_try(Format format, const ReadOptions *options, Arena *arena)
{
	if (options->delimiter != '\0')
		return span_copy((Span){&options->delimiter, 1}, arena);
	return format == FORMAT_CSV ? "\t,;|\n " : "\n\t,;| ";
}

static Guess
guess_layout(Span text, Format format, StructureKind kind, const ReadOptions *options, Arena *arena)
{
	const LeadingRows *lines = NULL;
	Guess named = {0};
	Guess unnamed = {0};

	for (const char *next = delimiters_to_try(format, options, arena); *next != '\0'; next++)
	{
		LeadingRows *sample = leading_rows_take(text, *next, kind, arena);

		if (sample->row_count == 0)
			continue;
		add_first_heading(sample, options, arena);
		if (*next == DELIMITER_SMILES)
			lines = sample;
		else
			named = better(named, guess_by_header(sample, format, options, arena));
		if (*next != DELIMITER_SMILES || options->header_line <= 0)
			unnamed = better(unnamed, guess_by_content(sample, options));
	}
	if (named.sample != NULL && lines != NULL && lines->width > 0 &&
		is_mere_heading(named, format, lines))
		return (Guess){lines, named.header, 0, true};
	if (options->structure_field != NULL && numbered_field(options->structure_field) < 0)
		return named;
	if (guess_score(named) > 0 || (named.sample != NULL && !is_wordwise(named.sample->delimiter)))
		return named;
	if (unnamed.sample == NULL && format == FORMAT_SMILES && lines != NULL && lines->width > 0)
		return (Guess){lines, NO_HEADER, 0};
	return unnamed;
}

Guess
guess_columns(Span text, Format format, StructureKind kind, const ReadOptions *options,
			  Arena *arena)
{
	Guess guess = guess_layout(text, format, kind, options, arena);

	if (kind == KIND_MOLECULE && guess.sample != NULL &&
		guess.sample->delimiter != DELIMITER_SMILES && options->structure_field == NULL)
		guess.column = column_with_stereo(guess.sample, guess.header, guess.column, arena);
	return guess;
}
