/*
 * An xqmol is a qmol.  Where the molecule has several tautomers it is one atom that lists them, as
 * "[$([#6]-[#6]=[#8]),$([#6]=[#6]-[#8])]" does for acetaldehyde.
 */
#include "pg/rdkit/adjustments.h"

#include "lib/stringinfo.h"

#include "match/pattern.h"
#include "pg/problems.h"
#include "standardize/tautomer/tautomer.h"

/* RDKit's limit, beyond which it drops the rest. */
#define MAX_QUERY_TAUTOMERS 1000

typedef struct QueryForms
{
	const Adjustments *adjustments; /* or NULL */
	Arena *arena;
	StringInfoData list;
	int count;
} QueryForms;

static const char *
form_smarts(const QueryForms *forms, const Molecule *form)
{
	return adjusted_mol_smarts(form, forms->adjustments, forms->arena);
}

static bool
add_form(void *state, const Molecule *tautomer, const int *numbers)
{
	QueryForms *forms = state;

	if (++forms->count > MAX_QUERY_TAUTOMERS)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the query has more than %d tautomers", MAX_QUERY_TAUTOMERS),
				errhint("Search for a part of the molecule."));
	appendStringInfo(&forms->list, "%c$(%s)", forms->count == 1 ? '[' : ',',
					 form_smarts(forms, tautomer));
	return true;
}

static const char *
tautomers_smarts(QueryForms *forms, const Molecule *molecule)
{
	Problem problem;
	Pattern check;

	initStringInfo(&forms->list);
	if (!molecule_visit_tautomers(molecule, forms->arena, &problem, add_form, forms))
		report_failure("could not list the tautomers of the query", &problem);
	if (forms->count <= 1)
		return form_smarts(forms, molecule);
	if (mol_attachment(molecule) == ATTACHED_SMARTS)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("tautomers of a mol that is a query already are not supported"),
				errhint("Pass the plain molecule, and let mol_to_xqmol() adjust it."));
	appendStringInfoChar(&forms->list, ']');
	if (!pattern_from_smarts(forms->list.data, forms->arena, &problem, &check))
		report_failure("could not join the tautomers of the query", &problem);
	return forms->list.data;
}

static void
refuse_enumeration(const Molecule *molecule, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);

	for (int i = 0; i < draft.sgroup_count; i++)
	{
		if (draft.sgroups[i].kind == SGROUP_MULTICENTRE || draft.sgroups[i].kind == SGROUP_REPEAT)
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("enumerating variable attachments or repeat units is not supported"));
	}
}

PG_FUNCTION_INFO_V1(motif_rdkit_mol_to_xqmol);

Datum
motif_rdkit_mol_to_xqmol(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	bool enumerates = PG_GETARG_BOOL(1);
	bool finds_tautomers = PG_GETARG_BOOL(2);
	bool adjusts = PG_GETARG_BOOL(3);
	Adjustments adjustments = read_adjustments(adjusts ? PG_GETARG_CSTRING(4) : "");
	StackArena stack;
	QueryForms forms = {adjusts ? &adjustments : NULL, arena_on_stack(&stack)};
	Datum result;

	if (enumerates)
		refuse_enumeration(&molecule, forms.arena);
	result = qmol_datum(finds_tautomers ? tautomers_smarts(&forms, &molecule)
										: form_smarts(&forms, &molecule));
	arena_release(forms.arena);
	return result;
}

PG_FUNCTION_INFO_V1(motif_rdkit_xqmol_in);

Datum
motif_rdkit_xqmol_in(PG_FUNCTION_ARGS)
{
	const char *text = PG_GETARG_CSTRING(0);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Problem problem;
	Pattern pattern;
	bool is_good = pattern_from_smarts(text, arena, &problem, &pattern);

	arena_release(arena);
	if (is_good)
		return qmol_datum(text);
	report_bad_input(fcinfo->context, "SMARTS", text, &problem,
					 "RDKit's JSON for an xqmol is not read; call mol_to_xqmol() again.");
	PG_RETURN_NULL();
}
