/* The nodes that a step could take, given those before it. */
#ifndef MOTIF_CANDIDATES_H_CANDIDATES_H
#define MOTIF_CANDIDATES_H_CANDIDATES_H

#include "net/search/state.h"

/* The steps that this one relies on must be placed.  It may list placed nodes. */
extern NodeList list_candidates(NetSearch *search, int number);

#endif
