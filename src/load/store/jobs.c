#include "load/store/jobs.h"

#include <unistd.h>

#include "load/store/network.h"
#include "load/store/transactions.h"

#define STACK_BYTES (32 << 20)
#define QUEUE_LENGTH 2

typedef struct LoadJob
{
	Jobs *all;
	pthread_t thread;
	Store store;
} LoadJob;

struct Jobs
{
	const Options *options;
	Rejects *rejects;
	LoadJob jobs[MAX_JOBS];
	int count;

	pthread_mutex_t lock;
	pthread_cond_t changed;
	RecordBatch *queue[QUEUE_LENGTH];
	uint64_t submitted;
	uint64_t taken;
	bool closed;
};

pthread_t
start_thread(void *(*run)(void *), void *argument)
{
	pthread_attr_t attributes;
	pthread_t thread;
	int error;

	pthread_attr_init(&attributes);
	pthread_attr_setstacksize(&attributes, STACK_BYTES);
	error = pthread_create(&thread, &attributes, run, argument);
	if (error != 0)
		load_fail("could not start a thread: %s", strerror(error));
	pthread_attr_destroy(&attributes);
	return thread;
}

void
jobs_submit(Jobs *jobs, RecordBatch *batch)
{
	pthread_mutex_lock(&jobs->lock);
	while (jobs->submitted - jobs->taken == QUEUE_LENGTH)
		pthread_cond_wait(&jobs->changed, &jobs->lock);
	jobs->queue[jobs->submitted++ % QUEUE_LENGTH] = batch;
	pthread_cond_broadcast(&jobs->changed);
	pthread_mutex_unlock(&jobs->lock);
}

/* NULL after the last. */
static RecordBatch *
take_batch(Jobs *jobs)
{
	RecordBatch *batch = NULL;

	pthread_mutex_lock(&jobs->lock);
	while (jobs->submitted == jobs->taken && !jobs->closed)
		pthread_cond_wait(&jobs->changed, &jobs->lock);
	if (jobs->submitted > jobs->taken)
		batch = jobs->queue[jobs->taken++ % QUEUE_LENGTH];
	pthread_cond_broadcast(&jobs->changed);
	pthread_mutex_unlock(&jobs->lock);
	return batch;
}

static void
retire_batch(LoadJob *job, RecordBatch *batch)
{
	rejects_add(job->all->rejects, batch);
	batch_free(batch);
}

static void *
store_networks(void *argument)
{
	LoadJob *job = argument;
	RecordBatch *batch;

	while ((batch = take_batch(job->all)) != NULL)
	{
		network_store(&job->store, batch, &job->all->options->network);
		retire_batch(job, batch);
	}
	return NULL;
}

/* Makes the rows of one batch while the server stores those of the one before. */
static void *
store_compounds(void *argument)
{
	LoadJob *job = argument;
	RecordBatch *sent = NULL;

	do
	{
		RecordBatch *next = take_batch(job->all);

		if (next != NULL)
			store_prepare(&job->store, next);
		if (sent != NULL)
		{
			store_finish(&job->store, sent);
			retire_batch(job, sent);
		}
		if (next != NULL)
			store_start(&job->store, next);
		sent = next;
	} while (sent != NULL);
	return NULL;
}

/*
 * Someone who asked to lock the table between two of our connections would wait for the first,
 * while the second waited for them and we for the second.  So all take their locks now.
 */
static void
join_load(PGconn *connection, const Target *target, bool is_first, Arena *arena)
{
	sql_run(connection, arena_printf(arena, "BEGIN; LOCK TABLE %s IN ROW EXCLUSIVE MODE%s",
									 target->quoted, is_first ? "" : " NOWAIT"));
}

static void
connect_jobs(Jobs *jobs, const Target *target, Arena *arena)
{
	PGconn *first = jobs->jobs[0].store.connection;

	for (int i = 1; i < jobs->count; i++)
		jobs->jobs[i].store.connection = transactions_connect(&jobs->options->server);
	transactions_commit_table(first, target->name, target->undo);
	for (int i = 0; i < jobs->count; i++)
		join_load(jobs->jobs[i].store.connection, target, i == 0, arena);
}

Jobs *
jobs_start(PGconn *connection, const Target *target, const Options *options, Rejects *rejects,
		   Arena *arena)
{
	Jobs *jobs = ARENA_ZEROS(arena, Jobs, 1);

	jobs->options = options;
	jobs->rejects = rejects;
	jobs->count = target->why_one_job != NULL ? 1 : options->jobs;
	jobs->jobs[0].store.connection = connection;
	pthread_mutex_init(&jobs->lock, NULL);
	pthread_cond_init(&jobs->changed, NULL);
	if (jobs->count < options->jobs)
		load_note("using one job for %s, since %s", target->name, target->why_one_job);
	if (jobs->count > 1)
		connect_jobs(jobs, target, arena);
	for (int i = 0; i < jobs->count; i++)
	{
		LoadJob *job = &jobs->jobs[i];

		/* A deferred constraint would refuse the whole load, rather than a row. */
		sql_run(job->store.connection, "SET CONSTRAINTS ALL IMMEDIATE");
		job->all = jobs;
		job->store = store_create(job->store.connection, target,
								  jobs->count == 1 && sysconf(_SC_NPROCESSORS_ONLN) > 1);
		job->thread =
			start_thread(target->kind == KIND_NETWORK ? store_networks : store_compounds, job);
	}
	return jobs;
}

static RowCounts
count_rows(const Jobs *jobs)
{
	RowCounts total = {0};

	for (int i = 0; i < jobs->count; i++)
	{
		total.stored += jobs->jobs[i].store.stored;
		total.skipped += jobs->jobs[i].store.skipped;
	}
	return total;
}

RowCounts
jobs_finish(Jobs *jobs)
{
	pthread_mutex_lock(&jobs->lock);
	jobs->closed = true;
	pthread_cond_broadcast(&jobs->changed);
	pthread_mutex_unlock(&jobs->lock);
	for (int i = 0; i < jobs->count; i++)
		pthread_join(jobs->jobs[i].thread, NULL);
	return count_rows(jobs);
}

void
jobs_commit(Jobs *jobs)
{
	/* A connection that was lost while it had no work shows now, before anything is permanent. */
	for (int i = 1; i < jobs->count; i++)
		sql_run(jobs->jobs[i].store.connection, "SELECT");
	for (int i = 0; i < jobs->count; i++)
		transactions_commit_rows(jobs->jobs[i].store.connection, jobs->jobs[i].store.stored,
								 count_rows(jobs).stored);
	transactions_settle();
	for (int i = 1; i < jobs->count; i++)
		PQfinish(jobs->jobs[i].store.connection);
}
