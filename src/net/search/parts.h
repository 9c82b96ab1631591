/* One component of a pattern, as a pattern of its own. */
#ifndef MOTIF_PARTS_H_PARTS_H
#define MOTIF_PARTS_H_PARTS_H

#include "net/network.h"

/* "components" is by node, from network_components(). */
extern Network pattern_component(const Network *pattern, const int *components, int component,
								 Arena *arena);

#endif
