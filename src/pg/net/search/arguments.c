#include "pg/net/search/arguments.h"

#include "miscadmin.h"
#include "utils/memutils.h"

void
init_search_arguments(SearchArguments *arguments, MemoryContext context)
{
	*arguments = (SearchArguments){context};
	arena_init(&arguments->query_arena, context);
	arena_init(&arguments->hierarchy_arena, context);
}

SearchArguments *
search_arguments(FunctionCallInfo fcinfo)
{
	FmgrInfo *flinfo = fcinfo->flinfo;

	if (flinfo->fn_extra == NULL)
	{
		flinfo->fn_extra = MemoryContextAlloc(flinfo->fn_mcxt, sizeof(SearchArguments));
		init_search_arguments(flinfo->fn_extra, flinfo->fn_mcxt);
	}
	return flinfo->fn_extra;
}

static void report_bad_hierarchy(const char *detail) __attribute__((noreturn));

static void
report_bad_hierarchy(const char *detail)
{
	ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE), errmsg("label_parents is not valid"),
			errdetail_internal("%s", detail),
			errhint("Map each label to its parent class, as in {\"kinase\": \"enzyme\"}."));
}

static Span
jsonb_span(const JsonbValue *value)
{
	return (Span){value->val.string.val, value->val.string.len};
}

static Hierarchy *
read_hierarchy(Jsonb *label_parents, Arena *arena)
{
	JsonbIterator *iterator = JsonbIteratorInit(&label_parents->root);
	Hierarchy *hierarchy = hierarchy_create(arena);
	JsonbValue label;
	JsonbValue parent;
	const char *cyclic;

	if (JsonbIteratorNext(&iterator, &label, true) != WJB_BEGIN_OBJECT)
		report_bad_hierarchy("It is not a JSON object.");
	while (JsonbIteratorNext(&iterator, &label, true) == WJB_KEY)
	{
		CHECK_FOR_INTERRUPTS();
		JsonbIteratorNext(&iterator, &parent, true);
		if (parent.type == jbvString)
			hierarchy_add(hierarchy, jsonb_span(&label), jsonb_span(&parent));
		else if (parent.type != jbvNull)
			report_bad_hierarchy(psprintf("The parent of \"%s\" is not a string.",
										  pnstrdup(label.val.string.val, label.val.string.len)));
	}
	cyclic = hierarchy_finish(hierarchy);
	if (cyclic != NULL)
		report_bad_hierarchy(psprintf("The label \"%s\" is its own ancestor.", cyclic));
	return hierarchy;
}

static void
update_hierarchy(SearchArguments *arguments, const Jsonb *label_parents)
{
	Size size = VARSIZE(label_parents);
	Jsonb *copy;

	if (arguments->label_parents != NULL && VARSIZE(arguments->label_parents) == size &&
		memcmp(arguments->label_parents, label_parents, size) == 0)
		return;
	arguments->query = NULL;
	arguments->label_parents = NULL;
	arena_release(&arguments->hierarchy_arena);
	copy = memcpy(arena_alloc(&arguments->hierarchy_arena, size), label_parents, size);
	arguments->hierarchy = read_hierarchy(copy, &arguments->hierarchy_arena);
	arguments->label_parents = copy;
}

static void
update_query(SearchArguments *arguments, Network pattern, MatchMode mode)
{
	const NetQuery *query = arguments->query;
	Arena *arena = &arguments->query_arena;

	if (query != NULL && query->mode == mode && query->labels.pattern.size == pattern.size &&
		memcmp(query->labels.pattern.bytes, pattern.bytes, pattern.size) == 0)
		return;
	arguments->query = NULL;
	arena_release(arena);
	network_view(memcpy(arena_alloc(arena, pattern.size), pattern.bytes, pattern.size),
				 pattern.size, &pattern);
	arguments->query = net_query(&pattern, mode, arguments->hierarchy, arena);
}

NetQuery *
prepare_search(SearchArguments *arguments, Datum whole, Datum part, MatchMode mode,
			   const Jsonb *label_parents, Network *network)
{
	Network pattern = netgraph_cached_view(&arguments->pattern, arguments->context, part);

	*network = netgraph_cached_view(&arguments->network, arguments->context, whole);
	if (directions_clash(network, &pattern))
		ereport(ERROR, errcode(ERRCODE_INVALID_PARAMETER_VALUE),
				network->is_directed
					? errmsg("cannot match an undirected pattern in a directed network")
					: errmsg("cannot match a directed pattern in an undirected network"),
				errhint("To ignore direction, apply netgraph_undirected() to the %s.",
						network->is_directed ? "network" : "pattern"));
	if (label_parents != NULL)
		update_hierarchy(arguments, label_parents);
	if (!has_room_for(network, &pattern))
		return NULL;
	update_query(arguments, pattern, mode);
	return arguments->query;
}
