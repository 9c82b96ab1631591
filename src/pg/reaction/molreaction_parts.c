/* A reaction's molecules, their roles, and its RXN file. */
#include "pg/reaction/molreaction_value.h"

#include "funcapi.h"
#include "utils/builtins.h"
#include "utils/tuplestore.h"

#include "pg/problems.h"
#include "react/reaction_build.h"
#include "react/reaction_text.h"

PG_FUNCTION_INFO_V1(molreaction_molecules);
PG_FUNCTION_INFO_V1(molreaction_assign_roles);
PG_FUNCTION_INFO_V1(molreaction_to_rxn);

static Datum
member_datum(const Reaction *reaction, int index, bool with_maps)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	ReactionMolecule member = reaction_molecule(reaction, index);
	Molecule molecule = with_maps ? reaction_mapped_molecule(&member, arena) : member.molecule;
	Datum result = bytes_datum(molecule.bytes, molecule.size);

	arena_release(arena);
	return result;
}

Datum
molreaction_molecules(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(0));

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < reaction.count; i++)
	{
		ReactionRole role = reaction_role_of(&reaction, i);
		Datum row[] = {CStringGetTextDatum(role_name(role)),
					   Int32GetDatum(i - reaction_role_start(&reaction, role) + 1),
					   member_datum(&reaction, i, PG_GETARG_BOOL(1))};
		bool nulls[lengthof(row)] = {false};

		tuplestore_putvalues(result->setResult, result->setDesc, row, nulls);
	}
	PG_RETURN_VOID();
}

Datum
molreaction_assign_roles(PG_FUNCTION_ARGS)
{
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	Reaction assigned;
	Datum result;

	if (!reaction_assign_roles(&reaction, arena_on_stack(&stack), &problem, &assigned))
		report_failure("cannot assign the roles", &problem);
	result = bytes_datum(assigned.bytes, assigned.size);
	arena_release(&stack.arena);
	return result;
}

Datum
molreaction_to_rxn(PG_FUNCTION_ARGS)
{
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(0));
	StackArena stack;
	Problem problem;
	char *file = reaction_to_rxn(&reaction, PG_GETARG_BOOL(1), arena_on_stack(&stack), &problem);
	text *result;

	if (file == NULL)
		report_failure("cannot write an RXN file", &problem);
	result = cstring_to_text(file);
	arena_release(&stack.arena);
	PG_RETURN_TEXT_P(result);
}
