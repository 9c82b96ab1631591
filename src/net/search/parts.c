#include "net/search/parts.h"

#include "net/builder.h"

Network
pattern_component(const Network *pattern, const int *components, int component, Arena *arena)
{
	StackArena stack;
	Arena *scratch = arena_on_stack(&stack);
	int *numbers = ARENA_ARRAY(scratch, int, pattern->node_count);
	NetworkBuilder builder;
	Problem problem;
	Network part;

	builder_init_from_labels(&builder, pattern, scratch);
	for (int node = 0; node < pattern->node_count; node++)
	{
		if (components[node] != component)
			continue;
		numbers[node] = builder_numbered_node(&builder, node);
		builder.node_labels[numbers[node]] = network_node_label(pattern, node);
	}
	for (EdgeWalk edge = {0}; network_next_edge(pattern, &edge);)
	{
		if (components[edge.source] == component)
			builder_edge(&builder, numbers[edge.source], numbers[edge.target], edge.label);
	}
	if (!builder_finish(&builder, arena, &problem, &part))
		host_refuse("pattern is too large", "One of its components is past a network's limits.");
	arena_release(scratch);
	return part;
}
