/* Compiles a pattern's expressions to tests, and its bonds to lane tables. */
#include "match/plan.h"

#include "match/plan_steps.h"

typedef struct Compiler
{
	SearchPlan *plan;
	PartPlan *part;
	int test_capacity;

	/* By expression: the part that last compiled it, and which of its tests that is. */
	const PartPlan **compiled_by;
	int *test_numbers;
} Compiler;

static void
compile_range(const AtomExpr *leaf, Test *test)
{
	Fact fact = (Fact) leaf->fact;
	Field field;
	int64_t low;
	int64_t high;

	test->kind = fact >= FIRST_NEIGHBOUR_FACT ? TEST_NEIGHBOURS : TEST_COLUMN;
	if (fact >= FIRST_NEIGHBOUR_FACT && fact != FACT_TOTAL_HYDROGENS)
		return;

	/* Without hydrogen atoms, which are rare, the total is the stored count. */
	field = fact_fields[fact == FACT_TOTAL_HYDROGENS ? FACT_HYDROGENS : fact];
	low = MAX_OF((int64_t) leaf->left + field.bias, 0);
	high = MIN_OF((int64_t) leaf->right + field.bias, field.mask);
	test->needs_records = field.overflows;
	if (field.column != COLUMN_NONE && field.bias == 0)
	{
		/* The highest code stands for all larger values, and the range may treat them alike. */
		bool takes_all = leaf->right == UNBOUNDED && low <= field.mask;

		test->needs_records &= !takes_all && leaf->right >= field.mask;
	}
	test->column = field.column == COLUMN_NONE ? COLUMN_TYPE : field.column;
	memset(test->mask, low <= high ? field.mask << field.shift : 0, sizeof(test->mask));
	memset(test->least, low <= high ? (int) low << field.shift : 1, sizeof(test->least));
	memset(test->spread, low <= high ? (int) (high - low) << field.shift : 0, sizeof(test->spread));
}

static void
compile_expr(Compiler *compiler, int number)
{
	const Pattern *pattern = &compiler->plan->pattern;
	const AtomExpr *expr = &pattern->exprs.items[number];
	PartPlan *part = compiler->part;
	Test test = {.kind = TEST_CONSTANT,
				 .fact = expr->fact,
				 .expr = number,
				 .left = expr->left,
				 .right = expr->right,
				 .invert = expr->negated ? UINT64_MAX : 0};

	/* The whole pattern's tests have always run before those of another part. */
	if (compiler->compiled_by[number] == part ||
		compiler->compiled_by[number] == search_plan_whole(compiler->plan))
		return;
	host_check_stack();
	if (expr->kind == EXPR_RANGE)
		compile_range(expr, &test);
	else if (expr->kind == EXPR_AND || expr->kind == EXPR_OR)
		test.kind = expr->kind == EXPR_AND ? TEST_AND : TEST_OR;
	else if (expr->kind == EXPR_RECURSIVE && expr->negated)
		test.invert = 0;
	else if (expr->kind == EXPR_RECURSIVE)
	{
		test.kind = TEST_AND;
		test.left = test.right = compiler->plan->parts[expr->left].steps[0].expr;
	}
	if (test.kind == TEST_AND || test.kind == TEST_OR)
	{
		compile_expr(compiler, test.left);
		compile_expr(compiler, test.right);
	}
	compiler->compiled_by[number] = part;
	compiler->test_numbers[number] = part->test_count;
	*ARENA_PUSH(pattern->exprs.arena, part->tests, part->test_count, compiler->test_capacity) =
		test;
}

static void
require_one_more(Compiler *compiler, int expr)
{
	if (compiler->compiled_by[expr] == compiler->part)
		compiler->part->tests[compiler->test_numbers[expr]].needed++;
}

static void
compile_part(Compiler *compiler, PartPlan *part)
{
	compiler->part = part;
	compiler->test_capacity = 0;
	host_check_cancel();
	for (int i = 0; i < part->step_count; i++)
	{
		const Step *step = &part->steps[i];
		const PatternAtom *atom = &part->part->atoms[step->atom];

		compile_expr(compiler, step->expr);
		require_one_more(compiler, step->expr);
		if (atom->expr_if[0] != atom->expr_if[1])
		{
			compile_expr(compiler, atom->expr_if[0]);
			compile_expr(compiler, atom->expr_if[1]);
		}
	}
	for (int i = 0; i < part->part->pendant_count; i++)
		compile_expr(compiler, part->part->pendants[i].expr);
}

static void
fill_lanes(SearchPlan *plan, Arena *arena)
{
	size_t groups = (plan->bond_class_count + BOND_LANES - 1) / BOND_LANES;

	plan->lanes_down = arena_vectors(arena, groups * sizeof(*plan->lanes_down));
	plan->lanes_up = arena_vectors(arena, groups * sizeof(*plan->lanes_up));
	for (int i = 0; i < plan->bond_class_count; i++)
	{
		BondSet down = plan->bond_classes[i];
		BondSet up = bond_set_reversed(down);

		for (int code = 0; code <= BOND_CODE_MASK; code++)
		{
			plan->lanes_down[i / BOND_LANES][code][i % BOND_LANES] = -(uint64_t) (down >> code & 1);
			plan->lanes_up[i / BOND_LANES][code][i % BOND_LANES] = -(uint64_t) (up >> code & 1);
		}
	}
}

static SearchPlan *
compile_plan(const Pattern *pattern, const PatternProfile *profile, bool is_thorough)
{
	Arena *arena = pattern->exprs.arena;
	SearchPlan *plan = ARENA_ZEROS(arena, SearchPlan, 1);
	int whole = pattern->part_count - 1;
	Compiler compiler = {.plan = plan};
	Skeleton skeleton;
	int bond_count = 0;

	plan->is_thorough = is_thorough;
	plan->pattern = *pattern;
	plan->profile = *profile;
	plan->parts = ARENA_ZEROS(arena, PartPlan, pattern->part_count);
	for (int i = 0; i <= whole; i++)
		bond_count += pattern->parts[i].graph.edge_count;
	plan->bond_classes = ARENA_ARRAY(arena, BondSet, bond_count);
	for (int i = 0; i <= whole; i++)
		plan_steps(plan, i, i != whole);

	compiler.compiled_by = ARENA_ZEROS(arena, const PartPlan *, plan->pattern.exprs.count);
	compiler.test_numbers = ARENA_ARRAY(arena, int, plan->pattern.exprs.count);
	for (int i = whole; i >= 0; i--)
		compile_part(&compiler, &plan->parts[i]);
	fill_lanes(plan, arena);

	skeleton = skeleton_of_part(&pattern->parts[whole], &plan->profile.parts[whole], arena);
	plan->summary = summarize(&skeleton);

	/* The empty pattern matches nothing. */
	plan->least_atoms = skeleton.graph->node_count > 0 ? skeleton.graph->node_count : UNBOUNDED;
	return plan;
}

SearchPlan *
search_plan_compile(const Pattern *pattern, const PatternProfile *profile)
{
	return compile_plan(pattern, profile, false);
}

SearchPlan *
search_plan_thorough(const SearchPlan *quick)
{
	return compile_plan(&quick->pattern, &quick->profile, true);
}
