/* Pattern search in networks, and their signatures. */
#include "unit.h"

#include "base/popcount.h"
#include "net/builder.h"
#include "net/search/node_list.h"
#include "net/search/search.h"
#include "net/search/signature.h"

static NodeList
random_list(Random *random, int range, Arena *arena)
{
	int *nodes = ARENA_ARRAY(arena, int, range);
	int rarity = 1 << random_below(random, 8);
	int count = 0;

	for (int node = 0; node < range; node++)
	{
		nodes[count] = node;
		count += random_below(random, rarity) == 0;
	}
	return (NodeList){nodes, count};
}

static int
occurrences_in(NodeList list, int node)
{
	int count = 0;

	for (int i = 0; i < list.count; i++)
		count += list.nodes[i] == node;
	return count;
}

static void
lists_split(Arena *arena)
{
	Random random = {1};

	for (int round = 0; round < rounds(500); round++)
	{
		int range = random_below(&random, 200);
		NodeList list = random_list(&random, range, arena);
		NodeList other = random_list(&random, range, arena);
		int *copy = memcpy(ARENA_ARRAY(arena, int, range), list.nodes, sizeof(int) * list.count);
		NodeList both =
			list_intersect(round % 2 ? (NodeList){copy, list.count} : list, other, copy);
		NodeList rest = list_subtract(list, other, ARENA_ARRAY(arena, int, range));

		for (int node = 0; node < range; node++)
		{
			int in_list = occurrences_in(list, node);
			int in_other = occurrences_in(other, node);

			expect(occurrences_in(both, node) == (in_list && in_other) &&
					   occurrences_in(rest, node) == (in_list && !in_other) &&
					   list_has(list, node) == in_list,
				   "round %d, node %d", round, node);
		}
	}
}

static int
random_label(NetworkBuilder *builder, Random *random, int rarity)
{
	if (rarity == 0 || random_below(random, rarity) != 0)
		return NO_LABEL;
	return builder_label(builder, (Span){&"xy"[random_below(random, 2)], 1});
}

/* One label in "rarity" is set, or none if that is 0. */
static Network
random_network(Random *random, int node_count, int edge_count, bool is_directed, int rarity,
			   Arena *arena)
{
	NetworkBuilder builder;
	Problem problem;
	Network network;

	builder_init(&builder, is_directed, arena);
	for (int node = 0; node < node_count; node++)
	{
		builder_numbered_node(&builder, node);
		builder.node_labels[node] = random_label(&builder, random, rarity);
	}
	for (int edge = 0; edge < edge_count; edge++)
	{
		int source = random_below(random, node_count);
		int target = random_below(random, node_count);

		builder_edge(&builder, source, target, random_label(&builder, random, 2 * rarity));
	}
	expect(builder_finish(&builder, arena, &problem, &network), "a small network is built");
	return network;
}

typedef struct BruteForce
{
	const Network *pattern;
	const Network *network;
	bool is_induced;
	bool is_exact; /* counts symmetries: no label stands for any other */
	int nodes[16];
} BruteForce;

static bool
same_label(const BruteForce *brute, int wanted, int label)
{
	return (wanted == NO_LABEL && !brute->is_exact) ||
		   strcmp(dictionary_string(&brute->pattern->labels, wanted),
				  dictionary_string(&brute->network->labels, label)) == 0;
}

static bool
pair_matches(const BruteForce *brute, int from, int to)
{
	int wanted = network_bundle(brute->pattern, from, to);
	int bundle = network_bundle(brute->network, brute->nodes[from], brute->nodes[to]);
	int found = 0;

	if (wanted == NO_EDGE && brute->is_induced && from != to)
		return bundle == NO_EDGE;
	for (int i = 0; i < bundle_size(brute->pattern, wanted); i++)
	{
		bool has_one = false;

		for (int j = 0; j < bundle_size(brute->network, bundle); j++)
			has_one |= same_label(brute, bundle_label(brute->pattern, wanted, i),
								  bundle_label(brute->network, bundle, j));
		found += has_one;
	}
	return found == bundle_size(brute->pattern, wanted) &&
		   found <= bundle_size(brute->network, bundle);
}

static int64_t
count_mappings(BruteForce *brute, int placed)
{
	int64_t count = 0;

	if (placed == brute->pattern->node_count)
		return 1;
	for (int node = 0; node < brute->network->node_count; node++)
	{
		bool fits = same_label(brute, network_node_label(brute->pattern, placed),
							   network_node_label(brute->network, node));

		brute->nodes[placed] = node;
		for (int other = 0; other <= placed && fits; other++)
			fits = (other == placed || brute->nodes[other] != node) &&
				   pair_matches(brute, other, placed) && pair_matches(brute, placed, other);
		count += fits ? count_mappings(brute, placed + 1) : 0;
	}
	return count;
}

/* The identity is always one. */
static int64_t
count_symmetries(const Network *pattern)
{
	int64_t count = count_mappings(&(BruteForce){pattern, pattern, true, true}, 0);

	return MAX_OF(count, 1);
}

static int64_t
count_listed(NetQuery *query, const Network *network, Arena *arena)
{
	NetSearch *search = net_search_start(query, network, arena);
	int64_t count = 0;
	int nodes[16];

	while (search != NULL && net_search_next(search, nodes))
		count++;
	return count;
}

static void
expect_bits_within(const Network *network, const Network *pattern, int size)
{
	uint8_t whole[384];
	uint8_t part[384];

	network_signature(network, whole, size);
	network_signature(pattern, part, size);
	part[0] = 0;
	expect(bits_contain(whole, part, size), "a hit lacks a bit of its pattern");
}

static void
searches_agree(Arena *arena)
{
	int with_hits = 0;

	for (int round = 0; round < rounds(400); round++)
	{
		Arena mark = *arena;
		Random random = {round};
		bool is_directed = round % 2;
		int rarity = round % 3;
		int size = 2 + random_below(&random, 6);
		Network pattern = random_network(&random, size, 1 + random_below(&random, size + 2),
										 is_directed, 4 * rarity, arena);
		Network network =
			random_network(&random, 8, 8 + random_below(&random, 30), is_directed, rarity, arena);
		BruteForce brute = {&pattern, &network, round % 5 == 0};
		int64_t expected = count_mappings(&brute, 0) / count_symmetries(&pattern);
		NetQuery *query =
			net_query(&pattern, brute.is_induced ? MATCH_INDUCED : MATCH_PLAIN, NULL, arena);
		int64_t sharing_nodes = net_query_count(query, &network, SHARE_NODES);

		expect(net_query_count(query, &network, SHARE_ANYTHING) == expected, "round %d", round);
		expect(count_listed(query, &network, arena) == expected, "round %d, listed", round);
		expect(sharing_nodes <= expected && (sharing_nodes > 0) == (expected > 0) &&
				   sharing_nodes * pattern.edge_count <= network.edge_count,
			   "round %d, sharing nodes", round);
		expect(brute.is_induced || net_query_is_in(net_query(&pattern, MATCH_EXISTS, NULL, arena),
												   &network) == (expected > 0),
			   "round %d, existence", round);
		if (expected > 0)
			expect_bits_within(&network, &pattern, round % 7 == 0 ? 32 : 384);
		with_hits += expected > 0;
		arena_rewind(arena, &mark);
	}
	expect(with_hits > rounds(400) / 4, "only %d rounds had a hit", with_hits);
}

/* Copies of two small shapes, apart or all joined to one more node. */
static Network
repetitive_network(Random shapes, int node_count, bool has_hub, Random *random, Arena *arena)
{
	Network pieces[] = {random_network(&shapes, 2, 1, false, 0, arena),
						random_network(&shapes, 3, 3, false, 0, arena)};
	NetworkBuilder builder;
	Problem problem;
	Network network;

	builder_init(&builder, false, arena);
	for (int node = 0; node < node_count; node++)
		builder_numbered_node(&builder, node);
	for (int first = 1; first + 2 <= node_count;)
	{
		const Network *piece = &pieces[first + 3 <= node_count && random_below(random, 3) == 0];

		for (EdgeWalk edge = {0}; network_next_edge(piece, &edge);)
			builder_edge(&builder, first + edge.source, first + edge.target, NO_LABEL);
		if (has_hub)
			builder_edge(&builder, 0, first, NO_LABEL);
		first += piece->node_count;
	}
	expect(builder_finish(&builder, arena, &problem, &network), "a small network is built");
	return network;
}

static void
like_parts_are_counted(Arena *arena)
{
	int with_hits = 0;

	for (int round = 0; round < rounds(150); round++, arena_release(arena))
	{
		Random random = {round};
		bool has_hub = round % 2;
		Network pattern =
			repetitive_network((Random){round}, 5 + round % 3, has_hub, &random, arena);
		Network network = round % 5 < 2
							  ? repetitive_network((Random){round}, 10, has_hub, &random, arena)
							  : random_network(&random, 9, 12, false, 0, arena);
		int64_t expected =
			count_mappings(&(BruteForce){&pattern, &network}, 0) / count_symmetries(&pattern);
		NetQuery *query = net_query(&pattern, MATCH_PLAIN, NULL, arena);

		expect(net_query_count(query, &network, SHARE_ANYTHING) == expected &&
				   count_listed(query, &network, arena) == expected,
			   "round %d", round);
		with_hits += expected > 0;
	}
	expect(with_hits > rounds(150) / 4, "only %d rounds had a hit", with_hits);
}

UNIT_SUITE(patterns)
{
	run_test("sorted lists intersect and subtract", lists_split);
	run_test("network searches agree with brute force and with signatures", searches_agree);
	run_test("patterns of like parts are counted as brute force does", like_parts_are_counted);
}
