/* Finding out how a file is encoded, and turning it into UTF-8. */
#ifndef MOTIF_LOAD_ENCODING_H
#define MOTIF_LOAD_ENCODING_H

#include <iconv.h>

#include "load/buffer.h"

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

/* The encoding that a file's first bytes show or declare, or NULL. */
extern const char *encoding_from_start(Span start, Arena *arena);

/* The length of the longest prefix that is UTF-8. */
extern size_t utf8_valid_length(Span text);

/* Removes the first character and returns it.  A byte that starts none stands for itself. */
extern uint32_t utf8_take(Span *text);
extern void utf8_add(Buffer *buffer, uint32_t character);

/*
 * Reads Latin-1 as Windows does, with the euro sign, dashes and quotes for its control codes.  In
 * text that is UTF-8 but for a few stray bytes, only those are read so.
 */
extern void add_latin1(Buffer *buffer, Span text);

/*
 * Moves all whole characters from "raw" to the end of "decoded".  Returns false at bytes that the
 * encoding does not have.
 */
extern bool decode(iconv_t converter, Buffer *raw, Buffer *decoded);

#endif
