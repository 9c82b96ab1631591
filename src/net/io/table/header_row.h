/* Finds the header of an edge list among its first rows. */
#ifndef MOTIF_HEADER_ROW_H
#define MOTIF_HEADER_ROW_H

#include "net/io/table/first_rows.h"
#include "net/io/table_options.h"

typedef enum HeaderEvidence
{
	EVIDENCE_NONE,
	EVIDENCE_WEAK,	  /* the row stands out, but is read as an edge */
	EVIDENCE_CONTENT, /* it is unlike the rows below */
	EVIDENCE_NAMED,	  /* it names both ends, or the caller says that it is the header */
} HeaderEvidence;

typedef struct HeaderRow
{
	HeaderEvidence evidence;
	const SampledRow *row; /* NULL if there is no header */
	bool is_comment;
	int shift;		/* 1 if no heading stands above the first column */
	FirstRows body; /* the rows below any title and header */
} HeaderRow;

/* "comment" is the last comment above the rows, if any, without its mark. */
extern HeaderRow find_header_row(FirstRows rows, const SampledRow *comment, char delimiter,
								 const TableOptions *options);

#endif
