/* The contents of a molgraph or a molpattern. */
#ifndef MOTIF_MOL_VALUE_H
#define MOTIF_MOL_VALUE_H

#include "pg/values.h"

#include "base/lines.h"
#include "chem/molecule.h"

static inline Bytes
molgraph_bytes(Datum datum)
{
	return versioned_bytes(datum, "molgraph", MOLECULE_FORMAT);
}

static inline Molecule
molgraph_view(Datum datum)
{
	Bytes bytes = molgraph_bytes(datum);
	Molecule molecule;

	molecule_view(bytes.data, bytes.size, &molecule);
	return molecule;
}

/* A molpattern is this version, then its SMARTS with a terminator. */
#define MOLPATTERN_FORMAT 1

static inline Bytes
molpattern_bytes(Datum datum)
{
	return versioned_bytes(datum, "molpattern", MOLPATTERN_FORMAT);
}

static inline Datum
molpattern_datum(Span smarts)
{
	char *contents = psprintf("%c%.*s", MOLPATTERN_FORMAT, (int) smarts.length, smarts.chars);
	Datum result = bytes_datum(contents, (int) smarts.length + 2);

	pfree(contents);
	return result;
}

static inline const char *
molpattern_smarts(Bytes bytes)
{
	return (const char *) bytes.data + 1;
}

#endif
