#include "load/store/network.h"

#define MOST_PARAMETERS 10

typedef struct Call
{
	Arena *arena;
	const char *values[MOST_PARAMETERS];
	int count;
	const char *arguments; /* as SQL */
} Call;

static int
add_parameter(Call *call, const char *value)
{
	call->values[call->count++] = value;
	return call->count;
}

/* An argument that the user has not given keeps its default. */
static void
add_argument(Call *call, const char *name, const char *type, const char *value)
{
	if (value != NULL)
		call->arguments = arena_printf(call->arena, "%s, %s => $%d::pg_catalog.%s", call->arguments,
									   name, add_parameter(call, value), type);
}

static void
add_edge_list_arguments(Call *call, const ReadOptions *reading, const NetworkOptions *options)
{
	add_argument(call, "source_column", "int4", options->source_field);
	add_argument(call, "target_column", "int4", options->target_field);
	add_argument(call, "label_column", "int4", options->edge_label);
	if (reading->header_line != 0)
		add_argument(call, "header", "bool", reading->header_line == NO_HEADER ? "false" : "true");
	if (reading->delimiter != '\0')
		add_argument(call, "delimiter", "text",
					 span_copy((Span){&reading->delimiter, 1}, call->arena));
}

/* The expression that gives the network of the first parameter. */
static const char *
network_expression(Call *call, const char *schema, const Origin *origin,
				   const NetworkOptions *options)
{
	static const char *const readers[] = {
		[FORMAT_GML] = "gml", [FORMAT_GRAPHML] = "graphml",	  [FORMAT_PAJEK] = "pajek",
		[FORMAT_SIF] = "sif", [FORMAT_EDGELIST] = "edgelist",
	};

	if (origin->format == FORMAT_DOT)
		return arena_printf(call->arena, "$1::%s.netgraph", schema);
	if (origin->format == FORMAT_SIF || origin->format == FORMAT_EDGELIST)
		add_argument(call, "directed", "bool", origin->options->directed ? "true" : "false");
	else
	{
		add_argument(call, "node_name", "text", options->node_name);
		add_argument(call, "node_label", "text", options->node_label);
		add_argument(call, "edge_label", "text", options->edge_label);
	}
	if (origin->format == FORMAT_EDGELIST)
		add_edge_list_arguments(call, origin->options, options);
	return arena_printf(call->arena, "%s.netgraph_from_%s($1::pg_catalog.text%s)", schema,
						readers[origin->format], call->arguments);
}

static const char *
insert_statement(Call *call, const Target *target, const Origin *origin,
				 const NetworkOptions *options)
{
	const char *columns = target->columns[target->structure_column].quoted;
	const char *values = network_expression(call, target->extension_schema, origin, options);

	if (target->name_column >= 0 && origin->stem != NULL)
	{
		columns = arena_printf(call->arena, "%s, %s", columns,
							   target->columns[target->name_column].quoted);
		values = arena_printf(call->arena, "%s, $%d", values, add_parameter(call, origin->stem));
	}
	return target_insert_statement(target, columns, values, call->arena);
}

void
network_store(Store *store, RecordBatch *batch, const NetworkOptions *options)
{
	Span text = batch_record_text(batch, 0);
	Call call = {&batch->arena, {text.chars}, 1, ""};
	const char *statement = insert_statement(&call, store->target, batch->origin, options);
	PGresult *result;

	if (span_has(text, '\0'))
	{
		batch->records[0].reason = "The file has a zero byte.";
		return;
	}
	sql_run(store->connection, BEGIN_ATTEMPT);
	result =
		PQexecParams(store->connection, statement, call.count, NULL, call.values, NULL, NULL, 0);
	if (PQresultStatus(result) != PGRES_COMMAND_OK)
		store_refuse(store, batch->records, sql_refusal(store->connection, result, &batch->arena));
	else if (store->target->uses_on_conflict && sql_row_count(result) == 0)
		store_refuse(store, batch->records, target_duplicate(store->target));
	store->stored += sql_row_count(result);
	sql_run(store->connection,
			PQresultStatus(result) == PGRES_COMMAND_OK ? KEEP_ATTEMPT : UNDO_ATTEMPT);
	PQclear(result);
}
