/* The stored fingerprint: a version, a scheme, a radius, a spare byte, a bit count and the bits. */
#ifndef MOTIF_FINGERPRINT_VALUE_H
#define MOTIF_FINGERPRINT_VALUE_H

#include "pg/values.h"

#include "fingerprint/fingerprint.h"
#include "fingerprint/similarity.h"

#define FINGERPRINT_FORMAT 1
#define FINGERPRINT_HEADER_BYTES 8

/* Added to the scheme of the bits that stand for a countprint in an index. */
#define SCHEME_OF_COUNTS 0x40

/* Only fingerprints of one kind can be compared. */
typedef struct FingerprintKind
{
	uint16 scheme;
	uint16 radius; /* of Morgan fingerprints */
	int32 bit_count;
} FingerprintKind;

typedef struct Fingerprint
{
	FingerprintKind kind;
	int size;
	const uint8_t *bits;
} Fingerprint;

static inline Fingerprint
fingerprint_of_bytes(Bytes bytes)
{
	return (Fingerprint){{bytes.data[1], bytes.data[2], (int32) load_u32(bytes.data + 4)},
						 bytes.size - FINGERPRINT_HEADER_BYTES,
						 bytes.data + FINGERPRINT_HEADER_BYTES};
}

static inline Bytes
fingerprint_bytes(Datum datum)
{
	return versioned_bytes(datum, "fingerprint", FINGERPRINT_FORMAT);
}

static inline Fingerprint
fingerprint_view(Datum datum)
{
	return fingerprint_of_bytes(fingerprint_bytes(datum));
}

/* A value with no bit set; "bits" gets where to set them.  Checks the bit count. */
extern Datum fingerprint_create(FingerprintKind kind, uint8_t **bits);

/* Whether the bytes are those of a fingerprint, for input that may be anything. */
extern bool fingerprint_is_well_formed(Bytes bytes);

extern void report_unlike_fingerprints(FingerprintKind a, FingerprintKind b)
	__attribute__((noreturn));

static inline bool
fingerprints_are_alike(FingerprintKind a, FingerprintKind b)
{
	return a.scheme == b.scheme && a.radius == b.radius && a.bit_count == b.bit_count;
}

static inline void
require_alike(FingerprintKind a, FingerprintKind b)
{
	if (unlikely(!fingerprints_are_alike(a, b)))
		report_unlike_fingerprints(a, b);
}

#endif
