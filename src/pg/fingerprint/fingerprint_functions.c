/* Testing the bits of fingerprints. */
#include "pg/fingerprint/fingerprint_value.h"

PG_FUNCTION_INFO_V1(fingerprint_popcount);
PG_FUNCTION_INFO_V1(fingerprint_contains);
PG_FUNCTION_INFO_V1(fingerprint_contained);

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
