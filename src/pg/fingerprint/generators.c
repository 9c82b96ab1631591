/* Making the fingerprints and countprints of a molecule, and explaining Morgan bits. */
#include "pg/fingerprint/countprint_value.h"

#include "funcapi.h"
#include "miscadmin.h"
#include "utils/tuplestore.h"

#include "fingerprint/morgan_environment.h"
#include "pg/fingerprint/fingerprint_value.h"
#include "pg/mol/mol_value.h"
#include "pg/ordering.h"

PG_FUNCTION_INFO_V1(molgraph_morgan_bits);

static int
in_range(const char *name, int value, int lowest, int highest)
{
	if (value < lowest || value > highest)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be from %d to %d, not %d", name, lowest, highest, value));
	return value;
}

static int
radius_argument(FunctionCallInfo fcinfo)
{
	return in_range("radius", PG_GETARG_INT32(1), 0, MAX_MORGAN_RADIUS);
}

static Datum
make_fingerprint(FunctionCallInfo fcinfo, Scheme scheme, int radius, int bit_count)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	uint8_t *bits;
	Datum result = fingerprint_create((FingerprintKind){scheme, radius, bit_count}, &bits);

	fill_molecule_fingerprint(&molecule, scheme, radius, arena_on_stack(&stack), bits, bit_count);
	arena_release(&stack.arena);
	return result;
}

static Datum
plain_fingerprint(FunctionCallInfo fcinfo, Scheme scheme)
{
	return make_fingerprint(fcinfo, scheme, 0, PG_GETARG_INT32(1));
}

static Datum
circular_fingerprint(FunctionCallInfo fcinfo, Scheme scheme)
{
	return make_fingerprint(fcinfo, scheme, radius_argument(fcinfo), PG_GETARG_INT32(2));
}

static Datum
counting_fingerprint(FunctionCallInfo fcinfo, Scheme scheme)
{
	return make_fingerprint(
		fcinfo, scheme, 0,
		in_range("bits", PG_GETARG_INT32(1), BITS_PER_COUNT, MAX_FINGERPRINT_BITS));
}

DEFINE_SQL_FUNCTION(fingerprint_tree, plain_fingerprint(fcinfo, SCHEME_TREE))
DEFINE_SQL_FUNCTION(fingerprint_path, plain_fingerprint(fcinfo, SCHEME_PATH))
DEFINE_SQL_FUNCTION(fingerprint_rdkit, plain_fingerprint(fcinfo, SCHEME_RDKIT))
DEFINE_SQL_FUNCTION(fingerprint_layered, plain_fingerprint(fcinfo, SCHEME_LAYERED))
DEFINE_SQL_FUNCTION(fingerprint_morgan, circular_fingerprint(fcinfo, SCHEME_MORGAN))
DEFINE_SQL_FUNCTION(fingerprint_feature_morgan, circular_fingerprint(fcinfo, SCHEME_FEATURE_MORGAN))
DEFINE_SQL_FUNCTION(fingerprint_atom_pair, counting_fingerprint(fcinfo, SCHEME_ATOM_PAIR))
DEFINE_SQL_FUNCTION(fingerprint_torsion, counting_fingerprint(fcinfo, SCHEME_TORSION))
DEFINE_SQL_FUNCTION(fingerprint_maccs, make_fingerprint(fcinfo, SCHEME_MACCS, 0, MACCS_BITS))

static Datum
make_countprint(FunctionCallInfo fcinfo, CountprintKind kind)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	StackArena stack;
	FeatureTally tally = {arena_on_stack(&stack)};
	Datum result;

	tally_molecule(&tally, &molecule, kind);
	result = countprint_of_tally(&tally, kind);
	arena_release(&stack.arena);
	return result;
}

static Datum
circular_countprint(FunctionCallInfo fcinfo, Scheme scheme)
{
	return make_countprint(fcinfo,
						   (CountprintKind){scheme, radius_argument(fcinfo), UNFOLDED_SIZE});
}

static Datum
folded_countprint(FunctionCallInfo fcinfo, Scheme scheme)
{
	return make_countprint(
		fcinfo,
		(CountprintKind){scheme, 0, in_range("size", PG_GETARG_INT32(1), 1, MAX_FOLDED_SIZE)});
}

DEFINE_SQL_FUNCTION(countprint_morgan, circular_countprint(fcinfo, SCHEME_MORGAN))
DEFINE_SQL_FUNCTION(countprint_feature_morgan, circular_countprint(fcinfo, SCHEME_FEATURE_MORGAN))
DEFINE_SQL_FUNCTION(countprint_atom_pair, folded_countprint(fcinfo, SCHEME_ATOM_PAIR))
DEFINE_SQL_FUNCTION(countprint_torsion, folded_countprint(fcinfo, SCHEME_TORSION))

static void
return_feature(ReturnSetInfo *result, EnvironmentWriter *writer, MorganFeature feature,
			   uint32 bit_count)
{
	Datum row[] = {Int32GetDatum(feature.code % bit_count), Int32GetDatum(feature.atom + 1),
				   Int32GetDatum(feature.radius),
				   molpattern_datum(span_of(morgan_environment_smarts(writer, feature)))};
	bool nulls[lengthof(row)] = {false};

	tuplestore_putvalues(result->setResult, result->setDesc, row, nulls);
	pfree(DatumGetPointer(row[3]));
}

Datum
molgraph_morgan_bits(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	int radius = radius_argument(fcinfo);
	int bit_count = in_range("bits", PG_GETARG_INT32(2), 1, MAX_FINGERPRINT_BITS);
	StackArena stack;
	Draft draft = molecule_unpack(&molecule, arena_on_stack(&stack));
	MorganFeatures features = find_morgan_features(&draft, morgan_atom_codes(&draft), radius);
	EnvironmentWriter *writer = environment_writer_create(&draft);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	for (int i = 0; i < features.count; i++)
	{
		CHECK_FOR_INTERRUPTS();
		return_feature((ReturnSetInfo *) fcinfo->resultinfo, writer, features.items[i], bit_count);
	}
	arena_release(&stack.arena);
	PG_RETURN_VOID();
}
