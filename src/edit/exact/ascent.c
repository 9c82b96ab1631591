/*
 * The reduction that comes before the simplex method.  Any duals prove a bound, and fix the columns
 * whose reduced cost exceeds the gap.  Good duals come far cheaper than optimal ones: the rows take
 * turns to correct theirs, while a quadratic term keeps the values near those of the last pass
 * (Hildreth's method inside a proximal iteration).  Often the bound meets the answer at once.
 */
#include "edit/exact/ascent.h"

#include <math.h>
#include <stdlib.h>

#include "edit/exact/separate.h"
#include "edit/exact/stars.h"

#define MARGIN 0.02
#define PASSES_PER_ROUND 10
#define PASSES_PER_CENTRING 2

/* The step doubles when so many rounds have closed less than this share of the gap. */
#define ROUNDS_BETWEEN_CHECKS 30
#define LEAST_PROGRESS 0.05
#define LONGEST_STEP 16

/* A column, packed for the inner loop. */
typedef struct PackedVariable
{
	float target; /* its value, were it not for the bounds */
	float step;	  /* how far a unit of dual moves the target; 0 if it is fixed */
} PackedVariable;

static inline float
clamp(float target)
{
	target = target > 0 ? target : 0;
	return target < 1 ? target : 1;
}

static void
correct_row(Constraint *row, const int *literals, PackedVariable *points)
{
	float shortfall = (float) row->least;
	float steps = 0;
	float change;

	for (int i = 0; i < row->count; i++)
	{
		PackedVariable point = points[literal_column(literals[i])];

		shortfall -= fabsf((float) (literals[i] & 1) - clamp(point.target));
		steps += point.step;
	}
	if (steps == 0 || (shortfall <= 0 && row->dual == 0))
		return;
	change = shortfall / steps;
	row->dual += change;
	if (row->dual <= 0)
	{
		change -= (float) row->dual;
		row->dual = 0;
	}
	for (int i = 0; i < row->count; i++)
	{
		PackedVariable *point = &points[literal_column(literals[i])];

		point->target += change * point->step * (float) literal_sign(literals[i]);
	}
}

/* The reduced costs must be those of the duals. */
static void
run_passes(Program *program, float step)
{
	Arena mark = *program->arena;
	PackedVariable *points = ARENA_ARRAY(program->arena, PackedVariable, program->column_count);

	for (int c = 0; c < program->column_count; c++)
	{
		Variable *column = &program->columns[c];

		if (column->low == column->high)
			column->value = column->low;
		points[c].step = column->low == column->high ? 0 : step / (float) abs(column->cost);
		points[c].target = (float) (column->value - points[c].step * column->reduced_cost);
	}
	for (int pass = 1; pass <= PASSES_PER_ROUND; pass++)
	{
		host_check_cancel();
		for (Constraint *row = program->rows; row < program->rows + program->row_count; row++)
			correct_row(row, &program->literals[row->first], points);
		for (int c = 0; c < program->column_count && pass % PASSES_PER_CENTRING == 0; c++)
		{
			float value = clamp(points[c].target);

			points[c].target += value - (float) program->columns[c].value;
			program->columns[c].value = value;
		}
	}
	arena_rewind(program->arena, &mark);
}

/* Returns the bound of the new duals. */
static double
run_round(Program *program, float step)
{
	double bound;

	program_separate(program, MARGIN, INT_MAX / 2);
	program_separate_stars(program, MARGIN);
	program_bound(program);
	run_passes(program, step);
	bound = program_bound(program);
	program_fix_by_cost(program, bound);
	for (Constraint *row = program->rows; row < program->rows + program->row_count; row++)
		row->idle = row->dual > 0 ? 0 : row->idle + 1;
	program_drop_rows(program, 1);
	return bound;
}

int
program_ascend(Program *program)
{
	int cutoff = program_cutoff(program);
	double best = 0;
	double earlier = 0;
	int step = 1;

	for (int round = 1; step <= LONGEST_STEP && program_round_bound(program, best) < cutoff &&
						job_seconds_left(program->task->job) > 0;
		 round++)
	{
		best = fmax(best, run_round(program, (float) step));
		if (round % ROUNDS_BETWEEN_CHECKS != 0)
			continue;
		if (best - earlier < LEAST_PROGRESS * (cutoff - best))
			step *= 2;
		earlier = best;
	}
	return program_round_bound(program, best);
}
