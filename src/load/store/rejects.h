/* The CSV file that gets each rejected record, with its place and the reason. */
#ifndef MOTIF_LOAD_REJECTS_H
#define MOTIF_LOAD_REJECTS_H

#include <pthread.h>
#include <stdio.h>

#include "load/options.h"
#include "load/store/batch.h"

typedef struct Rejects
{
	pthread_mutex_t lock;
	const char *path;
	const char *stem;
	FILE *file;
	int64_t count;
	int most;
	Arena arena;
} Rejects;

/*
 * A file that the user names is written in any case.  Otherwise one is named after "stem" when the
 * first record is rejected, and replaces no other.
 */
extern void rejects_open(Rejects *rejects, const Options *options, const char *stem);

/* Writes those of a batch's records that have a reason.  Any thread may call it. */
extern void rejects_add(Rejects *rejects, const RecordBatch *batch);

extern void rejects_close(Rejects *rejects);

#endif
