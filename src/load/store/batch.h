/* Consecutive records of one file, on their way from the reader to a connection. */
#ifndef MOTIF_LOAD_BATCH_H
#define MOTIF_LOAD_BATCH_H

#include "load/read/source.h"

/* A batch's rows fit a socket's buffer, so the server works on them while the next are made. */
#define BATCH_RECORDS 2048
#define BATCH_BYTES (256 << 10)

typedef struct BatchRecord
{
	size_t start; /* in the batch's text */
	size_t length;
	int64_t line;
	const char *reason; /* why it is rejected, or NULL */
} BatchRecord;

/* The columns that a row has values for.  The others get their defaults. */
typedef struct ColumnList
{
	const char *sql;
	const char **names;
	int count;
} ColumnList;

/* A line of COPY's data. */
typedef struct BatchRow
{
	int record;
	size_t start;			   /* in the batch's data */
	const ColumnList *columns; /* a row shares the pointer of an equal list before it */
	bool is_refused;
	bool is_duplicate; /* ON CONFLICT has passed over it */
} BatchRow;

typedef struct RecordBatch
{
	const Origin *origin;
	Arena arena;
	Buffer text; /* with a terminator after each record */
	Buffer data;
	bool is_checked; /* the structures in the rows are known to be valid */
	int record_count;
	int row_count;
	BatchRecord records[BATCH_RECORDS];
	BatchRow rows[BATCH_RECORDS + 1]; /* one past the last has the end of the data */
} RecordBatch;

/* The source's next records, or NULL at its end. */
extern RecordBatch *batch_read(RecordSource *source);
extern void batch_free(RecordBatch *batch);

static inline Span
batch_record_text(const RecordBatch *batch, int record)
{
	return (Span){batch->text.chars + batch->records[record].start, batch->records[record].length};
}

static inline Span
batch_rows_data(const RecordBatch *batch, int first, int count)
{
	return span_between(batch->data.chars + batch->rows[first].start,
						batch->data.chars + batch->rows[first + count].start);
}

#endif
