#include "match/smarts/smarts_table.h"

static CompiledSmarts
compile_smarts(const char *text, Arena *arena)
{
	Problem problem;
	Pattern pattern;
	PatternProfile profile;
	SearchPlan *plan;

	if (!pattern_from_smarts(text, arena, &problem, &pattern))
		host_refuse("a built-in SMARTS is not valid", text);
	profile = profile_pattern(&pattern, arena);
	plan = search_plan_compile(&pattern, &profile);
	return (CompiledSmarts){plan, matcher_create(plan)};
}

void
smarts_table_compile(SmartsTable *table)
{
	const char *row = (const char *) table->first_text;
	CompiledSmarts *rows;

	/* An error or a cancel may have ended an earlier try. */
	arena_release(&table->arena);
	arena_init(&table->arena, HOST_LASTING);
	rows = ARENA_ARRAY(&table->arena, CompiledSmarts, table->count);
	for (int i = 0; i < table->count; i++, row += table->stride)
		rows[i] = compile_smarts(*(const char *const *) row, &table->arena);
	table->rows = rows;
}

void
smarts_table_visit(SmartsTable *table, int row, const Molecule *molecule, Arena *arena,
				   MatchVisitor visit, void *state)
{
	const CompiledSmarts *smarts = smarts_table_row(table, row);

	if (search_plan_may_match(smarts->plan, molecule->bytes) &&
		!matcher_visit_matches(smarts->matcher, molecule, arena, visit, state))
		host_refuse("molecule has too many matches of a built-in pattern",
					"They pass the limit of " SPELLED(MAX_MATCH_MEGABYTES) " MB.");
}

static bool
count_down(void *state, const int *atoms, int atom_count)
{
	int *wanted = state;

	return --*wanted > 0;
}

int
smarts_table_count(SmartsTable *table, int row, const Molecule *molecule, int enough, Arena *arena)
{
	Arena mark = *arena;
	int wanted = enough;

	smarts_table_visit(table, row, molecule, arena, count_down, &wanted);
	arena_rewind(arena, &mark);
	return enough - wanted;
}
