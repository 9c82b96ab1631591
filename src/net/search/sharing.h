/* Counting occurrences that share no edge, or no node: Henneges' concepts F2 and F3. */
#ifndef MOTIF_SHARING_H_SHARING_H
#define MOTIF_SHARING_H_SHARING_H

#include "net/search/state.h"

/* What two occurrences may share. */
typedef enum Sharing
{
	SHARE_ANYTHING,
	SHARE_NODES,
	SHARE_NOTHING,
} Sharing;

extern int64_t count_greedily(NetSearch *search, Sharing sharing);

#endif
