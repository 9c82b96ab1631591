/* Making fingerprints and testing their bits. */
#include "pg/fingerprint/fingerprint_value.h"

#include "pg/mol/mol_value.h"

PG_FUNCTION_INFO_V1(fingerprint_tree);
PG_FUNCTION_INFO_V1(fingerprint_path);
PG_FUNCTION_INFO_V1(fingerprint_morgan);
PG_FUNCTION_INFO_V1(fingerprint_popcount);
PG_FUNCTION_INFO_V1(fingerprint_contains);
PG_FUNCTION_INFO_V1(fingerprint_contained);

static Datum
make_fingerprint(Datum molgraph, FingerprintKind kind)
{
	Molecule molecule = molgraph_view(molgraph);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	uint8_t *bits;
	Datum result = fingerprint_create(kind, &bits);

	if (kind.scheme == SCHEME_TREE)
		fill_tree_fingerprint(&molecule, arena, bits, kind.bit_count);
	else if (kind.scheme == SCHEME_MORGAN)
		fill_morgan_fingerprint(&molecule, kind.radius, arena, bits, kind.bit_count);
	else
		fill_path_fingerprint(&molecule, arena, bits, kind.bit_count);
	arena_release(arena);
	return result;
}

Datum
fingerprint_tree(PG_FUNCTION_ARGS)
{
	return make_fingerprint(PG_GETARG_DATUM(0),
							(FingerprintKind){SCHEME_TREE, 0, PG_GETARG_INT32(1)});
}

Datum
fingerprint_path(PG_FUNCTION_ARGS)
{
	return make_fingerprint(PG_GETARG_DATUM(0),
							(FingerprintKind){SCHEME_PATH, 0, PG_GETARG_INT32(1)});
}

Datum
fingerprint_morgan(PG_FUNCTION_ARGS)
{
	int radius = PG_GETARG_INT32(1);

	if (radius < 0 || radius > MAX_MORGAN_RADIUS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("radius must be from 0 to %d, not %d", MAX_MORGAN_RADIUS, radius));
	return make_fingerprint(PG_GETARG_DATUM(0),
							(FingerprintKind){SCHEME_MORGAN, (uint8) radius, PG_GETARG_INT32(2)});
}

Datum
fingerprint_popcount(PG_FUNCTION_ARGS)
{
	Fingerprint fingerprint = fingerprint_view(PG_GETARG_DATUM(0));

	PG_RETURN_INT32(count_string_bits(fingerprint.bits, fingerprint.size));
}

static bool
argument_contains(FunctionCallInfo fcinfo, int whole)
{
	Fingerprint both[] = {fingerprint_view(PG_GETARG_DATUM(0)),
						  fingerprint_view(PG_GETARG_DATUM(1))};

	require_alike(both[0].kind, both[1].kind);
	return bits_contain(both[whole].bits, both[1 - whole].bits, both[0].size);
}

Datum
fingerprint_contains(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(argument_contains(fcinfo, 0));
}

Datum
fingerprint_contained(PG_FUNCTION_ARGS)
{
	PG_RETURN_BOOL(argument_contains(fcinfo, 1));
}
