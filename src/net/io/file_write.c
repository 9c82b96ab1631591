/* GML and GraphML, as NetworkX, igraph, Cytoscape and Gephi read them. */
#include "net/io/formats.h"
#include "net/io/writing.h"

static void
write_between(Output *output, const char *before, const Dictionary *dictionary, int number,
			  const char *after)
{
	output_string(output, before);
	output_escaped(output, dictionary_string(dictionary, number));
	output_string(output, after);
}

/* In GML, a node's "label" is its name. */
static void
write_gml(Output *output, const void *subject)
{
	const Network *network = subject;

	output_format(output, "graph [\n  directed %d\n", network->is_directed);
	if (network->wide_bundle_count > 0)
		output_string(output, "  multigraph 1\n");
	for (int node = 0; node < network->node_count; node++)
	{
		int label = network_node_label(network, node);

		output_format(output, "  node [ id %d", node);
		write_between(output, " label \"", &network->names, node, "\"");
		if (label != NO_LABEL)
			write_between(output, " nodelabel \"", &network->labels, label, "\"");
		output_string(output, " ]\n");
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
	{
		output_format(output, "  edge [ source %d target %d", edge.source, edge.target);
		if (edge.label != NO_LABEL)
			write_between(output, " label \"", &network->labels, edge.label, "\"");
		output_string(output, " ]\n");
	}
	output_string(output, "]\n");
}

static void
end_element(Output *output, const Network *network, const char *kind, int label)
{
	if (label == NO_LABEL)
	{
		output_string(output, "/>\n");
		return;
	}
	output_format(output, "><data key=\"%s_label\">", kind);
	output_escaped(output, dictionary_string(&network->labels, label));
	output_format(output, "</data></%s>\n", kind);
}

static void
write_label_key(Output *output, const char *kind)
{
	output_format(output,
				  "  <key id=\"%s_label\" for=\"%s\" attr.name=\"label\" attr.type=\"string\"/>\n",
				  kind, kind);
}

static void
write_graphml(Output *output, const void *subject)
{
	const Network *network = subject;

	output_string(output, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
						  "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
	if (network->node_labels != NULL)
		write_label_key(output, "node");
	if (network->out.bundles != NULL)
		write_label_key(output, "edge");
	output_format(output, "  <graph edgedefault=\"%s\">\n",
				  network->is_directed ? "directed" : "undirected");
	for (int node = 0; node < network->node_count; node++)
	{
		write_between(output, "    <node id=\"", &network->names, node, "\"");
		end_element(output, network, "node", network_node_label(network, node));
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
	{
		write_between(output, "    <edge source=\"", &network->names, edge.source, "\"");
		write_between(output, " target=\"", &network->names, edge.target, "\"");
		end_element(output, network, "edge", edge.label);
	}
	output_string(output, "  </graph>\n</graphml>\n");
}

char *
network_to_gml(const Network *network, Problem *problem)
{
	return write_text(write_gml, network, false, problem);
}

char *
network_to_graphml(const Network *network, Problem *problem)
{
	return write_text(write_graphml, network, true, problem);
}
