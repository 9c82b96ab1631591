#include "pg/index/gist/options.h"

#include "access/reloptions.h"

PG_FUNCTION_INFO_V1(molgraph_gist_options);

Datum
molgraph_gist_options(PG_FUNCTION_ARGS)
{
	local_relopts *options = (local_relopts *) PG_GETARG_POINTER(0);

	init_local_reloptions(options, sizeof(GistOptions));
	add_local_int_reloption(options, "siglen", "signature length in bytes", DEFAULT_SIGNATURE_BYTES,
							MIN_SIGNATURE_BYTES, MAX_SIGNATURE_BYTES,
							offsetof(GistOptions, siglen));
	PG_RETURN_VOID();
}
