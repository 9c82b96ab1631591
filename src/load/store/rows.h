/* Turns records into the table's rows. */
#ifndef MOTIF_LOAD_ROWS_H
#define MOTIF_LOAD_ROWS_H

#include "load/store/batch.h"
#include "load/store/target.h"

#define CHECK_ALL 16

/*
 * Gives each record of a batch a row or a reason.  Of each CHECK_ALL records, "checked" have their
 * structures read here; see compound_read().
 */
extern void rows_make(RecordBatch *batch, const Target *target, int checked);

#endif
