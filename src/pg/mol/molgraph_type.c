/* molgraph: input, output and equality. */
#include "pg/ordering.h"

#include "utils/builtins.h"

#include "chem/molfile/molecule_read.h"
#include "match/pattern.h"
#include "pg/mol/mol_value.h"
#include "pg/problems.h"
#include "pg/wire.h"

PG_FUNCTION_INFO_V1(molgraph_in);
PG_FUNCTION_INFO_V1(molgraph_out);
PG_FUNCTION_INFO_V1(molgraph_recv);
PG_FUNCTION_INFO_V1(molgraph_send);
PG_FUNCTION_INFO_V1(molgraph_or_null);
PG_FUNCTION_INFO_V1(molgraph_error);

static bool
read_molgraph(const char *input, Problem *problem, Datum *result)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Molecule molecule;
	bool ok = molecule_from_text(input, arena, problem, &molecule);

	*result = ok ? bytes_datum(molecule.bytes, molecule.size) : (Datum) 0;
	arena_release(arena);
	return ok;
}

static const char *
pattern_hint(const char *input)
{
	Arena arena;
	Problem problem;
	Pattern pattern;
	const char *hint = NULL;

	arena_init(&arena, NULL);
	if (is_molfile(input) && pattern_from_molfile(input, &arena, &problem, &pattern) != NULL)
		hint = "To search for it as a query, add ::molpattern.";
	else if (pattern_from_smarts(input, &arena, &problem, &pattern))
		hint = "To search for it as SMARTS, add ::molpattern.";
	arena_release(&arena);
	return hint;
}

static Datum
read_or_report(const char *input, struct Node *context)
{
	Problem problem;
	Datum result;

	if (!read_molgraph(input, &problem, &result))
		report_bad_input(context, is_molfile(input) ? "molfile" : "SMILES", input, &problem,
						 problem.kind == PROBLEM_INVALID ? pattern_hint(input) : NULL);
	return result;
}

static char *
write_smiles(Datum datum)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Molecule molecule = molgraph_view(datum);
	char *smiles = pstrdup(molecule_to_smiles(&molecule, arena));

	arena_release(arena);
	return smiles;
}

Datum
molgraph_in(PG_FUNCTION_ARGS)
{
	return read_or_report(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
molgraph_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(write_smiles(PG_GETARG_DATUM(0)));
}

Datum
molgraph_recv(PG_FUNCTION_ARGS)
{
	return read_or_report(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "molgraph"), NULL);
}

Datum
molgraph_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(write_smiles(PG_GETARG_DATUM(0))));
}

Datum
molgraph_or_null(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	fcinfo->isnull = !read_molgraph(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result);
	return result;
}

Datum
molgraph_error(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	if (read_molgraph(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result))
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(problem_detail(&problem)));
}

static Bytes
structure_span(Datum datum, Bytes *contents)
{
	Molecule molecule = molgraph_view(datum);
	Bytes span;

	*contents = (Bytes){molecule.bytes, molecule.size};
	span.data = molecule_structure(&molecule, &span.size);
	return span;
}

DEFINE_ORDERING(molgraph, structure_span);
