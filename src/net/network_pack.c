/*
 * Turns what a builder was given into the stored form, in which equal networks have equal bytes
 * whatever the order and the repeats of their input.
 *
 * Names and labels are ranked first.  A counting sort then groups the edges by source, and each
 * group is sorted and loses its repeats.  An undirected edge is kept once, under its lesser end.
 * The edges from one node to another are a bundle: "a -> b [label=x]; a -> b [label=y]" is one
 * neighbour of a, with the wide bundle {x, y}.  Equal wide bundles are stored once.
 *
 * Everything is counted before anything is written, so the value is allocated once, at its size,
 * and a limit is met before memory is spent.
 */
#include "base/merge_sort.h"
#include "net/builder.h"
#include "net/network_format.h"

/* The most that DOT spends on a node or an edge beside its strings: ` -> `, ` [label=]`, `; `. */
#define TEXT_PER_STATEMENT 15

/* Some of a table's strings, in the order of their names. */
typedef struct StringRanking
{
	const StringTable *table;
	int count;
	uint64_t *numbers; /* by rank */
	int *ranks;		   /* by number */
	int *text_sizes;   /* by rank: an upper bound, in a dump */
	size_t bytes;
} StringRanking;

typedef struct NetworkPacker
{
	const NetworkBuilder *builder;
	Arena *scratch;
	uint32_t ticks;
	StringRanking names;
	StringRanking labels;
	int flags;
	size_t counts[NETWORK_COUNTS];
	size_t text_size;

	/* Each edge once, as target << 32 | label, sorted, under its source. */
	int *first;
	uint64_t *edges;

	/* Bundles of several edges, each as the place of its first edge << 32 | its size. */
	uint64_t *wide;
	int wide_count;
	int wide_capacity;
} NetworkPacker;

static int
compare_strings(uint64_t a, uint64_t b, const void *context)
{
	const Span *strings = context;

	return compare_names(strings[a].chars, strings[b].chars);
}

/* DOT escapes quotes and backslashes, and COPY escapes the escapes. */
static int
text_size_of(Span string)
{
	size_t size = 2;

	for (int i = 0; i < string.length; i++)
	{
		unsigned char c = string.chars[i];

		size += c == '\\' || c == '"' || c < ' ' ? 4 : 1;
	}
	return (int) MIN_OF(size, NETWORK_MAX_BYTES);
}

static StringRanking
rank_strings(NetworkPacker *packer, const StringTable *table, const bool *is_used)
{
	StringRanking ranking = {
		.table = table,
		.numbers = ARENA_ARRAY(packer->scratch, uint64_t, table->count),
		.ranks = ARENA_ARRAY(packer->scratch, int, table->count),
		.text_sizes = ARENA_ARRAY(packer->scratch, int, table->count),
	};

	for (int number = 0; number < table->count; number++)
	{
		if (is_used == NULL || is_used[number])
			ranking.numbers[ranking.count++] = number;
	}
	merge_sort(ranking.numbers, ranking.count, compare_strings, table->strings, packer->scratch);
	for (int rank = 0; rank < ranking.count; rank++)
	{
		Span string = table->strings[ranking.numbers[rank]];

		host_tick(&packer->ticks);
		ranking.ranks[ranking.numbers[rank]] = rank;
		ranking.text_sizes[rank] = text_size_of(string);
		ranking.bytes += (size_t) string.length + 1;
	}
	return ranking;
}

static void
rank_labels(NetworkPacker *packer)
{
	const NetworkBuilder *builder = packer->builder;
	bool *is_used = ARENA_ZEROS(packer->scratch, bool, builder->labels.count);

	is_used[NO_LABEL] = true;
	for (int node = 0; node < builder->names.count; node++)
	{
		is_used[builder->node_labels[node]] = true;
		packer->flags |= builder->node_labels[node] != NO_LABEL ? NETWORK_NODE_LABELS : 0;
	}
	for (const EdgeChunk *chunk = builder->edges; chunk != NULL; chunk = chunk->older)
	{
		host_check_cancel();
		for (int i = 0; i < chunk->count; i++)
		{
			is_used[chunk->edges[i].label] = true;
			packer->flags |= chunk->edges[i].label != NO_LABEL ? NETWORK_EDGE_LABELS : 0;
		}
	}
	packer->labels = rank_strings(packer, &builder->labels, is_used);
}

static inline GivenEdge
ranked_edge(const NetworkPacker *packer, GivenEdge edge)
{
	int source = packer->names.ranks[edge.source];
	int target = packer->names.ranks[edge.target];
	int label = packer->labels.ranks[edge.label];

	if (!packer->builder->is_directed && source > target)
		return (GivenEdge){target, source, label};
	return (GivenEdge){source, target, label};
}

/*
 * Both counting sorts here count a node's items at first[node + 1], and turn that into where they
 * start.  Placing them moves it on to where they end, which is where the next node's start.
 */
static void
counts_to_starts(int *first, int node_count)
{
	for (int node = 0, start = 0; node < node_count; node++)
	{
		int count = first[node + 1];

		first[node + 1] = start;
		start += count;
	}
}

static void
group_by_source(NetworkPacker *packer)
{
	const NetworkBuilder *builder = packer->builder;
	int *first = packer->first = ARENA_ZEROS(packer->scratch, int, packer->names.count + 1);

	packer->edges = ARENA_ARRAY(packer->scratch, uint64_t, builder->edge_count);
	for (const EdgeChunk *chunk = builder->edges; chunk != NULL; chunk = chunk->older)
	{
		host_check_cancel();
		for (int i = 0; i < chunk->count; i++)
			first[ranked_edge(packer, chunk->edges[i]).source + 1]++;
	}
	counts_to_starts(first, packer->names.count);
	for (const EdgeChunk *chunk = builder->edges; chunk != NULL; chunk = chunk->older)
	{
		host_check_cancel();
		for (int i = 0; i < chunk->count; i++)
		{
			GivenEdge edge = ranked_edge(packer, chunk->edges[i]);

			packer->edges[first[edge.source + 1]++] = (uint64_t) edge.target << 32 | edge.label;
		}
	}
}

static void
drop_repeated_edges(NetworkPacker *packer)
{
	for (int node = 0, start = 0; node < packer->names.count; node++)
	{
		int end = packer->first[node + 1];
		int count = sort_and_deduplicate(packer->edges + start, end - start, packer->scratch);

		host_tick(&packer->ticks);
		memmove(packer->edges + packer->first[node], packer->edges + start,
				sizeof(uint64_t) * count);
		packer->first[node + 1] = packer->first[node] + count;
		start = end;
	}
}

static inline int
high_half(uint64_t item)
{
	return (int) (item >> 32);
}

static inline int
low_half(uint64_t item)
{
	return (int) (item & UINT32_MAX);
}

/* The size of the bundle whose first edge is at a place. */
static inline int
bundle_size_at(NetworkPacker *packer, int source, int place)
{
	int end = place + 1;

	host_tick(&packer->ticks);
	while (end < packer->first[source + 1] &&
		   high_half(packer->edges[end]) == high_half(packer->edges[place]))
		end++;
	return end - place;
}

static void
survey_bundles(NetworkPacker *packer, int source)
{
	const int *name_sizes = packer->names.text_sizes;

	for (int place = packer->first[source], size; place < packer->first[source + 1]; place += size)
	{
		int target = high_half(packer->edges[place]);

		size = bundle_size_at(packer, source, place);
		if (target == source)
			packer->flags |= NETWORK_LOOPS;
		else
			packer->counts[COUNT_PAIRS]++;
		if (size > 1)
			*ARENA_PUSH(packer->scratch, packer->wide, packer->wide_count, packer->wide_capacity) =
				(uint64_t) place << 32 | size;
		for (int i = place; i < place + size; i++)
			packer->text_size += (size_t) TEXT_PER_STATEMENT + name_sizes[source] +
								 name_sizes[target] +
								 packer->labels.text_sizes[low_half(packer->edges[i])];
	}
}

static int
compare_bundles(uint64_t a, uint64_t b, const void *context)
{
	const uint64_t *edges = context;

	for (int i = 0; i < low_half(a) && i < low_half(b); i++)
	{
		int order = low_half(edges[high_half(a) + i]) - low_half(edges[high_half(b) + i]);

		if (order != 0)
			return order;
	}
	return low_half(a) - low_half(b);
}

/* Sorts the wide bundles, and counts the distinct ones. */
static void
survey_wide_bundles(NetworkPacker *packer)
{
	merge_sort(packer->wide, packer->wide_count, compare_bundles, packer->edges, packer->scratch);
	for (int i = 0; i < packer->wide_count; i++)
	{
		host_tick(&packer->ticks);
		if (i > 0 && compare_bundles(packer->wide[i - 1], packer->wide[i], packer->edges) == 0)
			continue;
		packer->counts[COUNT_WIDE_BUNDLES]++;
		packer->counts[COUNT_WIDE_BUNDLE_LABELS] += low_half(packer->wide[i]);
	}
}

static int
ranked_node_label(const NetworkPacker *packer, int node)
{
	return packer->labels.ranks[packer->builder->node_labels[packer->names.numbers[node]]];
}

static void
survey(NetworkPacker *packer, uint8_t *header)
{
	for (int node = 0; node < packer->names.count; node++)
	{
		host_tick(&packer->ticks);
		survey_bundles(packer, node);
		packer->text_size += (size_t) TEXT_PER_STATEMENT + packer->names.text_sizes[node] +
							 packer->labels.text_sizes[ranked_node_label(packer, node)];
	}
	survey_wide_bundles(packer);
	packer->counts[COUNT_NODES] = packer->names.count;
	packer->counts[COUNT_EDGES] = packer->first[packer->names.count];
	packer->counts[COUNT_LABELS] = packer->labels.count;
	packer->counts[COUNT_NAME_BYTES] = packer->names.bytes;
	packer->counts[COUNT_LABEL_BYTES] = packer->labels.bytes;
	header[0] = NETWORK_FORMAT;
	header[1] = (uint8_t) packer->flags;
	for (int count = 0; count < NETWORK_COUNTS; count++)
		store_u32(header + 4 + 4 * count, (uint32_t) packer->counts[count]);
}

/* From here on the value's view is written through, in memory that is ours and zeroed. */
#define WRITABLE(array) ((int *) (array))

static void
write_dictionary(NetworkPacker *packer, const StringRanking *ranking, const Dictionary *dictionary)
{
	for (int rank = 0; rank < ranking->count; rank++)
	{
		Span string = ranking->table->strings[ranking->numbers[rank]];

		host_tick(&packer->ticks);
		memcpy((char *) dictionary_string(dictionary, rank), string.chars, string.length);
		WRITABLE(dictionary->first)[rank + 1] = dictionary->first[rank] + string.length + 1;
	}
}

/* Lists the distinct wide bundles, and puts each bundle's number in place of its first label. */
static void
write_wide_bundles(NetworkPacker *packer, const Network *network)
{
	int *first = WRITABLE(network->wide_bundle_first);
	int *labels = WRITABLE(network->wide_bundle_labels);
	int count = 0;

	for (int i = 0; i < packer->wide_count; i++)
	{
		uint64_t *edges = packer->edges + high_half(packer->wide[i]);
		int size = low_half(packer->wide[i]);
		bool is_new = count == 0 || first[count] - first[count - 1] != size;

		host_tick(&packer->ticks);
		for (int j = 0; j < size && !is_new; j++)
			is_new = labels[first[count - 1] + j] != low_half(edges[j]);
		if (is_new)
		{
			for (int j = 0; j < size; j++)
				labels[first[count] + j] = low_half(edges[j]);
			first[count + 1] = first[count] + size;
			count++;
		}
		edges[0] = (uint64_t) high_half(edges[0]) << 32 | (network->labels.count + count - 1);
	}
}

static inline void
add_neighbour(const Adjacency *lists, int node, int neighbour, int bundle, bool only_count)
{
	int position = WRITABLE(lists->first)[node + 1]++;

	if (only_count)
		return;
	WRITABLE(lists->nodes)[position] = neighbour;
	if (lists->bundles != NULL)
		WRITABLE(lists->bundles)[position] = bundle;
}

/* Sources ascend, and an undirected edge's target is above its source, so every list is sorted. */
static void
add_neighbours(NetworkPacker *packer, const Network *network, bool only_count)
{
	for (int source = 0; source < network->node_count; source++)
	{
		if (network->loops != NULL)
			WRITABLE(network->loops)[source] = NO_EDGE;
		for (int place = packer->first[source]; place < packer->first[source + 1];
			 place += bundle_size_at(packer, source, place))
		{
			int target = high_half(packer->edges[place]);
			int bundle = low_half(packer->edges[place]);

			if (target != source)
			{
				add_neighbour(&network->out, source, target, bundle, only_count);
				add_neighbour(&network->in, target, source, bundle, only_count);
			}
			else if (network->loops != NULL)
				WRITABLE(network->loops)[source] = bundle;
		}
	}
}

static void
write_parts(NetworkPacker *packer, const Network *network)
{
	write_dictionary(packer, &packer->names, &network->names);
	write_dictionary(packer, &packer->labels, &network->labels);
	for (int node = 0; network->node_labels != NULL && node < network->node_count; node++)
		WRITABLE(network->node_labels)[node] = ranked_node_label(packer, node);
	write_wide_bundles(packer, network);
	add_neighbours(packer, network, true);
	counts_to_starts(WRITABLE(network->out.first), network->node_count);
	if (network->is_directed)
		counts_to_starts(WRITABLE(network->in.first), network->node_count);
	add_neighbours(packer, network, false);
}

static bool
report_limit(const NetworkBuilder *builder, Problem *problem)
{
	static const char sentence[] = "A network may have at most %d %s.";

	if (builder->names.count > NETWORK_MAX_NODES)
		return problem_report(problem, PROBLEM_TOO_LARGE, sentence, NETWORK_MAX_NODES, "nodes");
	if (builder->labels.count > NETWORK_MAX_LABELS + 1)
		return problem_report(problem, PROBLEM_TOO_LARGE, sentence, NETWORK_MAX_LABELS, "labels");
	if (builder->edge_count > NETWORK_MAX_EDGES)
		return problem_report(problem, PROBLEM_TOO_LARGE, sentence, NETWORK_MAX_EDGES,
							  "edges, counting repeats");
	return problem_report(problem, PROBLEM_TOO_LARGE, sentence, NETWORK_MAX_BYTES,
						  "bytes, stored or as text");
}

static bool
pack(NetworkPacker *packer, Arena *arena, Network *network)
{
	uint8_t header[NETWORK_HEADER_SIZE] = {0};
	size_t starts[NETWORK_PARTS + 1];
	uint8_t *bytes;

	packer->names = rank_strings(packer, &packer->builder->names, NULL);
	rank_labels(packer);
	group_by_source(packer);
	drop_repeated_edges(packer);
	survey(packer, header);
	network_layout(header, starts);
	if (MAX_OF(starts[NETWORK_PARTS], packer->text_size) > NETWORK_MAX_BYTES)
		return false;
	bytes = memcpy(arena_fill(arena, starts[NETWORK_PARTS], 0), header, sizeof(header));
	network_view(bytes, (int) starts[NETWORK_PARTS], network);
	write_parts(packer, network);
	return true;
}

bool
builder_finish(const NetworkBuilder *builder, Arena *arena, Problem *problem, Network *network)
{
	StackArena stack;
	NetworkPacker packer = {
		.builder = builder,
		.scratch = arena_on_stack(&stack),
		.flags = builder->is_directed ? NETWORK_DIRECTED : 0,
	};
	bool fits = !builder->is_full && pack(&packer, arena, network);

	arena_release(packer.scratch);
	return fits || report_limit(builder, problem);
}
