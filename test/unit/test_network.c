/* Networks: their stored bytes, their text forms under mutation, and their symmetries. */
#include "unit.h"

#include <stdio.h>

#include "net/canon/isomorphism.h"
#include "net/canon/reduction.h"
#include "net/canon/small_canonical.h"
#include "net/draw/picture.h"
#include "net/io/dot.h"
#include "net/io/formats.h"

enum
{
	DOT,
	GML,
	GRAPHML,
	PAJEK,
	SIF,
	EDGE_LIST,
};

static const struct
{
	int format;
	const char *text;
} samples[] = {
	{DOT, "strict digraph G { node [label=n]; a:p -> { b \"c d\" } -> a [label=<x>]; // z\n 1 }"},
	{DOT, "a -- b [label=\"x\\\"\" + \"y\"]; a -- b; /* c */ b -- b; subgraph s { c, -1.5 }"},
	{GML, "Creator \"x\" graph [ directed 1 node [ id 1 label \"a&#98;&amp;\" g [ x 1.0 ] ]\n"
		  "# c\n node [ id 2 label \"&auml;\" ] edge [ source 1 target 2 label \"k\" ] ]"},
	{GRAPHML,
	 "<?xml version='1.0'?><!DOCTYPE graphml SYSTEM 'x'><graphml><key id='k' for='all' "
	 "attr.name='label'><default>d</default></key><graph edgedefault='undirected'><!-- c -->"
	 "<node id='a&amp;'><data key='k'><![CDATA[x]]></data><graph><node id='b'/></graph>"
	 "</node><edge source='b' target='c' directed='true'/></graph></graphml>"},
	{PAJEK, "*Network n\n*Vertices 3\n1 \"a b\" 0.1 0.2 box ic Red\n2 c\n*Arcs :1 \"r\"\n"
			"1 2 1.0 l \"x\"\n*Edgeslist\n1 2 -3\n*Partition p\n*Vertices 3\n1\n"},
	{PAJEK, "% c\r\n*Vertices 3 1\r\n*Matrix\r\n1 0.0\r\n"},
	{SIF, "a pp b c\nd\n# c\nb pd a\n"},
	{SIF, "a b\tbinds\tc\t\r\n"},
	{EDGE_LIST, "Title\n\n\"from\",\"to\"\n\"1\",\"a\"\"\",b\r\n\"2\",c,\n"},
	{EDGE_LIST, "gene1 gene2\n1 2 {'a': 1, 'b': 2}\n# c\n2\t3 0,5"},
};

static bool
read_as(int format, const char *text, Arena *arena, Problem *problem, Network *network)
{
	static const AttributeFormat readers[] = {
		[GML] = network_from_gml, [GRAPHML] = network_from_graphml, [PAJEK] = network_from_pajek};

	if (format == DOT)
		return network_from_dot(text, arena, problem, network);
	if (format == SIF)
		return network_from_sif(text, false, arena, problem, network);
	if (format == EDGE_LIST)
		return network_from_edge_list(text, &(TableOptions){0}, arena, &(Remarks){0}, problem,
									  network);
	return readers[format](text, (AttributeChoice){0}, arena, problem, network);
}

static bool
are_equal(const Network *a, const Network *b)
{
	return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

static void
expect_round_trip(int format, char *text, const Network *network, Arena *arena)
{
	Problem problem;
	Network again;

	expect(text != NULL && read_as(format, text, arena, &problem, &again) &&
			   are_equal(network, &again),
		   "%s does not read back", text);
	host_free(text);
}

/* In memory of its exact size, so that a read past the end is caught. */
static char *
damaged(const char *sample, Random *random)
{
	static const char marks[] = " \t\r\n\"\\'<>[]{}&#;:,*%-=/!?0129ab";
	char text[1024];
	int length = snprintf(text, sizeof(text), "%s", sample);

	for (int edits = random_below(random, 4); edits > 0 && length > 0; edits--)
	{
		int at = random_below(random, length);
		int size = random_below(random, MIN_OF(length - at, 30) + 1);
		int way = random_below(random, 8);

		if (way == 0)
			text[at] = '\0';
		else if (way <= 2)
			memmove(text + at, text + at + size, length - at - size + 1);
		else if (way == 3)
			memmove(text + at + size, text + at, length - at + 1);
		else
			text[at] = marks[random_below(random, COUNT_OF(marks) - 1)];
		length = (int) strlen(text);
	}
	return memcpy(host_alloc(NULL, length + 1), text, length + 1);
}

static void
test_damaged_files(Arena *arena)
{
	Random random = {3};

	for (int round = 0; round < rounds(6000); round++)
	{
		Arena mark = *arena;
		int sample = round % COUNT_OF(samples);
		char *text = damaged(samples[sample].text, &random);
		Problem problem;
		Network network;

		if (read_as(samples[sample].format, text, arena, &problem, &network))
		{
			expect_round_trip(DOT, network_to_dot(&network), &network, arena);
			expect_round_trip(GML, network_to_gml(&network, &problem), &network, arena);
			if (strstr(text, "&#") == NULL) /* or it may spell what XML cannot hold */
				expect_round_trip(GRAPHML, network_to_graphml(&network, &problem), &network, arena);
			if (round % 31 == 0)
				host_free(network_to_svg(&network, &problem));
		}
		else
			expect(strncmp(problem.detail, "Line ", 5) == 0 &&
					   strcmp(text, samples[sample].text) != 0,
				   "%s: %s", text, problem.detail);
		host_free(text);
		arena_rewind(arena, &mark);
	}
}

/* Values on disk have these bytes.  Another layout needs another NETWORK_FORMAT. */
static void
test_stored_bytes(Arena *arena)
{
	static const uint8_t header[] = {
		1, 15, 0, 0, 0, 0, 0, 2, 0, 0, 0, 3, 0, 0, 0, 1, 0, 0,
		0, 3,  0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 5, 0, 0, 0, 5,
	};
	static const struct
	{
		int out_first[3], out_nodes[1], out_bundles[1], node_labels[2], loops[2];
		int wide_first[2], wide_labels[2], name_first[3];
		char names[8];
		int label_first[4];
		char labels[8];
		int in_first[3], in_nodes[1], in_bundles[1];
	} parts = {
		{0, 1, 1}, {1},			{3},		  {1, 0},	  {-1, 0},	 {0, 2}, {0, 2},
		{0, 2, 5}, "9\00010\0", {0, 1, 3, 5}, "\0k\0x\0", {0, 0, 1}, {0},	 {3},
	};
	Problem problem;
	Network network;

	expect(network_from_dot("10 -> 10; 9 -> 10 [label=x]; 9 -> 10; 9 [label=k]", arena, &problem,
							&network) &&
			   network.size == sizeof(header) + sizeof(parts) &&
			   memcmp(network.bytes, header, sizeof(header)) == 0 &&
			   memcmp(network.bytes + sizeof(header), &parts, sizeof(parts)) == 0,
		   "the bytes differ");
}

/* Closes a few random edges under a random permutation, which is then a symmetry. */
static Network
symmetric_network(uint64_t seed, const int *names, int count, Arena *arena)
{
	Random random = {seed};
	int period = 1 + random_below(&random, count);
	int label_count = 1 + random_below(&random, 3);
	NetworkBuilder builder;
	Problem problem;
	Network network;

	builder_init(&builder, random_below(&random, 2), arena);
	builder_label(&builder, span_of("x"));
	builder_label(&builder, span_of("y"));
	for (int node = 0; node < count; node++)
		builder_numbered_node(&builder, names[node]);
	for (int edges = random_below(&random, 3 * count / period + 2); edges > 0; edges--)
	{
		int ends[] = {random_below(&random, count), random_below(&random, count)};
		int label = random_below(&random, label_count);

		for (int turn = 0; turn < period * 4; turn++)
		{
			builder_edge(&builder, ends[0], ends[1], label);
			for (int i = 0; i < 2; i++)
			{
				int start = ends[i] / period * period;

				ends[i] = start + (ends[i] - start + 1) % MIN_OF(period, count - start);
			}
		}
	}
	builder_finish(&builder, arena, &problem, &network);
	return network;
}

static int *
shuffled_names(int count, Random *random, Arena *arena)
{
	int *names = ARENA_ZEROS(arena, int, count);

	for (int i = 0; i < count; i++)
	{
		int other = random_below(random, i + 1);

		names[i] = names[other];
		names[other] = i;
	}
	return names;
}

static void
test_renaming(Arena *arena)
{
	Random random = {4};

	for (int round = 0; round < rounds(600); round++)
	{
		Arena mark = *arena;
		int count = 1 + round % 40;
		Network a = symmetric_network(round, shuffled_names(count, &random, arena), count, arena);
		Network b = symmetric_network(round, shuffled_names(count, &random, arena), count, arena);

		expect(network_isomorphism(&a, &b, arena) != NULL, "round %d", round);
		arena_rewind(arena, &mark);
	}
}

/* The two ways share no code, and the small one is tested against brute force. */
static void
test_orbits(Arena *arena)
{
	Random random = {5};

	for (int round = 0; round < rounds(3000); round++)
	{
		Arena mark = *arena;
		int count = SMALL_MAX_NODES - round % 3;
		Network network =
			symmetric_network(round, shuffled_names(count, &random, arena), count, arena);
		const int *orbits = network_orbits(&network, arena);
		ColouredGraph graph = coloured_graph_of(&network, arena);
		Labelling labelling = labelling_for(count, arena);
		uint64_t keys[SMALL_MAX_NODES];

		for (int node = 0; node < count; node++)
			keys[node] = network_loop(&network, node) + 1;
		label_with_keys(&graph, keys, labelling, arena);
		for (int i = 0; i < count * count; i++)
			expect((orbits[i / count] == orbits[i % count]) ==
					   (labelling.orbits[i / count] == labelling.orbits[i % count]),
				   "round %d", round);
		arena_rewind(arena, &mark);
	}
}

UNIT_SUITE(network)
{
	run_test("a damaged file names its line, or gives a network that reads back",
			 test_damaged_files);
	run_test("the stored bytes are those of format 1", test_stored_bytes);
	run_test("a renamed network is isomorphic", test_renaming);
	run_test("the steps for large networks find the orbits of small ones", test_orbits);
}
