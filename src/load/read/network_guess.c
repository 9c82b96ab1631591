#include "load/read/network_guess.h"

#include "load/read/structure.h"
#include "net/io/table/headings.h"
#include "net/io/table/survey.h"

/* B, CO and FOS are SMILES, and names of nodes too. */
#define MOST_ATOMS_IN_NAME 4

#define MOST_HEADINGS 250

/* Whether the first line names the columns of an edge's two ends.  If not, "ends" are 0 and 1. */
static bool
find_ends(Span start, int ends[2], Arena *arena)
{
	for (const char *delimiter = "\t,;| "; *delimiter != '\0'; delimiter++)
	{
		CsvDialect dialect = {*delimiter, .max_cells = MOST_HEADINGS};
		CsvRecord header = {0};

		if (csv_split(start, &dialect, arena, &header) == CSV_OK &&
			(find_named_ends(&header, ends) || find_paired_ends(&header, ends)))
			return true;
	}
	ends[0] = 0;
	ends[1] = 1;
	return false;
}

static bool
are_surely_structures(Guess guess, const int ends[2], Arena *arena)
{
	int most_atoms = 0;
	int valid = 0;

	if (guess.sample == NULL || guess.is_headed_as_such)
		return guess.is_headed_as_such;
	for (int row = guess.header + 1; row < guess.sample->row_count; row++)
	{
		Span cell = structure_in_cell(row_cell(&guess.sample->rows[row], guess.column), arena);
		Molecule molecule;

		if (structure_is_valid(cell, arena, &molecule))
		{
			valid++;
			most_atoms = MAX_OF(most_atoms, molecule.atom_count);
		}
	}
	return 2 * valid >= guess.sample->row_count - guess.header - 1 &&
		   (most_atoms > MOST_ATOMS_IN_NAME ||
			(guess.column != ends[0] && guess.column != ends[1]));
}

static bool
has_words_over_numbers(Span start)
{
	Span first = span_trim(span_take_line(&start));

	return first.length > 0 && strchr("#%0123456789", *first.chars) == NULL && start.length > 0 &&
		   is_decimal_digit(*start.chars);
}

Format
guess_network(Span start, Guess structures, Arena *arena)
{
	Arena mark = *arena;
	Format format = FORMAT_UNKNOWN;
	int ends[2];

	/* Under such headings as "id,mass", two columns of whole numbers are no edges. */
	bool may_be_edges = find_ends(start, ends, arena) || !has_words_over_numbers(start);

	if (!are_surely_structures(structures, ends, arena))
	{
		NetworkSurvey survey = survey_network_text(start, arena);

		if (survey.kind == SURVEYED_MATRIX)
			format = FORMAT_MATRIX;
		else if (survey.kind == SURVEYED_EDGE_LIST &&
				 (survey.direction != DIRECTION_UNSTATED || may_be_edges))
			format = FORMAT_EDGELIST;
	}
	arena_rewind(arena, &mark);
	return format;
}

bool
is_said_to_be_directed(Span start, Arena *arena)
{
	Arena mark = *arena;
	Direction direction = survey_network_text(start, arena).direction;

	arena_rewind(arena, &mark);
	return direction == DIRECTION_DIRECTED;
}
