/* moltransform_apply, and the recipes that it keeps for as long as its caller lives. */
#include "pg/reaction/moltransform.h"

#include "funcapi.h"
#include "utils/array.h"
#include "utils/memutils.h"
#include "utils/tuplestore.h"

#include "base/string_table.h"
#include "pg/mol/mol_value.h"
#include "react/transform/recipe.h"

PG_FUNCTION_INFO_V1(moltransform_apply);

/* A join may cycle through a table of transforms for each molecule; this holds thousands. */
#define CACHE_BYTES ((size_t) 32 << 20)

typedef struct RecipeCache
{
	MemoryContext context;
	Arena arena;
	Arena overflow; /* holds one recipe, once "arena" is full */
	StringTable texts;
	const Recipe **recipes; /* by the number of the text */
	int capacity;
} RecipeCache;

static void
empty_cache(RecipeCache *cache)
{
	MemoryContextReset(cache->context);
	*cache = (RecipeCache){.context = cache->context, .texts.arena = &cache->arena};
	arena_init(&cache->arena, cache->context);
	arena_init(&cache->overflow, cache->context);
}

/* A matcher grows with the molecules that it meets, so a cache that is full can still swell. */
static RecipeCache *
cache_of(FmgrInfo *flinfo)
{
	RecipeCache *cache = flinfo->fn_extra;

	if (cache == NULL)
	{
		cache = MemoryContextAlloc(flinfo->fn_mcxt, sizeof(RecipeCache));
		cache->context =
			AllocSetContextCreate(flinfo->fn_mcxt, "motif transforms", ALLOCSET_SMALL_SIZES);
	}
	if (flinfo->fn_extra == NULL || cache->arena.held > 2 * CACHE_BYTES)
		empty_cache(cache);
	return flinfo->fn_extra = cache;
}

static const Recipe *
compile(const char *smarts, Arena *arena)
{
	Problem problem;
	const Recipe *recipe = recipe_compile(smarts, arena, &problem);

	if (recipe == NULL)
		ereport(ERROR, errcode(ERRCODE_DATA_CORRUPTED), errmsg("stored moltransform is not valid"));
	return recipe;
}

/* A full cache keeps what it has.  Starting afresh would leave no hit to a cycle that is longer. */
static const Recipe *
cached_recipe(FmgrInfo *flinfo, const char *smarts)
{
	RecipeCache *cache = cache_of(flinfo);
	Span text = {smarts, strlen(smarts)};
	int number = string_table_find(&cache->texts, text);

	if (number >= 0)
		return cache->recipes[number];
	if (cache->arena.held > CACHE_BYTES)
	{
		arena_release(&cache->overflow);
		return compile(smarts, &cache->overflow);
	}
	number = cache->texts.count;
	if (number == cache->capacity)
		cache->recipes =
			arena_grow(&cache->arena, cache->recipes, &cache->capacity, sizeof(const Recipe *));
	cache->recipes[number] = compile(smarts, &cache->arena);
	return cache->recipes[string_table_add(&cache->texts, text)];
}

/* NULL if one of them is. */
static const Molecule *
read_reactants(ArrayType *array, const Recipe *recipe, Arena *arena)
{
	Molecule *reactants = ARENA_ARRAY(arena, Molecule, recipe->reactant_count);
	int count = ArrayGetNItems(ARR_NDIM(array), ARR_DIMS(array));
	Datum *items;

	if (count != recipe->reactant_count)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg_plural("transform takes %d reactant, not %d",
							  "transform takes %d reactants, not %d", recipe->reactant_count,
							  recipe->reactant_count, count),
				errhint("Pass one molecule for each reactant, in the transform's order."));
	if (array_contains_nulls(array))
		return NULL;
	deconstruct_array(array, ARR_ELEMTYPE(array), -1, false, TYPALIGN_INT, &items, NULL, &count);
	for (int i = 0; i < count; i++)
		reactants[i] = molgraph_view(items[i]);
	return reactants;
}

static void
put_outcomes(ReturnSetInfo *result, Outcomes outcomes, int product_count)
{
	const Molecule *product = outcomes.products;

	for (int outcome = 1; outcome <= outcomes.count; outcome++)
	{
		for (int position = 1; position <= product_count; position++, product++)
		{
			Datum row[] = {Int32GetDatum(outcome), Int32GetDatum(position),
						   bytes_datum(product->bytes, product->size)};
			bool nulls[] = {false, false, false};

			host_check_cancel();
			tuplestore_putvalues(result->setResult, result->setDesc, row, nulls);
			pfree(DatumGetPointer(row[2]));
		}
	}
}

Datum
moltransform_apply(PG_FUNCTION_ARGS)
{
	const Recipe *recipe = cached_recipe(fcinfo->flinfo, moltransform_smarts(PG_GETARG_DATUM(0)));
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	const Molecule *reactants = read_reactants(PG_GETARG_ARRAYTYPE_P(1), recipe, arena);

	InitMaterializedSRF(fcinfo, MAT_SRF_USE_EXPECTED_DESC);
	if (reactants != NULL)
		put_outcomes((ReturnSetInfo *) fcinfo->resultinfo,
					 recipe_outcomes(recipe, reactants, arena), recipe->product_count);
	arena_release(arena);
	PG_RETURN_VOID();
}
