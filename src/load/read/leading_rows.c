#include "load/read/leading_rows.h"

#include "chem/molfile/sdf.h"
#include "load/read/structure.h"

static int
score_cell(StructureKind kind, Span cell, Arena *arena)
{
	Arena mark = *arena;
	Problem problem;
	Span line;
	int size;
	bool ok = !span_has(cell, '\0') &&
			  structure_check(kind, structure_in_cell(cell, arena), arena, &problem, &line, &size);

	arena_rewind(arena, &mark);
	return ok ? MIN_OF(size, LARGE_SIZE) : 0;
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
			int score = score_cell(sample->kind, row_cell(&sample->rows[row], column), arena);

			sample->scores[column] += score;
			if (score > 0)
				sample->first_structures[column] = row;
		}
	}
}

LeadingRows *
leading_rows_take(Span text, char delimiter, StructureKind kind, Arena *arena)
{
	LeadingRows *sample = ARENA_ZEROS(arena, LeadingRows, 1);

	sample->delimiter = delimiter;
	sample->kind = kind;
	for (size_t at = 0; at < text.length && sample->row_count < SAMPLE_ROWS;)
	{
		Span cut = {text.chars + at,
					(ptrdiff_t) row_length(span_after(text, at), delimiter, false)};
		CellRow *row = &sample->rows[sample->row_count];

		at += cut.length;
		if (row_is_blank(cut, delimiter))
			continue;
		*row = row_split(cut, delimiter, MAX_DATA_FIELDS, arena);
		sample->width = MAX_OF(sample->width, row->count);
		sample->ends[sample->row_count++] = at;
	}
	score_columns(sample, arena);
	return sample;
}

int
count_distinct_cells(const LeadingRows *sample, int first_row, int column)
{
	int count = 0;

	for (int row = first_row; row < sample->row_count; row++)
	{
		Span cell = row_cell(&sample->rows[row], column);
		bool is_new = cell.length > 0;

		for (int earlier = first_row; earlier < row && is_new; earlier++)
			is_new = !spans_equal(row_cell(&sample->rows[earlier], column), cell);
		count += is_new;
	}
	return count;
}
