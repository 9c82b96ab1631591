/*
 * What the writers of networks share.  Their text can take hundreds of megabytes, so each runs
 * twice: to measure it, and to fill memory of just that size.
 */
#ifndef MOTIF_WRITING_H
#define MOTIF_WRITING_H

#include "base/problem.h"
#include "net/network.h"

typedef struct Output
{
	char *chars; /* NULL while measuring */
	size_t length;
	uint32_t ticks;
	int unfit_character; /* one that XML cannot hold, or 0 */
} Output;

static inline void
output_chars(Output *output, const char *chars, size_t length)
{
	host_tick(&output->ticks);
	if (output->chars != NULL)
		memcpy(output->chars + output->length, chars, length);
	output->length += length;
}

static inline void
output_string(Output *output, const char *string)
{
	output_chars(output, string, strlen(string));
}

/* For short texts of numbers and markup. */
extern void output_format(Output *output, const char *format, ...)
	__attribute__((format(printf, 2, 3)));

/* Writes UTF-8 as ASCII with entities, fit for XML's text and attributes, and for GML's strings. */
extern void output_escaped(Output *output, const char *string);

typedef void (*Writer)(Output *output, const void *subject);

/* The text, from host_alloc(); or NULL and a problem. */
extern char *write_text(Writer write, const void *subject, bool is_xml, Problem *problem);

#endif
