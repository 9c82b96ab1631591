/*
 * The integer program (Walger, section 2.4).  A variable says whether a pair of nodes is an edge.
 * A row says that at least so many of its literals hold: for a conflict, that one pair differs.
 * Rows are added as they are found violated, and a pair has no column until a row names it.
 *
 * The program looks only for answers that beat the task's, so every bound here is one on those.
 */
#ifndef MOTIF_PROGRAM_H
#define MOTIF_PROGRAM_H

#include "base/hash_table.h"
#include "edit/exact/twins.h"
#include "edit/forbidden/mutable_graph.h"

/* Room for rounding errors in a bound, and in a value that should be 0 or 1. */
#define TOLERANCE 1e-5

typedef struct Variable
{
	Edge pair;
	int cost; /* of the edge: negative if the input has it */
	int low;  /* the bounds; equal once it is fixed */
	int high;
	double value;
	double reduced_cost;
} Variable;

typedef struct Constraint
{
	int first; /* a range of the literals */
	int count;
	int least;
	int idle; /* rounds in a row without a dual value */
	double dual;
	uint64_t hash;
} Constraint;

/* That a pair is an edge, or that it is not. */
typedef struct PairLiteral
{
	Edge pair;
	bool is_edge;
} PairLiteral;

typedef struct Program
{
	Task *task;
	Arena *arena;
	TwinClasses twins; /* the program's nodes are the classes */
	int size;
	ShapePlans plans;
	bool any_answer_will_do;

	int *column_of_pair; /* a matrix, with -1 for none */
	float *values;		 /* a matrix, for separation */
	Neighbours *support; /* by node: the pairs that are edges or have a column, in any order */
	int *spare_nodes;	 /* these two have room for each node */
	float *spare_values;

	Variable *columns;
	int column_count;
	int column_capacity;
	Constraint *rows;
	int row_count;
	int row_capacity;
	int *literals; /* twice the column, plus one if it stands for "no edge" */
	int literal_count;
	int literal_capacity;
	HashTable row_table;

	int *fixed; /* a trail of the columns that were free before */
	int fixed_count;
	int fixed_capacity;
	uint32_t ticks;
} Program;

static inline int
literal_column(int literal)
{
	return literal >> 1;
}

static inline int
literal_sign(int literal)
{
	return 1 - 2 * (literal & 1);
}

static inline const float *
program_values(const Program *program, int node)
{
	return &program->values[(size_t) node * program->size];
}

extern void program_init(Program *program, Task *task);

/* Does nothing if the row is there already. */
extern void program_add_row(Program *program, const PairLiteral *terms, int count, int least);

/* The row's bound on the signed sum of its variables. */
extern int program_row_bound(const Program *program, const Constraint *row);

/* Drops the rows that have been idle for longer. */
extern void program_drop_rows(Program *program, int most_idle);

/* The lower bound that the rows' duals prove, whatever they are.  Sets the reduced costs. */
extern double program_bound(Program *program);

/* The edits that an answer must stay below. */
extern int program_cutoff(const Program *program);

/* A bound in whole edits, and no higher than the cutoff. */
extern int program_round_bound(const Program *program, double bound);

extern void program_fix(Program *program, int column, int value);
extern void program_unfix(Program *program, int trail_length);

/* Fixes each column whose other value would lift the last bound to the cutoff. */
extern void program_fix_by_cost(Program *program, double bound);

/* Offers the values, which must be whole and violate nothing, to the task. */
extern void program_offer(Program *program);

#endif
