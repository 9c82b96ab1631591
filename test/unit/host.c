/* The host for programs that run the core without a server. */
#include "base/host.h"

#include <stdio.h>
#include <stdlib.h>

#include "chem/helper/tasks.h"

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

void
host_out_of_memory(const char *who)
{
	host_refuse("out of memory", who);
}

bool
host_ask_helper(const HelperMessage *request, HelperMessage *reply, Arena *arena)
{
	*reply = run_helper_task(request, arena);
	return reply->code != 0;
}
