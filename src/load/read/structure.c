#include "load/read/structure.h"

#include "chem/molfile/molfile.h"
#include "chem/molfile/sdf.h"
#include "chem/smiles/smiles.h"
#include "load/buffer.h"
#include "load/read/blanks.h"
#include "load/read/cells.h"
#include "react/reaction_text.h"
#include "react/rxn.h"
#include "react/transform/transform.h"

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

const char *
drawing_as_line(StructureKind kind, const char *drawing, int first_line, Arena *arena,
				Problem *problem)
{
	Molecule molecule;
	Reaction reaction;
	Transform transform;
	Pattern pattern;

	if (kind_has_arrow(kind) != is_rxn_file(drawing))
	{
		problem_report(problem, PROBLEM_INVALID, "The record has %s, but the table takes %s.",
					   kind_has_arrow(kind) ? "no reaction" : "a reaction",
					   kind_names[kind].plural);
		return NULL;
	}
	if (kind == KIND_PATTERN)
		return pattern_from_molfile(drawing, arena, problem, &pattern);
	if (kind == KIND_TRANSFORM)
		return transform_from_rxn(drawing, arena, problem, &transform) ? transform.smarts : NULL;
	if (kind == KIND_REACTION)
		return reaction_from_rxn(drawing, first_line, arena, problem, &reaction)
				   ? reaction_to_smiles(&reaction, arena)
				   : NULL;
	return molecule_from_molfile(drawing, first_line, arena, problem, &molecule)
			   ? molecule_to_smiles(&molecule, arena)
			   : NULL;
}

static bool
check_one_word(Span cell, Problem *problem)
{
	if (cell.length == 0)
		return problem_report(problem, PROBLEM_INVALID, "The structure is missing.");

	/* The rest would pass for a name, and "I think" be hydrogen iodide. */
	if (smiles_length(cell) < cell.length)
		return problem_report(problem, PROBLEM_INVALID, "The SMILES has a blank at character %zu.",
							  smiles_length(cell) + 1);
	return true;
}

/* -1, with a report, if the line is not valid. */
static int
size_of_line(StructureKind kind, const char *line, Arena *arena, Problem *problem)
{
	Molecule molecule;
	Reaction reaction;
	Transform transform;
	Pattern pattern;

	if (kind == KIND_PATTERN)
		return pattern_from_smarts(line, arena, problem, &pattern)
				   ? pattern_whole(&pattern)->graph.node_count
				   : -1;
	if (kind == KIND_TRANSFORM)
		return transform_from_smarts(line, arena, problem, &transform) ? LARGE_SIZE : -1;
	if (kind == KIND_REACTION)
		return reaction_from_text(line, arena, problem, &reaction)
				   ? LARGE_SIZE * (reaction.count > 0)
				   : -1;
	return molecule_from_smiles(line, arena, problem, &molecule) ? molecule.atom_count : -1;
}

static const char *
drawn_cell_as_line(StructureKind kind, Span cell, Arena *arena, Problem *problem)
{
	SdfRecord record = {.molfile = span_copy(cell, arena), .molfile_line = 1};

	if (!is_rxn_file(record.molfile) && !sdf_split_record(cell, 1, arena, problem, &record))
		return NULL;
	return drawing_as_line(kind, record.molfile, record.molfile_line, arena, problem);
}

bool
structure_check(StructureKind kind, Span cell, Arena *arena, Problem *problem, Span *line,
				int *size)
{
	const char *text = NULL;

	if (span_has(cell, '\n'))
		text = drawn_cell_as_line(kind, cell, arena, problem);
	else if (check_one_word(cell, problem))
		text = span_copy(cell, arena);
	if (text == NULL)
		return false;
	*line = span_of(text);
	*size = span_has(cell, '\n') ? (int) MIN_OF(line->length, LARGE_SIZE)
								 : size_of_line(kind, text, arena, problem);
	return *size >= 0;
}

bool
structure_read(Span cell, Arena *arena, Problem *problem, Molecule *molecule)
{
	SdfRecord record;

	if (span_has(cell, '\n'))
		return sdf_read_record(cell, 1, arena, problem, &record, molecule);
	return check_one_word(cell, problem) &&
		   molecule_from_smiles(span_copy(cell, arena), arena, problem, molecule);
}

bool
structure_is_valid(Span cell, Arena *arena, Molecule *molecule)
{
	Problem problem;

	return !span_has(cell, '\0') && structure_read(cell, arena, &problem, molecule);
}
