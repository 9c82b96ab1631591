/*
 * From a transform to a recipe.
 *
 * The product side of a reaction SMARTS is written as a query but meant as an order.  What it
 * orders is worked out once, by the rules of the RDKit Book's "Reaction SMARTS":
 *
 * - An atom gets the element, charge, hydrogen count and isotope that its expression names.  Other
 *   conditions mean nothing here.  Alternatives, as in "[C,c:1]", name no element.
 * - A bond that is not written is aromatic between two aromatic atoms, and otherwise single.
 * - For stereo, see recipe_stereo.c.
 *
 * So "[C@:1][OH]>>[C@@:1]Cl" keeps atom 1, drops the oxygen, adds a chlorine and inverts.
 */
#include "react/transform/recipe_stereo.h"

typedef struct RecipeCompiler
{
	Arena *arena;
	Transform transform;
	int *uses; /* by mapped atom: how often the product at hand has used it */
	int source_capacity;
} RecipeCompiler;

static int
without_stereo(AtomExprs *exprs, int number)
{
	AtomExpr expr = exprs->items[number];
	int left;

	if (expr.kind == EXPR_RANGE && expr.fact == FACT_PARITY)
		return expr_constant(exprs, true);
	if (expr.kind != EXPR_AND && expr.kind != EXPR_OR)
		return number;
	left = without_stereo(exprs, expr.left);
	return (expr.kind == EXPR_AND ? expr_and : expr_or)(exprs, left,
														without_stereo(exprs, expr.right));
}

/* Its marks say what happens to stereo, and do not choose among the molecules. */
static ReactantRecipe
compile_reactant(Pattern *pattern, Arena *arena)
{
	const PatternPart *part = pattern_whole(pattern);
	PatternProfile profile;
	const SearchPlan *plan;

	for (PatternAtom *atom = part->atoms; atom < part->atoms + part->graph.node_count; atom++)
		atom->expr = atom->expr_if[0] = atom->expr_if[1] =
			without_stereo(&pattern->exprs, atom->expr);
	for (int bond = 0; bond < part->graph.edge_count; bond++)
		part->bonds[bond].parity = PARITY_NONE;
	profile = profile_pattern(pattern, arena);
	plan = search_plan_compile(pattern, &profile);
	return (ReactantRecipe){part, plan, matcher_create(plan)};
}

/* The source for the next use of a mapped atom. */
static int
next_source(RecipeCompiler *compiler, ProductRecipe *recipe, const MappedAtom *mapped)
{
	const Pattern *pattern =
		&compiler->transform.molecules[ROLE_REACTANT][mapped->reactant].pattern;
	int earlier = compiler->uses[mapped - compiler->transform.mapped]++;

	host_check_cancel();
	for (int i = 0; i < recipe->source_count; i++)
	{
		if (recipe->sources[i].reactant == mapped->reactant && earlier-- == 0)
			return i;
	}
	*ARENA_PUSH(compiler->arena, recipe->sources, recipe->source_count, compiler->source_capacity) =
		(ProductSource){mapped->reactant,
						ARENA_UNSET(compiler->arena, pattern_whole(pattern)->graph.node_count)};
	return recipe->source_count - 1;
}

static void
trace_to_reactant(RecipeCompiler *compiler, const TransformMolecule *product, int i,
				  const MappedAtom *mapped, ProductRecipe *recipe)
{
	const TransformMolecule *reactant =
		&compiler->transform.molecules[ROLE_REACTANT][mapped->reactant];
	ProductAtom *atom = &recipe->atoms[i];
	int degree = graph_degree(&recipe->graph, i);

	atom->source = next_source(compiler, recipe, mapped);
	atom->source_atom = reactant->written.numbers[mapped->written_atom];
	atom->frees_hydrogens |=
		degree != graph_degree(&reactant->written.notation.graph, mapped->written_atom) ||
		degree != graph_degree(&pattern_whole(&reactant->pattern)->graph, atom->source_atom);
	atom->centre = centre_change(reactant, mapped->written_atom, product, i);
	atom->gain_inverts = gained_ligand_inverts(reactant, mapped->written_atom, product, i);
	recipe->sources[atom->source].product_atoms[atom->source_atom] = i;
}

static ProductAtom
compile_atom(const TransformMolecule *product, int i)
{
	int hydrogens = stated_fact(product, i, FACT_TOTAL_HYDROGENS);
	Parity parity = ascending_parity(product, i);

	return (ProductAtom){.source = -1,
						 .element = stated_element(product, i),
						 .aromatic = stated_aromatic(product, i),
						 .charge = stated_fact(product, i, FACT_CHARGE),
						 .frees_hydrogens = hydrogens == ANY_COUNT,
						 .hydrogens = hydrogens == ANY_COUNT ? UNSTATED : hydrogens,
						 .isotope = stated_fact(product, i, FACT_ISOTOPE),
						 .centre = parity != PARITY_NONE ? CENTRE_MADE : CENTRE_KEPT,
						 .parity = parity};
}

static ProductBond
compile_bond(const Notation *notation, int i, const ProductAtom *atoms)
{
	Edge edge = notation->graph.edges[i];
	BondSet set = written_set(&notation->bonds[i]);
	bool is_aromatic = atoms[edge.from].aromatic && atoms[edge.to].aromatic;
	ProductBond bond = {.kind = BOND_SINGLE};

	for (int kind = BOND_KIND_COUNT - 1; kind >= 0; kind--)
	{
		if (notation->bonds[i].meaning == 0 || (set & BONDS_OF_KIND(kind)) == 0)
			continue;
		if (kind != BOND_ZERO)
			bond.kind = (BondKind) kind;
		bond.kept_kinds |= BONDS_OF_KIND(kind);
	}
	if (is_aromatic && (set & BONDS_OF_KIND(BOND_AROMATIC)) != 0)
		bond.kind = BOND_AROMATIC;
	if (bond.kind == BOND_DOUBLE)
		state_geometry(notation, i, &bond);
	return bond;
}

static ProductRecipe
compile_product(RecipeCompiler *compiler, const TransformMolecule *product)
{
	const Graph *graph = &product->written.notation.graph;
	ProductRecipe recipe = {*graph, ARENA_ARRAY(compiler->arena, ProductAtom, graph->node_count),
							ARENA_ARRAY(compiler->arena, ProductBond, graph->edge_count)};

	compiler->source_capacity = 0;
	memset(compiler->uses, 0, sizeof(int) * compiler->transform.mapped_count);
	for (int i = 0; i < graph->node_count; i++)
	{
		const MappedAtom *mapped =
			transform_mapped_atom(&compiler->transform, product->written.atoms[i].map);

		recipe.atoms[i] = compile_atom(product, i);
		if (mapped != NULL)
			trace_to_reactant(compiler, product, i, mapped, &recipe);
	}
	for (int i = 0; i < graph->edge_count; i++)
		recipe.bonds[i] = compile_bond(&product->written.notation, i, recipe.atoms);
	return recipe;
}

Recipe *
recipe_compile(const char *smarts, Arena *arena, Problem *problem)
{
	RecipeCompiler compiler = {arena};
	const Transform *transform = &compiler.transform;
	Recipe *recipe = ARENA_ARRAY(arena, Recipe, 1);

	if (!transform_from_smarts(smarts, arena, problem, &compiler.transform))
		return NULL;
	compiler.uses = ARENA_ARRAY(arena, int, transform->mapped_count);
	*recipe = (Recipe){ARENA_ARRAY(arena, ReactantRecipe, transform->counts[ROLE_REACTANT]),
					   ARENA_ARRAY(arena, ProductRecipe, transform->counts[ROLE_PRODUCT]),
					   transform->counts[ROLE_REACTANT], transform->counts[ROLE_PRODUCT]};
	for (int i = 0; i < recipe->product_count; i++)
		recipe->products[i] = compile_product(&compiler, &transform->molecules[ROLE_PRODUCT][i]);
	for (int i = 0; i < recipe->reactant_count; i++)
		recipe->reactants[i] =
			compile_reactant(&transform->molecules[ROLE_REACTANT][i].pattern, arena);
	return recipe;
}
