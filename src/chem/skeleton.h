/*
 * What the forgiving match preserves: elements and bond kinds.  If one molecule contains another,
 * its skeleton contains the other's, so anything counted on a skeleton can screen both ways.
 */
#ifndef MOTIF_SKELETON_H
#define MOTIF_SKELETON_H

#include "chem/draft.h"

typedef struct Skeleton
{
	const Graph *graph;
	uint8_t *elements; /* WILDCARD where no feature may pass through the atom */
	uint8_t *kinds;	   /* BOND_NONE likewise; dative and zero-order bonds are all BOND_DONATES */
} Skeleton;

static inline Skeleton
skeleton_of_draft(const Draft *draft)
{
	const Graph *graph = &draft->graph;
	static const uint8_t kinds[BOND_KIND_COUNT] = {BOND_DONATES, BOND_SINGLE,	 BOND_DOUBLE,
												   BOND_TRIPLE,	 BOND_QUADRUPLE, BOND_AROMATIC,
												   BOND_DONATES, BOND_DONATES};
	Skeleton skeleton = {graph, ARENA_ARRAY(draft->arena, uint8_t, graph->node_count),
						 ARENA_ARRAY(draft->arena, uint8_t, graph->edge_count)};

	/* A plain hydrogen atom may be there for stereo alone, and then a query does not need it. */
	for (int i = 0; i < graph->node_count; i++)
	{
		const Atom *atom = &draft->atoms[i];

		skeleton.elements[i] = atom->element == HYDROGEN && !atom->isotope ? 0 : atom->element;
	}
	for (int i = 0; i < graph->edge_count; i++)
		skeleton.kinds[i] = kinds[draft->bonds[i].kind];
	return skeleton;
}

#endif
