#include "load/connection.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "load/buffer.h"

#define UNIQUE_VIOLATION "23505"
#define EXCLUSION_VIOLATION "23P01"

static const char *password;

static PGconn *
connect_once(const ServerOptions *options)
{
	/* Later entries win: a connection string overrules the flags, but not the encoding. */
	const char *const keywords[] = {"host",
									"port",
									"user",
									"password",
									"fallback_application_name",
									"dbname",
									"client_encoding",
									NULL};
	const char *const values[] = {options->host, options->port,	  options->user, password,
								  program_name,	 options->dbname, "UTF8",		 NULL};

	return PQconnectdbParams(keywords, values, true);
}

void
pass_on_notice(void *unused, const PGresult *notice)
{
	const char *severity = PQresultErrorField(notice, PG_DIAG_SEVERITY_NONLOCALIZED);

	if (severity != NULL && strcmp(severity, "NOTICE") == 0)
		load_note("%s", PQresultErrorField(notice, PG_DIAG_MESSAGE_PRIMARY));
	else
		load_warn("%s", PQresultErrorField(notice, PG_DIAG_MESSAGE_PRIMARY));
}

/* Without a terminal, getpass() would take the password from the records on standard input. */
static const char *
ask_for_password(void)
{
	int terminal = open("/dev/tty", O_RDWR);

	if (terminal < 0)
		return NULL;
	close(terminal);
	return getpass("Password: ");
}

PGconn *
connection_start(const ServerOptions *options)
{
	PGconn *connection;

	if (options->prompt == PROMPT_ALWAYS && password == NULL)
		password = ask_for_password();
	connection = connect_once(options);
	if (PQconnectionNeedsPassword(connection) && options->prompt == PROMPT_IF_NEEDED &&
		password == NULL)
	{
		PQfinish(connection);
		password = ask_for_password();
		connection = connect_once(options);
	}
	PQsetNoticeReceiver(connection, pass_on_notice, NULL);
	return connection;
}

const char *
error_field(const PGresult *result, int field)
{
	const char *text = PQresultErrorField(result, field);

	return text != NULL ? text : "";
}

void
sql_fail(PGconn *connection, const PGresult *result)
{
	const char *message = error_field(result, PG_DIAG_MESSAGE_PRIMARY);
	const char *detail = error_field(result, PG_DIAG_MESSAGE_DETAIL);

	load_fail("%s\n%s%s%s", *message != '\0' ? message : PQerrorMessage(connection), detail,
			  *detail != '\0' ? "\n" : "", error_field(result, PG_DIAG_MESSAGE_HINT));
}

static PGresult *
checked(PGconn *connection, PGresult *result)
{
	if (PQresultStatus(result) != PGRES_COMMAND_OK && PQresultStatus(result) != PGRES_TUPLES_OK &&
		PQresultStatus(result) != PGRES_COPY_IN)
		sql_fail(connection, result);
	return result;
}

void
sql_run(PGconn *connection, const char *statement)
{
	PQclear(checked(connection, PQexec(connection, statement)));
}

PGresult *
sql_query(PGconn *connection, const char *query, const char *const *values)
{
	int count = 0;

	while (values != NULL && values[count] != NULL)
		count++;
	return checked(connection, PQexecParams(connection, query, count, NULL, values, NULL, NULL, 0));
}

PGresult *
sql_describe(PGconn *connection, const char *query)
{
	PQclear(checked(connection, PQprepare(connection, "", query, 0, NULL)));
	return checked(connection, PQdescribePrepared(connection, ""));
}

char *
sql_text(const PGresult *result, int row, int column, Arena *arena)
{
	if (PQgetisnull(result, row, column))
		return NULL;
	return span_copy(span_of(PQgetvalue(result, row, column)), arena);
}

char *
sql_value(PGconn *connection, const char *query, const char *const *values, Arena *arena)
{
	PGresult *result = sql_query(connection, query, values);
	char *value = PQntuples(result) > 0 ? sql_text(result, 0, 0, arena) : NULL;

	PQclear(result);
	return value;
}

bool
sql_is_true(const PGresult *result, int row, int column)
{
	return *PQgetvalue(result, row, column) == 't';
}

int64_t
sql_row_count(PGresult *result)
{
	return strtoll(PQcmdTuples(result), NULL, 10);
}

void
sql_check_sent(PGconn *connection, int status)
{
	if (status != 1)
		load_fail("%s", PQerrorMessage(connection));
}

char *
sql_name(PGconn *connection, const char *name, Arena *arena)
{
	char *quoted = PQescapeIdentifier(connection, name, strlen(name));
	char *copy;

	if (quoted == NULL)
		load_fail("invalid name \"%s\": %s", name, PQerrorMessage(connection));
	copy = span_copy(span_of(quoted), arena);
	PQfreemem(quoted);
	return copy;
}

static bool
is_fault_of_data(const char *sqlstate)
{
	static const char *const classes[] = {
		"0A",	 /* a value says something that its type cannot hold */
		"22",	 /* data exception */
		"23",	 /* constraint violation */
		"44",	 /* WITH CHECK OPTION */
		"54",	 /* past a limit */
		"P0001", /* RAISE in a trigger */
	};

	for (int i = 0; i < COUNT_OF(classes); i++)
	{
		if (span_starts_with(span_of(sqlstate), classes[i]))
			return true;
	}
	return false;
}

/* The context's line is that of the COPY, and would mislead; its column helps. */
static Span
column_at_fault(const PGresult *result)
{
	const char *place = strstr(error_field(result, PG_DIAG_CONTEXT), ", column ");

	return place != NULL ? (Span){place + 2, strcspn(place + 2, ":\n")} : span_of("");
}

/* A policy's error has the SQLSTATE of a missing right, and differs only in where it is raised. */
static bool
is_against_policy(const PGresult *result)
{
	return strcmp(error_field(result, PG_DIAG_SOURCE_FUNCTION), "ExecWithCheckOptions") == 0;
}

Refusal
sql_refusal(PGconn *connection, const PGresult *result, Arena *arena)
{
	const char *sqlstate = error_field(result, PG_DIAG_SQLSTATE);
	const char *detail = error_field(result, PG_DIAG_MESSAGE_DETAIL);
	Span column = column_at_fault(result);

	if (!is_fault_of_data(sqlstate) && !is_against_policy(result))
		sql_fail(connection, result);
	return (Refusal){
		arena_printf(arena, "%.*s%s%s%s%s", (int) column.length, column.chars,
					 column.length > 0 ? ": " : "", error_field(result, PG_DIAG_MESSAGE_PRIMARY),
					 *detail != '\0' ? ". " : "", detail),
		strcmp(sqlstate, UNIQUE_VIOLATION) == 0 || strcmp(sqlstate, EXCLUSION_VIOLATION) == 0};
}
