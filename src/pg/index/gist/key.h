/*
 * A GiST key is a bytea: a header and a string of bits.  A leaf has its row's bits, an inner key
 * the union of those below it.
 */
#ifndef MOTIF_GIST_KEY_H
#define MOTIF_GIST_KEY_H

#include "pg/fingerprint/fingerprint_value.h"

#include "access/gist.h"

/*
 * The header says how the bits were made.  Its first byte is a SIGNATURE_SCHEME; or KEY_UNKNOWN,
 * for an inner key that has no bits and admits every query; or KEY_FINGERPRINT plus a Scheme, and
 * then the radius and the bit count follow.
 */
#define KEY_HEADER_BYTES 4
#define KEY_UNKNOWN 0
#define KEY_FINGERPRINT 0x80

typedef struct Key
{
	const uint8_t *header;
	const uint8_t *bits;
	int size; /* of the bits */
} Key;

static inline Key
key_view(Datum datum)
{
	Bytes bytes = datum_bytes(datum);

	return (Key){bytes.data, bytes.data + KEY_HEADER_BYTES, bytes.size - KEY_HEADER_BYTES};
}

/* An all-zero key.  "header" gets its start, and the bits follow. */
extern Datum key_create(int size, uint8_t **header);

/* The entry that a compress function returns for a new key. */
extern Datum key_entry(const GISTENTRY *original, Datum key);

static inline FingerprintKind
key_fingerprint_kind(Key key)
{
	return (FingerprintKind){key.header[0] - KEY_FINGERPRINT, key.header[1],
							 load_u16(key.header + 2)};
}

/* Whether the bits of two keys mean the same. */
static inline bool
keys_are_alike(Key a, Key b)
{
	return a.size == b.size && memcmp(a.header, b.header, KEY_HEADER_BYTES) == 0;
}

/* What a compress function returns for a key that is not a leaf. */
extern Datum compress_inner_key(GISTENTRY *entry);

extern Datum keys_unite(const Key *keys, int count);

#endif
