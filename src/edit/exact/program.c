#include "edit/exact/program.h"

#include <math.h>

static void
add_support(Program *program, Edge pair)
{
	Neighbours *from = &program->support[pair.from];
	Neighbours *to = &program->support[pair.to];

	*ARENA_PUSH(program->arena, from->nodes, from->count, from->capacity) = pair.to;
	*ARENA_PUSH(program->arena, to->nodes, to->count, to->capacity) = pair.from;
}

void
program_init(Program *program, Task *task)
{
	Arena *arena = task->job->scratch;
	TwinClasses twins = merge_twins(&task->graph, task->job->set, arena);
	int size = twins.graph.node_count;

	*program = (Program){.task = task,
						 .arena = arena,
						 .twins = twins,
						 .size = size,
						 .column_of_pair = ARENA_UNSET(arena, size * size),
						 .values = ARENA_ZEROS(arena, float, size *size),
						 .support = ARENA_ZEROS(arena, Neighbours, size),
						 .spare_nodes = ARENA_ZEROS(arena, int, size),
						 .spare_values = ARENA_ARRAY(arena, float, size)};
	for (int e = 0; e < twins.graph.edge_count; e++)
	{
		Edge edge = twins.graph.edges[e];

		host_tick(&program->ticks);
		program->values[edge.from * size + edge.to] = 1;
		program->values[edge.to * size + edge.from] = 1;
		add_support(program, edge);
	}
}

/* In an optimal cluster each node has edges to half of the others, so any two share a neighbour. */
static bool
may_be_joined(const Program *program, Edge pair)
{
	const Graph *graph = &program->twins.graph;
	const Link *other = graph_links(graph, pair.to);
	const Link *end = other + graph_degree(graph, pair.to);

	if (program->task->job->set->family != FAMILY_CLUSTER)
		return true;
	for_each_link (link, graph, pair.from)
	{
		while (other < end && other->node < link->node)
			other++;
		if (other < end && other->node == link->node)
			return true;
	}
	return false;
}

static int
pair_column(Program *program, Edge pair)
{
	int *column = &program->column_of_pair[MIN_OF(pair.from, pair.to) * program->size +
										   MAX_OF(pair.from, pair.to)];

	if (*column < 0)
	{
		bool is_edge = program_values(program, pair.from)[pair.to] > 0;
		int weight = program->twins.sizes[pair.from] * program->twins.sizes[pair.to];

		*column = program->column_count;
		*ARENA_PUSH(program->arena, program->columns, program->column_count,
					program->column_capacity) =
			(Variable){.pair = pair,
					   .cost = is_edge ? -weight : weight,
					   .high = is_edge || may_be_joined(program, pair),
					   .value = is_edge};
		if (!is_edge)
			add_support(program, pair);
	}
	return *column;
}

/* Rows with one hash count as equal.  Returns whether the row was new. */
static bool
keep_row(Program *program, Constraint row)
{
	HashProbe probe = hash_table_probe(&program->row_table, row.hash, program->arena);

	for (int known; (known = hash_table_next(&program->row_table, &probe)) >= 0;)
	{
		if (program->rows[known].hash == row.hash)
			return false;
	}
	hash_table_add(&program->row_table, probe, program->row_count);
	*ARENA_PUSH(program->arena, program->rows, program->row_count, program->row_capacity) = row;
	return true;
}

void
program_add_row(Program *program, const PairLiteral *terms, int count, int least)
{
	Constraint row = {.first = program->literal_count, .count = count, .least = least};

	for (int i = 0; i < count; i++)
	{
		int literal = 2 * pair_column(program, terms[i].pair) + !terms[i].is_edge;

		*ARENA_PUSH(program->arena, program->literals, program->literal_count,
					program->literal_capacity) = literal;
		row.hash += hash_chain(least, literal);
	}
	if (!keep_row(program, row))
		program->literal_count = row.first;
}

int
program_row_bound(const Program *program, const Constraint *row)
{
	int bound = row->least;

	for (int i = 0; i < row->count; i++)
		bound -= program->literals[row->first + i] & 1;
	return bound;
}

void
program_drop_rows(Program *program, int most_idle)
{
	int count = program->row_count;

	program->row_count = program->literal_count = 0;
	hash_table_clear(&program->row_table);
	for (int r = 0; r < count; r++)
	{
		Constraint row = program->rows[r];

		if (row.idle > most_idle)
			continue;
		memmove(&program->literals[program->literal_count], &program->literals[row.first],
				sizeof(int) * row.count);
		row.first = program->literal_count;
		program->literal_count += row.count;
		keep_row(program, row);
	}
}

double
program_bound(Program *program)
{
	Variable *columns = program->columns;
	double bound = 0;

	for (int c = 0; c < program->column_count; c++)
		columns[c].reduced_cost = columns[c].cost;
	for (const Constraint *row = program->rows; row < program->rows + program->row_count; row++)
	{
		if (row->dual <= 0)
			continue;
		bound += row->dual * program_row_bound(program, row);
		for (int i = row->first; i < row->first + row->count; i++)
			columns[literal_column(program->literals[i])].reduced_cost -=
				row->dual * literal_sign(program->literals[i]);
	}
	for (const Variable *column = columns; column < columns + program->column_count; column++)
		bound += MAX_OF(-column->cost, 0) +
				 column->reduced_cost * (column->reduced_cost > 0 ? column->low : column->high);
	return bound;
}

int
program_cutoff(const Program *program)
{
	int nodes = program->task->graph.node_count;

	if (program->any_answer_will_do && program->task->edits != NO_ANSWER)
		return 0;
	return MIN_OF(program->task->edits, nodes * (nodes - 1) / 2 + 1);
}

int
program_round_bound(const Program *program, double bound)
{
	return (int) fmax(fmin(ceil(bound - TOLERANCE), program_cutoff(program)), 0);
}

void
program_fix(Program *program, int column, int value)
{
	*ARENA_PUSH(program->arena, program->fixed, program->fixed_count, program->fixed_capacity) =
		column;
	program->columns[column].low = program->columns[column].high = value;
}

void
program_unfix(Program *program, int trail_length)
{
	while (program->fixed_count > trail_length)
	{
		Variable *column = &program->columns[program->fixed[--program->fixed_count]];

		column->low = 0;
		column->high = 1;
	}
}

void
program_fix_by_cost(Program *program, double bound)
{
	double room = program_cutoff(program) - 1 + TOLERANCE - bound;

	for (int c = 0; c < program->column_count; c++)
	{
		const Variable *column = &program->columns[c];

		if (column->low < column->high && fabs(column->reduced_cost) > room)
			program_fix(program, c, column->reduced_cost < 0);
	}
}

void
program_offer(Program *program)
{
	const TwinClasses *twins = &program->twins;
	Arena mark = *program->arena;
	Pairs flips = {0};

	for (int c = 0; c < program->column_count; c++)
	{
		const Variable *column = &program->columns[c];

		if ((column->value > 0.5) == (column->cost < 0))
			continue;
		for (int a = twins->first[column->pair.from]; a >= 0; a = twins->next[a])
		{
			for (int b = twins->first[column->pair.to]; b >= 0; b = twins->next[b])
				pairs_add(&flips, (Edge){a, b}, program->arena);
		}
	}
	task_offer_flips(program->task, &flips);
	arena_rewind(program->arena, &mark);
}
