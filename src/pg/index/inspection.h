/* Rights and locks for the functions that look into an index that their caller names. */
#ifndef MOTIF_INSPECTION_H
#define MOTIF_INSPECTION_H

#include "pg/compat.h"

#include "nodes/pg_list.h"
#include "utils/relcache.h"

/*
 * Requires that the caller may read every row of the table.  Locks the table, then the index, and
 * returns the OIDs of the index and of any partitions of it.
 */
extern List *lock_for_inspection(Oid index);

/* Refuses an index whose pages are incomplete or out of this backend's reach. */
extern void require_readable_index(Relation index);

#endif
