/* Which columns of a table or a query are dumped, and the statement that gives them as text. */
#ifndef MOTIF_LOAD_SELECTION_H
#define MOTIF_LOAD_SELECTION_H

#include "load/connection.h"
#include "load/write/dump_options.h"

/* The places of the statement's columns. */
enum
{
	SELECTED_STRUCTURE,
	SELECTED_NAME,
	SELECTED_PROPERTIES, /* an array of names and values in turn; NULL in a delimited file */
	SELECTED_FIELDS,
};

typedef struct Selection
{
	StructureKind kind;
	Format format;
	char delimiter;
	bool has_names;
	const char **field_names;
	int field_count;
	const char *statement;
	double expected_rows; /* by the table's statistics; 0 if there are none */
} Selection;

/* Begins the transaction in which the statement is to run. */
extern Selection selection_make(PGconn *connection, const DumpOptions *options, Arena *arena);

#endif
