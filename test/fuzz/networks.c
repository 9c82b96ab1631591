#include "networks.h"

#include <libxml/parser.h>

#include "load/read/encoding.h"
#include "net/canon/isomorphism.h"
#include "net/draw/picture.h"
#include "net/io/dot.h"
#include "net/search/search.h"

/* These keep the slow checks from starving the readers. */
#define MAX_DRAWN_NODES 4
#define MAX_SEARCHED_NODES 14
#define MAX_ORDERED_NODES 200
#define MAX_WRITTEN_EDGES 2000

static bool
are_equal(const Network *a, const Network *b)
{
	return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

static bool
dot_reader(const char *text, AttributeChoice choice, Arena *arena, Problem *problem,
		   Network *network)
{
	return network_from_dot(text, arena, problem, network);
}

static void
check_reloading(const Network *network, char *text, AttributeFormat read, Arena *arena)
{
	Problem problem;
	Network copy;

	fuzz_expect(text != NULL, "a network that was read cannot be written");
	if (text == NULL)
		return;
	fuzz_expect(read(text, (AttributeChoice){0}, arena, &problem, &copy) &&
					are_equal(network, &copy),
				"%s does not reload", text);
	host_free(text);
}

static void
check_picture(const Network *network)
{
	Problem problem;
	char *svg = network_to_svg(network, &problem);
	xmlDocPtr document = xmlReadMemory(svg, (int) strlen(svg), NULL, NULL, XML_PARSE_NONET);

	fuzz_expect(document != NULL && strstr(svg, "=\"nan") == NULL && strstr(svg, "=\"-nan") == NULL,
				"a bad picture: %s", svg);
	xmlFreeDoc(document);
	host_free(svg);
}

static Network
canonical_form(const Network *network, Arena *arena)
{
	NetworkBuilder builder;
	Problem problem;
	Network form;

	network_canonical(network, &builder, arena);
	builder_finish(&builder, arena, &problem, &form);
	return form;
}

static void
check_symmetry(const Network *network, Arena *arena)
{
	Network form = canonical_form(network, arena);
	Network again = canonical_form(&form, arena);

	fuzz_expect(are_equal(&form, &again), "the canonical form depends on the names");
	fuzz_expect(network_isomorphism(network, &form, arena) != NULL,
				"the canonical form is not isomorphic");
}

void
check_network(const Network *network, Arena *arena)
{
	Problem problem;
	char *graphml;

	check_reloading(network, network_to_dot(network), dot_reader, arena);
	if (network->edge_count > MAX_WRITTEN_EDGES)
		return;
	check_reloading(network, network_to_gml(network, &problem), network_from_gml, arena);
	graphml = network_to_graphml(network, &problem);
	if (graphml != NULL && network->node_count <= MAX_DRAWN_NODES)
		check_picture(network);
	if (graphml != NULL || problem.kind != PROBLEM_UNSUPPORTED)
		check_reloading(network, graphml, network_from_graphml, arena);
	if (network->node_count <= MAX_ORDERED_NODES)
		check_symmetry(network, arena);
	if (network->node_count > 0 && network->node_count <= MAX_SEARCHED_NODES)
		fuzz_expect(net_query_is_in(net_query(network, MATCH_EXISTS, NULL, arena), network),
					"the network does not contain itself");
}

bool
is_server_text(Span input)
{
	return !span_has(input, '\0') && utf8_valid_length(input) == input.length;
}

bool
check_outcome(bool is_read, const Network *network, const Problem *problem, Arena *arena)
{
	if (is_read)
		check_network(network, arena);
	else
		fuzz_expect(is_server_text(span_of(problem->detail)) &&
						(strncmp(problem->detail, "Line ", 5) == 0 ||
						 strncmp(problem->detail, "No ", 3) == 0),
					"a refusal names no place: %s", problem->detail);
	return is_read;
}

bool
check_attribute_format(AttributeFormat read, Span input, Arena *arena)
{
	static const AttributeChoice choices[] = {
		{"label", "id", "weight"}, {"id", "name", ""}, {"", "label", "label"}};
	Problem problem;
	Network network;

	if (!is_server_text(input))
		return false;
	if (read(input.chars, choices[input.length % COUNT_OF(choices)], arena, &problem, &network))
		check_reloading(&network, network_to_dot(&network), dot_reader, arena);
	return check_outcome(read(input.chars, (AttributeChoice){0}, arena, &problem, &network),
						 &network, &problem, arena);
}
