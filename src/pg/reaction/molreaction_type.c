/* molreaction: input, output and equality. */
#include "pg/ordering.h"

#include "common/hashfn.h"
#include "utils/builtins.h"

#include "pg/problems.h"
#include "pg/reaction/molreaction_value.h"
#include "pg/wire.h"
#include "react/reaction_text.h"
#include "react/transform/transform.h"

PG_FUNCTION_INFO_V1(molreaction_in);
PG_FUNCTION_INFO_V1(molreaction_out);
PG_FUNCTION_INFO_V1(molreaction_recv);
PG_FUNCTION_INFO_V1(molreaction_send);
PG_FUNCTION_INFO_V1(molreaction_or_null);
PG_FUNCTION_INFO_V1(molreaction_error);

static bool
read_molreaction(const char *input, Problem *problem, Datum *result)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Reaction reaction;
	bool ok = reaction_from_text(input, arena, problem, &reaction);

	*result = ok ? bytes_datum(reaction.bytes, reaction.size) : (Datum) 0;
	arena_release(arena);
	return ok;
}

static const char *
transform_hint(const char *input)
{
	Arena arena;
	Problem problem;
	Transform transform;
	bool is_query;

	arena_init(&arena, NULL);
	is_query = (is_rxn_file(input) ? transform_from_rxn
								   : transform_from_smarts)(input, &arena, &problem, &transform);
	arena_release(&arena);
	return is_query ? "To search for it as a query, add ::moltransform." : NULL;
}

static Datum
read_or_report(const char *input, struct Node *context)
{
	Problem problem;
	Datum result;

	if (!read_molreaction(input, &problem, &result))
		report_bad_input(context, is_rxn_file(input) ? "RXN file" : "reaction SMILES", input,
						 &problem, problem.kind == PROBLEM_INVALID ? transform_hint(input) : NULL);
	return result;
}

static char *
write_smiles(Datum datum)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Reaction reaction = molreaction_view(datum);
	char *smiles = pstrdup(reaction_to_smiles(&reaction, arena));

	arena_release(arena);
	return smiles;
}

Datum
molreaction_in(PG_FUNCTION_ARGS)
{
	return read_or_report(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
molreaction_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(write_smiles(PG_GETARG_DATUM(0)));
}

Datum
molreaction_recv(PG_FUNCTION_ARGS)
{
	return read_or_report(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "molreaction"),
						  NULL);
}

Datum
molreaction_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(write_smiles(PG_GETARG_DATUM(0))));
}

Datum
molreaction_or_null(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	fcinfo->isnull = !read_molreaction(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result);
	return result;
}

Datum
molreaction_error(PG_FUNCTION_ARGS)
{
	Problem problem;
	Datum result;

	if (read_molreaction(text_to_cstring(PG_GETARG_TEXT_PP(0)), &problem, &result))
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(problem_detail(&problem)));
}

static void
release_reaction(const Reaction *reaction, Datum datum)
{
	release_bytes((Bytes){reaction->bytes, reaction->size}, datum);
}

static int
compare_reactions(FunctionCallInfo fcinfo)
{
	Reaction a = molreaction_view(PG_GETARG_DATUM(0));
	Reaction b = molreaction_view(PG_GETARG_DATUM(1));
	int order = reaction_compare(&a, &b);

	release_reaction(&a, PG_GETARG_DATUM(0));
	release_reaction(&b, PG_GETARG_DATUM(1));
	return (order > 0) - (order < 0);
}

/* Of just what reaction_compare() reads. */
static uint64
hash_reaction(Datum datum, uint64 seed)
{
	Reaction reaction = molreaction_view(datum);
	uint64 hash = hash_bytes_extended(reaction.bytes, REACTION_OFFSETS_AT, seed);

	for (int i = 0; i < reaction.count; i++)
	{
		ReactionMolecule member = reaction_molecule(&reaction, i);
		int size;
		const uint8_t *structure = molecule_structure(&member.molecule, &size);

		hash = hash_bytes_extended(structure, size, hash);
		hash =
			hash_bytes_extended(member.maps, member.molecule.atom_count * member.map_bytes, hash);
	}
	release_reaction(&reaction, datum);
	return hash;
}

DEFINE_SQL_FUNCTION(molreaction_cmp, Int32GetDatum(compare_reactions(fcinfo)))
DEFINE_SQL_FUNCTION(molreaction_eq, BoolGetDatum(compare_reactions(fcinfo) == 0))
DEFINE_SQL_FUNCTION(molreaction_ne, BoolGetDatum(compare_reactions(fcinfo) != 0))
DEFINE_SQL_FUNCTION(molreaction_lt, BoolGetDatum(compare_reactions(fcinfo) < 0))
DEFINE_SQL_FUNCTION(molreaction_le, BoolGetDatum(compare_reactions(fcinfo) <= 0))
DEFINE_SQL_FUNCTION(molreaction_gt, BoolGetDatum(compare_reactions(fcinfo) > 0))
DEFINE_SQL_FUNCTION(molreaction_ge, BoolGetDatum(compare_reactions(fcinfo) >= 0))
DEFINE_SQL_FUNCTION(molreaction_hash, UInt32GetDatum((uint32) hash_reaction(PG_GETARG_DATUM(0), 0)))
DEFINE_SQL_FUNCTION(molreaction_hash_extended,
					UInt64GetDatum(hash_reaction(PG_GETARG_DATUM(0), PG_GETARG_INT64(1))))
