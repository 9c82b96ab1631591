/* Connections to the server, and statements that must succeed.  All text on them is UTF-8. */
#ifndef MOTIF_LOAD_CONNECTION_H
#define MOTIF_LOAD_CONNECTION_H

#include <libpq-fe.h>

#include "base/arena.h"
#include "load/command_line.h"

#define SQL_VALUES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Why the server has not taken a row. */
typedef struct Refusal
{
	const char *reason; /* NULL if it has */
	bool is_duplicate;
} Refusal;

/* A field of an error or a notice; empty if it has none. */
extern const char *error_field(const PGresult *result, int field);

/* Asks for a password if the options allow it, and only once.  Check the result's status. */
extern PGconn *connection_start(const ServerOptions *options);

/* Shows what the server says, unless the connection is given another receiver. */
extern void pass_on_notice(void *unused, const PGresult *notice);

extern void sql_run(PGconn *connection, const char *statement);

/* "values" ends with NULL, and may be NULL. */
extern PGresult *sql_query(PGconn *connection, const char *query, const char *const *values);

/* The columns that a query would give. */
extern PGresult *sql_describe(PGconn *connection, const char *query);

/* The first value of the first row; NULL if it is null or there is no row. */
extern char *sql_value(PGconn *connection, const char *query, const char *const *values,
					   Arena *arena);

/* NULL for a null. */
extern char *sql_text(const PGresult *result, int row, int column, Arena *arena);
extern bool sql_is_true(const PGresult *result, int row, int column);

/* How many rows a statement has written. */
extern int64_t sql_row_count(PGresult *result);

/* Takes what one of libpq's functions for sending returns. */
extern void sql_check_sent(PGconn *connection, int status);

/* Ends the program with the result's error. */
extern void sql_fail(PGconn *connection, const PGresult *result) __attribute__((noreturn));

/* A name as a quoted identifier. */
extern char *sql_name(PGconn *connection, const char *name, Arena *arena);

/*
 * If a statement failed over the data of some row, why.  Any other failure ends the load, as it
 * would meet every row alike.
 */
extern Refusal sql_refusal(PGconn *connection, const PGresult *result, Arena *arena);

#endif
