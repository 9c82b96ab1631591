/* Rights and locks for the functions that look into an index that their caller names. */
#ifndef MOTIF_INSPECTION_H
#define MOTIF_INSPECTION_H

#include "pg/compat.h"

#include "nodes/execnodes.h"
#include "utils/relcache.h"

/*
 * Requires that the caller may read every row of the table.  Locks the table, then the index, and
 * returns the OIDs of the index and of any partitions of it.
 */
extern List *lock_for_inspection(Oid index);

/* Refuses an index whose pages are incomplete or out of this backend's reach. */
extern void require_readable_index(Relation index);

typedef void (*IndexInspector)(Relation table, Relation index, IndexInfo *info, void *state);

/*
 * Index expressions and predicates are the table owner's code.  This calls the inspector as the
 * server runs maintenance: as that owner, under a search_path that nobody else can add to, and
 * undoing any setting that the code changes.  "function" is the SQL function that is running.
 */
extern void inspect_as_owner(Relation index, Oid function, IndexInspector inspect, void *state);

#endif
