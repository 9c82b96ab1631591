#include "net/search/taken_edges.h"

static int
arc_count(const Network *network)
{
	return network->out.first[network->node_count];
}

static int
slot_bundle(const Network *network, int slot)
{
	return slot < arc_count(network) ? adjacency_bundle(&network->out, slot)
									 : network_loop(network, slot - arc_count(network));
}

TakenEdges
no_edge_taken(const Network *network, Arena *arena)
{
	int slots = arc_count(network) + network->node_count;
	int *first = network->wide_bundle_count > 0 ? ARENA_ZEROS(arena, int, slots + 1) : NULL;

	for (int slot = 0; first != NULL && slot < slots; slot++)
		first[slot + 1] = first[slot] + bundle_size(network, slot_bundle(network, slot));
	return (TakenEdges){ARENA_ZEROS(arena, bool, first != NULL ? first[slots] : slots), first};
}

static int
back_edge_slot(const NetSearch *search, const BackEdge *back_edge, int node)
{
	int earlier = search->nodes[back_edge->step];
	bool is_source = search->network.is_directed ? back_edge->is_inbound : node < earlier;

	return is_source ? adjacency_find(&search->network.out, node, earlier)
					 : adjacency_find(&search->network.out, earlier, node);
}

static bool
use_slot(NetSearch *search, int wanted, int slot, bool is_taking)
{
	bool *flags =
		search->taken.flags + (search->taken.first != NULL ? search->taken.first[slot] : slot);
	int bundle = slot_bundle(&search->network, slot);

	search->work++;
	return is_taking ? take_bundle(&search->labels, wanted, bundle, flags)
					 : bundle_fits(&search->labels, wanted, bundle, flags);
}

bool
use_edges(NetSearch *search, const NetStep *step, int node, bool is_taking)
{
	host_tick(&search->labels.ticks);
	for (const BackEdge *back_edge = step->back_edges;
		 back_edge < step->back_edges + step->present_count; back_edge++)
	{
		if (!use_slot(search, back_edge->bundle, back_edge_slot(search, back_edge, node),
					  is_taking))
			return false;
	}
	return step->loop == NO_EDGE ||
		   use_slot(search, step->loop, arc_count(&search->network) + node, is_taking);
}

bool
edges_are_free(NetSearch *search, const NetStep *step, int node)
{
	return use_edges(search, step, node, false);
}
