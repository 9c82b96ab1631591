/* The cartridge sorts fingerprints as it would the bytea that they are written as. */
#ifndef MOTIF_RDKIT_BYTEWISE_ORDER_H
#define MOTIF_RDKIT_BYTEWISE_ORDER_H

#include "pg/ordering.h"

#include "utils/fmgrprotos.h"

static inline int
compare_as_bytea(FunctionCallInfo fcinfo, Datum (*to_bytea)(Datum))
{
	Datum a = to_bytea(PG_GETARG_DATUM(0));
	Datum b = to_bytea(PG_GETARG_DATUM(1));
	int order = DatumGetInt32(DirectFunctionCall2(byteacmp, a, b));

	pfree(DatumGetPointer(a));
	pfree(DatumGetPointer(b));
	return order;
}

#define DEFINE_BYTEWISE_ORDER(type, to_bytea)                                                      \
	DEFINE_SQL_FUNCTION(type##_cmp, Int32GetDatum(compare_as_bytea(fcinfo, to_bytea)))             \
	DEFINE_SQL_FUNCTION(type##_lt, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) < 0))           \
	DEFINE_SQL_FUNCTION(type##_le, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) <= 0))          \
	DEFINE_SQL_FUNCTION(type##_eq, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) == 0))          \
	DEFINE_SQL_FUNCTION(type##_ne, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) != 0))          \
	DEFINE_SQL_FUNCTION(type##_ge, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) >= 0))          \
	DEFINE_SQL_FUNCTION(type##_gt, BoolGetDatum(compare_as_bytea(fcinfo, to_bytea) > 0))           \
	extern int no_such_variable

#endif
