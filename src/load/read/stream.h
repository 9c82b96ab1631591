/* The bytes of a file or a pipe, unpacked if they are gzipped. */
#ifndef MOTIF_LOAD_STREAM_H
#define MOTIF_LOAD_STREAM_H

#include <zlib.h>

#include "load/buffer.h"

typedef struct ByteStream
{
	const char *name; /* for messages; NULL unless the stream is open */
	int descriptor;
	int64_t file_size; /* 0 if unknown */
	int64_t offset;
	bool at_end; /* of the file, though "packed" may hold more */
	bool is_gzip;
	bool in_member;
	z_stream inflater;
	Buffer packed; /* the inflater's input is the unused end of this, also for a plain file */
} ByteStream;

/* Takes over the descriptor. */
extern void stream_open(ByteStream *stream, int descriptor, const char *name);
extern void stream_close(ByteStream *stream);

/* Gives fewer bytes than asked for only at the end. */
extern size_t stream_read(ByteStream *stream, char *bytes, size_t count);

/* How much of the file has been read, or -1. */
extern int stream_percent(const ByteStream *stream);

#endif
