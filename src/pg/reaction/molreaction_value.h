/* The contents of a molreaction. */
#ifndef MOTIF_MOLREACTION_VALUE_H
#define MOTIF_MOLREACTION_VALUE_H

#include "pg/values.h"

#include "react/reaction.h"

static inline Bytes
molreaction_bytes(Datum datum)
{
	return versioned_bytes(datum, "molreaction", REACTION_FORMAT);
}

static inline Reaction
molreaction_view(Datum datum)
{
	Bytes bytes = molreaction_bytes(datum);

	return reaction_view(bytes.data, bytes.size);
}

#endif
