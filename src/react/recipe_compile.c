/*
 * From a transform to a recipe.
 *
 * The product side of a reaction SMARTS is written as a query but meant as an order.  What it orders
 * is worked out once, by the rules of the RDKit Book's "Reaction SMARTS":
 *
 * - An atom gets the element, charge, hydrogen count and isotope that its expression names.  Other
 *   conditions mean nothing here.  Alternatives, as in "[C,c:1]", name no element.
 * - A bond that is not written is aromatic between two aromatic atoms, and otherwise single.
 * - An "@" on the reactant side alone loses a centre, and one on the product side alone makes one.
 *   With both, the centre is inverted if they differ, whichever form the molecule has.
 *
 * So "[C@:1][OH]>>[C@@:1]Cl" keeps atom 1, drops the oxygen, adds a chlorine and inverts.
 */
#include "react/recipe.h"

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

static Parity
written_mark(const TransformMolecule *molecule, int atom)
{
	int parity = stated_fact(molecule, atom, FACT_PARITY);

	return parity != UNSTATED ? (Parity) parity : PARITY_NONE;
}

/* That of the written neighbours in ascending order, with what is not written last. */
static Parity
ascending_parity(const TransformMolecule *molecule, int atom)
{
	return parity_after(written_mark(molecule, atom), count_written_swaps(&molecule->written, atom));
}

/* The map numbers of three or four written neighbours, ascending by atom; -1 for a missing one. */
static bool
list_ligand_maps(const PartReader *written, int atom, int maps[4])
{
	const Graph *graph = &written->notation.graph;

	if (graph_degree(graph, atom) < 3 || graph_degree(graph, atom) > 4)
		return false;
	maps[0] = maps[1] = maps[2] = maps[3] = -1;
	for_each_link (link, graph, atom)
		maps[ascending_place(graph, atom, link->node)] = written->atoms[link->node].map;
	return true;
}

/* Exchanges between two orders of ligands.  Those that are not in both replace each other in turn. */
static int
count_ligand_swaps(const int before[4], const int after[4])
{
	int places[4] = {-1, -1, -1, -1};
	bool taken[4] = {false};
	int swaps = 0;

	for (int pass = 0; pass < 2; pass++)
	{
		for (int i = 0; i < 4; i++)
		{
			for (int j = 0; j < 4 && places[i] < 0; j++)
			{
				if (taken[j] || (pass == 0 && (before[i] != after[j] || before[i] == 0)))
					continue;
				places[i] = j;
				taken[j] = true;
			}
		}
	}
	for (int i = 0; i < 4; i++)
	{
		for (int j = 0; j < i; j++)
			swaps += places[j] > places[i];
	}
	return swaps;
}

static CentreChange
centre_change(const TransformMolecule *reactant, int from, const TransformMolecule *product, int to)
{
	Parity before = written_mark(reactant, from);
	Parity after = written_mark(product, to);
	int ligands[2][4];

	if (before == PARITY_NONE)
		return after == PARITY_NONE ? CENTRE_KEPT : CENTRE_MADE;
	if (after == PARITY_NONE)
		return CENTRE_LOST;
	if (list_ligand_maps(&reactant->written, from, ligands[0]) &&
		list_ligand_maps(&product->written, to, ligands[1]))
	{
		before = parity_after(ascending_parity(reactant, from),
							  count_ligand_swaps(ligands[0], ligands[1]));
		after = ascending_parity(product, to);
	}
	return before == after ? CENTRE_KEPT : CENTRE_INVERTED;
}

/* The source for the next use of a mapped atom. */
static int
next_source(RecipeCompiler *compiler, ProductRecipe *recipe, const MappedAtom *mapped)
{
	const Pattern *pattern = &compiler->transform.molecules[ROLE_REACTANT][mapped->reactant].pattern;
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
	recipe->sources[atom->source].product_atoms[atom->source_atom] = i;
}

static ProductAtom
compile_atom(const TransformMolecule *product, int i)
{
	int hydrogens = stated_fact(product, i, FACT_TOTAL_HYDROGENS);

	return (ProductAtom){.source = -1,
						 .element = stated_element(product, i),
						 .aromatic = stated_fact(product, i, FACT_TYPE) >= AROMATIC_TYPE ||
									 stated_fact(product, i, FACT_AROMATIC) == 1,
						 .charge = stated_fact(product, i, FACT_CHARGE),
						 .frees_hydrogens = hydrogens == ANY_COUNT,
.hydrogens = hydrogens == ANY_COUNT ? UNSTATED : hydrogens,
						 .isotope = stated_fact(product, i, FACT_ISOTOPE),
						 .centre = written_mark(product, i) != PARITY_NONE ? CENTRE_MADE : CENTRE_KEPT,
						 .parity = ascending_parity(product, i)};
}

/* 0 if no bond at that end has one. */
static int
direction_at(const Notation *notation, int bond, int end, int *reference)
{
	for_each_link (link, &notation->graph, end)
	{
		*reference = link->node;
		if (link->edge != bond && notation->bonds[link->edge].direction != 0)
			return notation_direction_from(notation, link->edge, end);
	}
	return 0;
}

/* A double bond that is written with a neighbour at each end has the stereo that is written. */
static void
state_geometry(const Notation *notation, int i, ProductBond *bond)
{
	Edge edge = notation->graph.edges[i];
	int agreement = direction_at(notation, i, edge.from, &bond->references[0]) *
					direction_at(notation, i, edge.to, &bond->references[1]);

	bond->states_parity =
		graph_degree(&notation->graph, edge.from) > 1 && graph_degree(&notation->graph, edge.to) > 1;
	if (agreement != 0)
		bond->parity = agreement > 0 ? PARITY_CIS : PARITY_TRANS;
}

static ProductBond
compile_bond(const Notation *notation, int i, const ProductAtom *atoms)
{
	Edge edge = notation->graph.edges[i];
	BondSet set = written_set(&notation->bonds[i]);
	bool is_aromatic = atoms[edge.from].aromatic && atoms[edge.to].aromatic;
	ProductBond bond = {.kind = BOND_SINGLE};

	for (int kind = BOND_KIND_COUNT - 1; kind >= BOND_SINGLE; kind--)
	{
		if (notation->bonds[i].meaning == 0 || (set & BONDS_OF_KIND(kind)) == 0)
			continue;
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
		const MappedAtom *mapped = transform_mapped_atom(&compiler->transform, product->written.atoms[i].map);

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
