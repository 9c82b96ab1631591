/* The common names of small networks. */
#ifndef MOTIF_SHAPE_NAMES_H
#define MOTIF_SHAPE_NAMES_H

#include "net/network.h"

/* Ignores labels and self-loops, as a census does.  NULL if the shape has no name. */
extern const char *network_shape_name(const Network *network);

#endif
