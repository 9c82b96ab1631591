/* DOT, the text form of a netgraph. */
#include "../networks.h"

#include "net/io/dot.h"

FUZZ_TARGET(dot)
{
	Problem problem;
	Network network;

	return is_server_text(input) &&
		   check_outcome(network_from_dot(input.chars, arena, &problem, &network), &network,
						 &problem, arena);
}
