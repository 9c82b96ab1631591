/* The occurrences of a pattern, one for each call. */
#include "pg/net/search/arguments.h"

#include "executor/executor.h"
#include "utils/memutils.h"

PG_FUNCTION_INFO_V1(netgraph_match_stream);

/* Unlike a FuncCallContext it outlives a set, so a join plans its pattern only once. */
typedef struct MatchStream
{
	SearchArguments arguments;
	bool is_open;

	MemoryContext context; /* of all that follows */
	Arena arena;
	Network network;
	NetSearch *search;
	int *nodes;
	int64 room;
} MatchStream;

static MatchStream *
stream_of(FmgrInfo *flinfo)
{
	MatchStream *stream = flinfo->fn_extra;

	if (stream != NULL)
		return stream;
	stream = MemoryContextAllocZero(flinfo->fn_mcxt, sizeof(MatchStream));
	init_search_arguments(&stream->arguments, flinfo->fn_mcxt);
	stream->context = AllocSetContextCreate(flinfo->fn_mcxt, "motif matches", ALLOCSET_SMALL_SIZES);
	return flinfo->fn_extra = stream;
}

/* The executor calls this too, if it stops early or starts again. */
static void
close_stream(Datum argument)
{
	MatchStream *stream = (MatchStream *) DatumGetPointer(argument);

	stream->is_open = false;
	MemoryContextReset(stream->context);
}

static void
open_stream(MatchStream *stream, FunctionCallInfo fcinfo)
{
	MemoryContext caller;
	NetQuery *query;

	stream->room = PG_ARGISNULL(3) ? PG_INT64_MAX : PG_GETARG_INT64(3);
	stream->search = NULL;
	if (PG_ARGISNULL(0) || PG_ARGISNULL(1) || PG_ARGISNULL(2) || PG_ARGISNULL(4))
		return;
	if (stream->room < 0)
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				errmsg("max_matches must not be negative, but is %lld", (long long) stream->room));
	caller = MemoryContextSwitchTo(stream->context);
	arena_init(&stream->arena, stream->context);
	query = prepare_search(&stream->arguments, PG_GETARG_DATUM(0), PG_GETARG_DATUM(1),
						   PG_GETARG_BOOL(2) ? MATCH_INDUCED : MATCH_PLAIN, PG_GETARG_JSONB_P(4),
						   &stream->network);
	if (query != NULL)
	{
		stream->search = net_search_start(query, &stream->network, &stream->arena);
		stream->nodes = ARENA_ARRAY(&stream->arena, int, query->labels.pattern.node_count);
	}
	MemoryContextSwitchTo(caller);
}

static void
push_name(JsonbParseState **state, JsonbIteratorToken token, const Network *network, int node)
{
	JsonbValue name = {.type = jbvString};

	name.val.string.val = unconstify(char *, dictionary_string(&network->names, node));
	name.val.string.len = dictionary_length(&network->names, node);
	pushJsonbValue(state, token, &name);
}

static Datum
match_datum(const MatchStream *stream)
{
	const Network *pattern = &stream->arguments.query->labels.pattern;
	JsonbParseState *state = NULL;

	pushJsonbValue(&state, WJB_BEGIN_OBJECT, NULL);
	for (int node = 0; node < pattern->node_count; node++)
	{
		push_name(&state, WJB_KEY, pattern, node);
		push_name(&state, WJB_VALUE, &stream->network, stream->nodes[node]);
	}
	return JsonbPGetDatum(JsonbValueToJsonb(pushJsonbValue(&state, WJB_END_OBJECT, NULL)));
}

Datum
netgraph_match_stream(PG_FUNCTION_ARGS)
{
	ReturnSetInfo *result = (ReturnSetInfo *) fcinfo->resultinfo;
	MatchStream *stream;

	if (result == NULL || !IsA(result, ReturnSetInfo))
		ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
				errmsg("set-valued function called in context that cannot accept a set"));
	stream = stream_of(fcinfo->flinfo);
	if (!stream->is_open)
	{
		open_stream(stream, fcinfo);
		RegisterExprContextCallback(result->econtext, close_stream, PointerGetDatum(stream));
		stream->is_open = true;
	}
	if (stream->search != NULL && stream->room-- > 0 &&
		net_search_next(stream->search, stream->nodes))
	{
		result->isDone = ExprMultipleResult;
		return match_datum(stream);
	}
	UnregisterExprContextCallback(result->econtext, close_stream, PointerGetDatum(stream));
	close_stream(PointerGetDatum(stream));
	result->isDone = ExprEndResult;
	PG_RETURN_NULL();
}
