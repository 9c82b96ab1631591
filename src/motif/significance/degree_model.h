/*
 * All networks with given degrees, as the direct method sees them.  Each link is cut into two
 * "stubs", and the stubs are paired again at random.  A stub's "colour" is its link's direction and
 * labels, and it pairs with the reverse colour, so this keeps just what switching keeps.
 *
 * The networks are the pairings without a self-loop or a double link.  Those are the ones in which
 * hubs meet less often and turn to small nodes instead, so each stub gets a "fitness": a weight
 * that makes up for the pairings which it loses.  Bender and Canfield's formula, which Wernicke
 * uses, amounts to the first term of a series for the fitness, and is off by orders of magnitude
 * where a hub has a tenth of the nodes for neighbours.  So they are solved for instead.
 */
#ifndef MOTIF_DEGREE_MODEL_H
#define MOTIF_DEGREE_MODEL_H

#include "base/string_table.h"
#include "motif/link_graph.h"

typedef struct Stubs
{
	double of[LINK_KINDS];
} Stubs;

typedef struct ColourCount
{
	int colour;
	int count;
} ColourCount;

/* The nodes that have the same label and the same stubs.  The model cannot tell them apart. */
typedef struct DegreeGroup
{
	int node_count;
	int label;
	Stubs stubs;
	Stubs fitness;
	int colour_count;
	const ColourCount *colours;
} DegreeGroup;

typedef struct DegreeModel
{
	DegreeGroup *groups;
	int group_count;
	StringTable colours;
	int *colour_totals; /* of stubs */
	Stubs stubs;
} DegreeModel;

/* Its fitness are all 1 until it is fitted. */
extern DegreeModel degree_model_of(const LinkGraph *graph, Arena *arena);

/* The colour of a link's near stub, or -1 if the graph has none like it. */
extern int degree_model_colour(const DegreeModel *model, LinkBundles bundles);

extern int degree_group_stubs(const DegreeGroup *group, int colour);

/* By kind, the chance that a given stub is paired with a given stub that fits it. */
static inline Stubs
pairing_chances(const Stubs *all)
{
	Stubs chances = {0};

	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		chances.of[kind] = all->of[kind] > 0 ? 1 / (all->of[kind] - (kind == LINK_MUTUAL)) : 0;
	return chances;
}

#endif
