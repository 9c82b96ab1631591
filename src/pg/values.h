/* From Datums to the bytes of a stored value, and back. */
#ifndef MOTIF_VALUES_H
#define MOTIF_VALUES_H

#include "pg/compat.h"

/* A value's contents, at any alignment. */
typedef struct Bytes
{
	const uint8_t *data;
	int size;
} Bytes;

static inline bool
bytes_are_equal(Bytes a, Bytes b)
{
	return a.size == b.size && memcmp(a.data, b.data, a.size) == 0;
}

/* Copies only a value that is compressed or out of line. */
static inline Bytes
datum_bytes(Datum datum)
{
	struct varlena *value = (struct varlena *) DatumGetPointer(datum);

	if (unlikely(VARATT_IS_COMPRESSED(value) || VARATT_IS_EXTERNAL(value)))
		value = pg_detoast_datum_packed(value);
	return (Bytes){(const uint8_t *) VARDATA_ANY(value), (int) VARSIZE_ANY_EXHDR(value)};
}

extern Datum bytes_datum(const void *data, int size);

/* Frees any copy that datum_bytes() made.  Functions that btree and hash call must. */
extern void release_bytes(Bytes bytes, Datum datum);

extern void report_unknown_format(const char *type, int version) __attribute__((noreturn));

/* Every stored value starts with the version of its format. */
static inline Bytes
versioned_bytes(Datum datum, const char *type, int version)
{
	Bytes bytes = datum_bytes(datum);

	if (unlikely(bytes.data[0] != version))
		report_unknown_format(type, bytes.data[0]);
	return bytes;
}

#endif
