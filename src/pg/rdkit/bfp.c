/* bfp: input, output, making and comparing.  Its text is that of its bytes as a bytea. */
#include "pg/rdkit/bfp.h"

#include <math.h>

#include "fingerprint/pattern_print.h"
#include "pg/mol/mol_value.h"
#include "pg/rdkit/bytewise_order.h"
#include "pg/rdkit/reaction_value.h"
#include "pg/rdkit/settings.h"

static Datum
bfp_create(int size, uint8_t **bits)
{
	return fingerprint_create(
		(FingerprintKind){SCHEME_EXTERNAL, 0, 8 * Min(size, PG_INT32_MAX / 8)}, bits);
}

static Datum
from_bytea(Datum bytea_datum)
{
	Bytes bytes = datum_bytes(bytea_datum);
	uint8_t *bits;
	Datum result = bfp_create(bytes.size, &bits);

	memcpy(bits, bytes.data, bytes.size);
	return result;
}

static Bytes
bits_span(Datum datum, Bytes *contents)
{
	*contents = fingerprint_bytes(datum);
	return (Bytes){contents->data + FINGERPRINT_HEADER_BYTES,
				   contents->size - FINGERPRINT_HEADER_BYTES};
}

static Datum
to_bytea(Datum datum)
{
	Bytes contents;
	Bytes bits = bits_span(datum, &contents);
	Datum result = bytes_datum(bits.data, bits.size);

	release_bytes(contents, datum);
	return result;
}

DEFINE_SQL_FUNCTION(motif_rdkit_bfp_in,
					from_bytea(DirectFunctionCall1(byteain, PG_GETARG_DATUM(0))))
DEFINE_SQL_FUNCTION(motif_rdkit_bfp_out,
					DirectFunctionCall1(byteaout, to_bytea(PG_GETARG_DATUM(0))))
DEFINE_SQL_FUNCTION(motif_rdkit_bfp_from_binary_text, from_bytea(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_bfp_to_binary_text, to_bytea(PG_GETARG_DATUM(0)))
DEFINE_SQL_FUNCTION(motif_rdkit_size, Int32GetDatum(bfp_view(PG_GETARG_DATUM(0)).kind.bit_count))
DEFINE_BYTEWISE_ORDER(motif_rdkit_bfp, to_bytea);
DEFINE_HASHING(motif_rdkit_bfp, bits_span);

static Datum
make_bfp(FunctionCallInfo fcinfo, Scheme scheme, int bit_count)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	int radius = scheme_has_radius(scheme) ? PG_GETARG_INT32(1) : 0;
	StackArena stack;
	uint8_t *bits;
	Datum result = bfp_create((bit_count + 7) / 8, &bits);

	if (radius < 0 || radius > MAX_MORGAN_RADIUS)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("radius must be from 0 to %d, not %d", MAX_MORGAN_RADIUS, radius));
	fill_molecule_fingerprint(&molecule, scheme, radius, arena_on_stack(&stack), bits, bit_count);
	arena_release(&stack.arena);
	return result;
}

#define DEFINE_BFP(name, scheme, size) DEFINE_SQL_FUNCTION(name, make_bfp(fcinfo, scheme, size))

DEFINE_BFP(motif_rdkit_maccs_fp, SCHEME_MACCS, MACCS_BITS)
DEFINE_BFP(motif_rdkit_layered_fp, SCHEME_LAYERED, rdkit_integer(RDKIT_LAYERED_FP_SIZE))
DEFINE_BFP(motif_rdkit_rdkit_fp, SCHEME_RDKIT, rdkit_integer(RDKIT_RDKIT_FP_SIZE))
DEFINE_BFP(motif_rdkit_atompairbv_fp, SCHEME_ATOM_PAIR, rdkit_integer(RDKIT_ATOMPAIR_FP_SIZE))
DEFINE_BFP(motif_rdkit_torsionbv_fp, SCHEME_TORSION, rdkit_integer(RDKIT_TORSION_FP_SIZE))
DEFINE_BFP(motif_rdkit_morganbv_fp, SCHEME_MORGAN, rdkit_integer(RDKIT_MORGAN_FP_SIZE))
DEFINE_BFP(motif_rdkit_featmorganbv_fp, SCHEME_FEATURE_MORGAN,
		   rdkit_integer(RDKIT_FEATMORGAN_FP_SIZE))

/* RDKit's numbers for the types of a reaction's fingerprint. */
#define TYPE_MORGAN 3
#define TYPE_PATTERN 5
#define REACTION_MORGAN_RADIUS 2

static void
add_molecule_bits(const Molecule *molecule, int type, uint8_t *bits, int first, int bit_count)
{
	static const Scheme schemes[] = {SCHEME_ATOM_PAIR, SCHEME_TORSION, SCHEME_MORGAN};
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	uint8_t *own = ARENA_ZEROS(arena, uint8_t, 8 * WORDS_FOR_BITS(bit_count));

	if (type == TYPE_PATTERN)
		fill_pattern_fingerprint(molecule, arena, own, bit_count);
	else if (type == TYPE_MORGAN || bit_count >= BITS_PER_COUNT)
		fill_molecule_fingerprint(molecule, schemes[type - 1], REACTION_MORGAN_RADIUS, arena, own,
								  bit_count);
	for (int word = 0; word < WORDS_FOR_BITS(bit_count); word++)
	{
		for (uint64_t rest = load_word(own + (size_t) 8 * word); rest != 0; rest &= rest - 1)
			bytes_add_bit(bits, first + 64 * word + lowest_bit(rest));
	}
	arena_release(arena);
}

static int
bits_for_side(int bit_count)
{
	double ratio = rdkit_real(RDKIT_AGENT_FP_BIT_RATIO);
	int for_agents = ratio < 1 ? (int) ceil(bit_count * ratio) : bit_count / 3;

	return (bit_count - (rdkit_flag(RDKIT_IGNORE_REACTION_AGENTS) ? 0 : for_agents & ~1)) / 2;
}

/* The union of the reactants' fingerprints, then that of the products', then the agents'. */
static Datum
structural_bfp(Reaction reaction, int type)
{
	int bit_count = rdkit_integer(RDKIT_REACTION_SSS_FP_SIZE);
	int side = bits_for_side(bit_count);
	int firsts[] = {[ROLE_REACTANT] = 0, [ROLE_PRODUCT] = side, [ROLE_AGENT] = 2 * side};
	uint8_t *bits;
	Datum result = bfp_create((bit_count + 7) / 8, &bits);

	if (type != TYPE_PATTERN && (type < 1 || type > TYPE_MORGAN))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("the type of a structural fingerprint must be 1, 2, 3 or 5, not %d", type));
	for (int i = 0; i < reaction.count; i++)
	{
		ReactionRole role = reaction_role_of(&reaction, i);
		Molecule molecule = reaction_molecule(&reaction, i).molecule;
		int length = role == ROLE_AGENT ? bit_count - 2 * side : side;

		host_check_cancel();
		if (length > 0)
			add_molecule_bits(&molecule, type, bits, firsts[role], length);
	}
	return result;
}

DEFINE_SQL_FUNCTION(
	motif_rdkit_reaction_structural_bfp,
	structural_bfp(molreaction_view(reaction_without_hybridization(PG_GETARG_DATUM(0))),
				   PG_GETARG_INT32(1)))

PG_FUNCTION_INFO_V1(motif_rdkit_avalon_fp);

Datum
motif_rdkit_avalon_fp(PG_FUNCTION_ARGS)
{
	ereport(
		ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED), errmsg("avalon_fp is not supported"),
		errhint(
			"Stored Avalon fingerprints can be searched, and bfp_from_binary_text() takes new ones."));
}

static Overlap
overlap_of_arguments(FunctionCallInfo fcinfo)
{
	Fingerprint a = bfp_view(PG_GETARG_DATUM(0));
	Fingerprint b = bfp_view(PG_GETARG_DATUM(1));

	require_alike(a.kind, b.kind);
	return count_overlap(a.bits, b.bits, a.size);
}

static double
similarity_of_arguments(FunctionCallInfo fcinfo, Measure measure)
{
	return bfp_similarity(measure, overlap_of_arguments(fcinfo));
}

static Datum
reaches_threshold(FunctionCallInfo fcinfo, Measure measure)
{
	PG_RETURN_BOOL(similarity_of_arguments(fcinfo, measure) >= *rdkit_threshold(measure));
}

DEFINE_SQL_FUNCTION(motif_rdkit_tanimoto_sml,
					Float8GetDatum(similarity_of_arguments(fcinfo, MEASURE_TANIMOTO)))
DEFINE_SQL_FUNCTION(motif_rdkit_dice_sml,
					Float8GetDatum(similarity_of_arguments(fcinfo, MEASURE_DICE)))
DEFINE_SQL_FUNCTION(motif_rdkit_tanimoto_dist,
					Float8GetDatum(1 - similarity_of_arguments(fcinfo, MEASURE_TANIMOTO)))
DEFINE_SQL_FUNCTION(motif_rdkit_dice_dist,
					Float8GetDatum(1 - similarity_of_arguments(fcinfo, MEASURE_DICE)))
DEFINE_SQL_FUNCTION(motif_rdkit_tanimoto_sml_op, reaches_threshold(fcinfo, MEASURE_TANIMOTO))
DEFINE_SQL_FUNCTION(motif_rdkit_dice_sml_op, reaches_threshold(fcinfo, MEASURE_DICE))
DEFINE_SQL_FUNCTION(motif_rdkit_tversky_sml,
					Float8GetDatum(tversky_similarity(overlap_of_arguments(fcinfo),
													  PG_GETARG_FLOAT4(2), PG_GETARG_FLOAT4(3))))
