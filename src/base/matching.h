/* Matchings in general graphs, by Edmonds' blossom algorithm. */
#ifndef MOTIF_MATCHING_H
#define MOTIF_MATCHING_H

#include "base/graph.h"

typedef enum MatchingRole
{
	MATCHING_EXCLUDED,
	MATCHING_REQUIRED,
	MATCHING_OPTIONAL,
} MatchingRole;

/*
 * Extends mates[], each node's mate or -1, along usable edges until every required node has one.
 * Returns -1, or a required node that cannot have one.
 */
extern int matching_cover(const Graph *graph, const uint8_t *roles, const bool *usable_edges,
						  int *mates, Arena *arena);

/* The paths from a node without a mate whose edges are in turn outside and inside a matching. */
typedef struct AlternatingTree AlternatingTree;

/* No role may be MATCHING_OPTIONAL.  Roles and usable edges may change between growths. */
extern AlternatingTree *alternating_tree_create(const Graph *graph, const uint8_t *roles,
												const bool *usable_edges, Arena *arena);

/* Returns, by node, whether it can be left without a mate in place of the root.  Changes no mate.
 */
extern const bool *alternating_tree_grow(AlternatingTree *tree, int *mates, int root);

/* Makes that exchange, in the mates of the latest growth or in a copy of them. */
extern void alternating_tree_free_node(const AlternatingTree *tree, int node, int *mates);

#endif
