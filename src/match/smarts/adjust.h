/* Tightens or loosens a query, as RDKit's AdjustQueryProperties does. */
#ifndef MOTIF_SMARTS_ADJUST_H
#define MOTIF_SMARTS_ADJUST_H

#include "chem/draft.h"

/* The atoms or bonds that an adjustment passes over.  A dummy names no one element. */
#define SKIP_CHAINS 1
#define SKIP_RINGS 2
#define SKIP_DUMMIES 4
#define SKIP_NON_DUMMIES 8
#define SKIP_ALL 15

typedef struct Adjustment
{
	bool is_on;
	int skipped;
} Adjustment;

typedef struct Adjustments
{
	/* An atom must have as many of these as it has in the query. */
	Adjustment degree;
	Adjustment heavy_degree;
	Adjustment ring_count;
	Adjustment ring_or_chain;

	/* Any atom, or any bond, will do. */
	Adjustment generic_atoms;
	Adjustment generic_bonds;

	/* These apply only to the query of a molecule. */
	bool frees_dummies;		   /* a "*" without an isotope is any atom */
	bool frees_five_rings;	   /* a conjugated one may be aromatic or not */
	bool frees_terminal_bonds; /* from an aromatic atom: it may be aromatic */
	bool frees_biaryl_bonds;   /* likewise */
} Adjustments;

static const Adjustments default_adjustments = {.degree = {true, SKIP_CHAINS | SKIP_DUMMIES},
												.heavy_degree = {false, SKIP_CHAINS | SKIP_DUMMIES},
												.ring_count = {false, SKIP_CHAINS | SKIP_DUMMIES},
												.frees_dummies = true};

/*
 * "molecule" is NULL, or the unpacked molecule that the SMARTS stands for, atom by atom.  Hydrogen
 * atoms count as neighbours.  Returns NULL, with a report, if the result would pass a limit.
 */
extern char *smarts_adjust(const char *smarts, const Draft *molecule,
						   const Adjustments *adjustments, Arena *arena, Problem *problem);

#endif
