/*
 * Consecutive rows of a batch, sent under one savepoint so that the server keeps all or none.
 * copy.h and insert.h are the two ways to send them.
 */
#ifndef MOTIF_LOAD_ATTEMPT_H
#define MOTIF_LOAD_ATTEMPT_H

#include "load/store/batch.h"
#include "load/store/target.h"

#define BEGIN_ATTEMPT "SAVEPOINT attempt"
#define KEEP_ATTEMPT "RELEASE attempt"
#define UNDO_ATTEMPT "ROLLBACK TO attempt; RELEASE attempt"

typedef struct Attempt
{
	PGconn *connection;
	const Target *target;
	RecordBatch *batch;
	int first; /* of the batch's rows; all have one list of columns */
	int count;
	bool is_insert;

	/* The server's answer. */
	int64_t stored;
	Refusal refusal;
	int refused_row; /* in the batch, or -1 if it is not known */
} Attempt;

#endif
