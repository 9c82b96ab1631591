/* SD files: records of a molfile and its data fields.  Lines must end in "\n" alone. */
#ifndef MOTIF_SDF_H
#define MOTIF_SDF_H

#include "base/lines.h"
#include "base/problem.h"
#include "chem/molecule.h"

#define MAX_RECORD_MEGABYTES 16
#define MAX_RECORD_BYTES ((size_t) MAX_RECORD_MEGABYTES << 20)
#define MAX_DATA_FIELDS 20000

typedef struct DataField
{
	Span name;
	Span value;
} DataField;

typedef struct SdfRecord
{
	Span title;
	const char *molfile;
	int molfile_line;
	DataField *fields; /* their names differ: the values of a repeated one are joined as lines */
	int field_count;
} SdfRecord;

/*
 * Joins the values of a repeated name as lines, in the order in which they lie in memory.  Leaves
 * the fields in jsonb's order of keys, by length and then by bytes, and returns their number.
 */
extern int merge_repeated_fields(DataField *fields, int count, Arena *arena);

/* The length of the first record, with its "$$$$" line; 0 if the text has no such line. */
extern size_t sdf_record_length(Span text);

/* Whether a record has nothing but white space before its "$$$$", and so does not count. */
extern bool sdf_record_is_blank(Span text);

/* Whether a line is the one that counts a molfile's atoms and bonds, and names its version. */
extern bool sdf_is_counts_line(Span line);

/*
 * Takes one record apart.  "first_line" is the number of its first line in the file.  What could
 * be read is set even after a failure.
 */
extern bool sdf_split_record(Span text, int64_t first_line, Arena *arena, Problem *problem,
							 SdfRecord *record);

/* The same, and reads the molfile. */
extern bool sdf_read_record(Span text, int64_t first_line, Arena *arena, Problem *problem,
							SdfRecord *record, Molecule *molecule);

#endif
