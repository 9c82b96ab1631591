/*
 * sfp: input, output, making and comparing.  Its text is that of a bytea of 32-bit numbers, low
 * byte first: 1, 4, the size, the number of features, and each feature with its count.
 */
#include "pg/rdkit/bytewise_order.h"

#include "utils/builtins.h"

#include "pg/fingerprint/countprint_value.h"
#include "pg/rdkit/reaction_value.h"
#include "pg/rdkit/settings.h"

extern Datum countprint_morgan(PG_FUNCTION_ARGS);
extern Datum countprint_feature_morgan(PG_FUNCTION_ARGS);
extern Datum countprint_atom_pair(PG_FUNCTION_ARGS);
extern Datum countprint_torsion(PG_FUNCTION_ARGS);
extern Datum countprint_reaction(PG_FUNCTION_ARGS);
extern Datum countprint_tanimoto(PG_FUNCTION_ARGS);
extern Datum countprint_dice(PG_FUNCTION_ARGS);

#define SFP_VERSION 1
#define SFP_FEATURE_BYTES 4
#define SFP_HEADER_BYTES 16
#define SFP_ENTRY_BYTES 8

static uint32
load_number(const uint8_t *bytes)
{
	return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | (uint32) bytes[3] << 24;
}

static void
store_number(uint8_t *bytes, uint32 number)
{
	for (int i = 0; i < 4; i++)
		bytes[i] = (uint8_t) (number >> 8 * i);
}

static void
require_sound(bool is_sound, const char *fault)
{
	if (!is_sound)
		ereport(ERROR, errcode(ERRCODE_INVALID_TEXT_REPRESENTATION), errmsg("invalid sfp"),
				errdetail_internal("%s", fault));
}

static Datum
from_bytea(Datum bytea_datum)
{
	Bytes bytes = datum_bytes(bytea_datum);
	StackArena stack;
	FeatureTally tally = {arena_on_stack(&stack)};
	uint32 size;
	Datum result;

	require_sound(bytes.size >= SFP_HEADER_BYTES && load_number(bytes.data) == SFP_VERSION &&
					  load_number(bytes.data + 4) == SFP_FEATURE_BYTES &&
					  load_number(bytes.data + 8) > 0,
				  "It does not start as RDKit's sparse vectors do.");
	require_sound((int64) load_number(bytes.data + 12) * SFP_ENTRY_BYTES ==
					  bytes.size - SFP_HEADER_BYTES,
				  "Its length disagrees with its number of features.");
	size = load_number(bytes.data + 8);
	for (int at = SFP_HEADER_BYTES; at < bytes.size; at += SFP_ENTRY_BYTES)
	{
		require_sound(load_number(bytes.data + at) < size, "A feature lies past its size.");
		tally_add(&tally, load_number(bytes.data + at), (int32) load_number(bytes.data + at + 4));
	}
	result = countprint_of_tally(&tally, (CountprintKind){SCHEME_EXTERNAL, 0, size});
	arena_release(&stack.arena);
	return result;
}

static Datum
to_bytea(Datum datum)
{
	Countprint print = countprint_of_datum(datum);
	size_t size = VARHDRSZ + SFP_HEADER_BYTES + (size_t) print.feature_count * SFP_ENTRY_BYTES;
	bytea *result = palloc(size);
	uint8_t *at = (uint8_t *) VARDATA(result);

	SET_VARSIZE(result, size);
	store_number(at, SFP_VERSION);
	store_number(at + 4, SFP_FEATURE_BYTES);
	store_number(at + 8, print.kind.size);
	store_number(at + 12, print.feature_count);
	at += SFP_HEADER_BYTES;
	for (int i = 0; i < print.feature_count; i++, at += SFP_ENTRY_BYTES)
	{
		store_number(at, countprint_entry(&print, i).feature);
		store_number(at + 4, (uint32) countprint_entry(&print, i).count);
	}
	release_bytes((Bytes){print.bytes, print.byte_count}, datum);
	return PointerGetDatum(result);
}

DEFINE_SQL_FUNCTION(motif_rdkit_sfp_in,
					from_bytea(DirectFunctionCall1(byteain, PG_GETARG_DATUM(0))))
DEFINE_SQL_FUNCTION(motif_rdkit_sfp_out,
					DirectFunctionCall1(byteaout, to_bytea(PG_GETARG_DATUM(0))))
DEFINE_BYTEWISE_ORDER(motif_rdkit_sfp, to_bytea);

/* The header's second and third bytes are the scheme and the radius. */
static Datum
without_scheme(Datum countprint)
{
	Bytes bytes = countprint_bytes(countprint);
	Datum result = bytes_datum(bytes.data, bytes.size);

	VARDATA_ANY(DatumGetPointer(result))[1] = SCHEME_EXTERNAL;
	VARDATA_ANY(DatumGetPointer(result))[2] = 0;
	return result;
}

static Datum
folded(FunctionCallInfo fcinfo, PGFunction make, RdkitSetting size)
{
	return without_scheme(
		DirectFunctionCall2(make, PG_GETARG_DATUM(0), Int32GetDatum(rdkit_integer(size))));
}

/* Without agents to weigh them against, RDKit gives the other molecules no weight either. */
static Datum
reaction_difference(Datum reaction, int type)
{
	static const Scheme schemes[] = {SCHEME_ATOM_PAIR, SCHEME_TORSION, SCHEME_MORGAN};
	bool has_agents = !rdkit_flag(RDKIT_IGNORE_REACTION_AGENTS);

	if (type < 1 || type > (int) lengthof(schemes))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("the type of a difference fingerprint must be 1, 2 or 3, not %d", type));
	return without_scheme(
		DirectFunctionCall5(countprint_reaction, reaction_without_hybridization(reaction),
							CStringGetTextDatum(scheme_names[schemes[type - 1]]),
							Int32GetDatum(rdkit_integer(RDKIT_REACTION_DIFFERENCE_FP_SIZE)),
							Int32GetDatum(has_agents ? rdkit_integer(RDKIT_NONAGENT_WEIGHT) : 1),
							Int32GetDatum(has_agents ? rdkit_integer(RDKIT_AGENT_WEIGHT) : 0)));
}

DEFINE_SQL_FUNCTION(motif_rdkit_sfp_from_countprint, without_scheme(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_morgan_fp, without_scheme(countprint_morgan(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_featmorgan_fp, without_scheme(countprint_feature_morgan(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_atompair_fp,
					folded(fcinfo, countprint_atom_pair, RDKIT_ATOMPAIR_FP_SIZE))
DEFINE_SQL_FUNCTION(motif_rdkit_torsion_fp,
					folded(fcinfo, countprint_torsion, RDKIT_TORSION_FP_SIZE))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_difference_fp,
					reaction_difference(PG_GETARG_DATUM(0), PG_GETARG_INT32(1)))

DEFINE_SQL_FUNCTION(motif_rdkit_sfp_tanimoto_sml_op,
					BoolGetDatum(DatumGetFloat8(countprint_tanimoto(fcinfo)) >=
								 *rdkit_threshold(MEASURE_TANIMOTO)))
DEFINE_SQL_FUNCTION(motif_rdkit_sfp_dice_sml_op,
					BoolGetDatum(DatumGetFloat8(countprint_dice(fcinfo)) >=
								 *rdkit_threshold(MEASURE_DICE)))

/* Whether each count lies strictly on that side of the bound: 1 for above, -1 for below. */
static Datum
all_counts_beyond(FunctionCallInfo fcinfo, int64 side)
{
	Countprint print = countprint_of_datum(PG_GETARG_DATUM(0));

	for (int i = 0; i < print.feature_count; i++)
	{
		if (side * countprint_entry(&print, i).count <= side * PG_GETARG_INT32(1))
			PG_RETURN_BOOL(false);
	}
	PG_RETURN_BOOL(true);
}

DEFINE_SQL_FUNCTION(motif_rdkit_all_values_gt, all_counts_beyond(fcinfo, 1))
DEFINE_SQL_FUNCTION(motif_rdkit_all_values_lt, all_counts_beyond(fcinfo, -1))
