/*
 * Branch and cut, with GLPK's dual simplex method for the relaxations.  The search is ours because
 * glp_intopt() can neither drop rows nor be stopped inside a relaxation.  Bounds are worked out
 * from the duals, so they hold even where the simplex method was cut short.
 */
#include "edit/exact/branch.h"

#ifdef MOTIF_WITH_GLPK

#include <float.h>
#include <glpk.h>
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

#include "edit/exact/separate.h"
#include "edit/exact/stars.h"

/* GLPK reports its progress this often, which is when a cancel is checked for. */
#define REPORT_MILLISECONDS 50

#define MARGIN 0.02
#define ROWS_PER_ROUND 500
#define MOST_IDLE_ROUNDS 5

/* A node branches once a round of rows closes less than this share of the gap. */
#define LEAST_PROGRESS 0.03

typedef struct Solver
{
	Program *program;
	glp_prob *lp;
	int *indexes; /* for GLPK, which counts from 1 */
	double *coefficients;
	int capacity;
	char message[120]; /* why it stopped */
	jmp_buf failure;
} Solver;

static bool owns_environment = false;

static void
give_up(void *argument)
{
	longjmp(((Solver *) argument)->failure, 1);
}

/* Not by glp_mem_limit(): when that stops a block from growing, GLPK loses track of the block. */
static void
check_memory(Solver *solver)
{
	int megabytes = solver->program->task->job->options->solver_megabytes;
	size_t peak;

	glp_mem_usage(NULL, NULL, NULL, &peak);
	if (peak >> 20 < (size_t) megabytes)
		return;
	snprintf(solver->message, sizeof(solver->message), "the limit of %d MB is reached", megabytes);
	give_up(solver);
}

static int
output_hook(void *argument, const char *text)
{
	Solver *solver = argument;

	if (!glp_at_error())
	{
		host_check_cancel();
		check_memory(solver);
	}
	else if (solver->message[0] == '\0')
		snprintf(solver->message, sizeof(solver->message), "%.*s", (int) strcspn(text, "\n"), text);
	return 1;
}

static void
reserve(Solver *solver, int count)
{
	if (count < solver->capacity)
		return;
	solver->capacity = 2 * count + 1;
	solver->indexes = ARENA_ARRAY(solver->program->arena, int, solver->capacity);
	solver->coefficients = ARENA_ARRAY(solver->program->arena, double, solver->capacity);
}

/* New columns start at their cheaper bound, which keeps the basis dual feasible. */
static void
send_columns(Solver *solver)
{
	const Program *program = solver->program;
	int known = glp_get_num_cols(solver->lp);
	double all_deleted = 0;

	if (known < program->column_count)
		glp_add_cols(solver->lp, program->column_count - known);
	for (int c = 0; c < program->column_count; c++)
	{
		const Variable *column = &program->columns[c];
		bool was_fixed = glp_get_col_type(solver->lp, c + 1) == GLP_FX;

		glp_set_col_bnds(solver->lp, c + 1, column->low == column->high ? GLP_FX : GLP_DB,
						 column->low, column->high);
		all_deleted += MAX_OF(-column->cost, 0);
		if (c >= known)
			glp_set_obj_coef(solver->lp, c + 1, column->cost);
		if (was_fixed && glp_get_col_stat(solver->lp, c + 1) != GLP_BS)
			glp_set_col_stat(solver->lp, c + 1,
							 (c >= known ? column->cost : column->reduced_cost) < 0 ? GLP_NU
																					: GLP_NL);
	}
	glp_set_obj_coef(solver->lp, 0, all_deleted);
}

static void
send_rows(Solver *solver)
{
	Program *program = solver->program;

	for (int r = glp_get_num_rows(solver->lp); r < program->row_count; r++)
	{
		const Constraint *row = &program->rows[r];

		host_tick(&program->ticks);
		check_memory(solver);
		reserve(solver, row->count);
		for (int i = 0; i < row->count; i++)
		{
			solver->indexes[i + 1] = literal_column(program->literals[row->first + i]) + 1;
			solver->coefficients[i + 1] = literal_sign(program->literals[row->first + i]);
		}
		glp_add_rows(solver->lp, 1);
		glp_set_row_bnds(solver->lp, r + 1, GLP_LO, program_row_bound(program, row), 0);
		glp_set_mat_row(solver->lp, r + 1, row->count, solver->indexes, solver->coefficients);
	}
}

/* Only rows whose slack is in the basis go, so the basis stays valid. */
static void
drop_idle_rows(Solver *solver)
{
	Program *program = solver->program;
	int count = 0;

	reserve(solver, program->row_count);
	for (int r = 0; r < program->row_count; r++)
	{
		Constraint *row = &program->rows[r];

		row->idle = glp_get_row_stat(solver->lp, r + 1) == GLP_BS ? row->idle + 1 : 0;
		if (row->idle > MOST_IDLE_ROUNDS)
			solver->indexes[++count] = r + 1;
	}
	if (count == 0)
		return;
	glp_del_rows(solver->lp, count, solver->indexes);
	program_drop_rows(program, MOST_IDLE_ROUNDS);
}

static int
run_simplex(Solver *solver, double stop_above)
{
	const Program *program = solver->program;
	double milliseconds = 1000 * job_seconds_left(program->task->job);
	glp_smcp settings;
	int outcome;

	glp_init_smcp(&settings);
	settings.msg_lev = GLP_MSG_ON;
	settings.out_frq = REPORT_MILLISECONDS;
	settings.meth = GLP_DUALP;
	settings.r_test = GLP_RT_FLIP;
	settings.obj_ul = stop_above;
	settings.tm_lim = (int) fmin(fmax(milliseconds + 1, 1), INT_MAX);
	outcome = glp_simplex(solver->lp, &settings);
	check_memory(solver);
	return outcome;
}

/* Returns the bound. */
static double
read_solution(Solver *solver)
{
	Program *program = solver->program;

	for (int c = 0; c < program->column_count; c++)
		program->columns[c].value = fmin(fmax(glp_get_col_prim(solver->lp, c + 1), 0), 1);
	for (int r = 0; r < program->row_count; r++)
		program->rows[r].dual = glp_get_row_dual(solver->lp, r + 1);
	return program_bound(program);
}

/* Solves the relaxation, unless it reaches the cutoff first, and returns the bound. */
static double
relax(Solver *solver)
{
	Program *program = solver->program;
	int outcome;

	send_columns(solver);
	send_rows(solver);
	outcome = run_simplex(solver, program_cutoff(program) - 1 + MARGIN);
	if (outcome == GLP_EOBJUL &&
		program_round_bound(program, read_solution(solver)) == program_cutoff(program))
		return INFINITY;
	if (outcome != 0 && outcome != GLP_ETMLIM)
	{
		glp_std_basis(solver->lp);
		outcome = run_simplex(solver, DBL_MAX);
	}
	if (outcome != 0 && outcome != GLP_ETMLIM)
	{
		snprintf(solver->message, sizeof(solver->message), "glp_simplex returned %d", outcome);
		give_up(solver);
	}
	return glp_get_status(solver->lp) == GLP_NOFEAS ? INFINITY : read_solution(solver);
}

/* A column that is far from whole, heavy, and in many rows; -1 if all are whole. */
static int
branching_column(const Program *program)
{
	Arena mark = *program->arena;
	int *rows = ARENA_ZEROS(program->arena, int, program->column_count);
	int chosen = -1;
	double best = 0;

	for (int i = 0; i < program->literal_count; i++)
		rows[literal_column(program->literals[i])]++;
	for (int c = 0; c < program->column_count; c++)
	{
		const Variable *column = &program->columns[c];
		double fractionality = fmin(column->value, 1 - column->value);
		double score = fractionality * abs(column->cost) * (rows[c] + 1);

		if (fractionality > TOLERANCE && column->low < column->high && score > best)
		{
			best = score;
			chosen = c;
		}
	}
	arena_rewind(program->arena, &mark);
	return chosen;
}

/* Adds rows while they help.  Returns the column to branch on, or -1 if there is no call to. */
static int
tighten(Solver *solver, int *proved)
{
	Program *program = solver->program;
	double earlier = -INFINITY;

	for (;;)
	{
		double bound = relax(solver);
		int column;
		int rows;

		*proved = MAX_OF(*proved, program_round_bound(program, bound));
		if (*proved >= program_cutoff(program) || job_seconds_left(program->task->job) <= 0)
			return -1;
		program_fix_by_cost(program, bound);
		drop_idle_rows(solver);
		column = branching_column(program);
		if (column >= 0 && bound - earlier < LEAST_PROGRESS * (program_cutoff(program) - bound))
			return column;
		earlier = bound;
		rows = program->row_count;
		if (!program_separate(program, MARGIN, ROWS_PER_ROUND) && column < 0)
		{
			if (job_seconds_left(program->task->job) > 0)
				program_offer(program);
			continue;
		}
		program_separate_stars(program, MARGIN);
		if (program->row_count == rows && column >= 0)
			return column;
	}
}

/* Returns a bound on the answers that agree with the fixed columns, given one that is known. */
static int
explore(Solver *solver, int proved)
{
	Program *program = solver->program;
	int trail_length = program->fixed_count;
	int column;

	host_check_stack();
	column = tighten(solver, &proved);
	if (column >= 0)
	{
		int shared_length = program->fixed_count;
		int first = program->columns[column].value > 0.5;
		int least = INT_MAX;

		for (int turn = 0; turn < 2; turn++)
		{
			int bound = proved;

			program_fix(program, column, first ^ turn);
			if (proved < program_cutoff(program) && job_seconds_left(program->task->job) > 0)
				bound = explore(solver, proved);
			least = MIN_OF(least, bound);
			program_unfix(program, shared_length);
		}
		proved = least;
	}
	program_unfix(program, trail_length);
	return proved;
}

/*
 * A process has one GLPK environment, and the only way out of an error or a cancel is to free all
 * of it.  So it cannot be shared with another extension that has problems in it.
 */
static bool
claim_environment(Problem *problem)
{
	int blocks;

	/* Left to itself, GLPK would abort the process if this failed. */
	if (glp_init_env() > 1)
		host_out_of_memory("GLPK");
	glp_mem_usage(&blocks, NULL, NULL, NULL);
	if (blocks > 0)
	{
		problem_report(problem, PROBLEM_UNSUPPORTED, "Another library is using GLPK.");
		return problem_hint(problem, "Run the query in a session of its own.");
	}
	owns_environment = true;
	return true;
}

int
program_branch(Program *program, Problem *problem)
{
	const EditOptions *options = program->task->job->options;
	Solver *solver = ARENA_ZEROS(program->arena, Solver, 1);
	int proved;

	solver->program = program;
	if (!claim_environment(problem))
		return -1;
	if (setjmp(solver->failure) != 0)
	{
		release_glpk();

		/* GLPK tells a failed allocation from its other errors in words alone. */
		if (strstr(solver->message, "no memory available") != NULL)
			host_out_of_memory("GLPK");

		/* Whoever sets a time limit will take an answer without a proof. */
		if (!isinf(options->time_limit))
			return 0;
		problem_report(problem, PROBLEM_TOO_LARGE, "GLPK stopped: %s.", solver->message);
		problem_hint(problem, "Use the method \"auto\", or give a time_limit.");
		return -1;
	}

	/* With output off, the hook would not be called. */
	glp_term_out(GLP_ON);
	glp_term_hook(output_hook, solver);
	glp_error_hook(give_up, solver);
	solver->lp = glp_create_prob();
	proved = explore(solver, program->task->lower_bound);
	release_glpk();
	return proved;
}

void
release_glpk(void)
{
	if (owns_environment)
		glp_free_env();
	owns_environment = false;
}

#else

int
program_branch(Program *program, Problem *problem)
{
	problem_report(problem, PROBLEM_UNSUPPORTED, "This build of motif has no GLPK.");
	return -1;
}

void
release_glpk(void)
{
}

#endif
