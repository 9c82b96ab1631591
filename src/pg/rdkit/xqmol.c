/*
 * An xqmol is a qmol.  Where the molecule has several tautomers or positions of a bond, it is one
 * atom that lists them, as "[$([#6]-[#6]=[#8]),$([#6]=[#6]-[#8])]" does for acetaldehyde.
 */
#include "pg/rdkit/adjustments.h"

#include "lib/stringinfo.h"

#include "chem/derive/positions.h"
#include "match/pattern.h"
#include "pg/problems.h"
#include "standardize/tautomer/tautomer.h"

#define MAX_QUERY_FORMS 1000

typedef struct QueryForms
{
	const Adjustments *adjustments; /* or NULL */
	Arena *arena;
	bool finds_tautomers;
	const Molecule
		*query; /* the mol, if it has a SMARTS attached, which no other form would inherit */
	const char *first;
	StringInfoData list;
	int count;
} QueryForms;

static void
add_form(QueryForms *forms, const Molecule *form)
{
	const char *smarts = adjusted_mol_smarts(form, forms->adjustments, forms->arena);

	if (++forms->count > MAX_QUERY_FORMS)
		ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED),
				errmsg("the query has more than %d tautomers and isomers", MAX_QUERY_FORMS),
				errhint("Search for a part of the molecule."));
	if (forms->count == 1)
		forms->first = pstrdup(smarts);
	appendStringInfo(&forms->list, "%c$(%s)", forms->count == 1 ? '[' : ',', smarts);
}

static bool
add_tautomer(void *state, const Molecule *tautomer, const int *numbers)
{
	QueryForms *forms = state;

	if (forms->query != NULL && forms->count > 0)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("tautomers of a mol that is a query already are not supported"),
				errhint("Pass the plain molecule, and let mol_to_xqmol() adjust it."));
	add_form(forms, forms->query != NULL ? forms->query : tautomer);
	return true;
}

static void
add_isomer(void *state, const Molecule *isomer)
{
	QueryForms *forms = state;
	Problem problem;

	if (!forms->finds_tautomers)
		add_form(forms, isomer);
	else if (!molecule_visit_tautomers(isomer, forms->arena, &problem, add_tautomer, forms))
		report_failure("could not list the tautomers of the query", &problem);
}

static void
add_enumerated(QueryForms *forms, const Molecule *molecule)
{
	Draft draft = molecule_unpack(molecule, forms->arena);
	Problem problem;

	for (int i = 0; i < draft.sgroup_count; i++)
	{
		if (draft.sgroups[i].kind == SGROUP_REPEAT)
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("enumerating repeat units is not supported"));
	}
	if (!molecule_visit_positions(molecule, forms->arena, &problem, add_isomer, forms))
		report_failure("could not enumerate the query", &problem);
}

static const char *
joined_forms(QueryForms *forms)
{
	Problem problem;
	Pattern check;

	if (forms->count <= 1)
		return forms->count == 1 ? forms->first : "[!*]";
	appendStringInfoChar(&forms->list, ']');
	if (!pattern_from_smarts(forms->list.data, forms->arena, &problem, &check))
		report_failure("could not join the forms of the query", &problem);
	return forms->list.data;
}

PG_FUNCTION_INFO_V1(motif_rdkit_mol_to_xqmol);

Datum
motif_rdkit_mol_to_xqmol(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	bool enumerates = PG_GETARG_BOOL(1);
	bool adjusts = PG_GETARG_BOOL(3);
	Adjustments adjustments = read_adjustments(adjusts ? PG_GETARG_CSTRING(4) : "");
	StackArena stack;
	QueryForms forms = {.adjustments = adjusts ? &adjustments : NULL,
						.arena = arena_on_stack(&stack),
						.finds_tautomers = PG_GETARG_BOOL(2),
						.query = mol_attachment(&molecule) == ATTACHED_SMARTS ? &molecule : NULL};
	Datum result;

	initStringInfo(&forms.list);
	if (enumerates)
		add_enumerated(&forms, &molecule);
	else
		add_isomer(&forms, &molecule);
	result = qmol_datum(joined_forms(&forms));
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
