/*
 * motif-load.  One thread cuts the files into batches of records (source.h), the jobs make rows of
 * them and copy those to the server (jobs.h), and the first thread waits for a signal
 * (transactions.h).
 */
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "load/store/jobs.h"
#include "load/store/transactions.h"

const char program_name[] = "motif-load";

typedef struct Load
{
	Options options;
	Arena arena;
	RecordSource source;
	Target target;
	Rejects rejects;
	Jobs *jobs;
	long long read;
	RowCounts rows;
	double started;
	double shown;
} Load;

static bool
is_standard_input(const char *path)
{
	return strcmp(path, "-") == 0;
}

/* So that a slip in the last name does not undo an hour's work. */
static void
check_paths(const Options *options)
{
	for (int i = 0; i < options->path_count; i++)
	{
		if (!is_standard_input(options->paths[i]) && access(options->paths[i], R_OK) != 0)
			load_fail("could not open %s: %s", options->paths[i], strerror(errno));
	}
}

static void
open_source(Load *load, int index)
{
	const char *path = load->options.paths[index];
	int descriptor = is_standard_input(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY);

	if (descriptor < 0)
		load_fail("could not open %s: %s", path, strerror(errno));
	source_open(&load->source, descriptor, is_standard_input(path) ? NULL : path,
				&load->options.reading, &load->arena);
}

static void
show_progress(Load *load, int index)
{
	double now = seconds_now();
	int percent = stream_percent(&load->source.input.stream);
	char place[48] = "";

	if (now - load->shown < PROGRESS_SECONDS)
		return;
	load->shown = now;
	if (percent >= 0)
		(void) snprintf(place, sizeof(place), ", %d%% of file %d of %d", percent, index + 1,
						load->options.path_count);
	load_show_progress("%lld records read, %.0f a second%s", load->read,
					   (double) load->read / (now - load->started), place);
}

static void
submit_source(Load *load, int index)
{
	const Origin *origin = load->source.origin;
	StructureKind kind = load->target.kind;
	long long before = load->read;
	RecordBatch *batch;

	while ((batch = batch_read(&load->source)) != NULL)
	{
		if (origin->kind != kind)
			load_fail("%s and %s cannot go into one table, and %s differs from the first file",
					  kind_names[MIN_OF(kind, origin->kind)].plural,
					  kind_names[MAX_OF(kind, origin->kind)].plural, origin->name);
		load->read += batch->record_count;
		show_progress(load, index);
		jobs_submit(load->jobs, batch);
	}
	if (load->read == before && load->options.path_count > 1)
		load_warn("%s has no records", origin->name);
	source_close(&load->source);
}

static long long
count_loaded(const Load *load)
{
	return load->read - load->rejects.count - load->rows.skipped;
}

static void
check_counts(const Load *load)
{
	long long rejected = load->rejects.count;

	if (load->read == 0)
		load_fail("there are no records to load");
	if (rejected == load->read)
		load_fail("all %lld records are rejected; they are in %s", rejected, load->rejects.path);
	if (load->rows.stored != count_loaded(load))
		load_warn("the triggers of %s dropped or moved %lld of the loaded rows", load->target.name,
				  count_loaded(load) - load->rows.stored);
}

static void
print_summary(const Load *load)
{
	long long rejected = load->rejects.count;

	load_clear_progress();
	if (load->options.quiet && rejected == 0)
		return;
	printf("%lld read, %lld loaded into %s, %lld rejected", load->read, count_loaded(load),
		   load->target.name, rejected);
	if (rejected > 0)
		printf(" (see %s)", load->rejects.path);
	if (load->options.skip_duplicates)
		printf(", %lld skipped as duplicates", load->rows.skipped);
	printf("\n");
	(void) fflush(stdout);
}

static void *
run_load(void *argument)
{
	Load *load = argument;
	const Options *options = &load->options;
	PGconn *connection;

	check_paths(options);
	connection = transactions_connect(&options->server);
	load->started = seconds_now();
	if (options->reading.kind == KIND_UNKNOWN)
		load->options.reading.kind = target_expected_kind(connection, options, &load->arena);
	open_source(load, 0);
	load->target = target_prepare(connection, options, load->source.origin, &load->arena);
	if (load->target.kind != KIND_MOLECULE && load->target.kind != KIND_NETWORK)
		load->options.reading.kind = load->target.kind;
	rejects_open(&load->rejects, options, load->target.stem);
	load->jobs = jobs_start(connection, &load->target, options, &load->rejects, &load->arena);
	for (int i = 0; i < options->path_count; i++)
	{
		if (i > 0)
			open_source(load, i);
		submit_source(load, i);
	}
	load->rows = jobs_finish(load->jobs);
	check_counts(load);
	rejects_close(&load->rejects);
	jobs_commit(load->jobs);
	print_summary(load);
	if (options->index_method != NULL)
		target_index(connection, &load->target, options->index_method, &load->arena);
	PQfinish(connection);
	transactions_exit();
}

int
main(int argc, char **argv)
{
	static Load load;

	options_parse(argc, argv, &load.options);
	if (load.options.quiet)
		load_be_quiet();
	transactions_block_signals();
	start_thread(run_load, &load);
	transactions_await_signal();
}
