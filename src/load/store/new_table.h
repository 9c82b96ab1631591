/* The table that the loader creates. */
#ifndef MOTIF_LOAD_NEW_TABLE_H
#define MOTIF_LOAD_NEW_TABLE_H

#include "load/connection.h"
#include "load/read/source.h"

/* "schema" is the extension's, and "column" names the column for structures or networks.
 * "molfile_column" may be NULL. */
extern void create_table(PGconn *connection, const char *quoted, const char *schema,
						 const char *column, const char *molfile_column, const Origin *first,
						 Arena *arena);

/* Lets the column hold each structure or network once. */
extern void add_structure_key(PGconn *connection, const char *quoted, const char *schema,
							  const char *column, Arena *arena);

#endif
