/* Merging segments. */
#ifndef MOTIF_SLICES_MERGE_H
#define MOTIF_SLICES_MERGE_H

#include "pg/index/slices/change.h"

/* Rewrites segments that are small or mostly dead.  Says whether it did. */
extern bool merge_segments(Change *change, bool thoroughly);

#endif
