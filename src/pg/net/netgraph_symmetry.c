/* Isomorphism, canonical form, orbits and the names of shapes. */
#include "pg/net/node_rows.h"

#include "utils/builtins.h"

#include "net/canon/isomorphism.h"
#include "net/canon/nauty_search.h"
#include "net/canon/shape_names.h"

PG_FUNCTION_INFO_V1(netgraph_isomorphic);
PG_FUNCTION_INFO_V1(netgraph_isomorphism);
PG_FUNCTION_INFO_V1(netgraph_canonical);
PG_FUNCTION_INFO_V1(netgraph_orbits);
PG_FUNCTION_INFO_V1(motif_name);

/* Runs a function on the first argument, and frees nauty's memory after an error too. */
static Datum
with_nauty(FunctionCallInfo fcinfo, Datum (*function)(FunctionCallInfo, const Network *, Arena *))
{
	Network network = netgraph_argument(fcinfo, 0);
	StackArena stack;
	volatile Datum result = 0;

	PG_TRY();
	{
		result = function(fcinfo, &network, arena_on_stack(&stack));
	}
	PG_CATCH();
	{
		nauty_release();
		PG_RE_THROW();
	}
	PG_END_TRY();
	arena_release(&stack.arena);
	return result;
}

static Datum
test_isomorphism(FunctionCallInfo fcinfo, const Network *a, Arena *arena)
{
	Network b = netgraph_argument(fcinfo, 1);

	PG_RETURN_BOOL(network_isomorphism(a, &b, arena) != NULL);
}

static Datum
list_isomorphism(FunctionCallInfo fcinfo, const Network *a, Arena *arena)
{
	Network b = netgraph_argument(fcinfo, 1);
	const int *images = network_isomorphism(a, &b, arena);

	start_rows(fcinfo);
	for (int node = 0; node < a->node_count && images != NULL; node++)
		return_text_row(fcinfo, dictionary_string(&a->names, node),
						dictionary_string(&b.names, images[node]), NULL);
	return (Datum) 0;
}

static Datum
make_canonical(FunctionCallInfo fcinfo, const Network *network, Arena *arena)
{
	NetworkBuilder builder;

	network_canonical(network, &builder, arena);
	return netgraph_from_builder(&builder);
}

static Datum
list_orbits(FunctionCallInfo fcinfo, const Network *network, Arena *arena)
{
	return_node_classes(fcinfo, network, network_orbits(network, arena));
	return (Datum) 0;
}

Datum
netgraph_isomorphic(PG_FUNCTION_ARGS)
{
	return with_nauty(fcinfo, test_isomorphism);
}

Datum
netgraph_isomorphism(PG_FUNCTION_ARGS)
{
	return with_nauty(fcinfo, list_isomorphism);
}

Datum
netgraph_canonical(PG_FUNCTION_ARGS)
{
	return with_nauty(fcinfo, make_canonical);
}

Datum
netgraph_orbits(PG_FUNCTION_ARGS)
{
	return with_nauty(fcinfo, list_orbits);
}

Datum
motif_name(PG_FUNCTION_ARGS)
{
	Network network = netgraph_argument(fcinfo, 0);
	const char *name = network_shape_name(&network);

	if (name == NULL)
		PG_RETURN_NULL();
	PG_RETURN_TEXT_P(cstring_to_text(name));
}
