/* The notice for an argument that the chosen method has no use for. */
#ifndef MOTIF_IGNORED_ARGUMENTS_H
#define MOTIF_IGNORED_ARGUMENTS_H

#include "postgres.h"

/* Which notices a call site has given, by method and argument.  Starts as zero. */
typedef struct IgnoredArguments
{
	uint8 by_method[16];
} IgnoredArguments;

/*
 * It is no error, so that one query can try every method with the same arguments, and it comes once
 * however many rows the query has.
 */
static inline void
notice_ignored_argument(IgnoredArguments *given, int method, const char *method_name, int argument,
						const char *argument_name)
{
	Assert(method < lengthof(given->by_method) && argument < BITS_PER_BYTE);
	if (given->by_method[method] & 1 << argument)
		return;
	given->by_method[method] |= 1 << argument;
	ereport(NOTICE, errmsg("method \"%s\" ignores %s", method_name, argument_name));
}

#endif
