/* netgraphs from and to the text of files. */
#include "pg/net/netgraph_value.h"

#include "mb/pg_wchar.h"
#include "utils/builtins.h"

#include "net/draw/picture.h"
#include "net/io/formats.h"
#include "net/io/xml_stream.h"
#include "pg/problems.h"

PG_FUNCTION_INFO_V1(netgraph_from_gml);
PG_FUNCTION_INFO_V1(netgraph_from_graphml);
PG_FUNCTION_INFO_V1(netgraph_from_pajek);
PG_FUNCTION_INFO_V1(netgraph_from_sif);
PG_FUNCTION_INFO_V1(netgraph_from_edgelist);
PG_FUNCTION_INFO_V1(netgraph_to_gml);
PG_FUNCTION_INFO_V1(netgraph_to_graphml);
PG_FUNCTION_INFO_V1(netgraph_to_svg);

typedef char *(*Recoder)(const char *string, int length, int encoding);

static Span
recoded_entry(const Dictionary *dictionary, int number, Recoder recode)
{
	return span_of(recode(dictionary_string(dictionary, number),
						  dictionary_length(dictionary, number), PG_UTF8));
}

/* Between UTF-8 and the database's encoding.  That may change the order of the names. */
static Network
recoded(const Network *network, Recoder recode, Arena *arena)
{
	NetworkBuilder builder;
	int *nodes;
	int *labels;

	if (GetDatabaseEncoding() == PG_UTF8)
		return *network;
	nodes = ARENA_ARRAY(arena, int, network->node_count);
	labels = ARENA_ARRAY(arena, int, network->labels.count);
	builder_init(&builder, network->is_directed, arena);
	for (int label = 0; label < network->labels.count; label++)
		labels[label] = builder_label(&builder, recoded_entry(&network->labels, label, recode));
	for (int node = 0; node < network->node_count; node++)
	{
		nodes[node] = builder_node(&builder, recoded_entry(&network->names, node, recode));
		builder.node_labels[nodes[node]] = labels[network_node_label(network, node)];
	}
	for (EdgeWalk edge = {0}; network_next_edge(network, &edge);)
		builder_edge(&builder, nodes[edge.source], nodes[edge.target], labels[edge.label]);
	return netgraph_view(netgraph_from_builder(&builder));
}

static char *
text_argument(FunctionCallInfo fcinfo, int argument, bool in_utf8)
{
	char *string;

	if (PG_ARGISNULL(argument))
		return NULL;
	string = text_to_cstring(PG_GETARG_TEXT_PP(argument));
	return in_utf8 ? pg_server_to_any(string, (int) strlen(string), PG_UTF8) : string;
}

/* Quotes the first line alone, for the detail tells where the fault is. */
static void
report_bad_file(FunctionCallInfo fcinfo, const char *format, const Problem *problem)
{
	char *start = text_argument(fcinfo, 0, false);

	start += strspn(start, " \t\r\n");
	start[strcspn(start, "\r\n")] = '\0';
	report_bad_input(NULL, format, start, problem, NULL);
}

static Datum
released_datum(const Network *network, Arena *arena)
{
	Datum result = netgraph_datum(network);

	arena_release(arena);
	return result;
}

static Datum
read_with_attributes(FunctionCallInfo fcinfo, const char *format, AttributeFormat read,
					 bool in_utf8)
{
	AttributeChoice choice = {text_argument(fcinfo, 1, in_utf8), text_argument(fcinfo, 2, in_utf8),
							  text_argument(fcinfo, 3, in_utf8)};
	Arena arena = {0};
	Problem problem;
	Network network;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	if (!read(text_argument(fcinfo, 0, in_utf8), choice, &arena, &problem, &network))
		report_bad_file(fcinfo, format, &problem);
	if (in_utf8)
		network = recoded(&network, pg_any_to_server, &arena);
	return released_datum(&network, &arena);
}

Datum
netgraph_from_gml(PG_FUNCTION_ARGS)
{
	return read_with_attributes(fcinfo, "GML", network_from_gml, true);
}

Datum
netgraph_from_graphml(PG_FUNCTION_ARGS)
{
	volatile Datum result = 0;

	PG_TRY();
	{
		result = read_with_attributes(fcinfo, "GraphML", network_from_graphml, true);
	}
	PG_FINALLY();
	{
		xml_stream_release();
	}
	PG_END_TRY();
	return result;
}

Datum
netgraph_from_pajek(PG_FUNCTION_ARGS)
{
	return read_with_attributes(fcinfo, "Pajek network", network_from_pajek, false);
}

Datum
netgraph_from_sif(PG_FUNCTION_ARGS)
{
	Arena arena = {0};
	Problem problem;
	Network network;

	if (!network_from_sif(text_argument(fcinfo, 0, false), PG_GETARG_BOOL(1), &arena, &problem,
						  &network))
		report_bad_file(fcinfo, "SIF", &problem);
	return released_datum(&network, &arena);
}

static int
column_argument(FunctionCallInfo fcinfo, int argument)
{
	if (PG_ARGISNULL(argument))
		return 0;
	if (PG_GETARG_INT32(argument) < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("there is no column %d", PG_GETARG_INT32(argument)),
				errhint("Columns count from 1."));
	return PG_GETARG_INT32(argument);
}

static char
delimiter_argument(FunctionCallInfo fcinfo, int argument)
{
	const char *delimiter = text_argument(fcinfo, argument, false);

	if (delimiter == NULL)
		return '\0';
	if (strlen(delimiter) != 1 || IS_HIGHBIT_SET(*delimiter) || strchr("\"\r\n", *delimiter))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("delimiter must be one ASCII character, and no quote or line break"));
	return *delimiter;
}

Datum
netgraph_from_edgelist(PG_FUNCTION_ARGS)
{
	EdgeListLayout layout = {
		.is_directed = PG_GETARG_BOOL(1),
		.source_column = column_argument(fcinfo, 2),
		.target_column = column_argument(fcinfo, 3),
		.label_column = column_argument(fcinfo, 4),
		.header = PG_ARGISNULL(5)	  ? HEADER_DETECT
				  : PG_GETARG_BOOL(5) ? HEADER_PRESENT
									  : HEADER_ABSENT,
		.delimiter = delimiter_argument(fcinfo, 6),
	};
	Arena arena = {0};
	Problem problem;
	Network network;

	if (PG_ARGISNULL(0) || PG_ARGISNULL(1))
		PG_RETURN_NULL();
	if (!network_from_edge_list(text_argument(fcinfo, 0, false), layout, &arena, &problem,
								&network))
		report_bad_file(fcinfo, "edge list", &problem);
	return released_datum(&network, &arena);
}

/* The text is ASCII, and so right in any encoding. */
static Datum
write_file(FunctionCallInfo fcinfo, char *(*write)(const Network *network, Problem *problem))
{
	Arena arena = {0};
	Network network = netgraph_argument(fcinfo, 0);
	Problem problem;
	char *file;

	network = recoded(&network, pg_server_to_any, &arena);
	file = write(&network, &problem);
	if (file == NULL)
		report_network_problem(&problem);
	arena_release(&arena);
	PG_RETURN_TEXT_P(cstring_to_text(file));
}

Datum
netgraph_to_gml(PG_FUNCTION_ARGS)
{
	return write_file(fcinfo, network_to_gml);
}

Datum
netgraph_to_graphml(PG_FUNCTION_ARGS)
{
	return write_file(fcinfo, network_to_graphml);
}

Datum
netgraph_to_svg(PG_FUNCTION_ARGS)
{
	return write_file(fcinfo, network_to_svg);
}
