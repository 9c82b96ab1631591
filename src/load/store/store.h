/* Stores batches in the table, and finds the rows that it refuses or already has. */
#ifndef MOTIF_LOAD_STORE_H
#define MOTIF_LOAD_STORE_H

#include "load/store/attempt.h"

/* How many rows lie between events of one kind. */
typedef struct Spacing
{
	int64_t since_last;
	int64_t mean; /* of the latest gaps, or NO_EVENT_YET */
} Spacing;

typedef struct Store
{
	PGconn *connection;
	const Target *target;
	int64_t stored;
	int64_t skipped;

	Attempt attempt;	   /* the one that was sent last */
	int suspects_end;	   /* a row of the batch before this one has made an attempt fail */
	Spacing copy_stoppers; /* refused rows and duplicates */
	Spacing insert_stoppers;

	/* The server finds bad structures.  Near those, the loader reads all of them first. */
	int batches_to_check;

	/*
	 * The server reads a SMILES sooner than a molfile.  So a lone job turns as many molfiles into
	 * SMILES as it has time for while the server is busy.
	 */
	bool shares_molfiles;
	int server_share; /* of CHECK_ALL */
} Store;

extern Store store_create(PGconn *connection, const Target *target, bool shares_molfiles);

/* Makes a batch's rows.  The batch before it may be started and not yet finished. */
extern void store_prepare(Store *store, RecordBatch *batch);

/* Sends the first of a batch's rows, and does not wait. */
extern void store_start(Store *store, RecordBatch *batch);

/* Waits, sends the rest, and gives a reason to each record that is rejected. */
extern void store_finish(Store *store, RecordBatch *batch);

/* Counts a record that the table has not taken as skipped, or else rejects it. */
extern void store_refuse(Store *store, BatchRecord *record, Refusal refusal);

#endif
