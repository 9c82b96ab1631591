/* RD and RXN files, as motif-load reads them. */
#include "../files.h"

FUZZ_TARGET(rd_file)
{
	ReadOptions options = {.format = input.length % 4 == 0 ? FORMAT_UNKNOWN : FORMAT_RDF,
						   .kind = input.length % 8 == 1 ? KIND_TRANSFORM : KIND_UNKNOWN};

	return check_file(input, &options, arena) > 0;
}
