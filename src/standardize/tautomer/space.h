/*
 * The tautomers of one molecule.
 *
 * Its double bonds are a matching (pi_graph.h), and a tautomer is a placement: the nodes without a
 * mate, which hold the mobile hydrogens.  A hydrogen can move along the path of a rule (shifts.h)
 * if single and double bonds alternate on it in some Kekulé form.  That does not depend on the form
 * at hand, and the same path leads back, so tautomers fall into classes.
 *
 * Moves keep to regions that know nothing of each other.  A peptide with ten amides has 3^10
 * tautomers, but ten regions with three placements each.  The regions, and all else here but the
 * numbers and the mates, are the same from each tautomer.
 */
#ifndef MOTIF_TAUTOMER_SPACE_H
#define MOTIF_TAUTOMER_SPACE_H

#include "base/matching.h"
#include "chem/derive/edit.h"
#include "standardize/tautomer/rings.h"

/* It has two placements or more, and all rings whose aromaticity they could change. */
typedef struct TautomerRegion
{
	int *nodes;
	int node_count;
	RingSet rings;
} TautomerRegion;

typedef struct TautomerSpace
{
	Arena *arena;
	Edit given; /* in a Kekulé form, with its rings */
	PiGraph pi;
	Shifts shifts;
	uint8_t *roles;	 /* by node: MATCHING_REQUIRED if its double bond could move */
	int *circuit_of; /* by node: a number for the nodes that open bonds connect to it */
	int *region_of;	 /* by node; -1 for none */
	TautomerRegion *regions;
	int region_count;

	/* The tautomer at hand. */
	int *mates;
	AlternatingTree *tree;
	RingState aromaticity; /* as of the latest space_perceive() of each region */
} TautomerSpace;

extern bool space_open(TautomerSpace *space, const Molecule *molecule, Arena *arena,
					   Problem *problem);

static inline bool
space_can_give(const TautomerSpace *space, int node)
{
	return space->mates[node] < 0 && graph_degree(&space->shifts.graph, node) > 0;
}

/* Goes to a Kekulé form of the same placement in which that bond is double, if there is one. */
extern bool space_make_double(TautomerSpace *space, Edge ends);

/* A quick test that space_move() could succeed.  The link is the donor's, in the graph of shifts.
 */
static inline bool
space_may_move(const TautomerSpace *space, const Link *link)
{
	const Shift *shift = &space->shifts.paths[link->edge];
	const int *mates = space->mates;

	for (int i = 1 + (link->node != shift->nodes[0]); i <= shift->last; i += 2)
	{
		int a = shift->nodes[i - 1];
		int b = shift->nodes[i];

		if (mates[a] != b && ((shift->ring_bonds >> i & 1) == 0 || (mates[a] | mates[b]) < 0))
			return false;
	}
	return true;
}

/* Moves the hydrogen if that is possible.  If not, the Kekulé form may still have changed. */
extern bool space_move(TautomerSpace *space, const Link *link);

static inline void
space_save(const TautomerSpace *space, const TautomerRegion *region, int *mates)
{
	for (int i = 0; i < region->node_count; i++)
		mates[i] = space->mates[region->nodes[i]];
}

static inline void
space_restore(TautomerSpace *space, const TautomerRegion *region, const int *mates)
{
	for (int i = 0; i < region->node_count; i++)
		space->mates[region->nodes[i]] = mates[i];
}

static inline void
space_perceive(TautomerSpace *space, const TautomerRegion *region)
{
	ring_set_perceive(&region->rings, space->mates, &space->aromaticity);
}

/* The molecule with those mates.  Stereo stays where its atom or its double bond does. */
extern Edit space_edit(const TautomerSpace *space, const int *mates, bool with_stereo);

extern bool space_has_stereo(const TautomerSpace *space);

#endif
