/* The pending list: a ring of rows that are not yet in a segment. */
#ifndef MOTIF_SLICES_PENDING_H
#define MOTIF_SLICES_PENDING_H

#include "pg/index/slices/change.h"

/* Adds a row of the index's kind, or a NULL.  False if the list is full. */
extern bool try_append_row(Relation index, const IndexRow *row);

/* The index's kind.  If it has none yet and no row is pending, it takes the one offered. */
extern RowKind offer_row_kind(Relation index, RowKind offered);

typedef void (*RowVisitor)(void *state, const IndexRow *row);

/* Needs the metapage locked, or the maintenance lock. */
extern void visit_pending_rows(Relation index, int word_count, uint64 start, uint64 end,
							   RowVisitor visit, void *state);

/* Turns the pending rows into a segment. */
extern void flush_pending_rows(Change *change);

/* If the list is full, flushes it and publishes the change.  Long work calls this between steps. */
extern void unblock_inserts(Change *change);

#endif
