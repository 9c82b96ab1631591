/* How often each node has each role: an orbit of a class of connected induced subgraphs. */
#ifndef MOTIF_ROLES_H
#define MOTIF_ROLES_H

#include "motif/class_table.h"
#include "motif/link_graph.h"

/* That many orbits have room for every node.  The others share a limit. */
#define FREE_ORBITS 32
#define MAX_FURTHER_ROLES 25000000

typedef struct NodeRole
{
	int node; /* of the network */
	int class_number;
	int orbit;
	int64_t count;
} NodeRole;

typedef void (*NodeRoleVisitor)(const NodeRole *role, void *context);

/*
 * Takes the census of a graph without labels, then reports each role that a node has: by node, then
 * in the order of the classes, then by orbit.
 */
extern void roles_count(const LinkGraph *graph, int size, ClassTable *table, NodeRoleVisitor visit,
						void *context);

#endif
