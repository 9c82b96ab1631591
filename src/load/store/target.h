/* The table that is loaded, and which of its columns takes what. */
#ifndef MOTIF_LOAD_TARGET_H
#define MOTIF_LOAD_TARGET_H

#include "load/connection.h"
#include "load/options.h"
#include "load/read/source.h"
#include "load/store/copy_data.h"
#include "load/store/keys.h"

typedef struct TargetColumn
{
	const char *name;
	const char *quoted;
	const char *key; /* by column_name(), as fields are matched */
	bool has_default;
	BinaryForm form;
} TargetColumn;

typedef struct Target
{
	const char *name;	/* as the user gave it */
	const char *stem;	/* without its schema */
	const char *quoted; /* with its schema */
	const char *extension_schema;
	bool has_first_release; /* the extension in the database is 0.1.0, which has fewer readers */
	const char *undo;		/* the statements that remove a table that is new; else NULL */
	StructureKind kind;

	TargetColumn *columns; /* those that can be written, sorted by key */
	int column_count;
	int structure_column;
	int name_column; /* -1 if there is none, as for the next two */
	int properties_column;
	int molfile_column;
	bool needs_check;  /* a bad structure would pass, or a refused COPY would have side effects */
	bool takes_binary; /* the loader knows the binary form of each column */
	bool takes_copy;
	bool takes_insert; /* with the effect of COPY, or for want of it */

	TableKeys keys;
	bool skips_duplicates;
	bool uses_on_conflict; /* and an INSERT that stores nothing has met a duplicate */

	const char *why_one_job; /* NULL if several can share the table */
} Target;

/* What the table asks for, if it exists and has no place for molecules or networks. */
extern StructureKind target_expected_kind(PGconn *connection, const Options *options, Arena *arena);

/*
 * Begins a transaction, and finds the table or creates it to suit the first file.  Creates the
 * extension too if it is missing.
 */
extern Target target_prepare(PGconn *connection, const Options *options, const Origin *first,
							 Arena *arena);

/* The column for a field of that key, or -1.  It is none of the three special ones. */
extern int target_find_column(const Target *target, const char *key);

/* For one row.  Both lists are SQL. */
extern const char *target_insert_statement(const Target *target, const char *columns,
										   const char *values, Arena *arena);

/* For a row that ON CONFLICT has passed over. */
extern Refusal target_duplicate(const Target *target);

/* Builds the index, unless the column has one of that method, and analyzes the table. */
extern void target_index(PGconn *connection, const Target *target, const char *method,
						 Arena *arena);

#endif
