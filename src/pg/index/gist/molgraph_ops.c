/* The GiST operator class for molgraph. */
#include "pg/index/gist/signature_key.h"

#include "access/reloptions.h"

#include "pg/index/gist/options.h"
#include "pg/mol/mol_value.h"
#include "pg/mol/screening.h"

PG_FUNCTION_INFO_V1(molgraph_gist_options);
PG_FUNCTION_INFO_V1(molgraph_gist_compress);
PG_FUNCTION_INFO_V1(molgraph_gist_consistent);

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

static void
sign_value(Datum value, uint8_t *signature, int word_count)
{
	sign_molgraph(molgraph_bytes(value), signature, word_count);
}

Datum
molgraph_gist_compress(PG_FUNCTION_ARGS)
{
	return compress_to_signature(fcinfo, SIGNATURE_SCHEME, sign_value);
}

Datum
molgraph_gist_consistent(PG_FUNCTION_ARGS)
{
	const GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	Strategy kind = (Strategy) PG_GETARG_UINT16(2);
	Key key = key_view(entry->key);
	MolQuery *query = cached_query(fcinfo, 1, kind);

	*(bool *) PG_GETARG_POINTER(4) = true;
	if (!key_is_of_scheme(entry, key, SIGNATURE_SCHEME))
		PG_RETURN_BOOL(true);
	if (unlikely(query->signature_words != key.size / 8))
		query_prepare_for_index(query, key.size / 8);

	/* A union says nothing about which bits the rows below it lack. */
	if (kind == STRATEGY_WITHIN && !GIST_LEAF(entry))
		PG_RETURN_BOOL(true);
	PG_RETURN_BOOL(query_admits(query, key.bits));
}
