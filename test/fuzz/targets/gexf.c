/* GEXF files. */
#include "../networks.h"

FUZZ_TARGET(gexf)
{
	return check_attribute_format(network_from_gexf, input, arena);
}
