/*
 * Finds violated rows: places where the values are less than one edit away from a forbidden graph.
 * Of those that start with the same two nodes only the nearest is taken, which spreads the rows.
 */
#include "edit/exact/separate.h"

/* In a solution that is not whole, rows past this many literals are not worth their memory. */
#define MOST_LITERALS (1 << 24)

typedef struct Separation
{
	Program *program;
	const ShapePlan *plan;
	int nodes[SHAPE_MAX_NODES];
	int nearest[SHAPE_MAX_NODES];
	float least_distance;
	float greatest_distance;
	int row_limit;
	bool found;
	bool stopped;
} Separation;

/*
 * If flipping some pair turns a shape into another that is not free, that pair cannot mend it and
 * stays out of the row.  So it is with the ends of a path of four, where squares are forbidden too.
 */
static SmallGraph
with_useless_pair(const SmallGraph *shape, const ForbiddenSet *set, Arena *arena)
{
	for (int a = 0; a < shape->size && shape->size > 2; a++)
	{
		for (int b = 0; b < a; b++)
		{
			SmallGraph flipped = *shape;
			Graph graph;

			flipped.adjacent[a] ^= 1 << b;
			flipped.adjacent[b] ^= 1 << a;
			graph = shape_graph(&flipped, arena);
			if (graph_is_free(&graph, set, arena))
				continue;
			flipped.adjacent[a] &= ~(1 << b);
			flipped.adjacent[b] &= ~(1 << a);
			flipped.either[a] = 1 << b;
			flipped.either[b] = 1 << a;
			return flipped;
		}
	}
	return *shape;
}

void
program_plan_separation(Program *program)
{
	const ForbiddenSet *set = program->task->job->set;

	for (int i = 0; i < set->count; i++)
	{
		SmallGraph shape = with_useless_pair(&set->shapes[i], set, program->arena);

		shape_add_plans(&shape, 0, &program->plans, program->arena);
	}
}

static void
add_nearest(Separation *separation)
{
	const ShapePlan *plan = separation->plan;
	Program *program = separation->program;
	PairLiteral terms[SHAPE_MAX_PAIRS];
	int count = 0;

	for (int a = 0; a < plan->size; a++)
	{
		for (int b = 0; b < a; b++)
		{
			if (!mask_has(plan->steps[a].either, b))
				terms[count++] = (PairLiteral){{separation->nearest[a], separation->nearest[b]},
											   !mask_has(plan->steps[a].adjacent, b)};
		}
	}
	program_add_row(program, terms, count, 1);
	separation->found = true;
	separation->least_distance = separation->greatest_distance;
	separation->stopped |=
		program->row_count >= separation->row_limit || program->literal_count >= MOST_LITERALS;
}

/* What placing a node adds to the distance; 1 or more if it may not stand there. */
static inline float
step_distance(const Separation *separation, ShapeStep step, int depth, int node)
{
	float distance = 0;

	for (int i = 0; i < depth; i++)
	{
		int placed = separation->nodes[i];
		float value = program_values(separation->program, placed)[node];

		if (node == placed || (mask_has(step.above, i) && node < placed))
			return 1;
		if (!mask_has(step.either, i))
			distance += mask_has(step.adjacent, i) ? 1 - value : value;
	}
	return distance;
}

static void
extend(Separation *separation, int depth, float distance)
{
	Program *program = separation->program;
	ShapeStep step;
	const Neighbours *list = NULL;
	int count;
	int position;

	if (depth == separation->plan->size)
	{
		/* A place must be clearly nearer to replace this one, or ties would all be visited. */
		separation->least_distance = distance - 0.01F;
		memcpy(separation->nearest, separation->nodes, sizeof(separation->nodes));
		return;
	}
	if ((++program->ticks & 255) == 0)
	{
		host_check_cancel();
		separation->stopped |= job_seconds_left(program->task->job) <= 0;
	}
	step = separation->plan->steps[depth];
	if (step.adjacent != 0)
		list = &program->support[separation->nodes[lowest_bit(step.adjacent)]];
	count = list != NULL ? list->count : program->size;
	position = random_below(&program->task->job->random, count);
	for (int i = 0; i < count && distance < separation->least_distance && !separation->stopped; i++)
	{
		int node = list != NULL ? list->nodes[position] : position;
		float further = distance + step_distance(separation, step, depth, node);

		position = position + 1 < count ? position + 1 : 0;
		if (further >= separation->least_distance)
			continue;
		separation->nodes[depth] = node;
		extend(separation, depth + 1, further);
		if (depth == 1 && separation->least_distance < separation->greatest_distance)
			add_nearest(separation);
	}
}

static void
publish_values(Program *program)
{
	for (int c = 0; c < program->column_count; c++)
	{
		Edge pair = program->columns[c].pair;
		float value = (float) program->columns[c].value;

		program->values[pair.from * program->size + pair.to] = value;
		program->values[pair.to * program->size + pair.from] = value;
	}
}

bool
program_separate(Program *program, double margin, int most)
{
	Separation separation = {.program = program,
							 .least_distance = (float) (1 - margin),
							 .greatest_distance = (float) (1 - margin),
							 .row_limit = program->row_count + most};
	int first = random_below(&program->task->job->random, program->plans.count);

	publish_values(program);
	for (int i = 0; i < program->plans.count; i++)
	{
		separation.plan = &program->plans.items[(first + i) % program->plans.count];
		extend(&separation, 0, 0);
	}
	return separation.found;
}
