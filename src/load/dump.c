/* motif-dump.  Rows come from the server one at a time, so it needs the memory of one. */
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "load/write/output.h"
#include "load/write/records.h"

const char program_name[] = "motif-dump";

typedef struct Dump
{
	PGconn *connection;
	Selection selection;
	const RecordWriter *writer;
	Buffer text;
	long long written;
	long long without_structure;
	double started;
	double shown;
} Dump;

static PGcancel *volatile cancel;

/* A backend that is busy does not notice that its client has gone. */
static void
abandon(void)
{
	char error[256];

	output_discard();
	if (cancel != NULL)
		PQcancel(cancel, error,
				 sizeof(error)); /* NOLINT(bugprone-signal-handler): libpq allows it */
}

void
load_fail(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	load_say("error: ", format, arguments);
	va_end(arguments);
	abandon();
	exit(EXIT_FAILURE);
}

static void
die_of_signal(int number)
{
	abandon();
	(void) raise(number);
}

static void
catch_signals(void)
{
	static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
	struct sigaction action = {.sa_handler = die_of_signal, .sa_flags = SA_RESETHAND};
	struct sigaction before;

	for (int i = 0; i < COUNT_OF(numbers); i++)
	{
		if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
			sigaction(numbers[i], &action, NULL);
	}

	/* A write then fails with a reason. */
	(void) signal(SIGXFSZ, SIG_IGN);
}

static void
show_progress(Dump *dump)
{
	double now = seconds_now();
	double rate = (double) dump->written / (now - dump->started);
	double expected = dump->selection.expected_rows;

	if (now - dump->shown < PROGRESS_SECONDS)
		return;
	dump->shown = now;
	if (expected > (double) dump->written)
		load_show_progress("%lld of about %.0f records written, %.0f a second", dump->written,
						   expected, rate);
	else
		load_show_progress("%lld records written, %.0f a second", dump->written, rate);
}

static void
write_out(Dump *dump)
{
	output_write(buffer_span(&dump->text));
	dump->text.length = 0;
}

static void
write_row(Dump *dump, const PGresult *row)
{
	const char *name = PQgetvalue(row, 0, SELECTED_NAME);
	StackArena stack;
	Arena *arena = arena_on_stack(&stack);
	Problem problem;

	if (dump->selection.format == FORMAT_RXN && dump->written > 0)
		load_fail("an RXN file holds one reaction; for more, write an RD file with --format=rdf");
	if (!dump->writer->add_record(&dump->text, &dump->selection, row, arena, &problem))
		load_fail("row %lld%s%s%s cannot be written.  %s %s", dump->written + 1,
				  *name != '\0' ? ", \"" : "", name, *name != '\0' ? "\"," : "", problem.detail,
				  problem.hint != NULL ? problem.hint : "");
	arena_release(arena);
	write_out(dump);
	dump->written++;
	dump->without_structure += PQgetisnull(row, 0, SELECTED_STRUCTURE);
	show_progress(dump);
}

static void
write_rows(Dump *dump)
{
	PGresult *result;

	dump->started = dump->shown = seconds_now();
	sql_check_sent(dump->connection, PQsendQueryParams(dump->connection, dump->selection.statement,
													   0, NULL, NULL, NULL, NULL, 0));
	sql_check_sent(dump->connection, PQsetSingleRowMode(dump->connection));
	while (PQresultStatus(result = PQgetResult(dump->connection)) == PGRES_SINGLE_TUPLE)
	{
		write_row(dump, result);
		PQclear(result);
	}
	if (PQresultStatus(result) != PGRES_TUPLES_OK)
	{
		load_warn("the dump stops after %lld rows", dump->written);
		sql_fail(dump->connection, result);
	}
	PQclear(result);
}

int
main(int argc, char **argv)
{
	static Arena arena;
	DumpOptions options = dump_options_parse(argc, argv);
	Dump dump = {connection_start(&options.server)};

	if (PQstatus(dump.connection) != CONNECTION_OK)
		load_fail("%s", PQerrorMessage(dump.connection));
	cancel = PQgetCancel(dump.connection);
	catch_signals();
	dump.selection = selection_make(dump.connection, &options, &arena);
	dump.writer = format_is_delimited(dump.selection.format) ? &delimited_writer : &mdl_writer;
	output_open(options.path, options.is_gzipped, &arena);
	dump.writer->add_heading(&dump.text, &dump.selection, &arena);
	write_out(&dump);
	write_rows(&dump);
	output_finish();
	PQfinish(dump.connection);
	if (dump.without_structure > 0)
		load_warn("%lld of the records have no structure, as theirs is NULL",
				  dump.without_structure);
	load_note("%lld %s written to %s", dump.written, dump.written == 1 ? "record" : "records",
			  options.path != NULL ? options.path : "standard output");
	return EXIT_SUCCESS;
}
