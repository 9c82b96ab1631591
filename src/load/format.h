/* The kinds of file that are loaded and dumped, and how they are told apart. */
#ifndef MOTIF_LOAD_FORMAT_H
#define MOTIF_LOAD_FORMAT_H

#include "base/lines.h"
#include "load/structure_kind.h"

typedef enum Format
{
	FORMAT_UNKNOWN,
	FORMAT_SDF,
	FORMAT_SMILES,
	FORMAT_CSV, /* with any delimiter */
	FORMAT_RXN,
	FORMAT_RDF,
	FORMAT_GML,
	FIRST_NETWORK_FORMAT = FORMAT_GML,
	FORMAT_GRAPHML,
	FORMAT_GEXF,
	FORMAT_PAJEK,
	FORMAT_SIF,
	FORMAT_EDGELIST, /* whose reader takes Matrix Market too */
	FORMAT_MATRIX,
	FORMAT_DOT,
} Format;

/* What the user says about the files.  All zeros leaves everything to the loader. */
typedef struct ReadOptions
{
	Format format;
	StructureKind kind;
	const char *encoding;
	const char *structure_field;
	const char *name_field;
	const char *source_field; /* of an edge list, by heading or number */
	const char *target_field;
	int header_line; /* or NO_HEADER */
	char delimiter;
	bool direction_given;
	bool directed;
} ReadOptions;

#define NO_HEADER (-1)

static inline bool
format_is_network(Format format)
{
	return format >= FIRST_NETWORK_FORMAT;
}

static inline bool
format_is_delimited(Format format)
{
	return format == FORMAT_SMILES || format == FORMAT_CSV;
}

#define RD_LINE_BYTES 80

/* In an RD file, a line of a value goes on in the next if its column 81 has a plus sign. */
static inline bool
rd_line_continues(Span line)
{
	return span_trim_end(line).length == RD_LINE_BYTES + 1 && line.chars[RD_LINE_BYTES] == '+';
}

/* The field that an option such as --name-field gives by number, from 0; or -1. */
extern int numbered_field(const char *option);

/* By a format's name, or one of its extensions. */
extern Format format_named(Span name);

/* What such a name says of the structures, as "smarts" does. */
extern StructureKind kind_named(Span name);

/* A path's last part without its extensions, of which the one before any ".gz" is returned. */
extern Span path_stem(const char *path, Span *extension);

/* Knows SD, RXN and RD files, and the networks that announce themselves. */
extern Format format_from_content(Span start);

/* Whether each line but comments starts with two numbers. */
extern bool looks_like_edge_list(Span start);

#endif
