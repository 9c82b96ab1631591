/*
 * A table of SMARTS in the source, compiled at its first use and kept for the life of the process.
 *
 *		static const char *const alert_texts[] = {"[N+](=O)[O-]", "C=C=O"};
 *		static SmartsTable alerts = SMARTS_TABLE(alert_texts);
 *
 *		if (smarts_table_finds(&alerts, 1, molecule)) ...
 *
 * Each row has one matcher, so a visitor must not search for the row that it is visiting.
 */
#ifndef MOTIF_SMARTS_TABLE_H
#define MOTIF_SMARTS_TABLE_H

#include "match/matcher.h"

typedef struct CompiledSmarts
{
	const SearchPlan *plan; /* plan->pattern is the pattern as it was read */
	Matcher *matcher;
} CompiledSmarts;

typedef struct SmartsTable
{
	const char *const *first_text;
	size_t stride; /* in bytes, from one row's text to the next */
	int count;
	Arena arena;
	CompiledSmarts *rows; /* NULL until all are compiled */
} SmartsTable;

/* For an array of strings, and for an array of structs with the string in one field. */
#define SMARTS_TABLE(texts)                                                                        \
	{                                                                                              \
		(texts), sizeof((texts)[0]), COUNT_OF(texts)                                               \
	}
#define SMARTS_TABLE_OF(rules, field)                                                              \
	{                                                                                              \
		&(rules)[0].field, sizeof((rules)[0]), COUNT_OF(rules)                                     \
	}

extern void smarts_table_compile(SmartsTable *table);

static inline const CompiledSmarts *
smarts_table_row(SmartsTable *table, int row)
{
	if (UNLIKELY(table->rows == NULL))
		smarts_table_compile(table);
	return &table->rows[row];
}

static inline bool
smarts_table_finds(SmartsTable *table, int row, const Molecule *molecule)
{
	const CompiledSmarts *smarts = smarts_table_row(table, row);

	return search_plan_may_match(smarts->plan, molecule->bytes) &&
		   matcher_finds(smarts->matcher, molecule->bytes, molecule->size);
}

/* As matcher_visit_matches(), but refuses the work if the matches outgrow their limit. */
extern void smarts_table_visit(SmartsTable *table, int row, const Molecule *molecule, Arena *arena,
							   MatchVisitor visit, void *state);

/* How many distinct sets of atoms match, up to "enough". */
extern int smarts_table_count(SmartsTable *table, int row, const Molecule *molecule, int enough,
							  Arena *arena);

#endif
