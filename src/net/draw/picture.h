/* A picture of a small network whose strings are in UTF-8. */
#ifndef MOTIF_PICTURE_H
#define MOTIF_PICTURE_H

#include "base/problem.h"
#include "net/network.h"

#define PICTURE_MAX_NODES 100

/* SVG in ASCII, without ids or styles, from host_alloc(); or NULL and a problem. */
extern char *network_to_svg(const Network *network, Problem *problem);

#endif
