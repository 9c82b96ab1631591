/* The cartridge's pictures are motif's own.  RDKit's drawing options are passed over. */
#include "pg/rdkit/reaction_value.h"

#include "utils/builtins.h"

#include "pg/ordering.h"

extern Datum molgraph_draw(PG_FUNCTION_ARGS);
extern Datum molpattern_draw(PG_FUNCTION_ARGS);
extern Datum molreaction_draw(PG_FUNCTION_ARGS);

/* More than any of those has. */
#define DRAWING_ARGUMENTS 16

/* Each takes a width, a height and a legend in a row, and NULL for what is left open. */
static Datum
draw(FunctionCallInfo fcinfo, PGFunction function, Datum subject, int width_at, const char *legend)
{
	LOCAL_FCINFO(call, DRAWING_ARGUMENTS);

	InitFunctionCallInfoData(*call, fcinfo->flinfo, DRAWING_ARGUMENTS, InvalidOid, NULL, NULL);
	for (int i = 0; i < DRAWING_ARGUMENTS; i++)
		call->args[i] = (NullableDatum){.isnull = true};
	call->args[0] = (NullableDatum){subject};
	call->args[width_at] = (NullableDatum){PG_GETARG_DATUM(2), PG_GETARG_INT32(2) < 0};
	call->args[width_at + 1] = (NullableDatum){PG_GETARG_DATUM(3), PG_GETARG_INT32(3) < 0};
	call->args[width_at + 2] = (NullableDatum){CStringGetTextDatum(legend), legend[0] == '\0'};
	PG_RETURN_CSTRING(TextDatumGetCString(function(call)));
}

DEFINE_SQL_FUNCTION(motif_rdkit_mol_to_svg,
					draw(fcinfo, molgraph_draw, PG_GETARG_DATUM(0), 3, PG_GETARG_CSTRING(1)))
DEFINE_SQL_FUNCTION(motif_rdkit_qmol_to_svg,
					draw(fcinfo, molpattern_draw, PG_GETARG_DATUM(0), 1, PG_GETARG_CSTRING(1)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_to_svg,
					draw(fcinfo, molreaction_draw, reaction_as_molreaction(PG_GETARG_DATUM(0)), 1,
						 ""))
