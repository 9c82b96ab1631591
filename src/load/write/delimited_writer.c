/* CSV and TSV have a header.  So has a SMILES file with fields, which is a TSV file. */
#include "load/read/names.h"
#include "load/write/records.h"

static bool
is_plain_smiles_file(const Selection *selection)
{
	return selection->format == FORMAT_SMILES && selection->field_count == 0;
}

/* Outside quotes, a reader would trim a blank.  One beyond ASCII may be a no-break space. */
static bool
may_be_blank(char c)
{
	return is_white_space(c) || (c & 0x80) != 0;
}

static void
add_cell(Buffer *file, Span cell, char delimiter)
{
	bool needs_quotes =
		cell.length > 0 && (may_be_blank(*cell.chars) || may_be_blank(span_end(cell)[-1]) ||
							span_has(cell, delimiter) || span_has(cell, '"') ||
							span_has(cell, '\n') || span_has(cell, '\r'));

	if (!needs_quotes)
	{
		buffer_add(file, cell);
		return;
	}
	buffer_add_char(file, '"');
	for (const char *c = cell.chars; c < span_end(cell); c++)
	{
		if (*c == '"')
			buffer_add_char(file, '"');
		buffer_add_char(file, *c);
	}
	buffer_add_char(file, '"');
}

static void
add_next_cell(Buffer *file, Span cell, char delimiter)
{
	buffer_add_char(file, delimiter);
	add_cell(file, cell, delimiter);
}

/* A field with SMILES of its own must neither share the heading nor outrank it. */
static const char *
structure_heading(const Selection *selection, Arena *arena)
{
	for (int i = 0; selection->kind == KIND_MOLECULE && i < selection->field_count; i++)
	{
		if (strstr(column_name(span_of(selection->field_names[i]), arena), "smi") != NULL)
			return "cxsmiles";
	}
	return kind_names[selection->kind].heading;
}

static void
add_header(Buffer *file, const Selection *selection, Arena *arena)
{
	if (is_plain_smiles_file(selection))
		return;
	buffer_add(file, span_of(structure_heading(selection, arena)));
	if (selection->has_names)
		add_next_cell(file, span_of("name"), selection->delimiter);
	for (int i = 0; i < selection->field_count; i++)
		add_next_cell(file, span_of(selection->field_names[i]), selection->delimiter);
	buffer_add_char(file, '\n');
}

static bool
add_smiles_line(Buffer *file, Span structure, Span name, Problem *problem)
{
	if (span_has(name, '\t') || span_has(name, '\n') || span_has(name, '\r') ||
		span_starts_with(name, "|") || span_trim(name).length < name.length)
	{
		problem_report(
			problem, PROBLEM_INVALID,
			"The name has a tab or a line break, starts with \"|\", or starts or ends with a blank.");
		return problem_hint(problem, "A SMILES file has no way to quote text, so write CSV.");
	}
	if (structure.length == 0)
	{
		problem_report(problem, PROBLEM_INVALID,
					   "The row has no structure, and its name would be read as one.");
		return problem_hint(problem, "Leave out such rows with --query, or write CSV or SDF.");
	}
	buffer_add(file, structure);
	if (name.length > 0)
		buffer_add_char(file, '\t');
	buffer_add(file, name);
	buffer_add_char(file, '\n');
	return true;
}

static bool
add_row(Buffer *file, const Selection *selection, const PGresult *row, Arena *arena,
		Problem *problem)
{
	Span structure = selected_text(row, SELECTED_STRUCTURE);
	Span name = selected_text(row, SELECTED_NAME);

	if (is_plain_smiles_file(selection))
		return add_smiles_line(file, structure, name, problem);
	add_cell(file, structure, selection->delimiter);
	if (selection->has_names)
		add_next_cell(file, name, selection->delimiter);
	for (int i = 0; i < selection->field_count; i++)
		add_next_cell(file, selected_text(row, SELECTED_FIELDS + i), selection->delimiter);
	buffer_add_char(file, '\n');
	return true;
}

const RecordWriter delimited_writer = {add_header, add_row};
