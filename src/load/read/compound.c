#include "load/read/compound.h"

#include "chem/molfile/molfile.h"
#include "load/read/names.h"
#include "load/read/rd_file.h"
#include "load/read/structure.h"
#include "react/rxn.h"

static void
take_name_from_field(Compound *compound, const char *wanted, Arena *arena)
{
	const char *name = column_name(span_of(wanted), arena);

	for (int i = 0; i < compound->field_count; i++)
	{
		if (strcmp(column_name(compound->fields[i].name, arena), name) == 0)
		{
			compound->name = span_trim(compound->fields[i].value);
			compound->name_field = i;
			return;
		}
	}
}

static bool
read_mdl_record(const Origin *origin, Span text, int64_t line, bool check, Arena *arena,
				Problem *problem, Compound *compound)
{
	SdfRecord record;
	const char *structure;

	if (!(origin->format == FORMAT_SDF ? sdf_split_record : rd_split_record)(text, line, arena,
																			 problem, &record))
		return false;
	structure = record.molfile;
	if (check || !(kind_has_arrow(origin->kind) ? is_rxn_file : is_molfile)(structure))
		structure =
			drawing_as_line(origin->kind, record.molfile, record.molfile_line, arena, problem);
	if (structure == NULL)
		return false;
	compound->structure = span_of(structure);
	compound->drawing = span_of(record.molfile);
	compound->name = record.title;
	compound->fields = record.fields;
	compound->field_count = record.field_count;
	if (origin->options->name_field != NULL)
		take_name_from_field(compound, origin->options->name_field, arena);
	return true;
}

static bool
read_cells(const ColumnMap *map, Span text, Arena *arena, Problem *problem, Compound *compound)
{
	CellRow row = row_split(text, map->delimiter, map->field_count, arena);

	if (row.status == CSV_TOO_WIDE)
	{
		problem_report(problem, PROBLEM_INVALID, "The row has more than the file's %d fields.",
					   map->field_count);
		return problem_hint(problem, "A cell that holds the delimiter needs quotes.");
	}
	if (row.status != CSV_OK)
		return problem_report(problem, PROBLEM_INVALID, "The quotes of cell %d are not closed.",
							  row.count + 1);
	compound->fields = ARENA_ARRAY(arena, DataField, map->field_count);
	compound->field_count = map->field_count;
	for (int i = 0; i < map->field_count; i++)
		compound->fields[i] = (DataField){span_of(map->names[i]), row_cell(&row, i)};
	compound->structure_field = map->structure_field;
	compound->structure = structure_in_cell(compound->fields[map->structure_field].value, arena);
	compound->name_field = map->name_field;
	if (map->name_field >= 0)
		compound->name = compound->fields[map->name_field].value;
	return true;
}

bool
compound_read(const Origin *origin, Span record, int64_t line, bool check, Arena *arena,
			  Problem *problem, Compound *compound)
{
	int size;

	*compound = (Compound){.name = span_of(""), .structure_field = -1, .name_field = -1};
	if (span_has(record, '\0'))
		return problem_report(problem, PROBLEM_INVALID, "The record has a zero byte.");
	if (origin->column_map == NULL)
		return read_mdl_record(origin, record, line, check, arena, problem, compound);
	if (!read_cells(origin->column_map, record, arena, problem, compound))
		return false;
	if (span_has(compound->structure, '\n'))
		compound->drawing = compound->structure;
	return (!check && structure_is_one_word(compound->structure)) ||
		   structure_check(origin->kind, compound->structure, arena, problem, &compound->structure,
						   &size);
}
