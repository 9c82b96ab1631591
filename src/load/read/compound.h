/* A record of an SD, RD, RXN, SMILES or CSV file, taken apart. */
#ifndef MOTIF_LOAD_COMPOUND_H
#define MOTIF_LOAD_COMPOUND_H

#include "chem/molfile/sdf.h"
#include "load/read/source.h"

typedef struct Compound
{
	Span structure;
	Span drawing; /* the molfile or RXN file as it was written; empty if there is none */
	Span name;
	DataField *fields;
	int field_count;
	int structure_field; /* the fields that these two were taken from, or -1 */
	int name_field;
} Compound;

/*
 * With "check", the structure is one valid line.  Without, it may be a drawing and may be bad, but
 * the server will not take it for anything that it is not.
 */
extern bool compound_read(const Origin *origin, Span record, int64_t line, bool check, Arena *arena,
						  Problem *problem, Compound *compound);

#endif
