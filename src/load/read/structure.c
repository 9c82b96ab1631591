#include "load/read/structure.h"

#include "chem/molfile/sdf.h"
#include "chem/smiles/smiles.h"
#include "load/read/cells.h"

bool
structure_is_one_word(Span cell)
{
	return cell.length > 0 && !span_has(cell, ' ') && !span_has(cell, '\t') &&
		   !span_has(cell, '\n');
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
