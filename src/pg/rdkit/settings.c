/*
 * A setting can be defined only once, and during a move the real cartridge shares the backend.  So
 * nothing is defined until a function of motif_rdkit runs.  If the database has the real cartridge,
 * that is loaded first, and we read its variables.  Whatever is then still missing is ours.
 *
 * A definition would lose the session's value in a parallel operation, where none may be set.
 * There the value is parsed from its placeholder instead.
 */
#include "pg/rdkit/settings.h"

#include "access/htup_details.h"
#include "access/xact.h"
#include "catalog/pg_language.h"
#include "catalog/pg_proc.h"
#include "utils/builtins.h"
#include "utils/catcache.h"
#include "utils/guc_tables.h"
#include "utils/syscache.h"

typedef struct SettingDefinition
{
	const char *name;
	enum config_type type;
	double initial;
	double least;
	double most;
	const char *description;
} SettingDefinition;

typedef union SettingValue
{
	bool flag;
	int integer;
	double real;
} SettingValue;

#define SIZE_SETTING(name, initial, what)                                                          \
	{                                                                                              \
		"rdkit." name "_fp_size", PGC_INT, initial, 64, 9192, "Sets the size of " what "."         \
	}
#define FLAG_SETTING(name, initial, description)                                                   \
	{                                                                                              \
		"rdkit." name, PGC_BOOL, initial, 0, 1, description                                        \
	}
#define NO_EFFECT "Has no effect in motif_rdkit."

static const SettingDefinition definitions[RDKIT_SETTING_COUNT] = {
	[RDKIT_TANIMOTO_THRESHOLD] = {"rdkit.tanimoto_threshold", PGC_REAL, 0.5, 0, 1,
								  "Sets the least Tanimoto similarity that % accepts."},
	[RDKIT_DICE_THRESHOLD] = {"rdkit.dice_threshold", PGC_REAL, 0.5, 0, 1,
							  "Sets the least Dice similarity that # accepts."},
	[RDKIT_DO_CHIRAL_SSS] = FLAG_SETTING("do_chiral_sss", false, "Makes = and @> heed stereo."),
	[RDKIT_DO_ENHANCED_STEREO_SSS] =
		FLAG_SETTING("do_enhanced_stereo_sss", false,
					 "Makes a search that heeds stereo heed the query's stereo groups."),
	[RDKIT_SSS_FP_SIZE] = {"rdkit.sss_fp_size", PGC_INT, 2048, 64, 4096, NO_EFFECT},
	[RDKIT_MORGAN_FP_SIZE] = SIZE_SETTING("morgan", 512, "morganbv_fp"),
	[RDKIT_FEATMORGAN_FP_SIZE] = SIZE_SETTING("featmorgan", 512, "featmorganbv_fp"),
	[RDKIT_LAYERED_FP_SIZE] = SIZE_SETTING("layered", 1024, "layered_fp"),
	[RDKIT_RDKIT_FP_SIZE] = SIZE_SETTING("rdkit", 1024, "rdkit_fp"),
	[RDKIT_TORSION_FP_SIZE] = SIZE_SETTING("hashed_torsion", 1024, "torsion fingerprints"),
	[RDKIT_ATOMPAIR_FP_SIZE] = SIZE_SETTING("hashed_atompair", 2048, "atom-pair fingerprints"),
	[RDKIT_AVALON_FP_SIZE] = {"rdkit.avalon_fp_size", PGC_INT, 512, 64, 9192, NO_EFFECT},
	[RDKIT_REACTION_SSS_FP_SIZE] = SIZE_SETTING("reaction_sss", 4096, "reaction_structural_bfp"),
	[RDKIT_REACTION_DIFFERENCE_FP_SIZE] =
		SIZE_SETTING("reaction_difference", 2048, "reaction_difference_fp"),
	[RDKIT_REACTION_SSS_FP_TYPE] = {"rdkit.reaction_sss_fp_type", PGC_INT, 5, 1, 5, NO_EFFECT},
	[RDKIT_REACTION_DIFFERENCE_FP_TYPE] = {"rdkit.reaction_difference_fp_type", PGC_INT, 1, 1, 3,
										   NO_EFFECT},
	[RDKIT_IGNORE_REACTION_AGENTS] = FLAG_SETTING(
		"ignore_reaction_agents", false, "Leaves agents out of searches and fingerprints."),
	[RDKIT_AGENT_FP_BIT_RATIO] = {"rdkit.agent_FP_bit_ratio", PGC_REAL, 0.2, 0, 3,
								  "Sets the agents' share of reaction_structural_bfp."},
	[RDKIT_MOVE_UNMAPPED_REACTANTS] =
		FLAG_SETTING("move_unmmapped_reactants_to_agents", true,
					 "Reads reactants with few mapped atoms as agents."),
	[RDKIT_UNMAPPED_THRESHOLD] = {"rdkit.threshold_unmapped_reactant_atoms", PGC_REAL, 0.2, 0, 1,
								  "Sets the share of mapped atoms that keeps a reactant one."},
	[RDKIT_INIT_REACTION] = FLAG_SETTING("init_reaction", true, NO_EFFECT),
	[RDKIT_AGENT_WEIGHT] = {"rdkit.difference_FP_weight_agents", PGC_INT, 1, -10, 10,
							"Sets the weight of agents in reaction_difference_fp."},
	[RDKIT_NONAGENT_WEIGHT] = {"rdkit.difference_FP_weight_nonagents", PGC_INT, 10, 1, 20,
							   "Sets the weight of other molecules in reaction_difference_fp."},
};

static SettingValue own_values[RDKIT_SETTING_COUNT];
static const void *variables[RDKIT_SETTING_COUNT];

/* Only a superuser can declare a function in C, so only one can name the library. */
static void
load_real_cartridge(void)
{
	CatCList *functions = SearchSysCacheList1(PROCNAMEARGSNSP, CStringGetDatum("mol_in"));

	for (int i = 0; i < functions->n_members; i++)
	{
		HeapTuple tuple = &functions->members[i]->tuple;
		bool is_null;
		Datum library = SysCacheGetAttr(PROCOID, tuple, Anum_pg_proc_probin, &is_null);

		if (!is_null && ((Form_pg_proc) GETSTRUCT(tuple))->prolang == ClanguageId)
			load_file(TextDatumGetCString(library), false);
	}
	ReleaseCatCacheList(functions);
}

/* NULL unless a library has defined the setting. */
static const void *
foreign_variable(const SettingDefinition *definition)
{
	int count;
	struct config_generic **settings = ALL_SETTINGS(&count);

	for (int i = 0; i < count; i++)
	{
		if (settings[i]->vartype != definition->type ||
			pg_strcasecmp(settings[i]->name, definition->name) != 0)
			continue;
		if (definition->type == PGC_BOOL)
			return ((struct config_bool *) settings[i])->variable;
		if (definition->type == PGC_INT)
			return ((struct config_int *) settings[i])->variable;
		return ((struct config_real *) settings[i])->variable;
	}
	return NULL;
}

static void
set_initial_value(const SettingDefinition *definition, SettingValue *value)
{
	if (definition->type == PGC_BOOL)
		value->flag = definition->initial != 0;
	else if (definition->type == PGC_INT)
		value->integer = (int) definition->initial;
	else
		value->real = definition->initial;
}

static const void *
own_variable(const SettingDefinition *definition, SettingValue *value)
{
	set_initial_value(definition, value);
	if (definition->type == PGC_BOOL)
		DefineCustomBoolVariable(definition->name, definition->description, NULL, &value->flag,
								 value->flag, PGC_USERSET, GUC_EXPLAIN, NULL, NULL, NULL);
	else if (definition->type == PGC_INT)
		DefineCustomIntVariable(definition->name, definition->description, NULL, &value->integer,
								value->integer, (int) definition->least, (int) definition->most,
								PGC_USERSET, GUC_EXPLAIN, NULL, NULL, NULL);
	else
		DefineCustomRealVariable(definition->name, definition->description, NULL, &value->real,
								 value->real, definition->least, definition->most, PGC_USERSET,
								 GUC_EXPLAIN, NULL, NULL, NULL);
	return value;
}

void
rdkit_define_settings(void)
{
	if (likely(variables[RDKIT_SETTING_COUNT - 1] != NULL) || IsInParallelMode())
		return;
	load_real_cartridge();
	for (int i = 0; i < RDKIT_SETTING_COUNT; i++)
	{
		variables[i] = foreign_variable(&definitions[i]);
		if (variables[i] == NULL)
			variables[i] = own_variable(&definitions[i], &own_values[i]);
	}
}

static bool
parse_value(const SettingDefinition *definition, const char *text, SettingValue *value)
{
	if (definition->type == PGC_BOOL)
		return parse_bool(text, &value->flag);
	if (definition->type == PGC_INT)
		return parse_int(text, &value->integer, 0, NULL) && value->integer >= definition->least &&
			   value->integer <= definition->most;
	return parse_real(text, &value->real, 0, NULL) && value->real >= definition->least &&
		   value->real <= definition->most;
}

/* A bad value counts as the default, as it does when the setting is defined. */
static const void *
first_variable_of(RdkitSetting setting)
{
	const SettingDefinition *definition = &definitions[setting];
	const char *text;

	rdkit_define_settings();
	if (variables[setting] != NULL)
		return variables[setting];
	text = GetConfigOption(definition->name, true, false);
	if (text == NULL || !parse_value(definition, text, &own_values[setting]))
		set_initial_value(definition, &own_values[setting]);
	return &own_values[setting];
}

static inline const void *
variable_of(RdkitSetting setting)
{
	return likely(variables[setting] != NULL) ? variables[setting] : first_variable_of(setting);
}

bool
rdkit_flag(RdkitSetting setting)
{
	return *(const bool *) variable_of(setting);
}

int
rdkit_integer(RdkitSetting setting)
{
	return *(const int *) variable_of(setting);
}

double
rdkit_real(RdkitSetting setting)
{
	return *(const double *) variable_of(setting);
}

const double *
rdkit_threshold(Measure measure)
{
	return variable_of(measure == MEASURE_DICE ? RDKIT_DICE_THRESHOLD : RDKIT_TANIMOTO_THRESHOLD);
}
