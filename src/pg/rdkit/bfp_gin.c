/*
 * GIN on bfp.  The keys are the positions of the set bits.  A row that has some of the query's is
 * at best a fingerprint of just those, so that one's similarity bounds the row's.
 */
#include "pg/rdkit/bfp.h"

#include "access/gin.h"

#include "pg/fingerprint/similarity_search.h"
#include "pg/rdkit/settings.h"

PG_FUNCTION_INFO_V1(motif_rdkit_gin_bfp_extract_value);
PG_FUNCTION_INFO_V1(motif_rdkit_gin_bfp_extract_query);
PG_FUNCTION_INFO_V1(motif_rdkit_gin_bfp_triconsistent);

Datum
motif_rdkit_gin_bfp_extract_value(PG_FUNCTION_ARGS)
{
	Fingerprint print = bfp_view(PG_GETARG_DATUM(0));
	int32 *count = (int32 *) PG_GETARG_POINTER(1);
	Datum *keys = palloc(sizeof(Datum) * count_string_bits(print.bits, print.size));

	*count = 0;
	for (int byte = 0; byte < print.size; byte++)
	{
		for (unsigned rest = print.bits[byte]; rest != 0; rest &= rest - 1)
			keys[(*count)++] = Int32GetDatum(8 * byte + lowest_bit(rest));
	}
	PG_RETURN_POINTER(keys);
}

Datum
motif_rdkit_gin_bfp_extract_query(PG_FUNCTION_ARGS)
{
	Datum keys = motif_rdkit_gin_bfp_extract_value(fcinfo);
	Measure measure = measure_of_strategy((Strategy) PG_GETARG_UINT16(2));
	int32 *mode = (int32 *) PG_GETARG_POINTER(6);

	if (*rdkit_threshold(measure) == 0)
		*mode = GIN_SEARCH_MODE_ALL;
	else if (*(int32 *) PG_GETARG_POINTER(1) == 0)
		*mode = GIN_SEARCH_MODE_INCLUDE_EMPTY;
	return keys;
}

Datum
motif_rdkit_gin_bfp_triconsistent(PG_FUNCTION_ARGS)
{
	const GinTernaryValue *check = (GinTernaryValue *) PG_GETARG_POINTER(0);
	Measure measure = measure_of_strategy((Strategy) PG_GETARG_UINT16(1));
	int count = PG_GETARG_INT32(3);
	int common = 0;

	for (int i = 0; i < count; i++)
		common += check[i] != GIN_FALSE;
	PG_RETURN_GIN_TERNARY_VALUE(bfp_similarity(measure, (Overlap){common, count, common}) >=
										*rdkit_threshold(measure)
									? GIN_MAYBE
									: GIN_FALSE);
}
