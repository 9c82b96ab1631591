/* Graphviz DOT, the text form of a network.  Of all attributes, only "label" is kept. */
#ifndef MOTIF_DOT_H
#define MOTIF_DOT_H

#include "base/problem.h"
#include "net/network.h"

/* The wrapper, "graph { }" or "digraph { }", is optional. */
extern bool network_from_dot(const char *text, Arena *arena, Problem *problem, Network *network);

/* One line that reads back as the same network, in memory from host_alloc(). */
extern char *network_to_dot(const Network *network);

#endif
