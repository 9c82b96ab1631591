/* Edge lists.  The length of the input chooses what is given of the layout. */
#include "../networks.h"

#include "net/io/table/survey.h"

FUZZ_TARGET(edge_list)
{
	static const TableOptions choices[] = {
		{0},
		{DIRECTION_DIRECTED},
		{DIRECTION_DIRECTED, .columns[EDGE_LABEL].number = 3},
		{.columns = {{3}, {1}}, .header = HEADER_PRESENT},
		{.columns[EDGE_TARGET].number = 1, .header = HEADER_ABSENT, .delimiter = ','},
		{DIRECTION_UNDIRECTED, .columns[EDGE_SOURCE].heading = "a", .missing = "NA"},
		{0},
	};
	const TableOptions *options = &choices[input.length % COUNT_OF(choices)];
	Remarks remarks;
	Problem problem;
	Network network;

	survey_network_text(input, arena);
	return is_server_text(input) &&
		   check_outcome(
			   network_from_edge_list(input.chars, options, arena, &remarks, &problem, &network),
			   &network, &problem, arena);
}
