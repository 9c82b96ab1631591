/* The rows of a Selection as the records of a file, which motif-load reads back. */
#ifndef MOTIF_LOAD_RECORDS_H
#define MOTIF_LOAD_RECORDS_H

#include "base/problem.h"
#include "load/buffer.h"
#include "load/write/selection.h"

typedef struct RecordWriter
{
	void (*add_heading)(Buffer *file, const Selection *selection, Arena *arena);

	/* "row" is a result of one row.  Refuses text that would not read back as it is. */
	bool (*add_record)(Buffer *file, const Selection *selection, const PGresult *row, Arena *arena,
					   Problem *problem);
} RecordWriter;

extern const RecordWriter delimited_writer; /* SMILES, CSV and TSV */
extern const RecordWriter mdl_writer;		/* SDF, RDF and RXN */

/* Empty for a null. */
static inline Span
selected_text(const PGresult *row, int column)
{
	return (Span){PQgetvalue(row, 0, column), PQgetlength(row, 0, column)};
}

#endif
