/* MDL RD files, whose records are a reaction or a molecule with data; and RXN files in a row. */
#ifndef MOTIF_LOAD_RD_FILE_H
#define MOTIF_LOAD_RD_FILE_H

#include "chem/molfile/sdf.h"
#include "load/format.h"

/* The length of the first record; 0 if no other starts after it. */
extern size_t rd_record_length(Span text, Format format);

/* Whether a record is only the file's heading. */
extern bool rd_record_is_blank(Span text);

/* Whether the first record of a file that has a structure has a molecule. */
extern bool rd_file_has_molecules(Span start);

/* As sdf_split_record().  The record's "molfile" is an RXN file if it has a reaction. */
extern bool rd_split_record(Span text, int64_t first_line, Arena *arena, Problem *problem,
							SdfRecord *record);

#endif
