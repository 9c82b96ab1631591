/*
 * Copies batches into the table.  COPY stops at the first row that the server refuses, so each one
 * runs under a savepoint, and a refused stretch is narrowed down to the rows at fault.
 */
#ifndef MOTIF_LOAD_STORE_H
#define MOTIF_LOAD_STORE_H

#include "load/store/batch.h"
#include "load/store/target.h"

#define BEGIN_ATTEMPT "SAVEPOINT attempt"
#define KEEP_ATTEMPT "RELEASE attempt"
#define UNDO_ATTEMPT "ROLLBACK TO attempt; RELEASE attempt"

typedef struct Store
{
	PGconn *connection;
	const Target *target;
	int64_t stored;

	/* The server finds bad structures.  Near those, the loader reads all of them first. */
	int batches_to_check;

	/*
	 * The server reads a SMILES sooner than a molfile.  So a lone job turns as many molfiles into
	 * SMILES as it has time for while the server is busy.
	 */
	bool shares_molfiles;
	int server_share; /* of CHECK_ALL */
} Store;

/* Makes a batch's rows.  The batch before it may be started and not yet finished. */
extern void store_prepare(Store *store, RecordBatch *batch);

/* Sends a batch's rows, and does not wait. */
extern void store_start(Store *store, RecordBatch *batch);

/* Waits, and gives a reason to each record that the server refuses. */
extern void store_finish(Store *store, RecordBatch *batch);

#endif
