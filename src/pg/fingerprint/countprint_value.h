/* From a Datum to a countprint, and back. */
#ifndef MOTIF_COUNTPRINT_VALUE_H
#define MOTIF_COUNTPRINT_VALUE_H

#include "pg/values.h"

#include "fingerprint/countprint.h"

static inline Bytes
countprint_bytes(Datum datum)
{
	return versioned_bytes(datum, "countprint", COUNTPRINT_FORMAT);
}

static inline Countprint
countprint_of_datum(Datum datum)
{
	Bytes bytes = countprint_bytes(datum);

	return countprint_view(bytes.data, bytes.size);
}

/* Raises an error if the value would pass a limit. */
extern Datum countprint_of_tally(const FeatureTally *tally, CountprintKind kind);

#endif
