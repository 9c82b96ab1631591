/* The paths along which the rules let a hydrogen move, in any tautomer. */
#ifndef MOTIF_TAUTOMER_SHIFTS_H
#define MOTIF_TAUTOMER_SHIFTS_H

#include "standardize/tautomer/pi_graph.h"

#define LONGEST_SHIFT 11 /* in nodes */

typedef struct Shift
{
	int nodes[LONGEST_SHIFT];
	int last;			 /* the position of the last node */
	uint16_t ring_bonds; /* a bit for each position whose bond to the one before is in a ring */

	/*
	 * Positions that RDKit wants aliphatic when the hydrogen leaves the first node, and the last.
	 * They keep lists from breaking up aromatic rings in ways that no chemist would draw.
	 */
	uint16_t guards[2];
} Shift;

typedef struct Shifts
{
	Graph graph;   /* on the nodes of the pi graph, with an edge between the ends of each path */
	Shift *paths;  /* by edge of that graph */
	bool *is_open; /* by edge of the pi graph: its bond may be single or double */
	bool *may_be_paired; /* by node */
} Shifts;

/* The result is the same from each tautomer. */
extern Shifts find_shifts(const PiGraph *pi, Arena *arena);

#endif
