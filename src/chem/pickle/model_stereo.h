/* RDKit states the stereo of an atom by the order of its bonds, which is that of a graph's links.
 */
#ifndef MOTIF_PICKLE_MODEL_STEREO_H
#define MOTIF_PICKLE_MODEL_STEREO_H

#include "chem/perceive/arrangements.h"
#include "chem/pickle/model.h"

/* The exchanges that sort an atom's neighbours. */
static inline int
link_order_swaps(const Graph *graph, int atom)
{
	int swaps = 0;

	for_each_link (link, graph, atom)
	{
		for (const Link *earlier = graph_links(graph, atom); earlier < link; earlier++)
			swaps += earlier->node > link->node;
	}
	return swaps;
}

/* A centre's neighbours and then its hydrogens.  The shape must have places for them. */
static inline Arrangement
ligands_in_link_order(const Draft *draft, int atom, StereoShape shape)
{
	Arrangement listed = arrangement_empty(shape, atom, atom);
	int count = 0;

	for_each_link (link, &draft->graph, atom)
		listed.ligands[count++] = link->node;
	while (count < draft_connections(draft, atom))
		listed.ligands[count++] = LIGAND_HYDROGEN;
	return listed;
}

/* The atropisomer that RDKit calls anticlockwise. */
static inline Arrangement
anticlockwise_axis(const Graph *graph, int bond)
{
	Edge edge = graph->edges[bond];
	Arrangement axis = axis_between(graph, (int[]){edge.from, edge.to}, (int[]){bond, bond});

	return arrangement_mirrored(&axis);
}

#endif
