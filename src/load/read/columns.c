#include "load/read/columns.h"

#include "chem/molfile/sdf.h"
#include "load/buffer.h"
#include "load/read/names.h"
#include "load/read/structure.h"

#define RANK_OF_NAME 5

static int
count_values(const Guess *guess, int column)
{
	return count_distinct_cells(guess->sample, guess->header + 1, column);
}

/* The header of a SMILES file, if it has one, stands over the structures alone. */
static const CellRow *
header_row(const Guess *guess)
{
	if (guess->header == NO_HEADER || guess->sample->delimiter == DELIMITER_SMILES)
		return NULL;
	return &guess->sample->rows[guess->header];
}

static int
count_fields(const Guess *guess)
{
	const LeadingRows *sample = guess->sample;
	int first = sample->first_structures[guess->column];

	if (header_row(guess) != NULL)
		return MAX_OF(header_row(guess)->count, guess->column + 1);
	if (sample->delimiter == DELIMITER_SMILES)
		return MAX_OF(sample->width, 2);
	if (sample->delimiter == DELIMITER_BLANKS)
		return MAX_OF(sample->rows[first].count, 2);
	return sample->width;
}

static void
name_fields(ColumnMap *map, const Guess *guess, Arena *arena)
{
	const CellRow *header = header_row(guess);

	map->names = ARENA_ARRAY(arena, const char *, map->field_count);
	map->is_spare = ARENA_ZEROS(arena, bool, map->field_count);
	for (int i = 0; i < map->field_count; i++)
	{
		const char *name = "";

		if (header != NULL)
			name = column_name(row_cell(header, i), arena);
		else if (i == guess->column)
			name = kind_names[map->kind].heading;
		else if (i == (guess->column == 0))
			name = "name";
		map->is_spare[i] = *name == '\0' && count_values(guess, i) == 0;
		map->names[i] = *name != '\0' ? name : arena_printf(arena, "column_%d", i + 1);
	}
	make_names_distinct(map->names, map->field_count, arena);
}

static int
rank_as_name(const char *name)
{
	if (strcmp(name, "name") == 0)
		return RANK_OF_NAME;
	if (strcmp(name, "title") == 0)
		return 4;
	if (name_has_word(name, "name"))
		return 3;
	if (strcmp(name, "id") == 0)
		return 2;
	return name_has_word(name, "id") || name_has_word(name, "idnumber");
}

/* A field that many structures share, such as a vendor's name, or that most lack, names none. */
static int
guess_name_field(const ColumnMap *map, const Guess *guess)
{
	int structures = count_values(guess, map->structure_field);
	int best = -1;
	int best_rank = 0;

	for (int i = 0; i < map->field_count; i++)
	{
		int rank = i != map->structure_field ? rank_as_name(map->names[i]) : 0;

		if (rank == RANK_OF_NAME || (rank > 0 && 2 * count_values(guess, i) > structures))
			rank += RANK_OF_NAME;
		if (rank > best_rank)
		{
			best = i;
			best_rank = rank;
		}
	}
	return best;
}

static int
find_name_field(const ColumnMap *map, const char *wanted, const char *file, Arena *arena)
{
	int number = numbered_field(wanted);
	const char *name = column_name(span_of(wanted), arena);

	for (int i = 0; i < map->field_count; i++)
	{
		if (number >= 0 ? i == number : strcmp(map->names[i], name) == 0)
			return i;
	}
	load_fail("%s has no field \"%s\" to take names from", file, wanted);
}

static void
refuse_file(const char *file, const ReadOptions *options)
{
	if (options->structure_field != NULL)
		load_fail("%s has no field \"%s\" with structures", file, options->structure_field);
	load_fail("found no structures in the first %d rows of %s.  Name their field with "
			  "--structure-field, or the kind of file with --format.  For SMARTS, give "
			  "--type=molpattern or --type=moltransform.  For an edge list, give "
			  "--directed or --undirected, and for a matrix --format=matrix.",
			  SAMPLE_ROWS, file);
}

ColumnMap *
column_map_make(Guess guess, const char *file, const ReadOptions *options, Arena *arena)
{
	ColumnMap *map = ARENA_ZEROS(arena, ColumnMap, 1);

	if (guess.sample == NULL)
		refuse_file(file, options);
	if (guess.sample->width == MAX_DATA_FIELDS)
		load_fail("%s reaches the limit of %d fields", file, MAX_DATA_FIELDS);
	map->delimiter = guess.sample->delimiter;
	map->kind = guess.sample->kind;
	map->has_header = guess.header != NO_HEADER;
	map->preamble = map->has_header ? guess.sample->ends[guess.header] : 0;
	map->field_count = count_fields(&guess);
	map->structure_field = guess.column;
	name_fields(map, &guess, arena);
	map->name_field = options->name_field != NULL
						  ? find_name_field(map, options->name_field, file, arena)
						  : guess_name_field(map, &guess);
	return map;
}

/* The structure's cell, in a line whose quotes need not be closed. */
static Span
bare_cell(Span line, const ColumnMap *map, Arena *arena)
{
	CsvDialect dialect = {map->delimiter, .unclosed_is_text = true, .inner_quote_is_text = true,
						  .max_cells = map->structure_field + 1};
	CsvRecord record = {0};

	(void) csv_split(line, &dialect, arena, &record);
	return map->structure_field < record.count ? record.cells[map->structure_field].text
											   : span_of("");
}

bool
row_hides_records(const ColumnMap *map, Span row)
{
	Arena arena = {0};
	int records = 0;

	while (row.length > 0 && records < 2)
	{
		Span line = span_take_line(&row);
		Problem problem;
		Span structure;
		int size;

		if (records == 0 && row.length == 0)
			break;
		records += span_has(line, map->delimiter) && !span_has(line, '\0') &&
				   structure_check(map->kind, bare_cell(line, map, &arena), &arena, &problem,
								   &structure, &size);
	}
	arena_release(&arena);
	return records == 2;
}

bool
row_is_record(const ColumnMap *map, Span row)
{
	if (row_is_blank(row, map->delimiter))
		return false;

	/* No SMILES starts with "#", but a catalogue number may. */
	return row.chars[0] != '#' || (map->delimiter != DELIMITER_SMILES && map->structure_field > 0 &&
								   span_has(row, map->delimiter));
}
