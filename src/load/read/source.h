/* A file as a stream of records.  A network's file is one record. */
#ifndef MOTIF_LOAD_SOURCE_H
#define MOTIF_LOAD_SOURCE_H

#include "load/read/columns.h"
#include "load/read/input.h"

#define MAX_NETWORK_MEGABYTES 1000

/* How much of a file decides what it is. */
#define SNIFFED_BYTES (100 << 10)

/* What is needed to make sense of a file's records, also after the file is closed. */
typedef struct Origin
{
	const char *name; /* for messages */
	const char *stem; /* NULL for standard input */
	Format format;
	StructureKind kind;
	const ColumnMap *column_map; /* for FORMAT_SMILES and FORMAT_CSV */
	const ReadOptions *options;
} Origin;

typedef struct RecordSource
{
	Input input;
	const Origin *origin;
	size_t taken; /* the length of the record last returned */
} RecordSource;

/* "path" is NULL for standard input.  The origin lives in the arena. */
extern void source_open(RecordSource *source, int descriptor, const char *path,
						const ReadOptions *options, Arena *arena);
extern void source_close(RecordSource *source);

/* The next record, which lasts until the next call and starts at source->input.line. */
extern bool source_next(RecordSource *source, Span *record);

#endif
