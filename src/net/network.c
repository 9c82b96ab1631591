#include "net/network.h"

#include "net/network_format.h"

void
network_layout(const uint8_t *header, size_t starts[NETWORK_PARTS + 1])
{
	int flags = header[1];
	bool is_directed = flags & NETWORK_DIRECTED;
	size_t nodes = network_header_count(header, COUNT_NODES);
	size_t arcs = (size_t) network_header_count(header, COUNT_PAIRS) * (is_directed ? 1 : 2);
	size_t bundles = flags & NETWORK_EDGE_LABELS ? arcs : 0;
	size_t wide_bundles = network_header_count(header, COUNT_WIDE_BUNDLES);
	const size_t words[NETWORK_PARTS] = {
		[PART_OUT_FIRST] = nodes + 1,
		[PART_OUT_NODES] = arcs,
		[PART_OUT_BUNDLES] = bundles,
		[PART_NODE_LABELS] = flags & NETWORK_NODE_LABELS ? nodes : 0,
		[PART_LOOPS] = flags & NETWORK_LOOPS ? nodes : 0,
		[PART_WIDE_BUNDLE_FIRST] = wide_bundles > 0 ? wide_bundles + 1 : 0,
		[PART_WIDE_BUNDLE_LABELS] = network_header_count(header, COUNT_WIDE_BUNDLE_LABELS),
		[PART_NAME_FIRST] = nodes + 1,
		[PART_NAME_CHARS] = (network_header_count(header, COUNT_NAME_BYTES) + 3) / 4,
		[PART_LABEL_FIRST] = network_header_count(header, COUNT_LABELS) + 1,
		[PART_LABEL_CHARS] = (network_header_count(header, COUNT_LABEL_BYTES) + 3) / 4,
		[PART_IN_FIRST] = is_directed ? nodes + 1 : 0,
		[PART_IN_NODES] = is_directed ? arcs : 0,
		[PART_IN_BUNDLES] = is_directed ? bundles : 0,
	};

	starts[0] = NETWORK_HEADER_SIZE;
	for (int part = 0; part < NETWORK_PARTS; part++)
		starts[part + 1] = starts[part] + 4 * words[part];
}

void
network_view(const uint8_t *bytes, int size, Network *network)
{
	int flags = bytes[1];
	size_t starts[NETWORK_PARTS + 1];
	const void *parts[NETWORK_PARTS];

	network_layout(bytes, starts);
	for (int part = 0; part < NETWORK_PARTS; part++)
		parts[part] = bytes + starts[part];
	if (!(flags & NETWORK_EDGE_LABELS))
		parts[PART_OUT_BUNDLES] = parts[PART_IN_BUNDLES] = NULL;
	*network = (Network){
		.bytes = bytes,
		.size = size,
		.is_directed = flags & NETWORK_DIRECTED,
		.node_count = network_header_count(bytes, COUNT_NODES),
		.edge_count = network_header_count(bytes, COUNT_EDGES),
		.pair_count = network_header_count(bytes, COUNT_PAIRS),
		.out = {parts[PART_OUT_FIRST], parts[PART_OUT_NODES], parts[PART_OUT_BUNDLES]},
		.in = {parts[PART_IN_FIRST], parts[PART_IN_NODES], parts[PART_IN_BUNDLES]},
		.node_labels = flags & NETWORK_NODE_LABELS ? parts[PART_NODE_LABELS] : NULL,
		.loops = flags & NETWORK_LOOPS ? parts[PART_LOOPS] : NULL,
		.names = {network_header_count(bytes, COUNT_NODES), parts[PART_NAME_FIRST],
				  parts[PART_NAME_CHARS]},
		.labels = {network_header_count(bytes, COUNT_LABELS), parts[PART_LABEL_FIRST],
				   parts[PART_LABEL_CHARS]},
		.wide_bundle_count = network_header_count(bytes, COUNT_WIDE_BUNDLES),
		.wide_bundle_first = parts[PART_WIDE_BUNDLE_FIRST],
		.wide_bundle_labels = parts[PART_WIDE_BUNDLE_LABELS],
	};
	if (!network->is_directed)
		network->in = network->out;
}

const uint8_t *
network_structure(const uint8_t *bytes, int *size)
{
	size_t starts[NETWORK_PARTS + 1];

	network_layout(bytes, starts);
	*size = (int) starts[PART_IN_FIRST] - 1;
	return bytes + 1;
}

/* The length of a name of digits alone, and more than any length for the others. */
static size_t
numeral_length(const char *name)
{
	const char *end = name;

	while (*end >= '0' && *end <= '9')
		end++;
	return *end == '\0' ? (size_t) (end - name) : SIZE_MAX;
}

int
compare_names(const char *a, const char *b)
{
	size_t a_length = numeral_length(a);
	size_t b_length = numeral_length(b);

	if (a_length != b_length)
		return a_length < b_length ? -1 : 1;
	return strcmp(a, b);
}

int
dictionary_find(const Dictionary *dictionary, const char *string)
{
	int low = 0;
	int high = dictionary->count;

	while (low < high)
	{
		int middle = low + (high - low) / 2;
		int order = compare_names(dictionary_string(dictionary, middle), string);

		if (order == 0)
			return middle;
		if (order < 0)
			low = middle + 1;
		else
			high = middle;
	}
	return -1;
}

/* Writes the union of a node's two lists, and returns its length. */
static int
merge_neighbours(const Network *network, int node, int *merged)
{
	const int *out = adjacency_neighbours(&network->out, node);
	const int *out_end = out + adjacency_degree(&network->out, node);
	const int *in = adjacency_neighbours(&network->in, node);
	const int *in_end = in + adjacency_degree(&network->in, node);
	int count = 0;

	while (out < out_end || in < in_end)
	{
		int next = in == in_end || (out < out_end && *out < *in) ? *out : *in;

		merged[count++] = next;
		out += out < out_end && *out == next;
		in += in < in_end && *in == next;
	}
	return count;
}

Adjacency
network_undirected_adjacency(const Network *network, Arena *arena)
{
	uint32_t ticks = 0;
	int *first;
	int *nodes;

	if (!network->is_directed)
		return network->out;
	first = ARENA_ARRAY(arena, int, network->node_count + 1);
	nodes = ARENA_ARRAY(arena, int, 2 * network->pair_count);
	first[0] = 0;
	for (int node = 0; node < network->node_count; node++)
	{
		host_tick(&ticks);
		first[node + 1] = first[node] + merge_neighbours(network, node, nodes + first[node]);
	}
	return (Adjacency){first, nodes, NULL};
}

int *
network_components(const Network *network, Arena *arena, int *count)
{
	int *components = ARENA_UNSET(arena, network->node_count);
	Arena mark = *arena;
	int *stack = ARENA_ARRAY(arena, int, network->node_count);
	uint32_t ticks = 0;

	*count = 0;
	for (int root = 0; root < network->node_count; root++)
	{
		int depth = 0;

		if (components[root] >= 0)
			continue;
		components[root] = (*count)++;
		for (stack[depth++] = root; depth > 0;)
		{
			int node = stack[--depth];

			for (int side = 0; side <= network->is_directed; side++)
			{
				const Adjacency *lists = side == 0 ? &network->out : &network->in;

				for (int i = lists->first[node]; i < lists->first[node + 1]; i++)
				{
					host_tick(&ticks);
					if (components[lists->nodes[i]] >= 0)
						continue;
					components[lists->nodes[i]] = components[root];
					stack[depth++] = lists->nodes[i];
				}
			}
		}
	}
	arena_rewind(arena, &mark);
	return components;
}

/* Moves on to the next bundle, which may be NO_EDGE. */
static void
step_walk(const Network *network, EdgeWalk *walk)
{
	const Adjacency *out = &network->out;
	bool is_at_end = walk->position == out->first[walk->source + 1];

	walk->bundle = NO_EDGE;
	if (!walk->is_past_loop && (is_at_end || out->nodes[walk->position] > walk->source))
	{
		walk->is_past_loop = true;
		walk->target = walk->source;
		walk->bundle = network_loop(network, walk->source);
	}
	else if (is_at_end)
	{
		walk->source++;
		walk->is_past_loop = false;
	}
	else
	{
		walk->target = out->nodes[walk->position];
		if (network->is_directed || walk->is_past_loop)
			walk->bundle = adjacency_bundle(out, walk->position);
		walk->position++;
	}
}

bool
network_next_edge(const Network *network, EdgeWalk *walk)
{
	while (walk->labels_left == 0)
	{
		if (walk->source == network->node_count)
			return false;
		host_tick(&walk->ticks);
		step_walk(network, walk);
		walk->labels_left = bundle_size(network, walk->bundle);
	}
	host_tick(&walk->ticks);
	walk->label = bundle_label(network, walk->bundle,
							   bundle_size(network, walk->bundle) - walk->labels_left--);
	return true;
}
