/* netgraph: input, output and equality. */
#include "pg/ordering.h"

#include "net/io/dot.h"
#include "pg/net/netgraph_value.h"
#include "pg/problems.h"
#include "pg/wire.h"

PG_FUNCTION_INFO_V1(netgraph_in);
PG_FUNCTION_INFO_V1(netgraph_out);
PG_FUNCTION_INFO_V1(netgraph_recv);
PG_FUNCTION_INFO_V1(netgraph_send);

static Datum
read_dot(const char *input, struct Node *context)
{
	Arena arena;
	Problem problem;
	Network network;
	Datum result = 0;

	arena_init(&arena, NULL);
	if (network_from_dot(input, &arena, &problem, &network))
		result = netgraph_datum(&network);
	else
		report_bad_input(context, "DOT", input, &problem, NULL);
	arena_release(&arena);
	return result;
}

static char *
write_dot(Datum datum)
{
	Network network = netgraph_view(datum);
	char *dot = network_to_dot(&network);

	netgraph_release(&network, datum);
	return dot;
}

Datum
netgraph_in(PG_FUNCTION_ARGS)
{
	return read_dot(PG_GETARG_CSTRING(0), fcinfo->context);
}

Datum
netgraph_out(PG_FUNCTION_ARGS)
{
	PG_RETURN_CSTRING(write_dot(PG_GETARG_DATUM(0)));
}

Datum
netgraph_recv(PG_FUNCTION_ARGS)
{
	return read_dot(receive_text_form((StringInfo) PG_GETARG_POINTER(0), "netgraph"), NULL);
}

Datum
netgraph_send(PG_FUNCTION_ARGS)
{
	PG_RETURN_BYTEA_P(send_text_form(write_dot(PG_GETARG_DATUM(0))));
}

static Bytes
structure_span(Datum datum, Bytes *contents)
{
	Bytes span;

	*contents = versioned_bytes(datum, "netgraph", NETWORK_FORMAT);
	span.data = network_structure(contents->data, &span.size);
	return span;
}

DEFINE_ORDERING(netgraph, structure_span);
