/* Adjacency matrices and Matrix Market files.  The length of the input chooses the options. */
#include "../networks.h"

FUZZ_TARGET(matrix)
{
	static const TableOptions choices[] = {
		{0},
		{DIRECTION_DIRECTED},
		{DIRECTION_UNDIRECTED},
		{.header = HEADER_PRESENT},
		{.header = HEADER_ABSENT},
	};
	const TableOptions *options = &choices[input.length % COUNT_OF(choices)];
	Remarks remarks;
	Problem problem;
	Network network;

	return is_server_text(input) && check_outcome(network_from_matrix(input.chars, options, arena,
																	  &remarks, &problem, &network),
												  &network, &problem, arena);
}
