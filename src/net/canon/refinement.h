/*
 * Colour refinement: splits cells until the partition is equitable, that is until the nodes of a
 * cell have equally many arcs of each link into each cell.  Nodes that it parts lie in different
 * orbits.  The converse is false, so it proves no isomorphism.
 */
#ifndef MOTIF_REFINEMENT_H
#define MOTIF_REFINEMENT_H

#include "net/canon/coloured_graph.h"

/* An ordered partition.  A cell is known by its first place. */
typedef struct Refiner
{
	const ColouredGraph *graph;
	Arena *scratch;
	uint32_t ticks;
	uint64_t trace; /* a hash of the splits, which isomorphic runs share */

	int *nodes;	 /* by place */
	int *places; /* by node */
	int *cells;	 /* by node */
	int *ends;	 /* by cell */
	int cell_count;

	int *waiting; /* cells that have yet to split others */
	int waiting_count;
	bool *is_waiting;

	uint64_t *keys;		 /* by node; zero between splits */
	int *touched_counts; /* by cell */
	uint64_t *touched;	 /* cells */
	int touched_count;
	uint64_t *sorted; /* room for a cell's nodes */
} Refiner;

/* Starts without cells.  Fill "nodes", then add cells that cover all places. */
extern Refiner refiner_of(const ColouredGraph *graph, Arena *arena);
extern void refiner_add_cell(Refiner *refiner, int start, int end, bool is_waiting);

/* Takes time in O(arcs log nodes), but for its sorting. */
extern void refiner_run(Refiner *refiner);

/*
 * The graph with its cells split by a key for each node, refined, and so renumbered.  "origins"
 * gets each node's former number.
 */
extern ColouredGraph refined_graph(const ColouredGraph *graph, const uint64_t *keys, int *origins,
								   Arena *arena);

#endif
