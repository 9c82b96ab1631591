/* Recognises cographs in linear time. */
#ifndef MOTIF_FORBIDDEN_COGRAPH_H
#define MOTIF_FORBIDDEN_COGRAPH_H

#include "base/graph.h"

extern bool is_cograph(const Graph *graph, Arena *arena);

#endif
