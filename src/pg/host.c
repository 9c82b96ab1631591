/* The server as the core's host: an error or a cancel leaks nothing. */
#include "pg/host.h"

#include "miscadmin.h"
#include "utils/guc.h"
#include "utils/memutils.h"
#include "utils/timestamp.h"

#include "base/host.h"

/* Progress is told at each tenth of the way, and in between after this long a silence. */
#define PROGRESS_INTERVAL_MS 5000

static bool progress_wanted = false;

static MemoryContext
lasting_context(void)
{
	static MemoryContext context;

	if (context == NULL)
		context = AllocSetContextCreate(TopMemoryContext, "motif rules", ALLOCSET_DEFAULT_SIZES);
	return context;
}

void *
host_alloc(void *owner, size_t size)
{
	if (owner == HOST_LASTING)
		owner = lasting_context();
	return MemoryContextAlloc(owner != NULL ? owner : CurrentMemoryContext, size);
}

void
host_free(void *memory)
{
	pfree(memory);
}

void
host_check_cancel(void)
{
	CHECK_FOR_INTERRUPTS();
}

void
host_check_stack(void)
{
	check_stack_depth();
}

void
host_report_progress(const char *task, int percent)
{
	static TimestampTz last_time;
	static int last_percent;
	TimestampTz now;

	if (!progress_wanted)
		return;
	now = GetCurrentTimestamp();
	if (percent > 0 && percent / 10 == last_percent / 10 &&
		!TimestampDifferenceExceeds(last_time, now, PROGRESS_INTERVAL_MS))
		return;
	last_time = now;
	last_percent = percent;
	ereport(NOTICE, errmsg("%s: %d%% done", task, percent), errhidestmt(true));
}

void
host_refuse(const char *message, const char *detail)
{
	ereport(ERROR, errcode(ERRCODE_PROGRAM_LIMIT_EXCEEDED), errmsg("%s", message),
			errdetail("%s", detail));
}

void
host_out_of_memory(const char *who)
{
	ereport(ERROR, errcode(ERRCODE_OUT_OF_MEMORY), errmsg("out of memory"),
			errdetail("There is not enough for %s.", who));
}

void
define_progress_setting(void)
{
	DefineCustomBoolVariable("motif.progress", "Reports the progress of long work as notices.",
							 NULL, &progress_wanted, false, PGC_USERSET, 0, NULL, NULL, NULL);
}
