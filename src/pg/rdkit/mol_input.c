/* mol and qmol from text. */
#include "pg/rdkit/mol_query.h"

#include "utils/builtins.h"

#include "chem/molfile/molecule_read.h"
#include "chem/smiles/cxsmiles.h"
#include "pg/ordering.h"
#include "pg/problems.h"
#include "pg/rdkit/settings.h"

/* Returns 0 with a problem. */
typedef Datum (*TextReader)(const char *input, Arena *arena, Problem *problem);

static Datum
read_smiles(const char *input, Arena *arena, Problem *problem)
{
	Molecule molecule;

	if (!molecule_from_smiles(input, arena, problem, &molecule))
		return 0;
	return bytes_datum(molecule.bytes, molecule.size);
}

/* A molfile with query features gives its outline, which searches as the query. */
static Datum
read_ctab_as_query(const char *input, Arena *arena, const Problem *as_molecule)
{
	Problem problem;
	Pattern pattern;
	Molecule sketch;
	const char *smarts;

	if (strstr(as_molecule->detail, " is a query") == NULL)
		return 0;
	smarts = pattern_from_molfile(input, arena, &problem, &pattern);
	if (smarts == NULL || !sketch_of_pattern(&pattern, arena, &problem, &sketch))
		return 0;
	return mol_with_attachment(&sketch, ATTACHED_SMARTS, smarts);
}

static Datum
read_ctab(const char *input, Arena *arena, Problem *problem)
{
	Molecule molecule;

	if (!molecule_from_molfile(input, 1, arena, problem, &molecule))
		return read_ctab_as_query(input, arena, problem);
	return bytes_datum(molecule.bytes, molecule.size);
}

static Datum
read_drawn_ctab(const char *input, Arena *arena, Problem *problem)
{
	Molecule molecule;

	if (!molecule_from_molfile(input, 1, arena, problem, &molecule))
		return read_ctab_as_query(input, arena, problem);
	return mol_with_attachment(&molecule, ATTACHED_MOLFILE, input);
}

static Datum
read_smarts(const char *input, Arena *arena, Problem *problem)
{
	Span smarts = line_without_name(input);
	Pattern pattern;

	if (!pattern_from_smarts(input, arena, problem, &pattern))
		return 0;
	return molpattern_datum(smarts);
}

static Datum
read_query_smiles(const char *input, Arena *arena, Problem *problem)
{
	const char *smarts = smarts_from_smiles(input, arena, problem);

	return smarts != NULL ? read_smarts(smarts, arena, problem) : 0;
}

static Datum
read_query_ctab(const char *input, Arena *arena, Problem *problem)
{
	Pattern pattern;
	const char *smarts = pattern_from_molfile(input, arena, problem, &pattern);

	return smarts != NULL ? qmol_datum(smarts) : 0;
}

static Datum
try_reading(TextReader read, const char *input, Problem *problem)
{
	StackArena stack;
	Datum result;

	rdkit_define_settings();
	result = read(input, arena_on_stack(&stack), problem);
	arena_release(&stack.arena);
	return result;
}

static Datum
read_or_report(FunctionCallInfo fcinfo, TextReader read, const char *language)
{
	Problem problem;
	Datum result = try_reading(read, PG_GETARG_CSTRING(0), &problem);

	if (result == 0)
		report_bad_input(fcinfo->context, language, PG_GETARG_CSTRING(0), &problem, NULL);
	return result;
}

static Datum
read_or_warn(FunctionCallInfo fcinfo, TextReader read, const char *input, const char *what)
{
	Problem problem;
	Datum result = try_reading(read, input, &problem);

	return result != 0 ? result : warn_of_bad_input(fcinfo, what, input, &problem);
}

static Datum
from_line(FunctionCallInfo fcinfo, TextReader read, const char *input)
{
	return read_or_warn(fcinfo, read, input, "molecule from SMILES");
}

static Datum
from_ctab(FunctionCallInfo fcinfo, TextReader read)
{
	return read_or_warn(fcinfo, read, PG_GETARG_CSTRING(0), "molecule from CTAB");
}

static Datum
is_valid(FunctionCallInfo fcinfo, TextReader read)
{
	Problem problem;

	PG_RETURN_BOOL(try_reading(read, PG_GETARG_CSTRING(0), &problem) != 0);
}

DEFINE_SQL_FUNCTION(motif_rdkit_mol_in, read_or_report(fcinfo, read_smiles, "SMILES"))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_in, read_or_report(fcinfo, read_smarts, "SMARTS"))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_from_smiles,
					from_line(fcinfo, read_smiles, PG_GETARG_CSTRING(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_from_text,
					from_line(fcinfo, read_smiles, TextDatumGetCString(PG_GETARG_DATUM(0))))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_from_smiles,
					from_line(fcinfo, read_query_smiles, PG_GETARG_CSTRING(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_from_smarts,
					from_line(fcinfo, read_smarts, PG_GETARG_CSTRING(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_mol_from_ctab,
					from_ctab(fcinfo, PG_GETARG_BOOL(1) ? read_drawn_ctab : read_ctab))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_from_ctab, from_ctab(fcinfo, read_query_ctab))
DEFINE_SQL_FUNCTION(motif_rdkit_is_valid_smiles, is_valid(fcinfo, read_smiles))
DEFINE_SQL_FUNCTION(motif_rdkit_is_valid_smarts, is_valid(fcinfo, read_smarts))
DEFINE_SQL_FUNCTION(motif_rdkit_is_valid_ctab, is_valid(fcinfo, read_ctab))
