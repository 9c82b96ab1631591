#include "net/io/dot.h"
#include "net/io/dot_tokens.h"
#include "net/io/writing.h"

/* Whether Graphviz reads it as one word: a whole number, or an identifier that is no keyword. */
static bool
is_bare(const char *string)
{
	bool is_number = is_decimal_digit(string[0]);
	const char *end = string;

	while (is_decimal_digit(*end) || (!is_number && (is_ascii_letter(*end) || *end == '_')))
		end++;
	return *end == '\0' && end > string && dot_word_kind(span_between(string, end)) == DOT_NAME;
}

static void
write_string(Output *output, const char *string)
{
	if (is_bare(string))
	{
		output_string(output, string);
		return;
	}
	output_string(output, "\"");
	for (; *string != '\0'; string++)
	{
		if (*string == '"' || *string == '\\')
			output_string(output, "\\");
		output_chars(output, string, 1);
	}
	output_string(output, "\"");
}

static void
end_statement(Output *output, const Network *network, int label)
{
	if (label != NO_LABEL)
	{
		output_string(output, " [label=");
		write_string(output, dictionary_string(&network->labels, label));
		output_string(output, "]");
	}
	output_string(output, "; ");
}

static bool
has_edge(const Network *network, int node)
{
	return adjacency_degree(&network->out, node) > 0 || adjacency_degree(&network->in, node) > 0 ||
		   network_loop(network, node) != NO_EDGE;
}

static void
write_network(Output *output, const Network *network)
{
	output_string(output, network->is_directed ? "digraph { " : "graph { ");
	for (int node = 0; node < network->node_count; node++)
	{
		if (network_node_label(network, node) == NO_LABEL && has_edge(network, node))
			continue;
		write_string(output, dictionary_string(&network->names, node));
		end_statement(output, network, network_node_label(network, node));
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
	{
		write_string(output, dictionary_string(&network->names, edge.source));
		output_string(output, network->is_directed ? " -> " : " -- ");
		write_string(output, dictionary_string(&network->names, edge.target));
		end_statement(output, network, edge.label);
	}
	output_chars(output, "}", 2);
}

char *
network_to_dot(const Network *network)
{
	Output output = {0};

	write_network(&output, network);
	output = (Output){.chars = host_alloc(NULL, output.length)};
	write_network(&output, network);
	return output.chars;
}
