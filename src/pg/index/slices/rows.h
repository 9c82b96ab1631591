/* How a motif index applies an IndexedType: values become rows, and scan keys conditions. */
#ifndef MOTIF_SLICES_ROWS_H
#define MOTIF_SLICES_ROWS_H

#include "pg/index/slices/format.h"

#include "access/skey.h"

#include "pg/index/indexed_type.h"

/* That of a new index; for fingerprints, none. */
extern RowKind first_row_kind(const IndexedType *type);
extern RowKind row_kind_of(const IndexedType *type, Datum value);

/* Both raise an error if the value is of another kind than the index.  The row must be zeroed. */
extern void fill_row(const IndexedType *type, RowKind kind, ItemPointer tid, Datum value,
					 bool is_null, IndexRow *row);
extern Condition condition_of_key(Relation index, const ScanKeyData *key, RowKind kind,
								  Arena *arena);

#endif
