#include "pg/values.h"

Datum
bytes_datum(const void *data, int size)
{
	struct varlena *value = palloc(VARHDRSZ + size);

	SET_VARSIZE(value, VARHDRSZ + size);
	memcpy(VARDATA(value), data, size);
	return PointerGetDatum(value);
}

void
release_bytes(Bytes bytes, Datum datum)
{
	const struct varlena *value = (const struct varlena *) DatumGetPointer(datum);

	/* These are the forms that tables and indexes hold, and their copies have a long header. */
	if (VARATT_IS_COMPRESSED(value) || VARATT_IS_EXTERNAL_ONDISK(value))
		pfree((void *) (bytes.data - VARHDRSZ));
}

void
report_unknown_format(const char *type, int version)
{
	ereport(ERROR, errcode(ERRCODE_FEATURE_NOT_SUPPORTED),
			errmsg("stored %s has unknown format version %d", type, version),
			errhint("It may have been written by a later release of motif."));
}
