/* Counts, formula and masses. */
#include "pg/mol/mol_value.h"

#include "utils/builtins.h"

#include "chem/describe/composition.h"

PG_FUNCTION_INFO_V1(molgraph_atom_count);
PG_FUNCTION_INFO_V1(molgraph_bond_count);
PG_FUNCTION_INFO_V1(molgraph_ring_count);
PG_FUNCTION_INFO_V1(molgraph_formula);
PG_FUNCTION_INFO_V1(molgraph_weight);
PG_FUNCTION_INFO_V1(molgraph_exact_mass);

Datum
molgraph_atom_count(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	PG_RETURN_INT32(molecule_heavy_atom_count(&molecule));
}

Datum
molgraph_bond_count(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	int count = molecule_heavy_bond_count(&molecule, arena_on_stack(&stack));

	arena_release(&stack.arena);
	PG_RETURN_INT32(count);
}

Datum
molgraph_ring_count(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	PG_RETURN_INT32(molecule_ring_count(&molecule));
}

Datum
molgraph_formula(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	text *formula = cstring_to_text(molecule_formula(&molecule, arena_on_stack(&stack)));

	arena_release(&stack.arena);
	PG_RETURN_TEXT_P(formula);
}

Datum
molgraph_weight(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	PG_RETURN_FLOAT8(molecule_weight(&molecule));
}

Datum
molgraph_exact_mass(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));

	PG_RETURN_FLOAT8(molecule_exact_mass(&molecule));
}
