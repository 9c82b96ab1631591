#include "load/store/network.h"

#include "load/read/network_guess.h"
#include "load/store/hints.h"

#define MOST_PARAMETERS 10
#define INVALID_PARAMETER_VALUE "22023"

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

static const char *
direction_argument(const ReadOptions *reading, const char *otherwise)
{
	return !reading->direction_given ? otherwise : reading->directed ? "true" : "false";
}

static void
add_layout_arguments(Call *call, const ReadOptions *reading)
{
	if (reading->header_line != 0)
		add_argument(call, "header", "bool", reading->header_line == NO_HEADER ? "false" : "true");
	if (reading->delimiter != '\0')
		add_argument(call, "delimiter", "text",
					 span_copy((Span){&reading->delimiter, 1}, call->arena));
}

static void
add_column_arguments(Call *call, const char *type, const ReadOptions *reading,
					 const NetworkOptions *options)
{
	add_argument(call, "source_column", type, reading->source_field);
	add_argument(call, "target_column", type, reading->target_field);
	add_argument(call, "label_column", type, options->edge_label);
	add_argument(call, "missing", "text", options->missing);
}

/* Returns the end of the reader's name. */
static const char *
choose_reader(Call *call, const Origin *origin, const NetworkOptions *options)
{
	static const char *const readers[] = {
		[FORMAT_GML] = "gml",	  [FORMAT_GRAPHML] = "graphml",	 [FORMAT_GEXF] = "gexf",
		[FORMAT_PAJEK] = "pajek", [FORMAT_EDGELIST] = "columns", [FORMAT_MATRIX] = "matrix",
		[FORMAT_SIF] = "sif",
	};

	if (origin->format == FORMAT_SIF)
		add_argument(call, "directed", "bool", direction_argument(origin->options, "false"));
	else if (origin->format == FORMAT_EDGELIST || origin->format == FORMAT_MATRIX)
	{
		add_argument(call, "directed", "bool", direction_argument(origin->options, NULL));
		add_layout_arguments(call, origin->options);
	}
	else
	{
		add_argument(call, "node_name", "text", options->node_name);
		add_argument(call, "node_label", "text", options->node_label);
		add_argument(call, "edge_label", "text", options->edge_label);
	}
	if (origin->format == FORMAT_EDGELIST)
		add_column_arguments(call, "text", origin->options, options);
	return readers[origin->format];
}

static bool
is_heading(const char *field)
{
	return field != NULL && numbered_field(field) < 0;
}

static const char *
missing_from_first_release(const Origin *origin, const NetworkOptions *options)
{
	if (origin->format == FORMAT_GEXF || origin->format == FORMAT_MATRIX)
		return origin->format == FORMAT_GEXF ? "reading GEXF" : "reading a matrix";
	if (origin->format != FORMAT_EDGELIST)
		return NULL;
	if (is_heading(origin->options->source_field) || is_heading(origin->options->target_field) ||
		is_heading(options->edge_label))
		return "choosing a field by its heading";
	return options->missing != NULL ? "--missing" : NULL;
}

/* Its reader of edge lists takes columns by number only, and must be told the direction. */
static const char *
choose_reader_of_first_release(Call *call, const Origin *origin, const NetworkOptions *options)
{
	const char *missing = missing_from_first_release(origin, options);
	Span start = {call->values[0], (ptrdiff_t) strnlen(call->values[0], SNIFFED_BYTES)};
	bool directed;

	if (missing != NULL)
		load_fail("%s: %s needs a newer motif than this database's 0.1.0.  Run ALTER EXTENSION "
				  "motif UPDATE.",
				  origin->name, missing);
	if (origin->format != FORMAT_EDGELIST)
		return choose_reader(call, origin, options);
	directed = is_said_to_be_directed(start, call->arena);
	if (!directed && !origin->options->direction_given)
		load_note("%s: reading an undirected edge list; if it is directed, give --directed",
				  origin->name);
	add_argument(call, "directed", "bool",
				 direction_argument(origin->options, directed ? "true" : "false"));
	add_layout_arguments(call, origin->options);
	add_column_arguments(call, "int4", origin->options, options);
	return "edgelist";
}

/* The expression that gives the network of the first parameter. */
static const char *
network_expression(Call *call, const Target *target, const Origin *origin,
				   const NetworkOptions *options)
{
	const char *reader;

	if (origin->format == FORMAT_DOT)
		return arena_printf(call->arena, "$1::%s.netgraph", target->extension_schema);
	reader = target->has_first_release ? choose_reader_of_first_release(call, origin, options)
									   : choose_reader(call, origin, options);
	return arena_printf(call->arena, "%s.netgraph_from_%s($1::pg_catalog.text%s)",
						target->extension_schema, reader, call->arguments);
}

static const char *
insert_statement(Call *call, const Target *target, const Origin *origin,
				 const NetworkOptions *options)
{
	const char *columns = target->columns[target->structure_column].quoted;
	const char *values = network_expression(call, target, origin, options);

	if (target->name_column >= 0 && origin->stem != NULL)
	{
		columns = arena_printf(call->arena, "%s, %s", columns,
							   target->columns[target->name_column].quoted);
		values = arena_printf(call->arena, "%s, $%d", values, add_parameter(call, origin->stem));
	}
	return target_insert_statement(target, columns, values, call->arena);
}

static const char *
add_hint(const char *message, const PGresult *result, Arena *arena)
{
	const char *hint = error_field(result, PG_DIAG_MESSAGE_HINT);

	if (*hint == '\0' || *message == '\0')
		return message;
	return arena_printf(arena, "%s%s  %s", message,
						span_end(span_of(message))[-1] == '.' ? "" : ".",
						hint_for_command_line(hint, arena));
}

/* The readers say in notices what they have chosen. */
static void
show_choice(void *argument, const PGresult *notice)
{
	RecordBatch *batch = argument;

	if (strcmp(error_field(notice, PG_DIAG_SEVERITY_NONLOCALIZED), "NOTICE") != 0)
		pass_on_notice(NULL, notice);
	else
		load_note("%s: %s", batch->origin->name,
				  add_hint(error_field(notice, PG_DIAG_MESSAGE_PRIMARY), notice, &batch->arena));
}

static void
refuse_file(Store *store, RecordBatch *batch, const PGresult *result)
{
	Refusal refusal = sql_refusal(store->connection, result, &batch->arena);

	refusal.reason = add_hint(refusal.reason, result, &batch->arena);
	if (strcmp(error_field(result, PG_DIAG_SQLSTATE), INVALID_PARAMETER_VALUE) == 0)
		load_fail("%s: %s", batch->origin->name, refusal.reason);
	store_refuse(store, batch->records, refusal);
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
	PQsetNoticeReceiver(store->connection, show_choice, batch);
	result =
		PQexecParams(store->connection, statement, call.count, NULL, call.values, NULL, NULL, 0);
	PQsetNoticeReceiver(store->connection, pass_on_notice, NULL);
	if (PQresultStatus(result) != PGRES_COMMAND_OK)
		refuse_file(store, batch, result);
	else if (store->target->uses_on_conflict && sql_row_count(result) == 0)
		store_refuse(store, batch->records, target_duplicate(store->target));
	store->stored += sql_row_count(result);
	sql_run(store->connection,
			PQresultStatus(result) == PGRES_COMMAND_OK ? KEEP_ATTEMPT : UNDO_ATTEMPT);
	PQclear(result);
}
