#include "net/search/signature.h"

#include "base/bits.h"
#include "base/hash.h"

/* In edges.  A cycle may have one more. */
#define LONGEST_PATH 5

/* Of each length, counted from both ends. */
#define MAX_PATHS 6000

#define COUNTERS 512

/* Which labels a feature keeps. */
#define VIEW_NODES 1
#define VIEW_EDGES 2
#define VIEWS 4

typedef enum Feature
{
	FEATURE_NODE,
	FEATURE_OUT_DEGREE,
	FEATURE_IN_DEGREE,
	FEATURE_EDGE,
	FEATURE_LOOP,
	FEATURE_MUTUAL,
	FEATURE_PARALLEL,
	FEATURE_PATH,
	FEATURE_CYCLE,
} Feature;

typedef struct Region
{
	uint8_t *bytes;
	int size;
	uint16_t counts[COUNTERS];
} Region;

/* An edge of a path, from the node at the same place to the next. */
typedef struct Hop
{
	int label;
	int direction; /* 1 along an arc, -1 against it, 0 if undirected */
} Hop;

typedef struct NetworkSigner
{
	const Network *network;
	uint64_t *label_hashes;

	/* Apart, because a wealth of labels would drown the few features that have none. */
	Region bare;
	Region labelled;

	int length;
	int paths_left;
	int nodes[LONGEST_PATH + 1];
	Hop hops[LONGEST_PATH + 1];
	uint32_t ticks;
} NetworkSigner;

static void
set_bit(Region *region, uint64_t hash)
{
	bytes_add_bit(region->bytes, hash_reduce(hash, 8 * region->size));
}

/* 1, 2, 3, 4, 6, 8, 12, 16, 24... */
static bool
is_milestone(int count)
{
	return count >> lowest_bit(count) <= 3;
}

/* Features that share a counter add up, which still never gives a part more than the whole. */
static void
count_feature(Region *region, uint64_t hash)
{
	int counter = (int) (hash % COUNTERS);
	uint16_t *count = &region->counts[counter];

	set_bit(region, hash);
	if (*count < UINT16_MAX && ++*count > 1 && is_milestone(*count))
		set_bit(region, hash_chain(counter, *count));
}

/* Counts it under each subset of the labels that it has. */
static void
add_small_feature(NetworkSigner *signer, uint64_t kind, const int *labels, int label_count)
{
	host_tick(&signer->ticks);
	count_feature(&signer->bare, hash_chain(kind, 0));
	for (int subset = 1; subset < 1 << label_count; subset++)
	{
		uint64_t hash = hash_chain(kind, subset);
		bool is_known = true;

		for (int i = 0; i < label_count && is_known; i++)
		{
			is_known = (subset >> i & 1) == 0 || labels[i] != NO_LABEL;
			hash = hash_chain(hash, subset >> i & 1 ? signer->label_hashes[labels[i]] : 0);
		}
		if (is_known)
			count_feature(&signer->labelled, hash);
	}
}

static void
add_degree(NetworkSigner *signer, Feature feature, int degree, int label)
{
	for (int least = 1; least <= degree; least++)
	{
		if (is_milestone(least))
			add_small_feature(signer, hash_chain(feature, least), &label, 1);
	}
}

static void
add_nodes(NetworkSigner *signer)
{
	const Network *network = signer->network;

	for (int node = 0; node < network->node_count; node++)
	{
		int label = network_node_label(network, node);

		add_small_feature(signer, FEATURE_NODE, &label, 1);
		add_degree(signer, FEATURE_OUT_DEGREE, adjacency_degree(&network->out, node), label);
		if (network->is_directed)
			add_degree(signer, FEATURE_IN_DEGREE, adjacency_degree(&network->in, node), label);
	}
}

static void
add_edges(NetworkSigner *signer)
{
	const Network *network = signer->network;

	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
	{
		int source = network_node_label(network, edge.source);
		int target = network_node_label(network, edge.target);
		bool is_loop = edge.source == edge.target;

		add_small_feature(signer, is_loop ? FEATURE_LOOP : FEATURE_EDGE,
						  (int[]){edge.label, source, target}, is_loop ? 2 : 3);
		if (bundle_size(network, edge.bundle) > 1)
			add_small_feature(signer, FEATURE_PARALLEL, &edge.label, 1);
		if (is_loop)
			continue;
		if (!network->is_directed)
			add_small_feature(signer, FEATURE_EDGE, (int[]){edge.label, target, source}, 3);
		else if (adjacency_find(&network->in, edge.source, edge.target) >= 0)
			add_small_feature(signer, FEATURE_MUTUAL, &edge.label, 1);
	}
}

/* A sum over the nodes of what each sees, so it is the same from either end and any start. */
static uint64_t
hash_walk(const NetworkSigner *signer, int hop_count, int view)
{
	int node_count = signer->length + 1;
	uint64_t labels[LONGEST_PATH + 1] = {0};
	uint64_t seen[LONGEST_PATH + 1] = {0};
	uint64_t sum = 0;

	for (int i = 0; i < node_count; i++)
	{
		int label = view & VIEW_NODES ? signer->network->node_labels[signer->nodes[i]] : NO_LABEL;

		seen[i] = labels[i] = signer->label_hashes[label];
	}
	for (int i = 0; i < hop_count; i++)
	{
		const Hop *hop = &signer->hops[i];
		uint64_t edge = 3 * signer->label_hashes[view & VIEW_EDGES ? hop->label : NO_LABEL];
		int next = i + 1 < node_count ? i + 1 : 0;

		seen[i] += hash_mix(edge + labels[next] + hop->direction);
		seen[next] += hash_mix(edge + labels[i] - hop->direction);
	}
	for (int i = 0; i < node_count; i++)
		sum += hash_mix(seen[i]);
	return hash_chain(sum, hop_count == node_count ? FEATURE_CYCLE : FEATURE_PATH);
}

static void
add_walk(NetworkSigner *signer, int hop_count)
{
	int unknown = 0;

	host_tick(&signer->ticks);
	for (int i = 0; i <= signer->length; i++)
	{
		unknown |=
			network_node_label(signer->network, signer->nodes[i]) == NO_LABEL ? VIEW_NODES : 0;
		unknown |= i < hop_count && signer->hops[i].label == NO_LABEL ? VIEW_EDGES : 0;
	}
	count_feature(&signer->bare, hash_walk(signer, hop_count, 0));
	for (int view = 1; view < VIEWS; view++)
	{
		if ((view & unknown) == 0)
			set_bit(&signer->labelled, hash_walk(signer, hop_count, view));
	}
}

static void
add_cycles_closed_by(NetworkSigner *signer, int bundle, int direction)
{
	for (int i = 0; i < bundle_size(signer->network, bundle); i++)
	{
		signer->hops[signer->length] = (Hop){bundle_label(signer->network, bundle, i), direction};
		add_walk(signer, signer->length + 1);
	}
}

/* A path is taken from its lower end, and a cycle from its lowest node, one way round. */
static void
finish_path(NetworkSigner *signer)
{
	const Network *network = signer->network;
	int first = signer->nodes[0];
	int last = signer->nodes[signer->length];

	signer->paths_left--;
	if (first > last)
		return;
	add_walk(signer, signer->length);
	for (int i = 1; i < signer->length; i++)
	{
		if (signer->nodes[i] < first || signer->nodes[1] > last)
			return;
	}
	add_cycles_closed_by(signer, network_bundle(network, last, first), network->is_directed);
	if (network->is_directed)
		add_cycles_closed_by(signer, network_bundle(network, first, last), -1);
}

static void extend_path(NetworkSigner *signer, int length);

static void
follow_edges(NetworkSigner *signer, int length, const Adjacency *lists, int direction)
{
	int end = signer->nodes[length];

	for (int i = lists->first[end]; i < lists->first[end + 1] && signer->paths_left >= 0; i++)
	{
		int bundle = adjacency_bundle(lists, i);
		int place = 0;

		signer->nodes[length + 1] = lists->nodes[i];
		while (signer->nodes[place] != lists->nodes[i])
			place++;
		for (int edge = 0; place > length && edge < bundle_size(signer->network, bundle); edge++)
		{
			signer->hops[length] = (Hop){bundle_label(signer->network, bundle, edge), direction};
			extend_path(signer, length + 1);
		}
	}
}

static void
extend_path(NetworkSigner *signer, int length)
{
	const Network *network = signer->network;

	if (signer->paths_left < 0)
		return;
	if (length == signer->length)
	{
		finish_path(signer);
		return;
	}
	follow_edges(signer, length, &network->out, network->is_directed);
	if (network->is_directed)
		follow_edges(signer, length, &network->in, -1);
}

/* False if there are too many. */
static bool
add_paths(NetworkSigner *signer, int length)
{
	signer->length = length;
	signer->paths_left = signer->network->edge_count <= MAX_PATHS ? MAX_PATHS : -1;
	for (int node = 0; node < signer->network->node_count; node++)
	{
		signer->nodes[0] = node;
		extend_path(signer, 0);
	}
	return signer->paths_left >= 0;
}

/* Where the bytes for paths of a length start; single nodes and edges count as length 1. */
static int
region_start(int length, int size)
{
	static const int sixteenths[LONGEST_PATH + 2] = {0, 0, 6, 8, 11, 14, 16};

	return 1 + (size - 1) * sixteenths[length] / 16;
}

static void
open_regions(NetworkSigner *signer, int length, uint8_t *signature, int size)
{
	int start = region_start(length, size);
	int bytes = region_start(length + 1, size) - start;

	signer->bare = (Region){signature + start, bytes / 3};
	signer->labelled = (Region){signature + start + bytes / 3, bytes - bytes / 3};
}

static uint64_t *
hash_labels(NetworkSigner *signer, Arena *arena)
{
	const Dictionary *labels = &signer->network->labels;
	uint64_t *hashes = ARENA_ZEROS(arena, uint64_t, labels->count);

	for (int label = 0; label < labels->count; label++)
	{
		for (const char *c = dictionary_string(labels, label); *c != '\0'; c++)
		{
			host_tick(&signer->ticks);
			hashes[label] = hash_chain(hashes[label], (uint8_t) *c);
		}
		hashes[label] = hash_chain(hashes[label], 0);
	}
	return hashes;
}

void
network_signature(const Network *network, uint8_t *signature, int size)
{
	NetworkSigner signer = {network};
	StackArena stack;
	int length = 2;

	memset(signature, is_too_large_to_sign(network) ? 0xff : 0, size);
	if (is_too_large_to_sign(network))
		return;
	bytes_add_bit(signature, network->is_directed ? FLAG_DIRECTED : FLAG_UNDIRECTED);
	if (network->edge_count > 0)
		bytes_add_bit(signature,
					  network->is_directed ? FLAG_DIRECTED_EDGES : FLAG_UNDIRECTED_EDGES);
	signer.label_hashes = hash_labels(&signer, arena_on_stack(&stack));
	open_regions(&signer, 1, signature, size);
	add_nodes(&signer);
	add_edges(&signer);
	for (; length <= LONGEST_PATH; length++)
	{
		open_regions(&signer, length, signature, size);
		if (!add_paths(&signer, length))
			break;
	}
	memset(signature + region_start(length, size), 0xff, size - region_start(length, size));
	arena_release(&stack.arena);
}
