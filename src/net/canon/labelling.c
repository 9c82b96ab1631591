#include "net/canon/labelling.h"

void
lift_labelling(Labelling part, const int *nodes, int count, Labelling whole)
{
	uint32_t ticks = 0;

	for (int i = 0; i < count; i++)
	{
		host_tick(&ticks);
		whole.nodes[i] = nodes[part.nodes[i]];
		whole.orbits[nodes[i]] = nodes[part.orbits[i]];
	}
}
