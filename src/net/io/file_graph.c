#include "net/io/file_graph.h"

static void
choose(FileGraph *graph, Role role, const char *chosen)
{
	if (chosen == NULL)
		return;
	graph->attributes[role] = *chosen != '\0' ? chosen : NULL;
	graph->attributes[role + 1] = NULL;
}

static bool
is_chosen(const char *chosen)
{
	return chosen != NULL && *chosen != '\0';
}

void
file_graph_init(FileGraph *graph, const char *text, AttributeChoice choice,
				const char *const usual[ROLE_COUNT], Arena *arena, Problem *problem)
{
	*graph = (FileGraph){.source = source_of(text, problem), .choice = choice};
	memcpy(graph->attributes, usual, sizeof(graph->attributes));

	/* An attribute that is asked for as the label is no longer a likely name. */
	for (int role = ROLE_NAME; role < ROLE_NODE_LABEL && choice.node_label != NULL; role++)
	{
		if (usual[role] != NULL && span_is_word(span_of(usual[role]), choice.node_label))
			graph->attributes[role] = NULL;
	}
	choose(graph, ROLE_NAME, choice.node_name);
	choose(graph, ROLE_NODE_LABEL, choice.node_label);
	choose(graph, ROLE_EDGE_LABEL, choice.edge_label);
	builder_init(&graph->builder, false, arena);
	builder_init(&graph->undirected, false, arena);
}

static bool
has_role(const FileGraph *graph, Span attribute, int role)
{
	return graph->attributes[role] != NULL && span_is_word(attribute, graph->attributes[role]);
}

bool
file_graph_wants(const FileGraph *graph, Span attribute)
{
	for (int role = 0; role < ROLE_COUNT; role++)
	{
		if (has_role(graph, attribute, role))
			return true;
	}
	return false;
}

void
record_attribute(const FileGraph *graph, FileElement *record, Span attribute, Span value)
{
	for (int role = 0; role < ROLE_COUNT; role++)
	{
		if (has_role(graph, attribute, role))
			record->values[role] = value;
	}
}

static NodeRecord *
new_node_record(FileGraph *graph, const char *place)
{
	NodeRecord *record = ARENA_ZEROS(graph->builder.arena, NodeRecord, 1);

	record->place = place;
	return record;
}

/* Nodes that one line names share a record, for Pajek can name millions in one. */
int
file_graph_node(FileGraph *graph, Span id, const char *place)
{
	int node = builder_node(&graph->builder, id);
	NodeRecord *record;

	if (node != graph->node_count)
		return node;
	record = node > 0 ? graph->nodes[node - 1] : NULL;
	if (record == NULL || record->is_declared || record->place != place)
		record = new_node_record(graph, place);
	/* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
	*ARENA_PUSH(graph->builder.arena, graph->nodes, graph->node_count, graph->node_capacity) =
		record;
	return node;
}

bool
file_graph_add_node(FileGraph *graph, Span id, const FileElement *record)
{
	int known = graph->node_count;
	int node = file_graph_node(graph, id, record->place);

	if (graph->nodes[node]->is_declared && !graph->builder.is_full)
		return source_error(&graph->source, record->place, "another node has the id \"%s\"",
							excerpt_of(id).chars);
	if (node != known)
		graph->nodes[node] = new_node_record(graph, record->place);
	graph->nodes[node]->is_declared = true;
	memcpy(graph->nodes[node]->values, record->values, sizeof(graph->nodes[node]->values));
	return true;
}

static Span
node_value(FileGraph *graph, int node, int role)
{
	Span value = graph->nodes[node]->values[role];

	host_tick(&graph->source.ticks);
	if (value.chars == NULL && has_role(graph, span_of("id"), role))
		return graph->builder.names.strings[node];
	return value;
}

static Span
better_of(const Span *choices)
{
	return choices[0].chars != NULL ? choices[0] : choices[1];
}

void
file_graph_add_edge(FileGraph *graph, Span source, Span target, bool is_directed,
					const FileElement *record)
{
	int from = file_graph_node(graph, source, record->place);
	int to = file_graph_node(graph, target, record->place);
	Span label = better_of(record->values + ROLE_EDGE_LABEL);

	graph->has_edge_label |= label.chars != NULL;
	builder_edge(is_directed ? &graph->builder : &graph->undirected, from, to,
				 builder_label(&graph->builder, label));
}

static bool
check_declarations(FileGraph *graph)
{
	for (int node = 0; node < graph->node_count && graph->must_declare_nodes; node++)
	{
		if (!graph->nodes[node]->is_declared)
			return source_error(&graph->source, graph->nodes[node]->place,
								"no node has the id \"%s\"",
								excerpt_of(graph->builder.names.strings[node]).chars);
	}
	return true;
}

/* Takes the names from an attribute, or returns a node at which it is missing or repeated. */
static const NodeRecord *
try_names(FileGraph *graph, int role)
{
	StringTable names = {.arena = graph->builder.arena};

	for (int node = 0; node < graph->node_count; node++)
	{
		Span name = node_value(graph, node, role);

		if (name.chars == NULL || string_table_add(&names, name) != node)
			return graph->nodes[node];
	}
	graph->names = names;
	return NULL;
}

static bool
report_unfit_name(FileGraph *graph, const NodeRecord *node)
{
	Excerpt attribute = excerpt_of(span_of(graph->choice.node_name));

	if (node->values[ROLE_NAME].chars == NULL)
		source_error(&graph->source, node->place, "this node has no attribute \"%s\"",
					 attribute.chars);
	else
		source_error(&graph->source, node->place, "another node has the %s \"%s\"", attribute.chars,
					 excerpt_of(node->values[ROLE_NAME]).chars);
	return problem_hint(graph->source.problem,
						"Each node needs a name of its own. Pass the attribute as node_label.");
}

/* Also tells which attribute gave the names, if any did. */
static bool
settle_names(FileGraph *graph, const char **attribute)
{
	for (int role = ROLE_NAME; role < ROLE_NODE_LABEL && *attribute == NULL; role++)
	{
		const NodeRecord *unfit;

		if (graph->attributes[role] == NULL)
			continue;
		unfit = try_names(graph, role);
		if (unfit == NULL)
			*attribute = graph->attributes[role];
		else if (is_chosen(graph->choice.node_name))
			return report_unfit_name(graph, unfit);
	}
	return true;
}

static bool
report_unused(FileGraph *graph, const char *kind, const char *attribute)
{
	return problem_report(graph->source.problem, PROBLEM_INVALID, "No %s has an attribute \"%s\".",
						  kind, excerpt_of(span_of(attribute)).chars);
}

static bool
settle_node_labels(FileGraph *graph, const char *name_attribute)
{
	bool is_found = graph->node_count == 0;

	for (int role = ROLE_NODE_LABEL + 1; role >= ROLE_NODE_LABEL; role--)
	{
		if (graph->choice.node_label == NULL && name_attribute != NULL &&
			has_role(graph, span_of(name_attribute), role))
			continue;
		for (int node = 0; node < graph->node_count; node++)
		{
			Span label = node_value(graph, node, role);

			if (label.chars == NULL)
				continue;
			is_found = true;
			graph->builder.node_labels[node] = builder_label(&graph->builder, label);
		}
	}
	return is_found || !is_chosen(graph->choice.node_label) ||
		   report_unused(graph, "node", graph->choice.node_label);
}

static bool
settle_edges(FileGraph *graph)
{
	NetworkBuilder *builder = &graph->builder;

	for (const EdgeChunk *chunk = graph->undirected.edges; chunk != NULL; chunk = chunk->older)
	{
		for (const GivenEdge *edge = chunk->edges; edge < chunk->edges + chunk->count; edge++)
		{
			builder_edge(builder, edge->source, edge->target, edge->label);
			if (builder->is_directed)
				builder_edge(builder, edge->target, edge->source, edge->label);
		}
	}
	return graph->has_edge_label || builder->edge_count == 0 ||
		   !is_chosen(graph->choice.edge_label) ||
		   report_unused(graph, "edge", graph->choice.edge_label);
}

bool
file_graph_finish(FileGraph *graph, Arena *arena, Network *network)
{
	const char *name_attribute = NULL;

	if (!graph->builder.is_full &&
		!(check_declarations(graph) && settle_names(graph, &name_attribute) &&
		  settle_node_labels(graph, name_attribute) && settle_edges(graph)))
		return false;
	if (name_attribute != NULL)
		graph->builder.names = graph->names;
	return builder_finish(&graph->builder, arena, graph->source.problem, network);
}
