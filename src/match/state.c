#include "match/state.h"

const Graph *
matcher_graph(Matcher *matcher)
{
	if (matcher->bond_bytes == NULL)
		matcher->graph =
			molecule_graph(&matcher->molecule, &matcher->scratch, &matcher->bond_bytes);
	return &matcher->graph;
}
