/*
 * Random networks with given degrees.  A switch turns the links a-b and c-d into a-d and c-b,
 * unless that would make a self-loop or join two nodes that have a link already.
 *
 * Only links of one "pool" are switched, and a pool holds the links of one kind.  So each node
 * keeps its numbers of outgoing, incoming and mutual links.  Where labels count, a pool holds the
 * links of one LinkColour, all facing the same way.  Then drug1-target1 and drug2-target2 can only
 * become drug1-target2 and drug2-target1, and each node keeps its degree towards each label.
 */
#ifndef MOTIF_SWITCHING_H
#define MOTIF_SWITCHING_H

#include "base/random.h"
#include "motif/link_graph.h"
#include "motif/significance/pair_set.h"
#include "net/builder.h"

#define MAX_SWITCHED_LINKS 50000000

/* A single arc runs from "from" to "to". */
typedef struct SwitchedLink
{
	int from;
	int to;
	int pool;
} SwitchedLink;

/* The links that can be switched with each other: a range of them. */
typedef struct LinkPool
{
	int first;
	int count;
	LinkKind kind;
	bool is_symmetric; /* its links can be turned round */
} LinkPool;

typedef struct Switcher
{
	const LinkGraph *graph;
	int link_count;
	SwitchedLink *links;
	LinkBundles *bundles; /* beside the links; NULL if the graph has none */
	LinkPool *pools;
	PairSet pairs;
} Switcher;

/* Without "by_label", labels are ignored, and those of a link stay with its "from". */
extern Switcher switcher_start(const LinkGraph *graph, bool by_label, Arena *arena);

/* Tries that many switches for each link.  "task" names it in progress reports, or is NULL. */
extern void switcher_run(Switcher *switcher, int switches, Random *random, const char *task);

/* The graph as it is now. */
extern LinkGraph switcher_graph(const Switcher *switcher, Arena *arena);

/* Gives a builder the same, with the nodes and self-loops of the network that the graph is of. */
extern void switcher_build(const Switcher *switcher, const Network *network,
						   NetworkBuilder *builder, Arena *arena);

#endif
