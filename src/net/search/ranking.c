#include "net/search/ranking.h"

typedef struct NodeRanking
{
	int count;
	int *nodes; /* by rank */
	int *ranks; /* by node */
} NodeRanking;

/* Capped, so that a counting sort needs no more room than the nodes do. */
static int
sort_key(const Network *network, int node)
{
	int degree = adjacency_degree(&network->out, node) +
				 (network->is_directed ? adjacency_degree(&network->in, node) : 0);

	return MIN_OF(degree, network->node_count - 1);
}

static NodeRanking
rank_nodes(const Network *network, Arena *arena)
{
	int count = network->node_count;
	NodeRanking ranking = {count, ARENA_ARRAY(arena, int, count), ARENA_ARRAY(arena, int, count)};
	int *starts = ARENA_ZEROS(arena, int, count + 1);
	uint32_t ticks = 0;

	for (int node = 0; node < count; node++)
		starts[sort_key(network, node) + 1]++;
	for (int key = 0; key < count; key++)
		starts[key + 1] += starts[key];
	for (int node = 0; node < count; node++)
	{
		host_tick(&ticks);
		ranking.ranks[node] = starts[sort_key(network, node)]++;
		ranking.nodes[ranking.ranks[node]] = node;
	}
	return ranking;
}

/* Fills the lists from the far ends of their edges, in order of rank, so they need no sorting. */
static Adjacency
ranked_lists(const Adjacency *lists, const Adjacency *reverse, const NodeRanking *ranking,
			 Arena *arena)
{
	int arcs = lists->first[ranking->count];
	int *first = ARENA_ZEROS(arena, int, ranking->count + 2);
	int *nodes = ARENA_ARRAY(arena, int, arcs);
	int *bundles = lists->bundles != NULL ? ARENA_ARRAY(arena, int, arcs) : NULL;
	uint32_t ticks = 0;

	/* Each start is kept one place late, and filling its list moves it on to the next start. */
	for (int rank = 0; rank < ranking->count; rank++)
		first[rank + 2] = first[rank + 1] + adjacency_degree(lists, ranking->nodes[rank]);
	for (int rank = 0; rank < ranking->count; rank++)
	{
		int node = ranking->nodes[rank];

		for (int i = reverse->first[node]; i < reverse->first[node + 1]; i++)
		{
			int position = first[ranking->ranks[reverse->nodes[i]] + 1]++;

			host_tick(&ticks);
			nodes[position] = rank;
			if (bundles != NULL)
				bundles[position] = reverse->bundles[i];
		}
	}
	return (Adjacency){first, nodes, bundles};
}

static const int *
ranked_column(const int *column, const NodeRanking *ranking, Arena *arena)
{
	int *ranked = column != NULL ? ARENA_ARRAY(arena, int, ranking->count) : NULL;

	for (int rank = 0; ranked != NULL && rank < ranking->count; rank++)
		ranked[rank] = column[ranking->nodes[rank]];
	return ranked;
}

Network
network_ranked_by_degree(const Network *network, Arena *arena)
{
	NodeRanking ranking = rank_nodes(network, arena);
	Network ranked = *network;

	ranked.bytes = NULL;
	ranked.size = 0;
	ranked.names = (Dictionary){0};
	ranked.out = ranked_lists(&network->out, &network->in, &ranking, arena);
	ranked.in = network->is_directed ? ranked_lists(&network->in, &network->out, &ranking, arena)
									 : ranked.out;
	ranked.node_labels = ranked_column(network->node_labels, &ranking, arena);
	ranked.loops = ranked_column(network->loops, &ranking, arena);
	return ranked;
}
