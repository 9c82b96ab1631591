/* Cleaning a molecule, and finding its parent. */
#include "pg/mol/mol_value.h"

#include "funcapi.h"
#include "utils/array.h"
#include "utils/lsyscache.h"
#include "utils/tuplestore.h"

#include "standardize/components.h"
#include "standardize/neutralize.h"
#include "standardize/parent.h"
#include "standardize/standardize.h"
#include "standardize/strip.h"

PG_FUNCTION_INFO_V1(molgraph_components);
PG_FUNCTION_INFO_V1(molgraph_standardize);
PG_FUNCTION_INFO_V1(molgraph_neutralize);
PG_FUNCTION_INFO_V1(molgraph_strip_isotopes);
PG_FUNCTION_INFO_V1(molgraph_strip_maps);
PG_FUNCTION_INFO_V1(molgraph_parent);

Datum
molgraph_components(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	MoleculeComponents components = molecule_components(&molecule, arena_on_stack(&stack));

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < components.count; i++)
	{
		const Molecule *component = &components.items[i];
		Datum value = bytes_datum(component->bytes, component->size);
		bool is_null = false;

		tuplestore_putvalues(result->setResult, result->setDesc, &value, &is_null);
		pfree(DatumGetPointer(value));
	}
	arena_release(&stack.arena);
	PG_RETURN_VOID();
}

static Datum
pack_and_release(Molecule molecule, StackArena *stack)
{
	Datum result = bytes_datum(molecule.bytes, molecule.size);

	arena_release(&stack->arena);
	return result;
}

static Datum
clean(FunctionCallInfo fcinfo, Molecule (*step)(const Molecule *molecule, Arena *arena))
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;

	return pack_and_release(step(&molecule, arena_on_stack(&stack)), &stack);
}

Datum
molgraph_standardize(PG_FUNCTION_ARGS)
{
	return clean(fcinfo, molecule_standardize);
}

Datum
molgraph_neutralize(PG_FUNCTION_ARGS)
{
	return clean(fcinfo, molecule_neutralize);
}

Datum
molgraph_strip_isotopes(PG_FUNCTION_ARGS)
{
	return clean(fcinfo, molecule_strip_isotopes);
}

Datum
molgraph_strip_maps(PG_FUNCTION_ARGS)
{
	return clean(fcinfo, molecule_strip_maps);
}

/* The last array of salts that a call was given, in fn_extra. */
typedef struct GivenSalts
{
	Arena arena;
	Bytes array; /* empty until the list is whole */
	SaltList list;
} GivenSalts;

/* NULL members are passed over. */
static SaltList
read_salts(ArrayType *array, Arena *arena)
{
	int16 length;
	bool by_value;
	char alignment;
	Datum *values;
	bool *nulls;
	int count;
	int present = 0;
	Molecule *molecules;

	get_typlenbyvalalign(ARR_ELEMTYPE(array), &length, &by_value, &alignment);
	deconstruct_array(array, ARR_ELEMTYPE(array), length, by_value, alignment, &values, &nulls,
					  &count);
	molecules = ARENA_ARRAY(arena, Molecule, count);
	for (int i = 0; i < count; i++)
	{
		if (!nulls[i])
			molecules[present++] = molgraph_view(values[i]);
	}
	return salt_list_of(molecules, present, arena);
}

static const SaltList *
given_salts(FmgrInfo *function, ArrayType *array)
{
	GivenSalts *given = function->fn_extra;
	Bytes bytes = {(const uint8_t *) array, (int) VARSIZE(array)};

	if (given == NULL)
		given = function->fn_extra = MemoryContextAllocZero(function->fn_mcxt, sizeof(GivenSalts));
	if (bytes_are_equal(given->array, bytes))
		return &given->list;
	given->array.size = 0;
	arena_release(&given->arena);
	arena_init(&given->arena, function->fn_mcxt);
	given->list = read_salts(array, &given->arena);
	bytes.data = memcpy(arena_alloc(&given->arena, bytes.size), array, bytes.size);
	given->array = bytes;
	return &given->list;
}

Datum
molgraph_parent(PG_FUNCTION_ARGS)
{
	const SaltList *salts;
	Molecule molecule;
	StackArena stack;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	molecule = molgraph_view(PG_GETARG_DATUM(0));
	salts =
		PG_ARGISNULL(1) ? built_in_salts() : given_salts(fcinfo->flinfo, PG_GETARG_ARRAYTYPE_P(1));
	return pack_and_release(molecule_parent(&molecule, salts, arena_on_stack(&stack)), &stack);
}
