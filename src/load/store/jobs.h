/* The threads that turn batches into rows, each with a connection and a transaction of its own. */
#ifndef MOTIF_LOAD_JOBS_H
#define MOTIF_LOAD_JOBS_H

#include "load/store/rejects.h"
#include "load/store/store.h"

typedef struct Jobs Jobs;

typedef struct RowCounts
{
	long long stored;
	long long skipped; /* as duplicates */
} RowCounts;

/* The first job carries on in the transaction that target_prepare() began. */
extern Jobs *jobs_start(PGconn *connection, const Target *target, const Options *options,
						Rejects *rejects, Arena *arena);

/* Takes over the batch.  Waits while the jobs are behind, which keeps memory constant. */
extern void jobs_submit(Jobs *jobs, RecordBatch *batch);

/* Waits for the last batch. */
extern RowCounts jobs_finish(Jobs *jobs);
extern void jobs_commit(Jobs *jobs);

/* With a stack that any molecule fits. */
extern pthread_t start_thread(void *(*run)(void *), void *argument);

#endif
