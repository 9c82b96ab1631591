/*
 * A window that slides over a file.  However the file is compressed, encoded and broken into
 * lines, the window holds whole lines of UTF-8 that end in "\n".
 */
#ifndef MOTIF_LOAD_INPUT_H
#define MOTIF_LOAD_INPUT_H

#include "load/read/encoding.h"
#include "load/read/stream.h"

typedef struct Input
{
	const char *name; /* for messages */
	int64_t line;	  /* the number of the window's first line */
	int limit;		  /* megabytes in one record */

	ByteStream stream;
	bool ended;
	const char *encoding; /* NULL for UTF-8, and Latin-1 on the lines that are not */
	iconv_t converter;
	bool warned_of_latin1;
	Buffer raw;		/* read, but not yet decoded */
	Buffer decoded; /* but not yet a whole line */
	Buffer lines;
	size_t start; /* of the window, in "lines" */
} Input;

/* Takes over the descriptor.  A byte-order mark overrules "encoding", which may be NULL. */
extern void input_open(Input *input, int descriptor, const char *encoding, Arena *arena);
extern void input_close(Input *input);

static inline Span
input_window(const Input *input)
{
	return span_after(buffer_span(&input->lines), input->start);
}

/* Adds at least a line, or returns false at the end of the file.  The window may move. */
extern bool input_extend(Input *input);

extern void input_advance(Input *input, size_t length);

/* Fails if the record that starts the window is too long. */
extern void input_check_length(const Input *input, size_t length);

#endif
