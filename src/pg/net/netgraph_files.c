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
PG_FUNCTION_INFO_V1(netgraph_from_gexf);
PG_FUNCTION_INFO_V1(netgraph_from_pajek);
PG_FUNCTION_INFO_V1(netgraph_from_sif);
PG_FUNCTION_INFO_V1(netgraph_from_edgelist);
PG_FUNCTION_INFO_V1(netgraph_from_columns);
PG_FUNCTION_INFO_V1(netgraph_from_matrix);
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

static Datum
read_xml(FunctionCallInfo fcinfo, const char *format, AttributeFormat read)
{
	volatile Datum result = 0;

	PG_TRY();
	{
		result = read_with_attributes(fcinfo, format, read, true);
	}
	PG_FINALLY();
	{
		xml_stream_release();
	}
	PG_END_TRY();
	return result;
}

Datum
netgraph_from_graphml(PG_FUNCTION_ARGS)
{
	return read_xml(fcinfo, "GraphML", network_from_graphml);
}

Datum
netgraph_from_gexf(PG_FUNCTION_ARGS)
{
	return read_xml(fcinfo, "GEXF", network_from_gexf);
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

static ColumnChoice
numbered_column(int number)
{
	if (number < 1)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("there is no column %d", number), errhint("Columns count from 1."));
	return (ColumnChoice){.number = number};
}

static ColumnChoice
column_number_argument(FunctionCallInfo fcinfo, int argument)
{
	return PG_ARGISNULL(argument) ? (ColumnChoice){0} : numbered_column(PG_GETARG_INT32(argument));
}

/* A heading, or a number in digits. */
static ColumnChoice
column_text_argument(FunctionCallInfo fcinfo, int argument)
{
	const char *heading = text_argument(fcinfo, argument, false);
	int number = heading != NULL ? span_number(span_of(heading)) : -1;

	return number >= 0 ? numbered_column(number) : (ColumnChoice){.heading = heading};
}

static Direction
direction_argument(FunctionCallInfo fcinfo, int argument)
{
	if (PG_ARGISNULL(argument))
		return DIRECTION_UNSTATED;
	return PG_GETARG_BOOL(argument) ? DIRECTION_DIRECTED : DIRECTION_UNDIRECTED;
}

static HeaderRule
header_argument(FunctionCallInfo fcinfo, int argument)
{
	if (PG_ARGISNULL(argument))
		return HEADER_DETECT;
	return PG_GETARG_BOOL(argument) ? HEADER_PRESENT : HEADER_ABSENT;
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

static void
report_remarks(const Remarks *remarks)
{
	for (const Remark *remark = remarks->items; remark < remarks->items + remarks->count; remark++)
		ereport(NOTICE, errmsg_internal("%s", remark->message),
				remark->hint != NULL ? errhint("%s", remark->hint) : 0);
}

static Datum
read_table(FunctionCallInfo fcinfo, const char *format, TableFormat read,
		   const TableOptions *options)
{
	Arena arena = {0};
	Remarks remarks;
	Problem problem;
	Network network;
	bool ok;

	if (PG_ARGISNULL(0))
		PG_RETURN_NULL();
	ok = read(text_argument(fcinfo, 0, false), options, &arena, &remarks, &problem, &network);
	report_remarks(&remarks);
	if (remarks.unknown_heading != NULL)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("there is no column \"%s\"", remarks.unknown_heading),
				errdetail_internal("%s", problem_detail(&problem)));
	if (!ok)
		report_bad_file(fcinfo, format, &problem);
	return released_datum(&network, &arena);
}

static TableOptions
edge_list_options(FunctionCallInfo fcinfo,
				  ColumnChoice (*column_argument)(FunctionCallInfo fcinfo, int argument))
{
	return (TableOptions){
		.direction = direction_argument(fcinfo, 1),
		.columns = {column_argument(fcinfo, 2), column_argument(fcinfo, 3),
					column_argument(fcinfo, 4)},
		.header = header_argument(fcinfo, 5),
		.delimiter = delimiter_argument(fcinfo, 6),
	};
}

Datum
netgraph_from_edgelist(PG_FUNCTION_ARGS)
{
	TableOptions options = edge_list_options(fcinfo, column_number_argument);

	if (PG_ARGISNULL(1))
		PG_RETURN_NULL();
	return read_table(fcinfo, "edge list", network_from_edge_list, &options);
}

Datum
netgraph_from_columns(PG_FUNCTION_ARGS)
{
	TableOptions options = edge_list_options(fcinfo, column_text_argument);

	options.missing = text_argument(fcinfo, 7, false);
	return read_table(fcinfo, "edge list", network_from_edge_list, &options);
}

Datum
netgraph_from_matrix(PG_FUNCTION_ARGS)
{
	TableOptions options = {
		.direction = direction_argument(fcinfo, 1),
		.header = header_argument(fcinfo, 2),
		.delimiter = delimiter_argument(fcinfo, 3),
	};

	return read_table(fcinfo, "matrix", network_from_matrix, &options);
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
