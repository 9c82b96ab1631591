/*
 * Keeps track of what the load has made permanent, so that a failure in any thread, or a signal,
 * can undo the rest and say what is left.  This module implements load_fail().
 */
#ifndef MOTIF_LOAD_TRANSACTIONS_H
#define MOTIF_LOAD_TRANSACTIONS_H

#include "load/connection.h"

/* Opens a connection whose work a failure rolls back. */
extern PGconn *transactions_connect(const ServerOptions *options);

/* Commits an empty table, which "undo" removes if the load fails. */
extern void transactions_commit_table(PGconn *connection, const char *table, const char *undo);

/* Commits the rows that one connection has sent, of "total" in all. */
extern void transactions_commit_rows(PGconn *connection, int64_t rows, int64_t total);

/* From now on the rows stay, whatever happens. */
extern void transactions_settle(void);

/* Call before any thread starts, and then transactions_await_signal() from one of them. */
extern void transactions_block_signals(void);
extern void transactions_await_signal(void) __attribute__((noreturn));

/* Ends a load that has succeeded. */
extern void transactions_exit(void) __attribute__((noreturn));

#endif
