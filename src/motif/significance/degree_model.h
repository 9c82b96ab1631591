/*
 * All networks with given degrees, as the direct method sees them: the configuration model.  Each
 * link is cut into two "stubs", and the stubs are paired again at random.  A stub has its link's
 * LinkColour and pairs with the reverse colour, so this keeps just what switching keeps.
 *
 * The networks are the pairings without a self-loop or a double link.  Those are the ones in which
 * hubs meet less often and turn to small nodes instead, so each stub gets a "fitness": a weight
 * that makes up for the pairings which it loses.  Bender and Canfield's formula, which Wernicke
 * uses, amounts to the first term of a series for the fitness, and is off by orders of magnitude
 * where a hub has a tenth of the nodes for neighbours.  So it is solved for instead.
 *
 * The stubs from one node label to another are a "block", and compete only with each other.  A
 * network of drugs and targets has the blocks drug-target and target-drug.  It has none drug-drug,
 * so two drugs are never linked.  A network without node labels is one block.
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

/* The stubs that each node of a group has in one block. */
typedef struct BlockStubs
{
	int block;
	int node_count;
	Stubs stubs;
	Stubs fitness;			 /* 1 until the model is fitted */
	struct BlockStubs *next; /* another group's, in the same block */
} BlockStubs;

typedef struct StubBlock
{
	int reverse; /* the block that its stubs pair with */
	Stubs total;
	BlockStubs *members;
	int member_count;
} StubBlock;

/* The nodes that have the same label and the same stubs.  The model cannot tell them apart. */
typedef struct DegreeGroup
{
	int node_count;
	int label;
	int colour_count;
	const ColourCount *colours;
	int block_count;
	BlockStubs *blocks;
} DegreeGroup;

typedef struct DegreeModel
{
	DegreeGroup *groups;
	int group_count;
	StringTable colours;
	int *colour_totals; /* of stubs */
	StringTable block_keys;
	StubBlock *blocks;
} DegreeModel;

extern DegreeModel degree_model_of(const LinkGraph *graph, Arena *arena);

/* Both return a number, or -1 if the graph has no such stub. */
extern int degree_model_colour(const DegreeModel *model, LinkColour colour);
extern int degree_model_block(const DegreeModel *model, int near_label, int far_label);

extern int degree_group_stubs(const DegreeGroup *group, int colour);

/* Never NULL: a group may have no stubs in the block. */
static inline const BlockStubs *
degree_group_block(const DegreeGroup *group, int block)
{
	static const BlockStubs none = {.block = -1};

	for (int i = 0; i < group->block_count; i++)
	{
		if (group->blocks[i].block == block)
			return &group->blocks[i];
	}
	return &none;
}

/* By kind, the chance that a given stub is paired with a given stub that fits it. */
static inline Stubs
pairing_chances(const Stubs *all, bool is_own_reverse)
{
	Stubs chances = {0};

	for (LinkKind kind = LINK_OUT; kind < LINK_KINDS; kind++)
		chances.of[kind] =
			all->of[kind] > 0 ? 1 / (all->of[kind] - (is_own_reverse && kind == LINK_MUTUAL)) : 0;
	return chances;
}

#endif
