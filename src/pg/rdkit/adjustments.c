/* mol_adjust_query_properties() and its options. */
#include "pg/rdkit/adjustments.h"

#include "utils/builtins.h"
#include "utils/jsonb.h"

#include "chem/perceive/valence.h"
#include "pg/problems.h"
#include "pg/rdkit/mol_query.h"

#define NOT_APPLIED (-1)
#define NO_EFFECT (-2)
#define AT(field) offsetof(Adjustments, field)

static const struct
{
	const char *name;
	int offset;
	bool is_flags;
} options[] = {
	{"adjustDegree", AT(degree.is_on)},
	{"adjustDegreeFlags", AT(degree.skipped), .is_flags = true},
	{"adjustHeavyDegree", AT(heavy_degree.is_on)},
	{"adjustHeavyDegreeFlags", AT(heavy_degree.skipped), .is_flags = true},
	{"adjustRingCount", AT(ring_count.is_on)},
	{"adjustRingCountFlags", AT(ring_count.skipped), .is_flags = true},
	{"adjustRingChain", AT(ring_or_chain.is_on)},
	{"adjustRingChainFlags", AT(ring_or_chain.skipped), .is_flags = true},
	{"makeAtomsGeneric", AT(generic_atoms.is_on)},
	{"makeAtomsGenericFlags", AT(generic_atoms.skipped), .is_flags = true},
	{"makeBondsGeneric", AT(generic_bonds.is_on)},
	{"makeBondsGenericFlags", AT(generic_bonds.skipped), .is_flags = true},
	{"makeDummiesQueries", AT(frees_dummies)},
	{"adjustConjugatedFiveRings", AT(frees_five_rings)},
	{"adjustSingleBondsToDegreeOneNeighbors", AT(frees_terminal_bonds)},
	{"adjustSingleBondsBetweenAromaticAtoms", AT(frees_biaryl_bonds)},

	/* A mol is aromatic already, and a SMARTS means what it says. */
	{"aromatizeIfPossible", NO_EFFECT},

	/* These need marks of a drawing that a value does not keep. */
	{"useStereoCareForBonds", NOT_APPLIED},
	{"setMDLFiveRingAromaticity", NOT_APPLIED},
	{"setGenericQueryFromProperties", NOT_APPLIED},
};

static int
read_flag(const char *word)
{
	static const struct
	{
		const char *name;
		int skipped;
	} flags[] = {{"IGNORENONE", 0},
				 {"IGNORECHAINS", SKIP_CHAINS},
				 {"IGNORERINGS", SKIP_RINGS},
				 {"IGNOREDUMMIES", SKIP_DUMMIES},
				 {"IGNORENONDUMMIES", SKIP_NON_DUMMIES},
				 {"IGNOREALL", SKIP_ALL}};

	for (int i = 0; i < COUNT_OF(flags); i++)
	{
		if (pg_strcasecmp(word, flags[i].name) == 0)
			return flags[i].skipped;
	}
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
			errmsg("unknown flag value: '%s'", word),
			errhint("Join any of IGNORENONE, IGNORECHAINS, IGNORERINGS, IGNOREDUMMIES, "
					"IGNORENONDUMMIES and IGNOREALL with \"|\"."));
}

static int
read_flags(char *words)
{
	int skipped = 0;
	char *rest;

	for (char *word = strtok_r(words, "|", &rest); word != NULL; word = strtok_r(NULL, "|", &rest))
		skipped |= read_flag(word);
	return skipped;
}

static bool
read_switch(const char *name, const char *value)
{
	bool is_on;

	if (!parse_bool(value, &is_on))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("query option \"%s\" must be true or false", name));
	return is_on;
}

static void
set_option(Adjustments *adjustments, const char *name, char *value)
{
	int i = 0;

	while (i < COUNT_OF(options) && strcmp(name, options[i].name) != 0)
		i++;
	if (i == COUNT_OF(options))
		ereport(WARNING, errmsg("unknown query option \"%s\" is ignored", name));
	else if (options[i].is_flags)
	{
		if (*value != '\0')
			*(int *) ((char *) adjustments + options[i].offset) = read_flags(value);
	}
	else if (options[i].offset >= 0)
		*((bool *) adjustments + options[i].offset) = read_switch(name, value);
	else if (read_switch(name, value) && options[i].offset == NOT_APPLIED)
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("query option \"%s\" is not supported", name));
}

/* RDKit takes true, "true" and 1 alike. */
static char *
value_as_text(JsonbValue *value)
{
	if (value->type == jbvString)
		return pnstrdup(value->val.string.val, value->val.string.len);
	return JsonbToCString(NULL, &JsonbValueToJsonb(value)->root, 0);
}

Adjustments
read_adjustments(const char *json)
{
	Adjustments adjustments = default_adjustments;
	JsonbIterator *iterator;
	JsonbIteratorToken token;
	JsonbValue value;
	Jsonb *object;
	char *name = NULL;

	if (*json == '\0')
		return adjustments;
	object = DatumGetJsonbP(DirectFunctionCall1(jsonb_in, CStringGetDatum(json)));
	if (!JB_ROOT_IS_OBJECT(object))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("query options must be a JSON object"));
	iterator = JsonbIteratorInit(&object->root);
	while ((token = JsonbIteratorNext(&iterator, &value, true)) != WJB_DONE)
	{
		if (token == WJB_KEY)
			name = value_as_text(&value);
		else if (token == WJB_VALUE && name != NULL)
			set_option(&adjustments, name, value_as_text(&value));
	}
	return adjustments;
}

static void
refuse_without_molecule(bool is_on, const char *name)
{
	if (is_on)
		ereport(
			ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("query option \"%s\" is supported only for a mol that is no query yet", name));
}

static char *
adjusted_smarts(const char *smarts, const Draft *molecule, const Adjustments *adjustments,
				Arena *arena)
{
	Problem problem;
	char *adjusted;

	if (molecule == NULL)
	{
		refuse_without_molecule(adjustments->frees_five_rings, "adjustConjugatedFiveRings");
		refuse_without_molecule(adjustments->frees_terminal_bonds,
								"adjustSingleBondsToDegreeOneNeighbors");
		refuse_without_molecule(adjustments->frees_biaryl_bonds,
								"adjustSingleBondsBetweenAromaticAtoms");
	}
	adjusted = smarts_adjust(smarts, molecule, adjustments, arena, &problem);
	if (adjusted == NULL)
		report_failure("could not adjust the query", &problem);
	return adjusted;
}

/* In RDKit a radical finds only its like, which the SMARTS of a mol does not ask. */
static void
refuse_radicals(const Draft *draft)
{
	for (const Atom *atom = draft->atoms; atom < draft->atoms + draft->graph.node_count; atom++)
	{
		if (element_is_organic(atom->element) && count_radicals(atom) > 0)
			ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
					errmsg("radicals are not supported in an adjusted query or an xqmol"),
					errhint("Use a qmol that states the valence, such as [O&v1&+0]."));
	}
}

const char *
adjusted_mol_smarts(const Molecule *molecule, const Adjustments *adjustments, Arena *arena)
{
	Draft draft = molecule_unpack(molecule, arena);
	bool is_query = mol_attachment(molecule) == ATTACHED_SMARTS;
	const char *smarts = mol_query_smarts(molecule, arena);

	if (!is_query)
		refuse_radicals(&draft);
	if (adjustments == NULL)
		return smarts;
	return adjusted_smarts(smarts, is_query ? NULL : &draft, adjustments, arena);
}

PG_FUNCTION_INFO_V1(motif_rdkit_mol_adjust_query_properties);

Datum
motif_rdkit_mol_adjust_query_properties(PG_FUNCTION_ARGS)
{
	Molecule molecule = molgraph_view(PG_GETARG_DATUM(0));
	Adjustments adjustments = read_adjustments(PG_GETARG_CSTRING(1));
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Datum result = mol_with_attachment(&molecule, ATTACHED_SMARTS,
									   adjusted_mol_smarts(&molecule, &adjustments, arena));

	arena_release(arena);
	return result;
}

PG_FUNCTION_INFO_V1(motif_rdkit_qmol_adjust_query_properties);

Datum
motif_rdkit_qmol_adjust_query_properties(PG_FUNCTION_ARGS)
{
	const char *smarts = molpattern_smarts(molpattern_bytes(PG_GETARG_DATUM(0)));
	Adjustments adjustments = read_adjustments(PG_GETARG_CSTRING(1));
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Datum result = qmol_datum(adjusted_smarts(smarts, NULL, &adjustments, arena));

	arena_release(arena);
	return result;
}
