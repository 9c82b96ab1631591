/* The unique keys and exclusion constraints of a table and its partitions, by which a row is a
 * duplicate. */
#ifndef MOTIF_LOAD_KEYS_H
#define MOTIF_LOAD_KEYS_H

#include "load/connection.h"

typedef struct TableKeys
{
	bool any_deferrable; /* which ON CONFLICT refuses */

	/* What is wrong with a duplicate.  NULL if each key holds a number that no file can give. */
	const char *violation;

	/* If each key has a column that gets a new number or UUID by default, one of those; or NULL. */
	const char *numbered_column;
} TableKeys;

/* Both take the table's quoted name, and need pg_catalog first on the search path. */
extern TableKeys keys_read(PGconn *connection, const char *table, Arena *arena);

/* A key's column whose sequence is yet to give a number that the table holds; or NULL. */
extern const char *keys_find_lagging_sequence(PGconn *connection, const char *table, Arena *arena);

#endif
