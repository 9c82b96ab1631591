/* The cartridge's substructure operators and counts. */
#include "pg/mol/query.h"

#include "pg/ordering.h"
#include "pg/rdkit/mol_query.h"
#include "pg/rdkit/settings.h"

/* RDKit stops counting here. */
#define MAX_COUNTED_MATCHES 1000

#define QUERY_IS_CHIRAL (QUERY_HEEDS_STEREO | QUERY_HEEDS_GROUPS)

typedef struct MatchTally
{
	Molecule target;
	Molecule query; /* only where its groups are checked */
	bool checks_groups;
	int count;
	int limit;
} MatchTally;

static int
stereo_options(void)
{
	if (!rdkit_flag(RDKIT_DO_CHIRAL_SSS))
		return 0;
	return rdkit_flag(RDKIT_DO_ENHANCED_STEREO_SSS) ? QUERY_IS_CHIRAL : QUERY_HEEDS_STEREO;
}

/* A centre in a group needs one that says no less, and that no other group of the query has. */
static bool
groups_correspond(const MatchTally *tally, const int *atoms)
{
	for (int i = 0; i < tally->query.atom_count; i++)
	{
		int wanted = molecule_fact(&tally->query, i, FACT_STEREO_GROUP);
		int found = molecule_fact(&tally->target, atoms[i], FACT_STEREO_GROUP);

		if (wanted == 0)
			continue;
		if (found == 0 || (stereo_group_is_or(found) && !stereo_group_is_or(wanted)))
			return false;
		for (int j = 0; j < tally->query.atom_count; j++)
		{
			if (molecule_fact(&tally->target, atoms[j], FACT_STEREO_GROUP) == found &&
				molecule_fact(&tally->query, j, FACT_STEREO_GROUP) != wanted)
				return false;
		}
		host_check_cancel();
	}
	return true;
}

static bool
tally_match(void *state, const int *atoms, int atom_count)
{
	MatchTally *tally = state;

	tally->count += !tally->checks_groups || groups_correspond(tally, atoms);
	return tally->count < tally->limit;
}

static int
visit_all(const MolQuery *query, MatchTally *tally, bool as_sets)
{
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	int *mapping = ARENA_ARRAY(arena, int, pattern_whole(&query->pattern)->graph.node_count);

	if (!as_sets)
		matcher_visit_mappings(query->matcher, &tally->target, mapping, tally_match, tally);
	else if (!matcher_visit_matches(query->matcher, &tally->target, arena, tally_match, tally))
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("too many distinct matches"));
	arena_release(arena);
	return tally->count;
}

/* The summaries come first, so that a column of queries is compiled only where it may match. */
static inline bool
may_contain(Bytes target, const Molecule *query)
{
	return summary_covers(summary_load(target.data + MOLECULE_SUMMARY_AT),
						  summary_load(query->bytes + MOLECULE_SUMMARY_AT)) ||
		   mol_attachment(query) == ATTACHED_SMARTS;
}

/* To RDKit, an empty query is in nothing. */
static inline bool
is_empty(const MolQuery *query)
{
	return pattern_whole(&query->pattern)->graph.node_count == 0;
}

/* Up to the limit.  The query is argument 0 or 1, and the target is the other. */
static inline int
count_matches(FunctionCallInfo fcinfo, int argument, int options, int limit)
{
	Bytes target = molgraph_bytes(cached_argument(fcinfo, 1 - argument));
	Bytes value = query_bytes(cached_argument(fcinfo, argument),
							  (options & QUERY_IS_QMOL) ? STRATEGY_PATTERN : STRATEGY_CONTAINS);
	bool as_sets = limit > 1 && (options & QUERY_IS_LABELLED) == 0;
	const MolQuery *query;
	MatchTally tally;

	tally.checks_groups = false;
	if ((options & QUERY_IS_QMOL) == 0)
	{
		molecule_view(value.data, value.size, &tally.query);
		if (!may_contain(target, &tally.query))
			return 0;
		tally.checks_groups = (options & QUERY_HEEDS_GROUPS) && mol_query_has_groups(&tally.query);
		options |= tally.checks_groups ? QUERY_IS_LABELLED : 0;
	}
	query = cached_query_read_by(fcinfo, argument, value, options, rdkit_pattern);
	if (!search_plan_may_match(query->plan, target.data) || is_empty(query))
		return 0;
	if (limit == 1 && !tally.checks_groups)
		return matcher_finds(query->matcher, target.data, target.size);
	molecule_view(target.data, target.size, &tally.target);
	tally.count = 0;
	tally.limit = limit;
	return visit_all(query, &tally, as_sets);
}

/* A constant query that is compiled already, and needs only its matcher, is not even looked at. */
static inline Datum
finds(FunctionCallInfo fcinfo, int argument, int options)
{
	const QueryCache *cache = fcinfo->flinfo->fn_extra;
	const MolQuery *query = cache != NULL && cache->is_constant ? cache->latest : NULL;

	if (query != NULL && query->kind == options && !is_empty(query))
		PG_RETURN_BOOL(query_is_in(query, molgraph_bytes(cached_argument(fcinfo, 1 - argument))));
	PG_RETURN_BOOL(count_matches(fcinfo, argument, options, 1) > 0);
}

static Datum
counts(FunctionCallInfo fcinfo, int options)
{
	PG_RETURN_INT32(count_matches(fcinfo, 1, options | (PG_GETARG_BOOL(2) ? 0 : QUERY_IS_LABELLED),
								  MAX_COUNTED_MATCHES));
}

DEFINE_SQL_FUNCTION(motif_rdkit_substruct, finds(fcinfo, 1, stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_rsubstruct, finds(fcinfo, 0, stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_qmol, finds(fcinfo, 1, QUERY_IS_QMOL | stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_rsubstruct_qmol, finds(fcinfo, 0, QUERY_IS_QMOL | stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_chiral, finds(fcinfo, 1, QUERY_IS_CHIRAL))
DEFINE_SQL_FUNCTION(motif_rdkit_rsubstruct_chiral, finds(fcinfo, 0, QUERY_IS_CHIRAL))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_count, counts(fcinfo, stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_count_qmol,
					counts(fcinfo, QUERY_IS_QMOL | stereo_options()))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_count_chiral, counts(fcinfo, QUERY_IS_CHIRAL))
DEFINE_SQL_FUNCTION(motif_rdkit_substruct_count_chiral_qmol,
					counts(fcinfo, QUERY_IS_QMOL | QUERY_IS_CHIRAL))
