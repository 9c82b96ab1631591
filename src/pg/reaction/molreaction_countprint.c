/* The difference fingerprint of a reaction (Schneider, Lowe, Sayle and Landrum 2015). */
#include "pg/reaction/molreaction_value.h"

#include "utils/builtins.h"

#include "fingerprint/fingerprint.h"
#include "pg/fingerprint/countprint_value.h"

PG_FUNCTION_INFO_V1(countprint_reaction);

#define REACTION_MORGAN_RADIUS 2
#define MAX_WEIGHT 1000

static Scheme
scheme_argument(const char *name)
{
	static const Scheme schemes[] = {SCHEME_ATOM_PAIR, SCHEME_TORSION, SCHEME_MORGAN};

	for (int i = 0; i < (int) lengthof(schemes); i++)
	{
		if (strcmp(name, scheme_names[schemes[i]]) == 0)
			return schemes[i];
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("unknown scheme \"%s\"", name),
			errhint("The schemes are \"atom_pair\", \"torsion\" and \"morgan\"."));
}

static int
bounded_argument(int value, const char *name, int least, int most)
{
	if (value < least || value > most)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("%s must be between %d and %d, not %d", name, least, most, value));
	return value;
}

static void
tally_member(FeatureTally *tally, const Molecule *molecule, CountprintKind kind, int weight)
{
	StackArena stack;
	FeatureTally own = {arena_on_stack(&stack)};

	tally_molecule(&own, molecule, kind);
	for (int i = 0; i < own.count; i++)
	{
		int64 count = (int64) own.entries[i].count * weight;

		/* Past the limit, which packing then reports. */
		tally_add(tally, own.entries[i].feature,
				  (int32) Max(Min(count, PG_INT32_MAX), -PG_INT32_MAX));
	}
	arena_release(&stack.arena);
}

Datum
countprint_reaction(PG_FUNCTION_ARGS)
{
	Reaction reaction = molreaction_view(PG_GETARG_DATUM(0));
	Scheme scheme = scheme_argument(text_to_cstring(PG_GETARG_TEXT_PP(1)));
	CountprintKind kind = {scheme, scheme == SCHEME_MORGAN ? REACTION_MORGAN_RADIUS : 0,
						   bounded_argument(PG_GETARG_INT32(2), "size", 1, MAX_FOLDED_SIZE)};
	int weight = bounded_argument(PG_GETARG_INT32(3), "weight", 1, MAX_WEIGHT);
	int weights[REACTION_ROLES] = {
		-weight, bounded_argument(PG_GETARG_INT32(4), "agent_weight", -MAX_WEIGHT, MAX_WEIGHT),
		weight};
	StackArena stack;
	FeatureTally tally = {arena_on_stack(&stack)};
	Datum result;

	for (int i = 0; i < reaction.count; i++)
	{
		ReactionMolecule member = reaction_molecule(&reaction, i);

		if (weights[reaction_role_of(&reaction, i)] != 0)
			tally_member(&tally, &member.molecule, kind, weights[reaction_role_of(&reaction, i)]);
	}
	result = countprint_of_tally(&tally, kind);
	arena_release(&stack.arena);
	return result;
}
