/* Scaffolds and other molecules made from a part of one. */
#include "pg/mol/mol_value.h"

#include "funcapi.h"
#include "utils/tuplestore.h"

#include "chem/derive/pieces.h"
#include "chem/derive/scaffold.h"
#include "chem/describe/composition.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(molgraph_strip_stereo);
PG_FUNCTION_INFO_V1(molgraph_largest_fragment);
PG_FUNCTION_INFO_V1(molgraph_scaffold);
PG_FUNCTION_INFO_V1(molgraph_scaffold_tree);

typedef bool (*PieceMaker)(const Molecule *molecule, Arena *arena, Problem *problem,
						   Molecule *piece);

/* Returns 0 if there is no such piece. */
static Datum
make_piece(const Molecule *molecule, PieceMaker make)
{
	StackArena stack;
	Problem problem;
	Molecule piece;
	Datum result;

	if (!make(molecule, arena_on_stack(&stack), &problem, &piece))
		report_failure("cannot make that part of the molecule", &problem);
	result = piece.size > 0 ? bytes_datum(piece.bytes, piece.size) : (Datum) 0;
	arena_release(&stack.arena);
	return result;
}

Datum
molgraph_strip_stereo(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	return make_piece(&molecule, molecule_strip_stereo);
}

Datum
molgraph_largest_fragment(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	return make_piece(&molecule, molecule_largest_fragment);
}

Datum
molgraph_scaffold(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	if (molecule.closure_count == 0)
		PG_RETURN_NULL();
	return make_piece(&molecule, molecule_scaffold);
}

Datum
molgraph_scaffold_tree(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	Datum scaffold = molecule.closure_count > 0 ? make_piece(&molecule, scaffold_tree_leaf) : 0;

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	while (scaffold != 0)
	{
		Molecule child = molgraph_view(scaffold);
		Datum row[] = {Int32GetDatum(molecule_ring_count(&child)), scaffold,
					   make_piece(&child, scaffold_parent)};
		bool nulls[] = {false, false, row[2] == 0};

		tuplestore_putvalues(result->setResult, result->setDesc, row, nulls);
		pfree(DatumGetPointer(scaffold));
		scaffold = row[2];
	}
	PG_RETURN_VOID();
}
