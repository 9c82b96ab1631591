/*
 * Rows as COPY reads them.  The binary format spares both sides all escaping, but the loader can
 * write it only for the types whose binary form is their text.
 */
#ifndef MOTIF_LOAD_COPY_DATA_H
#define MOTIF_LOAD_COPY_DATA_H

#include "load/buffer.h"

#define COPY_BINARY_HEADER ((Span){"PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0", 19})
#define COPY_BINARY_TRAILER ((Span){"\377\377", 2})

typedef enum BinaryForm
{
	BINARY_UNKNOWN,
	BINARY_TEXT,
	BINARY_VERSIONED_TEXT, /* after a byte that is 1 */
} BinaryForm;

extern BinaryForm binary_form_of(const char *type);

extern void copy_start_row(Buffer *data, bool binary, int values);

/* "value" is NULL for a null. */
extern void copy_add_value(Buffer *data, bool binary, BinaryForm form, const Span *value);
extern void copy_end_row(Buffer *data, bool binary);

/* These read a row back, for the parameters of an INSERT.  A null has NULL for its characters. */
extern void copy_take_row_start(Span *data, bool binary);
extern Span copy_take_value(Span *data, bool binary, Arena *arena);

/* With its quotes. */
extern void json_add_string(Buffer *json, Span text);

#endif
