/* Splits the lines of edge lists, SIF and Pajek files into fields. */
#ifndef MOTIF_FIELDS_H
#define MOTIF_FIELDS_H

#include "net/io/reading.h"

#define ANY_BLANKS ' '

typedef struct Fields
{
	Arena *arena;
	char delimiter;			   /* or ANY_BLANKS */
	const char *comment_marks; /* each starts a line that is skipped */

	const char *line;
	Span *items; /* without quotes, and without blanks around them */
	int count;
	int capacity;
} Fields;

/* Reads the next line that holds anything.  At the end of the text, the count is zero. */
extern bool read_fields(TextCursor *source, Fields *fields);

/* Empty past the last. */
static inline Span
field_at(const Fields *fields, int index)
{
	return index < fields->count ? fields->items[index] : (Span){"", 0};
}

#endif
