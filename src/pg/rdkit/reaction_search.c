/*
 * The cartridge's reaction search goes side by side.  A side matches if it has as many molecules as
 * the query's or more, and any one of the query's is in any one of them.  Maps count for nothing.
 */
#include "pg/rdkit/reaction_value.h"

#include "match/matcher.h"
#include "pg/ordering.h"
#include "pg/rdkit/mol_order.h"
#include "pg/rdkit/settings.h"
#include "pg/reaction/molreaction_query.h"

/* The last query that a function was given. */
typedef struct SideSearch
{
	Arena arena;
	Bytes value; /* has no data until the rest is whole */
	ReactionQuery query;
	SearchPlan **plans; /* by molecule */
	Matcher **matchers;
} SideSearch;

static void
compile_search(SideSearch *search, Datum datum, Bytes value)
{
	Arena *arena = &search->arena;

	search->value.data = NULL;
	arena_release(arena);
	search->query = reaction_query_of_datum(
		datum, reaction_is_smarts(value) ? STRATEGY_PATTERN : STRATEGY_CONTAINS,
		MEANING_SIDES_APART, arena);
	search->plans = ARENA_ARRAY(arena, SearchPlan *, search->query.count);
	search->matchers = ARENA_ARRAY(arena, Matcher *, search->query.count);
	for (int i = 0; i < search->query.count; i++)
	{
		QueryMolecule *molecule = &search->query.molecules[i];

		search->plans[i] = search_plan_compile(&molecule->pattern, &molecule->profile);
		search->matchers[i] = matcher_create(search->plans[i]);
	}
	search->value =
		(Bytes){memcpy(arena_alloc(arena, value.size), value.data, value.size), value.size};
}

static const SideSearch *
cached_search(FmgrInfo *flinfo, Datum datum)
{
	SideSearch *search = flinfo->fn_extra;
	Bytes value = molreaction_bytes(datum);

	if (search == NULL)
	{
		search = flinfo->fn_extra = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(SideSearch));
		arena_init(&search->arena, flinfo->fn_mcxt);
	}
	if (search->value.data == NULL || !bytes_are_equal(search->value, value))
		compile_search(search, datum, value);
	return search;
}

static bool
side_matches(const SideSearch *search, const Reaction *reaction, ReactionRole role)
{
	if (search->query.role_counts[role] == 0)
		return true;
	if (search->query.role_counts[role] > reaction_role_count(reaction, role))
		return false;
	for (int i = reaction_role_start(reaction, role); i < reaction_role_end(reaction, role); i++)
	{
		Molecule molecule = reaction_molecule(reaction, i).molecule;

		host_check_cancel();
		for (int j = 0; j < search->query.count; j++)
		{
			if (search->query.molecules[j].role == role &&
				search_plan_may_match(search->plans[j], molecule.bytes) &&
				matcher_finds(search->matchers[j], molecule.bytes, molecule.size))
				return true;
		}
	}
	return false;
}

/* Agents count in spite of the setting where the query has nothing else. */
static Datum
contains(FunctionCallInfo fcinfo, int argument)
{
	const SideSearch *search = cached_search(fcinfo->flinfo, PG_GETARG_DATUM(argument));
	Reaction reaction = molreaction_view(reaction_as_molreaction(PG_GETARG_DATUM(1 - argument)));
	bool has_only_agents = search->query.role_counts[ROLE_AGENT] == search->query.count;

	PG_RETURN_BOOL(search->query.count > 0 && side_matches(search, &reaction, ROLE_PRODUCT) &&
				   side_matches(search, &reaction, ROLE_REACTANT) &&
				   ((rdkit_flag(RDKIT_IGNORE_REACTION_AGENTS) && !has_only_agents) ||
					side_matches(search, &reaction, ROLE_AGENT)));
}

static int
count_stereoisomers(const Reaction *reaction, ReactionRole role, const Molecule *molecule)
{
	int count = 0;

	host_check_cancel();
	for (int i = reaction_role_start(reaction, role); i < reaction_role_end(reaction, role); i++)
	{
		Molecule other = reaction_molecule(reaction, i).molecule;

		count += compare_without_stereo(molecule, &other) == 0;
	}
	return count;
}

static bool
sides_are_equal(const Reaction *a, const Reaction *b, ReactionRole role)
{
	if (reaction_role_count(a, role) != reaction_role_count(b, role))
		return false;
	for (int i = reaction_role_start(a, role); i < reaction_role_end(a, role); i++)
	{
		Molecule molecule = reaction_molecule(a, i).molecule;

		if (count_stereoisomers(a, role, &molecule) != count_stereoisomers(b, role, &molecule))
			return false;
	}
	return true;
}

/* The same molecules in each role, whatever their maps and stereo.  A SMARTS equals only itself. */
static bool
are_equal(Bytes first, Bytes second)
{
	Reaction a;
	Reaction b;

	if (reaction_is_smarts(first) || reaction_is_smarts(second))
		return bytes_are_equal(first, second);
	a = reaction_view(first.data, first.size);
	b = reaction_view(second.data, second.size);
	return sides_are_equal(&a, &b, ROLE_PRODUCT) && sides_are_equal(&a, &b, ROLE_REACTANT) &&
		   (rdkit_flag(RDKIT_IGNORE_REACTION_AGENTS) || sides_are_equal(&a, &b, ROLE_AGENT));
}

static bool
arguments_are_equal(FunctionCallInfo fcinfo)
{
	return are_equal(molreaction_bytes(PG_GETARG_DATUM(0)), molreaction_bytes(PG_GETARG_DATUM(1)));
}

DEFINE_SQL_FUNCTION(motif_rdkit_reaction_substruct, contains(fcinfo, 1))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_rsubstruct, contains(fcinfo, 0))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_eq, BoolGetDatum(arguments_are_equal(fcinfo)))
DEFINE_SQL_FUNCTION(motif_rdkit_reaction_ne, BoolGetDatum(!arguments_are_equal(fcinfo)))
