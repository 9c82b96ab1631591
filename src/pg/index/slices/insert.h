/* Adding one row to a motif index. */
#ifndef MOTIF_SLICES_INSERT_H
#define MOTIF_SLICES_INSERT_H

#include "pg/index/slices/pages.h"

/* Adds a row of the index's kind, or a NULL, making room if need be. */
extern void insert_row(Relation index, Relation heap, const IndexRow *row);

/* The index's kind.  If it has none yet, it takes the one offered. */
extern RowKind settle_row_kind(Relation index, RowKind offered);

#endif
