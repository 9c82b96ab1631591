/* What the cells of a SMILES or CSV file mean. */
#ifndef MOTIF_LOAD_COLUMNS_H
#define MOTIF_LOAD_COLUMNS_H

#include "load/read/column_guess.h"

typedef struct ColumnMap
{
	char delimiter;
	StructureKind kind;
	size_t preamble; /* bytes before the first record: any title and header */
	bool has_header;
	int field_count;
	const char **names; /* by field: distinct names of columns */
	bool *is_spare;		/* by field: has no heading, and the first rows leave it empty */
	int structure_field;
	int name_field; /* or -1 */
} ColumnMap;

/* Fails if the guess has found no structures.  Messages call the file "file". */
extern ColumnMap *column_map_make(Guess guess, const char *file, const ReadOptions *options,
								  Arena *arena);

/*
 * Whether two lines of a row each have a structure in its place.  Then the quotes that join them
 * are stray ones, such as a ditto mark and an inch mark.
 */
extern bool row_hides_records(const ColumnMap *map, Span row);

/* Whether a row is a record, and neither blank nor a comment. */
extern bool row_is_record(const ColumnMap *map, Span row);

#endif
