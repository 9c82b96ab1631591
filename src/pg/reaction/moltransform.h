/* The contents of a moltransform: this version, then its reaction SMARTS with a terminator. */
#ifndef MOTIF_MOLTRANSFORM_H
#define MOTIF_MOLTRANSFORM_H

#include "pg/values.h"

#define MOLTRANSFORM_FORMAT 1

static inline Bytes
moltransform_bytes(Datum datum)
{
	return versioned_bytes(datum, "moltransform", MOLTRANSFORM_FORMAT);
}

static inline const char *
moltransform_smarts(Datum datum)
{
	return (const char *) moltransform_bytes(datum).data + 1;
}

/* For a SMARTS that is known to be good. */
extern Datum moltransform_datum(const char *smarts);

#endif
