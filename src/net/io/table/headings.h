/* What the words in a header say of its columns.  Columns count from 0. */
#ifndef MOTIF_HEADINGS_H
#define MOTIF_HEADINGS_H

#include "net/io/fields.h"

typedef enum HeadingKind
{
	HEADING_UNKNOWN,
	HEADING_ROW_ID,	   /* "index", "Edge ID", or nothing */
	HEADING_ATTRIBUTE, /* "weight", "combined_score" */
	HEADING_NODE,	   /* "drug", "Gene name" */
	HEADING_SOURCE,
	HEADING_TARGET,
} HeadingKind;

extern HeadingKind heading_kind(Span heading);

/* These find the columns of a source and a target: by such words, or as a pair like gene1, gene2.
 */
extern bool find_named_ends(const CsvRecord *header, int ends[2]);
extern bool find_paired_ends(const CsvRecord *header, int ends[2]);

/* The column with this heading, in this case or else in any; or -1. */
extern int find_heading(const CsvRecord *header, const char *heading);

extern bool heading_has_word(Span heading, const char *word);

#endif
