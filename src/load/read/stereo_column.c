#include "load/read/stereo_column.h"

#include "base/hash.h"
#include "chem/smiles/smiles.h"
#include "load/read/names.h"
#include "load/read/structure.h"

typedef struct StereoColumn
{
	uint64_t formulas[SAMPLE_ROWS]; /* a hash of the heavy atoms; 0 where there is no structure */
	int filled;
	int stereo_marks;
	int promise; /* of stereo, by the heading */
} StereoColumn;

static bool
has_any_word(const char *name, const char *const *words)
{
	while (*words != NULL && !name_has_word(name, *words))
		words++;
	return *words != NULL;
}

static int
promise_of_stereo(const char *name)
{
	static const char *const without[] = {
		"no",		   "non",	  "without", "flat",   "nostereo",	   "nonstereo",
		"nonisomeric", "achiral", "2d",		 "noniso", "connectivity", "connectivitysmiles",
		NULL};
	static const char *const with[] = {"iso",	 "isomeric", "isosmiles", "isomericsmiles",
									   "stereo", "absolute", "chiral",	  "cxsmiles",
									   NULL};

	return has_any_word(name, without) ? -1 : has_any_word(name, with);
}

static void
add_structure(StereoColumn *column, int row, const char *smiles)
{
	for (const char *c = smiles; *c != '\0' && *c != ' '; c++)
	{
		char letter = (char) (*c | 0x20);

		if (letter >= 'a' && letter <= 'z' && *c != 'H')
			column->formulas[row] += hash_chain(1, letter);
		column->stereo_marks += (*c == '@' && c[1] != '@') || *c == '/' || *c == '\\';
	}
}

static StereoColumn
describe_column(const LeadingRows *sample, int header, int index, Arena *arena)
{
	StereoColumn column = {0};
	Arena mark = *arena;

	if (header >= 0)
		column.promise =
			promise_of_stereo(column_name(row_cell(&sample->rows[header], index), arena));
	for (int row = header + 1; row < sample->row_count; row++)
	{
		Span cell = structure_in_cell(row_cell(&sample->rows[row], index), arena);
		Molecule molecule;

		column.filled += cell.length > 0;
		if (structure_is_valid(cell, arena, &molecule))
			add_structure(&column, row, molecule_to_smiles(&molecule, arena));
		arena_rewind(arena, &mark);
	}
	return column;
}

/* A few rows may differ, as two toolkits may have written the columns. */
static bool
can_stand_for(const StereoColumn *other, const StereoColumn *column)
{
	int same = 0;
	int all = 0;

	for (int row = 0; row < SAMPLE_ROWS; row++)
	{
		all += column->formulas[row] != 0;
		same += column->formulas[row] != 0 && column->formulas[row] == other->formulas[row];
	}
	return other->filled >= column->filled && all > 0 && 10 * same >= 9 * all;
}

static bool
has_more_stereo(const StereoColumn *a, const StereoColumn *b)
{
	/* Toolkits differ in how much stereo they see, which is no reason to overrule a heading. */
	if (a->stereo_marks > 2 * b->stereo_marks || b->stereo_marks > 2 * a->stereo_marks)
		return a->stereo_marks > b->stereo_marks;
	return a->promise > b->promise;
}

int
column_with_stereo(const LeadingRows *sample, int header, int column, Arena *arena)
{
	StereoColumn best = describe_column(sample, header, column, arena);

	for (int i = 0; i < sample->width; i++)
	{
		StereoColumn other;

		if (i == column || sample->scores[i] == 0)
			continue;
		other = describe_column(sample, header, i, arena);
		if (can_stand_for(&other, &best) && has_more_stereo(&other, &best))
		{
			best = other;
			column = i;
		}
	}
	return column;
}
