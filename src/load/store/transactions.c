#include "load/store/transactions.h"

#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#include "load/messages.h"
#include "load/options.h"

/* How long a server that does not answer may keep a failed load from ending. */
#define CLEAN_UP_SECONDS 30

typedef struct Watched
{
	PGcancel *cancel;
	int socket; /* a duplicate, which stays valid when libpq closes its own */
} Watched;

/* The thread that ends the program takes the lock for good, which stops the others. */
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static sigset_t signals;

static struct
{
	const ServerOptions *server;
	Watched watched[MAX_JOBS];
	int watched_count;
	const char *table;
	const char *undo;
	long long total;
	long long stored;
	long long in_doubt; /* rows whose COMMIT has had no answer */
	long long transaction;
	bool settled;
} state;

PGconn *
transactions_connect(const ServerOptions *options)
{
	PGconn *connection = connection_start(options);

	if (PQstatus(connection) != CONNECTION_OK)
		load_fail("%s", PQerrorMessage(connection));
	pthread_mutex_lock(&lock);
	state.server = options;
	state.watched[state.watched_count++] =
		(Watched){PQgetCancel(connection), dup(PQsocket(connection))};
	pthread_mutex_unlock(&lock);
	return connection;
}

void
transactions_commit_table(PGconn *connection, const char *table, const char *undo)
{
	pthread_mutex_lock(&lock);
	state.table = table;
	state.undo = undo;
	pthread_mutex_unlock(&lock);
	sql_run(connection, "COMMIT");
}

static void
record_commit(long long stored, long long in_doubt, long long total, long long transaction)
{
	pthread_mutex_lock(&lock);
	state.stored += stored;
	state.in_doubt = in_doubt;
	state.total = total;
	state.transaction = transaction;
	pthread_mutex_unlock(&lock);
}

void
transactions_commit_rows(PGconn *connection, int64_t rows, int64_t total)
{
	PGresult *result = sql_query(connection, "SELECT pg_catalog.pg_current_xact_id()", NULL);

	record_commit(0, rows, total, strtoll(PQgetvalue(result, 0, 0), NULL, 10));
	PQclear(result);
	result = PQexec(connection, "COMMIT");
	if (PQresultStatus(result) != PGRES_COMMAND_OK)
	{
		/* A server that is still there has rolled back. */
		if (PQtransactionStatus(connection) == PQTRANS_IDLE)
			record_commit(0, 0, total, 0);
		load_fail("could not commit: %s", PQerrorMessage(connection));
	}
	PQclear(result);
	record_commit(rows, 0, total, 0);
}

void
transactions_settle(void)
{
	pthread_mutex_lock(&lock);
	state.settled = true;
	pthread_mutex_unlock(&lock);
}

static void say(const char *format, ...) PRINTF_LIKE(1);

static void
say(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	load_say("", format, arguments);
	va_end(arguments);
}

/* A backend that is busy does not notice that its client has gone. */
static void
cancel_statements(void)
{
	char error[256];

	for (int i = 0; i < state.watched_count; i++)
		PQcancel(state.watched[i].cancel, error, sizeof(error));
}

static bool
drop_new_table(void)
{
	PGconn *connection = connection_start(state.server);

	return PQresultStatus(PQexec(connection, state.undo)) == PGRES_COMMAND_OK;
}

static void
say_what_is_stored(void)
{
	if (state.settled)
		say("all %lld loaded rows are stored, but the work on the index is not finished",
			state.stored);
	else if (state.stored > 0)
		say("%lld of the %lld rows are stored", state.stored, state.total);
	else if (state.in_doubt == 0)
		say("nothing was stored");
	if (state.in_doubt > 0)
		say("the server did not answer the commit of %lld of the %lld rows.  They are stored if "
			"SELECT pg_xact_status('%lld') says \"committed\".",
			state.in_doubt, state.total, state.transaction);
}

/* The statement of what is stored must be the last word. */
static void
silence_other_threads(void)
{
	pthread_mutex_lock(&lock);
	flockfile(stderr);
}

static void
clean_up(void)
{
	alarm(CLEAN_UP_SECONDS);
	for (int i = 0; i < state.watched_count; i++)
		shutdown(state.watched[i].socket, SHUT_RDWR);
	if (state.undo == NULL || state.settled)
	{
		say_what_is_stored();
		cancel_statements();
		return;
	}
	say("removing the new table %s", state.table);
	cancel_statements();
	if (drop_new_table())
		state.stored = state.in_doubt = 0;
	else
		say("the table %s could not be removed", state.table);
	say_what_is_stored();
}

void
load_fail(const char *format, ...)
{
	va_list arguments;

	silence_other_threads();
	va_start(arguments, format);
	load_say("error: ", format, arguments);
	va_end(arguments);
	clean_up();
	_exit(EXIT_FAILURE);
}

void
transactions_block_signals(void)
{
	struct sigaction hangup;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	if (sigaction(SIGHUP, NULL, &hangup) == 0 && hangup.sa_handler != SIG_IGN)
		sigaddset(&signals, SIGHUP);
	pthread_sigmask(SIG_BLOCK, &signals, NULL);

	/* A write then fails with a reason. */
	(void) signal(SIGPIPE, SIG_IGN);
	(void) signal(SIGXFSZ, SIG_IGN);
}

void
transactions_await_signal(void)
{
	int number = SIGINT;

	sigwait(&signals, &number);
	silence_other_threads();
	say("interrupted");
	clean_up();

	/* A shell leaves its loop only if the program dies of the signal. */
	(void) signal(number, SIG_DFL);
	pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
	(void) raise(number);
	_exit(EXIT_FAILURE);
}

void
transactions_exit(void)
{
	pthread_mutex_lock(&lock);
	_exit(EXIT_SUCCESS);
}
