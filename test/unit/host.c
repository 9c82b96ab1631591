/* The host for programs that run the core without a server. */
#include "base/host.h"

#include <stdio.h>
#include <stdlib.h>

void *
host_alloc(void *owner, size_t size)
{
	void *memory = malloc(size);

	(void) owner;
	if (memory == NULL)
		abort();
	return memory;
}

void
host_free(void *memory)
{
	free(memory);
}

void
host_check_cancel(void)
{
}

void
host_check_stack(void)
{
}

void
host_report_progress(const char *task, int percent)
{
	(void) task;
	(void) percent;
}

void
host_refuse(const char *message, const char *detail)
{
	fprintf(stderr, "%s: %s\n", message, detail);
	abort();
}

bool
host_run_in_subprocess(bool (*work)(void *state), void *state, void *result, size_t size)
{
	(void) result;
	(void) size;
	return work(state);
}
