#include "load/read/structure.h"

#include "chem/molfile/sdf.h"
#include "chem/smiles/smiles.h"
#include "load/buffer.h"
#include "load/read/blanks.h"
#include "load/read/cells.h"

Span
structure_in_cell(Span cell, Arena *arena)
{
	Span trimmed = trim_blanks(cell);
	int length;
	Span rest;

	if (span_has(trimmed, '\n'))
		return cell;
	if (!span_has(trimmed, '|') || span_has(trimmed, '\0'))
		return trimmed;
	length = (int) length_before_blank(trimmed);
	rest = trim_blanks(span_after(trimmed, length));
	return span_trim_end(span_of(
		arena_printf(arena, "%.*s %.*s", length, trimmed.chars, (int) rest.length, rest.chars)));
}

bool
structure_is_one_word(Span cell)
{
	return cell.length > 0 && length_before_blank(cell) == cell.length;
}

bool
structure_read(Span cell, Arena *arena, Problem *problem, Molecule *molecule)
{
	SdfRecord record;

	if (cell.length == 0)
		return problem_report(problem, PROBLEM_INVALID, "The structure is missing.");
	if (span_has(cell, '\n'))
		return sdf_read_record(cell, 1, arena, problem, &record, molecule);

	/* The rest would pass for a name, and "I think" be hydrogen iodide. */
	if (smiles_length(cell) < cell.length)
		return problem_report(problem, PROBLEM_INVALID, "The SMILES has a blank at character %zu.",
							  smiles_length(cell) + 1);
	return molecule_from_smiles(span_copy(cell, arena), arena, problem, molecule);
}

bool
structure_is_valid(Span cell, Arena *arena, Molecule *molecule)
{
	Problem problem;

	return !span_has(cell, '\0') && structure_read(cell, arena, &problem, molecule);
}
