/* Between networks and the words of net/canon/small_canonical.h. */
#include "net/canon/small_network.h"

#include "base/bits.h"
#include "net/builder.h"

uint64_t
small_subgraph(const Network *network, const int *nodes, int node_count, SmallLabels *labels)
{
	uint64_t arcs = 0;

	for (int a = 0; a < node_count; a++)
	{
		if (labels != NULL)
			labels->nodes[a] = network_node_label(network, nodes[a]);
		for (int b = 0; b < node_count; b++)
		{
			int bundle = network_bundle(network, nodes[a], nodes[b]);

			arcs |= bundle != NO_EDGE ? small_arc(a, b) : 0;
			if (labels != NULL)
				labels->bundles[a][b] = bundle;
		}
	}
	return arcs;
}

static int
borrow_label(NetworkBuilder *builder, const Network *lender, int label)
{
	return builder_label(builder, span_of(dictionary_string(&lender->labels, label)));
}

Network
small_network(int node_count, uint64_t arcs, bool is_directed, const SmallLabels *labels,
			  const Network *lender, Arena *arena)
{
	StackArena stack;
	NetworkBuilder builder;
	Problem problem;
	Network network;

	builder_init(&builder, is_directed, arena_on_stack(&stack));
	for (int node = 0; node < node_count; node++)
	{
		builder_numbered_node(&builder, node + 1);
		if (labels != NULL)
			builder.node_labels[node] = borrow_label(&builder, lender, labels->nodes[node]);
	}
	for (uint64_t rest = arcs; rest != 0; rest &= rest - 1)
	{
		int a = lowest_bit(rest) / SMALL_MAX_NODES;
		int b = lowest_bit(rest) % SMALL_MAX_NODES;

		if (labels == NULL)
			builder_edge(&builder, a, b, NO_LABEL);
		for (int i = 0; labels != NULL && i < bundle_size(lender, labels->bundles[a][b]); i++)
			builder_edge(
				&builder, a, b,
				borrow_label(&builder, lender, bundle_label(lender, labels->bundles[a][b], i)));
	}
	if (!builder_finish(&builder, arena, &problem, &network))
		host_refuse("network is too large", problem.detail);
	arena_release(builder.arena);
	return network;
}
