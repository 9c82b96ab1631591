#include "pg/index/gist/signature_key.h"

#include "utils/rel.h"

#include "pg/index/gist/options.h"
#include "pg/mol/screening.h"

Datum
compress_to_signature(FunctionCallInfo fcinfo, int scheme, SignValue sign)
{
	GISTENTRY *entry = (GISTENTRY *) PG_GETARG_POINTER(0);
	int word_count =
		gist_signature_words(PG_HAS_OPCLASS_OPTIONS() ? PG_GET_OPCLASS_OPTIONS() : NULL);
	uint8_t *header;
	Datum key;

	if (!entry->leafkey)
		return compress_inner_key(entry);
	key = key_create(8 * word_count, &header);
	header[0] = (uint8_t) scheme;
	sign(entry->key, header + KEY_HEADER_BYTES, word_count);
	return key_entry(entry, key);
}

/* One warning for each backend is enough; the answers are right, only slow. */
bool
key_is_of_scheme(const GISTENTRY *entry, Key key, int scheme)
{
	static Oid warned_about = InvalidOid;

	if (likely(key.header[0] == scheme))
		return true;
	if (key.header[0] != KEY_UNKNOWN && warned_about != RelationGetRelid(entry->rel))
	{
		warn_of_signature_scheme(entry->rel);
		warned_about = RelationGetRelid(entry->rel);
	}
	return false;
}
