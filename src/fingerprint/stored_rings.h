/* The rings of an unpacked molecule, which is stored with only what its atoms know of them. */
#ifndef MOTIF_FINGERPRINT_STORED_RINGS_H
#define MOTIF_FINGERPRINT_STORED_RINGS_H

#include "chem/perceive/rings.h"

static inline void
find_stored_rings(Draft *draft)
{
	Problem problem;

	draft->problem = &problem;
	if (!find_rings(draft))
		host_refuse("cannot find the rings of the molecule", problem.detail);
	draft->problem = NULL;
}

#endif
